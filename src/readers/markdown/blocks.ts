import { Budget, checkNesting } from "../../document/limits.js";
import { append } from "../../document/lists.js";
import { element, isElement } from "../../document/nodes.js";
import { labelHeading } from "../../document/parts.js";
import { lastAtOrBelow, lineStarts, type Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { callout, details } from "../blocks/containers.js";
import type { Embedded } from "../context.js";
import { assemble } from "../html/assemble.js";
import { close, open, type Piece } from "../html/pieces.js";
import { splitMarkup } from "../html/split-markup.js";
import { bracedFence } from "./braced-fence.js";
import { closeOpenTags } from "./close-open-tags.js";
import { markAt } from "./dialects/index.js";
import { type Environment, newEnvironment } from "./environment.js";
import { readFence } from "./fence.js";
import { withNotesAtEnd } from "./footnotes.js";
import { takeAlert, takeTaskBox } from "./github.js";
import { addInline, attributesOf, markPiece } from "./inline.js";
import type { MarkedPiece } from "./marks.js";
import { tokenize, tokenizeInline } from "./parser.js";

const NESTING_TAGS = /^(blockquote|ul|ol)$/;
const COMMENT_END = /-->/g;
const CODE_END = /<\/(pre|code|script|style)>/g;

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

/** HTML, with any marks that stand in it. Those in a `<pre>` or a `<code>` are only shown. */
function htmlPieces(html: string, locate: (offset: number) => Position, environment: Environment): MarkedPiece[] {
  const scan = environment.dialects?.scan({ src: html });
  const pieces: MarkedPiece[] = [];
  let done = 0;
  const takeHtml = (end: number): void => {
    const start = done;
    append(
      pieces,
      splitMarkup(html.slice(start, end), (offset) => locate(start + offset), environment.html.judge.isTag),
    );
  };
  let skipTo = 0;
  for (const { 0: start, index } of html.matchAll(/<(?:pre|code|script|style)\b|<!--|[{<]/g)) {
    if (!scan || index < skipTo) continue;
    const found = markAt(scan, index, false);
    if (found) {
      takeHtml(index);
      pieces.push({
        type: "mark",
        mark: found.mark,
        written: html.slice(index, found.end),
        position: locate(index),
        isBlock: true,
      });
      done = skipTo = found.end;
    } else if (start.length > 1) {
      skipTo = scan.next(start === "<!--" ? COMMENT_END : CODE_END, index)?.index ?? index;
    }
  }
  takeHtml(html.length);
  return pieces;
}

function alert(
  { name, title, isClosed }: NonNullable<ReturnType<typeof takeAlert>>,
  position: Position,
  environment: Environment,
): Piece {
  const words: MarkedPiece[] = [];
  addInline(words, tokenizeInline(title, environment), position, () => position, environment);
  const shown = assemble(
    words.filter((piece) => piece.type !== "mark"),
    new Budget(),
  );
  const heading = title ? labelHeading(shown, position) : undefined;
  return {
    ...open("blockquote", position),
    make(all) {
      const children = all.filter((node) => !isElement(node, "p") || node.children.length > 0);
      return (isClosed ? details : callout)({ name, heading, options: {}, children, position });
    },
  };
}

/** A file's pieces in reading order, with its generator's marks among them. */
export function readPieces(markdown: Embedded, environment: Environment): MarkedPiece[] {
  const lines = markdown.text.split("\n");
  const pieces: MarkedPiece[] = [];
  const passageEnds = new Set<number>();
  const tokens = withNotesAtEnd(tokenize(markdown.text, environment));
  let line = 0;
  let position = markdown.locate(0, lines[0] ?? "", 0);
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
      addInline(pieces, token.children ?? [], position, contentLocator(markdown, token.content, line), environment);
      passageEnds.add(pieces.length);
    } else if (token.type === "html_block") {
      append(pieces, htmlPieces(token.content, contentLocator(markdown, token.content, line), environment));
      if (tokens[index + 1]?.type !== "html_block") passageEnds.add(pieces.length);
    } else if (token.type === "fence" || token.type === "code_block") {
      const mark = environment.dialects && bracedFence(token, position, environment.dialects.traits);
      const written = token.markup + token.info;
      pieces.push(
        mark ? { type: "mark", mark, written, position, isBlock: true } : readFence(token, position, environment),
      );
    } else if (token.type === "mark") {
      pieces.push(markPiece(token, position, true));
    } else if (token.type === "hr") {
      pieces.push(element("hr", [], position));
    } else if (token.nesting === 1 && !token.hidden) {
      const kind = token.tag === "blockquote" ? takeAlert(tokens, index) : undefined;
      if (token.tag === "li") taskBox = takeTaskBox(tokens, index, position);
      pieces.push(kind ? alert(kind, position, environment) : open(token.tag, position, attributesOf(token)));
    } else if (token.nesting === -1 && !token.hidden) {
      pieces.push(close(token.tag, position));
    }
  });
  return closeOpenTags(pieces, passageEnds);
}

/** Markdown with none of the generators' syntax. */
export function readPlain(markdown: Embedded, budget: Budget): Node[] {
  const pieces = readPieces(markdown, newEnvironment(markdown, budget));
  return assemble(
    pieces.filter((piece) => piece.type !== "mark"),
    budget,
  );
}
