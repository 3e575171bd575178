export const SYSTEMS = ["mac", "windows", "linux"] as const;

export type System = (typeof SYSTEMS)[number];

export const SYSTEM_NAMES: Record<System, string> = { mac: "macOS", windows: "Windows", linux: "Linux" };

/** The system that `name` spells, in any case. */
export function systemNamed(name: string | null | undefined): System | undefined {
  const spelling = name?.toLowerCase().replace(/^(macos|osx)$/, "mac");
  return SYSTEMS.find((system) => system === spelling);
}

/** Whether something marked for `systems` (unmarked: for all) is meant for `system` (unknown: any). */
export function appliesTo(systems: readonly string[] | undefined, system: System | undefined): boolean {
  return !systems || !system || systems.includes(system);
}
