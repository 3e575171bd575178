import type { StateBlock } from "markdown-it";
import { BLOCK_TAGS, nameSet, VOID_TAGS } from "../../document/html-names.js";
import { tagAt } from "../html/split-markup.js";
import { environmentOf, type HtmlBlockState, isInMarkdown } from "./environment.js";
import { marksOfLine } from "./rules/block-marks.js";

/** Blank lines inside these do not end the block. */
const VERBATIM = nameSet("pre script style textarea");
const ALSO_STARTS_BLOCK = nameSet("iframe script style textarea");
/** CommonMark's grammar for a tag, which it asks of all but block-level ones. */
const WELL_FORMED =
  /^<(?:\/[\w-]+|[\w-]+(?:\s+[A-Za-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*)\s*\/?>$/;
const TAG_OR_COMMENT = /<!--|-->|<(\/?)([A-Za-z][A-Za-z\d-]*)(?=[\s/>]|$)/g;

/** kramdown's and Python-Markdown's `<div markdown="1">`, and Notion's bare `<aside>`. */
const ASKS_FOR_MARKDOWN =
  /<(\w+)(?:(?<=<aside)|[^<>]{0,300}\smarkdown(?:=["']?(?:1|block|span)["']?)?(?=[\s>])[^<>]{0,300})>/;

function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}

function startsBlock(first: string, { judge }: HtmlBlockState, mustBeBlockTag: boolean, anyTag: boolean): boolean {
  if (first.startsWith("<!--")) return true;
  const whole = tagAt(first, 0);
  const tag = whole?.tag ?? /^<([A-Za-z][A-Za-z\d]*)(\s|$)/.exec(first)?.[1]?.toLowerCase();
  if (tag === undefined || (whole && !judge.isTag(whole.markup, tag))) return false;
  if (BLOCK_TAGS.has(tag) || ALSO_STARTS_BLOCK.has(tag)) return true;
  return (
    !mustBeBlockTag &&
    whole !== undefined &&
    WELL_FORMED.test(whole.markup) &&
    (anyTag || first.trimEnd() === whole.markup)
  );
}

/** Notes the tags on a line. Returns the element or comment that is still keeping its lines, if any. */
function readTags(line: string, html: HtmlBlockState, keeping: string): string {
  const { judge, stillOpen } = html;
  const asking = keeping || isInMarkdown(html) ? undefined : ASKS_FOR_MARKDOWN.exec(line)?.[1]?.toLowerCase();
  if (asking) html.markdownIn = { tag: asking, around: stillOpen.get(asking) ?? 0 };
  for (const [token, slash, name = ""] of line.matchAll(TAG_OR_COMMENT)) {
    const tag = name.toLowerCase();
    if (keeping) {
      if (keeping === token || (slash && keeping === tag)) keeping = "";
    } else if (token === "<!--") {
      keeping = "-->";
    } else if (VERBATIM.has(tag)) {
      if (!slash && judge.isEverClosed(tag)) keeping = tag;
    } else if (tag && !VOID_TAGS.has(tag) && (judge.isEverClosed(tag) || tag === "div" || tag === "table")) {
      const count = (stillOpen.get(tag) ?? 0) + (slash ? -1 : 1);
      // Cells and items are often left open, and end with the element around them.
      if (count > 0 && !/^(td|th|tr|li|dt|dd)$/.test(tag)) stillOpen.set(tag, count);
      else stillOpen.delete(tag);
    }
  }
  if (!isInMarkdown(html)) html.markdownIn = undefined;
  return keeping;
}

/**
 * CommonMark's HTML block, with what older converters allowed: a `<pre>` anywhere in it keeps its blank lines,
 * and inside an open element an indented tag is HTML, not code.
 */
export function htmlBlock(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  if (state.src[(state.bMarks[startLine] ?? 0) + (state.tShift[startLine] ?? 0)] !== "<") return false;
  const { html, dialects } = environmentOf(state);
  const first = lineAt(state, startLine);
  const indented = (state.sCount[startLine] ?? 0) - state.blkIndent >= 4;
  if (indented && html.stillOpen.size === 0) return false;
  // markdown-it asks silently when this would interrupt a paragraph, which only a block-level tag may do.
  if (!startsBlock(first, html, silent, indented)) return false;
  const [asking = "", askingTag] = ASKS_FOR_MARKDOWN.exec(first) ?? [];
  // With words after it on its line, it is a paragraph's tag, and they are Markdown.
  if (askingTag && /^[^<]*[^<\s]/.test(first.slice(first.indexOf(asking) + asking.length)) && !silent) return false;
  if (silent) return true;

  const endsWithItsElement = first.startsWith("<!--") || VERBATIM.has(/^<(\w+)/.exec(first)?.[1]?.toLowerCase() ?? "");
  let keeping = readTags(first, html, "");
  if (keeping === "-->" && html.lastCommentEnd < (state.eMarks[startLine] ?? 0)) return false;
  let line = startLine + 1;
  for (; line < endLine; line++) {
    const blank = state.isEmpty(line);
    if (!keeping && (blank || endsWithItsElement)) break;
    if (!blank && (state.sCount[line] ?? 0) < state.blkIndent) break;
    const isFence = dialects?.isLoose() && /^(```|~~~)/.test(lineAt(state, line));
    if (!keeping && isInMarkdown(html) && !lineAt(state, line).startsWith("<")) break;
    if (!keeping && (isFence || marksOfLine(state, line, true))) break;
    keeping = readTags(lineAt(state, line), html, keeping);
  }

  const token = state.push("html_block", "", 0);
  token.map = [startLine, line];
  token.content = state.getLines(startLine, line, state.blkIndent, true);
  state.line = line;
  return true;
}
