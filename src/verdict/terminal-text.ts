import { promptOf } from "../shell/prompts.js";

// These are the terminal's colour, cursor and title codes.
const ESCAPES =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)?|[ -/]*[0-~])|[\x00-\x08\x0e-\x1f\u200b\ufeff]/g;

/** How a spinner takes itself off its line: back to the first column, and erase. */
const WIPE = /(?:\r|\x1b\[[01]?G)\x1b\[[02]?K|\x1b\[2K(?:\r(?!$)|\x1b\[[01]?G)/;

/** Git Bash puts this on a line of its own, above its `$`. */
export const LINE_ABOVE_PROMPT = /^\S+@\S+ (MINGW|MSYS|UCRT|CLANG)\w* /;

/** Text from a page or a command must not drive the terminal. */
export function harmless(text: string): string {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, "\uFFFD");
}

export function squeeze(line: string): string {
  return line.replace(/\s+/g, " ").trim();
}

/** The lines as a terminal would show them: no colour codes, and only the last state of a progress bar. */
export function screenLines(output: string): string[] {
  const lines = output.normalize().split(output.includes("\n") ? "\n" : "\r");
  return lines.map((line) => (line.split(WIPE).at(-1) ?? "").replace(ESCAPES, "").trimEnd().split("\r").at(-1) ?? "");
}

const NARROWEST_TERMINAL = 30;
const MOST_WIDTHS_TRIED = 6;

/** The lines as they may have been before a terminal broke the long ones: once for each width that it may have had. */
export function rejoined(lines: readonly string[]): string[][] {
  const lengths = new Set(lines.slice(0, -1).map((line) => line.length));
  const widths = [...lengths].filter((length) => length >= NARROWEST_TERMINAL).sort((a, b) => b - a);
  const joined = (width: number, gap: string): string[] =>
    lines
      .map((line) => line + (line.length === width ? gap : "\n"))
      .join("")
      .split("\n");
  // A space at the break is lost with the line's end.
  return widths.slice(0, MOST_WIDTHS_TRIED).flatMap((width) => [joined(width, ""), joined(width, " ")]);
}

/** A lone `#` or `>` is more often output than a prompt. */
function pastedPrompt(line: string): string | undefined {
  const sign = promptOf(line)?.text.trimEnd();
  return sign === "#" || sign === ">" ? undefined : sign;
}

export function isPrompt(line: string): boolean {
  return pastedPrompt(squeeze(line)) === squeeze(line);
}

/** What stands before a command in a line that ends with it, if that ends as prompts do. */
export function promptBefore(line: string, command: string): string | undefined {
  const before = line.endsWith(command) ? line.slice(0, -command.length) : "";
  return /[$%#>*❯✗λ] $|>$|^➜/.test(before) ? before.trim() : undefined;
}

/**
 * What may be the output, in lines that were copied from a terminal along with `command` and its prompts.
 * The likeliest comes first. The other keeps a final prompt, which some commands are expected to print.
 */
export function withoutPrompts(lines: string[], command: string): [string[], string[]] {
  const squeezed = lines.map(squeeze);
  const typed = command.split("\n").map(squeeze).filter(Boolean);
  const firstWords = squeezed.findIndex((line) => line && !LINE_ABOVE_PROMPT.test(line));
  const isEcho = (line: string, index: number): boolean =>
    typed.some((one) => {
      if (line !== one) return promptBefore(line, one) !== undefined;
      // With no prompt, it is the command only in its own place after the command's first line.
      return index === firstWords + typed.indexOf(one) && (squeezed[firstWords] ?? "").endsWith(typed[0] ?? "");
    });
  const echo = squeezed.findIndex(isEcho);
  const first = squeezed[firstWords] ?? "";
  // A reader may have typed the command a little differently, but a prompt still gives it away.
  const start = echo === -1 && (pastedPrompt(first) ?? first) !== first ? firstWords : echo;
  const isAbovePrompt = (line: string): boolean => LINE_ABOVE_PROMPT.test(line) || line === squeezed[start - 1];

  const kept = lines.filter((_, index) => {
    const line = squeezed[index] ?? "";
    return index > start && !isEcho(line, index) && !LINE_ABOVE_PROMPT.test(line);
  });
  const output = [...kept];
  let droppedPrompt = false;
  for (let last = output.at(-1); last !== undefined; last = output.at(-1)) {
    const line = squeeze(last);
    const isOwnPrompt = isPrompt(line) || typed.some((one) => squeezed[echo] === `${line} ${one}`);
    if (line && !isOwnPrompt && !(droppedPrompt && isAbovePrompt(line))) break;
    droppedPrompt = line !== "" && isOwnPrompt;
    output.pop();
  }
  return [output, kept];
}
