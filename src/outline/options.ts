import { runsOfAlternatives } from "../document/lists.js";
import { holds, isBlank, isElement, isOption, wordsOf } from "../document/nodes.js";
import { labelHeading, option, withoutOwnNumber } from "../document/parts.js";
import type { Alternatives, Heading, Node, Ruling, Section, Step } from "../document/tree.js";
import type { Label } from "../machine/labels.js";
import { readLabel } from "../machine/labels.js";
import { namesMachines } from "./rules.js";

type TitledPart = (Step | Section) & { heading: Heading };

function isTitled(node: Node): node is TitledPart {
  return (node.type === "step" || node.type === "section") && node.heading !== undefined;
}

function labelOf({ heading }: TitledPart): Label | undefined {
  return readLabel(withoutOwnNumber(wordsOf(heading)));
}

/** "Install Xcode (macOS)" and "Turn on WSL (Windows)" are two tasks, and no choice. */
function isRival(node: TitledPart, run: readonly TitledPart[]): boolean {
  if (isOption(node)) return true;
  const subject = labelOf(node)?.subject ?? "";
  return run.every((other) => {
    const theirs = labelOf(other)?.subject ?? "";
    const isRepeat = other.systems?.join() === node.systems?.join() && wordsOf(other.heading) === wordsOf(node.heading);
    return !isRepeat && (!subject || !theirs || subject === theirs);
  });
}

function mayBeOption(node: Node): node is TitledPart {
  if (!isTitled(node)) return false;
  return isOption(node)
    ? node.heading.decision !== undefined
    : node.systems !== undefined && !node.heading.decision?.isGiven;
}

function asOption(node: TitledPart): Step {
  if (node.type === "step" && node.kind === "option") return node;
  const ruling = node.ruling ?? namesMachines(node.heading.decision ? "title" : "label", node.systems);
  const isOptional = node.type === "step" ? node.isOptional : undefined;
  node.heading.decision = { kind: "option", ruling, systems: node.systems, isOptional };
  return { ...option(node.heading, node.children), systems: node.systems, isOptional };
}

/** Sets side by side the sections that are for different machines, or are ways to do one thing. */
export function groupOptions(nodes: Node[]): Node[] {
  if (!nodes.some(mayBeOption)) return nodes;
  const shown = nodes.filter((node) => !isBlank(node));
  const isBetweenRivals = (node: Node, at: number): boolean => {
    const [before, after] = [shown[at - 1], shown[at + 1]];
    return (
      isElement(node, "hr") &&
      !!before &&
      !!after &&
      mayBeOption(before) &&
      mayBeOption(after) &&
      isRival(after, [before])
    );
  };
  const siblings = shown.filter((node, at) => !isBetweenRivals(node, at));
  const runs = runsOfAlternatives(siblings, mayBeOption, (node, run) =>
    isRival(node as TitledPart, run as TitledPart[]),
  );
  return runs.map((run): Node => {
    const [first, second] = run;
    const isChoice = mayBeOption(first) && (second !== undefined || isOption(first));
    return isChoice
      ? { type: "alternatives", children: (run as TitledPart[]).map(asOption), position: first.position }
      : first;
  });
}

export function holdsStep(nodes: readonly Node[]): boolean {
  return holds(nodes, (node) => node.type === "step" && !isOption(node));
}

/** Options that stand beside steps, and hold none, would have no tick. So their choice becomes a step. */
export function tickChoices(nodes: Node[], hasCommands: boolean): Node[] {
  const needsTick = (node: Node): node is Alternatives =>
    node.type === "alternatives" &&
    node.children.every((one) => isTitled(one) && one.heading.level > 0 && one.heading.decision) &&
    !holdsStep(node.children);
  if (!holdsStep(nodes) && !hasCommands) return nodes;
  let isInAside = false;
  return nodes.map((node) => {
    if (node.type === "heading") isInAside = node.decision?.beside !== undefined;
    if (!needsTick(node) || isInAside) return node;
    const ruling: Ruling = { id: "bare-options", rank: "structure", reason: "its options have no step around them" };
    return { ...option(labelHeading([], node.position), [node]), kind: "choice", heading: undefined, ruling };
  });
}
