import { isError } from "../document/diagnostics.js";
import { type Fix, fixesIn } from "../document/fixes.js";
import { groupedBy } from "../document/lists.js";
import { nameOf } from "../document/paths.js";
import type { Audience } from "../document/systems.js";
import { audiencesOf, systemInPath } from "../machine/labels.js";
import { onceEach } from "../once.js";
import { listedOf } from "./contents/written.js";
import { isTroubleshooting } from "./discover/page-files.js";
import { translationsOf } from "./guides.js";
import type { Guide, Page } from "./model.js";
import { documentOf, namedHomeOf, sharedOutlineOf, summaryOf } from "./page-reading.js";

export function homeOf(guide: Guide): Page | undefined {
  return namedHomeOf(guide) ?? listedOf(guide)?.labels.keys().next().value;
}

/** Whether it is for readers to follow. A page that the contents name always is. */
export function isInGuide(page: Page): boolean {
  return page.role === "page" || page === homeOf(page.guide) || listedOf(page.guide)?.labels.has(page) === true;
}

export function titleOf(page: Page): string {
  const { guide } = page;
  const { title } = summaryOf(page).facts;
  if (title !== undefined) return title;
  const label = listedOf(guide)?.labels.get(page);
  if (page === namedHomeOf(guide) && (guide.settings.values.title || !label)) return guide.title;
  return label ?? guide.titleFromName(nameOf(page.name));
}

/** Prose pages whose names differ only by a system, such as `install/macos` and `install/linux`, are for that system. */
const systemsByName = onceEach(({ pages }: Guide): Map<Page, Audience> => {
  const named = [...pages.values()].flatMap((page) => {
    const found = page.format.isExplicit ? undefined : systemInPath(page.name);
    return found ? { page, ...found } : [];
  });
  const sets = [...groupedBy(named, ({ rest }) => rest).values()];
  const byPage = new Map<Page, Audience>();
  for (const set of sets) {
    const audiences = audiencesOf(set.map(({ label }) => label));
    if (new Set(audiences.map(String)).size < 2) continue;
    for (const [at, { page }] of set.entries()) if (audiences[at]) byPage.set(page, audiences[at]);
  }
  return byPage;
});

/** The systems that it says it is for, or that its name does. */
export function systemsOf(page: Page): Audience | undefined {
  return summaryOf(page).facts.systems ?? systemsByName(page.guide).get(page);
}

/** The same page in each language, itself included. */
export function inEachLanguage({ guide, name }: Page): Page[] {
  return translationsOf(guide).flatMap(({ pages }) => pages.get(name) ?? []);
}

export const troubleshootingOf = onceEach(({ pages }: Guide) => [...pages.values()].find(isTroubleshooting));

/** The fixes on a guide's troubleshooting page, which serve all of its pages. */
export function guideFixes(guide: Guide): Fix[] {
  const page = troubleshootingOf(guide);
  const { children = [], diagnostics = [] } = page ? documentOf(page) : {};
  return diagnostics.some(isError) ? [] : fixesIn(children, true);
}

/** The kinds of machine that a guide's parts are for. */
export const kindsOf = onceEach((guide: Guide): Audience => {
  const pages = [...guide.pages.values()].filter(isInGuide);
  return [...new Set(pages.flatMap((page) => [...sharedOutlineOf(page).kinds, ...(systemsOf(page) ?? [])]))];
});

/** The traits of machines that a guide tells apart. It has `wsl` too if it may send its readers there. */
export function traitsOf(guide: Guide): ReadonlySet<string> {
  return new Set(kindsOf(guide).flatMap((kind) => kind.split("+")));
}
