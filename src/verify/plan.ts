import { checkOverriddenPages, checkOverrides } from "../authoring/check/outline.js";
import { type Diagnostic, isError } from "../document/diagnostics.js";
import { isOption, wordsOf } from "../document/nodes.js";
import { startOf } from "../document/source.js";
import { didYouMean } from "../document/suggest.js";
import type { Heading, Section, Signpost, Step } from "../document/tree.js";
import { nextPages } from "../features/way/leads.js";
import { type MachineName, mayBeFor } from "../machine/machine.js";
import { machineTitle } from "../machine/names.js";
import { WHOLE_PAGE } from "../outline/hints.js";
import type { Instruction } from "../outline/instructions.js";
import { instructionsIn } from "../outline/instructions.js";
import type { Scope } from "../outline/scope.js";
import { linkedPage } from "../project/addresses/links.js";
import type { Page } from "../project/model.js";
import { systemsOf } from "../project/page-machines.js";
import { documentOf } from "../project/page-reading.js";
import { titleOf } from "../project/pages.js";
import { UsageError } from "../usage-error.js";
import { named, optionsFor, optionsTaken } from "./options.js";
import type { Task } from "./task.js";
import { type Reach, TaskList, titleIn, type Unrun } from "./task-list.js";

export interface Choices extends Reach {
  system: MachineName;
  /** The names of the options to take. */
  chosen: string[];
  /** The step or page to start at. */
  from?: string;
  followsLinks: boolean;
  /** The contents are followed only inside this folder. */
  folder?: string;
}

export interface Plan {
  tasks: Task[];
  unrun: Unrun[];
  errors: Diagnostic[];
  unusedChoices: string[];
  reachesEnd: boolean;
  /** How many more commands there are to run, and outputs to compare, with `takesAll`. */
  leftOut: { commands: number; outputs: number };
}

/** The page in hand, and those that are to follow it. */
interface Trail {
  page: Page;
  following: Page[];
}

/** A key of site.yml that names nothing was probably meant to keep something from running. */
function asError(warning: Diagnostic): Diagnostic {
  return { ...warning, severity: "error" };
}

/** What `--from` may call a part. */
function namesOf(part: Step | Section | Heading, page: Page): (string | undefined)[] {
  if (part.type === "heading") return [wordsOf(part), part.attributes.id];
  const title = titleIn(part, page);
  return part.type === "step"
    ? [part.name, title, part.anchor, part.alias, part.numbers.join(".")]
    : [title, part.anchor];
}

/** Reads through a guide as one reader would, and lists what that reader must do. */
class Planner {
  readonly list: TaskList;
  readonly errors: Diagnostic[] = [];
  readonly usedChoices = new Set<string>();
  /** Each page, step and heading on the way, with the number of tasks before it. */
  private readonly places: { names: string[]; tasksBefore: number }[] = [];
  private readonly visited = new Set<Page>();
  /** The pages that site.yml calls text. */
  private readonly texts = new Set<Page>();
  private readonly taken = new Set<Step>();
  isStopped = false;

  constructor(private readonly choices: Choices) {
    this.list = new TaskList(choices);
  }

  follow(first: Page): void {
    const queue = [first];
    for (const page of queue) {
      if (this.isStopped || this.visited.has(page)) continue;
      this.visited.add(page);
      const { children, facts, diagnostics } = documentOf(page);
      const trail = { page, following: queue };
      this.errors.push(...diagnostics.filter(isError), ...checkOverrides(page).map(asError));
      this.pass(titleOf(page), page.name, page.file);
      if (facts.steps === false && facts.overridden?.includes(WHOLE_PAGE)) {
        this.texts.add(page);
        this.list.unrun.push({ position: startOf(page.file), text: titleOf(page), reason: "its author calls it text" });
      }
      const isForHere = mayBeFor(this.choices.takesAll ? systemsOf(page) : facts.systems, this.choices.machine);
      const reason = `this page is not for ${machineTitle(this.choices.system)}`;
      if (!isForHere)
        this.list.add(page, { position: startOf(page.file) }, titleOf(page), { status: "skipped", reason });
      for (const one of instructionsIn(children)) {
        const leadsOn = one.kind === "go" && one.signpost.role === "next" && one.scope.parts.length === 0;
        if (!this.isStopped && (isForHere || leadsOn) && this.isReaders(one.scope)) this.take(one, trail);
      }
      const next = this.choices.takesAll && this.choices.followsLinks && queue.at(-1) === page && this.nextOnWay(page);
      if (next) queue.push(next);
    }
  }

  /** The tasks from the place that `from` names on. */
  tasksFrom(): Task[] {
    const { from } = this.choices;
    if (from === undefined) return this.list.tasks;
    const [place] = named(this.places, from, ({ names }) => names);
    if (place) return this.list.tasks.slice(place.tasksBefore);
    const titles = this.places.flatMap(({ names }) => names.slice(0, 1));
    const hint = didYouMean(from, titles, 'Check --os and --choose. "steplist outline" lists the steps.');
    throw new UsageError(`No step or page on the way is named "${from}". ${hint}`);
  }

  private pass(...names: (string | undefined)[]): void {
    this.places.push({ names: names.flatMap((name) => name || []), tasksBefore: this.list.tasks.length });
  }

  /** A prose guide has no `next_step`. Where the reader must choose a page, the first is taken, unless one is named. */
  private nextOnWay(page: Page): Page | undefined {
    const { machine, folder } = this.choices;
    const passed = new Set([page]);
    for (const last of page.format.isExplicit ? [] : passed) {
      const open = nextPages(last, { machine });
      const picked = open.length > 1 ? this.chosenAmong(open, (one) => [titleOf(one), one.name]) : [];
      const [next] = [...picked, ...open];
      if (next?.file.startsWith(folder ? `${folder}/` : "") && !this.visited.has(next)) return next;
      if (next) passed.add(next);
    }
    return undefined;
  }

  /** A reader follows the fix for a known error only after that error. */
  private isReaders({ audiences, picks, condition }: Scope): boolean {
    const { machine, takesAll } = this.choices;
    return (
      (condition !== "known" || takesAll) &&
      audiences.every((one) => mayBeFor(one, machine)) &&
      picks.every(({ own }) => this.taken.has(own))
    );
  }

  private take(one: Instruction, trail: Trail): void {
    const { page } = trail;
    if (one.scope.condition === "known" && one.kind !== "run") return;
    if (one.kind === "go") this.go(one, one.signpost, trail);
    else if (this.texts.has(page)) return;
    else if (one.kind === "choose") for (const option of this.decide(page, one, one.options)) this.taken.add(option);
    else if (one.kind === "place") this.pass(...namesOf(one.part, page));
    else this.list.take(page, one);
  }

  private go(at: Instruction, { role, target, systems }: Signpost, { page: from, following }: Trail): void {
    if (!this.choices.followsLinks || role === "unlisted") return;
    const page = linkedPage(from, target);
    const text = `(go on to ${target.value})`;
    const reason = "a link outside an option is not followed; verify that page by itself";
    // Inside an option that was taken, or a step for this system, a link is the way on.
    const isOnBranch =
      systems || at.scope.parts.some((part) => isOption(part) || (part.type === "step" && part.systems));
    if (!page) this.list.add(from, at, text, { status: "blocked", reason: "there is no such page" });
    else if (role === "next") following.push(page);
    else if (isOnBranch) this.follow(page);
    else this.list.add(from, at, text, { status: "skipped", reason });
  }

  /** Those that `--choose` names. */
  private chosenAmong<T>(open: readonly T[], namesOf: (one: T) => string[]): T[] {
    return this.choices.chosen.flatMap((name) => {
      const matching = named(open, name, namesOf);
      if (matching.length === 1) this.usedChoices.add(name);
      return matching.length === 1 ? matching : [];
    });
  }

  private decide(page: Page, at: Instruction, options: Step[]): Step[] {
    const open = optionsFor(options, this.choices.machine);
    const taken = optionsTaken(
      open,
      this.chosenAmong(open, ({ name }) => [name]),
    );
    if (taken) return taken;
    const names = open.map(({ name }) => `--choose ${JSON.stringify(name)}`).join(" or ");
    const reason = `this choice cannot be decided; add ${names}`;
    this.list.add(page, { ...at, position: (open[0] as Step).position }, "(choose an option)", {
      status: "blocked",
      reason,
    });
    this.isStopped = true;
    return [];
  }
}

function plannerAfter(first: Page, choices: Choices): Planner {
  const planner = new Planner(choices);
  planner.follow(first);
  return planner;
}

export function planVerification(first: Page, choices: Choices): Plan {
  const planner = plannerAfter(first, choices);
  const misnamed = checkOverriddenPages(first.guide).map(asError);
  const errors = [...first.guide.settings.diagnostics.filter(isError), ...misnamed, ...planner.errors];
  const tasks = errors.length > 0 ? [] : planner.tasksFrom();
  const all =
    choices.takesAll || errors.length > 0 ? tasks : plannerAfter(first, { ...choices, takesAll: true }).tasksFrom();
  const more = (count: (some: Task[]) => number): number => Math.max(0, count(all) - count(tasks));
  return {
    tasks,
    unrun: planner.list.unrun,
    errors,
    reachesEnd: !planner.isStopped,
    leftOut: {
      commands: more(
        (some) => new Set(some.flatMap(({ commands, position, mends }) => (commands && !mends ? [position] : []))).size,
      ),
      outputs: more((some) => some.flatMap(({ results }) => results).length),
    },
    unusedChoices: choices.chosen.filter((name) => !planner.usedChoices.has(name)),
  };
}
