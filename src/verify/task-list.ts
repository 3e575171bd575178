// From one reader's instructions to the tasks that a shell is given.

import type { Position } from "../document/source.js";
import type { Result, Section, Step } from "../document/tree.js";
import type { Machine } from "../machine/machine.js";
import { onceEach } from "../once.js";
import { cueIn } from "../outline/cues.js";
import { filesShownIn } from "../outline/files.js";
import { blockKey, keyInTurn } from "../outline/hints.js";
import { type Instruction, instructionsIn, type RunInstruction } from "../outline/instructions.js";
import { isOnTheWay, RUN_CONDITIONS, type Scope, whenOf } from "../outline/scope.js";
import type { Page } from "../project/model.js";
import { documentOf, runsOf } from "../project/page-reading.js";
import { guideFixes } from "../project/pages.js";
import { fieldsOf } from "../project/recipes.js";
import { isExample, sectionTitle, stepTitle } from "../writers/labels.js";
import type { RunEnvironment } from "./commands.js";
import { piecesOf } from "./pieces.js";
import { isForOtherSystem } from "./repairs.js";
import type { Held, Task } from "./task.js";

export interface Reach extends RunEnvironment {
  /** Whether to take the commands, examples and pages of prose too, which their authors did not mark for `verify`. */
  takesAll: boolean;
  machine: Machine;
}

/** Something that a reader is asked to do, and that no task stands for. */
export interface Unrun {
  position: Position;
  text: string;
  reason: string;
}

/** A reader unpacks one by hand, into a folder of its name. */
const ARCHIVE = /\.(?:zip|tgz|tar\.\w+)$/;

const filesOf = onceEach((page: Page) => filesShownIn(instructionsIn(documentOf(page).children)));

const VERBS = {
  whole: "write",
  version: "write",
  addition: "add to",
  insertion: "add to",
  change: "edit",
  fragment: "edit",
};

export function titleIn(part: Step | Section, { guide }: Page): string {
  return part.type === "step" ? stepTitle(part, guide) : sectionTitle(part, guide.strings);
}

function heldBy(scope: Scope): Held | undefined {
  if (scope.bySettings === "text") return { status: "skipped", reason: "its author calls its section text" };
  return scope.condition && !isOnTheWay(scope)
    ? { status: "skipped", reason: RUN_CONDITIONS[scope.condition].reason }
    : undefined;
}

function unrunOf(one: Instruction, takesAll: boolean): Omit<Unrun, "position"> | undefined {
  const reason = "a person must do it";
  if (one.kind === "run" && one.block.isImplied && !takesAll) return { text: one.block.text, reason: "it needs --all" };
  if (!isOnTheWay(one.scope)) return undefined;
  if (one.kind === "write") return { text: `(edit ${one.path})`, reason };
  if (one.kind === "download") return { text: `(download ${one.url})`, reason };
  const cue = one.kind === "read" && cueIn(one.lead ?? "").kind;
  const isAsked = one.kind === "read" && (cue === "file" || cue === "command");
  return isAsked ? { text: one.code.text, reason: "it is no command, and no file is named for it" } : undefined;
}

/** What site.yml calls this block and no other. */
function keyOf(page: Page, { block }: RunInstruction): string {
  const key = blockKey(block.text);
  const isRepeated = runsOf(page).some(({ block: other }) => other.turn && blockKey(other.text) === key);
  return isRepeated && block.ruling?.id !== "told-to-run" ? keyInTurn(key, block.turn ?? 1) : key;
}

export class TaskList {
  readonly tasks: Task[] = [];
  readonly unrun: Unrun[] = [];
  /** The last task of each block, which its results belong to. */
  private readonly lastOf = new Map<RunInstruction, Task>();
  /** Those of the last block that every reader runs. */
  private lastRun: Task[] = [];
  private said: Required<Task>["said"] = { folders: [], files: [] };
  private readonly entered = new Set<Page>();
  private wantsNewTerminal = false;
  private hasHostedRemote = false;

  constructor(private readonly reach: Reach) {}

  take(page: Page, one: Instruction): void {
    const { takesAll } = this.reach;
    const shown = takesAll ? filesOf(page).get(one) : undefined;
    const stated = one.kind === "write" ? one.code : undefined;
    if (stated?.write) {
      const { typeInto = "", text, write } = stated;
      const verb = write === "append" ? "add to" : "write";
      this.add(page, one, `(${verb} ${typeInto})`).file = { typeInto, text, write };
    } else if (shown) this.add(page, one, `(${VERBS[shown.portion]} ${shown.path})`, heldBy(one.scope)).shown = shown;
    else if (stated) {
      const held: Held = { status: "skipped", reason: "a person must edit this file", isLeftToReader: true };
      this.add(page, one, `(edit ${stated.typeInto})`, heldBy(one.scope) ?? held);
    }
    const isWritten =
      one.kind === "write" && takesAll && [...filesOf(page).values()].some(({ path }) => path === one.path);
    const unrun = shown || stated || isWritten ? undefined : unrunOf(one, takesAll);
    if (unrun) this.unrun.push({ position: one.position, ...unrun });
    if (one.kind === "run" && (takesAll || !one.block.isImplied)) this.run(page, one);
    else if (one.kind === "write" && !stated && isOnTheWay(one.scope)) this.said.files.push(one.path);
    else if (one.kind === "download" && ARCHIVE.test(one.url)) this.said.files.push(one.url.replace(ARCHIVE, ""));
    else if (one.kind === "enter") this.said.folders.push(one.path);
    else if (one.kind === "reopen") this.wantsNewTerminal = true;
    else if (one.kind === "expect") this.expect(one.result, one.of);
  }

  add(page: Page, { position, scope }: { position: Position; scope?: Scope }, text: string, held?: Held): Task {
    const step = (scope?.parts ?? []).map((part) => titleIn(part, page)).join(" › ");
    const fixes = [...(scope?.fixes ?? []), ...guideFixes(page.guide)];
    const isInNewTerminal = !held && this.wantsNewTerminal;
    const task = { page, step, position, text, fixes, held, isInNewTerminal, results: [] };
    this.wantsNewTerminal &&= !!held;
    this.tasks.push(task);
    return task;
  }

  private expect(result: Result, runs: RunInstruction[]): void {
    const task = runs.flatMap((run) => this.lastOf.get(run) ?? []).at(-1);
    const isWanted = task?.run?.compare !== false && (this.reach.takesAll || !result.expected.some(isExample));
    // A transcript's output goes with its commands.
    if (isWanted && !result.isInTranscript) task?.results.push(result);
  }

  private run(page: Page, run: RunInstruction): void {
    const { block, scope, results } = run;
    const { reach } = this;
    const comparesTranscript =
      reach.takesAll && block.run?.compare !== false && results.some(({ isInTranscript }) => isInTranscript);
    this.hasHostedRemote ||= /\bgit (?:clone|remote) .*(?::\/\/|git@|<)/.test(block.text);
    const { hasHostedRemote } = this;
    const pieces = piecesOf(block, { ...reach, fields: fieldsOf(page), comparesTranscript, hasHostedRemote });
    // A StepFile's command, or one with options, is one that its author wants run.
    const said = page.format.isExplicit || block.run ? undefined : this.said;
    this.said = { folders: [], files: [] };
    // A reader may come to a new page with a new terminal.
    const [, folder] = (!this.entered.has(page) && /^cd (\w[\w./-]*?)\/?$/m.exec(pieces[0]?.commands[0] ?? "")) || [];
    if (folder) said?.folders.push(folder);
    if (folder) this.entered.add(page);
    const isForeign =
      scope.condition === "otherwise" && isForOtherSystem(scope.repair ?? {}, block.text, reach.machine);
    const repair = reach.takesAll && whenOf(scope) === "error" && !isForeign ? scope.repair : undefined;
    const held: Held | undefined = isForeign
      ? { status: "skipped", reason: "it is another system's way" }
      : heldBy(scope);
    const tasks = pieces.map((piece) => {
      const { commands, results: shown } = piece;
      const isLast = piece === pieces.at(-1);
      const task = this.add(page, run, commands.join("\n") || "(nothing)", held ?? piece.held);
      const mayFail = (isLast && run.mayFail) || scope.condition === "look";
      const options = isLast ? block.run : { ...block.run, until: undefined };
      if (repair && !piece.held) task.mends = { repair, after: this.lastRun };
      return Object.assign(task, {
        commands,
        results: shown,
        run: options,
        said,
        mayFail,
        isOffered: run.isOffered,
        key: keyOf(page, run),
      });
    });
    this.lastOf.set(run, tasks.at(-1) as Task);
    if (isOnTheWay(scope)) this.lastRun = tasks;
  }
}
