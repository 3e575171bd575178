import { load } from "../../installation.js";

/** Marks a line break that wrapping must keep. */
export const HARD_BREAK = "\u2028";
const WIDE = /([\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}][、。，！？）」』]*)/u;

/** How many columns of a terminal `text` takes. */
export function widthOf(text: string): number {
  if (/^[ -\u02ff\u2010-\u2027]*$/.test(text)) return text.length;
  const { default: stringWidth }: typeof import("string-width") = load("string-width");
  return stringWidth(text);
}

/** Breaks at spaces, and between the characters of scripts that have none. A long word, such as a URL, stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const passage of text.split(HARD_BREAK)) {
    const isPlain = /^[\n -~]*$/.test(passage);
    let line = "";
    let used = 0;
    for (const word of passage.split(/[ \t\n]+/)) {
      let gap = " ";
      for (const part of isPlain ? [word] : word.split(WIDE)) {
        if (part === "") continue;
        const needed = isPlain ? part.length : widthOf(part);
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
