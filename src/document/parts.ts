import { blocksAndRuns, element, hasClass, isElement, isOption, wordsOf } from "./nodes.js";
import type { Position } from "./source.js";
import type { Audience } from "./systems.js";
import type { Element, Heading, Node, Section, Step } from "./tree.js";
/** A heading for a title that was written as a label, so that all titled parts are alike. */
export function labelHeading(children: Node[], position: Position): Heading {
  return { type: "heading", level: 0, attributes: {}, children, position };
}

export function option(heading: Heading, children: Node[]): Step {
  const { position, attributes } = heading;
  const name = wordsOf(heading);
  return { type: "step", kind: "option", name, heading, numbers: [], anchor: attributes.id ?? "", children, position };
}

/** A heading with what stands under it, or the nodes between such sections. */
export interface Part {
  heading?: Heading;
  nodes: Node[];
}

/** Cuts siblings at the headings of one level. A higher heading, or a link to the next page, ends a section too. */
export function partsAt(nodes: readonly Node[], level: number): Part[] {
  let current: Part = { nodes: [] };
  const parts = [current];
  for (const node of nodes) {
    const opens = node.type === "heading" && node.level === level;
    if (opens || (node.type === "heading" && node.level < level) || node.type === "signpost") {
      current = { heading: opens ? node : undefined, nodes: [] };
      parts.push(current);
    }
    if (!opens) current.nodes.push(node);
  }
  return parts;
}

/** "1. Install", "2) Run", "2.1 Check", "Step 3: Go", "第1步" */
const OWN_NUMBER =
  /^(?:\d+(?:\.\d+)*(?:[.):]|\s[-–—])?\s|\d+[.)、]|(?:step|part|paso|passo|étape|schritt|ステップ|步骤)\s*\d+[a-z]?\b[.:)]?|第.{1,3}步)[\s:–—-]*/i;

export function withoutOwnNumber(name: string): string {
  return name.replace(OWN_NUMBER, "");
}

export function sectionFor(heading: Heading, children: Node[], systems?: Audience): Section {
  const { position, attributes } = heading;
  return {
    type: "section",
    kind: "titled",
    title: wordsOf(heading),
    heading,
    anchor: attributes.id,
    systems,
    children,
    position,
  };
}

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

/** What only holds content, so that the page's sections may stand inside it. */
export function isWrapper(node: Node): node is Element {
  return isElement(node, "div", "section", "article", "main") && !node.recipe;
}
