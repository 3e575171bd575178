// A recipe's `parameters`: which values a page may give, and how they fill `{{ name }}`.
import { fail } from "../../document/diagnostics.js";
import type { Position, Source } from "../../document/source.js";
import { frontMatterEntries } from "../markdown/front-matter.js";

export interface Parameter {
  one_of?: string[];
  pattern?: string;
  example?: string;
  default?: string;
  /** It takes several values, with spaces or commas between. */
  list?: string;
}

export const PARAMETER_KEYS = ["one_of", "pattern", "example", "default", "list"];

/** Each parameter's values. Only a list has more than one. */
export type Arguments = Record<string, string[]>;

/** `{{ version }}`, or `{{ version | default: '3.13' }}` as in Liquid. */
const USE = /(?<!\$)\{\{ *([\w-]+) *(?:\| *default: *(["'])(.*?)\2 *)?\}\}/g;

export function parametersOf(recipe: Source): Record<string, Parameter> {
  const declared = Object.entries(Object(frontMatterEntries(recipe).parameters));
  return Object.fromEntries(declared.map(([name, own]) => [name, Object(own)]));
}

export function describeValues({ one_of, example, pattern }: Parameter): string {
  if (one_of) return `one of ${[one_of].flat().join(", ")}`;
  return example ? `such as ${example}` : pattern ? `like /${pattern}/` : "any text of one line";
}

function isAllowed({ one_of, pattern = ".+" }: Parameter, value: string): boolean {
  try {
    return one_of ? [one_of].flat().includes(value) : new RegExp(`^(?:${pattern})$`).test(value);
  } catch {
    // The recipe's own error says that this is no pattern.
    return true;
  }
}

export function argumentsFor(name: string, recipe: Source, given: Record<string, string>, at: Position): Arguments {
  const parameters = parametersOf(recipe);
  const known = Object.keys(parameters);
  for (const key of Object.keys(given).filter((one) => !known.includes(one))) {
    const hint = known.length > 0 ? `Its parameters are: ${known.join(", ")}.` : "It takes none.";
    fail("recipe-parameter", at, `The recipe "${name}" has no parameter "${key}".`, hint);
  }
  const entries = Object.entries(parameters).map(([key, parameter]) => {
    const written = Object.hasOwn(given, key) ? given[key] : parameter.default;
    const all = written === undefined ? [] : [String(written)];
    const values = parameter.list === "true" ? all.flatMap((one) => one.match(/[^\s,]+/g) ?? []) : all;
    for (const value of values.filter((one) => !isAllowed(parameter, one))) {
      const hint = `Give a value ${describeValues(parameter).replace("one of", "among")}.`;
      fail("recipe-parameter", at, `The recipe "${name}" cannot serve ${key} "${value}".`, hint);
    }
    return [key, values];
  });
  return Object.fromEntries(entries);
}

/** A line that uses a list is written once for each of its values. */
export function withArguments(recipe: Source, given: Arguments): Source {
  const parameters = parametersOf(recipe);
  const fill = (line: string, values: Arguments): string =>
    line.replace(USE, (written, name, _quote, otherwise = "") =>
      Object.hasOwn(values, name) ? (values[name]?.[0] ?? otherwise) : written,
    );
  const lines = recipe.text.split("\n").flatMap((line) => {
    const used = Array.from(line.matchAll(USE), ([, name = ""]) => name);
    const list = used.find((name) => parameters[name]?.list === "true");
    if (!list) return fill(line, given);
    const copies = (given[list] ?? []).map((value) => fill(line, { ...given, [list]: [value] }));
    return copies.length > 0 ? copies : "";
  });
  return { ...recipe, text: lines.join("\n") };
}
