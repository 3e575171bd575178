import { isAbsolute, join, relative } from "node:path";
import { styleText } from "node:util";
import { type Diagnostic, excerpt } from "../document/diagnostics.js";
import { describePosition, type Position, SHIPPED } from "../document/source.js";
import { UsageError } from "../usage-error.js";
import { harmless } from "../verdict/terminal-text.js";

export const EXIT = { success: 0, findings: 1, misuse: 2 } as const;

export type Stream = NodeJS.WriteStream;
type Style = "bold" | "dim" | "red" | "green" | "yellow";

export function hasColour(stream: Stream): boolean {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function paint(style: Style, text: string, stream: Stream = process.stdout): string {
  return hasColour(stream) ? styleText(style, text, { validateStream: false }) : text;
}

export function print(text = "", stream: Stream = process.stdout): void {
  // GitHub Actions would obey a line from a page or a command that starts like one of its own.
  stream.write(`${process.env.GITHUB_ACTIONS ? text.replace(/^([ \t]*:):/gm, "$1 :") : text}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A line that is written over, in a terminal only. Empty text clears it. */
export function showStatus(text: string): void {
  const { stderr } = process;
  const width = (stderr.columns || 80) - 1;
  if (stderr.isTTY) stderr.write(`\r${harmless(text).slice(0, width).padEnd(width)}\r`);
}

export function withProgress<T>(verb: string, work: (onProgress: (done: number, total: number) => void) => T): T {
  let shownAt = 0;
  try {
    return work((done, total) => {
      if (performance.now() - shownAt < 100) return;
      shownAt = performance.now();
      showStatus(`${verb} ${done} of ${total}`);
    });
  } finally {
    showStatus("");
  }
}

/** A position in the folder `root`, as a path that works from where the user is. */
export function fromHere(root: string, position: Position): Position {
  if (position.file.startsWith(SHIPPED)) return position;
  const path = isAbsolute(position.file) ? position.file : join(root, position.file);
  return { ...position, file: relative("", path).startsWith("..") ? path : relative("", path) };
}

export function printFinding(
  finding: Diagnostic,
  sourceLine: string | undefined,
  stream: Stream = process.stdout,
): void {
  const { severity, position, message, hint, code } = finding;
  const label = paint(severity === "error" ? "red" : "yellow", severity, stream);
  const place = paint("bold", harmless(describePosition(position)), stream);
  print(`${place}: ${label}: ${harmless(message)} ${paint("dim", `[${code}]`, stream)}`, stream);
  if (sourceLine?.trim()) print(excerpt(sourceLine, position).replace(/^/gm, "  "), stream);
  print(`  hint: ${harmless(hint)}\n`, stream);
}

/** Asks whether to run the commands that were just listed. Any answer but yes ends the command. */
export async function confirm(stream: Stream = process.stdout): Promise<void> {
  const { createInterface } = await import("node:readline");
  stream.write("Run them? [y/N] ");
  const lines = createInterface({ input: process.stdin });
  const { value = "" } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (!process.stdin.isTTY) print("", stream);
  if (!/^y(es)?$/i.test(value.trim())) throw new UsageError("Nothing was run. Answer y, or add --yes.");
}
