export const SYSTEMS = ["mac", "windows", "linux"] as const;

export type System = (typeof SYSTEMS)[number];

/** Guides have parts for these, and none of our readers has one. */
export const RARE_SYSTEMS = { bsd: "BSD", solaris: "Solaris", aix: "AIX", haiku: "Haiku", termux: "Termux" };

export const SYSTEM_NAMES: Record<System, string> = { mac: "macOS", windows: "Windows", linux: "Linux" };

/**
 * Whom something is for: any one of these kinds of machine. Each is a system, a trait, or a system with `+` and its
 * traits, as in `["mac+arm", "linux"]`. What has no audience is for everyone.
 */
export type Audience = string[];

export function isRare(kind: string): boolean {
  return Object.hasOwn(RARE_SYSTEMS, kind);
}

/** The readers' systems that an audience names, whatever else it asks. Undefined if it could be any. */
export function systemsIn(audience: Audience | undefined): System[] | undefined {
  const named = audience?.map((kind) => isRare(kind) || SYSTEMS.find((system) => kind.startsWith(system)));
  return named?.every(Boolean) ? SYSTEMS.filter((system) => named.includes(system)) : undefined;
}
