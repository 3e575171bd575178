import type { Token } from "markdown-it";
import { trimBlankLines } from "../../document/indentation.js";
import { type Budget, checkNesting } from "../../document/limits.js";
import { element, isElement } from "../../document/nodes.js";
import { lastAtOrBelow, lineStarts, type Position } from "../../document/source.js";
import type { Callout, Node } from "../../document/tree.js";
import { fencedCode } from "../code-block.js";
import type { Embedded } from "../context.js";
import { assemble } from "../html/assemble.js";
import { append, close, open, type Piece } from "../html/pieces.js";
import { splitMarkup } from "../html/split-markup.js";
import { closeOpenTags } from "./close-open-tags.js";
import { takeAlert, takeTaskBox } from "./github.js";
import { addInline, attributesOf } from "./inline.js";
import { tokenize } from "./parser.js";
import { tagJudge } from "./placeholders.js";

const NESTING_TAGS = /^(blockquote|ul|ol)$/;

/** Locates offsets in a token's content, which starts on line `firstLine` of the Markdown. */
function contentLocator(markdown: Embedded, content: string, firstLine: number): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= lineStarts(content);
    const line = lastAtOrBelow(starts, offset);
    const start = starts[line] ?? 0;
    const lineText = content.slice(start, (starts[line + 1] ?? content.length + 1) - 1);
    return markdown.locate(firstLine + line, lineText, offset - start);
  };
}

function codeBlock({ content, info }: Token, position: Position): Node {
  return fencedCode(trimBlankLines(content), /^\s*\{?\.?([\w+#.-]+)/.exec(info)?.[1], position);
}

function alert(kind: Callout["kind"], position: Position): Piece {
  const isEmptyParagraph = (node: Node): boolean => isElement(node, "p") && node.children.length === 0;
  return {
    ...open("blockquote", position),
    make: (children) => ({ type: "callout", kind, children: children.filter((n) => !isEmptyParagraph(n)), position }),
  };
}

export function readBlocks(markdown: Embedded, budget: Budget): Node[] {
  const judge = tagJudge(markdown.text);

  const lines = markdown.text.split("\n");
  const pieces: Piece[] = [];
  const passageEnds = new Set<number>();
  let line = 0;
  let position = markdown.locate(0, lines[0] ?? "", 0);
  const tokens = tokenize(markdown.text, judge, (down = 0) =>
    budget.spend("nodes", 1, { ...position, line: position.line + down }),
  );
  let depth = 0;
  let taskBox: Node | undefined;

  tokens.forEach((token, index) => {
    if (token.map && token.map[0] !== line) {
      line = token.map[0];
      position = markdown.locate(line, lines[line]?.trimStart() ?? "", 0);
    }

    if (NESTING_TAGS.test(token.tag)) depth += token.nesting;
    checkNesting(depth, position);

    if (token.type === "inline") {
      if (taskBox) pieces.push(taskBox);
      taskBox = undefined;
      addInline(pieces, token.children ?? [], position, contentLocator(markdown, token.content, line), judge);
      passageEnds.add(pieces.length);
    } else if (token.type === "html_block") {
      append(pieces, splitMarkup(token.content, contentLocator(markdown, token.content, line), judge.isTag));
      if (tokens[index + 1]?.type !== "html_block") passageEnds.add(pieces.length);
    } else if (token.type === "fence" || token.type === "code_block") {
      pieces.push(codeBlock(token, position));
    } else if (token.type === "hr") {
      pieces.push(element("hr", [], position));
    } else if (token.nesting === 1 && !token.hidden) {
      const kind = token.tag === "blockquote" ? takeAlert(tokens, index) : undefined;
      if (token.tag === "li") taskBox = takeTaskBox(tokens, index, position);
      pieces.push(kind ? alert(kind, position) : open(token.tag, position, attributesOf(token)));
    } else if (token.nesting === -1 && !token.hidden) {
      pieces.push(close(token.tag, position));
    }
  });
  return assemble(closeOpenTags(pieces, passageEnds), budget);
}
