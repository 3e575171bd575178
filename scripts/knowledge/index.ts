// Compiles knowledge/ into a table for each of its users. docs/knowledge.md describes the files.

import { commandTables } from "./commands.ts";
import { errorTables } from "./errors.ts";
import { KNOWLEDGE } from "./files.ts";
import { machineTables, terminalTables } from "./general.ts";
import type { Exports } from "./modules.ts";
import { readPrograms } from "./programs.ts";
import { recipeTables } from "./recipes.ts";
import { stringTables } from "./strings.ts";
import { toolTables } from "./tools.ts";
import { wordTables } from "./words.ts";

export function compileKnowledge(root = KNOWLEDGE): Record<string, Exports> {
  const programs = readPrograms(root);
  return {
    strings: stringTables(root),
    words: wordTables(root),
    errors: errorTables(root, programs),
    commands: commandTables(programs),
    tools: toolTables(programs),
    machines: machineTables(root),
    ...terminalTables(root),
    recipes: recipeTables(root),
  };
}
