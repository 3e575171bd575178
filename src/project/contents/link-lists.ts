import type { ListedItem } from "../../document/document.js";
import { isElement, walk, wordsOf } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Link, Node } from "../../document/tree.js";
import { percentDecoded } from "../../document/urls.js";
import { plainly, WORDS } from "../../knowledge/words.js";

function firstLink(nodes: readonly Node[]): Link | undefined {
  let found: Link | undefined;
  walk(nodes, (node) => {
    if (node.type === "link") found ??= node;
    return !found;
  });
  return found;
}

function itemOf(nodes: readonly Node[], position: Position): ListedItem {
  const own = nodes.filter((node) => !isElement(node, "ul", "ol"));
  const link = firstLink(own);
  const children = itemsOf(nodes.filter((node) => isElement(node, "ul", "ol")));
  const path = link && percentDecoded(link.target.value.replace(/^\/?#\//, "/").replace(/[?#].*/s, ""));
  const isChoice = children.length > 1 && WORDS.choosing().test(plainly(wordsOf({ children: own })));
  return { label: wordsOf(link ?? { children: own }), path: path || undefined, isChoice, position, children };
}

function itemsOf(nodes: readonly Node[]): ListedItem[] {
  return nodes.flatMap((node): ListedItem[] => {
    if (node.type !== "element") return [];
    if (node.tag === "ul" || node.tag === "ol")
      return node.children.flatMap((item) => (isElement(item, "li") ? itemOf(item.children, item.position) : []));
    // mdBook's first and last chapters stand outside the list.
    return node.tag === "p"
      ? node.children.flatMap((link) => (link.type === "link" ? itemOf([link], link.position) : []))
      : [];
  });
}

/** The contents in GitBook's and mdBook's SUMMARY.md, or docsify's _sidebar.md. A heading after the first names a part. */
export function readSummary(nodes: readonly Node[]): ListedItem[] {
  const items: ListedItem[] = [];
  let part = items;
  for (const [index, node] of nodes.entries()) {
    if (node.type === "heading" && index > 0) {
      part = [];
      items.push({ label: wordsOf(node), position: node.position, children: part });
    } else if (isElement(node, "hr")) part = items;
    else part.push(...itemsOf([node]));
  }
  return items;
}
