import { checkNesting } from "../../document/limits.js";
import { append } from "../../document/lists.js";
import type { Position } from "../../document/source.js";
import { close, open, type Piece } from "../html/pieces.js";
import { closingTag } from "./html-tags.js";
import type { WikiInlineParser } from "./inline.js";
import { type Inline, type LineOf, splitAt } from "./tokens.js";

interface OpenTable {
  indent: number;
  /** The cell or caption that is open. */
  cell?: string;
  isInRow: boolean;
  /** A row opens with its first cell, so that an empty one leaves nothing. */
  nextRowAttributes: string;
}

const SEPARATORS = { td: ["||"], th: ["||", "!!"], caption: ["||"] };

/** Before a cell's first pipe stand its attributes, unless there is a link there. */
function splitCell(tokens: Inline[]): [attributes: Inline[], content: Inline[]] {
  const pipe = tokens.findIndex((token) => token.type === "separator" && token.value === "|");
  const before = tokens.slice(0, Math.max(0, pipe));
  const hasLink = before.some(({ type }) => type === "wikiLink" || type === "fileLink");
  return pipe === -1 || hasLink ? [[], tokens] : [before, tokens.slice(pipe + 1)];
}

/** Turns table lines into the tags that they stand for. */
export class Tables {
  private readonly tables: OpenTable[] = [];

  constructor(private readonly inline: WikiInlineParser) {}

  get isOpen(): boolean {
    return this.tables.length > 0;
  }

  start({ indent, attributes }: LineOf<"tableStart">, position: Position): Piece[] {
    checkNesting(this.tables.push({ indent, isInRow: false, nextRowAttributes: "" }) + indent, position);
    const indents = Array.from({ length: indent }, () => [open("dl", position), open("dd", position)]);
    return [...indents.flat(), this.inline.openingTag("table", attributes, position)];
  }

  row({ attributes }: LineOf<"tableRow">, position: Position): Piece[] {
    const table = this.tables.at(-1);
    if (!table) return [];
    const tags = [...(table.cell ? [table.cell] : []), ...(table.isInRow ? ["tr"] : [])];
    Object.assign(table, { cell: undefined, isInRow: false, nextRowAttributes: attributes });
    return tags.map((tag) => closingTag(tag, position));
  }

  cells({ tag, content }: LineOf<"tableCells">, position: Position): Piece[] {
    const table = this.tables.at(-1);
    const pieces: Piece[] = [];
    if (!table) return pieces;
    for (const cell of splitAt(content, ...SEPARATORS[tag])) {
      if (table.cell) pieces.push(closingTag(table.cell, position));
      if (!table.isInRow && tag !== "caption")
        pieces.push(this.inline.openingTag("tr", table.nextRowAttributes, position));
      table.isInRow ||= tag !== "caption";
      table.cell = tag;
      const [attributes, tokens] = splitCell(cell);
      pieces.push(this.inline.openingTag(tag, this.inline.written(attributes), position));
      append(pieces, this.inline.pieces(tokens));
    }
    return pieces;
  }

  end(position: Position): Piece[] {
    const { indent = 0 } = this.tables.pop() ?? {};
    const indents = Array.from({ length: indent }, () => [close("dd", position), close("dl", position)]);
    return [closingTag("table", position), ...indents.flat()];
  }
}
