import { isElement, walk, wordsOf } from "../document/nodes.js";
import { pairParts } from "../document/pairing.js";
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

type HeadingClues = HeadingFacts & { heading?: Heading };

const CLUES: ((one: HeadingClues) => string | undefined)[] = [
  ({ level, anchor }) => anchor && `${level} ${anchor}`,
  ({ level, command }) => command && `${level} ${command}`,
];

/** Gives a translation's headings the decisions of their originals. */
export function originalDecisions(nodes: readonly Node[], original: readonly HeadingFacts[]): Map<Heading, Decision> {
  const own = headingsIn(nodes).map(
    ({ heading, command }): HeadingClues => ({ heading, command, level: heading.level, anchor: heading.attributes.id }),
  );
  const decisions = new Map<Heading, Decision>();
  const levelOf = ({ level }: HeadingClues): string => `${level}`;
  const isParallel = own.map(levelOf).join() === original.map(levelOf).join();
  for (const [one, pair] of pairParts<HeadingClues>(own, original, CLUES, levelOf)) {
    const { heading } = one;
    if (!heading || !pair.decision) continue;
    // A pair that only its order suggests may add a tick, and take nothing away.
    const isSure = isParallel || CLUES.some((clue) => clue(one) && clue(one) === clue(pair));
    if (!isSure && (pair.decision.kind !== "step" || pair.decision.systems)) continue;
    // A translator may have put the systems in another order.
    const named = systemsMentioned(wordsOf(heading));
    const theirs = systemsIn(pair.decision.systems);
    if (theirs && named.length > 0 && named.join() !== theirs.join()) continue;
    const { ruling } = pair.decision;
    decisions.set(heading, {
      ...pair.decision,
      ruling: { ...ruling, reason: `in the original, ${ruling.reason}` },
      isGiven: true,
    });
  }
  return decisions;
}
