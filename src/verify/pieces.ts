import { tidyCode } from "../document/indentation.js";
import type { Command } from "../document/tree.js";
import { TOOLS, toolProviding } from "../knowledge/tools.js";
import { example } from "../outline/results.js";
import { keepsTerminal } from "../shell/behaviour.js";
import type { ShellCommand } from "../shell/commands.js";
import { commandsOf } from "../shell/commands.js";
import type { Field } from "../shell/fields.js";
import { filledIn } from "../shell/filling.js";
import { openingPrompt } from "../shell/lines.js";
import { PROGRAMS } from "../shell/programs.js";
import { withLinesJoined } from "../shell/quoting.js";
import { ACCOUNT_REASON, isOnlyForPosix, type RunEnvironment, skipOf, whyNoRights, whyNotRun } from "./commands.js";
import type { Held, Task } from "./task.js";

/** Commands of one block that share a fate, with the output that the block shows for them. */
export type Batch = Pick<Task, "held" | "results"> & { commands: string[] };

export interface BatchSettings extends RunEnvironment {
  fields: readonly Field[];
  comparesTranscript: boolean;
  /** Whether the guide has given Git a remote on another host. */
  hasHostedRemote: boolean;
}

function whyNotHere(command: ShellCommand, environment: RunEnvironment): Held | undefined {
  const isShared = command.shell === "shell" && environment.program === "powershell" && !isOnlyForPosix(command);
  if (command.shell === environment.program || isShared) return undefined;
  return { status: "skipped", reason: `it is for ${PROGRAMS[command.shell].name}`, isFor: command.shell };
}

function whyNotBlock(block: Command, typed: readonly ShellCommand[], environment: RunEnvironment): Held | undefined {
  if (block.manual) return { status: "skipped", reason: "it is marked manual", isLeftToReader: true };
  if (typed.length === 0) return { status: "skipped", reason: "it holds no command" };
  return typed.some((command) => !whyNotHere(command, environment)) ? whyNoRights(typed, environment) : undefined;
}

/** Of `cd site && code .`, the first half can be run. Before a server, it must last. */
function withSkippedEndApart(command: ShellCommand, environment: RunEnvironment): ShellCommand[] {
  const { text, shell: program, calls, output } = command;
  const last = calls.at(-1);
  if (last?.after !== "&&" || last.end < text.trimEnd().length || !(skipOf(last, environment) || keepsTerminal(last)))
    return [command];
  const head = commandsOf({ text: text.slice(0, text.lastIndexOf("&&", last.start)).trimEnd(), program });
  return [...head, ...commandsOf({ text: text.slice(last.start), program }).map((tail) => ({ ...tail, output }))];
}

/** `# npm`, `# or with yarn:` */
const NAMES_WAY = /^\s*# *(?:(?:or|with|using|for) )*(\w+)\W*$/gim;

function managerOf(program = ""): string | undefined {
  const tool = toolProviding(program.toLowerCase());
  return tool?.job ? tool.name : undefined;
}

/** Under `# npm` and `# yarn`, a block says one thing twice. The first is taken. */
function whyNotTaken(command: ShellCommand, all: readonly ShellCommand[], { text }: Command): Held | undefined {
  const own = managerOf(command.calls[0]?.program);
  const first = all.map(({ calls }) => managerOf(calls[0]?.program)).find(Boolean);
  const namesWays = Array.from(text.matchAll(NAMES_WAY)).some(([, word]) => word === "or" || managerOf(word));
  const isOther = own && own !== first && TOOLS.get(own)?.job === TOOLS.get(first ?? "")?.job && namesWays;
  return isOther ? { status: "skipped", reason: `the block's way with ${first} is taken` } : undefined;
}

function whyNoPush({ calls }: ShellCommand, { hasHostedRemote }: BatchSettings): Held | undefined {
  const pushes = hasHostedRemote && calls.some(({ typed }) => /^git push\b/.test(typed));
  return pushes ? { status: "skipped", reason: ACCOUNT_REASON, isLeftToReader: true } : undefined;
}

/** Cuts a block around each command that cannot be run, and after each output that it shows. */
export function piecesOf(block: Command, reading: BatchSettings): Batch[] {
  const typed = commandsOf({ ...block, text: block.text.replaceAll("\u00a0", " ") });
  const whole = whyNotBlock(block, typed, reading);
  if (whole) return [{ commands: typed.map(({ text }) => text), held: whole, results: [] }];

  // Its author has said how to run it.
  const isScripted = block.run?.answers !== undefined || block.run?.until !== undefined;
  const apart = isScripted ? typed : typed.flatMap((command) => withSkippedEndApart(command, reading));
  const hasPrompts = openingPrompt(block.text, block.program) !== undefined;
  const pieces: Batch[] = [];
  let inside: Held | undefined;
  for (const command of apart) {
    const { text, shell: program, output } = command;
    const [filled = command] = commandsOf({ text: filledIn(text, reading.fields, () => "x"), program });
    const own = inside || isScripted ? undefined : whyNotRun(filled, reading);
    const held =
      inside ??
      whyNotHere(command, reading) ??
      own ??
      whyNotTaken(command, typed, block) ??
      whyNoPush(command, reading);
    if (own?.takesRest === "all" || (own?.takesRest === "until-prompt" && !hasPrompts)) inside = own;
    const last = pieces.at(-1);
    const isSameFate = last?.results.length === 0 && last.held?.reason === held?.reason;
    const piece = isSameFate ? last : { commands: [], held, results: [] };
    if (piece !== last) pieces.push(piece);
    piece.commands.push(program === reading.program ? text : withLinesJoined(text, reading.program));
    const shown = tidyCode(output.replace(/^\s*# .*\n/gm, ""));
    if (/[\p{L}\d]/u.test(shown) && !held && reading.comparesTranscript)
      piece.results.push(example([shown], block.position));
  }
  return pieces;
}
