import { describePosition } from "../document/source.js";
import { titleOf } from "../project/pages.js";
import { renderView } from "../render/views.js";
import { countOf, type Report, STATUSES } from "./task.js";

/** A whole run. */
export interface Verification {
  title: string;
  /** For whom it ran, and where. */
  where: string;
  reports: Report[];
  /** What the summary says besides its counts. */
  notes: string[];
  /** Each is a line. */
  unrun: string[];
  hasPassed: boolean;
}

/** `3 passed, 0 failed, 1 skipped` */
export function tally(reports: readonly Report[]): string {
  const told = [...STATUSES, "accepted" as const].filter(
    (status) => !/blocked|cannot|accepted/.test(status) || countOf(reports, status) > 0,
  );
  return told.map((status) => `${countOf(reports, status)} ${status}`).join(", ");
}

/** One page that needs no other file. */
export function reportHtml(run: Verification): string {
  const rows = run.reports.map((report, index) => ({
    ...report,
    id: `task-${index + 1}`,
    kind: report.status.replace(" ", "-"),
    page: titleOf(report.task.page),
    place: describePosition(report.task.position),
  }));
  const seconds = run.reports.reduce((sum, report) => sum + report.seconds, 0);
  return renderView("verify-report", { ...run, rows, seconds, tally: tally(run.reports), at: new Date() });
}
