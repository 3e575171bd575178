import type { Audience } from "../document/systems.js";
import { RARE_SYSTEMS, SYSTEM_NAMES, systemsIn } from "../document/systems.js";
import { OWN_NAMES, STATED_SYSTEMS } from "../knowledge/compiled/machines.js";
import { type MachineName, machineNamed } from "./machine.js";

/** Proper names, which are the same in every language. */
export const TRAIT_NAMES: Record<string, string> = { ...SYSTEM_NAMES, ...RARE_SYSTEMS, ...OWN_NAMES };

/** As in "macOS (Intel, AMD), Linux". */
export function audienceName(audience: Audience): string {
  const nameOfKind = (kind: string): string => {
    if (kind === "linux+native") return "Linux (not WSL)";
    const [first, ...traits] = kind.split("+").flatMap((trait) => TRAIT_NAMES[trait] ?? []);
    const name = traits.length > 0 ? `${first} (${traits.join(", ")})` : (first ?? kind);
    return /^(windows|linux)/.test(kind) ? name.replace("Apple Silicon, ", "") : name;
  };
  return audience.map(nameOfKind).join(", ");
}

/** The kind of machine that an author's word stands for, however it is spelled. */
export function statedKind(word: string): string | undefined {
  const name = machineNamed(word) ?? word.toLowerCase().replaceAll("-", "_");
  return Object.hasOwn(STATED_SYSTEMS, name) ? STATED_SYSTEMS[name] : undefined;
}

/** The machines among an author's words. */
export function audienceIn(words: readonly string[]): Audience | undefined {
  const kinds = words.flatMap((word) => statedKind(word) ?? []);
  return kinds.length > 0 ? kinds : undefined;
}

/** An audience in those words, as near as they come. */
export function statedNames(audience: Audience | undefined): string[] | undefined {
  const nameOf = (kind: string): string[] => {
    const own = Object.keys(STATED_SYSTEMS).find((name) => STATED_SYSTEMS[name] === kind);
    return own ? [own] : (systemsIn([kind]) ?? []);
  };
  return systemsIn(audience)?.[0] && [...new Set(audience?.flatMap(nameOf))];
}

export function machineTitle(name: MachineName): string {
  return TRAIT_NAMES[name] ?? SYSTEM_NAMES.windows;
}
