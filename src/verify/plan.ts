import { UsageError } from "../authoring/usage-error.js";
import { type Diagnostic, isError } from "../document/diagnostics.js";
import { type Fix, fixesIn, isFix } from "../document/fixes.js";
import { isBlock, isElement, isExercise, isOption, wordsOf } from "../document/nodes.js";
import { type Position, startOf } from "../document/source.js";
import { didYouMean } from "../document/suggest.js";
import type { Code, Command, Node, Signpost, Step } from "../document/tree.js";
import { type Machine, type MachineName, mayBeFor } from "../machine/machine.js";
import { machineTitle } from "../machine/names.js";
import { blockKey } from "../outline/hints.js";
import { linkedPage } from "../project/addresses/links.js";
import { mainPagesOf } from "../project/contents/index.js";
import type { Page } from "../project/model.js";
import { documentOf } from "../project/page-reading.js";
import { guideFixes, systemsOf, titleOf } from "../project/pages.js";
import { isExample, sectionTitle, stepTitle } from "../writers/labels.js";
import type { Venue } from "./commands.js";
import { named, optionsFor, optionsTaken } from "./options.js";
import { piecesOf } from "./pieces.js";
import { Prose, warnsOff } from "./prose.js";
import type { Held, Task } from "./task.js";

export interface Choices extends Venue {
  system: MachineName;
  machine: Machine;
  /** The names of the options to take. */
  chosen: string[];
  /** The step or page to start at. */
  from?: string;
  followsLinks: boolean;
  /** The contents are followed only inside this folder. */
  folder?: string;
  /** Whether to take the commands, examples and pages of prose too, which their authors did not mark for `verify`. */
  takesAll: boolean;
}

export interface Plan {
  tasks: Task[];
  errors: Diagnostic[];
  unusedChoices: string[];
  /** How many more commands there are to run, and outputs to compare, with `takesAll`. */
  leftOut: { commands: number; outputs: number };
}

interface Trail {
  page: Page;
  titles: string[];
  fixes: Fix[];
  /** Inside an option that was taken, or a step for this system: there, a `link` is the way on. */
  isOnBranch: boolean;
  isInExercise?: boolean;
  nextPages: Page[];
}

const IN_EXERCISE: Held = { status: "skipped", reason: "it is in an exercise" };
const WARNED_OFF: Held = { status: "skipped", reason: "the text warns against it" };

/** Reads through a guide as one reader would, and lists what that reader must do. */
class Planner {
  readonly tasks: Task[] = [];
  readonly errors: Diagnostic[] = [];
  readonly usedChoices = new Set<string>();
  /** Each page, step and heading on the way, with the number of tasks before it. */
  private readonly places: { names: string[]; tasksBefore: number }[] = [];
  private readonly visited = new Set<Page>();
  /** The command that a result would belong to. */
  private last: (Task & { isForSomeSystems?: boolean }) | undefined;
  private isStopped = false;
  private readonly prose = new Prose();

  constructor(private readonly choices: Choices) {}

  follow(first: Page): void {
    const queue = [first];
    for (const page of queue) {
      if (this.isStopped || this.visited.has(page)) continue;
      this.visited.add(page);
      const { children, facts, diagnostics } = documentOf(page);
      const trail = {
        page,
        titles: [],
        fixes: [...fixesIn(children), ...guideFixes(page.guide)],
        isOnBranch: false,
        nextPages: queue,
      };
      this.errors.push(...diagnostics.filter(isError));
      this.last = undefined;
      this.pass(titleOf(page), page.name, page.file);
      if (mayBeFor(this.choices.takesAll ? systemsOf(page) : facts.systems, this.choices.machine))
        this.read(children, trail);
      else {
        const reason = `this page is not for ${machineTitle(this.choices.system)}`;
        this.add(trail, startOf(page.file), titleOf(page), { status: "skipped", reason });
        this.read(
          children.filter((node) => node.type === "signpost" && node.role === "next"),
          trail,
        );
      }
      this.prose.endParagraph();
      const next =
        this.choices.takesAll && this.choices.followsLinks && queue.at(-1) === page && this.nextInContents(page);
      if (next) queue.push(next);
    }
  }

  /** The tasks from the place that `from` names on. */
  tasksFrom(): Task[] {
    const { from } = this.choices;
    if (from === undefined) return this.tasks;
    const [place] = named(this.places, from, ({ names }) => names);
    if (place) return this.tasks.slice(place.tasksBefore);
    const titles = this.places.flatMap(({ names }) => names.slice(0, 1));
    const hint = didYouMean(from, titles, 'Check --os and --choose. "steplist outline" lists the steps.');
    throw new UsageError(`No step or page on the way is named "${from}". ${hint}`);
  }

  private pass(...names: (string | undefined)[]): void {
    this.places.push({ names: names.flatMap((name) => name || []), tasksBefore: this.tasks.length });
  }

  /** A prose guide has no `next_step`. Where the reader must choose a page, the first for their system is taken. */
  private nextInContents(page: Page): Page | undefined {
    if (page.format.isExplicit) return undefined;
    const order = mainPagesOf(page.guide);
    const later = order.includes(page) ? order.slice(order.indexOf(page) + 1) : [];
    const inside = this.choices.folder ? `${this.choices.folder}/` : "";
    return later.find(
      (one) => one.file.startsWith(inside) && !this.visited.has(one) && mayBeFor(systemsOf(one), this.choices.machine),
    );
  }

  private read(nodes: readonly Node[], trail: Trail): void {
    const options = nodes.filter(isOption);
    let taken: Step[] = [];
    for (const [index, node] of nodes.entries()) {
      if (node === options[0] && !this.isStopped) taken = this.decide(options, trail);
      if (this.isStopped) return;
      if (isOption(node) && !taken.includes(node)) continue;
      if (!("systems" in node) || mayBeFor(node.systems, this.choices.machine))
        this.readNode(node, trail, nodes[index + 1]);
      // One result may follow the same command in each system's spelling. Otherwise it belongs to the one passed over.
      else if (node.type === "command" && !(this.last?.isForSomeSystems && this.last.results.length === 0))
        this.last = undefined;
    }
  }

  private readNode(node: Node, trail: Trail, next: Node | undefined): void {
    const { guide } = trail.page;
    // A reader follows a fix only after its error. A transcript's output goes with its commands.
    if (isFix(node) || (node.type === "result" && node.isInTranscript)) return;
    if (isBlock(node)) this.prose.endParagraph();
    const isLeftOut =
      !this.choices.takesAll &&
      (node.type === "command" ? node.isImplied : node.type === "result" && node.expected.some(isExample));
    if (isLeftOut) this.last = node.type === "command" ? undefined : this.last;
    else if (node.type === "text") this.prose.add(node.value);
    else if (isElement(node, "code")) this.prose.add(`\`${wordsOf(node)}\``);
    else if (node.type === "command") this.command(node, trail, next?.type === "result" && !!next.isInTranscript);
    else if (node.type === "code" && node.typeInto !== undefined) this.typeInto(node, trail);
    else if (node.type === "code") this.prose.showFiles(trail.isInExercise ? "" : (node.caption ?? ""));
    else if (node.type === "result") this.last?.results.push(node);
    else if (node.type === "signpost") this.signpost(node, trail);
    else if (node.type === "heading") this.pass(wordsOf(node), node.attributes.id);
    else if (node.type === "callout" && node.kind === "error" && this.last) this.last.mayFail = true;
    else if (node.type === "step") {
      const title = stepTitle(node, guide);
      this.pass(node.name, title, node.anchor, node.alias, node.numbers.join("."));
      this.last = undefined;
      this.read(node.children, {
        ...trail,
        titles: [...trail.titles, title],
        fixes: [...fixesIn(node.children), ...trail.fixes],
        isOnBranch: trail.isOnBranch || isOption(node) || !!node.systems,
      });
    } else if (node.type === "section") {
      const title = sectionTitle(node, guide.strings);
      this.pass(title, node.anchor);
      this.read(node.children, { ...trail, titles: [...trail.titles, title] });
    } else if ("children" in node)
      this.read(node.children, isExercise(node) ? { ...trail, isInExercise: true } : trail);
  }

  private command(block: Command, trail: Trail, showsOutput: boolean): void {
    const { fields } = trail.page.guide;
    const pieces = piecesOf(block, {
      ...this.choices,
      fields,
      comparesTranscript: this.choices.takesAll && showsOutput,
    });
    const said = this.prose.take();
    // A StepFile's command, or one with options, is one that its author wants run.
    const isProse = !trail.page.format.isExplicit && !block.run;
    const aside = trail.isInExercise ? IN_EXERCISE : warnsOff(said) ? WARNED_OFF : undefined;
    for (const piece of pieces) {
      const held = (isProse && aside) || piece.held;
      const task = this.add(trail, block.position, piece.commands.join("\n") || "(nothing)", held);
      const run = piece === pieces.at(-1) ? block.run : { ...block.run, until: undefined };
      this.last = Object.assign(task, {
        commands: piece.commands,
        results: piece.results,
        run,
        said: isProse ? said : undefined,
        key: blockKey(block.text),
        isForSomeSystems: !!block.systems,
      });
    }
  }

  private typeInto({ typeInto = "", text, write, position }: Code, trail: Trail): void {
    const held: Held = { status: "skipped", reason: "a person must edit this file", isLeftToReader: true };
    const note = `(${write === "append" ? "add to" : "write"} ${typeInto})`;
    this.last = write
      ? Object.assign(this.add(trail, position, note), { file: { typeInto, text, write } })
      : this.add(trail, position, `(edit ${typeInto})`, trail.isInExercise ? IN_EXERCISE : held);
  }

  private signpost({ role, target, systems, position }: Signpost, trail: Trail): void {
    if (!this.choices.followsLinks || role === "unlisted") return;
    const page = linkedPage(trail.page, target);
    const text = `(go on to ${target.value})`;
    const reason = "a link outside an option is not followed; verify that page by itself";
    if (!page) this.add(trail, position, text, { status: "blocked", reason: "there is no such page" });
    else if (role === "next") trail.nextPages.push(page);
    else if (trail.isOnBranch || systems) this.follow(page);
    else this.add(trail, position, text, { status: "skipped", reason });
  }

  private decide(options: Step[], trail: Trail): Step[] {
    const open = optionsFor(options, this.choices.machine);
    const chosen = this.choices.chosen.flatMap((name) => {
      const matching = named(open, name, (option) => [option.name]);
      if (matching.length === 1) this.usedChoices.add(name);
      return matching.length === 1 ? matching : [];
    });
    const taken = optionsTaken(open, chosen);
    if (taken) return taken;
    const names = open.map(({ name }) => `--choose ${JSON.stringify(name)}`).join(" or ");
    const reason = `this choice cannot be decided; add ${names}`;
    this.add(trail, (open[0] as Step).position, "(choose an option)", { status: "blocked", reason });
    this.isStopped = true;
    return [];
  }

  private add({ page, titles, fixes }: Trail, position: Position, text: string, held?: Held): Task {
    const isInNewTerminal = !held && this.prose.takeNewTerminal();
    const task = { page, step: titles.join(" › "), position, text, fixes, held, isInNewTerminal, results: [] };
    this.tasks.push(task);
    return task;
  }
}

function plannerAfter(first: Page, choices: Choices): Planner {
  const planner = new Planner(choices);
  planner.follow(first);
  return planner;
}

export function planVerification(first: Page, choices: Choices): Plan {
  const planner = plannerAfter(first, choices);
  const errors = [...first.guide.settings.diagnostics.filter(isError), ...planner.errors];
  const tasks = errors.length > 0 ? [] : planner.tasksFrom();
  const all =
    choices.takesAll || errors.length > 0 ? tasks : plannerAfter(first, { ...choices, takesAll: true }).tasksFrom();
  const more = (count: (some: Task[]) => number): number => Math.max(0, count(all) - count(tasks));
  return {
    tasks,
    errors,
    leftOut: {
      commands: more((some) => new Set(some.flatMap(({ commands, position }) => (commands ? [position] : []))).size),
      outputs: more((some) => some.flatMap(({ results }) => results).length),
    },
    unusedChoices: choices.chosen.filter((name) => !planner.usedChoices.has(name)),
  };
}
