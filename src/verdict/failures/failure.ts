import type { System } from "../../document/systems.js";
import type { ShellCommand } from "../../shell/commands.js";
import type { SpeakerName } from "./speakers.js";

/** When a row applies. All that it gives must hold. */
interface Signs {
  /** Whose words they are. Without this, they are a shell's or a system's, or are told apart by the sign alone. */
  of?: SpeakerName;
  /** Words in the output. Its named groups fill the `{blanks}` of the advice, and must take only plain words. */
  sign?: RegExp;
  /** The program that the shell could not find. It fills `{name}`. */
  missing?: RegExp;
  /** Who could not find it: PowerShell or cmd, or any other shell. */
  shell?: "windows" | "posix";
  /** Something in a command that was typed. */
  typed?(command: ShellCommand): boolean;
  /** Given where the advice would be wrong elsewhere. Inside WSL, the system is Linux. */
  systems?: System[];
  /** Where the advice would be wrong, though it is given for a system that is not known. */
  notOn?: System | "wsl";
  /** It is worth explaining, but the command may still have worked. */
  isNotice?: true;
}

/** In English. Backticks mark code. */
export interface Advice {
  cause: string;
  fix: string;
  /** A command to copy. It must do no harm if the guess is wrong. */
  run?: string;
}

/** The commonest failures are explained in every language, by one of the page's strings. */
export interface Translated {
  why: "why_prompt" | "why_repl" | "why_not_found" | "why_folder" | "why_permission" | "why_permission_windows";
  blanks?: Record<string, string>;
}

export type Failure = Signs & (Advice | Translated);

/** Rows by their names, in any order. */
export type Failures = Record<string, Failure>;

/** Ties rows to a program. One about a missing program is the shell's. */
export function spokenBy(of: SpeakerName, rows: Failures): Failures {
  return Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, row.missing ? row : { of, ...row }]));
}
