// Which step of the original each step of a translation stands for.

import { type Fingerprints, fingerprintsOf } from "../document/fingerprints.js";
import { commandIn, walk } from "../document/nodes.js";
import { pairParts } from "../document/pairing.js";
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

/** Anchors such as `step2` only count places. */
const CLUES: ((one: PageStep) => string | undefined)[] = [
  ({ step }) => (/^step[\d-]+$/.test(step.anchor) ? undefined : step.anchor && `${step.kind} ${step.anchor}`),
  ({ step }) => {
    const command = firstCommandIn(step);
    return command && `${step.kind} ${command}`;
  },
];

const kindOf = ({ step }: PageStep): string => `${step.kind} ${step.systems ?? ""}`;

const pairsOf = onceEach((own: PageStep[]) =>
  onceEach((theirs: PageStep[]) => {
    const pairs = pairParts(own, theirs, CLUES, kindOf);
    return new Map(Array.from(pairs, ([{ step }, original]) => [step, original]));
  }),
);

/** For each of a page's steps, the original's, where it has one. */
export function originalSteps(page: Page): Map<Step, PageStep> {
  return pairsOf(stepsOf(page))(stepsOf(inEachLanguage(page)[0] ?? page));
}

/** A name for each step that is the same in every language. None in a guide with one. */
export function sharedNamesOf(page: Page): Map<Step, string> {
  if (inEachLanguage(page).length < 2) return new Map();
  return new Map(Array.from(originalSteps(page), ([step, paired]) => [step, paired.step.anchor || paired.prints[0]]));
}
