import { isElement } from "./nodes.js";
import type { Element, Node } from "./tree.js";

function elementsIn(nodes: readonly Node[], ...tags: string[]): Element[] {
  return nodes.filter((node) => isElement(node, ...tags));
}

/** The cells of each row, whether or not the rows are in a head or a body. */
export function tableRows(table: Element): Element[][] {
  const rows = table.children.flatMap((node) => (isElement(node, "thead", "tbody", "tfoot") ? node.children : node));
  return elementsIn(rows, "tr").map((row) => elementsIn(row.children, "td", "th"));
}

/** Whatever a table holds outside its cells, such as its caption. */
export function outsideCells(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (isElement(node, "thead", "tbody", "tfoot", "tr")) return outsideCells(node.children);
    return isElement(node, "td", "th") ? [] : node;
  });
}
