import { load } from "../../installation.js";

/** Marks a line break that wrapping must keep. */
export const HARD_BREAK = "\u2028";
/** Text whose every character takes one column. */
const NARROW = /^[\n -\u02ff\u2010-\u2027]*$/;
const WIDE = /([\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}][、。，！？）」』]*)/u;

/** How many columns of a terminal `text` takes. */
export function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  if (/^[\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fff]+$/.test(text)) return text.length * 2;
  const { default: stringWidth }: typeof import("string-width") = load("string-width");
  return stringWidth(text);
}

function wrapNarrow(passage: string, width: number, lines: string[]): void {
  const text = passage.replace(/[ \n]{2,}|\n/g, " ").trim();
  let start = 0;
  while (text.length - start > width) {
    const before = text.lastIndexOf(" ", start + width);
    const end = before > start ? before : text.indexOf(" ", start);
    if (end === -1) break;
    lines.push(text.slice(start, end));
    start = end + 1;
  }
  lines.push(text.slice(start));
}

/** Breaks at spaces, and between the characters of scripts that have none. A long word, such as a URL, stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const passage of text.split(HARD_BREAK)) {
    if (NARROW.test(passage)) {
      wrapNarrow(passage, width, lines);
      continue;
    }
    let line = "";
    let used = 0;
    for (const word of passage.split(/[ \t\n]+/)) {
      let gap = " ";
      for (const part of word.split(WIDE)) {
        if (part === "") continue;
        const needed = widthOf(part);
        if (line && used + gap.length + needed > width) {
          lines.push(line);
          line = "";
        }
        used = line ? used + gap.length + needed : needed;
        line += line ? gap + part : part;
        gap = "";
      }
    }
    lines.push(line);
  }
  while (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Puts `first` before the first line and `rest` before the others. */
export function indent(lines: readonly string[], first: string, rest = first): string[] {
  return lines.map((line, index) =>
    line ? (index === 0 ? first : rest) + line : (index === 0 ? first : rest).trimEnd(),
  );
}

/** Blocks, each a list of lines, with a blank line between them. */
export function spaced(blocks: string[][]): string[] {
  const lines: string[] = [];
  for (const block of blocks) {
    if (block.length > 0 && lines.length > 0) lines.push("");
    for (const line of block) lines.push(line);
  }
  return lines;
}

export function underlined(lines: string[], mark: string): string[] {
  return lines.length === 0
    ? []
    : [...lines, mark.repeat(lines.reduce((most, line) => Math.max(most, widthOf(line)), 1))];
}
