import { checkNesting } from "../../document/limits.js";
import { append } from "../../document/lists.js";
import type { Locate } from "./fragments.js";
import type { PreprocessorToken } from "./tokens.js";

/** `{{…}}` or `{{{…}}}`, cut at its pipes. */
export interface Braces {
  type: "template" | "parameter";
  offset: number;
  fields: BracePart[][];
}

export type BracePart = PreprocessorToken | Braces;

interface Unclosed {
  offset: number;
  count: number;
  fields: BracePart[][];
  /** A pipe inside a link belongs to the link. */
  openLinks: number;
}

function literal(text: string, offset: number): BracePart {
  return { type: "text", text, offset };
}

/** Pairs braces as MediaWiki does: from the inside out, three before two. What is left over is text. */
export function pairBraces(tokens: readonly PreprocessorToken[], locate: Locate): BracePart[] {
  const top: BracePart[] = [];
  const stack: Unclosed[] = [];
  const current = (): BracePart[] => stack.at(-1)?.fields.at(-1) ?? top;

  const closeBraces = ({ text, offset }: PreprocessorToken): void => {
    let left = text.length;
    let levels = stack.length;
    for (let last = stack.at(-1); last && last.openLinks === 0 && left >= 2; last = stack.at(-1)) {
      const width = Math.min(3, left, last.count);
      left -= width;
      last.count -= width;
      const { fields, count } = last;
      last.fields = [[]];
      if (count < 2) stack.pop();
      else checkNesting(++levels, locate(offset));
      if (count === 1) current().push(literal("{", last.offset));
      current().push({ type: width === 3 ? "parameter" : "template", offset: last.offset + count, fields });
    }
    if (left > 0) current().push(literal("}".repeat(left), offset + text.length - left));
  };

  for (const token of tokens) {
    const last = stack.at(-1);
    if (token.type === "open") {
      stack.push({ offset: token.offset, count: token.text.length, fields: [[]], openLinks: 0 });
      checkNesting(stack.length, locate(token.offset));
    } else if (token.type === "close") {
      closeBraces(token);
    } else if (token.type !== "mark" || !last) {
      current().push(token);
    } else if (last.openLinks === 0 && (token.text === "|" || token.text === "=")) {
      if (token.text === "|") last.fields.push([]);
      else current().push(token);
    } else {
      if (token.text.startsWith("[[")) last.openLinks += token.text.length / 2;
      if (token.text === "]]" && last.openLinks > 0) last.openLinks--;
      current().push(literal(token.text, token.offset));
    }
  }

  for (const { offset, count, fields } of stack) {
    fields.forEach((field, index) => {
      top.push(literal(index === 0 ? "{".repeat(count) : "|", offset));
      append(top, field);
    });
  }
  return top;
}
