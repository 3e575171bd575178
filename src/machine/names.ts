import type { Audience } from "../document/systems.js";
import { RARE_SYSTEMS, SYSTEM_NAMES, systemsIn } from "../document/systems.js";
import { type MachineName, machineNamed } from "./machine.js";

/** Proper names, which are the same in every language. */
export const TRAIT_NAMES: Record<string, string> = {
  ...SYSTEM_NAMES,
  ...RARE_SYSTEMS,
  wsl: "WSL",
  chromebook: "Chromebook",
  debian: "Debian, Ubuntu",
  fedora: "Fedora, Red Hat",
  arch: "Arch",
  suse: "openSUSE",
  alpine: "Alpine",
  gentoo: "Gentoo",
  nixos: "NixOS",
  other: "other",
  arm: "Apple Silicon, ARM",
  intel: "Intel, AMD",
  bash: "bash",
  zsh: "zsh",
  fish: "fish",
  powershell: "PowerShell",
  cmd: "cmd",
  gitbash: "Git Bash",
};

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

/** What an author may write for `os`, and whom each stands for. */
export const STATED_SYSTEMS: Record<string, string> = {
  mac: "mac",
  windows: "windows",
  linux: "linux",
  linux_not_wsl: "linux+native",
  wsl: "windows+wsl",
  windows_not_wsl: "windows+native",
  chromebook: "linux+chromebook",
  debian: "linux+debian",
  debian_not_wsl: "linux+debian+native",
  fedora: "linux+fedora",
  fedora_not_wsl: "linux+fedora+native",
  mac_arm: "mac+arm",
  mac_intel: "mac+intel",
  windows_arm: "windows+arm",
  windows_intel: "windows+intel",
  linux_arm: "linux+arm",
  linux_intel: "linux+intel",
};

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
