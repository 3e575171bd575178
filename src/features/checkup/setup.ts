// The pages of a guide that set a laptop up. What later lessons install is an example, and no part of being ready.

import { nameOf } from "../../document/paths.js";
import { WORDS } from "../../knowledge/words.js";
import { onceEach } from "../../once.js";
import { edgesOf } from "../../project/contents/edges.js";
import { contentsOf } from "../../project/contents/index.js";
import { pathsAround } from "../../project/contents/tree.js";
import type { Guide, Page } from "../../project/model.js";
import { homeOf, titleOf } from "../../project/pages.js";
import { stopsOf, type WayStop } from "../way/stops.js";

/** With no page that says so, a guide's set-up is taken to be among its first pages. */
const FIRST_PAGES = 12;

export const saysSetup = (words = ""): boolean => WORDS.setsUp().test(words.replace(/[_-]|\d+/g, " ").trim());

/** Its own title and name, and those of all that it stands under. */
function namesOf({ page }: WayStop): (string | undefined)[] {
  const entry = contentsOf(page.guide).entries.get(page);
  const above = entry ? pathsAround(entry.path) : [];
  const isOrdered = entry?.incoming === undefined;
  const parents = above.flatMap(({ label, parent }) => [label, isOrdered && parent ? titleOf(parent.page) : undefined]);
  return [titleOf(page), entry?.label, nameOf(page.name), ...page.name.split("/").slice(-2, -1), ...parents];
}

/** A lesson among these may install what it needs, where it plainly does. */
export const earlyPagesOf = onceEach((guide: Guide): Set<Page> => {
  const shared = stopsOf(guide).filter(({ offWay }) => !offWay);
  return new Set(shared.slice(0, FIRST_PAGES).map(({ page }) => page));
});

export const setupOf = onceEach((guide: Guide): Set<Page> => {
  const stops = stopsOf(guide).filter(({ offWay, isUnlisted }) => !offWay || isUnlisted);
  const onWay = stops.filter(({ offWay }) => !offWay);
  const isForSystem = ({ audiences, forks }: WayStop): boolean =>
    audiences.length > 0 || forks.some(({ options }) => options[0]?.systems);
  const named = stops.filter((stop) => namesOf(stop).some(saysSetup) || (!stop.offWay && isForSystem(stop)));
  const home = homeOf(guide);
  // A first page called "Installation" may be only the first chapter. One that lists the others speaks for them.
  const listsOthers =
    !!home && saysSetup(titleOf(home)) && edgesOf(home).filter(({ kind }) => kind === "child").length > 1;
  const isAllSetup = saysSetup(guide.title) || (listsOthers && onWay.length <= 3 * FIRST_PAGES);
  const listed = named.filter(({ offWay }) => !offWay);
  // Where the contents have no place for the set-up, the pages that say that they are it still are.
  const own = isAllSetup ? onWay : listed.length > 0 ? listed : named;
  return new Set([...own.map(({ page }) => page), ...(listed.length > 0 ? [] : earlyPagesOf(guide))]);
});
