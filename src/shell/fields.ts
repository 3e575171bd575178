/** Something that each reader must replace with a value of their own. */
export interface Field {
  name: string;
  label: string;
  /** The placeholders that stand for it in pages. */
  replaces: string[];
  pattern?: string;
  secret?: boolean;
}

/** One place where a field stands in a text. */
export interface Spot {
  field: Field;
  placeholder: string;
  start: number;
}

export function asPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A pattern that does not match inside a longer word. */
export function asWholeWords(pattern: string): string {
  return pattern.replace(/^\w/, "\\b$&").replace(/\w$/, "$&\\b");
}

export function isValid({ pattern }: Field, value: string): boolean {
  return pattern === undefined || new RegExp(`^(?:${pattern})$`).test(value);
}

/** A placeholder is not found inside a longer word, and the longest one wins. */
export function spotsIn(text: string, fields: readonly Field[]): Spot[] {
  const owners = new Map(fields.flatMap((field) => field.replaces.map((placeholder) => [placeholder, field])));
  if (owners.size === 0) return [];
  const longestFirst = [...owners.keys()].sort((a, b) => b.length - a.length);
  const patterns = longestFirst.map((one) => asWholeWords(asPattern(one)));
  return Array.from(text.matchAll(new RegExp(patterns.join("|"), "g")), ({ 0: placeholder, index: start }) => ({
    field: owners.get(placeholder) as Field,
    placeholder,
    start,
  }));
}

export type FieldValue = [field: Field, value: string];

/** `text` with placeholders back in place of the values, however they were quoted, for others to see. */
export function withoutValues(text: string, values: readonly FieldValue[]): string {
  const quoting = "[\\\\'\"`^\\n]{0,4}";
  const given = values.filter(([, value]) => value !== "").sort(([, a], [, b]) => b.length - a.length);
  const patterns = given.map(([, value]) => {
    const pattern = Array.from(value, asPattern).join(quoting);
    // A short value is a part of too many words.
    return /^\w{1,3}$/.test(value) ? `(\\b${pattern}\\b)` : `(${pattern})`;
  });
  if (given.length === 0) return text;
  return text.replace(
    new RegExp(patterns.join("|"), "gi"),
    (_, ...groups) => given[groups.findIndex((group) => group !== undefined)]?.[0].replaces[0] ?? "",
  );
}
