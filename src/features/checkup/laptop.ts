// What the check-up's script says of the laptop itself, and whether that is enough.

import type { Machine } from "../../machine/machine.js";
import type { LaptopNeeds } from "../../tools/needs.js";
import type { Status } from "../../verdict/verdict.js";

export interface LaptopFacts extends LaptopNeeds {
  /** What it settles of the reader's machine. */
  machine: Machine;
  /** The system with its version. */
  name?: string;
  virtualisation?: boolean;
}

const DISTRIBUTIONS = {
  debian: /\b(debian|ubuntu)\b/,
  fedora: /\b(fedora|rhel|centos)\b/,
  arch: /\barch\b/,
  suse: /suse/,
  alpine: /alpine/,
  gentoo: /gentoo/,
  nixos: /nixos/,
};

function machineOf(system: string, ids: string | undefined, shell: string | undefined): Machine {
  if (/^(MINGW|MSYS)/.test(system)) return { system: "windows", shell: "gitbash" };
  // PowerShell is where anyone starts, so it says nothing of the shell that they will use.
  if (system.startsWith("Win")) return { system: "windows" };
  const own = shell === "zsh" || shell === "bash" ? shell : undefined;
  if (system.startsWith("Darwin")) return { system: "mac", shell: own };
  if (!system.startsWith("Linux")) return {};
  const known = Object.entries(DISTRIBUTIONS).find(([, sign]) => sign.test(ids ?? ""))?.[0];
  const linux = { distribution: (known ?? (ids && "other")) as Machine["distribution"], shell: own };
  return /microsoft/i.test(system) ? { ...linux, system: "windows", wsl: "wsl" } : { ...linux, system: "linux" };
}

export function laptopIn(output: string): LaptopFacts {
  const said = new Map(Array.from(output.matchAll(/^(\w+)=(.*\S)/gm), ([, name, value = ""]) => [name, value.trim()]));
  const number = (name: string): number | undefined =>
    /^\d+$/.test(said.get(name) ?? "") ? Number(said.get(name)) : undefined;
  const [name, ids] = said.get("name")?.split(" / ") ?? [];
  const chip = said.get("chip");
  const machine = machineOf(said.get("system") ?? "", ids, said.get("shell"));
  const isInGuest = machine.wsl === "wsl" || machine.shell === "gitbash";
  const admin = number("admin");
  return {
    // Under Rosetta a Mac says x86_64, and then 1 for its real chip. Git Bash says x86_64 on any chip.
    machine: {
      ...machine,
      chip: !chip || machine.shell === "gitbash" ? undefined : /arm|aarch| 1$/.test(chip) ? "arm" : "intel",
    },
    name: name && machine.system === "mac" ? `macOS ${name}` : name,
    disk: number("disk"),
    // WSL is given only a part of the memory, and has users of its own. On Linux, rights may come from elsewhere than a group.
    memory: machine.wsl === "wsl" ? undefined : number("memory"),
    admin: admin === undefined || isInGuest || (admin === 0 && machine.system === "linux") ? undefined : admin > 0,
    virtualisation: machine.wsl === "wsl" || (number("virtual") === undefined ? undefined : number("virtual") === 1),
  };
}

export type LaptopNeed = keyof LaptopNeeds | "virtualisation";

/** A system keeps some of a laptop's memory for itself, and does not report that. */
const REPORTED_SHARE = 0.88;

/** A verdict on each thing that the guide needs. */
export function judgeLaptop(
  facts: LaptopFacts,
  needs: LaptopNeeds & { virtualisation?: boolean },
): [LaptopNeed, Status][] {
  const names: LaptopNeed[] = ["disk", "memory", "admin", "virtualisation"];
  return names.flatMap((name): [LaptopNeed, Status][] => {
    const [has, needed] = [facts[name], Number(needs[name] ?? 0) * (name === "memory" ? REPORTED_SHARE : 1)];
    return needed ? [[name, has === undefined ? "unsure" : Number(has) >= needed ? "matches" : "differs"]] : [];
  });
}
