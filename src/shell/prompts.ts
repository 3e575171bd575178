import type { Program } from "../document/tree.js";
import { PROMPTS } from "../knowledge/compiled/terminals.js";
import type { PromptKind } from "../knowledge/tables.js";

export interface Prompt {
  /** As it was written, with the spaces after it. */
  text: string;
  kind: PromptKind;
}

/** What a virtual environment puts in front: `(venv) `. */
const ENVIRONMENT = /^(?:\([\w./:-]+\) ?)*/;
const LONGEST_PROMPT = 300;

/** The prompt that a line starts with. After an environment's name, none is doubtful. */
export function promptOf(line: string, program?: Program): Prompt | undefined {
  const environment = ENVIRONMENT.exec(line.slice(0, LONGEST_PROMPT))?.[0] ?? "";
  const rest = line.slice(environment.length, LONGEST_PROMPT);
  for (const kind of PROMPTS) {
    const sign = kind.pattern.exec(rest)?.[0];
    if (sign === undefined || (kind.needsLanguage && kind.program !== program)) continue;
    const spaces = /^ */.exec(rest.slice(sign.length))?.[0];
    return { text: environment + sign + spaces, kind: environment ? { ...kind, isDoubtful: false } : kind };
  }
  return undefined;
}
