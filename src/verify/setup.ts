// What a guide assumes that its readers have already.
import { startOf } from "../document/source.js";
import type { Page } from "../project/model.js";
import { commandsOf } from "../shell/commands.js";
import { type RunEnvironment, whyNoRights } from "./commands.js";
import type { Task } from "./task.js";

/** The task that runs before a guide's own. `--setup` overrules site.yml. */
export function setupTasks(page: Page, given: string | undefined, environment: RunEnvironment): Task[] {
  const { values, positionOf } = page.guide.settings;
  const text = given ?? values.setup;
  if (!text) return [];
  const typed = commandsOf({ text, program: environment.program });
  return [
    {
      page,
      step: "Setup",
      position: given ? startOf(page.file) : positionOf(["setup"]),
      text,
      commands: typed.map((command) => command.text),
      held: whyNoRights(typed, environment),
      isSetup: true,
      results: [],
    },
  ];
}
