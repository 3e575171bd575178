// Runs one task, and judges it.

import { setTimeout as sleep } from "node:timers/promises";
import { lacksSomething } from "./clues.js";
import { type Ending, hiddenFailure, judge } from "./judge.js";
import { remedyFor } from "./remedy.js";
import type { Servers } from "./servers.js";
import { Listener } from "./shells/listener.js";
import { SCRIPT_SECONDS, type Shell } from "./shells/shell.js";
import type { Report, Task } from "./task.js";
import type { FieldValues } from "./values.js";

export interface RunSettings {
  /** For a command with no timeout of its own. */
  seconds: number;
  values: FieldValues;
  keepsGoing: boolean;
  /** Where nothing can be harmed, every question gets a yes and any file is written. */
  isClean: boolean;
  /** Whether to take the default that a question shows, and leave a server running, though no author said so. */
  takesAll: boolean;
  servers: Servers;
  onStart(task: Task): void;
}

const RETRY_PAUSE_MILLISECONDS = 1000;
const MOST_FOLDERS_TRIED = 2;

function textsOf(task: Task, shell: Shell, values: FieldValues): string[] {
  const { file, commands = [] } = task;
  if (file) return [shell.writing(values.fill(task, file.typeInto), values.fill(task, file.text), file.write)];
  return commands.map((command) => values.fill(task, command, shell.program));
}

function listenerFor(task: Task, { values, isClean: agrees, takesAll: takesDefaults }: RunSettings): Listener {
  const fill = (text: string): string => values.fill(task, text);
  const answers = task.run?.answers?.map(([question, answer]): [string, string] => [fill(question), fill(answer)]);
  const shown = task.results.flatMap(({ expected }) => expected.flatMap((one) => ("parts" in one ? one.parts : [])));
  return new Listener({ answers, agrees, takesDefaults, shown: fill(shown.join("\n")) });
}

/** Runs the commands that have no output in `earlier`. `until` holds for the last. */
async function runRest(task: Task, earlier: string[], shell: Shell, settings: RunSettings): Promise<Ending> {
  const { servers, takesAll } = settings;
  const seconds = task.run?.timeout ?? settings.seconds;
  const deadline = performance.now() + seconds * 1000;
  const commands = textsOf(task, shell, settings.values);
  const ending: Ending = { outputs: [...earlier], status: 0, isHidden: false, isComplete: false, seconds };
  for (const command of commands.slice(earlier.length)) {
    const left = (deadline - performance.now()) / 1000;
    const listener = listenerFor(task, settings);
    ending.isComplete = ending.outputs.length === commands.length - 1;
    const until = ending.isComplete ? task.run?.until : undefined;
    const isJob = until || (takesAll && servers.knows(command));
    let outcome = await (isJob
      ? servers.start(task, command, left, listener, until)
      : shell.run(command, left, listener));
    // A server that we did not know is started again, where it can be left running. A wizard that ends by serving is not.
    if (outcome.status === "listens" && (await shell.interrupt()))
      outcome = listener.hasAnswered
        ? { ...outcome, status: 0 }
        : await servers.start(task, command, seconds, listenerFor(task, settings));
    const hidden = outcome.status === 0 ? hiddenFailure(command, outcome) : undefined;
    ending.outputs.push(outcome.output);
    ending.status = hidden ?? outcome.status;
    ending.isHidden = hidden !== undefined;
    if (ending.status !== 0) break;
  }
  return ending;
}

export interface Attempt {
  report: Report;
  isShellReady: boolean;
}

/** A retry starts from the command that went wrong, as those before it have had their effect. */
async function runTask(task: Task, shell: Shell, settings: RunSettings): Promise<Attempt> {
  const { values } = settings;
  const started = performance.now();
  let earlier: string[] = [];
  for (let retriesLeft = task.run?.retries ?? 0; ; retriesLeft--) {
    const ending = await runRest(task, earlier, shell, settings);
    const seconds = (performance.now() - started) / 1000;
    const judged = judge(task, ending, values);
    const { status, outputs } = ending;
    const isShellReady = typeof status === "number" || (status !== "shell-exited" && (await shell.interrupt()));
    const isFailure = judged.status === "failed";
    if (retriesLeft === 0 || !isShellReady || judged.status === "passed" || judged.status === "skipped") {
      const remedy = isFailure ? remedyFor(task, ending, values.withoutSecrets(outputs.join(""))) : undefined;
      const report = {
        task: values.shown(task),
        ...judged,
        exit: status,
        ran: outputs.length,
        remedy,
        seconds,
        isServer: settings.servers.has(task),
      };
      return { report, isShellReady };
    }
    earlier = outputs.slice(0, -1);
    await sleep(RETRY_PAUSE_MILLISECONDS);
  }
}

/**
 * Prose may send its reader to a folder in words alone. A task that fails is tried in each folder that they name.
 * If it does better there, the run stays there, but nobody can tell whether a reader would have gone.
 */
export async function runWhereSaid(task: Task, shell: Shell, settings: RunSettings): Promise<Attempt> {
  const first = await runTask(task, shell, settings);
  const mayBeLost = first.report.status === "failed" && (first.report.diff || lacksSomething(first.report));
  if (!mayBeLost || !first.isShellReady || !task.said) return first;
  for (const folder of [...new Set(task.said.folders.toReversed())].slice(0, MOST_FOLDERS_TRIED)) {
    const toParent = task.text.startsWith(`cd ${folder.split("/").at(-1)}`);
    if ((await shell.run(shell.entering(folder, toParent), SCRIPT_SECONDS)).status !== 0) continue;
    const again = await runTask(task, shell, settings);
    if (!again.isShellReady) return again;
    const isBetter = again.report.status !== "failed" || (first.report.exit !== 0 && again.report.exit === 0);
    const place = `${toParent ? "beside" : "in"} ${folder}, where no command goes, though the text names it`;
    if (isBetter && again.report.status === "failed")
      return { ...again, report: { ...again.report, reason: `${again.report.reason}; it was run ${place}` } };
    if (isBetter)
      return { ...again, report: { ...again.report, status: "cannot tell", reason: `it works only ${place}` } };
    await shell.run("cd -", SCRIPT_SECONDS);
  }
  return first;
}
