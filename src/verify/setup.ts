// What a guide assumes that its readers have already.
import { startOf } from "../document/source.js";
import type { Page } from "../project/model.js";
import { commandsOf } from "../shell/commands.js";
import type { Venue } from "./commands.js";
import type { Task } from "./task.js";

/** The task that runs before a guide's own. `--setup` overrules site.yml. */
export function setupTasks(page: Page, given: string | undefined, { program, allowsSudo }: Venue): Task[] {
  const { values, positionOf } = page.guide.settings;
  const text = given ?? values.setup;
  if (!text) return [];
  const typed = commandsOf({ text, program });
  const lacksSudo = !allowsSudo && typed.some(({ rights }) => rights);
  return [
    {
      page,
      step: "Setup",
      position: given ? startOf(page.file) : positionOf(["setup"]),
      text,
      commands: typed.map((command) => command.text),
      held: lacksSudo ? { status: "blocked", reason: "it needs --allow-sudo" } : undefined,
      results: [],
    },
  ];
}
