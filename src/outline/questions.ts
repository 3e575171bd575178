import type { Command, Result } from "../document/tree.js";
import { toolProviding } from "../knowledge/tools.js";
import { commandsOf } from "../shell/commands.js";
import { mayAsk, questionIn } from "../shell/questions.js";
import { toolAskedBy } from "../tools/installs.js";
import type { Probe } from "../tools/needs.js";
import type { Wanted } from "../verdict/result-match.js";
import type { RunInstruction } from "./instructions.js";
import { isOnTheWay } from "./scope.js";

/** A command of the guide's own that the check-up may run, with the tool that it is about. */
export type AskedProbe = Probe & { tool: string };

/** Why the check-up cannot run a command that its author asked for. */
export function refusalOf(command: Command): string | undefined {
  const own = commandsOf(command);
  if (own.some(({ rights }) => rights)) return "it needs an administrator's rights";
  return own.every(({ shell }) => /^(shell|powershell)$/.test(shell)) || own.every(({ text }) => questionIn(text))
    ? undefined
    : "it is not for bash, zsh or PowerShell";
}

/** `docker info` is the same in bash and in PowerShell: a tool that we know, with plain words after it. */
function isForAnyShell(text: string): boolean {
  const [program = ""] = text.split(" ");
  const isOwnToNoSystem = toolProviding(program) !== undefined && !toolProviding(program)?.systems;
  return isOwnToNoSystem && /^\S+( (-+[\w-]+|\w[\w./:@-]*))*$/.test(text);
}

function wantedOf({ expected, example, atLeast }: Result): Wanted {
  return { expected, example, atLeast };
}

/** What the check-up runs of one block. */
export function probesOf({ block: command, results: [shown], scope }: RunInstruction): AskedProbe[] {
  const { checkup } = command;
  if (!(checkup ?? mayAsk(command.text)) || scope.condition === "known" || !(checkup || isOnTheWay(scope))) return [];
  const own = commandsOf(command);
  // An error is what a reader sees before the install.
  const result = shown?.isError ? undefined : shown;
  const asking = own.flatMap((one) => {
    const question = /^(shell|fish|powershell|cmd)$/.test(one.shell) && questionIn(one.text);
    return question ? { ...one, ...question } : [];
  });
  if (checkup && asking.length < own.length) {
    const text = own
      .map((one) => one.text)
      .join("\n")
      .trim();
    const program = isForAnyShell(text) ? undefined : (own[0]?.shell ?? "shell");
    const probe = { command: text, program, tool: text.split("\n")[0] ?? "", isAuthors: true };
    return refusalOf(command) ? [] : [{ ...probe, wanted: result && wantedOf(result) }];
  }
  const [expected] = result?.expected ?? [];
  const resultLines = expected && "parts" in expected ? expected.parts.join("").split("\n").filter(Boolean) : [];
  return asking.map(({ text, shell: program, asks, tool, output }, at): AskedProbe => {
    const probe = { command: text.trim(), program, asks, tool: toolAskedBy({ asks, tool }) };
    if (!result) return probe;
    const isOnlyAnswer =
      asking.length === 1 && (own.length === 1 || resultLines.length <= 1) && text === own.at(-1)?.text;
    if (isOnlyAnswer && !result.isInTranscript) return { ...probe, wanted: wantedOf(result) };
    const isPaired = asking.length === own.length && resultLines.length === own.length && !result.atLeast;
    const example = result.isInTranscript ? output.trim() : isPaired ? resultLines[at] : undefined;
    if (example) return { ...probe, wanted: { expected: [{ parts: [example], isExample: true }] } };
    return { ...probe, isUncompared: example === undefined };
  });
}
