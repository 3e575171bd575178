import { firstByKey } from "../document/lists.js";
import { folderOf } from "../document/paths.js";
import { stopsOf } from "../features/way/stops.js";
import { onceEach } from "../once.js";
import { linkedPage } from "../project/addresses/links.js";
import { allGuides } from "../project/guides.js";
import type { Guide, Page } from "../project/model.js";
import { summaryOf } from "../project/page-reading.js";
import { isInGuide } from "../project/pages.js";

/** The pages that a reader comes to: by the contents, by links from those, or as parts of them. */
const reachedIn = onceEach((guide: Guide): Set<Page> => {
  const reached = new Set(stopsOf(guide).flatMap(({ page, isUnlisted }) => (isUnlisted ? [] : page)));
  const byFile = firstByKey(guide.pages.values(), ({ file }) => file);
  for (const page of reached) {
    const { references, facts } = summaryOf(page);
    for (const { target } of references) reached.add(linkedPage(page, target) ?? page);
    for (const file of facts.includes ?? []) reached.add(byFile.get(file) ?? page);
  }
  return reached;
});

export function isReached(page: Page): boolean {
  const { guide } = page;
  return reachedIn(guide).has(page) || allGuides(guide.project).some((other) => reachedIn(other).has(page));
}

/**
 * Whether a page may be only a file that the guide ships, so that its faults must not fail a check or a build.
 * A folder that nothing leads into may well hold such files, unless a generator says that it holds pages.
 */
export function mayBeOnlyAFile(page: Page): boolean {
  const { guide } = page;
  if (!isInGuide(page)) return true;
  const isAtTop = folderOf(page.file) === guide.root;
  return !isAtTop && !guide.generator && !guide.folderLanguage && !isReached(page);
}
