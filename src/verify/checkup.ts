// A whole way ends with the check-up, which shows whether the guide gave what it promises.

import { startOf } from "../document/source.js";
import { toolsOf } from "../features/checkup/guide-tools.js";
import { judgeTools, type ToolRow } from "../features/checkup/judge.js";
import { commandFor, commandsFor, toolsNeeded } from "../features/checkup/plan.js";
import { faultOf } from "../features/checkup/row-words.js";
import { answersIn, checkupScript } from "../features/checkup/script.js";
import type { PlacedMention } from "../features/checkup/stated-tools.js";
import type { CheckupShell } from "../knowledge/tables.js";
import type { Page } from "../project/model.js";
import { allFieldsOf } from "../project/recipes.js";
import type { Probe } from "../tools/needs.js";
import type { Arrangement } from "./environment.js";
import { SCRIPT_SECONDS, type Shell } from "./shells/shell.js";
import type { Report, Task } from "./task.js";
import type { FieldValues } from "./values.js";

const SECONDS_A_COMMAND = 25;

function shellFor(program: Shell["program"]): CheckupShell {
  return program === "powershell" ? program : "posix";
}

export function checkupTasks(page: Page, { machine, program }: Arrangement): Task[] {
  const shell = shellFor(program);
  const tools = toolsNeeded(toolsOf(page.guide), { machine }, shell).filter(({ need }) => need !== "optional");
  const commands = commandsFor(tools, shell);
  const text = ["(the check-up)", ...commands].join("\n");
  return commands.length > 0
    ? [{ page, step: "Check-up", position: startOf(page.file), text, tools, results: [] }]
    : [];
}

/** Only what this run installed can be held against the guide. */
function reportOf(row: ToolRow, checkup: Task, earlier: readonly Report[]): Report {
  const { name, mentions } = row.tool;
  const reportsOf = ({ position }: PlacedMention): Report[] => earlier.filter(({ task }) => task.position === position);
  const wasRun = (mention: PlacedMention): boolean =>
    mention.by === "command" &&
    reportsOf(mention).length > 0 &&
    reportsOf(mention).every(({ status }) => status === "passed");
  const install = (mentions as PlacedMention[]).findLast(wasRun);
  const { page = checkup.page, position } = install ?? (mentions[0] as PlacedMention);
  const task = { page, position, step: checkup.step, text: `(check-up: ${name})`, results: [] };
  const base = { task, output: row.answer?.output, seconds: 0 };
  if (row.status === "matches") return { ...base, status: "passed" };
  if (!install) return { ...base, status: "skipped", reason: "no command that passed here installs it" };
  if (row.status !== "differs")
    return { ...base, status: "cannot tell", reason: `this installs ${name}, but the check-up cannot confirm it` };
  const reason = `this installs ${name}, but ${faultOf(row)}`;
  return toolsOf(page.guide).isConfirmed || row.tool.isStated
    ? { ...base, status: "failed", reason }
    : { ...base, status: "cannot tell", reason: `${reason}, and nobody has confirmed that it is needed` };
}

export async function runCheckup(
  task: Task,
  shell: Shell,
  values: FieldValues,
  earlier: readonly Report[],
): Promise<Report[]> {
  const { tools = [], page } = task;
  const kind = shellFor(shell.program);
  const commands = commandsFor(tools, kind);
  await shell.run(shell.startingAfresh, SCRIPT_SECONDS);
  await shell.reopen();
  const { output } = await shell.run(
    checkupScript(commands, kind),
    SCRIPT_SECONDS + commands.length * SECONDS_A_COMMAND,
  );
  const { answers } = answersIn(output, commands);
  const answerTo = (probe: Probe): (typeof answers)[number] => answers[commands.indexOf(commandFor(probe, kind))];
  const fields = allFieldsOf(page.guide);
  // A field that `--set` gave no value was typed as its placeholder, which is wrong only for a real reader.
  const isAsTyped = ({ answer }: ToolRow): boolean =>
    answer?.status === 0 && fields.some(({ replaces }) => replaces.includes(answer.output.trim()));
  return judgeTools(tools, answerTo, { fields, valueAt: values.valueAt })
    .filter(({ isSpare }) => !isSpare)
    .map((row): ToolRow => (isAsTyped(row) ? { ...row, status: "matches" } : row))
    .map((row) => reportOf(row, task, earlier))
    .map((report) => ({ ...report, output: report.output && values.withoutSecrets(report.output) }));
}
