// What the section under a heading is: a step, only text, or beside the way as a fix or a reference.
import type { PageFacts } from "../document/document.js";
import { wordsOf } from "../document/nodes.js";
import type { Beside } from "../document/tree.js";
import { onceEach } from "../once.js";
import type { Rule } from "./rules.js";
import { type Headed, WORK, type WorkSign } from "./sections.js";
import { WORDS } from "./words.js";

export type SectionKind = "step" | "text" | Beside;

export interface SectionEvidence {
  found: Headed;
  /** Its nearest siblings. */
  before: readonly Headed[];
  after: readonly Headed[];
  isInStep: boolean;
  /** What the page's front matter asks for. */
  asked: PageFacts["steps"];
}

export const isAside = ({ title }: Headed): boolean => WORDS.aside().test(title);

/** The strongest sign of work in a section, or in those under it. */
export const workUnder = onceEach((found: Headed): WorkSign | undefined => {
  const all = [
    found.work,
    ...found.groups
      .flat()
      .filter((inner) => !isAside(inner))
      .map(workUnder),
  ];
  return WORK.find((work) => all.includes(work));
});

/** A verb that is not in our table still shows by what follows it: "Finetune the routes". */
const VERB_AND_OBJECT =
  /^(?!(?:about|after|as|at|before|behind|beyond|for|from|how|if|in|inside|is|of|on|to|under|what|when|where|why|with|without|meet|know|(?:explor|understand|learn|introduc|us)\w*) )[a-z]+ (?:the|your|our|an?) /;
/** "Git setup", "Editor installation (optional)" */
const NAMES_TASK = /\S (set-?up|installation|configuration)( [([].*)?$/;

export const isDoing = onceEach(({ title }: Headed): boolean => {
  const bare = title
    .replace(/^[(（[].*?[)）\]]:? ?/, "")
    .replace(WORDS.optional(), "")
    .replace(/^[\s:–—-]+/, "");
  return (WORDS.doing().test(bare) || VERB_AND_OBJECT.test(bare)) && !/^get(ting)? (started|to know)/.test(bare);
});

/** Whether a section would be a step, wherever it stood. */
export const seemsStep = onceEach((found: Headed): boolean => {
  const { isNumbered, title, heading, groups } = found;
  const hasSign = isNumbered || workUnder(found) || isDoing(found) || NAMES_TASK.test(title) || heading.minutes;
  return !isAside(found) && (!!hasSign || groups.flat().some(seemsStep));
});

const isForLater = ({ title }: Headed): boolean => WORDS.upkeep().test(title);
const isWork = (found: Headed): boolean => !isForLater(found) && seemsStep(found);

/** "Update your packages" on the way is a step. After the install, and as a topic, it is for another day. */
function isUpkeep({ found, before, after }: SectionEvidence): boolean {
  if (found.isNumbered || !isForLater(found)) return false;
  // "Update the database settings" is work on the reader's own project.
  if (/^(updat|remov)\S* (the|your|our|an?|\S+ \S+) /.test(found.title)) return false;
  const isTopic = /^(how to )?\S+(ing|ion|es|al)\b|^\S+$/.test(found.title);
  const goesOn = after.some((other) => isWork(other) && (other.isNumbered || isDoing(other)));
  return before.some(isWork) && (isTopic || !goesOn);
}

const BY_FRONT_MATTER = {
  id: "front-matter",
  rank: "override",
  reason: '"steps" in its front matter says so',
} as const;
const LIKELY_STEP = ["step", "text", "fix", "reference"] as const;

export const SECTION_RULES: Rule<SectionEvidence, SectionKind>[] = [
  {
    ...BY_FRONT_MATTER,
    when: ({ found, asked, isInStep }) =>
      !isAside(found) && (asked === true ? !isInStep : found.heading.level === asked),
    leaves: ["step"],
  },
  { ...BY_FRONT_MATTER, when: ({ found, asked }) => typeof asked === "number" && !isAside(found), leaves: ["text"] },
  {
    id: "untitled",
    rank: "markup",
    reason: "it has no title",
    when: ({ found }) => found.title === "",
    leaves: ["text"],
  },
  {
    // Words may still say that its command is for a fault, or for another day.
    id: "own-command",
    rank: "structure",
    reason: "it holds a command",
    when: ({ found }) => found.work === "a command",
    leaves: ["step", "fix", "reference"],
  },
  {
    id: "outside-numbers",
    rank: "structure",
    reason: "its author numbered the steps, and not this",
    when: ({ found, before, after, isInStep }) =>
      !found.isNumbered &&
      !isInStep &&
      workUnder(found) !== "a command" &&
      !/^(install|download)/.test(found.title) &&
      [...before, ...after].filter(({ isNumbered }) => isNumbered).length > 1,
    leaves: ["text", "fix", "reference"],
  },
  {
    id: "numbered",
    rank: "structure",
    reason: "its title is numbered",
    when: ({ found }) => found.isNumbered,
    leaves: LIKELY_STEP,
  },
  {
    id: "holds-work",
    rank: "structure",
    reason: ({ found }) => `it holds ${workUnder(found)}`,
    // Under a step, an example of code is more often only that.
    when: ({ found, isInStep }) => workUnder(found) && !(isInStep && workUnder(found) === "code"),
    leaves: LIKELY_STEP,
  },
  {
    id: "timed",
    rank: "structure",
    reason: "it says how long it takes",
    when: ({ found }) => found.heading.minutes,
    leaves: LIKELY_STEP,
  },
  {
    id: "steps-under-it",
    rank: "structure",
    isDoubtful: true,
    reason: "its subsections are steps",
    when: ({ found }) => !workUnder(found) && found.groups.flat().some(seemsStep),
    leaves: LIKELY_STEP,
  },
  {
    id: "between-steps",
    rank: "structure",
    isDoubtful: true,
    reason: "it stands between steps",
    when: ({ before, after, isInStep }) => !isInStep && before.some(isWork) && after.some(isWork),
    leaves: LIKELY_STEP,
  },
  {
    id: "trouble",
    rank: "wording",
    reason: "it is for when something goes wrong",
    when: ({ found }) => WORDS.trouble().test(found.title),
    leaves: ["fix"],
  },
  {
    id: "lookup",
    rank: "wording",
    reason: "it is for looking things up, or for later",
    when: ({ found }) => WORDS.lookup().test(found.title),
    leaves: ["reference"],
  },
  {
    id: "opens-or-closes",
    rank: "wording",
    reason: "its title is one that opens or closes a page",
    when: ({ found }) => isAside(found),
    leaves: ["text"],
  },
  {
    id: "upkeep",
    rank: "wording",
    isDoubtful: true,
    reason: "it is about upgrading or removing",
    when: isUpkeep,
    leaves: ["reference"],
  },
  {
    id: "question",
    rank: "wording",
    reason: "its title is a question",
    when: ({ found }) => !found.isNumbered && workUnder(found) !== "a command" && /[?？]$/.test(wordsOf(found.heading)),
    leaves: ["text"],
  },
  {
    id: "verb",
    rank: "wording",
    reason: "its title starts with a verb of doing",
    when: ({ found }) => isDoing(found),
    leaves: ["step"],
  },
  {
    id: "task",
    rank: "wording",
    reason: "its title names a task",
    when: ({ found }) => NAMES_TASK.test(found.title),
    leaves: ["step"],
  },
];
