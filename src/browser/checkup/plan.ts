import { groupedBy } from "../../document/lists.js";
import type { Fork } from "../../machine/conditions.js";
import { areRivals, fitOf, type Machine, openAmong } from "../../machine/machine.js";
import type { PageProbe, StepLink } from "../../render/checkup-data.js";
import { type CheckupShell, commandFor, runsIn } from "../../tools/probe.js";

/** What is known of the reader. */
export interface Laptop {
  machine: Machine;
  shell: CheckupShell;
  /** The label that they picked among these. */
  pickAmong(labels: string[]): unknown;
}

/** A probe that is, or may be, for this reader. */
export interface Planned extends PageProbe {
  run: string;
  /** The step to go to if it fails. */
  link: StepLink;
  /** Set where they have not said which way they took. It is the same for all the ways of one choice. */
  openChoice?: { id: string; own: number };
}

/** Whether the reader takes this way. Undefined if they may take another. */
function takes({ options, own }: Fork, { machine, pickAmong }: Laptop): boolean | undefined {
  const option = options[own];
  const open = openAmong(options, ({ systems }) => systems, machine);
  if (!option || !open.includes(option)) return false;
  const rivals = open.filter((other) => other !== option && areRivals(option.systems, other.systems));
  const pick = pickAmong(options.map(({ label }) => label));
  if (rivals.length === 0 || (pick && pick === option.label)) return true;
  return rivals.some(({ label }) => pick && label === pick) ? false : undefined;
}

function mayBeReaders({ audiences, ways }: StepLink, reader: Laptop): boolean {
  return (
    audiences.every((one) => fitOf(one, reader.machine) !== "no") && ways.every((way) => takes(way, reader) !== false)
  );
}

/** With WSL, Windows' tools are in PowerShell and Linux's are in bash, and each knows nothing of the other's. */
function machineSeenFrom({ machine, shell }: Laptop): Machine {
  if (machine.system !== "windows" || machine.wsl === "native") return machine;
  return shell === "powershell" ? { ...machine, wsl: "native" } : { ...machine, wsl: "wsl" };
}

function isForThisShell(probe: PageProbe, { machine, shell }: Laptop): boolean {
  const isWindowsOwn =
    /^(powershell|cmd)$/.test(probe.program) || /^(wsl|winget|choco|scoop|py)(\.exe)?$/.test(probe.tool);
  return runsIn(probe, shell) && !(isWindowsOwn && shell === "posix" && machine.wsl !== "native");
}

/** The commands to run for this reader, each once. */
export function planCheckup(probes: readonly PageProbe[], given: Laptop): Planned[] {
  const reader = { ...given, machine: machineSeenFrom(given) };
  const own = probes.filter((probe) => mayBeReaders(probe.source, reader) && isForThisShell(probe, reader));
  const planned = own.map((probe): Planned => {
    const { source, installs } = probe;
    const way = source.ways.findLast((one) => takes(one, reader) === undefined);
    const isDoubtful = source.audiences.some((audience) => fitOf(audience, reader.machine) === "unknown");
    return {
      ...probe,
      run: commandFor(probe, reader.shell),
      link: installs.findLast((step) => mayBeReaders(step, reader)) ?? source,
      isDoubtful: probe.isDoubtful || isDoubtful,
      openChoice: way && { id: JSON.stringify(way.options), own: way.own },
    };
  });
  return Array.from(groupedBy(planned, ({ run }) => run).values(), (same) => {
    // A guide may ask before an install too, so its last answer is the one to have. But any version is worth comparing.
    const last = same.findLast(({ wanted, asks }) => wanted && asks === "version") ?? (same.at(-1) as Planned);
    const needed = same.filter(({ isOptional }) => !isOptional);
    const isInSeveralWays = new Set(needed.map(({ openChoice }) => JSON.stringify(openChoice))).size > 1;
    return {
      ...last,
      isOptional: needed.length === 0,
      isDoubtful: needed.every(({ isDoubtful }) => isDoubtful),
      openChoice: isInSeveralWays ? undefined : needed[0]?.openChoice,
    };
  });
}
