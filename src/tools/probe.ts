import type { Program } from "../document/tree.js";
import type { Question } from "../shell/questions.js";
import type { Wanted } from "../verdict/result-match.js";

/** One command of the check-up. */
export interface Probe {
  /** As the guide has it. */
  command: string;
  program: Program;
  /** What its row is called. */
  tool: string;
  /** Undefined where only its author's word puts it in the check-up. */
  asks?: Question["asks"];
  wanted?: Wanted;
  /** Set where the guide shows an output, but which part of it is this command's cannot be told. */
  isUncompared?: boolean;
}

export type CheckupShell = "posix" | "powershell";

/** A command of a known shape is run in either shell. Any other is run only in the one that it was written for. */
export function runsIn({ asks, program }: Probe, shell: CheckupShell): boolean {
  return asks !== undefined || (program === "powershell") === (shell === "powershell");
}

/** What is run. Each shell finds a program in its own way. */
export function commandFor({ asks, tool, command }: Probe, shell: CheckupShell): string {
  if (asks !== "place" || command.startsWith("xcode-select")) return command;
  return shell === "posix" ? `command -v ${tool}` : `(Get-Command ${tool} -ErrorAction Stop).Source`;
}
