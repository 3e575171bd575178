import { isWrapper, option, sectionFor } from "../document/parts.js";
import type { Decision, Heading, Node, Section, Step } from "../document/tree.js";
import { holdsSections } from "./sections.js";

function partFor(heading: Heading, { kind, systems, isOptional }: Decision): Step | Section {
  if (kind !== "step" && kind !== "option") return sectionFor(heading, [], systems);
  return { ...option(heading, []), kind, systems, isOptional };
}

/** Puts what stands under each heading inside it, unless that section is only text. */
export function nestSections(nodes: Node[]): Node[] {
  const top: Node[] = [];
  const open: { level: number; children: Node[] }[] = [];
  for (const node of nodes) {
    // A link to the next page ends every section.
    const level = node.type === "heading" ? node.level : node.type === "signpost" ? 0 : Infinity;
    while ((open.at(-1)?.level ?? -1) >= level) open.pop();
    if (isWrapper(node) || holdsSections(node)) node.children = nestSections(node.children);
    const part =
      node.type === "heading" && node.decision && node.decision.kind !== "text"
        ? partFor(node, node.decision)
        : undefined;
    (open.at(-1)?.children ?? top).push(part ?? node);
    if (part) open.push({ level, children: part.children });
  }
  return top;
}
