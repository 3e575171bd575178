import type { StateBlock } from "markdown-it";
import { LIMITS } from "../../../document/limits.js";
import { CONTAINERS, markAt } from "../dialects/index.js";
import { environmentOf, isInMarkdown } from "../environment.js";
import type { FoundMark, Mark } from "../marks.js";

const REST_IS_BLANK = /[ \t]*(?=\n|$)/y;
const SPACES = /[ \t]*/y;
const INDENT = 4;

interface Placed extends FoundMark {
  start: number;
}

/** Whether a mark parts blocks even with words after it on its line. */
function partsBlocks(mark: Mark): boolean {
  if (mark.role === "open") return CONTAINERS.has(mark.name) && !/^(link|linkbutton|badge)$/.test(mark.name);
  return mark.role === "code" || mark.role === "caption" || mark.role === "close";
}

/** The marks that a line starts with. They may run over more lines, and words may follow the last. */
export function marksOfLine(
  state: StateBlock,
  line: number,
  interrupts: boolean,
): { marks: Placed[]; end: number } | undefined {
  const scan = environmentOf(state).dialects?.scan(state);
  const marks: Placed[] = [];
  let at = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  // Words that happen to look like `import` or `Duration:` must not cut a paragraph in two.
  if (interrupts && /[A-Za-z]/.test(state.src.charAt(at))) return undefined;
  for (let found = scan && markAt(scan, at, true); scan && found; found = markAt(scan, at, true)) {
    if (found.mark.role === "html" || found.mark.role === "text" || "isInline" in found.mark) break;
    marks.push({ ...found, start: at });
    at = found.end + (scan.at(SPACES, found.end)?.[0].length ?? 0);
    if (scan.at(REST_IS_BLANK, at)) return { marks, end: at };
  }
  const [first] = marks;
  const needsLine = scan && marks.some(({ start }) => markAt(scan, start, true)?.isLine);
  return first && partsBlocks(first.mark) && !needsLine ? { marks, end: at } : undefined;
}

function pushMark(state: StateBlock, line: number, mark: Mark, written: string): void {
  const token = state.push("mark", "", 0);
  token.map = [line, line + 1];
  token.content = written;
  token.meta = { mark, isSetApart: line === 0 || state.isEmpty(line - 1) };
}

/** Reads the lines from `line` that are indented at least this far, as if they were not. */
function readIndented(state: StateBlock, line: number, endLine: number, indent: number): void {
  const outer = state.blkIndent;
  state.blkIndent = indent;
  state.level++;
  state.line = line;
  if (state.level > LIMITS.nesting * 2) environmentOf(state).failNesting(line);
  state.md.block.tokenize(state, line, endLine);
  state.level--;
  state.blkIndent = outer;
}

function readRestOfLine(state: StateBlock, line: number, endLine: number, offset: number): void {
  state.bMarks[line] = offset;
  state.tShift[line] = 0;
  state.sCount[line] = state.blkIndent;
  state.line = line;
  state.md.block.ruler.getRules("").some((rule) => rule(state, line, endLine, false));
}

/** Marks come as a flat list, to be paired later, so no start ever searches for its end. */
export function blockMarks(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  const { marks = [], end = 0 } = marksOfLine(state, startLine, silent) ?? {};
  const first = marks[0]?.mark;
  const { dialects, html } = environmentOf(state);
  if (!first || !dialects) return false;
  const indent = state.sCount[startLine] ?? 0;
  const mayBeIndented =
    html.stillOpen.size > 0 || dialects.isLoose() || (first.role === "code" && dialects.traits.isTemplated);
  if (indent - state.blkIndent >= INDENT && !mayBeIndented) return false;
  let lastLine = startLine;
  while (lastLine < endLine && (state.eMarks[lastLine] ?? 0) < end) lastLine++;
  if (lastLine === endLine) return false;
  if (silent) return true;

  const isQuoted = state.src.charAt((state.bMarks[startLine] ?? 0) - 1).match(/[> ]/) !== null;
  for (const { mark, start, end: stop } of marks) {
    if (mark.role === "code" && isQuoted) mark.text = mark.text.replace(/^[ \t]*> ?/gm, "");
    if ("family" in mark && mark.family.startsWith("<")) dialects.noteComponent(mark.role);
    pushMark(state, startLine, mark, state.src.slice(start, stop));
  }
  state.line = lastLine + 1;
  if (end < (state.eMarks[lastLine] ?? 0)) readRestOfLine(state, lastLine, endLine, end);
  if (first.role === "open" && first.isIndented) {
    const bodyIndent = state.sCount[state.skipEmptyLines(state.line)] ?? 0;
    if (bodyIndent > indent) readIndented(state, state.line, endLine, Math.min(bodyIndent, indent + INDENT));
    pushMark(state, startLine, { role: "close", family: first.family }, "");
  }
  return true;
}

/** In MDX, and inside a component or an element that asks for Markdown, indentation is only tidiness and makes no code block. */
export function looseIndentation(state: StateBlock, startLine: number, endLine: number): boolean {
  const indent = state.sCount[startLine] ?? 0;
  const { dialects, html } = environmentOf(state);
  if (indent - state.blkIndent < INDENT || !(dialects?.isLoose() || isInMarkdown(html))) return false;
  readIndented(state, startLine, endLine, indent);
  return true;
}
