// Which tools one reader needs, and how each is asked about in their shell.

import { groupedBy } from "../../document/lists.js";
import type { CheckupShell } from "../../knowledge/tables.js";
import { type Fork, labelsOf, mayBeOwn, openAt, type ReaderProfile } from "../../machine/conditions.js";
import { areRivals, fitOf, type Machine } from "../../machine/machine.js";
import type { GuideTools, Probe, StepLink, ToolFacts, ToolMention } from "../../tools/needs.js";
import { isAtLeast } from "../../verdict/versions.js";

export interface NeededTool extends Omit<ToolFacts, "probes"> {
  name: string;
  /** `choice` is needed in only some of the options that the reader has not picked among. */
  need: "required" | "choice" | "optional";
  /** Any one of `ways` must pass, and all of `also`. With neither, it cannot be checked. */
  ways: Probe[];
  also: Probe[];
  /** The step that installs it, or else the one that asks about it. */
  link?: StepLink;
  mentions: ToolMention[];
  /** It may be missing from a new terminal though all is well. */
  isDoubtful: boolean;
  /** For a `choice`: which one, the options of it that need this, and whether another needs no tool of its own. */
  options?: { choice: string; own: number[]; hasBareOne?: boolean };
}

export function usualShell({ system, wsl, shell }: Machine, { usesGitBash }: GuideTools): CheckupShell {
  if (system !== "windows" || wsl === "wsl") return "posix";
  if (shell === "gitbash" || (usesGitBash && !shell)) return "gitbash";
  return wsl === "native" || /powershell|cmd/.test(shell ?? "") ? "powershell" : "posix";
}

/** A fork that leaves the reader one option, or only options that go together, is no longer open. */
function openForksOf({ forks = [] }: ToolMention, reader: ReaderProfile): Fork[] {
  return forks.filter((fork) => {
    const own = fork.options[fork.own];
    return openAt(fork, reader).some((other) => other !== own && areRivals(own?.systems, other.systems));
  });
}

/** Whether one of these trails of forks is met, whichever options the reader takes. */
function coverAll(trails: readonly Fork[][], reader: ReaderProfile): boolean {
  if (trails.some((trail) => trail.length === 0)) return true;
  return [...groupedBy(trails, ([fork]) => fork && labelsOf(fork).join()).values()].some((same) => {
    const fork = same[0]?.[0] as Fork;
    return openAt(fork, reader).every((option) => {
      const within = same.filter(([first]) => first?.own === fork.options.indexOf(option));
      return coverAll(
        within.map((trail) => trail.slice(1)),
        reader,
      );
    });
  });
}

function suits(probe: Probe, shell: CheckupShell, { system }: Machine): boolean {
  const { shells, systems, program, asks, notOn, onlyOn } = probe;
  // A command of a known shape is run in any shell. Any other is run only in the one that it was written for.
  const isWritable = asks !== undefined || !program || (program === "powershell") === (shell === "powershell");
  const isInWsl = shell === "posix" && system === "windows";
  const here = isInWsl ? "linux" : system;
  // A reader who has named no system may be on any.
  const mayBeOn = (place: string): boolean => (system ? place === (isInWsl ? "wsl" : system) : shell === "posix");
  if (notOn?.some(mayBeOn) || onlyOn?.some(mayBeOn) === false) return false;
  return isWritable && (shells?.includes(shell) ?? true) && (!systems || !here || systems.includes(here));
}

function distinct(probes: readonly Probe[]): Probe[] {
  // A guide may ask before an install too, so its last answer is the one to have.
  return Array.from(
    groupedBy(probes, ({ command }) => command).values(),
    (same) => same.findLast(({ wanted }) => wanted) ?? (same.at(-1) as Probe),
  );
}

/** A guide that asks a program for its version means that program, and not an app of that name. */
function probesFor(mentions: readonly ToolMention[], known: Probe[] | undefined): Pick<NeededTool, "ways" | "also"> {
  const asked = distinct(mentions.flatMap(({ by, probes = [] }) => (by === "question" ? probes : [])));
  const version =
    asked.findLast(({ asks, wanted }) => asks === "version" && wanted) ??
    asked.findLast(({ asks }) => asks === "version");
  if (!known && asked.length > 0) return { ways: [], also: asked };
  if (!known) return { ways: distinct(mentions.flatMap(({ probes = [] }) => probes)), also: [] };
  const programs = known.filter(({ asks }) => asks !== "presence");
  // uv installs a Python that goes only by the name `python3.12`.
  const ofInstallers = mentions.flatMap(({ by, probes = [] }) => (by === "command" ? probes : []));
  const ways = [...(asked.length > 0 && programs.length > 0 ? programs : known), ...distinct(ofInstallers)].map(
    (probe) => (probe.asks === "version" ? { ...probe, wanted: version?.wanted } : probe),
  );
  return { ways, also: asked.filter(({ asks, wanted }) => asks !== "version" && wanted) };
}

/** Of the versions that the guide installs, the oldest, less its patch number. */
function installedVersion(mentions: readonly ToolMention[]): string | undefined {
  const isNamed = mentions.some(({ by }) => by === "setting");
  const installs = mentions.filter(({ by, isOptional }) => by !== "question" && (isNamed || !isOptional));
  const versions = installs.flatMap(({ version }) => /^\d+(\.\d+)?/.exec(version ?? "")?.[0] ?? []);
  return versions.sort((a, b) => (isAtLeast(a, b) ? 1 : -1))[0];
}

function neededTool(
  name: string,
  mentions: ToolMention[],
  facts: ToolFacts,
  reader: ReaderProfile,
  shell: CheckupShell,
): NeededTool {
  const { probes: known, ...others } = facts;
  const needed = mentions.filter(({ isOptional }) => !isOptional);
  const trails = needed.map((mention) => openForksOf(mention, reader));
  const need = needed.length === 0 ? "optional" : coverAll(trails, reader) ? "required" : "choice";
  const choice = need === "choice" ? labelsOf(trails[0]?.[0] as Fork).join() : undefined;
  const own = trails.flatMap(([fork]) => (fork && labelsOf(fork).join() === choice ? fork.own : []));
  const isElsewhere =
    shell === "posix" && reader.machine.system === "windows" && mentions.every(({ isForWindows }) => isForWindows);
  const usable = (probes: Probe[]): Probe[] =>
    probes.filter((probe) => (!isElsewhere || probe.onlyOn) && suits(probe, shell, reader.machine));
  const { ways, also } = probesFor(mentions, known);
  const surest = [needed, mentions].flatMap((some) =>
    ["setting", "command", "link", "title", "question"].flatMap((by) => some.filter((mention) => mention.by === by)),
  );
  const isUnsure = ({ audiences = [], isInEnvironment }: ToolMention): boolean =>
    !!isInEnvironment || audiences.some((audience) => fitOf(audience, reader.machine) === "unknown");
  const installs = (needed.some(({ by }) => by === "setting") ? mentions : needed).filter(({ by }) => by === "command");
  return {
    ...others,
    name,
    need,
    ways: usable(ways),
    also: usable(also),
    link: surest.find(({ link }) => link)?.link,
    mentions,
    isDoubtful:
      (installs.length > 0 && installs.every(({ isInEnvironment }) => isInEnvironment)) ||
      (needed.length > 0 && needed.every(isUnsure)),
    options: choice === undefined ? undefined : { choice, own },
    atLeast: facts.atLeast ?? installedVersion(mentions),
  };
}

/** With WSL, Windows' tools are in PowerShell and Linux's are in bash, and each knows nothing of the other's. */
function seenFrom(machine: Machine, shell: CheckupShell): Machine {
  return machine.system === "windows" && machine.wsl !== "native"
    ? { ...machine, wsl: shell === "posix" ? "wsl" : "native" }
    : machine;
}

/** A reader's tools, in the guide's order. */
export function toolsNeeded({ mentions, facts }: GuideTools, given: ReaderProfile, shell: CheckupShell): NeededTool[] {
  const reader = { ...given, machine: seenFrom(given.machine, shell) };
  // Whoever runs it in WSL has that.
  const isOwn = (mention: ToolMention): boolean =>
    mayBeOwn(mention, reader) && !(mention.tool === "wsl" && shell === "posix");
  const byTool = groupedBy(mentions.filter(isOwn), ({ tool }) => tool);
  const tools = Array.from(byTool, ([name, own]) =>
    neededTool(name, own, (Object.hasOwn(facts, name) && facts[name]) || {}, reader, shell),
  );
  for (const { options, mentions: own } of tools) {
    const fork = own
      .flatMap((mention) => openForksOf(mention, reader))
      .find((one) => labelsOf(one).join() === options?.choice);
    const taken = tools.flatMap((other) =>
      other.options?.choice === options?.choice ? (other.options?.own ?? []) : [],
    );
    if (options && fork)
      options.hasBareOne = openAt(fork, reader).some((option) => !taken.includes(fork.options.indexOf(option)));
  }
  return tools;
}

/** What is run. Each shell finds a program in its own way. */
export function commandFor({ asks, command }: Probe, shell: CheckupShell): string {
  const program = command.split(" ").at(-1) ?? "";
  // One that ends in an option asks a program for its own place.
  if (asks !== "place" || program.startsWith("-")) return command;
  return shell === "powershell" ? `(Get-Command ${program} -ErrorAction Stop).Source` : `command -v ${program}`;
}

export function probesIn(tools: readonly NeededTool[]): Probe[] {
  return tools.flatMap(({ ways, also }) => [...ways, ...also]);
}

export function commandsFor(tools: readonly NeededTool[], shell: CheckupShell): string[] {
  return [...new Set(probesIn(tools).map((probe) => commandFor(probe, shell)))];
}
