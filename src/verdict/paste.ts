// Judges what a reader pasted, in the order that a helper at their shoulder would.
import type { Terminal } from "../machine/terminals.js";
import { isTyped, shellLines } from "../shell/lines.js";
import { type Circumstances, faultIn, matchResult, shownText, signedVerdict, type Wanted } from "./result-match.js";
import { lastRunsOf, type Run, runsIn } from "./runs.js";
import { screenLines, squeeze } from "./terminal-text.js";
import type { Verdict } from "./verdict.js";

export interface PasteCircumstances extends Circumstances {
  /** Where the command must be typed. */
  terminal?: Terminal;
}

const MOST_COMMANDS = 40;
/** With no prompt in the paste, these still tell that Windows answered. */
const FROM_WINDOWS = /\d\.windows\.\d|is not recognized as |^Sudo is disabled on this machine/m;

function textOf(runs: readonly Run[]): string {
  return runs.flatMap(({ lines }) => lines).join("\n");
}

/** The runs to judge. If none is the step's, the reader typed something else for it, and the last one counts. */
function runsToJudge(wanted: Wanted | undefined, pasted: string, reader: Circumstances): Run[] {
  const { command = "", program = "shell" } = reader;
  const starts = shellLines({ text: command, program }).filter((line) => isTyped(line) && line.kind === "command");
  const typed = starts.slice(0, MOST_COMMANDS).map(({ text }) => squeeze(text));
  const runs = runsIn(screenLines(pasted), typed, program);
  // A result that shows further commands is about them too.
  if (wanted && runsIn(shownText(wanted).split("\n"), typed, program).some(({ prompt }) => prompt)) return runs;
  const own = lastRunsOf(typed, runs);
  const [first, last] = [runs.slice(0, 1), runs.slice(-1)];
  // A selection often starts just under the command.
  if (own.length === 0) return wanted && first[0]?.prompt === undefined && runs.length === 2 ? runs : last;
  // With no result to meet, the reader asks about whatever went wrong last.
  return !wanted && faultIn(textOf(last), reader) ? [...new Set([...own, ...last])] : own;
}

function misplaced(runs: readonly Run[], wanted: Terminal | undefined): Verdict | undefined {
  const got = runs.at(-1)?.terminal ?? (FROM_WINDOWS.test(textOf(runs)) ? "powershell" : undefined);
  // Git Bash starts Windows' own programs too.
  const willDo = got === wanted || (got === "gitbash" && wanted === "powershell");
  return wanted && got && !willDo ? { status: "differs", terminal: { got, wanted } } : undefined;
}

/** The verdict, and the part of the paste that it is about. */
export function judgePaste(
  wanted: Wanted | undefined,
  pasted: string,
  circumstances: PasteCircumstances,
): { verdict: Verdict; output: string } {
  const reader = { ...circumstances, isPasted: true };
  const runs = runsToJudge(wanted, pasted, reader);
  const output = textOf(runs);
  const verdict =
    misplaced(runs, reader.terminal) ??
    (wanted ? matchResult(wanted, output, reader) : (signedVerdict(output, reader) ?? faultIn(output, reader)));
  return { verdict: verdict ?? { status: "unsure" }, output };
}
