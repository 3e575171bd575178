// What the section under a heading is: a step, only text, or off the way as a fix or a reference.

import type { PageFacts } from "../document/document.js";
import { wordsOf } from "../document/nodes.js";
import type { OffWay } from "../document/tree.js";
import { WORDS } from "../knowledge/words.js";
import { readLabel } from "../machine/labels.js";
import { onceEach } from "../once.js";
import { offWayRules, ranked } from "./rules.js";
import { type HeadingSection, WORK, type WorkKind } from "./sections.js";

export type SectionKind = "step" | "text" | OffWay;

export interface SectionEvidence {
  found: HeadingSection;
  parent: HeadingSection;
  /** Its nearest siblings. */
  before: readonly HeadingSection[];
  after: readonly HeadingSection[];
  isInStep: boolean;
  /** What the page's front matter asks for. */
  asked: PageFacts["steps"];
}

export const isAside = ({ title }: HeadingSection): boolean => WORDS.aside().test(title);

/** With nothing before it, it is all that the page offers. A virtual machine is one only beside the readers' own systems. */
export function isFallback({ title }: HeadingSection, before: readonly HeadingSection[]): boolean {
  const isForSystem = ({ heading }: HeadingSection): boolean => readLabel(wordsOf(heading))?.subject === "";
  if (WORDS.fallback().test(title)) return before.some(seemsStep) || before.some(isForSystem);
  return WORDS.remote().test(title) && !WORDS.doing().test(title) && before.slice(-2).filter(isForSystem).length > 1;
}

/** The strongest sign of work in a section, or in those under it. */
export const workUnder = onceEach((found: HeadingSection): WorkKind | undefined => {
  const all = [
    found.work,
    ...found.groups
      .flat()
      .filter((inner) => !isAside(inner))
      .map(workUnder),
  ];
  return WORK.find((work) => all.includes(work));
});

/** "Git setup", "Editor installation (optional)" */
const NAMES_TASK = /\S (set-?up|installation|configuration)( [([].*)?$/;

export const isDoing = onceEach(({ title }: HeadingSection): boolean => {
  const bare = title
    .replace(/^[(（[].*?[)）\]]:? ?/, "")
    .replace(WORDS.optional(), "")
    .replace(/^[\s:–—-]+/, "");
  return (
    (WORDS.doing().test(bare) || WORDS.verbAndObject().test(bare)) &&
    !/^(let'?s )?get(ting)? (started|to know)/.test(bare)
  );
});

/** Whether a section would be a step, wherever it stood. */
export const seemsStep = onceEach((found: HeadingSection): boolean => {
  const { isNumbered, title, heading, groups } = found;
  const hasSign = isNumbered || workUnder(found) || isDoing(found) || NAMES_TASK.test(title) || heading.minutes;
  return !isAside(found) && (!!hasSign || groups.flat().some(seemsStep));
});

const isForLater = ({ title }: HeadingSection): boolean => WORDS.upkeep().test(title);
const isWork = (found: HeadingSection): boolean => !isForLater(found) && seemsStep(found);

/** "Update your packages" on the way is a step. After the install, and as a topic, it is for another day. */
function isUpkeep({ found, before, after, parent }: SectionEvidence): boolean {
  if (found.isNumbered || !isForLater(found)) return false;
  // "Update the database settings" is work on the reader's own project.
  if (/^(updat|remov)\S* (the|your|our|an?|\S+ \S+) /.test(found.title)) return false;
  const isTopic = /^(how to )?\S+(ing|ion|es|al)\b|^\S+$/.test(found.title);
  const goesOn = after.some((other) => isWork(other) && (other.isNumbered || isDoing(other)));
  return (before.some(isWork) || (isTopic && parent.commands.length > 0)) && (isTopic || !goesOn);
}

const BY_FRONT_MATTER = '"steps" in its front matter says so';
const LIKELY_STEP = ["step", "text", "fallback", "fix", "reference"] as const;

export const SECTION_RULES = ranked<SectionEvidence, SectionKind>({
  override: {
    "asked-for": {
      reason: BY_FRONT_MATTER,
      when: ({ found, asked, isInStep }) =>
        !isAside(found) && (asked === true ? !isInStep : found.heading.level === asked),
      leaves: ["step"],
    },
    "not-asked-for": {
      reason: BY_FRONT_MATTER,
      when: ({ found, asked }) => typeof asked === "number" && !isAside(found),
      leaves: ["text"],
    },
  },
  markup: {
    untitled: { reason: "it has no title", when: ({ found }) => found.title === "", leaves: ["text"] },
  },
  structure: {
    // Words may still say that its command is for a fault, or for another day.
    "own-command": {
      reason: "it holds a command",
      when: ({ found }) => found.work === "a command",
      leaves: ["step", "fallback", "fix", "reference"],
    },
    "outside-numbers": {
      reason: "its author numbered the steps, and not this",
      when: ({ found, before, after, isInStep }) =>
        !found.isNumbered &&
        !isInStep &&
        workUnder(found) !== "a command" &&
        !/^(install|download)/.test(found.title) &&
        [...before, ...after].filter(({ isNumbered }) => isNumbered).length > 1,
      leaves: ["text", "fallback", "fix", "reference"],
    },
    numbered: { reason: "its title is numbered", when: ({ found }) => found.isNumbered, leaves: LIKELY_STEP },
    "holds-work": {
      reason: ({ found }) => `it holds ${workUnder(found)}`,
      // Under a step, an example of code is more often only that.
      when: ({ found, isInStep }) => workUnder(found) && !(isInStep && workUnder(found) === "code"),
      leaves: LIKELY_STEP,
    },
    timed: { reason: "it says how long it takes", when: ({ found }) => found.heading.minutes, leaves: LIKELY_STEP },
    "steps-under-it": {
      isDoubtful: true,
      reason: "its subsections are steps",
      when: ({ found }) => !workUnder(found) && found.groups.flat().some(seemsStep),
      leaves: LIKELY_STEP,
    },
    "between-steps": {
      isDoubtful: true,
      reason: "it stands between steps",
      when: ({ before, after, isInStep }) => !isInStep && before.some(isWork) && after.some(isWork),
      leaves: LIKELY_STEP,
    },
  },
  wording: {
    ...offWayRules<SectionEvidence>({
      trouble: ({ found }) => WORDS.trouble().test(found.title),
      fallback: ({ found, before }) => isFallback(found, before),
      lookup: ({ found }) => WORDS.lookup().test(found.title),
    }),
    "opens-or-closes": {
      reason: "its title is one that opens or closes a page",
      when: ({ found }) => isAside(found),
      leaves: ["text"],
    },
    upkeep: { isDoubtful: true, reason: "it is about upgrading or removing", when: isUpkeep, leaves: ["reference"] },
    verb: { reason: "its title starts with a verb of doing", when: ({ found }) => isDoing(found), leaves: ["step"] },
    task: { reason: "its title names a task", when: ({ found }) => NAMES_TASK.test(found.title), leaves: ["step"] },
  },
});
