// What a task names, and what its failure says is lacking.

import { HAS_SUBCOMMANDS, IGNORES_CONTENTS } from "../knowledge/compiled/commands.js";
import { toolProviding } from "../knowledge/tools.js";
import { WORDS } from "../knowledge/words.js";
import { callsOf } from "../shell/commands.js";
import { usualSpelling } from "../shell/spelling.js";
import { knownFailure } from "../verdict/known-errors.js";
import type { Report, Task } from "./task.js";

export function lacksSomething({ output = "" }: Report): boolean {
  return WORDS.lacking().test(output);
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
    return wordsIn(others.slice(HAS_SUBCOMMANDS.test(program) ? 1 : 0).join(" ")).filter((word) => !NO_NAME.test(word));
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
  const tool = toolProviding(missing ?? "");
  return tool?.comesWith ?? tool?.name;
}

export function runsProject({ text }: Task): boolean {
  return callsOf(text).some((call) => !IGNORES_CONTENTS.test(usualSpelling(call)));
}

export function skipped(report: Report, reason: string): Report {
  return { ...report, status: "skipped", reason, remedy: undefined };
}
