// The `variables` of site.yml, which fill `{{ name }}` in every format.
import type { Source } from "../document/source.js";

export type OwnVariables = Record<string, string>;

/** `${{ name }}` is GitHub's, and a raw block shows its text as it stands. */
const USE = /\{%-? *raw *-?%\}[\s\S]*?(?:\{%-? *endraw *-?%\}|$)|(?<!\$)\{\{ *([\w-]+) *\}\}/g;

/** A name that is not declared stays as written. */
export function withVariables(
  text: string,
  variables?: OwnVariables,
  spell: (value: unknown) => string = String,
): string {
  if (!variables) return text;
  return text.replace(USE, (written, name = "") => (Object.hasOwn(variables, name) ? spell(variables[name]) : written));
}

const inJsonString = (value: unknown): string => JSON.stringify(value).slice(1, -1);

/** Ruby's strings are filled as they are evaluated, so that a quote in a value cannot end one. */
export function sourceWithVariables(source: Source, variables: OwnVariables | undefined): Source {
  if (!variables || /\.(step|rb)$/i.test(source.file)) return source;
  const spell = /\.ipynb$/i.test(source.file) ? inJsonString : undefined;
  return { ...source, text: withVariables(source.text, variables, spell) };
}
