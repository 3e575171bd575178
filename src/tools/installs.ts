import type { Command } from "../document/tree.js";
import { commandsOf } from "../shell/commands.js";
import { asPattern } from "../shell/fields.js";
import type { Question } from "../shell/questions.js";

/** Whether a block seems to install the tool that a question asks about, or to set its setting. */
export function mayInstall(block: Command, { tool, asks }: Pick<Question, "tool"> & Partial<Question>): boolean {
  // `python3` is installed by `brew install python`, and `user.name` is set by `git config`.
  const name = new RegExp(
    `(?:^|[^\\w./-])${asPattern(tool.replace(/[\d.]*(\.exe)?$/, ""))}(?:js|\\d[\\d.]*)?(?![\\w/+-])`,
    "i",
  );
  const changes = asks === "setting" ? /config .*\S\.\S+ \S/ : /install|\b(use|add) /i;
  return commandsOf(block).some(({ calls }) => {
    const runsScript = calls.some(({ after, program }) => after === "|" && /^((ba|z)?sh|iex)$/.test(program));
    return calls.some(
      ({ typed, args }) => (runsScript || changes.test(typed)) && args.some(({ value }) => name.test(value)),
    );
  });
}
