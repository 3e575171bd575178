// Prose shows commands to be read as well as run. Where a failure may be of that kind, nobody can tell from here.
import type { Report } from "./task.js";

interface Doubt {
  reason: string;
  /** All that it gives must match. */
  command?: RegExp;
  before?: RegExp;
  after?: RegExp;
  when?(report: Report): boolean;
}

const isSilentWait = ({ exit, output }: Report): boolean => exit === "timeout" && !output;
const onlyDiffers = ({ exit, diff }: Report): boolean => exit === 0 && diff !== undefined;

const DOUBTS: Doubt[] = [
  {
    command: /(?:\/Users|\\Users|\/home)[/\\](?!linuxbrew|Shared|Public|[$%])/,
    reason: "it names its author's home folder",
  },
  { after: /\bpress(?:es|ing)? (?:the )?\W?Tab\b/i, reason: "the text goes on to press Tab" },
  { before: /\bpress(?:es|ing)? (?:the )?\W?Tab\b[^.]*\.?$/i, reason: "the text presses Tab" },
  {
    before:
      /(?:^|[.,] )(?:we|you|this|that|it) (?:can.?(?:no)?t|won.t|will not|do(?:es)? ?n.t|must not) (?:\w+ )?(?:use|work|run|type|do)\b[^.]*:$/i,
    reason: "the text says that it does not work",
  },
  { after: /\bwaits?\b.*\binput|\binput\b.*\bwaits?\b/i, when: isSilentWait, reason: "the text says that it waits" },
  {
    before: /\b(?:pseudo-?code|general (?:form|syntax)|syntax is)\b[^.]*:$/i,
    reason: "the text gives it as a pattern",
  },
  { command: / (?:--help|-h)$/, when: onlyDiffers, reason: "each version words its help in its own way" },
];

/** The report, as "cannot tell" if the page gives cause for doubt. */
export function withDoubt(report: Report): Report {
  const { said, text } = report.task;
  if (!said || report.status !== "failed") return report;
  const doubt = DOUBTS.find(
    ({ command, before, after, when }) =>
      (command?.test(text) ?? true) &&
      (before?.test(said.before.at(-1) ?? "") ?? true) &&
      (after?.test(said.after ?? "") ?? true) &&
      (when?.(report) ?? true),
  );
  return doubt ? { ...report, status: "cannot tell", reason: `${report.reason}, but ${doubt.reason}` } : report;
}
