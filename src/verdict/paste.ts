// Judges what a reader pasted, in the order that a helper at their shoulder would.
import { REPEATED } from "../knowledge/compiled/errors.js";
import type { WindowsTerminal } from "../machine/terminals.js";
import { shellLines } from "../shell/lines.js";
import { knownWait } from "./known-errors.js";
import {
  type Circumstances,
  faultIn,
  matchResult,
  shownText,
  verdictFromSuccess,
  type Wanted,
} from "./result-match.js";
import { isOtherCommand, lastRunsOf, type Run, runsIn } from "./runs.js";
import { screenLines, squeeze } from "./terminal-text.js";
import type { Verdict } from "./verdict.js";

export interface PasteCircumstances extends Circumstances {
  /** Where the command must be typed. */
  terminal?: WindowsTerminal;
}

const MOST_COMMANDS = 40;
/** With no prompt in the paste, these still tell that Windows answered. */
const FROM_WINDOWS = /\d\.windows\.\d|is not recognized as |^Sudo is disabled on this machine/m;

function textOf(runs: readonly Run[]): string {
  return runs.flatMap(({ lines }) => lines).join("\n");
}

/** The first line of each of a step's commands, as a terminal would echo it. */
function echoesOf({ command = "", program = "shell" }: Circumstances): string[] {
  const starts = shellLines({ text: command, program }).filter(({ kind }) => kind === "command");
  return starts.slice(0, MOST_COMMANDS).map(({ text }) => squeeze(text));
}

/** The runs to judge. If none is the step's, the reader typed something else for it, and the last one counts. */
function runsToJudge(wanted: Wanted | undefined, pasted: string, typed: string[], reader: Circumstances): Run[] {
  const { program } = reader;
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

function misplaced(runs: readonly Run[], wanted: WindowsTerminal | undefined): Verdict | undefined {
  const got = runs.at(-1)?.terminal ?? (FROM_WINDOWS.test(textOf(runs)) ? "powershell" : undefined);
  // Git Bash starts Windows' own programs too.
  const willDo = got === wanted || (got === "gitbash" && wanted === "powershell");
  return wanted && got && !willDo ? { status: "differs", terminal: { got, wanted } } : undefined;
}

/** An example often leaves out what the block's earlier commands print when they work. */
function matchRuns(wanted: Wanted, runs: readonly Run[], reader: Circumstances): Verdict {
  const verdict = matchResult(wanted, textOf(runs), reader);
  const hasWorked = (run: Run): unknown =>
    run !== runs.at(-1) && verdictFromSuccess(textOf([run]), { ...reader, command: run.typed });
  const open = verdict.status === "matches" ? runs : runs.filter((run) => !hasWorked(run));
  const other = open.length < runs.length ? matchResult(wanted, textOf(open), reader) : verdict;
  return other.status === "matches" ? other : verdict;
}

function judgeRuns(wanted: Wanted | undefined, runs: readonly Run[], reader: PasteCircumstances): Verdict {
  const output = textOf(runs);
  const verdict =
    misplaced(runs, reader.terminal) ??
    (wanted ? matchRuns(wanted, runs, reader) : (verdictFromSuccess(output, reader) ?? faultIn(output, reader)));
  // A sign of success is about whatever was typed.
  const isBySuccess = verdict?.status === "matches" && verdictFromSuccess(output, reader);
  const isAstray = isBySuccess && runs.some((run) => isOtherCommand(run, echoesOf(reader)));
  return verdict && !isAstray ? verdict : { status: "unsure" };
}

/** Whether the last run says only that there was nothing left to do, and the same command worked further up. */
function repeatsSuccess(wanted: Wanted | undefined, pasted: string, reader: PasteCircumstances): boolean {
  const [command, another] = echoesOf(reader);
  const runs = runsIn(screenLines(pasted), echoesOf(reader), reader.program);
  const [last] = command && !another ? lastRunsOf([command], runs) : [];
  const same = runs.filter((run) => last && run.typed === last.typed);
  const first = same.findLast((run) => !REPEATED.test(textOf([run])));
  return first !== undefined && first !== last && judgeRuns(wanted, [first], reader).status === "matches";
}

/** The verdict, and the part of the paste that it is about. */
export function judgePaste(
  wanted: Wanted | undefined,
  pasted: string,
  circumstances: PasteCircumstances,
): { verdict: Verdict; output: string } {
  const reader = { ...circumstances, isPasted: true };
  const runs = runsToJudge(wanted, pasted, echoesOf(reader), reader);
  const output = textOf(runs);
  const wait = knownWait(pasted, reader);
  // A guide may show the very question that the terminal asks.
  const isForeseen = wanted && knownWait(shownText(wanted), reader)?.row === wait?.row;
  const verdict = judgeRuns(wanted, runs, reader);
  if (wait && !verdict.terminal && !(isForeseen && verdict.status === "matches"))
    return { verdict: { status: "unsure", failure: wait }, output };
  const isDone = verdict.status !== "matches" && repeatsSuccess(wanted, pasted, reader);
  return { verdict: isDone ? { status: "matches", success: "already" } : verdict, output };
}
