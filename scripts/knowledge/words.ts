import { join } from "node:path";
import { z } from "zod";
import { wordsFile } from "../../src/knowledge/schema.ts";
import { readFolder } from "./files.ts";
import type { Exports } from "./modules.ts";
import { anyOf } from "./phrases.ts";

/** Each list of all the languages together, as the source of a pattern. en.yml says which lists there are. */
export function wordTables(root: string): Exports {
  const names = Object.keys(readFolder(join(root, "words"), wordsFile).get("en") ?? {});
  const schema = z.partialRecord(z.enum(names), wordsFile.valueType);
  const languages = [...readFolder(join(root, "words"), schema).values()];
  const sourceOf = (name: string): string => anyOf(languages.flatMap((words) => words[name] ?? []));
  return Object.fromEntries(names.map((name) => [name.toUpperCase(), ["string", sourceOf(name)]]));
}
