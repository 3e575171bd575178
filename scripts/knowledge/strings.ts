import { join } from "node:path";
import { z } from "zod";
import { readFolder } from "./files.ts";
import { type Exports, unionOf } from "./modules.ts";

const GROUPS = z.record(z.string(), z.record(z.string(), z.string()));

/** A string that a language lacks is the English one. */
export function stringTables(root: string): Exports {
  const files = readFolder(join(root, "strings"), GROUPS);
  const english = files.get("en") ?? {};
  const flat = (groups: typeof english) => Object.assign({}, ...Object.values(groups));
  const catalogues = Array.from(files, ([language, groups]) => [language, { ...flat(english), ...flat(groups) }]);
  const names = Object.entries(english).map(([group, own]): [string, string[]] => [group, Object.keys(own)]);
  const groupsType = names.map(([group, own]) => `${group}: (${unionOf(own)})[]`).join("; ");
  return {
    CATALOGUES: ["Record<string, Record<string, string>>", Object.fromEntries(catalogues)],
    STRING_NAMES: [`{ ${groupsType} }`, Object.fromEntries(names)],
  };
}
