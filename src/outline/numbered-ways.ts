// Paragraphs that open with "**Option 1**" and "**Option 2**" part the text after them, as headings would.

import { isBlank, isElement, wordsOf } from "../document/nodes.js";
import { labelHeading, option } from "../document/parts.js";
import type { Element, Node } from "../document/tree.js";
import { plainly, WORDS } from "../knowledge/words.js";
import { NUMBERED } from "./ways.js";

function labelOf(node: Node): Element | undefined {
  const first = isElement(node, "p") ? node.children.find((child) => !isBlank(child)) : undefined;
  return isElement(first, "strong", "b") && WORDS.way().test(plainly(wordsOf(first))) ? first : undefined;
}

function optionAt([opening, ...others]: Node[]): Node {
  const label = labelOf(opening as Node) as Element;
  const heading = labelHeading(label.children, label.position);
  const rest = (opening as Element).children.filter((child) => child !== label);
  const [first] = rest;
  if (first?.type === "text") rest[0] = { ...first, value: first.value.replace(/^\s*[:：.–—-]?\s*/, "") };
  heading.decision = { kind: "option", ruling: NUMBERED };
  return option(heading, rest.every(isBlank) ? others : [{ ...(opening as Element), children: rest }, ...others]);
}

/** The last way runs to the next heading. */
export function findNumberedWays(siblings: Node[]): Node[] {
  const start = siblings.findIndex(labelOf);
  if (start === -1) return siblings;
  const length = siblings.slice(start).findIndex((node) => node.type === "heading" || node.type === "signpost");
  const end = length === -1 ? siblings.length : start + length;
  const starts = siblings.slice(start, end).flatMap((node, at) => (labelOf(node) ? start + at : []));
  const ways =
    starts.length > 1
      ? starts.map((from, at) => optionAt(siblings.slice(from, starts[at + 1] ?? end)))
      : siblings.slice(start, end);
  return [...siblings.slice(0, start), ...ways, ...findNumberedWays(siblings.slice(end))];
}
