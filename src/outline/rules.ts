import type { Audience } from "../document/systems.js";
import type { OffWay, Ruling } from "../document/tree.js";
import { audienceName } from "../machine/names.js";

/** A row of a table that decides what something is. A table lists its rows by rank, the highest first. */
export interface Rule<Evidence, Kind> extends Omit<Ruling, "reason"> {
  reason: string | ((evidence: Evidence) => string);
  when(evidence: Evidence): unknown;
  /** What it can still be where this rule holds, the likeliest first. */
  leaves: readonly Kind[];
}

const RANKS = ["override", "markup", "structure", "wording"] as const;

/** A table's rules, given by rank and by id, with the highest rank first. */
export function ranked<Evidence, Kind>(
  table: Partial<Record<Ruling["rank"], Record<string, Omit<Rule<Evidence, Kind>, "id" | "rank">>>>,
): Rule<Evidence, Kind>[] {
  return RANKS.flatMap((rank) => Object.entries(table[rank] ?? {}).map(([id, rule]) => ({ ...rule, id, rank })));
}

const OFF_WAY = {
  trouble: { reason: "it is for when something goes wrong", leaves: ["fix"] },
  fallback: { reason: "it is for when the usual way does not work", leaves: ["fallback"] },
  lookup: { reason: "it is for looking things up, or for later", leaves: ["reference"] },
} as const;

/** The rules that take a page or a section off the way by its title. Each gives its own tests, in its own order. */
export function offWayRules<Evidence>(
  tests: Record<keyof typeof OFF_WAY, (evidence: Evidence) => unknown>,
): Record<string, Omit<Rule<Evidence, OffWay>, "id" | "rank">> {
  const ids = Object.keys(tests) as (keyof typeof OFF_WAY)[];
  return Object.fromEntries(ids.map((id) => [id, { ...OFF_WAY[id], when: tests[id] }]));
}

export const BY_SETTINGS: Ruling = { id: "site.yml", rank: "override", reason: "site.yml says so" };

export const BY_MARK: Ruling = { id: "mark", rank: "override", reason: "its mark says so" };

export function isGuess(ruling: Ruling | undefined): boolean {
  return ruling?.rank === "structure" || ruling?.rank === "wording";
}

/** For a part whose own words say which machines it is for. */
export function namesMachines(place: "title" | "label" | "lead-in" | "link" | "name", systems: Audience = []): Ruling {
  return {
    id: `machine-in-${place}`,
    rank: "wording",
    reason: `${place === "link" ? "a link to it" : `its ${place}`} names ${audienceName(systems)}`,
  };
}

/**
 * Each rule that holds narrows what the rules before it left open, so none can overturn an earlier one. Firm words
 * that are overruled make the decision doubtful. Undefined if no rule holds.
 */
export function decide<Evidence, Kind>(
  rules: readonly Rule<Evidence, Kind>[],
  evidence: Evidence,
): { kind: Kind; ruling: Ruling } | undefined {
  let open: readonly Kind[] | undefined;
  let winner: Rule<Evidence, Kind> | undefined;
  let isContested = false;
  for (const rule of rules) {
    if (!rule.when(evidence)) continue;
    const left: readonly Kind[] = open?.filter((kind) => rule.leaves.includes(kind)) ?? rule.leaves;
    isContested ||= left.length === 0 && rule.rank === "wording" && winner?.rank !== "wording" && !rule.isDoubtful;
    if (left.length === 0) continue;
    if (left[0] !== open?.[0] || (winner?.isDoubtful && !rule.isDoubtful)) winner = rule;
    open = left;
    if (rule.rank === "override") break;
  }
  if (!winner || !open) return undefined;
  const { id, rank, reason } = winner;
  const isDoubtful = winner.isDoubtful || isContested || undefined;
  return {
    kind: open[0] as Kind,
    ruling: { id, rank, reason: typeof reason === "string" ? reason : reason(evidence), isDoubtful },
  };
}
