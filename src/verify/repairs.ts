// A reader who meets an error looks for what the guide says about it, and then tries again.

import { groupedBy } from "../document/lists.js";
import type { Expectation } from "../document/tree.js";
import { PROGRAM_SYSTEMS } from "../knowledge/compiled/commands.js";
import { type Machine, mayBeFor } from "../machine/machine.js";
import type { Repair } from "../outline/scope.js";
import { callsOf } from "../shell/commands.js";
import { knownFailure } from "../verdict/known-errors.js";
import { appearsIn } from "../verdict/result-match.js";
import type { Report, Task } from "./task.js";

/** A shorter line, such as `Error:`, is in any failure. */
const SHORTEST_TELLING_LINE = 16;

/** An error that a guide shows has its author's paths and versions, so one line of it is enough, or its kind. */
function isMet(symptom: Expectation, output: string): boolean {
  if (appearsIn(symptom, output) || !("parts" in symptom)) return appearsIn(symptom, output);
  const shown = symptom.parts.join("");
  const lines = shown.split("\n").filter((line) => line.trim().length >= SHORTEST_TELLING_LINE);
  const [theirs, ours] = [shown, output].map((text) => knownFailure(text, {}));
  const isSameKind = !!theirs && theirs.row === ours?.row && theirs.blanks.name === ours.blanks.name;
  return isSameKind || lines.some((line) => !line.startsWith("Traceback") && appearsIn({ parts: [line] }, output));
}

/** `venv\Scripts\activate`, `setup.bat` */
const WINDOWS_PROGRAM = /^\S*(?:\w\\\w|\.(?:exe|bat|ps1)\b)/m;

/** By its words, or by the system that its program is made for. */
export function isForOtherSystem({ systems = [] }: Repair, text: string, machine: Machine): boolean {
  const homes = callsOf(text).map(({ program }) =>
    PROGRAM_SYSTEMS.find(([programs]) => programs.includes(program))?.[1].slice(0, 1),
  );
  const audiences = [systems, ...homes, WINDOWS_PROGRAM.test(text) ? (["windows"] as const) : undefined];
  return audiences.some((audience) => audience?.[0] && !mayBeFor([...audience], machine));
}

/** Each way to mend a failure, as the tasks to run. */
export function repairsFor(task: Task, { output = "" }: Report, tasks: readonly Task[]): Task[][] {
  const fitting = tasks.filter(({ mends, page }) => {
    const symptom = mends?.repair.symptom;
    return page === task.page && (symptom ? isMet(symptom, output) : mends?.after.includes(task));
  });
  return [...groupedBy(fitting, ({ mends }) => mends?.repair).values()];
}

/** `sudo npm i -g x` does the work of `npm i -g x`, which would only fail again. */
export function takesPlaceOf(task: Task, repair: readonly Task[]): boolean {
  return repair.some(({ mends, text }) => mends?.repair.isInstead || text.includes(task.text));
}
