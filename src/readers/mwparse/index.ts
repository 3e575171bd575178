import { HTML_TAGS, SWALLOWING_TAGS } from "../../document/html-names.js";
import { checkNesting } from "../../document/limits.js";
import { append } from "../../document/lists.js";
import { offsetLocator, type Position, type Source } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { shippedText } from "../../installation.js";
import { openNearest, type ReadContext } from "../context.js";
import { assemble } from "../html/assemble.js";
import { close, open, type Piece } from "../html/pieces.js";
import { splitMarkup } from "../html/split-markup.js";
import { applyInlineRules } from "./inline.js";
import { type MwparseRule, RuleTable } from "./rules.js";

export function usesMwparse(context: ReadContext): boolean {
  return ["block.cfg", "inline.cfg"].some((name) => openNearest(name, context));
}

function tableOf(kind: "block" | "inline", context: ReadContext): RuleTable {
  const file = `defaults/${kind}.cfg`;
  const source = openNearest(`${kind}.cfg`, context) ?? { file, text: shippedText(file) };
  return new RuleTable(source, kind);
}

/** The block tokens that start a line, and where its text starts after them. */
function leadingTokens(line: string, table: RuleTable): { rules: MwparseRule[]; textStart: number } {
  const rules: MwparseRule[] = [];
  const skipSpaces = (from: number): number => from + line.slice(from).search(/[^ \t]|$/);
  let textStart = table.at(line, 0) ? 0 : skipSpaces(0);
  for (let rule = table.at(line, textStart); rule; rule = table.at(line, textStart)) {
    // A heading may be centred, but cannot hold another.
    if (rule.isClosed && rules.some(({ isClosed }) => isClosed)) break;
    rules.push(rule);
    textStart = skipSpaces(textStart + rule.token.length);
  }
  return { rules, textStart };
}

function sharedLength(first: MwparseRule[], second: MwparseRule[]): number {
  const differs = first.findIndex((rule, index) => rule !== second[index]);
  return differs === -1 ? first.length : differs;
}

export function readMwparse(source: Source, context: ReadContext): Node[] {
  const { budget } = context;
  const blockTable = tableOf("block", context);
  const inlineTable = tableOf("inline", context);
  const locate = offsetLocator(source);
  const pieces: Piece[] = [];
  const blocks: MwparseRule[] = [];
  let paragraph: { start: number; end: number } | undefined;

  const holdsOnlyText = (): boolean => blocks.some(({ isClosed }) => isClosed);
  const addHtml = (html: string, position: Position): void => {
    budget.spend("characters", html.length * 4, position);
    append(
      pieces,
      splitMarkup(html, () => position),
    );
  };
  const endParagraph = (): void => {
    if (!paragraph) return;
    const { start, end } = paragraph;
    const position = locate(start);
    const html = applyInlineRules(source.text.slice(start, end), inlineTable, (at) => locate(start + at), budget);
    const closed = new Set(Array.from(html.toLowerCase().matchAll(/<\/([\w-]+)/g), ([, tag]) => tag));
    const isTag = (_: string, tag: string): boolean =>
      closed.has(tag) || (HTML_TAGS.has(tag) && !SWALLOWING_TAGS.has(tag));
    const isWrapped = !holdsOnlyText();
    if (isWrapped) pieces.push(open("p", position));
    append(
      pieces,
      splitMarkup(html, () => position, isTag),
    );
    if (isWrapped) pieces.push(close("p", position));
    paragraph = undefined;
  };
  const setBlocks = (kept: number, opened: MwparseRule[], position: Position): void => {
    endParagraph();
    for (const rule of blocks.splice(kept).reverse()) addHtml(rule.closing ?? "", position);
    checkNesting(blocks.length + opened.length, position);
    for (const rule of opened) addHtml(rule.opening, position);
    append(blocks, opened);
  };

  let start = 0;
  for (const line of source.text.split("\n")) {
    const position = locate(start);
    const end = start + line.trimEnd().length;
    const { rules, textStart } = leadingTokens(line, blockTable);
    const shared = sharedLength(rules, blocks);
    budget.spend("steps", rules.length + 2, position);
    if (start + textStart >= end) {
      // A heading has no paragraphs for a second one to follow the first.
      const heading = rules.slice(0, shared).findIndex(({ isClosed }) => isClosed);
      setBlocks(paragraph && heading !== -1 ? heading : shared, [], position);
      setBlocks(blocks.length, rules.slice(blocks.length), position);
    } else if (paragraph) {
      paragraph.end = end;
    } else {
      const takesTokens = !holdsOnlyText() || shared === blocks.length;
      if (takesTokens) setBlocks(blocks.length, rules.slice(shared), position);
      paragraph = { start: start + (takesTokens ? textStart : 0), end };
    }
    start += line.length + 1;
  }
  setBlocks(0, [], locate(source.text.length));
  return assemble(pieces, budget);
}
