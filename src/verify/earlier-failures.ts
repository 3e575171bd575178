// One fault in a guide makes many commands fail. Only the first is counted.

import { describePosition } from "../document/source.js";
import { DOWNLOADS } from "../knowledge/compiled/commands.js";
import { isErrorLine } from "../verdict/line-kinds.js";
import { lacksSomething, mentions, namesIn, skipped, toolOf } from "./clues.js";
import type { Report } from "./task.js";

const FETCHES = new RegExp(`install|unzip|activate|\\b${DOWNLOADS.source.slice(1)}`);
const LACKS_PACKAGE = /\b(?:module|package|gem|library)\b/i;
const MAKES = /\b(?:init|new|create|start\w+|generate|build|make|venv|mkdir)\b/;
/** A shorter line says too little to be the same fault. */
const SHORTEST_ERROR = 24;

function sharesError(one: Report, other: Report): boolean {
  const theirs = new Set(other.output?.split("\n"));
  const isTelling = (line: string): boolean => line.length >= SHORTEST_ERROR && !line.startsWith("Traceback");
  const own = one.output?.split("\n").find((line) => isTelling(line) && (isErrorLine(line) || /\w*Error: /.test(line)));
  return own !== undefined && theirs.has(own);
}

/** `main.rs` is built into `main`. */
function namesAndStems({ task }: Report): string[] {
  return namesIn(task).flatMap((name) => [name, name.replace(/(?<=\w)\.\w+$/, "")]);
}

export class EarlierFailures {
  /** Each failure, with the first of its chain. */
  private readonly roots = new Map<Report, Report>();
  /** By each tool that the machine lacks, the first failure for want of it. */
  private readonly lackedIn = new Map<string, Report>();

  /** `missing` is the program that was not found, if that is the failure. */
  explain(report: Report, missing: string | undefined): Report {
    const tool = toolOf(missing);
    const lacked = tool ? this.lackedIn.get(tool) : undefined;
    const cause = lacked ?? this.likeliestBefore(report, missing);
    const root = (cause && this.roots.get(cause)) ?? report;
    if (report.exit !== 0) this.roots.set(report, root);
    const place = describePosition(root.task.position);
    if (lacked) return skipped(report, `it needs ${tool}, which was not found at ${place}`);
    if (cause) return skipped(report, `it failed, as may follow from the failure at ${place}`);
    if (!tool) return report;
    this.lackedIn.set(tool, report);
    const advice = `this machine has no ${tool}. If the guide assumes it, install it with --setup COMMAND`;
    return { ...report, reason: `${report.reason}: ${advice}`, remedy: undefined };
  }

  private likeliestBefore(report: Report, missing: string | undefined): Report | undefined {
    const failures = [...this.roots.keys()];
    const lacks = !!missing || lacksSomething(report);
    const lacksPackage = missing || LACKS_PACKAGE.test(report.output ?? "");
    const mayHaveMadeIt = ({ task: { text, page } }: Report): boolean =>
      lacksPackage ? FETCHES.test(text) : page === report.task.page && (FETCHES.test(text) || MAKES.test(text));
    return (
      failures.find((one) => sharesError(report, one)) ??
      failures.find((one) => (lacks || report.exit === 0) && mentions(report, namesAndStems(one))) ??
      failures.findLast((one) => lacks && mayHaveMadeIt(one))
    );
  }
}
