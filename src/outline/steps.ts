import { blocksAndRuns, element, hasClass, isElement, isOption, wordsOf } from "../document/nodes.js";
import { labelHeading, option, sectionFor } from "../document/parts.js";
import type { Decision, Element, Heading, Node, Section, Step } from "../document/tree.js";
import { isScope, isWrapper } from "./sections.js";

/** The first words of a list's item are its name, up to this length. */
const LONGEST_NAME = 100;

function itemToStep({ children, position }: Element): Step {
  const [first, ...rest] = blocksAndRuns(children);
  const lead = Array.isArray(first) ? first : isElement(first, "p") ? first.children : undefined;
  const isName = lead !== undefined && wordsOf({ children: lead }).length <= LONGEST_NAME;
  const body = (isName || !first ? rest : [first, ...rest]).map((part) =>
    Array.isArray(part) ? element("p", part, position) : part,
  );
  return { ...option(labelHeading(isName ? lead : [], position), body), kind: "step" };
}

/** Makes steps of the items of ordered lists. Lists inside an item stay lists. */
export function listsToSteps(nodes: Node[]): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    if (isWrapper(node) || node.type === "alternatives" || isOption(node)) node.children = listsToSteps(node.children);
    if (!isElement(node, "ol") || hasClass(node, "references")) return node;
    return node.children.map((item) => (isElement(item, "li") ? itemToStep(item) : item));
  });
}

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
    if (isWrapper(node) || isScope(node)) node.children = nestSections(node.children);
    const part =
      node.type === "heading" && node.decision && node.decision.kind !== "text"
        ? partFor(node, node.decision)
        : undefined;
    (open.at(-1)?.children ?? top).push(part ?? node);
    if (part) open.push({ level, children: part.children });
  }
  return top;
}
