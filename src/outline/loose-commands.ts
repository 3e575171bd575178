// A command with no step around it would have no tick, and nowhere to paste its error.

import { isFix } from "../document/fixes.js";
import { commandIn, isElement, isExercise, isOption, walk } from "../document/nodes.js";
import { isWrapper, labelHeading, option } from "../document/parts.js";
import type { Node, Ruling, Step } from "../document/tree.js";
import { holdsStep } from "./options.js";
import { holdsSections } from "./sections.js";

const LOOSE: Ruling = { id: "loose-command", rank: "structure", reason: "it holds a command that is in no other step" };

/** A command in a box or a fold is an aside. */
function holdsCommand(node: Node): boolean {
  let isFound = false;
  walk([node], (inner) => {
    isFound ||= commandIn(inner) !== undefined;
    const isAside = isFix(inner) || isExercise(inner) || inner.type === "callout" || inner.type === "details";
    return !isFound && !isAside && !isElement(inner, "details", "blockquote");
  });
  return isFound;
}

/** The step starts at the words that lead into its first command. */
function withStep(run: Node[]): Node[] {
  const first = run.findIndex(holdsCommand);
  if (first === -1) return run;
  const start = isElement(run[first], "p")
    ? first
    : Math.max(
        0,
        run.slice(0, first).findLastIndex((node) => isElement(node, "p")),
      );
  const { position } = run[start] as Node;
  const step: Step = {
    ...option(labelHeading([], position), run.slice(start)),
    kind: "step",
    heading: undefined,
    ruling: LOOSE,
  };
  return [...run.slice(0, start), step];
}

/** Puts a step around each run of commands that a reader must run, and that has none. */
export function stepsAroundLooseCommands(nodes: Node[]): Node[] {
  const made: Node[][] = [];
  let run: Node[] = [];
  let isOffWay = false;
  const endRun = (): void => {
    made.push(isOffWay ? run : withStep(run));
    run = [];
  };
  for (const node of nodes) {
    const holdsParts =
      (isWrapper(node) || holdsSections(node)) &&
      (holdsStep(node.children) ||
        node.children.some(({ type }) => type === "heading") ||
        !!(node.type === "section" && node.heading?.level));
    if (node.type !== "heading" && node.type !== "step" && node.type !== "signpost" && !holdsParts) {
      run.push(node);
      continue;
    }
    endRun();
    if (node.type === "heading") isOffWay = !!node.decision?.beside || node.decision?.ruling.rank === "override";
    else if (node.type === "step" && !isOption(node)) isOffWay = false;
    const isOwnAside = "heading" in node && node.heading?.decision?.beside;
    if ((holdsParts || isOption(node)) && !isOffWay && !isOwnAside)
      node.children = stepsAroundLooseCommands(node.children);
    made.push([node]);
  }
  endRun();
  return made.flat();
}
