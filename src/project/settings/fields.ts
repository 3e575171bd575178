import type { ZodType, z } from "zod";
import type { Field } from "../../shell/fields.js";

export const FIELD_KEYS = ["label", "replaces", "pattern", "secret"];

export function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

/** Checks site.yml's `fields`, in which every value has been read as text. */
export function fieldsSchema(zod: typeof z): ZodType<Field[]> {
  const text = zod.string("must be text").trim().min(1, "is empty");
  const placeholders = zod.union([text.transform((one) => [one]), zod.array(text).min(1)], "must be text or a list");
  const field = zod.strictObject(
    {
      label: text.optional(),
      replaces: placeholders,
      pattern: text.refine(isPattern, "is not a regular expression").optional(),
      secret: zod.stringbool("must be true or false").optional(),
    },
    "must have a label, and say what it replaces",
  );
  const isUnambiguous = (fields: Field[]): boolean => {
    const all = fields.flatMap(({ replaces }) => [...new Set(replaces)]);
    return new Set(all).size === all.length;
  };
  return zod
    .record(zod.string().regex(/^[^=\s]+$/), field, "must pair names, which have no spaces, with fields")
    .transform((byName) => Object.entries(byName).map(([name, own]) => ({ ...own, name, label: own.label ?? name })))
    .refine(isUnambiguous, "has two fields that replace the same text");
}
