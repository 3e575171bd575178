import { hasClass, isBlank, isElement, isOption, text, walk } from "../../document/nodes.js";
import { labelHeading, option } from "../../document/parts.js";
import type { Element, Heading, Node } from "../../document/tree.js";

/** The labels in Bootstrap's row of tabs, by the ids of their panes. */
function labelsIn(row: Element): Map<string, Heading> {
  const labels = new Map<string, Heading>();
  walk(row.children, (node) => {
    if (node.type !== "link" && !isElement(node, "button")) return;
    const { attributes, children, position } = node;
    const target =
      attributes["data-bs-target"] ?? attributes["data-target"] ?? (node.type === "link" ? node.target.value : "");
    if (target.startsWith("#")) labels.set(target.slice(1), labelHeading(children, position));
  });
  return labels;
}

function isRow(node: Node | undefined): node is Element {
  if (node?.type !== "element") return false;
  return hasClass(node, "nav-tabs") || hasClass(node, "nav-pills") || (node.tag === "nav" && node.children.some(isRow));
}

/** Makes alternatives of a row of tabs and the panes after it. */
export function fromBootstrapTabs(siblings: Node[]): Node[] {
  if (!siblings.some(isRow)) return siblings;
  const nodes = siblings.filter((node) => !isBlank(node));
  return nodes.flatMap((node, at): Node | Node[] => {
    const holdsPanes = (one: Node | undefined): one is Element =>
      one?.type === "element" && hasClass(one, "tab-content");
    const row = nodes[at - 1];
    if (isRow(node) && holdsPanes(nodes[at + 1])) return [];
    if (!isRow(row) || !holdsPanes(node)) return node;
    const labels = labelsIn(row);
    const asOption = (pane: Node): Node => {
      if (pane.type !== "element" || !hasClass(pane, "tab-pane")) return pane;
      const { id = "" } = pane.attributes;
      const heading = labels.get(id) ?? labelHeading([text(id, pane.position)], pane.position);
      return option({ ...heading, attributes: { id } }, pane.children);
    };
    const panes = node.children.filter((one) => !isBlank(one)).map(asOption);
    const set: Node = { type: "alternatives", children: panes.filter(isOption), position: node.position };
    return [set, ...panes.filter((one) => !isOption(one))];
  });
}
