import { anchorClaimer, anchorsIn, slug } from "../document/anchors.js";
import { isOption, walk } from "../document/nodes.js";
import { withoutOwnNumber } from "../document/parts.js";
import type { Audience } from "../document/systems.js";
import type { Node, Step } from "../document/tree.js";
import { overlap } from "../machine/machine.js";

/** The steps that are counted together: those in `nodes` that no other step or option holds. */
function stepsOfLevel(nodes: readonly Node[]): Step[] {
  const steps: Step[] = [];
  walk(nodes, (node) => {
    if (node.type === "step") steps.push(node);
    return node.type !== "step";
  });
  return steps;
}

/** Numbers the steps, unless their author has, and gives each part that has no anchor one of its own. */
export function numberSteps(nodes: readonly Node[], around: number[] = [], page = nodes): void {
  const claim = anchorClaimer(anchorsIn(page));

  const numberLevel = (siblings: readonly Node[], outer: number[]): void => {
    const steps = stepsOfLevel(siblings);
    const isNumbered = steps.some((step) => !isOption(step) && withoutOwnNumber(step.name) !== step.name);
    let count = 0;
    /** The systems that the current number is for. Each system's way to do one thing has the same number. */
    let covered: Audience = [];
    for (const step of steps) {
      if (isOption(step)) {
        step.anchor ||= claim(`tab-${slug(step.name)}`);
        numberLevel(step.children, outer);
        continue;
      }
      const isRival = covered.length > 0 && step.systems !== undefined && !overlap(step.systems, covered);
      if (!isRival) count++;
      covered = [...(isRival ? covered : []), ...(step.systems ?? [])];
      const numbers = [...outer, count];
      const byNumber = claim(`step${numbers.join("-")}`);
      if (step.anchor) step.alias = byNumber;
      else step.anchor = byNumber;
      step.numbers = isNumbered ? [] : numbers;
      numberLevel(step.children, numbers);
    }
  };
  numberLevel(nodes, around);
}

/** A StepFile has numbered its own steps, and each of its recipes stands in one of those. */
export function numberRecipes(page: readonly Node[]): void {
  walk(page, (node) => {
    const holdsRecipe = node.type === "step" && node.children.some((one) => one.type === "element" && one.recipe);
    if (holdsRecipe) numberSteps(node.children, node.numbers, page);
    return !holdsRecipe;
  });
}
