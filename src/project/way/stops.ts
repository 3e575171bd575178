// Every page of a guide in one order, each with whom it is for. A reader's way is those of them that are theirs.

import type { OffWay, Ruling } from "../../document/tree.js";
import { WORDS } from "../../knowledge/words.js";
import type { Conditions, Fork } from "../../machine/conditions.js";
import { onceEach } from "../../once.js";
import { decide, namesMachines } from "../../outline/rules.js";
import { waysAmong } from "../../outline/ways.js";
import { type Edge, edgesOf } from "../contents/edges.js";
import { contentsOf } from "../contents/index.js";
import type { Guide, Page } from "../model.js";
import { machinesOf } from "../page-machines.js";
import { givenFor, summaryOf } from "../page-reading.js";
import { type Branch, branchesIn } from "./branches.js";
import { forksAmong } from "./forks.js";
import { PAGE_RULES, type PageKind } from "./page-rules.js";

export interface WayStop extends Required<Conditions> {
  page: Page;
  /** Its place among the guide's stops. */
  at: number;
  /** Why it is on nobody's way. */
  offWay?: OffWay | "alternative";
  /** The branch that it is off the way with, or that is a side trip. Next stays within that. */
  part?: object;
  /** The contents have no place for it, so nothing follows its part. */
  isUnlisted?: true;
  /** The links that send readers on its side trip, from pages that they then go back to. */
  sentBy?: Edge[];
  /** A reader may be ready without it. */
  isOptional?: boolean;
  /** What decided where it stands. None does for a page that is simply everyone's. */
  ruling?: Ruling;
}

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
      const own = decide(PAGE_RULES, { branch, hasLaptopSibling, hasProseSibling });
      const ruling = !branch.systems && branch.names[0] ? ways?.get(branch.names[0]) : undefined;
      return [branch, own ?? (ruling && { kind: "alternative", ruling })];
    }),
  );
}

/** A StepFile may send its reader to a page and have more for them to do, or be one of several that send them there. */
function sendersOf({ links }: Branch): Edge[] | undefined {
  const own = links.filter(({ from, kind }) => from.format.isExplicit && kind !== "next");
  const isTrip = own.some(({ hasWorkAfter }) => hasWorkAfter) || new Set(own.map(({ from }) => from)).size > 1;
  return isTrip && own.length === links.length ? own : undefined;
}

function inheritedBy(branch: Branch, outer: Inherited, judged: Judged, fork: Fork | undefined): Inherited {
  const { systems, first, entry, names } = branch;
  const { kind = "way", ruling } = judged ?? {};
  const isGiven = ruling?.rank === "override";
  const offWay = kind === "way" || (kind === "alternative" && (fork || !isGiven)) ? undefined : kind;
  const sentBy = sendersOf(branch);
  const byMachine = systems && ((entry && machinesOf(first)?.ruling) ?? namesMachines("link", systems));
  const isOptional =
    (entry && givenFor(first).includes("optional")) || names.some(({ title }) => WORDS.optional().test(title));
  // It stands under one of the pages that send readers to it, and is for those of them all.
  const isShared = new Set(sentBy?.map(({ from }) => from)).size > 1;
  if (isShared && outer.forks.length > 0) return inheritedBy(branch, { ...outer, forks: [] }, judged, undefined);
  return {
    // A fork says which machines each of its options is for, and knows what to do where none fits.
    audiences: systems && !fork?.options[fork.own]?.systems ? [...outer.audiences, systems] : outer.audiences,
    forks: fork ? [...outer.forks, fork] : outer.forks,
    offWay: isGiven ? offWay : (offWay ?? outer.offWay),
    part: outer.offWay && !isGiven ? outer.part : offWay || sentBy ? branch : outer.sentBy && outer.part,
    isUnlisted: outer.isUnlisted,
    sentBy: sentBy ?? outer.sentBy,
    isOptional: outer.isOptional || isOptional || undefined,
    ruling:
      offWay || isGiven
        ? ruling
        : outer.offWay
          ? outer.ruling
          : (byMachine ?? (fork && (ruling ?? RIVALS)) ?? outer.ruling),
  };
}

function addStops(stops: WayStop[], branches: readonly Branch[], outer: Inherited, above?: Branch): void {
  const judged = judgeAll(branches, above);
  const kindOf = (branch: Branch): PageKind => judged.get(branch)?.kind ?? "way";
  const onWay = branches.filter((branch) => /^(way|alternative)$/.test(kindOf(branch)));
  const forks = forksAmong(onWay, (branch) => kindOf(branch) === "alternative");
  const ordered = [...branches];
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

/** The pages that a page names as its next. Words count only where the guide has no other order. */
export function statedNextOf(page: Page): Page[] {
  const isLinked = contentsOf(page.guide).entries.get(page)?.incoming !== undefined;
  const mayHaveOne = isLinked || summaryOf(page).hasNextStep;
  const nexts = mayHaveOne
    ? edgesOf(page).filter(({ kind, isMarked }) => kind === "next" && (isMarked || isLinked))
    : [];
  return [...new Set(nexts.map(({ to }) => to))];
}

/** Where every page before it leads past it by a Next link of its own, a page of prose is on nobody's way. */
function markPassedBy(stops: readonly WayStop[]): void {
  const byPage = new Map(stops.map((stop) => [stop.page, stop]));
  const ledTo = new Set<WayStop | undefined>();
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
      const part = path.entries[0]?.incoming ? path : branch;
      addStops(stops, [branch], {
        audiences: [],
        forks: [],
        offWay: "reference",
        part,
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
