import { type Fix, fixesIn, isFix } from "../document/fixes.js";
import { isExercise, isOption } from "../document/nodes.js";
import type { Audience } from "../document/systems.js";
import type { Decision, Expectation, Node, RecipeUse, Section, Step } from "../document/tree.js";
import { overlap } from "../machine/machine.js";

/** Why readers do not simply do something, with when they do it. A look comes before the install, so it may fail. */
export const RUN_CONDITIONS = {
  look: { when: "look", reason: "it looks whether a tool is there already" },
  known: { when: "error", reason: "it is the fix for a known error" },
  fix: { when: "error", reason: "it is for when something goes wrong" },
  failure: { when: "error", reason: "the text gives it for those who met an error" },
  otherwise: { when: "error", reason: "the text gives it as another way to do the same" },
  fallback: { when: "error", reason: "it is for when the usual way does not work" },
  reference: { when: "never", reason: "it is for looking things up, or for later" },
  exercise: { when: "never", reason: "it is in an exercise" },
  fault: { when: "never", reason: "it shows an error that some readers meet" },
  warned: { when: "never", reason: "the text warns against it" },
} as const;

export type RunCondition = keyof typeof RUN_CONDITIONS;

/** The error that some commands mend. With no symptom, it is any failure of the command before them. */
export interface Repair {
  symptom?: Expectation;
  /** They take the place of the command that failed. */
  isInstead?: boolean;
  /** Those that the words before them name. */
  systems?: Audience;
}

/** Where something stands in its page, and so whom it is for. */
export interface Scope {
  /** The steps, options and sections around it, the outermost first. */
  parts: (Step | Section)[];
  audiences: Audience[];
  /** Each option around it, with all those that a reader picks among. */
  picks: { own: Step; options: Step[] }[];
  /** The known errors that a reader is shown here, the nearest first. */
  fixes: Fix[];
  /** The recipe that it comes from. */
  recipe?: RecipeUse;
  /** A reader may be ready without it. */
  isOptional?: boolean;
  /** Undefined for what is always done. */
  condition?: RunCondition;
  /** The error that it is for, where that can be told. */
  repair?: Repair;
  /** It is in a note or another box beside the text. */
  isInBox?: boolean;
  /** Set where site.yml or a mark calls its section text, or puts that off the way. */
  bySettings?: "text" | "off-way";
}

export function whenOf({ condition }: Scope): "always" | "look" | "error" | "never" {
  return condition ? RUN_CONDITIONS[condition].when : "always";
}

export function isOnTheWay({ condition }: Scope): boolean {
  return condition === undefined || condition === "look";
}

/** The scope of what follows a heading that makes no step. `before` is that of what came before it. */
export function scopeUnder({ kind, ruling, beside, systems }: Decision, around: Scope, before: Scope): Scope {
  const isGiven = ruling.rank === "override";
  const isText = isGiven && kind === "text" && !systems;
  const isOffWay = beside && (isGiven || before.bySettings === "off-way");
  return {
    ...around,
    condition: around.condition ?? beside,
    bySettings: isOffWay ? "off-way" : isText ? "text" : undefined,
  };
}

/** The scope of `node` and of what it holds. `options` are those among its siblings. */
export function scopeIn(node: Node, options: Step[], outer: Scope): Scope {
  if (node.type === "element" && node.recipe) return { ...outer, recipe: node.recipe };
  const systems = "systems" in node ? node.systems : undefined;
  const condition = isFix(node) ? "known" : isExercise(node) ? "exercise" : undefined;
  const isPart = node.type === "step" || node.type === "section";
  if (!isPart && !systems && !condition) return node.type === "callout" ? { ...outer, isInBox: true } : outer;
  return {
    parts: isPart ? [...outer.parts, node] : outer.parts,
    audiences: systems && !isOption(node) ? [...outer.audiences, systems] : outer.audiences,
    picks: isOption(node) ? [...outer.picks, { own: node, options }] : outer.picks,
    fixes: node.type === "step" ? [...fixesIn(node.children), ...outer.fixes] : outer.fixes,
    recipe: outer.recipe,
    isOptional: outer.isOptional || (node.type === "step" && node.isOptional),
    condition: outer.condition === "known" ? "known" : (condition ?? outer.condition),
    repair: isFix(node) ? { symptom: node.symptom } : outer.repair,
  };
}

/** Whether no reader does both what stands at `one` and what stands at `other`. */
export function areExclusive(one: Scope, other: Scope): boolean {
  return (
    one.picks.some(({ own, options }) => other.picks.some((pick) => pick.options === options && pick.own !== own)) ||
    one.audiences.some((audience) => other.audiences.some((theirs) => !overlap(audience, theirs)))
  );
}
