// Which step of the original each step of a translation stands for.

import { type Fingerprints, fingerprintsOf } from "../document/fingerprints.js";
import { groupedBy } from "../document/lists.js";
import { commandIn, walk } from "../document/nodes.js";
import type { Node, Step } from "../document/tree.js";
import { onceEach } from "../once.js";
import { blockKey } from "../outline/hints.js";
import type { Page } from "./model.js";
import { documentOf } from "./page-reading.js";
import { inEachLanguage } from "./pages.js";

export interface PageStep {
  step: Step;
  prints: Fingerprints;
}

function stepsIn(nodes: readonly Node[], outerName = ""): PageStep[] {
  return nodes.flatMap((node) => {
    if (node.type !== "step") return "children" in node ? stepsIn(node.children, outerName) : [];
    const prints = fingerprintsOf(node, outerName);
    return [{ step: node, prints }, ...stepsIn(node.children, prints[0])];
  });
}

const stepsOfTree = onceEach((nodes: readonly Node[]) => stepsIn(nodes));

export function stepsOf(page: Page): PageStep[] {
  return stepsOfTree(documentOf(page).children);
}

function firstCommandIn({ children }: Step): string | undefined {
  let found: string | undefined;
  walk(children, (node) => {
    const command = commandIn(node);
    found ??= command && blockKey(command.text);
    return found === undefined && node.type !== "step";
  });
  return found;
}

/** What a translator leaves as it is. Anchors such as `step2` only count places. */
const SIGNS: ((step: Step) => string | undefined)[] = [
  ({ anchor }) => (/^step[\d-]+$/.test(anchor) ? undefined : anchor),
  firstCommandIn,
];

const likeness = ({ step }: PageStep): string => `${step.kind} ${step.systems ?? ""}`;

/** Steps pair up by a sign that only they share. So do those between two such pairs, if there are as many of each kind. */
function paired(own: readonly PageStep[], theirs: readonly PageStep[]): Map<PageStep, PageStep> {
  const pairs = new Map<PageStep, PageStep>();
  const pairAlike = (
    some: readonly PageStep[],
    others: readonly PageStep[],
    keyOf: (one: PageStep) => string | undefined,
  ): void => {
    const taken = new Set(pairs.values());
    const twins = groupedBy(
      others.filter((one) => !taken.has(one)),
      keyOf,
    );
    for (const [key, alike] of groupedBy(
      some.filter((one) => !pairs.has(one)),
      keyOf,
    ))
      if (twins.get(key)?.length === alike.length)
        for (const [at, one] of alike.entries()) pairs.set(one, twins.get(key)?.[at] as PageStep);
  };
  if (own.map(likeness).join() !== theirs.map(likeness).join())
    for (const signOf of SIGNS)
      pairAlike(own, theirs, (one) => signOf(one.step) && `${one.step.kind} ${signOf(one.step)}`);
  let [start, theirStart] = [0, 0];
  for (const [at, one] of [...own, undefined].entries()) {
    const end = one ? theirs.indexOf(pairs.get(one) as PageStep) : theirs.length;
    if (end < theirStart) continue;
    pairAlike(own.slice(start, at), theirs.slice(theirStart, end), likeness);
    [start, theirStart] = [at + 1, end + 1];
  }
  return pairs;
}

const pairsOf = onceEach((own: PageStep[]) =>
  onceEach((theirs: PageStep[]) => new Map(Array.from(paired(own, theirs), ([{ step }, twin]) => [step, twin]))),
);

/** For each of a page's steps, the original's, where it has one. */
export function originalSteps(page: Page): Map<Step, PageStep> {
  return pairsOf(stepsOf(page))(stepsOf(inEachLanguage(page)[0] ?? page));
}

/** A name for each step that is the same in every language. None in a guide with one. */
export function sharedNamesOf(page: Page): Map<Step, string> {
  if (inEachLanguage(page).length < 2) return new Map();
  return new Map(Array.from(originalSteps(page), ([step, twin]) => [step, twin.step.anchor || twin.prints[0]]));
}
