// Prose shows commands to be read as well as run. Where a failure may be of that kind, nobody can tell from here.
import type { Report } from "./task.js";

interface Doubt {
  command: RegExp;
  when?(report: Report): boolean;
  reason: string;
}

const DOUBTS: Doubt[] = [
  {
    command: /(?:\/Users|\\Users|\/home)[/\\](?!linuxbrew|Shared|Public|[$%])/,
    reason: "it names its author's home folder",
  },
  {
    command: / (?:--help|-h)$/,
    when: ({ exit, diff }) => exit === 0 && diff !== undefined,
    reason: "each version words its help in its own way",
  },
];

/** The report, as "cannot tell" if the command gives cause for doubt. */
export function withDoubt(report: Report): Report {
  const { said, text } = report.task;
  if (!said || report.status !== "failed") return report;
  const doubt = DOUBTS.find(({ command, when }) => command.test(text) && (when?.(report) ?? true));
  return doubt ? { ...report, status: "cannot tell", reason: `${report.reason}, but ${doubt.reason}` } : report;
}
