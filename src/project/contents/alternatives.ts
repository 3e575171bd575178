import { groupedBy, runsOfAlternatives } from "../../document/lists.js";
import { systemInPath } from "../../machine/labels.js";
import type { Page } from "../model.js";
import type { Path } from "./tree.js";

/** A page's name with its system blanked out, so that `install_on_mac` and `install_on_linux` give the same. */
function nameLessSystem(path: Path): string | undefined {
  return systemInPath(path.entries[0]?.page.name ?? "")?.rest;
}

/** Whether `page` and the start of `path` are both named for a system, as two ways to set one up would be. */
export function areNamedAlike(path: Path, page: Page): boolean {
  return nameLessSystem(path) !== undefined && systemInPath(page.name) !== undefined;
}

/** Paths marked for systems are rivals when no system is meant to follow two of them. */
function rivalsBySystem(paths: Path[]): Path[][] {
  const isApart = ({ systems = [] }: Path, run: readonly Path[]): boolean =>
    !run.some((other) => other.systems?.some((kind) => systems.includes(kind)));
  return runsOfAlternatives(paths, ({ systems = [] }) => systems.length > 0, isApart);
}

function groupsOf(paths: Path[], keyOf: (path: Path) => unknown): Path[][] {
  return [...groupedBy(paths, keyOf).values()];
}

/** A rival's rivals are rivals too. */
function join(rivals: Path[]): void {
  const known = [...new Set(rivals.map(({ choice }) => choice))].flatMap((choice) => choice ?? []);
  const all = [...new Set([...known, ...rivals])];
  if (rivals.length > 1) for (const path of all) path.choice = all;
}

/**
 * Marks the alternatives among sibling paths, and puts them side by side. Older guides do not always say `option`,
 * so paths also count when they are for different systems, are named so, or all lead on to the path that they left (`mergesInto`).
 */
export function markAlternatives(siblings: Path[], mergesInto: ReadonlyMap<Path, unknown>): void {
  const finders: ((paths: Path[]) => Path[][])[] = [
    rivalsBySystem,
    (paths) => groupsOf(paths, (path) => mergesInto.get(path)),
    (paths) => groupsOf(paths, nameLessSystem),
    (paths) => groupsOf(paths, ({ edge }) => (edge?.kind === "next" ? edge.from : undefined)),
  ];
  for (const rivals of groupsOf(siblings, ({ edge }) => edge?.option?.choice)) join(rivals);
  const undeclared = siblings.filter(({ choice }) => !choice);
  for (const rivalsAmong of finders) for (const rivals of rivalsAmong(undeclared)) join(rivals);
  groupsOf(siblings, (path) => path.choice ?? path)
    .flat()
    .forEach((path, index) => {
      path.index = index;
      siblings[index] = path;
    });
}
