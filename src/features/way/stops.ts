// Every page of a guide in one order, each with whom it is for. A reader's way is those of them that are theirs.

import type { OffWay, Ruling } from "../../document/tree.js";
import { WORDS } from "../../knowledge/words.js";
import type { Conditions, Fork } from "../../machine/conditions.js";
import { onceEach } from "../../once.js";
import { namesMachines } from "../../outline/rules.js";
import type { Scope } from "../../outline/scope.js";
import { waysAmong } from "../../outline/ways.js";
import { type Edge, edgesOf } from "../../project/contents/edges.js";
import { contentsOf } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { givenFor, indexed, mayGuess } from "../../project/page-index.js";
import { machinesOf } from "../../project/page-machines.js";
import { summaryOf } from "../../project/page-reading.js";
import { type Branch, branchesIn } from "./branches.js";
import { forksAmong } from "./forks.js";
import { judgePage, type PageKind } from "./page-rules.js";

export interface WayStop extends Required<Conditions> {
  page: Page;
  /** Its index among the guide's stops. */
  at: number;
  /** Why Next never leads here from the way. */
  offWay?: OffWay | "alternative";
  /** Next stays inside this group of pages: a branch that is off the way, or a side trip. */
  group?: object;
  /** The contents do not list it, so Next leads nowhere from the end of its group. */
  isUnlisted?: true;
  /** For a side trip, the links that lead to it. At its end, Next goes back to their pages. */
  sentBy?: Edge[];
  /** A reader may be ready without it. */
  isOptional?: boolean;
  /** The rule that placed it. A page that is simply on everyone's way has none. */
  ruling?: Ruling;
}

/** What a branch hands down to the pages under it. */
type Inherited = Omit<WayStop, "page" | "at">;
type Judged = { kind: PageKind; ruling: Ruling } | undefined;

const UNLISTED: Ruling = { id: "unlisted", rank: "structure", reason: "the guide's order does not come to it" };
const PASSED_BY: Ruling = { id: "passed-by", rank: "structure", reason: "the guide's own Next links pass it by" };
const RIVALS: Ruling = { id: "rival-pages", rank: "structure", reason: "it is one of several ways" };

function judgeAll(branches: readonly Branch[], above: Branch | undefined): Map<Branch, Judged> {
  const installs = above?.entry && /install/.test(above.names[0]?.title ?? "") && summaryOf(above.first).hasCommands;
  const hasLaptopSibling =
    installs || branches.some(({ systems, names }) => systems || names.some(({ title }) => WORDS.local().test(title)));
  const hasProseSibling = [above, ...branches].some((one) => one && !one.first.format.isDeck);
  const titles = branches.flatMap(({ names }) => names.slice(0, 1));
  const ways = above?.names[0] && !above.first.format.isExplicit ? waysAmong(titles, above.names[0]) : undefined;
  return new Map(
    branches.map((branch) => {
      const own = judgePage({ branch, hasLaptopSibling, hasProseSibling });
      const mayBeRival = !branch.systems && mayGuess(branch.first);
      const ruling = mayBeRival && branch.names[0] ? ways?.get(branch.names[0]) : undefined;
      return [branch, own ?? (ruling && { kind: "alternative", ruling })];
    }),
  );
}

/**
 * The links to a side trip, if the branch is one. It is where a StepFile has more steps after its link, as in "Create an
 * SSH key, then come back", or where several StepFiles link to it.
 */
function sendersOf({ links }: Branch): Edge[] | undefined {
  const own = links.filter(({ from, kind }) => from.format.isExplicit && kind !== "next");
  const isTrip = own.some(({ hasWorkAfter }) => hasWorkAfter) || new Set(own.map(({ from }) => from)).size > 1;
  return isTrip && own.length === links.length ? own : undefined;
}

/** Whom a branch is for: the readers of the branch above, narrowed by its own systems and its own fork. */
function conditionsFor({ systems }: Branch, outer: Inherited, fork: Fork | undefined): Required<Conditions> {
  // A fork's option names its own systems, and stays open to a reader whom no option fits.
  const isLeftToFork = fork?.options[fork.own]?.systems !== undefined;
  return {
    audiences: systems && !isLeftToFork ? [...outer.audiences, systems] : outer.audiences,
    forks: fork ? [...outer.forks, fork] : outer.forks,
  };
}

/** An alternative is on the way, as an option of its fork. It is off only if site.yml names it and it has no rival. */
function offWayByItself(judged: Judged, fork: Fork | undefined): WayStop["offWay"] {
  if (!judged || judged.kind === "way") return undefined;
  if (judged.kind !== "alternative") return judged.kind;
  return judged.ruling.rank === "override" && !fork ? "alternative" : undefined;
}

/** Why a branch on the way is not for every reader. */
function narrowingRule({ systems, entry, first }: Branch, judged: Judged, fork: Fork | undefined): Ruling | undefined {
  if (systems) return (entry && machinesOf(first)?.ruling) ?? namesMachines("link", systems);
  return fork && (judged?.ruling ?? RIVALS);
}

function isOptional({ entry, first, names }: Branch): boolean {
  const isStated = entry !== undefined && givenFor(first).includes("optional");
  return isStated || (mayGuess(first) && names.some(({ title }) => WORDS.optional().test(title)));
}

function inheritedBy(branch: Branch, outer: Inherited, judged: Judged, fork: Fork | undefined): Inherited {
  const sentBy = sendersOf(branch);
  // The contents put "Create an SSH key" under "macOS", but "Linux" links to it too, so it belongs to neither option.
  const isShared = new Set(sentBy?.map(({ from }) => from)).size > 1;
  if (isShared && outer.forks.length > 0) return inheritedBy(branch, { ...outer, forks: [] }, judged, undefined);

  const offWay = offWayByItself(judged, fork);
  const isStated = judged?.ruling.rank === "override";
  const inherited: Inherited = {
    ...outer,
    ...conditionsFor(branch, outer, fork),
    sentBy: sentBy ?? outer.sentBy,
    isOptional: outer.isOptional || isOptional(branch) || undefined,
  };
  // A page under one that is off the way stays in that one's group, unless site.yml places it.
  if (outer.offWay && !isStated) return offWay ? { ...inherited, offWay, ruling: judged?.ruling } : inherited;

  const ruling = offWay || isStated ? judged?.ruling : (narrowingRule(branch, judged, fork) ?? outer.ruling);
  const outerTrip = outer.sentBy && outer.group;
  return { ...inherited, offWay, ruling, group: offWay || sentBy ? branch : outerTrip };
}

function addStops(stops: WayStop[], branches: readonly Branch[], outer: Inherited, above?: Branch): void {
  const judged = judgeAll(branches, above);
  const kindOf = (branch: Branch): PageKind => judged.get(branch)?.kind ?? "way";
  const onWay = branches.filter((branch) => /^(way|alternative)$/.test(kindOf(branch)));
  const forks = forksAmong(onWay, (branch) => kindOf(branch) === "alternative");
  const ordered = [...branches];
  // A reader with WSL does the page for Windows and then the one for Linux, so that goes last among the options.
  for (const [branch, { options, own }] of forks) {
    const last = ordered.findLastIndex((other) => forks.get(other)?.options === options);
    if (options[own]?.followsWsl) ordered.splice(last, 0, ...ordered.splice(ordered.indexOf(branch), 1));
  }
  for (const branch of ordered) {
    const own = inheritedBy(branch, outer, judged.get(branch), forks.get(branch));
    if (branch.entry) stops.push({ ...own, page: branch.first, at: stops.length });
    addStops(stops, branch.children, own, branch);
  }
}

/** The pages that a page names as its next. A link that merely says "Next" counts only in a guide that its links order. */
export function statedNextOf(page: Page): Page[] {
  const isLinked = contentsOf(page.guide).entries.get(page)?.incoming !== undefined;
  const mayHaveOne = isLinked || indexed(page).hasNextStep;
  const nexts = mayHaveOne
    ? edgesOf(page).filter(({ kind, isMarked }) => kind === "next" && (isMarked || isLinked))
    : [];
  return [...new Set(nexts.map(({ to }) => to))];
}

/** Takes off the way each page that the guide's own Next links skip: B, where A's link leads to C and none leads to B. */
function markPassedBy(stops: readonly WayStop[]): void {
  const byPage = new Map(stops.map((stop) => [stop.page, stop]));
  const ledTo = new Set<WayStop | undefined>();
  // Whether the page before has no Next link of its own, and so leads on in the order of the contents.
  let isOpen = true;
  for (const stop of stops.filter(({ offWay }) => !offWay)) {
    const links = contentsOf(stop.page.guide).entries.get(stop.page)?.incoming ?? [];
    const isSent = links.some(({ isMarked }) => isMarked) || stop.forks.length + stop.audiences.length > 0;
    if (!isOpen && !isSent && !ledTo.has(stop)) {
      Object.assign(stop, { offWay: "reference", ruling: PASSED_BY });
      continue;
    }
    const [next] = statedNextOf(stop.page).map((page) => byPage.get(page));
    const leadsOn = next !== undefined && next.at > stop.at && !next.offWay;
    if (leadsOn) ledTo.add(next);
    // Each option of a fork has an end of its own, and one that names no next page goes on in order.
    isOpen = !leadsOn || (isOpen && stop.forks.length === 0 && stop.audiences.length > 0);
  }
}

export const stopsOf = onceEach((guide: Guide): WayStop[] => {
  const { main, others } = contentsOf(guide);
  const stops: WayStop[] = [];
  addStops(stops, branchesIn(main), { audiences: [], forks: [] });
  markPassedBy(stops);
  for (const path of others) {
    for (const branch of branchesIn([path])) {
      // Pages that lead on to each other stay together.
      const group = path.entries[0]?.incoming ? path : branch;
      addStops(stops, [branch], {
        audiences: [],
        forks: [],
        offWay: "reference",
        group,
        ruling: UNLISTED,
        isUnlisted: true,
      });
    }
  }
  return stops;
});

const stopsByPage = onceEach((guide: Guide) => new Map(stopsOf(guide).map((stop) => [stop.page, stop])));

export function stopOf(page: Page): WayStop | undefined {
  return stopsByPage(page.guide).get(page);
}

export function forksAt({ picks }: Scope): Fork[] {
  return picks.map(({ options, own }) => ({
    options: options.map(({ name, systems }) => ({ label: name.toLowerCase(), systems })),
    own: options.indexOf(own),
  }));
}
