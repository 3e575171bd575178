// `verify --baseline` and `--accept`.
import { UsageError } from "../usage-error.js";
import { harmless } from "../verdict/terminal-text.js";
import { compare } from "../verify/baseline/compare.js";
import { baselineText, readBaseline, readEarlier } from "../verify/baseline/file.js";
import type { Report } from "../verify/task.js";
import { counted, print } from "./terminal.js";
import { lineOf, printList, printReport, saveOutput } from "./verify-output.js";

export interface BaselineOptions {
  baseline?: string;
  accept?: boolean;
  from?: string;
}

/** Gives the run's reports as the baseline judges them, and what to say under the counts. */
type BaselineJudge = (reports: Report[], root: string) => { reports: Report[]; notes: string[] };

/** It reads the file before anything runs, so that a fault in it costs no time. */
export function openBaseline(options: BaselineOptions, system: string): BaselineJudge | undefined {
  const { baseline: file, accept, from } = options;
  if (accept && !file) throw new UsageError("--accept needs --baseline FILE, the file to write.");
  if (accept && from) throw new UsageError("--accept records a whole run, so it cannot go with --from.");
  if (!file) return undefined;
  const olds = accept ? readEarlier(file, system) : readBaseline(file, system);
  return (run, root) => {
    const { rows, ...against } = compare(olds, run);
    const { reports, mended, gone } = accept ? compare(rows, run) : against;
    if (accept) saveOutput(file, baselineText(rows, system));
    const accepted = reports.filter(({ status }) => status === "accepted");
    const standing = accepted.map(({ task, reason = "" }) => lineOf({ ...task, reason }, root));
    const lost = gone.map(({ page, run }) => harmless(`${page}: ${run.split("\n")[0]}`));
    printList("Accepted in the baseline", standing);
    printList("In the baseline, but not in this run", from ? [] : lost);
    const news = reports.filter(({ status }) => status === "failed");
    if (news[0]) print("\nNew since the baseline:\n");
    for (const report of news) printReport(report, root);
    const outcome = news[0] ? "Mend the guide, or if this is right, add --accept." : "Nothing new has failed.";
    const note = accept ? `Recorded ${counted(rows.length, "command")} in ${file}. Read it, and commit it.` : outcome;
    return { reports, notes: mended ? [note, `Now passing: ${mended}. To keep that so, add --accept.`] : [note] };
  };
}
