// Writes tables as modules. A bundle takes only the exports that it uses, so a browser gets only its own.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** For each export, its type and its value. A type may name those of src/knowledge/tables.ts as `Table.Name`. */
export type Exports = Record<string, [type: string, value: unknown]>;

function literal(value: unknown): string {
  if (value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(",")}]`;
  if (!(value instanceof Object)) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{${entries.map(([key, inner]) => `${JSON.stringify(key)}:${literal(inner)}`).join(",")}}`;
}

export function writeModules(folder: string, modules: Record<string, Exports>): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, exports] of Object.entries(modules)) {
    const entries = Object.entries(exports);
    const values = entries.map(([key, [, value]]) => `export const ${key} = ${literal(value)};\n`);
    const types = entries.map(([key, [type]]) => `export declare const ${key}: ${type};`);
    writeFileSync(join(folder, `${name}.js`), values.join(""));
    writeFileSync(join(folder, `${name}.d.ts`), `import type * as Table from "../tables.js"; ${types.join(" ")}\n`);
  }
}

export function unionOf(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(" | ");
}
