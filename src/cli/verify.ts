import { groupedBy } from "../document/lists.js";
import { machineTitle } from "../machine/names.js";
import type { FolderKind } from "../project/discover/folder-kind.js";
import type { Page } from "../project/model.js";
import { titleOf } from "../project/pages.js";
import { checkupTasks } from "../verify/checkup.js";
import { type Arrangement, type EnvironmentOptions, settingOf, startShell } from "../verify/environment.js";
import { junitXml } from "../verify/junit.js";
import { type Plan, planVerification } from "../verify/plan.js";
import { reportHtml, tally } from "../verify/report.js";
import { runTasks } from "../verify/run.js";
import { setupTasks } from "../verify/setup.js";
import { findStart } from "../verify/start.js";
import { countOf, type Report, type Task } from "../verify/task.js";
import { FieldValues } from "../verify/values.js";
import { annotate } from "./annotations.js";
import { printFileFindings } from "./findings.js";
import { confirm, counted, EXIT, print, showStatus } from "./terminal.js";
import { type BaselineOptions, openBaseline } from "./verify-baseline.js";
import { announce, lineOf, printList, printReport, saveOutput } from "./verify-output.js";

interface VerifyOptions extends EnvironmentOptions, BaselineOptions {
  choose?: string[];
  set?: [name: string, value: string][];
  all?: boolean;
  as?: FolderKind;
  yes?: boolean;
  timeout: number;
  setup?: string;
  keepGoing?: boolean;
  strict?: boolean;
  allowEmpty?: boolean;
  junit?: string;
  report?: string;
}

async function runAll(first: Page, tasks: Task[], setting: Arrangement, options: VerifyOptions): Promise<Report[]> {
  const guides = new Set([first.guide, ...tasks.map(({ page }) => page.guide)]);
  const values = new FieldValues(new Map(options.set), [...guides], setting.program);
  const toRun = tasks.filter(({ held, mends }) => !held || mends).map((task) => values.shown(task));
  const hasWork = toRun.some(({ held }) => !held);
  if (hasWork) announce(toRun, setting, options.shell === undefined);
  else print("There is no command to run.");
  if (hasWork && !options.yes) await confirm();

  const made: { stop(): void }[] = [];
  const stop = (): void => {
    while (made.length > 0) made.pop()?.stop();
  };
  const interrupt = (): void => {
    stop();
    process.exit(EXIT.findings);
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, interrupt);
  const reports: Report[] = [];
  const onStart = (task: Task): void =>
    showStatus(`running ${reports.length + 1} of ${tasks.length}: ${task.text.split("\n")[0]}`);
  const settings = {
    seconds: options.timeout,
    // An accepted failure must not hide all that follows it.
    keepsGoing: !!(options.keepGoing || options.baseline),
    isClean: setting.isClean,
    takesAll: !!options.all,
    values,
    onStart,
  };
  try {
    const shell = hasWork ? await startShell(setting, (thing) => made.push(thing), print) : undefined;
    for await (const report of runTasks(tasks, shell, settings)) {
      showStatus("");
      // With a baseline, only the end of the run tells which failures matter.
      printReport(report, first.guide.project.store.root, !!options.baseline && !options.accept);
      reports.push(report);
    }
    return reports;
  } finally {
    stop();
  }
}

function whyNothingRan(reports: readonly Report[], { system }: Arrangement): string {
  const reasons = [...groupedBy(reports, ({ reason }) => reason)].map(([reason, some]) => `${reason} (${some.length})`);
  const why =
    reasons.length > 0
      ? `each block was held back: ${reasons.join("; ")}`
      : `no command for ${machineTitle(system)} was found`;
  const way = reports.some(({ task }) => task.held?.isFor === "powershell")
    ? "Add --shell pwsh"
    : '"steplist outline" shows what was found. Check --os';
  return `Nothing ran, as ${why}. ${way}, or add --allow-empty.`;
}

function notesOn(
  { leftOut: { commands, outputs } }: Plan,
  reports: readonly Report[],
  options: VerifyOptions,
): string[] {
  const unrun = `${counted(commands, "command")} ${commands === 1 ? "was" : "were"} left out`;
  const uncompared = `${counted(outputs, "shown output")} ${outputs === 1 ? "was" : "were"} not compared`;
  return [
    commands + outputs > 0 && `${unrun}, and ${uncompared}. Add --all to run and compare them.`,
    countOf(reports, "cannot tell") > 0 &&
      !options.strict &&
      'Read each "cannot tell" yourself. --strict makes them fail.',
    countOf(reports, "failed") > 0 &&
      !options.baseline &&
      "To accept what fails today, and hear only of what is new, add --baseline FILE --accept.",
  ].filter((note) => note !== false);
}

export async function verify(target: string, given: VerifyOptions): Promise<number> {
  const { project, page, isWholeGuide, folder } = findStart(target, given.as);
  // With guessing off, each command was marked by its author.
  const options = { ...given, all: given.all || page.guide.settings.values.guess === false };
  const setting = settingOf(options);
  const byBaseline = openBaseline(options, setting.system);
  const plan = planVerification(page, {
    ...setting,
    chosen: options.choose ?? [],
    from: options.from,
    followsLinks: isWholeGuide,
    folder,
    takesAll: options.all ?? false,
  });
  printFileFindings(project, plan.errors);
  const unreadable = plan.errors.map(({ position, message: reason }): Report => {
    const task = { page, step: "", position, text: "(read the guide)", results: [] };
    return { task, status: "failed", reason, seconds: 0 };
  });
  if (unreadable.length === 0)
    for (const name of plan.unusedChoices) print(`No one option on the way is named "${name}".`, process.stderr);
  // A setup that passed would hide that nothing of the guide's did.
  const hasWork = plan.tasks.some(({ held }) => !held);
  const setup = hasWork ? setupTasks(page, options.setup, setting) : [];
  const isWholeWay = hasWork && options.all && isWholeGuide && !folder && !options.from && plan.reachesEnd;
  const tasks = [...setup, ...plan.tasks, ...(isWholeWay ? checkupTasks(page, setting) : [])];
  const run = unreadable.length > 0 ? unreadable : await runAll(page, tasks, setting, options);
  const { root } = project.store;
  const unrun = plan.unrun.map((one) => lineOf(one, root));
  printList("Not run", unrun);
  const judged = unreadable.length > 0 ? undefined : byBaseline?.(run, root);
  const reports = judged?.reports ?? run;
  // Writing a file proves nothing either.
  const own = run.filter(({ task }) => !task.isSetup && !task.shown);

  const failing: Report["status"][] =
    options.strict && !judged ? ["failed", "blocked", "cannot tell"] : ["failed", "blocked"];
  const failures = reports.filter(({ status }) => failing.includes(status));
  for (const { task, status, reason, output, diff = output } of reports) {
    const severity = failing.includes(status) ? "error" : status === "cannot tell" ? "warning" : undefined;
    if (!severity) continue;
    const message = [`${task.text.split("\n")[0]}: ${reason}`, diff].filter(Boolean).join("\n");
    annotate(root, { severity, position: task.position, code: task.step || "verify", message });
  }
  const isEmpty =
    options.all && !options.allowEmpty && countOf(own, "passed", "cannot tell") + countOf(run, "failed") === 0;
  const isUnproven = !judged && countOf(own, "cannot tell") > 0 && countOf(own, "passed") === 0;
  const notes = [
    ...notesOn(plan, reports, options),
    ...(judged?.notes ?? []),
    ...(isEmpty ? [whyNothingRan(reports, setting)] : []),
    ...(isUnproven ? ["Nothing passed, so this run proves nothing."] : []),
  ];
  const hasPassed = failures.length === 0 && !isEmpty && !isUnproven;
  const where = `For ${machineTitle(setting.system)}, ${setting.backEnd ? `on ${setting.backEnd.name}` : `in ${setting.commandLine}`}`;
  print([`\n${tally(reports)}.`, ...(setting.backEnd ? [`${where}.`] : []), ...notes].join("\n"));
  if (options.junit) saveOutput(options.junit, junitXml(target, reports, failing));
  if (options.report)
    saveOutput(options.report, reportHtml({ title: titleOf(page), where, reports, notes, unrun, hasPassed }));
  return hasPassed ? EXIT.success : EXIT.findings;
}
