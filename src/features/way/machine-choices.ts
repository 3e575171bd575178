import { SYSTEMS, systemsIn } from "../../document/systems.js";
import type { Facet, MachineName } from "../../machine/machine.js";
import { FACETS, MACHINES } from "../../machine/machine.js";
import { TRAIT_NAMES } from "../../machine/names.js";
import type { Guide } from "../../project/model.js";
import { kindsOf, traitsOf, windowsOf } from "../../project/page-machines.js";
import type { MachineChoices } from "./page-data.js";

/** Which facets a reader is asked about, beside their system, with the strings that ask and that help. */
const ASKED = {
  distribution: ["your_distribution", "find_distribution"],
  chip: ["your_chip", "find_chip"],
  shell: ["your_shell", "find_shell"],
} as const;

/** None, in a guide that is the same for everyone. */
export function machinesOffered(guide: Guide): MachineName[] {
  const traits = traitsOf(guide);
  if (!SYSTEMS.some((system) => traits.has(system))) return [];
  const needs: Partial<Record<MachineName, string>> = { wsl: "wsl", native: "wsl", chromebook: "chromebook" };
  const names = (Object.keys(MACHINES) as MachineName[]).filter((name) => !needs[name] || traits.has(needs[name]));
  const isSettled = traits.has("wsl") && windowsOf(guide) !== "windows";
  return names.filter((name) => name !== "windows" || !isSettled);
}

/** Only the distinctions that this guide makes. */
export function machineChoices(guide: Guide): MachineChoices {
  const { strings } = guide;
  const traits = traitsOf(guide);
  const names: Record<string, string> = {
    ...TRAIT_NAMES,
    other: strings.other_distribution,
    wsl: strings.with_wsl,
    native: strings.without_wsl,
  };
  const named = (values: readonly string[]): [string, string][] =>
    values.map((value) => [value, names[value] ?? value]);
  const facets = Object.entries(ASKED).flatMap(([facet, [label, help]]) => {
    const all: readonly string[] = FACETS[facet as Facet];
    const values = all.filter((trait) => traits.has(trait));
    // A guide that names one chip has readers with the other.
    const offered = facet === "chip" && values.length > 0 ? all : values;
    const audience = systemsIn(kindsOf(guide).filter((kind) => kind.split("+").some((trait) => all.includes(trait))));
    return offered.length > 1
      ? { facet: facet as Facet, label: strings[label], help: strings[help], audience, values: named(offered) }
      : [];
  });
  return {
    systems: named(machinesOffered(guide)),
    facets,
    windows: windowsOf(guide),
    wslHelp: strings.find_wsl,
    notSure: facets.length > 0 ? strings.not_sure : undefined,
  };
}
