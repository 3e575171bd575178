// Which earlier task a failure may have come from.

import { nameOf } from "../document/paths.js";
import { describePosition } from "../document/source.js";
import { looksLikeCommand } from "../shell/command-words.js";
import { callsOf } from "../shell/commands.js";
import { lacksSomething, mentions, missingProgram, namesIn, runsProject, skipped, toolOf, wordsIn } from "./clues.js";
import { EarlierFailures } from "./earlier-failures.js";
import type { Held, Report, Task } from "./task.js";

/** Remembers what went undone, to say which later failures are not the guide's own. */
export class Causes {
  /** By each name, the task that a reader would have made it in. */
  private readonly unmade = new Map<string, Task>();
  /** The words of what passed. A file among them is there, whatever else went undone. */
  private readonly seen = new Set<string>();
  private readonly failures = new EarlierFailures();
  /** The files that we wrote: all, and those since the last command. An editor that opens one has no more to do. */
  private readonly written = new Set<string>();
  private readonly justWritten = new Set<string>();
  /** The `cd` that failed, or was left to the reader. */
  private lostAt: Task | undefined;
  /** By its name, each file that the guide shows too little of to write. */
  private readonly partlyShown = new Map<string, Task>();

  /** A program that is handed a file which we could not finish would prove nothing. */
  holdOf(task: Task): Held | undefined {
    const name = task.commands && runsProject(task) && namesIn(task).find((one) => this.partlyShown.has(one));
    return name ? { status: "skipped", reason: `it needs ${this.partOf(name)}` } : undefined;
  }

  explain(report: Report): Report {
    const { task, status, written } = report;
    this.leave(task.said?.files.filter((path) => !this.written.has(nameOf(path))).map(nameOf) ?? [], task);
    // A skip that was not planned is of a program that waited for a person.
    const isLeft = task.held ? task.held.isLeftToReader : status === "skipped" && !written;
    if (isLeft)
      this.leave(
        namesIn(task).filter((name) => !this.justWritten.has(name)),
        task,
      );
    if (task.shown && written) this.noteFile(nameOf(task.shown.path), report);
    else if (!task.held) this.justWritten.clear();
    if (status === "passed") for (const word of wordsIn(`${task.text}\n${report.output}`)) this.seen.add(word);
    const explained = status === "failed" ? this.explainFailure(report) : report;
    this.notePlace(report, !!isLeft);
    return explained;
  }

  /** All that follows a `cd` which did not happen is run in the wrong folder, until one that names a whole path. */
  private notePlace({ task, status, exit }: Report, isLeft: boolean): void {
    const targets = task.commands ? callsOf(task.text).filter(({ program }) => program === "cd") : [];
    if (this.lostAt?.held && this.lostAt.page !== task.page) this.lostAt = undefined;
    if (targets.length === 0) return;
    if (
      exit === 0 &&
      (this.lostAt?.held || targets.some(({ args }) => /^(?:[~/]\w*\/?\w|\$HOME\/)/.test(args[0]?.value ?? "")))
    )
      this.lostAt = undefined;
    else if (isLeft || (exit !== undefined && exit !== 0 && status !== "passed")) this.lostAt ??= task;
  }

  private inWrongFolder(report: Report, missing: string | undefined): Report | undefined {
    const { lostAt } = this;
    if (!lostAt || toolOf(missing) || (lostAt.held && lostAt.page !== report.task.page)) return undefined;
    return skipped(report, `it failed, in a folder that ${describePosition(lostAt.position)} was to leave`);
  }

  private explainFailure(report: Report): Report {
    const missing = missingProgram(report);
    return (
      this.inWrongFolder(report, missing) ??
      this.forWantOfPart(report, missing) ??
      this.forWantOfPerson(report, missing) ??
      this.failures.explain(report, missing)
    );
  }

  private noteFile(name: string, { task, written }: Report): void {
    this.unmade.delete(name);
    if (written === "partly") this.partlyShown.set(name, task);
    else if (task.shown?.portion !== "addition") this.partlyShown.delete(name);
    if (written === "unsurely") this.unmade.set(name, task);
    if (written !== "partly") for (const names of [this.written, this.justWritten]) names.add(name);
  }

  private partOf(name: string): string {
    return `${name}, of which ${describePosition((this.partlyShown.get(name) as Task).position)} shows only a part`;
  }

  /** A project's own programs read its files without naming them. */
  private forWantOfPart(report: Report, missing: string | undefined): Report | undefined {
    const names = [...this.partlyShown.keys()];
    const isNear = (name: string): boolean =>
      this.partlyShown.get(name)?.page === report.task.page && (!missing || /rc$|profile$/.test(name));
    const name = runsProject(report.task)
      ? (!missing && mentions(report, names)) || names.findLast(isNear)
      : mentions(report, names);
    return name ? skipped(report, `it failed, but may need ${this.partOf(name)}`) : undefined;
  }

  private forWantOfPerson(report: Report, missing: string | undefined): Report | undefined {
    // A file that was left to the reader does not excuse a program that is not there.
    const names = [...this.unmade.keys()].filter((name) => !missing || missing.endsWith(name));
    const needed = mentions(report, names);
    const source = needed === undefined ? undefined : this.unmade.get(needed);
    if (!source) return undefined;
    const unseen = namesIn(report.task).filter((name) => !this.seen.has(name));
    if (report.exit !== 0 && lacksSomething(report)) this.leave(unseen, source);
    const how =
      source.shown && this.written.has(needed ?? "") ? "was written by a guess, from" : "is left to a person, by";
    const reason = `${report.reason}; ${needed} ${how} ${describePosition(source.position)}`;
    return { ...report, status: "cannot tell", reason, remedy: undefined };
  }

  private leave(names: string[], source: Task): void {
    // A program's name would excuse every failure of that program.
    for (const name of names) if (!looksLikeCommand(name) && !this.unmade.has(name)) this.unmade.set(name, source);
  }
}
