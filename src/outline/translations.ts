import { groupedBy } from "../document/lists.js";
import { isElement, walk, wordsOf } from "../document/nodes.js";
import { systemsIn } from "../document/systems.js";
import type { Decision, Heading, Node } from "../document/tree.js";
import { systemsMentioned } from "../machine/labels.js";
import type { HeadingFacts } from "./hints.js";
import { firstLineOf } from "./hints.js";

/** A page's own headings in order, each with the first command under it. A tab's label is none. */
function headingsIn(nodes: readonly Node[]): { heading: Heading; command?: string }[] {
  const found: { heading: Heading; command?: string }[] = [];
  walk(nodes, (node) => {
    const heading =
      node.type === "heading" ? node : node.type === "step" || node.type === "section" ? node.heading : undefined;
    const last = found.at(-1);
    if (heading?.level && (node.type === "heading" || heading.decision)) found.push({ heading });
    if (node.type === "command" && last) last.command ??= firstLineOf(node.text);
    return node.type !== "callout" && node.type !== "details" && !isElement(node, "p");
  });
  return found;
}

export function headingFacts(nodes: readonly Node[]): HeadingFacts[] {
  return headingsIn(nodes).map(({ heading: { level, attributes, decision }, command }) => ({
    level,
    anchor: attributes.id,
    command,
    decision,
  }));
}

/**
 * Gives a translation's headings the decisions of their originals. All pair up if both pages have the same levels in
 * the same order, and otherwise those that alone have an anchor or a first command in common.
 */
export function originalDecisions(nodes: readonly Node[], original: readonly HeadingFacts[]): Map<Heading, Decision> {
  const own = headingsIn(nodes);
  const isParallel = own.map(({ heading }) => heading.level).join() === original.map(({ level }) => level).join();
  const decisions = new Map<Heading, Decision>();
  const byAnchor = groupedBy(original, ({ anchor }) => anchor);
  const byCommand = groupedBy(original, ({ command }) => command);
  for (const [index, { heading, command = "" }] of own.entries()) {
    const alike = byAnchor.get(heading.attributes.id ?? "") ?? byCommand.get(command) ?? [];
    const twin = isParallel
      ? original[index]
      : alike.length === 1 && alike[0]?.level === heading.level
        ? alike[0]
        : undefined;
    if (!twin?.decision) continue;
    // A translator may have put the systems in another order.
    const named = systemsMentioned(wordsOf(heading));
    const theirs = systemsIn(twin.decision.systems);
    if (theirs && named.length > 0 && named.join() !== theirs.join()) continue;
    const { ruling } = twin.decision;
    decisions.set(heading, {
      ...twin.decision,
      ruling: { ...ruling, reason: `in the original, ${ruling.reason}` },
      isGiven: true,
    });
  }
  return decisions;
}
