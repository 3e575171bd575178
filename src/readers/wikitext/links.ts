import { oneLine, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Target } from "../../document/tree.js";
import { percentDecoded } from "../../document/urls.js";
import { close, open, type Piece } from "../html/pieces.js";
import { decodeEntities } from "./html-tags.js";
import type { InlineOf } from "./tokens.js";

export function linkAround<Content>(target: Target, content: Content[], position: Position): (Piece | Content)[] {
  const opener: Piece = {
    ...open("a", position),
    // Untangling crossed markup can leave an empty copy, which would show the page's title.
    make: (children) =>
      children.length > 0 ? { type: "link", target, attributes: {}, children, position } : text("", position),
  };
  return [opener, ...content, close("a", position)];
}

export function titleOf(written: string): string {
  return oneLine(decodeEntities(percentDecoded(written)));
}

/** The label that `[[Help:Page (topic)|]]` stands for: no namespace, no brackets, nothing after a comma. */
function pipeTrick(title: string): string {
  const name = title.replace(/^[^:]+:(?=.)/, "");
  const bracket = name.endsWith(")") ? name.lastIndexOf("(") : -1;
  return bracket > 0 ? name.slice(0, bracket).trimEnd() : (name.split(", ")[0] ?? name);
}

export function wikiLink({ target, label, trail }: InlineOf<"wikiLink">, shown: Piece[], position: Position): Piece[] {
  const written = titleOf(target);
  if (/^category ?:/i.test(written)) return [];
  const title = written.replace(/^: ?/, "");
  if (title === "") return [text(`[[${target}${label ? "|" : ""}`, position), ...shown, text(`]]${trail}`, position)];
  const content = shown.length > 0 ? shown : [text(label ? pipeTrick(title) : title, position)];
  return linkAround({ kind: "wiki", value: title }, trail ? [...content, text(trail, position)] : content, position);
}

/** An address ends at an escaped `<`, `>` or no-break space. Gives it, and what is left over. */
export function cutUrl(written: string): [url: string, rest: string] {
  const end = written.search(/&(lt|gt|nbsp|#x0*(3[ce]|a0)|#0*(60|62|160));/i);
  return end === -1 ? [written, ""] : [written.slice(0, end), written.slice(end)];
}

export function urlTarget(written: string): Target {
  return { kind: "url", value: decodeEntities(written) };
}

/** Punctuation after an address belongs to the sentence. */
export function bareUrl({ protocol, url: written }: InlineOf<"bareUrl">, position: Position): Piece[] {
  const [candidate] = cutUrl(written);
  const punctuation = candidate.includes("(") ? ",;.:!?\\" : ",;.:!?\\)";
  let end = candidate.length;
  while (end > protocol.length && punctuation.includes(candidate.charAt(end - 1))) end--;
  if (candidate[end] === ";" && /&(#x?)?[a-z\d]+$/i.test(candidate.slice(Math.max(0, end - 40), end))) end++;
  if (end <= protocol.length) return [text(decodeEntities(written), position)];
  const target = urlTarget(candidate.slice(0, end));
  const rest = text(decodeEntities(written.slice(end)), position);
  return [...linkAround(target, [text(target.value, position)], position), rest];
}
