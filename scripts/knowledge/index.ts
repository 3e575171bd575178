// Compiles knowledge/ into a table for each of its users. docs/knowledge.md describes the files.
import { KNOWLEDGE } from "./files.ts";
import type { Exports } from "./modules.ts";
import { stringTables } from "./strings.ts";

export function compileKnowledge(root = KNOWLEDGE): Record<string, Exports> {
  return { strings: stringTables(root) };
}
