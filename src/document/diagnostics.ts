import { describePosition, type Position } from "./source.js";

export interface Diagnostic {
  severity: "error" | "warning";
  /** The kind of finding, such as `broken-link`. Scripts rely on these through `check --json`. */
  code: string;
  position: Position;
  message: string;
  /** What to do about it. */
  hint: string;
}

export function error(code: string, position: Position, message: string, hint: string): Diagnostic {
  return { severity: "error", code, position, message, hint };
}

export function warning(code: string, position: Position, message: string, hint: string): Diagnostic {
  return { severity: "warning", code, position, message, hint };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** Each once, though one in a partial is found by every page that inserts it. */
export function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [`${describePosition(one.position)} ${one.message}`, one])).values()];
}

/** A fault in an author's file. */
export class PageError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(`${describePosition(diagnostic.position)}: ${diagnostic.message} ${diagnostic.hint}`);
    this.name = "PageError";
  }
}

export function fail(code: string, position: Position, message: string, hint: string): never {
  throw new PageError(error(code, position, message, hint));
}

/** The fault that `thrown` stands for. Anything else is a bug of ours, and is thrown on. */
export function diagnosticOf(thrown: unknown): Diagnostic {
  // A reader that is bundled apart has a class of its own.
  if (thrown instanceof Error && thrown.name === "PageError") return (thrown as PageError).diagnostic;
  throw thrown;
}

/** For a look ahead at a file, whose faults are reported when it is read in earnest. */
export function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    diagnosticOf(thrown);
    return undefined;
  }
}

const EXCERPT_WIDTH = 160;

/** A source line with a caret under `column`. A long line is cut around that place. */
export function excerpt(sourceLine: string, { line, column }: Position): string {
  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  // Control characters would move the caret, or command a terminal.
  const shown = sourceLine.slice(start, start + EXCERPT_WIDTH).replace(/[\x00-\x1f\x7f]/g, " ");
  const gutter = String(line);
  return `${gutter} | ${shown}\n${" ".repeat(gutter.length)} | ${" ".repeat(Math.max(0, column - 1 - start))}^`;
}
