// A section that is called a `part` belongs to the one above it, as if its heading were one level deeper.
import { isWrapper } from "../document/parts.js";
import type { Node } from "../document/tree.js";
import type { Overrides } from "./hints.js";
import { holdsSections } from "./sections.js";

export function nestParts(nodes: readonly Node[], overrides: Overrides): void {
  let open: { level: number; depth: number }[] = [];
  for (const node of nodes) {
    if (isWrapper(node) || holdsSections(node)) nestParts(node.children, overrides);
    if (node.type !== "heading") continue;
    const { level } = node;
    const hasSibling = open.some((above) => above.level === level);
    open = open.filter((above) => above.level < level);
    const isPart = hasSibling && !!overrides.ofHeading(node)?.split(" ").includes("part");
    const depth = (open.at(-1)?.depth ?? 0) + Number(isPart);
    open.push({ level, depth });
    if (depth > 0) Object.assign(node, { level: level + depth, writtenLevel: level });
  }
}
