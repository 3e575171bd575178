import type { PageFacts } from "../document/document.js";
import { wordsOf } from "../document/nodes.js";
import { withoutOwnNumber } from "../document/parts.js";
import type { Audience } from "../document/systems.js";
import type { Decision, Heading } from "../document/tree.js";
import { BY_SETTINGS } from "../document/tree.js";
import { audiencesOf, readLabel } from "../machine/labels.js";
import { audienceName } from "../machine/names.js";
import { onceEach } from "../once.js";
import type { Overrides } from "./hints.js";
import type { Headed } from "./sections.js";
import { allUnder, WORK } from "./sections.js";
import { waysAmong } from "./ways.js";
import { WORDS } from "./words.js";

/** Where a set of sibling sections stands. */
interface Around {
  isInStep: boolean;
  /** Set inside a section that nobody works through. */
  isInAside?: boolean;
}

const text = (reason: string): Decision => ({ kind: "text", reason });
const step = (reason: string): Decision => ({ kind: "step", reason });

const ASIDE = "its title is one that opens or closes a page";
const LOOKUP = "it is for looking things up, or for later";
const UPKEEP = "it is about upgrading or removing";
const IN_ASIDE = "the section around it is no step";

/** Whether nobody works through this section, or any in it. */
export function isAside(decision: Decision | undefined): boolean {
  return [LOOKUP, UPKEEP, IN_ASIDE].some((reason) => decision?.reason.endsWith(reason));
}

const workUnder = onceEach((found: Headed): string | undefined => {
  const inner = found.groups.flat().filter(({ title }) => !WORDS.aside().test(title));
  const all = [found.work, ...inner.map(workUnder)];
  return WORK.find((work) => all.includes(work));
});

/** A verb that is not in our table still shows by what follows it: "Finetune the routes". */
const VERB_AND_OBJECT =
  /^(?!(?:about|after|as|at|before|behind|beyond|for|from|how|if|in|inside|is|of|on|to|under|what|when|where|why|with|without|meet|know|(?:explor|understand|learn|introduc|us)\w*) )[a-z]+ (?:the|your|our|an?) /;

/** "Git setup", "Editor installation (optional)" */
const NAMES_TASK = /\S (set-?up|installation|configuration)( [([].*)?$/;

function isDoing({ title }: Headed): boolean {
  const bare = title
    .replace(/^[(（[].*?[)）\]]:? ?/, "")
    .replace(WORDS.optional(), "")
    .replace(/^[\s:–—-]+/, "");
  return (WORDS.doing().test(bare) || VERB_AND_OBJECT.test(bare)) && !/^get(ting)? (started|to know)/.test(bare);
}

/** What says that a section is a step, wherever it stands. */
function evidenceOf(found: Headed): string | undefined {
  const work = workUnder(found);
  if (found.isNumbered) return "its title is numbered";
  if (work) return `it holds ${work}`;
  if (isDoing(found)) return "its title starts with a verb of doing";
  if (NAMES_TASK.test(found.title)) return "its title names a task";
  if (found.heading.minutes) return "it says how long it takes";
  return found.groups.flat().some((inner) => !WORDS.aside().test(inner.title) && evidenceOf(inner))
    ? "its subsections are steps"
    : undefined;
}

/** "Update your packages" on the way is a step. After the install, and as a topic, it is for another day. */
function isUpkeep(found: Headed, before: readonly Headed[], after: readonly Headed[]): boolean {
  if (found.isNumbered || !WORDS.upkeep().test(found.title)) return false;
  // "Update the database settings" is work on the reader's own project.
  if (/^(updat\S*|remove) (the|your|our|an?|\S+ \S+) /.test(found.title)) return false;
  const isWork = (other: Headed): boolean => !WORDS.upkeep().test(other.title) && !WORDS.aside().test(other.title);
  const isTopic = /^(how to )?\S+(ing|ion|es|al)\b|^\S+$/.test(found.title);
  const goesOn = after.some((other) => isWork(other) && (other.isNumbered || isDoing(other)));
  return before.some((other) => isWork(other) && evidenceOf(other)) && (isTopic || !goesOn);
}

/** The rules for one section, the first that applies. */
function guess(found: Headed, siblings: readonly Headed[], at: number, { isInStep, isInAside }: Around): Decision {
  const [before, after] = [siblings.slice(Math.max(0, at - NEARBY), at), siblings.slice(at + 1, at + NEARBY)];
  const hasCommand = workUnder(found) === "a command";
  if (isInAside) return text(IN_ASIDE);
  if (WORDS.aside().test(found.title)) return text(WORDS.lookup().test(found.title) ? LOOKUP : ASIDE);
  if (found.title === "") return text("it has no title");
  if (isUpkeep(found, before, after)) return text(UPKEEP);
  if (/[?？]$/.test(wordsOf(found.heading)) && !found.isNumbered && !hasCommand) return text("its title is a question");
  const isOutsideNumbers = !found.isNumbered && [...before, ...after].filter(({ isNumbered }) => isNumbered).length > 1;
  if (isOutsideNumbers && !hasCommand && !isInStep && !/^(install|download)/.test(found.title))
    return text("its author numbered the steps, and not this");
  const evidence = evidenceOf(found);
  // Under a step, an example of code is more often only that.
  if (evidence && !(isInStep && evidence === "it holds code" && !isDoing(found))) return step(evidence);
  const isStep = (other: Headed): boolean =>
    !WORDS.aside().test(other.title) && !WORDS.upkeep().test(other.title) && !!evidenceOf(other);
  if (!isInStep && before.some(isStep) && after.some(isStep)) return step("it stands between steps");
  return text(isInStep ? "it holds no work" : "it opens or closes the page with no work in it");
}

function isWorkForSystem(found: Headed): boolean {
  return (found.work === "an instruction" || found.work === "an ordered list") && !!readLabel(wordsOf(found.heading));
}

/** Enough to judge by, and it keeps a page of thousands of headings quick. */
const NEARBY = 30;

/** Whom each sibling is for. A bare name with no other beside it may be a topic, as in a lesson about Linux. */
function audiencesAmong(siblings: readonly Headed[]): (Audience | undefined)[] {
  const labels = siblings.map(({ heading }) => readLabel(withoutOwnNumber(wordsOf(heading))));
  const audiences = audiencesOf(labels);
  const hasOthers = audiences.filter(Boolean).length > 1;
  return audiences.map((audience, at) => (hasOthers || labels[at]?.isMarked ? audience : undefined));
}

/** Decides what each section of a page is, and notes that on its heading. */
export class Decider {
  constructor(
    private readonly overrides: Overrides,
    private readonly fromOriginal: ReadonlyMap<Heading, Decision>,
    /** What the page's front matter asks for. */
    private readonly asked: PageFacts["steps"],
  ) {}

  decidePage(page: Headed, title: Heading | undefined): void {
    const all = allUnder(page);
    const signs = all.filter(
      (found) =>
        found.heading !== title &&
        (found.isNumbered || isDoing(found) || found.work === "a download" || isWorkForSystem(found)),
    );
    const readsAsGuide =
      [page, ...all].some(({ work, heading }) => work === "a command" || heading.minutes) || signs.length > 1;
    const hasSteps = this.asked === undefined ? readsAsGuide : this.asked !== false && this.asked !== "list";
    this.decideAll(page, { isInStep: false }, hasSteps, title);
  }

  private decideAll(parent: Headed, around: Around, hasSteps: boolean, title?: Heading): void {
    for (const siblings of parent.groups) {
      const audiences = audiencesAmong(siblings);
      const ways = hasSteps && !around.isInAside ? waysAmong(siblings, parent) : new Map<Headed, string>();
      const guesses = siblings.map((found, at): Decision => {
        if (found.heading === title) return text("it is the page's title");
        const own = hasSteps ? this.byRules(found, siblings, at, around) : text("the page has no steps");
        const way = WORDS.aside().test(found.title) ? undefined : ways.get(found);
        const decision: Decision = way ? { kind: "option", reason: way } : own;
        const isOptional = WORDS.optional().test(found.title) || (way !== undefined && ways.size === 1);
        return forMachines({ ...decision, isOptional: isOptional || undefined }, found, audiences[at], around);
      });
      if (typeof this.asked !== "number") groupLoneStep(siblings, guesses, around);
      for (const [at, found] of siblings.entries()) {
        const guessed = guesses[at] as Decision;
        const decision = this.given(found.heading, guessed) ?? this.fromOriginal.get(found.heading) ?? guessed;
        found.heading.decision = decision;
        const isInAside = isAside(decision);
        this.decideAll(found, { isInStep: around.isInStep || decision.kind === "step", isInAside }, hasSteps);
      }
    }
  }

  private byRules(found: Headed, siblings: readonly Headed[], at: number, around: Around): Decision {
    const guessed = guess(found, siblings, at, around);
    if (this.asked === undefined || WORDS.aside().test(found.title)) return guessed;
    const isAsked = this.asked === true ? !around.isInStep : found.heading.level === this.asked;
    if (this.asked === true && (!isAsked || guessed.kind === "step")) return guessed;
    return { kind: isAsked ? "step" : "text", reason: '"steps" in its front matter says so' };
  }

  private given(heading: Heading, guessed: Decision): Decision | undefined {
    const value = this.overrides.ofHeading(heading);
    if (value === undefined) return undefined;
    const base = { ...guessed, reason: BY_SETTINGS, isGiven: true };
    const systems = this.overrides.audienceOf(heading);
    if (systems) return { ...base, systems, kind: guessed.kind === "text" ? "part" : guessed.kind };
    if (value === "text") return { ...text(BY_SETTINGS), isGiven: true };
    return { ...base, kind: value === "option" ? "option" : "step", isOptional: value === "optional" };
  }
}

/** A section for some machines stays a step only if it has a task of its own, as in "Shell set-up (OS X only)". */
function forMachines(decision: Decision, found: Headed, systems: Audience | undefined, { isInStep }: Around): Decision {
  if (!systems) return decision;
  const reason = `its title names ${audienceName(systems)}`;
  const hasTask =
    readLabel(withoutOwnNumber(wordsOf(found.heading)))?.subject !== "" ||
    (!isInStep && workUnder(found) === "a command");
  const kind = decision.kind === "option" || (decision.kind === "step" && hasTask) ? decision.kind : "part";
  return { ...decision, kind, systems, reason: kind === "part" ? reason : `${decision.reason}, and ${reason}` };
}

/** One tick for the whole of a page says nothing, so the only section with work in it gives way to its subsections. */
function groupLoneStep(siblings: readonly Headed[], guesses: Decision[], { isInStep }: Around): void {
  const hasWork = (found: Headed): boolean =>
    (workUnder(found) ?? "an instruction") !== "an instruction" || found.groups.flat().some(evidenceOf);
  const [only, other] = siblings.filter((found, at) => guesses[at]?.kind === "step" && hasWork(found));
  if (isInStep || !only || other || guesses[siblings.indexOf(only)]?.systems) return;
  const ways = waysAmong(only.groups[0], only);
  const isStep = (found: Headed): boolean =>
    !ways.has(found) && !WORDS.aside().test(found.title) && !!evidenceOf(found) && !readLabel(wordsOf(found.heading));
  if (only.groups.flat().filter(isStep).length > (only.work === "a command" ? 1 : 0))
    guesses[siblings.indexOf(only)] = text("it only groups the steps in it");
}
