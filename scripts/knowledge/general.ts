// The tables of machines.yml and terminals.yml, which are about no one program.
import { join } from "node:path";
import { z } from "zod";
import { patternWithExample } from "../../src/knowledge/schema.ts";
import { readOne } from "./files.ts";
import type { Exports } from "./modules.ts";
import { patternOf } from "./phrases.ts";

const spellings = z.array(patternWithExample.extend({ is: z.array(z.string()) }));
const machinesFile = z.strictObject({
  words: z.record(z.string(), z.string()),
  names: z.record(z.string(), z.string()),
  spellings,
  own_to_a_system: spellings,
  files: spellings,
  qualifiers: z.string(),
});
const prompt = patternWithExample.extend({
  program: z.enum(["shell", "powershell", "cmd", "irb", "python", "sql", "r", "repl"]),
  more: z.string().optional(),
  doubtful: z.boolean().optional(),
  needs_language: z.boolean().optional(),
});
const terminalsFile = z.strictObject({
  prompts: z.array(prompt),
  secrets: z.array(patternWithExample),
  logins: z.array(patternWithExample),
  varying: z.array(patternWithExample.extend({ mask: z.string() })),
});

export function machineTables(root: string): Exports {
  const file = readOne(join(root, "machines.yml"), machinesFile);
  const spelt = (rows: typeof file.spellings): Exports[string] => [
    "[spelling: RegExp, kinds: string[]][]",
    rows.map(({ pattern, is }) => [patternOf(pattern), is]),
  ];
  return {
    STATED_SYSTEMS: ["Record<string, string>", file.words],
    OWN_NAMES: ["Record<string, string>", file.names],
    SPELLINGS: spelt(file.spellings),
    OWN_TO_A_SYSTEM: spelt(file.own_to_a_system),
    FILE_NAMES: spelt(file.files),
    QUALIFYING_WORDS: ["string", file.qualifiers],
  };
}

/** `masks` is a module apart, as its patterns look behind, which older browsers cannot even parse. */
export function terminalTables(root: string): Record<"terminals" | "masks", Exports> {
  const { prompts, secrets, logins, varying } = readOne(join(root, "terminals.yml"), terminalsFile);
  const kinds = prompts.map(({ program, pattern, more, doubtful, needs_language }) => ({
    program,
    pattern: patternOf(pattern),
    more: more && patternOf([more]),
    isDoubtful: doubtful,
    needsLanguage: needs_language,
  }));
  const everywhere = ({ pattern }: { pattern: string[] }): RegExp | undefined => patternOf(pattern, "gm");
  return {
    terminals: { PROMPTS: ["Table.PromptKind[]", kinds], SECRETS: ["RegExp[]", secrets.map(everywhere)] },
    masks: {
      LOGINS: ["RegExp[]", logins.map(everywhere)],
      VARYING: ["[pattern: RegExp, mask: string][]", varying.map((row) => [everywhere(row), `<${row.mask}>`])],
    },
  };
}
