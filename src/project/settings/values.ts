// YAML gives every scalar as text, so settings read their own kinds of value.
import type { ZodType, z } from "zod";
import { parseBoolean } from "../../readers/yaml.js";

export function isMap(given: unknown): given is Record<string, unknown> {
  return typeof given === "object" && given !== null && !Array.isArray(given);
}

export function booleanSchema(zod: typeof z): ZodType<boolean> {
  return zod.preprocess(parseBoolean, zod.boolean("must be true or false"));
}

export function oneOf<Word extends string>(zod: typeof z, ...words: [Word, ...Word[]]): ZodType<Word> {
  const message = `must be ${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
  return zod.preprocess((given) => String(given).toLowerCase(), zod.enum(words, message));
}

export const FOR_EDITORS: z.core.ToJSONSchemaParams = {
  target: "draft-7",
  io: "input",
  unrepresentable: "any",
  override({ jsonSchema }) {
    // We read every value as text, but an editor takes 3.12 for a number.
    const isFreeText = jsonSchema.type === "string" && !jsonSchema.enum && !jsonSchema.format;
    if (isFreeText) Object.assign(jsonSchema, { type: ["string", "number", "boolean"] });
  },
};
