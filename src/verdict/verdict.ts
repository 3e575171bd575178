import type { WindowsTerminal } from "../machine/terminals.js";
import type { KnownFailure } from "./known-errors.js";

/** `line` counts the output's lines that are not blank. A missing side means that it had ended. */
export interface Difference {
  line: number;
  expected?: string;
  got?: string;
}

/** From best to worst. `unsure` is "cannot tell". */
export const STATUSES = ["matches", "unsure", "differs"] as const;

export type Status = (typeof STATUSES)[number];

/** How a program's own signs tell that all is well. */
export type Success = "worked" | "already" | "silent" | "running";

/** Whether a command worked, with what says so. */
export interface Verdict {
  status: Status;
  success?: Success;
  /** It was typed into another terminal than its own. */
  terminal?: { got: WindowsTerminal; wanted: WindowsTerminal };
  /** It printed nothing, where something was expected. */
  isEmpty?: boolean;
  /** A variable that came back as it was typed, in place of its value. */
  unexpanded?: string;
  /** The guide's own repository, where the reader's fork is wanted. */
  notFork?: string;
  /** Where the nearest expected text first differs. A pattern has no lines to compare. */
  difference?: Difference;
  /** The version that was found, where it is below the least. */
  tooOld?: string;
  /** The version that was found, where it is above the most. */
  tooNew?: string;
  /** A version that is older than the example's, where the guide names no least. */
  older?: { got: string; shown: string };
  /** A placeholder that came back in place of the reader's own value. */
  placeholder?: string;
  /** A file that the example lists, and the output does not. */
  unlisted?: string;
  /** A line that calls itself an error, which the guide does not expect. */
  errorLine?: string;
  failure?: KnownFailure;
  /** A field in the result has no value, so that almost anything would match. */
  isLoose?: boolean;
}

export const MATCHES: Verdict = { status: "matches" };

function rankOf({ status }: { status: Status }): number {
  return STATUSES.indexOf(status);
}

/** Of equals, the first. */
export function worstOf<One extends { status: Status }>(first: One, others: readonly One[]): One {
  return others.reduce((worst, one) => (rankOf(one) > rankOf(worst) ? one : worst), first);
}

/** Of equals, the first that got furthest. */
export function bestOf<One extends Verdict>(verdicts: readonly One[]): One | undefined {
  const reach = ({ difference }: One): number => difference?.line ?? Number.MAX_SAFE_INTEGER;
  return [...verdicts].sort((a, b) => rankOf(a) - rankOf(b) || reach(b) - reach(a))[0];
}
