import type { Position } from "../../document/source.js";

/** Lines that follow each other in a file, less the indentation of what they stand in. */
export interface RstPassage {
  lines: string[];
  /** Of the first line's first character. */
  start: Position;
}

const TAB_STOP = 8;

function withoutTabs(line: string): string {
  if (!line.includes("\t")) return line;
  return line.split("\t").reduce((left, right) => left + " ".repeat(TAB_STOP - (left.length % TAB_STOP)) + right);
}

export function passageOf(text: string, start: Position): RstPassage {
  // Text from a web page is indented with no-break spaces.
  const tidied = (line: string): string =>
    withoutTabs(line.replace(/^[\u00a0 ]+/, (own) => " ".repeat(own.length))).trimEnd();
  return { lines: text.split("\n").map(tidied), start };
}

export function positionIn({ start }: RstPassage, index: number): Position {
  return { ...start, line: start.line + index };
}

export function indentOf(line: string): number {
  return line.search(/[^ ]/);
}

/** The index after the lines from `from` that are indented, less any blank ones at their end. */
export function endOfIndented({ lines }: RstPassage, from: number): number {
  let end = from;
  for (let at = from; at < lines.length && indentOf(lines[at] ?? "") !== 0; at++) if (lines[at]) end = at + 1;
  return end;
}

/** Those lines, less the indentation that they share. */
export function indented(passage: RstPassage, from: number, to = endOfIndented(passage, from)): RstPassage {
  const lines = passage.lines.slice(from, to);
  const shared = lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
  const width = Number.isFinite(shared) ? shared : 0;
  const start = { ...positionIn(passage, from), column: passage.start.column + width };
  return { lines: lines.map((line) => line.slice(width)), start };
}

/**
 * What follows a marker on the line at `index`, with the indented lines under it. In a list's item, a line that is
 * indented further than the first stays so.
 */
export function afterMarker(passage: RstPassage, index: number, width: number, keepsDepth = false): RstPassage {
  const first = passage.lines[index]?.slice(width) ?? "";
  const { lines, start } = indented(passage, index + 1);
  const extra = keepsDepth && first ? Math.max(0, start.column - passage.start.column - width) : 0;
  return {
    lines: [first, ...lines.map((line) => line && " ".repeat(extra) + line)],
    start: { ...positionIn(passage, index), column: passage.start.column + width },
  };
}
