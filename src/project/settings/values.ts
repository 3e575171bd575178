// YAML gives every scalar as text, so settings read their own kinds of value.
import type { ZodType, z } from "zod";
import { parseBoolean } from "../../readers/yaml.js";

export function isMap(given: unknown): given is Record<string, unknown> {
  return typeof given === "object" && given !== null && !Array.isArray(given);
}

export function booleanSchema(zod: typeof z): ZodType<boolean> {
  return zod.preprocess(parseBoolean, zod.boolean("must be true or false"));
}
