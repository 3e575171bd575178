import { describePosition } from "../document/source.js";
import { shippedText } from "../installation.js";
import { type Attempt, type RunSettings, runWhereSaid } from "./attempt.js";
import { Causes } from "./causes.js";
import { runCheckup } from "./checkup.js";
import { missingProgram, skipped } from "./clues.js";
import { withDoubt } from "./doubts.js";
import { ShownFiles } from "./files.js";
import { ofDeadServer } from "./judge.js";
import { repairsFor, takesPlaceOf } from "./repairs.js";
import { Servers } from "./servers.js";
import { SCRIPT_SECONDS, type Shell } from "./shells/shell.js";
import type { Held, Report, Task } from "./task.js";

/** Does one reader's tasks in their shell. */
class Runner {
  /** The tasks that were run before their turn, to mend an error. */
  readonly tried = new Set<Task>();
  private readonly files: ShownFiles;

  constructor(
    private readonly tasks: Task[],
    private readonly shell: Shell,
    private readonly settings: RunSettings,
  ) {
    this.files = new ShownFiles(shell, settings.isClean);
  }

  /** Yields the report of each fix that is tried on the way. */
  async *attemptWithRepairs(task: Task): AsyncGenerator<Report, Attempt> {
    let attempt = await this.attempt(task);
    const { status } = attempt.report;
    const repairs = status === "failed" || task.mayFail ? repairsFor(task, attempt.report, this.tasks) : [];
    for (const repair of attempt.report.exit === 0 && status !== "failed" ? [] : repairs) {
      if (!attempt.isShellReady || repair.some((one) => this.tried.has(one))) continue;
      for (const one of repair) {
        this.tried.add(one);
        const mending = await this.attempt({ ...one, held: undefined });
        if (!mending.isShellReady) return mending;
        // Of the two failures, one is told: the fix's own, unless that is only another way to do what could be tried.
        const isFirstTold = one.mends?.repair.isInstead && !missingProgram(attempt.report);
        if (mending.report.status === "failed") {
          const [told, other] = isFirstTold ? [attempt, mending] : [mending, attempt];
          const place = describePosition(told.report.task.position);
          yield skipped(other.report, `it failed, as did the guide's other way at ${place}`);
          return told;
        }
        yield mending.report;
      }
      const place = describePosition((repair[0] as Task).position);
      if (takesPlaceOf(task, repair)) {
        const reason = `it failed, and the guide's other way at ${place} passed`;
        return { ...attempt, report: skipped(attempt.report, reason) };
      }
      attempt = await this.attempt(task);
      const { reason } = attempt.report;
      attempt.report.reason = `${reason ? `${reason}, even` : "it works"} after the fix at ${place}`;
      if (attempt.report.status !== "failed") break;
    }
    return attempt;
  }

  async deadServers(last: Task): Promise<Report[]> {
    const { servers, values } = this.settings;
    return (await servers.deadAfter(last)).map((dead) => ofDeadServer(dead, values));
  }

  private async attempt(task: Task): Promise<Attempt> {
    const { shell, settings } = this;
    const { values } = settings;
    settings.onStart(values.shown(task));
    if (task.isInNewTerminal) await shell.reopen();
    if (!task.shown) return runWhereSaid(task, shell, settings);
    const { path, text, portion } = task.shown;
    const writing = await this.files.write({ path: values.fill(task, path), text: values.fill(task, text), portion });
    return { report: { task: values.shown(task), ...writing, seconds: 0 }, isShellReady: true };
  }
}

/** Goes on after wrong output, but not after a command that failed unless asked to: what follows would build on it. */
export async function* runTasks(
  tasks: Task[],
  shell: Shell | undefined,
  settings: Omit<RunSettings, "servers">,
): AsyncGenerator<Report> {
  const causes = new Causes();
  const runner = shell && new Runner(tasks, shell, { ...settings, servers: new Servers(shell) });
  const reports: Report[] = [];
  // What the setup puts on the PATH is the machine's own, and so is there in a new terminal.
  const firstOwn = tasks.find(({ isSetup }) => !isSetup);
  let stopped: Held | undefined;
  for (const task of tasks) {
    if (task === firstOwn && task !== tasks[0] && settings.isClean)
      await shell?.run(shippedText("defaults/verify-after-setup.sh"), SCRIPT_SECONDS);
    if (task === firstOwn && !stopped) await shell?.run(shell.notingPath, SCRIPT_SECONDS);
    if (runner?.tried.has(task)) continue;
    const held = task.held ?? stopped ?? causes.holdOf(task);
    if (held) {
      const shown = { ...settings.values.shown(task), held };
      yield causes.explain({ task: shown, status: held.status, reason: held.reason, seconds: 0 });
    } else if (shell && task.tools) yield* await runCheckup(task, shell, settings.values, reports);
    else if (runner) {
      const attempt = yield* runner.attemptWithRepairs(task);
      const report = withDoubt(causes.explain(attempt.report));
      if (report.status === "failed" && report.exit !== 0 && !settings.keepsGoing)
        stopped = { status: "skipped", reason: "an earlier command failed" };
      else if (!attempt.isShellReady)
        stopped = { status: "blocked", reason: "the shell has ended, or does not answer" };
      reports.push(report);
      yield report;
      if (attempt.isShellReady) yield* await runner.deadServers(task);
    }
  }
}
