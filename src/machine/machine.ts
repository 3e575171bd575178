import type { Audience } from "../document/systems.js";
import { isRare, SYSTEMS, systemsIn } from "../document/systems.js";

/** What can be known of a machine, and each value that it can have. Those values are traits. */
export const FACETS = {
  system: SYSTEMS,
  wsl: ["wsl", "native"],
  device: ["chromebook", "laptop"],
  distribution: ["debian", "fedora", "arch", "suse", "alpine", "gentoo", "nixos", "other"],
  chip: ["arm", "intel"],
  shell: ["bash", "zsh", "fish", "powershell", "cmd", "gitbash"],
} as const;

export type Facet = keyof typeof FACETS;

/** What is left out is not known. */
export type Machine = { [One in Facet]?: (typeof FACETS)[One][number] };

export type Fit = "yes" | "no" | "unknown";

/** What `?os=`, the header and `--os` can say. A Chromebook's terminal is Debian's. */
export const MACHINES = {
  mac: { system: "mac" },
  windows: { system: "windows" },
  wsl: { system: "windows", wsl: "wsl" },
  native: { system: "windows", wsl: "native" },
  linux: { system: "linux", device: "laptop" },
  chromebook: { system: "linux", device: "chromebook", distribution: "debian" },
} as const satisfies Record<string, Machine>;

export type MachineName = keyof typeof MACHINES;

export function machineNamed(name: unknown): MachineName | undefined {
  const spelling = (typeof name === "string" ? name : "").toLowerCase().replace(/^(macos|osx)$/, "mac");
  return Object.hasOwn(MACHINES, spelling) ? (spelling as MachineName) : undefined;
}

/** `windows` is what the guide takes its Windows readers to have. */
export function machineOf(name: MachineName, windows: MachineName = "native"): Machine {
  return MACHINES[name === "windows" ? windows : name];
}

export function facetOf(trait: string): Facet | undefined {
  return (Object.keys(FACETS) as Facet[]).find((facet) => (FACETS[facet] as readonly string[]).includes(trait));
}

export function isDistribution(kind: string): boolean {
  return facetOf(kind.split("+")[1] ?? "") === "distribution";
}

function fitOfTrait(trait: string, kind: string, machine: Machine): Fit {
  if (isRare(trait)) return machine.system ? "no" : "unknown";
  // WSL is a Linux inside Windows, so its reader needs the parts for both.
  if (trait === "linux" && machine.system === "windows")
    return kind.includes("native") ? "no" : fitOfTrait("wsl", kind, machine);
  if (trait === "native" && machine.system === "linux") return "yes";
  const known = machine[facetOf(trait) as Facet];
  return known === undefined ? "unknown" : known === trait ? "yes" : "no";
}

export function fitOf(audience: Audience | undefined, machine: Machine): Fit {
  const kinds = audience?.map((kind) => kind.split("+").map((trait) => fitOfTrait(trait, kind, machine)));
  if (!kinds || kinds.some((fits) => fits.every((fit) => fit === "yes"))) return "yes";
  return kinds.every((fits) => fits.includes("no")) ? "no" : "unknown";
}

/** Only a plain no hides anything. */
export function mayBeFor(audience: Audience | undefined, machine: Machine = {}): boolean {
  return fitOf(audience, machine) !== "no";
}

/** The options that may be for a machine. If none is for its distribution or shell, those for its system are nearest. */
export function openAmong<T>(
  options: readonly T[],
  audienceOf: (option: T) => Audience | undefined,
  machine: Machine,
): T[] {
  const open = options.filter((option) => mayBeFor(audienceOf(option), machine));
  const vaguer = { ...machine, distribution: undefined, shell: undefined };
  return open.length > 0 ? open : options.filter((option) => mayBeFor(audienceOf(option), vaguer));
}

/** The machine of a reader whom an audience is for, as like `machine` as it can be. */
export function machineIn(audience: Audience, machine: Machine): Machine {
  const fitting = audience.filter((kind) => mayBeFor([kind], machine));
  if (fitting.length > 1 || fitOf(audience, machine) === "yes") return machine;
  const traits = (fitting[0] ?? audience[0] ?? "").split("+").map((trait) => [facetOf(trait), trait]);
  const isInWsl = machine.system === "windows" && fitting[0]?.startsWith("linux");
  return { ...(fitting[0] && machine), ...Object.fromEntries(traits), ...(isInWsl && MACHINES.wsl) };
}

/** Whether two audiences have a system in common. */
export function overlap(one: Audience | undefined, other: Audience | undefined): boolean {
  const theirs = systemsIn(other) ?? SYSTEMS;
  return (systemsIn(one) ?? SYSTEMS).some((system) => theirs.includes(system));
}

/** A part for all of Linux is no rival of one for Fedora, as its reader needs both. */
export function areRivals(one: Audience | undefined, other: Audience | undefined): boolean {
  const refines = (narrow: Audience = [], wide: Audience = []): boolean =>
    wide.includes("linux") && narrow.some(isDistribution);
  return !refines(one, other) && !refines(other, one);
}
