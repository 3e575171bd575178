import type { Token } from "markdown-it";
import { element, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes } from "../../document/tree.js";
import { fromElement } from "../html/from-element.js";
import { append, close, open, type Piece } from "../html/pieces.js";
import { splitMarkup } from "../html/split-markup.js";
import type { TagJudge } from "./placeholders.js";

export function attributesOf(token: Token): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of token.attrs ?? []) attributes[name] = String(value);
  return attributes;
}

function altText(tokens: Token[]): string {
  return tokens.map((token) => (token.children ? altText(token.children) : token.content)).join("");
}

/** Adds the pieces of one paragraph, heading or cell. `locate` takes an offset in its text. */
export function addInline(
  pieces: Piece[],
  tokens: Token[],
  blockPosition: Position,
  locate: (offset: number) => Position,
  judge: TagJudge,
): void {
  for (const token of tokens) {
    const offset = token.meta?.offset;
    const position = typeof offset === "number" ? locate(offset) : blockPosition;
    if (token.nesting === 1) pieces.push(open(token.tag, position, attributesOf(token)));
    else if (token.nesting === -1) pieces.push(close(token.tag, position));
    else if (token.type === "softbreak") pieces.push(text("\n", position));
    else if (token.type === "hardbreak") pieces.push(element("br", [], position));
    else if (token.type === "code_inline") pieces.push(element("code", [text(token.content, position)], position));
    else if (token.type === "image") {
      // In HTML an empty alt marks a decoration. In Markdown it is only missing.
      const [{ alt: _, ...attributes }, alt] = [attributesOf(token), altText(token.children ?? [])];
      pieces.push(fromElement("img", alt ? { ...attributes, alt } : attributes, [], position));
    } else if (token.type === "html_inline") {
      append(
        pieces,
        splitMarkup(token.content, () => position, judge.isTag),
      );
    } else if (token.content) pieces.push(text(token.content, position));
  }
}
