import { element, isBlank, oneLine, plainText, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { assemble } from "../html/assemble.js";
import { close, open, type Piece } from "../html/pieces.js";
import { type Fragment, locatorOf, textOf } from "./fragments.js";
import { WIKI_TAGS } from "./html-tags.js";
import { WikiInlineParser } from "./inline.js";
import { Lists } from "./lists.js";
import { parse } from "./markup.generated.js";
import { Paragraphs } from "./paragraphs.js";
import { Tables } from "./tables.js";
import type { LineOf, WikiLine } from "./tokens.js";
import type { WikiPage } from "./wiki-page.js";

function trimEdges(content: Piece[]): Piece[] {
  const first = content[0];
  const last = content.at(-1);
  if (first?.type === "text") first.value = first.value.replace(/^[ \t]+/, "");
  if (last?.type === "text") last.value = last.value.trimEnd();
  return content;
}

/** The shorter run of `=` gives the level, and the rest of the longer is text. */
function heading({ before, after }: LineOf<"heading">, content: Piece[], position: Position): Piece[] {
  const level = Math.min(6, after === 0 ? Math.floor((before - 1) / 2) : Math.min(before, after));
  const marks = (count: number): Piece[] => (count > 0 ? [text("=".repeat(count), position)] : []);
  const make = (children: Node[]): Node => {
    const id = oneLine(plainText(children)).replaceAll(" ", "_");
    return { type: "heading", level, attributes: { id }, children, position };
  };
  const shown = [...marks(before - (after === 0 ? 2 : 1) * level), ...content, ...marks(after - level)];
  return [{ ...open(`h${level}`, position), make }, ...trimEdges(shown), close(`h${level}`, position)];
}

function piecesOf(line: WikiLine, inline: WikiInlineParser, tables: Tables, position: Position): Piece[] {
  switch (line.type) {
    case "heading":
      return heading(line, inline.pieces(line.content), position);
    case "rule":
      return [element("hr", [], position), ...inline.pieces(line.content)];
    case "tableStart":
      return tables.start(line, position);
    case "tableRow":
      return tables.row(line, position);
    case "tableCells":
      return tables.cells(line, position);
    case "tableEnd":
      return [...tables.end(position), ...inline.pieces(line.content)];
    case "line":
      return inline.pieces(line.content);
  }
}

/** The second pass: the tree of expanded wikitext. */
export function readBlocks(page: WikiPage, fragments: readonly Fragment[], start: Position): Node[] {
  const { budget } = page.context;
  const wikitext = textOf(fragments).trimEnd();
  const locate = locatorOf(fragments, start);
  budget.spend("characters", wikitext.length * 4, start);
  const pieces: Piece[] = [];
  const inline = new WikiInlineParser(page, wikitext, locate);
  const tables = new Tables(inline);
  const lists = new Lists(pieces, inline.colons);
  const paragraphs = new Paragraphs(pieces);
  const count = (offset: number): void => budget.spend("nodes", 1, locate(offset));

  for (const line of parse(wikitext, { isTag: (name) => WIKI_TAGS.has(name), count })) {
    const position = locate(line.offset);
    const content = piecesOf(line, inline, tables, position);
    const prefix = line.type === "line" ? line.prefix : "";
    if (prefix.trim()) {
      paragraphs.end(position);
      lists.addItem(prefix, trimEdges(content), position);
      continue;
    }
    const showsNothing = content.every((piece) => piece.type === "text" && isBlank(piece));
    const tokens = line.type === "line" ? line.content : [];
    const isEmpty = line.type === "line" && tokens.every((token) => token.type === "text" && !token.value.trim());
    // A line of categories or switches leaves no gap.
    if (showsNothing && !isEmpty && !tokens.some(({ type }) => type === "held" || type === "text")) continue;
    lists.closeTo(0, position);
    paragraphs.addLine(content, prefix === " ", isEmpty, position);
  }
  lists.closeTo(0, start);
  paragraphs.end(start);
  while (tables.isOpen) pieces.push(...tables.end(start));
  return assemble(pieces, budget);
}
