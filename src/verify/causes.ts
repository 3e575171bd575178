// Which earlier task a failure may have come from.

import { describePosition } from "../document/source.js";
import { looksLikeCommand } from "../shell/command-words.js";
import { callsOf } from "../shell/commands.js";
import { toolOfProgram } from "../tools/catalogue/index.js";
import { knownFailure } from "../verdict/failures/index.js";
import type { Report, Task } from "./task.js";

const IS_LACKING =
  /not found|no such|not exist|not a git|no module|(?:cannot|could not|unable to) (?:find|locate|load|connect)|not recognized/i;
const FETCHES = /install|clone|curl|wget|unzip|activate/;

export function lacksSomething({ output = "" }: Report): boolean {
  return IS_LACKING.test(output);
}

/** The last part of each path or other word. */
function wordsIn(text: string): string[] {
  return text.match(/(?<![\w.-])[\w.][\w.+-]*\w(?![\w.+-]*\/[\w.])/g) ?? [];
}

/** The files, folders and packages that commands name: their words, less each program and its subcommand. */
function namesIn({ text }: Task): string[] {
  return callsOf(text.replace(/^\((.*)\)$/, "$1")).flatMap(({ program, args, redirections }) => {
    const others = [...args, ...redirections.flatMap(({ target }) => target ?? [])].map(({ value }) => value);
    const hasSubcommand = /^(?:git|apt(?:-get)?|dnf|brew|npm|pip3?|gem|conda|uv|docker|rails)$/.test(program);
    return wordsIn(others.slice(hasSubcommand ? 1 : 0).join(" ")).filter((word) => word !== "in");
  });
}

function mentions({ task, output = "", diff = output }: Report, names: readonly string[]): string | undefined {
  const words = new Set(wordsIn(`${task.text}\n${diff}`));
  return names.find((name) => words.has(name));
}

function missingProgram({ output = "", task }: Report): string | undefined {
  const failure = knownFailure(output, { command: task.text });
  return failure?.row.missing ? failure.blanks.name : undefined;
}

/** Remembers what went undone, to say which later failures are not the guide's own. */
export class Causes {
  /** By each name, the task that a reader would have made it in. */
  private readonly unmade = new Map<string, Task>();
  /** The words of what passed. A file among them is there, whatever else went undone. */
  private readonly seen = new Set<string>();
  private readonly failures: Task[] = [];
  /** By each tool that the machine lacks, the first task that needed it. */
  private readonly lackedIn = new Map<string, Task>();

  explain(report: Report): Report {
    const { task, status } = report;
    this.leave(task.said?.files ?? [], task);
    // A skip that was not planned is of a program that waited for a person.
    if (task.held ? task.held.isLeftToReader : status === "skipped") this.leave(namesIn(task), task);
    if (status === "passed") for (const word of wordsIn(`${task.text}\n${report.output}`)) this.seen.add(word);
    if (status !== "failed") return report;

    const didFail = report.exit !== 0;
    const missing = missingProgram(report);
    // A file that was left to the reader does not excuse a program that is not there.
    const names = [...this.unmade.keys()].filter((name) => !missing || missing.endsWith(name));
    const needed = mentions(report, names);
    const source = needed === undefined ? undefined : this.unmade.get(needed);
    if (source) {
      if (didFail && lacksSomething(report))
        this.leave(
          namesIn(task).filter((name) => !this.seen.has(name)),
          source,
        );
      const reason = `${report.reason}; ${needed} is left to a person, by ${describePosition(source.position)}`;
      return { ...report, status: "cannot tell", reason, remedy: undefined };
    }
    const tool = missing && toolOfProgram(missing.replace(/^np[mx]$/, "node"));
    const first = tool ? this.lackedIn.get(tool) : undefined;
    if (first) {
      const reason = `it needs ${tool}, which was not found at ${describePosition(first.position)}`;
      return { task, status: "skipped", reason, seconds: report.seconds };
    }
    const follows = this.likeliestBefore(report);
    if (tool && !follows) {
      this.lackedIn.set(tool, task);
      const reason = `${report.reason}: this machine has no ${tool}. If the guide assumes it, install it with --setup COMMAND`;
      return { ...report, reason, remedy: undefined };
    }
    if (didFail) this.failures.push(task);
    return { ...report, follows };
  }

  private leave(names: string[], source: Task): void {
    // A program's name would excuse every failure of that program.
    for (const name of names) if (!looksLikeCommand(name) && !this.unmade.has(name)) this.unmade.set(name, source);
  }

  private likeliestBefore(report: Report): Task | undefined {
    const { failures } = this;
    const isOnPage = ({ page }: Task): boolean => page === report.task.page;
    const mayHaveMadeIt = (task: Task): boolean =>
      lacksSomething(report) ? isOnPage(task) || FETCHES.test(task.text) : isOnPage(task) && /\bcd /.test(task.text);
    return failures.find((task) => mentions(report, namesIn(task))) ?? failures.findLast(mayHaveMadeIt);
  }
}
