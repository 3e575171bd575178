import { diffLines } from "diff";
import { soughtWords } from "../document/fixes.js";
import { describePosition } from "../document/source.js";
import type { Result } from "../document/tree.js";
import { fieldsOf } from "../project/recipes.js";
import { callsOf } from "../shell/commands.js";
import { nameOfFailure } from "../verdict/known-errors.js";
import { appearsIn, faultIn, matchResult } from "../verdict/result-match.js";
import { screenLines } from "../verdict/terminal-text.js";
import { bestOf, MATCHES, type Verdict, worstOf } from "../verdict/verdict.js";
import { isExample } from "../writers/labels.js";
import type { DeadServer } from "./servers.js";
import { FULL_SCREEN, openLineOf } from "./shells/listener.js";
import type { Outcome, Unfinished } from "./shells/shell.js";
import type { Report, Task } from "./task.js";
import type { FieldValues } from "./values.js";

const MOST_LINES_SHOWN = 200;
/** No reader has a home folder like the one that we make. */
const TEMPORARY_HOME = /\/[^\s'"]*\/run\.\w{6}\/home\b/g;

/** `bash: line 10: `, `bash: eval: line 3: ` and zsh's `(eval):1: `, which no reader's terminal shows */
const SCRIPT_PLACES: [RegExp, string][] = [
  [/^(?:\/\S*\/)?((?:ba|da)?sh): (?:eval: )?(?:line )?\d+: (?:eval: )?/gm, "$1: "],
  [/^\(eval\):\d+: /gm, "zsh: "],
  [/^\(eval\):(\w+):\d+: /gm, "$1: "],
];
/** A program whose reader has had enough ends with SIGPIPE, or says so. */
const SIGPIPE_STATUS = 141;
const CURL_COULD_NOT_WRITE = 23;
const BROKEN_PIPE = /broken ?pipe|EPIPE/i;
function asReaderSees(output: string): string {
  const text = screenLines(output).join("\n").replace(TEMPORARY_HOME, "/home/you");
  return SCRIPT_PLACES.reduce((cleaned, [place, words]) => cleaned.replace(place, words), text);
}

function shownOutput(output: string): string {
  return screenLines(output.trimEnd())
    .slice(-MOST_LINES_SHOWN)
    .map((line) => line.slice(0, 500))
    .join("\n");
}

export function differenceOf(wanted: string, got: string, whose = "expected"): string {
  const lines = diffLines(`${wanted}\n`, `${got}\n`).flatMap(({ value, added, removed }) =>
    value
      .slice(0, -1)
      .split("\n")
      .map((line) => `${added ? "+" : removed ? "-" : " "} ${line}`),
  );
  return [`--- ${whose}`, "+++ actual", ...lines].join("\n");
}

function diffOf({ expected }: Result, output: string): string {
  const texts = expected.map((one) =>
    "parts" in one ? one.parts.map((part, index) => (index % 2 ? "…" : part)).join("") : one.written,
  );
  return texts.map((wanted) => differenceOf(wanted, shownOutput(output))).join("\nor\n");
}

/** The status of a part of a pipeline that failed, though the last part did not. */
export function hiddenFailure(command: string, { hidden = [], output }: Outcome): number | undefined {
  const isCutShort = (status: number): boolean =>
    status === SIGPIPE_STATUS ||
    (status === CURL_COULD_NOT_WRITE && /\bcurl\b/.test(command)) ||
    BROKEN_PIPE.test(output);
  return hidden.find((status) => status !== 0 && !isCutShort(status));
}

/** How a task's commands ended. The last output is of the command whose status this is. */
export interface Ending {
  outputs: string[];
  status: Outcome["status"];
  /** Whether the status is of an earlier part of a pipeline. */
  isHidden: boolean;
  /** Whether the last command was run. */
  isComplete: boolean;
  /** How long it was given. */
  seconds: number;
}

export type Judgement = Pick<Report, "status" | "reason" | "output" | "diff">;

function failed(reason: string): Judgement {
  return { status: "failed", reason };
}

/** No guide can answer these for its reader. */
const ASKS_FOR_OWN = /^(?!.*sudo).*\b(?:e-?mail|user ?name|password|token)\b/i;

function ofUnfinished({ run, said }: Task, status: Unfinished, output: string, seconds: number): Judgement {
  const awaited = run?.until && `"${soughtWords(run.until)}"`;
  if (status === "takes-over") return { status: "skipped", reason: "it starts a program that waits for a person" };
  if (status === "asks" && said && ASKS_FOR_OWN.test(openLineOf(output)))
    return { status: "skipped", reason: `it asks for the reader's own "${openLineOf(output)}"` };
  if (status === "asks")
    return failed(openLineOf(output) ? `it waits for an answer to "${openLineOf(output)}"` : "it waits for input");
  if (status === "shell-exited") return failed("it ended the shell");
  if (status === "ended-early") return failed(`it ended before it printed ${awaited}`);
  const why = awaited ? `it did not print ${awaited}` : "it hangs, waits for input or needs a longer --timeout";
  return failed(`timed out after ${seconds} s: ${why}`);
}

function ofResult(verdict: Verdict, result: Result, output: string): Judgement {
  const { tooOld, older } = verdict;
  const which = `the result on line ${result.position.line}`;
  const status = verdict.status === "unsure" ? "cannot tell" : "failed";
  if (verdict.tooNew) return failed(`version ${verdict.tooNew} is too new: site.yml wants ${result.atMost} at most`);
  if (tooOld) return failed(`version ${tooOld} is too old: ${which} wants at least ${result.atLeast}`);
  if (older) return { status, reason: `version ${older.got} is older than the ${older.shown} of ${which}` };
  const reason = `the output ${status === "failed" ? "differs from" : "is not quite"} ${which}`;
  return { status, reason, diff: diffOf(result, output) };
}

/** With nothing to compare, a status of 0 passes unless the output speaks against it. */
function ofSuccess({ text }: Task, output: string): Judgement {
  // In `$(…)`, or before a pipe that its shell cannot watch, only a program's complaint shows that it failed.
  const inner = text.includes("||") ? [] : callsOf(text).filter(({ feedsAnother }) => feedsAnother);
  const complains = (line: string): boolean => inner.some(({ program }) => `: ${line}:`.includes(`: ${program}:`));
  const fault = faultIn(output, { command: text });
  if (fault?.status !== "differs") return { status: "passed" };
  if (output.split("\n").some(complains)) return failed("it exited with 0, but a part of it failed");
  const error = fault.errorLine ?? (fault.failure && nameOfFailure(fault.failure));
  return { status: "cannot tell", reason: `it exited with 0, but printed what looks like an error (${error})` };
}

function ofEnding(task: Task, ending: Ending, values: FieldValues): Judgement {
  const { results, mayFail, page } = task;
  const { status, isComplete, isHidden, seconds } = ending;
  const outputs = ending.outputs.map(asReaderSees);
  const [output, last = ""] = [outputs.join(""), outputs.at(-1)];
  if (typeof status !== "number") return ofUnfinished(task, status, values.withoutSecrets(output), seconds);
  if (status !== 0 && ending.outputs.at(-1)?.includes(FULL_SCREEN))
    return { status: "skipped", reason: "it opens an editor" };

  const exit = `${isHidden ? "a part of its pipeline" : "it"} exited with status ${status}`;
  const reader = { command: task.text, fields: fieldsOf(page), valueAt: values.valueAt };
  const verdicts = results.map((result) => {
    // An example often leaves out what the block's earlier commands print.
    const readings =
      result.expected.some(isExample) && !faultIn(output.slice(0, -last.length), reader) ? [output, last] : [output];
    return { ...(bestOf(readings.map((one) => matchResult(result, one, reader))) as Verdict), result };
  });
  const worst = worstOf<Verdict & { result?: Result }>(MATCHES, verdicts);
  if (worst.result) {
    const judged = ofResult(worst, worst.result, values.withoutSecrets(output));
    const isUnexpected = status !== 0 && !results.some(showsError) && !mayFail;
    const reason = status === 0 ? judged.reason : `${exit}, and ${judged.reason}`;
    // Versions word one error in many ways.
    const isOtherError = status !== 0 && worst.result.isError;
    return { ...judged, reason, status: isUnexpected ? "failed" : isOtherError ? "cannot tell" : judged.status };
  }
  if (status === 0) return results.length > 0 || mayFail ? { status: "passed" } : ofSuccess(task, output);
  // Some commands succeed with another status, and the guide then shows their output.
  const isShown = results.length > 0 && last.trim() !== "";
  return isComplete && (isShown || mayFail) ? { status: "passed" } : failed(exit);
}

function showsError({ isError, expected }: Result): boolean {
  return isError || expected.some((one) => "parts" in one && faultIn(one.parts.join(""), {}) !== undefined);
}

export function ofDeadServer({ task, status, output }: DeadServer, values: FieldValues): Report {
  const text = `(keep running: ${values.shown(task).text.split("\n").at(-1)})`;
  return {
    task: { ...task, text, commands: undefined, results: [] },
    ...failed(`the server ${status === undefined ? "was killed" : `exited with status ${status}`} later in the run`),
    output: shownOutput(values.withoutSecrets(asReaderSees(output))),
    seconds: 0,
  };
}

/** The verdict on a task that was run, with the known error that a reader would be shown. */
export function judge(task: Task, ending: Ending, values: FieldValues): Judgement {
  const output = ending.outputs.join("");
  const judged = {
    ...ofEnding(task, ending, values),
    output: shownOutput(values.withoutSecrets(asReaderSees(output))),
  };
  const fix = judged.reason && task.fixes?.find(({ symptom }) => appearsIn(symptom, output));
  if (!fix) return judged;
  const known = `if_you_see "${fix.summary}" at ${describePosition(fix.position)}`;
  return { ...judged, reason: `${judged.reason}; the guide knows this error: ${known}` };
}
