// One reader's way through a guide, and where Next and Previous lead on it.

import type { Conditions, ReaderProfile } from "../../machine/conditions.js";
import { firstOwn, labelsOf, mayBeOwn, readerAt } from "../../machine/conditions.js";
import { onceEach } from "../../once.js";
import { isGuess } from "../../outline/rules.js";
import { contentsOf } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { machinesOf } from "../../project/page-machines.js";
import { statedNextOf, stopOf, stopsOf, type WayStop } from "./stops.js";

/** A page that Next or Previous may lead to, and for whom it does. */
export interface Lead extends Conditions {
  page: Page;
  /** Its index among the guide's stops, unless a StepFile names it as its next page. */
  at?: number;
}

/** The pages that may be a reader's, in order. Those of every option that is still open are among them. */
export function wayOf(guide: Guide, reader: ReaderProfile): WayStop[] {
  return stopsOf(guide).filter((stop) => !stop.offWay && mayBeOwn(stop, reader));
}

const termsOf = onceEach(({ audiences = [], forks = [] }: Conditions): string[] => [
  ...audiences.map(String),
  ...forks.map((fork) => `${labelsOf(fork)} ${fork.own}`),
]);

/** Whether all who meet `one` meet `other` too. */
function implies(one: Conditions, other: Conditions): boolean {
  return termsOf(other).every((term) => termsOf(one).includes(term));
}

/** Drops each lead that no reader could take, because an earlier one is for all of its readers. */
function needed(here: WayStop, ...lists: Iterable<Lead>[]): Lead[] {
  const kept: Lead[] = [];
  for (const leads of lists) {
    for (const lead of leads) {
      if (!kept.some((earlier) => implies(lead, earlier))) kept.push(lead);
      if (implies(here, lead)) return kept;
    }
  }
  return kept;
}

/** The pages that sent a reader on the side trip that `here` is in. */
function* sendersOf({ sentBy = [] }: WayStop): Iterable<Lead> {
  for (const { from } of sentBy.toReversed()) {
    const stop = stopOf(from);
    if (stop && !stop.offWay) yield stop;
  }
}

/** If the next side trip starts from a StepFile further back, Next returns to that StepFile, which has steps left. */
function pageWithMoreToDo(here: WayStop, { sentBy = [] }: WayStop): WayStop[] {
  const senders = sentBy.flatMap(({ from }) => stopOf(from) ?? []).filter(({ at }) => at <= here.at);
  const [nearest] = senders.sort((a, b) => b.at - a.at);
  return nearest && nearest !== here && statedNextOf(nearest.page).length === 1 ? [nearest] : [];
}

/** The stops to one side of `here`: those of its own group, and then those of the way. */
function* stopsBeyond(here: WayStop, step: 1 | -1): Iterable<Lead> {
  const stops = stopsOf(here.page.guide);
  let isInGroup = here.group !== undefined;
  for (let at = here.at + step; at >= 0; at += step) {
    const stop = stops[at];
    // Next leads from one listed reference page to the one after it.
    const isAlongside = !stop?.isUnlisted && here.offWay === "reference" && stop?.offWay === "reference";
    if (isInGroup && stop?.group !== here.group && !isAlongside) {
      isInGroup = false;
      if (here.isUnlisted) return;
      yield* sendersOf(here);
    }
    if (!stop) return;
    if (isInGroup || (!stop.offWay && !stop.sentBy)) yield stop;
    else if (step === 1 && !stop.offWay) yield* pageWithMoreToDo(here, stop);
  }
}

/** Where Next may lead from a page, in the order to try them. */
export function leadsOnFrom(page: Page): Lead[] {
  const here = stopOf(page);
  if (!here) return [];
  const [stated, rival] = statedNextOf(page).flatMap((next) => stopOf(next) ?? []);
  // A link that says "next" and leads back, or to what is off the way, would end the way there.
  const isSound =
    stated && !rival && (page.format.isExplicit || (stated.at > here.at && (!stated.offWay || here.offWay)));
  const first = isSound ? [page.format.isExplicit ? { page: stated.page } : stated] : [];
  return needed(here, first, stopsBeyond(here, 1));
}

function isPlacedByGuess({ page, offWay, ruling, isUnlisted }: WayStop): boolean {
  return !isUnlisted && (isGuess(ruling) || (!offWay && isGuess(machinesOf(page)?.ruling)));
}

/** The pages after this one that Next may pass on a guess, as far as the last of `leads`, or else to the end. */
export function passedFrom(page: Page, leads: readonly Lead[]): WayStop[] {
  const here = stopOf(page);
  if (!here || here.isUnlisted) return [];
  const last = leads.at(-1);
  const mayEnd = !last || !implies(here, last);
  const end = mayEnd ? undefined : Math.max(0, ...leads.map((lead) => lead.at ?? 0));
  return stopsOf(page.guide)
    .slice(here.at + 1, end)
    .filter(isPlacedByGuess);
}

export function leadsBackFrom(page: Page): Lead[] {
  const here = stopOf(page);
  if (!here) return [];
  const incoming = contentsOf(page.guide).entries.get(page)?.incoming ?? [];
  // Previous goes to a page that names this one as its next, and not to that page's last side trip.
  const senders = incoming.flatMap(({ kind, from }) => (kind === "next" && stopOf(from)) || []);
  return needed(here, senders, stopsBeyond(here, -1));
}

/** The page that Next leads to; or the pages to choose among; or none, at the end. */
export function nextPages(page: Page, reader: ReaderProfile): Page[] {
  return firstOwn(leadsOnFrom(page), readerAt(stopOf(page) ?? {}, reader)).map((lead) => lead.page);
}

/** Whether a reader's way ends with this page. */
export function endsWay(page: Page, reader: ReaderProfile): boolean {
  const stop = stopOf(page);
  return stop !== undefined && !stop.offWay && nextPages(page, reader).length === 0;
}
