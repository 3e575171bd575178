// What a task names, and what its failure says is lacking.

import { callsOf } from "../shell/commands.js";
import { toolOfProgram } from "../tools/catalogue/index.js";
import { knownFailure } from "../verdict/failures/index.js";
import type { Report, Task } from "./task.js";

const IS_LACKING =
  /not found|not exist|not a git|no module|(?:cannot|could not|unable to) (?:find|locate|load|connect)|not recognized|couldn.t|missing|no such/i;

export function lacksSomething({ output = "" }: Report): boolean {
  return IS_LACKING.test(output);
}

/** The last part of each path or other word. */
export function wordsIn(text: string): string[] {
  return text.match(/(?<![\w.-])[\w.][\w.+-]*\w(?![\w.+-]*\/[\w.])/g) ?? [];
}

const NO_NAME = /^(?:in|run|init|new|create|add|install|build|start|dev|test|check|serve)$/;

/** The files, folders and packages that commands name: their words, less each program and its subcommand. */
export function namesIn({ text }: Task): string[] {
  return callsOf(text.replace(/^\((.*)\)$/, "$1")).flatMap(({ program, args, redirections }) => {
    const others = [...args, ...redirections.flatMap(({ target }) => target ?? [])].map(({ value }) => value);
    const hasSubcommand = /^(?:git|apt(?:-get)?|dnf|brew|npm|pip3?|gem|conda|uv|docker|rails)$/.test(program);
    return wordsIn(others.slice(hasSubcommand ? 1 : 0).join(" ")).filter((word) => !NO_NAME.test(word));
  });
}

export function mentions({ task, output = "", diff = output }: Report, names: readonly string[]): string | undefined {
  const words = new Set(wordsIn(`${task.text}\n${diff}`));
  return names.find((name) => words.has(name));
}

export function missingProgram({ output = "", task }: Report): string | undefined {
  const failure = knownFailure(output, { command: task.text });
  return failure?.row.missing ? failure.blanks.name : undefined;
}

export function toolOf(missing: string | undefined): string | undefined {
  return missing && toolOfProgram(missing.replace(/^np[mx]$/, "node"));
}

/** These do the same whatever a file holds. */
const ONLY_HANDLES =
  /^(?:git|ls|cd|pwd|mv|cp|rm|mkdir|touch|chmod|echo|apt(?:-get)?|dnf|brew)\b|^(?:npm|pnpm|yarn|pip3?) (?:i|install|add)(?: -\S+)* [^-\s.]\S*(?<!\.txt)(?: |$)/;

export function runsProject({ text }: Task): boolean {
  return callsOf(text).some(({ typed }) => !ONLY_HANDLES.test(typed));
}

export function skipped(report: Report, reason: string): Report {
  return { ...report, status: "skipped", reason, remedy: undefined };
}
