import type { PageFacts } from "../document/document.js";
import { wordsOf } from "../document/nodes.js";
import { withoutOwnNumber } from "../document/parts.js";
import type { Audience } from "../document/systems.js";
import type { Decision, Heading, OffWay, Ruling } from "../document/tree.js";
import { OFF_WAY_VALUES } from "../document/vocabulary.js";
import { WORDS } from "../knowledge/words.js";
import { readLabel } from "../machine/labels.js";
import type { Overrides } from "./hints.js";
import { BY_MARK, BY_SETTINGS, decide, namesMachines } from "./rules.js";
import { isAside, isDoing, SECTION_RULES, seemsStep, workUnder } from "./section-rules.js";
import type { HeadingSection } from "./sections.js";
import { allUnder } from "./sections.js";
import { audiencesAmong } from "./systems.js";
import { waysAmong } from "./ways.js";

/** Where a set of sibling sections stands. */
interface Around {
  isInStep: boolean;
  beside?: OffWay;
}

function text(id: string, reason: string, beside?: OffWay): Decision {
  return { kind: "text", ruling: { id, rank: "structure", reason }, beside };
}

const PAGE_TITLE = text("page-title", "it is the page's title");
const NO_STEPS = text("no-steps", "the page has no steps");
/** Its commands are those of the step above, where a section that is called `text` has none to run. */
const AS_PART: Ruling = { id: "part", rank: "markup", reason: "its author calls it a part of the section above" };

function isWorkForSystem(found: HeadingSection): boolean {
  return (found.work === "an instruction" || found.work === "an ordered list") && !!readLabel(wordsOf(found.heading));
}

/** Enough to judge by, and it keeps a page of thousands of headings quick. */
const NEARBY = 30;

/** Decides what each section of a page is, and notes that on its heading. */
export class Decider {
  constructor(
    private readonly overrides: Overrides,
    private readonly fromOriginal: ReadonlyMap<Heading, Decision>,
    /** What the page's front matter asks for. */
    private readonly asked: PageFacts["steps"],
  ) {}

  /** Gives whether the page has steps. */
  decidePage(page: HeadingSection, title: Heading | undefined): boolean {
    const all = allUnder(page);
    const signs = all.filter(
      (found) =>
        found.heading !== title &&
        (found.isNumbered || isDoing(found) || found.work === "a download" || isWorkForSystem(found)),
    );
    const readsAsGuide =
      [page, ...all].some(({ work, heading }) => work === "a command" || heading.minutes) || signs.length > 1;
    const hasSteps =
      this.asked === undefined
        ? readsAsGuide || !this.overrides.mayGuess
        : this.asked !== false && this.asked !== "list";
    this.decideAll(page, { isInStep: false }, hasSteps, title);
    return hasSteps || this.asked === "list";
  }

  private decideAll(parent: HeadingSection, around: Around, hasSteps: boolean, title?: Heading): void {
    for (const siblings of parent.groups) {
      const guesses = this.overrides.mayGuess
        ? this.guess(parent, siblings, around, hasSteps, title)
        : siblings.map(({ heading }) => (heading === title ? PAGE_TITLE : this.byLevel(heading, around, hasSteps)));
      for (const [at, found] of siblings.entries()) {
        const guessed = this.fromOriginal.get(found.heading) ?? (guesses[at] as Decision);
        const decision = this.given(found.heading, guessed) ?? guessed;
        found.heading.decision = decision;
        // A correction changes only the section that it names, so those under it are judged as they were without it.
        const isInStep = around.isInStep || guessed.kind === "step";
        this.decideAll(found, { isInStep, beside: decision.beside }, hasSteps);
      }
    }
  }

  private guess(
    parent: HeadingSection,
    siblings: HeadingSection[],
    around: Around,
    hasSteps: boolean,
    title?: Heading,
  ): Decision[] {
    const audiences = audiencesAmong(siblings);
    const ways = hasSteps && !around.beside ? waysAmong(siblings, parent) : new Map<HeadingSection, Ruling>();
    const guesses = siblings.map((found, at): Decision => {
      if (found.heading === title) return PAGE_TITLE;
      const own = hasSteps ? this.byRules(parent, siblings, at, around) : NO_STEPS;
      const way = isAside(found) || own.beside === "fallback" ? undefined : ways.get(found);
      const decision: Decision = way ? { kind: "option", ruling: way } : own;
      const isOptional = WORDS.optional().test(found.title) || (way !== undefined && ways.size === 1);
      return forMachines({ ...decision, isOptional: isOptional || undefined }, found, audiences[at], around);
    });
    if (typeof this.asked !== "number") groupLoneStep(siblings, guesses, around);
    if (parent.heading.decision?.kind === "step" && siblings === parent.groups[0])
      mergeLoneSubStep(parent, guesses, this.asked);
    return guesses;
  }

  /** With guessing off, `##` and `###` are steps, unless `steps` in the front matter names a level. */
  private byLevel({ level, writtenLevel = level }: Heading, { beside }: Around, hasSteps: boolean): Decision {
    if (beside) return text("in-aside", "the section around it is no step", beside);
    const levels = typeof this.asked === "number" ? [this.asked] : [2, 3];
    const ruling: Ruling = { id: "level", rank: "markup", reason: `its heading is of level ${writtenLevel}` };
    return hasSteps ? { kind: levels.includes(writtenLevel) ? "step" : "text", ruling, isGiven: true } : NO_STEPS;
  }

  private byRules(parent: HeadingSection, siblings: readonly HeadingSection[], at: number, around: Around): Decision {
    if (around.beside) return text("in-aside", "the section around it is no step", around.beside);
    const [before, after] = [siblings.slice(Math.max(0, at - NEARBY), at), siblings.slice(at + 1, at + NEARBY)];
    const made = decide(SECTION_RULES, {
      found: siblings[at] as HeadingSection,
      parent,
      before,
      after,
      isInStep: around.isInStep,
      asked: this.asked,
    });
    if (!made) return text("no-work", "it holds no work");
    const { kind, ruling } = made;
    return kind === "step" || kind === "text" ? { kind, ruling } : { kind: "text", beside: kind, ruling };
  }

  private given(heading: Heading, guessed: Decision): Decision | undefined {
    const words = this.overrides.ofHeading(heading)?.split(" ");
    if (!words) return undefined;
    const audience = this.overrides.audienceOf(heading);
    const systems = audience === undefined ? guessed.systems : (audience ?? undefined);
    const beside = OFF_WAY_VALUES.find((value) => words.includes(value));
    const own = words.map((word) => GIVEN_KINDS[word]).find(Boolean) ?? (beside && "text");
    const untitled = guessed.kind === "part" || (guessed.kind === "option" && !systems) ? "text" : guessed.kind;
    const kind = own ?? untitled;
    const isOptional = own ? words.includes("optional") : guessed.isOptional;
    return {
      kind: kind === "text" && systems && !beside ? "part" : kind,
      ruling: words.includes("part") ? AS_PART : this.overrides.inSettings(heading) ? BY_SETTINGS : BY_MARK,
      systems,
      beside,
      isOptional,
      isGiven: true,
    };
  }
}

const GIVEN_KINDS: Record<string, Decision["kind"]> = {
  text: "text",
  part: "text",
  step: "step",
  optional: "step",
  option: "option",
  alternative: "option",
};

/** "Installing Git" as the only step under "Install Git" would be a second tick for the same work. */
function mergeLoneSubStep(parent: HeadingSection, guesses: Decision[], asked: PageFacts["steps"]): void {
  const [only, other] = guesses.filter(({ kind }) => kind === "step" || kind === "option");
  const hasOthers = other || parent.groups.slice(1).flat().some(seemsStep);
  if (only?.kind !== "step" || hasOthers || only.systems || only.isOptional || typeof asked === "number") return;
  guesses[guesses.indexOf(only)] = text("lone-sub-step", "it is the only step in its step");
}

/** A section for some machines stays a step only if it has a task of its own, as in "Shell set-up (OS X only)". */
function forMachines(
  decision: Decision,
  found: HeadingSection,
  systems: Audience | undefined,
  { isInStep }: Around,
): Decision {
  if (!systems) return decision;
  const named = namesMachines("title", systems);
  const hasTask =
    readLabel(withoutOwnNumber(wordsOf(found.heading)))?.subject !== "" ||
    (!isInStep && workUnder(found) === "a command");
  const kind = decision.kind === "option" || (decision.kind === "step" && hasTask) ? decision.kind : "part";
  const both = { ...decision.ruling, reason: `${decision.ruling.reason}, and ${named.reason}` };
  return { ...decision, kind, systems, ruling: kind === "part" ? named : both };
}

/** One tick for the whole of a page says nothing, so the only section with work in it gives way to its subsections. */
function groupLoneStep(siblings: readonly HeadingSection[], guesses: Decision[], { isInStep }: Around): void {
  const hasWork = (found: HeadingSection): boolean =>
    (workUnder(found) ?? "an instruction") !== "an instruction" || found.groups.flat().some(seemsStep);
  const [only, other] = siblings.filter((found, at) => guesses[at]?.kind === "step" && hasWork(found));
  if (isInStep || !only || other || guesses[siblings.indexOf(only)]?.systems) return;
  const ways = waysAmong(only.groups[0], only);
  const isStep = (found: HeadingSection): boolean =>
    !ways.has(found) && seemsStep(found) && !readLabel(wordsOf(found.heading));
  if (only.groups.flat().filter(isStep).length > (only.work === "a command" ? 1 : 0))
    guesses[siblings.indexOf(only)] = text("lone-group", "it only groups the steps in it");
}
