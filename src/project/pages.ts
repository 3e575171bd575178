import { isError } from "../document/diagnostics.js";
import { type Fix, fixesIn } from "../document/fixes.js";
import { nameOf } from "../document/paths.js";
import { onceEach } from "../once.js";
import { listedOf } from "./contents/written.js";
import { isTroubleshooting } from "./discover/page-files.js";
import { translationsOf } from "./guides.js";
import type { Guide, Page } from "./model.js";
import { indexed } from "./page-index.js";
import { documentOf, namedHomeOf } from "./page-reading.js";

export function homeOf(guide: Guide): Page | undefined {
  return namedHomeOf(guide) ?? listedOf(guide)?.labels.keys().next().value;
}

/** Whether it is for readers to follow. A page that the contents name always is. */
export function isInGuide(page: Page): boolean {
  return page.role === "page" || page === homeOf(page.guide) || listedOf(page.guide)?.labels.has(page) === true;
}

export function titleOf(page: Page): string {
  const { guide } = page;
  const { title } = indexed(page).facts;
  if (title !== undefined) return title;
  const label = listedOf(guide)?.labels.get(page);
  if (page === namedHomeOf(guide) && (guide.settings.values.title || !label)) return guide.title;
  return label ?? guide.titleFromName(nameOf(page.name));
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
