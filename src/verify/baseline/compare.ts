// Holds a run against the one that an author accepted.
import { differenceOf } from "../judge.js";
import { type Report, STATUSES } from "../task.js";
import type { BaselineRow } from "./file.js";
import { isSameOutput, steadyOutput, withoutAnySecret } from "./steady-output.js";

export interface Comparison {
  /** What `--accept` records. */
  rows: BaselineRow[];
  /** The run's reports, of which only what is new has failed. */
  reports: Report[];
  /** How many do better than was accepted. */
  mended: number;
  /** What the baseline has and this run has not. */
  gone: BaselineRow[];
}

type Likeness = (old: BaselineRow, now: BaselineRow) => boolean;

/** A row for each command, so that editing one line of a block leaves the others as they were. */
function rowsOf(report: Report): BaselineRow[] {
  const { task, exit, output, ran, isServer } = report;
  const status = report.status as BaselineRow["status"];
  const commands = task.commands?.[0] ? task.commands : [task.text];
  const last = (ran ?? commands.length) - 1;
  // How much a server has said when it is left is a matter of timing.
  const isShown = task.results.length > 0 && output !== undefined && !isServer;
  return commands.map((command, at) => {
    const row = { page: task.page.name, run: withoutAnySecret(command) };
    if (ran === undefined) return { ...row, status };
    if (at !== last) return { ...row, status: at < last ? "passed" : "skipped" };
    const shown = isShown ? steadyOutput(output) : undefined;
    return { ...row, status, exit: (status !== "passed" && exit) || undefined, output: shown };
  });
}

/** A command whose failure was put down to an earlier one has failed all the same. */
function fails({ status, exit }: BaselineRow): boolean {
  return status === "failed" || status === "blocked" || (exit !== undefined && exit !== "takes-over");
}

function keepsOutput(old: BaselineRow, now: BaselineRow): boolean {
  return old.output === undefined || now.output === undefined || isSameOutput(old.output, now.output);
}

/** The likeliest pairs go first, so that a step which repeats a command, or moves to another page, disturbs no other. */
function paired(olds: readonly BaselineRow[], rows: readonly BaselineRow[]): Map<BaselineRow, BaselineRow> {
  const pairs = new Map<BaselineRow, BaselineRow>();
  const left = new Set(olds);
  const isAlike: Likeness = (a, b) => a.status === b.status && !a.output === !b.output && keepsOutput(a, b);
  const isNear: Likeness = (a, b) => a.page === b.page;
  for (const tests of [[isNear, isAlike], [isNear], [isAlike], []]) {
    for (const row of rows.filter((one) => !pairs.has(one))) {
      const old = [...left].find((one) => one.run === row.run && tests.every((holds) => holds(one, row)));
      if (old && left.delete(old)) pairs.set(row, old);
    }
  }
  return pairs;
}

function whatIsNew(old: BaselineRow | undefined, now: BaselineRow): Pick<Report, "reason" | "diff"> | undefined {
  // An edited command is a new one, and a slip in it often shows only as "cannot tell".
  if (!old) return fails(now) || now.status === "cannot tell" ? { reason: "it is new, and does not pass" } : undefined;
  if (now.status === "passed" && old.status !== "passed") return undefined;
  const diff = keepsOutput(old, now) ? undefined : differenceOf(old.output ?? "", now.output ?? "", "baseline");
  const isWorse = !fails(old) && (fails(now) || STATUSES.indexOf(now.status) > STATUSES.indexOf(old.status));
  if (isWorse) return { reason: `it was "${old.status}", and is now "${now.status}"`, diff };
  return diff ? { reason: "its output has changed", diff } : undefined;
}

export function compare(olds: readonly BaselineRow[], reports: readonly Report[]): Comparison {
  const own = reports.map(rowsOf);
  const pairs = paired(olds, own.flat());
  const kept = new Set(pairs.values());
  return {
    // What an author has loosened by hand stays so.
    rows: own.flat().map((row) => {
      const old = pairs.get(row);
      return old?.output && row.output && keepsOutput(old, row) ? { ...row, output: old.output } : row;
    }),
    reports: reports.map((report, at): Report => {
      const rows = own[at] ?? [];
      const news = rows.map((row) => whatIsNew(pairs.get(row), row)).find(Boolean);
      const reason = [news?.reason, report.reason].filter(Boolean).join(": ") || undefined;
      if (news) return { ...report, status: "failed", reason, diff: news.diff ?? report.diff, remedy: undefined };
      const isAccepted = rows.some((row) => pairs.has(row) && (fails(row) || row.status === "cannot tell"));
      return isAccepted ? { ...report, status: "accepted", remedy: undefined } : report;
    }),
    mended: [...pairs].filter(([now, old]) => now.status === "passed" && old.status !== "passed").length,
    gone: olds.filter((old) => !kept.has(old)),
  };
}
