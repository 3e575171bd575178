import type { StateBlock } from "markdown-it";

/** `:::{note} Title`. Pandoc's `::: {.note}` has a dot or a hash in its braces. */
const OPENING = /^(:{3,})[ \t]*(\{[A-Za-z][\w:+-]*\}.*)$/;

function lineAt({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);
}

/** MyST's colons work as backticks do: what is inside is only text until a line with as many. */
export function colonDirective(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  const indent = state.sCount[startLine] ?? 0;
  if (state.src[(state.bMarks[startLine] ?? 0) + (state.tShift[startLine] ?? 0)] !== ":") return false;
  const [, colons, info = ""] = OPENING.exec(lineAt(state, startLine)) ?? [];
  if (!colons || indent - state.blkIndent >= 4) return false;
  if (silent) return true;
  const isEnd = (line: number): boolean =>
    lineAt(state, line).startsWith(colons) && /^:+\s*$/.test(lineAt(state, line));
  const isOutside = (line: number): boolean => !state.isEmpty(line) && (state.sCount[line] ?? 0) < state.blkIndent;
  let line = startLine + 1;
  while (line < endLine && !isOutside(line) && !isEnd(line)) line++;
  const token = state.push("fence", "code", 0);
  state.line = line < endLine && isEnd(line) ? line + 1 : line;
  Object.assign(token, { info, markup: colons, map: [startLine, state.line] });
  token.content = state.getLines(startLine + 1, line, indent, true);
  return true;
}
