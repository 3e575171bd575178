// Prose shows commands to be read as well as run. Where a failure may be of that kind, nobody can tell from here.
import { faultIn, shownText } from "../verdict/result-match.js";
import type { Report } from "./task.js";

interface Doubt {
  command: RegExp;
  when?(report: Report): boolean;
  reason: string;
}

function onlyDiffers({ exit, diff }: Report): boolean {
  return exit === 0 && diff !== undefined;
}

/** Fewer words than this say too little for their likeness to count. */
const FEWEST_WORDS = 8;

/** A newer version words its progress a little differently. Numbers are left out, as they are seldom the same. */
function isMostlyAlike({ task, output = "" }: Report): boolean {
  const wordsIn = (text: string): string[] => text.match(/\p{L}{2,}/gu) ?? [];
  const printed = new Set(wordsIn(output));
  const shown = wordsIn(task.results.map(shownText).join("\n"));
  const found = shown.filter((word) => printed.has(word)).length;
  return shown.length >= FEWEST_WORDS && found >= shown.length * 0.75 && !faultIn(output, { command: task.text });
}

const DOUBTS: Doubt[] = [
  {
    command: /(?:\/Users|\\Users|\/home)[/\\](?!linuxbrew|Shared|Public|[$%])/,
    reason: "it names its author's home folder",
  },
  { command: /./, when: ({ task }) => !!task.isOffered, reason: "the text only offers it" },
  {
    command: /^(?:pwd|whoami|hostname|date|history|id|df|du)\b|random|secrets|uuid|\brand\b/m,
    when: onlyDiffers,
    reason: "what it prints depends on the machine or the moment",
  },
  {
    command: /./,
    when: (report) => onlyDiffers(report) && isMostlyAlike(report),
    reason: "most of its words are the same",
  },
  {
    command: / (?:--help|-h)$/,
    when: onlyDiffers,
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
