// The pages among siblings of which a reader follows only one.

import { groupedBy, runsOfAlternatives } from "../../document/lists.js";
import { wordsOf } from "../../document/nodes.js";
import { withoutOwnNumber } from "../../document/parts.js";
import { systemsIn } from "../../document/systems.js";
import type { Fork, ForkOption } from "../../machine/conditions.js";
import { readLabel } from "../../machine/labels.js";
import { overlap } from "../../machine/machine.js";
import { edgesOf } from "../../project/contents/edges.js";
import type { Branch } from "./branches.js";

function subjectOf({ names, links }: Branch): string | undefined {
  const titles = [...links.map(({ words = "" }) => words), ...names.map(({ heading }) => wordsOf(heading))];
  const subjects = titles.flatMap((title) => readLabel(withoutOwnNumber(title))?.subject ?? []);
  return subjects.includes("") ? "" : subjects[0];
}

/** Pages for one system are rivals only where nothing but the system tells them apart, as with Windows 10 and 11. */
function areRivals(one: Branch, other: Branch): boolean {
  return subjectOf(one) !== undefined && subjectOf(one) === subjectOf(other);
}

/** "Install Git on a Mac" and "Install Ruby on a Mac" are parts of one option. */
function goTogether(one: Branch, other: Branch): boolean {
  return !!one.systems && `${one.systems}` === `${other.systems}` && !areRivals(one, other);
}

function mayJoin(run: readonly Branch[], branch: Branch): boolean {
  const isApart = ({ systems = [] }: Branch): boolean =>
    !overlap(systems, branch.systems) ||
    ([...systems, ...(branch.systems ?? [])].every((kind) => kind.includes("+")) &&
      `${systems}` !== `${branch.systems}`);
  return run.every((other) => isApart(other) || areRivals(branch, other) || goTogether(branch, other));
}

function runsOf(branches: readonly Branch[], isAlternative: (branch: Branch) => boolean): Branch[][] {
  return runsOfAlternatives(
    branches,
    (branch) => !!branch.systems || isAlternative(branch),
    (branch, run) =>
      isAlternative(branch) ? run.every(isAlternative) : !run.some(isAlternative) && mayJoin(run, branch),
  );
}

function isOnlyFor({ systems }: Branch, system: string): boolean {
  return systemsIn(systems)?.join() === system;
}

function pagesIn({ first, children }: Branch): Branch["first"][] {
  return [first, ...children.flatMap(pagesIn)];
}

function optionOf(branch: Branch, rivals: readonly Branch[]): ForkOption {
  const leadsHere = (other: Branch): boolean =>
    isOnlyFor(other, "windows") && pagesIn(other).some((page) => edgesOf(page).some(({ to }) => to === branch.first));
  const followsWsl = isOnlyFor(branch, "linux") && !branch.systems?.includes("linux+native") && rivals.some(leadsHere);
  return { label: branch.first.name, systems: branch.systems, followsWsl: followsWsl || undefined };
}

/** If an `option` in the page above links to the branch, picking that option also decides where Next leads. */
function statedFork({ links }: Branch): Fork | undefined {
  const { own, choice } = links.findLast(({ option }) => option)?.option ?? {};
  const isNamed = choice && new Set(choice.map(({ label }) => label || undefined)).size === choice.length;
  const isOnlyThere = links.every(({ option }) => option?.own === own);
  return own && isNamed && isOnlyThere && choice.length > 1 ? { options: choice, own: choice.indexOf(own) } : undefined;
}

export function forksAmong(branches: readonly Branch[], isAlternative: (branch: Branch) => boolean): Map<Branch, Fork> {
  const forks = new Map<Branch, Fork>();
  const isMarked = ({ choice, links }: Branch): boolean => !!choice && links.some((link) => link.isMarked);
  const sets = [
    ...groupedBy(branches.filter(isMarked), ({ choice }) => choice).values(),
    ...runsOf(
      branches.filter((branch) => !isMarked(branch)),
      isAlternative,
    ),
  ];
  for (const set of sets) {
    const rivals: Branch[] = [];
    const places = set.map((branch) => {
      const shared = isMarked(branch) ? -1 : rivals.findIndex((other) => goTogether(branch, other));
      return shared === -1 ? rivals.push(branch) - 1 : shared;
    });
    const options = rivals.map((branch) => optionOf(branch, set));
    for (const [at, own] of rivals.length > 1 ? places.entries() : []) forks.set(set[at] as Branch, { options, own });
  }
  for (const branch of branches) {
    const stated = statedFork(branch);
    if (stated) forks.set(branch, stated);
  }
  return forks;
}
