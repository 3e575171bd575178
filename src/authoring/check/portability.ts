// Commands that work on their author's laptop, and fail or do harm on a reader's.
import { type Diagnostic, warning } from "../../document/diagnostics.js";
import { type Audience, SYSTEM_NAMES } from "../../document/systems.js";
import { PROGRAM_SYSTEMS } from "../../knowledge/compiled/commands.js";
import { fitOf, MACHINES, type Machine, mayBeFor } from "../../machine/machine.js";
import type { RunInstruction } from "../../outline/instructions.js";
import type { Page } from "../../project/model.js";
import { systemsOf, windowsOf } from "../../project/page-machines.js";
import { runsOf } from "../../project/page-reading.js";
import type { Call } from "../../shell/calls.js";
import { commandsOf, type ShellCommand } from "../../shell/commands.js";
import { openAtEnd } from "../../shell/scanner.js";
import { type LineFinder, locateIn } from "./locate.js";

/** One command, with whom it is for. */
interface Typed {
  command: ShellCommand;
  /** Empty where it is for everyone. */
  audiences: Audience[];
  machines: Machine[];
  /** Whether its page has a command for zsh's own start-up files too, or changes the reader's shell. */
  knowsZsh: boolean;
}

/** `found` is the text to point at. */
type PortabilityFault = [code: string, found: string, message: string, hint: string];

const START_UP_FILE = /(?:^|\/)\.(?:bashrc|bash_profile|profile|zshrc|zprofile|zshenv)$|^\$PROFILE$/i;
const MINDS_ZSH = /\.z(?:shrc|profile|shenv)\b|\bchsh\b/;
/** `requests[socks]`. Not `${list[0]}`, nor the `[` that starts a test. */
const BRACKETS = /^[^$'"\\[]*[\w.:]\[[^\s\]'"\\]+\][^$'"\\]*$/;
const MAC_WITH_ZSH: Machine = { system: "mac", shell: "zsh" };

function onWrongSystem({ command, audiences, machines }: Typed): PortabilityFault[] {
  // In `a || b`, the first is expected to fail somewhere.
  if (audiences.length === 0 || machines.length === 0 || command.calls.some(({ after }) => after === "||")) return [];
  return command.calls.flatMap(({ program }): PortabilityFault[] => {
    const systems = PROGRAM_SYSTEMS.find(([programs]) => programs.includes(program))?.[1];
    if (!systems || machines.some((machine) => mayBeFor(systems, machine))) return [];
    const [own, theirs] = [systems, [...new Set(machines.flatMap(({ system }) => system ?? []))]].map((some) =>
      some.map((system) => SYSTEM_NAMES[system]).join(" and "),
    );
    const forWsl = systems.includes("linux") && machines.some(({ system }) => system === "windows");
    const hint = `Move it to the part for ${own}${forWsl ? ", or say that this part is for WSL" : ""}.`;
    return [["wrong-system", program, `${program} is for ${own}, but this part is for ${theirs}.`, hint]];
  });
}

/** Each file that a call writes, and whether it keeps what was there. */
function writesOf({ program, args, redirections }: Call): { file: string; appends: boolean }[] {
  const redirected = redirections
    .filter(({ operator }) => /^[1&]?>[>|]?$/.test(operator))
    .map(({ operator, target }) => ({ file: target?.value ?? "", appends: operator.endsWith(">>") }));
  const appends = args.some(({ value }) => /^(-a|--append)$/.test(value));
  return [...redirected, ...(program === "tee" ? args.map(({ value }) => ({ file: value, appends })) : [])];
}

function overwritesStartUp({ command }: Typed): PortabilityFault[] {
  const lost = command.calls.flatMap(writesOf).filter(({ file, appends }) => !appends && START_UP_FILE.test(file));
  return lost.map(({ file }) => [
    "overwrites-start-up-file",
    file,
    `This replaces all of ${file}, so readers lose what they had there.`,
    "Add to it instead, with >> or tee -a.",
  ]);
}

function hasOpenQuote({ command: { text, shell } }: Typed): PortabilityFault[] {
  const quote = /^(shell|fish|powershell)$/.test(shell) && openAtEnd(text, shell).find((one) => /^["']$/.test(one));
  const message = `A ${quote} in this command is never closed, so the terminal waits for more.`;
  return quote ? [["unclosed-quote", quote, message, "Close it. An apostrophe needs double quotes around it."]] : [];
}

function isForZsh({ command, audiences }: Typed): boolean {
  return command.shell === "shell" && audiences.every((audience) => fitOf(audience, MAC_WITH_ZSH) !== "no");
}

function hasBareBrackets(typed: Typed): PortabilityFault[] {
  const { text, calls, placeholders } = typed.command;
  const words = calls.flatMap(({ args }) => args.map(({ start, end }) => text.slice(start, end)));
  const bare = words.filter((word) => BRACKETS.test(word) && !placeholders.some((one) => word.includes(one.text)));
  return (isForZsh(typed) ? bare : []).map((word) => [
    "unquoted-brackets",
    word,
    `A Mac's shell, zsh, takes the brackets in ${word} for a pattern, and says "no matches found".`,
    `Put it in quotes: "${word}"`,
  ]);
}

function usesBashProfile(typed: Typed): PortabilityFault[] {
  const files = typed.command.calls.flatMap((call) => [
    ...writesOf(call).map(({ file }) => file),
    ...call.args.map(({ value }) => value),
  ]);
  if (typed.knowsZsh || !isForZsh(typed) || !files.some((file) => /(^|\/)\.bash_profile$/.test(file))) return [];
  const message = "A Mac's shell is zsh, which does not read .bash_profile.";
  return [["bash-profile-on-mac", ".bash_profile", message, "Use ~/.zprofile in a part for macOS."]];
}

const RULES = [onWrongSystem, overwritesStartUp, hasOpenQuote, hasBareBrackets, usesBashProfile];

function readersOf(page: Page, { block, scope }: RunInstruction): Pick<Typed, "audiences" | "machines"> {
  const all = [systemsOf(page), block.systems, ...scope.audiences, ...scope.picks.map(({ own }) => own.systems)];
  const audiences = all.filter((one) => one !== undefined);
  if (audiences.length === 0) return { audiences, machines: [] };
  const mayHaveWsl = windowsOf(page.guide) !== "native" || audiences.some((one) => one.includes("windows+wsl"));
  const possible = [MACHINES.mac, MACHINES.native, MACHINES.linux, ...(mayHaveWsl ? [MACHINES.wsl] : [])];
  return { audiences, machines: possible.filter((machine) => audiences.every((one) => mayBeFor(one, machine))) };
}

export function checkPortability(page: Page, lineAt: LineFinder): Diagnostic[] {
  const runs = runsOf(page);
  const knowsZsh = runs.some(({ block }) => MINDS_ZSH.test(block.text));
  // A guide may show a wrong command on purpose.
  const meant = runs.filter(
    ({ mayFail, results, scope }) =>
      !mayFail && !results.some(({ isError }) => isError) && !/^(fault|warned)$/.test(scope.condition ?? ""),
  );
  return meant.flatMap((run) => {
    const readers = readersOf(page, run);
    return commandsOf(run.block)
      .flatMap((command) => RULES.flatMap((rule) => rule({ command, knowsZsh, ...readers })))
      .map(([code, found, message, hint]) =>
        warning(code, locateIn(run.block, found, lineAt) ?? run.position, message, hint),
      );
  });
}
