import type { Document } from "../document/document.js";
import { flatMapped } from "../document/lists.js";
import { isBlank, plainText, wordsOf } from "../document/nodes.js";
import type { Heading, Node } from "../document/tree.js";
import { isAside } from "./section-rules.js";
import { headingSection } from "./sections.js";
/** A box or a spoiler that opens with a heading has that as its title. */
export function liftTitles(nodes: Node[]): Node[] {
  for (const node of nodes) {
    if ((node.type !== "callout" && node.type !== "details") || node.heading || "symptom" in node) continue;
    const first = node.children.find((child) => !isBlank(child));
    if (first?.type !== "heading" || (node.type === "callout" && node.title)) continue;
    node.children = node.children.filter((child) => child !== first);
    node.heading = first;
    if (node.type === "callout") node.title = wordsOf(first);
    else node.summary = wordsOf(first);
  }
  return nodes;
}

/** A box that only introduces the parts after it, as in "Installing Git" over each system's, heads their section. */
export function freeTitles(nodes: Node[]): Node[] {
  return flatMapped(nodes, (node, at): Node | Node[] => {
    if (node.type !== "callout" || !node.heading?.level) return node;
    const next = nodes.slice(at + 1, at + 3).find((one) => !isBlank(one));
    return next?.type === "section" && next.systems ? [node.heading, ...node.children] : node;
  });
}

/** A top heading that opens the page is its title, unless others beside it hold work too. */
export function titleHeading(nodes: readonly Node[]): Heading | undefined {
  const first = nodes.find((node) => plainText([node]).trim() !== "");
  if (first?.type !== "heading" || first.level !== 1) return undefined;
  const isRival = (node: Node): boolean =>
    node !== first && node.type === "heading" && node.level === 1 && !isAside(headingSection(node));
  return nodes.some(isRival) ? undefined : first;
}

export function noteTitle({ children, facts }: Pick<Document, "children" | "facts">): void {
  const heading = facts.title === undefined ? titleHeading(children) : undefined;
  if (heading) facts.title = wordsOf(heading);
}
