import { groupedBy } from "../../document/lists.js";
import { type GuideMap, inGuideOrder } from "./guide-map.js";
import type { ClassReport, ReportRow, Tally } from "./records.js";
import { isTimed, stepsIn, tallyNow } from "./tally.js";

export function median(values: readonly number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const upper = sorted[sorted.length >> 1];
  return upper === undefined ? undefined : (upper + (sorted[(sorted.length - 1) >> 1] ?? upper)) / 2;
}

/** A row for each step and system, in the guide's order. */
export function reportOn(everyone: readonly Tally[], map: GuideMap, startedAt: number): ClassReport {
  const visits = everyone.flatMap((tally) =>
    stepsIn(tallyNow(tally, map)).map(({ system, step, counts }) => ({ stop: map.stopAt(step), system, counts })),
  );
  visits.sort((a, b) => inGuideOrder(a.stop, b.stop) || a.system.localeCompare(b.system));
  const groups = groupedBy(visits, ({ stop, system }) => `${system} ${stop.ref}`);
  const rows = Array.from(groups.values(), (group): ReportRow => {
    const [{ stop, system }] = group as [(typeof group)[number]];
    const own = group.map(({ counts }) => counts);
    const seconds = median(own.filter(isTimed).map((counts) => counts.seconds));
    return {
      page: stop.page,
      step: stop.step,
      system,
      reached: own.length,
      medianSeconds: seconds === undefined ? null : Math.round(seconds),
      fails: own.reduce((sum, { fails }) => sum + fails, 0),
      requests: own.reduce((sum, { requests }) => sum + requests, 0),
    };
  });
  return {
    startedAt,
    learners: everyone.length,
    finished: everyone.filter(({ hasFinished }) => hasFinished).length,
    rows,
  };
}

/** A spreadsheet would run text that starts like a formula. */
function csvCell(value: string | number | null): string {
  if (typeof value !== "string") return `${value ?? ""}`;
  const text = value.replace(/^\s*[=+\-@＝＋－＠]/, "'$&");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, or Excel would not read it as UTF-8. */
export function asCsv(rows: readonly (string | number | null)[][]): string {
  return `\ufeff${rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("")}`;
}

export function reportsAsCsv(reports: readonly ClassReport[]): string {
  const head = ["class", "page", "step", "system", "reached", "median_seconds", "failed_checks", "requests"];
  const rows = reports.flatMap(({ startedAt, rows: own }) =>
    own.map(({ page, step, system, reached, medianSeconds, fails, requests }) => [
      new Date(startedAt).toISOString(),
      page,
      step,
      system,
      reached,
      medianSeconds,
      fails,
      requests,
    ]),
  );
  return asCsv([head, ...rows]);
}
