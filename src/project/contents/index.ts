import { fromFolder, isInFolder } from "../../document/paths.js";
import { onceEach } from "../../once.js";
import type { Work } from "../../work.js";
import { finish, shared } from "../../work.js";
import { isTroubleshooting } from "../discover/page-files.js";
import type { Guide, Page } from "../model.js";
import { indexed } from "../page-index.js";
import { namedHomeOf } from "../page-reading.js";
import { homeOf, isInGuide } from "../pages.js";
import type { NavigationItem } from "./by-order.js";
import { byFolders, statesOrder } from "./by-order.js";
import { edgesOf } from "./edges.js";
import { byLayoutList } from "./layout-list.js";
import { LinkedContents } from "./linked.js";
import { ListedContents } from "./listed.js";
import type { Contents, Path } from "./tree.js";
import { listedOf } from "./written.js";
/** The pages that have a place of their own: not redirects, and not those that only exist to be included. */
export function pagesToFollow(guide: Guide): Page[] {
  const pages = [...guide.pages.values()].filter(
    (page) => isInGuide(page) && !isTroubleshooting(page) && !indexed(page).facts.redirect,
  );
  const included = new Set(pages.flatMap((page) => indexed(page).facts.includes ?? []));
  return pages.filter(
    (page) => !included.has(page.file) || page === homeOf(guide) || listedOf(guide)?.labels.has(page),
  );
}

/** The order that an author gave, in a list or in front matter. */
function statedOrder(guide: Guide, pages: Page[]): NavigationItem[] | undefined {
  const home = homeOf(guide);
  const content = isInFolder(guide.folder, guide.content) ? fromFolder(guide.folder, guide.content) : "";
  // What a link in prose is for is a guess, but a StepFile states it.
  const isByNames = guide.facts.guess === false && !home?.format.isExplicit;
  const byFrontMatter = (): NavigationItem[] | undefined =>
    isByNames || pages.some(statesOrder) ? byFolders(guide, pages, content, namedHomeOf(guide)) : undefined;
  const items = listedOf(guide)?.items ?? byFrontMatter() ?? byLayoutList(guide, pages);
  const holdsHome = (list: NavigationItem[]): boolean =>
    list.some(({ page, children }) => page === home || holdsHome(children));
  return items && home && !holdsHome(items) ? [{ page: home, children: [] }, ...items] : items;
}

function* byLinks(guide: Guide, pages: Page[]): Work<Contents> {
  for (const page of pages) {
    edgesOf(page);
    yield;
  }
  return new LinkedContents(guide, pages);
}

/** The contents need the index and, with no stated order, where each link leads. */
export const readContents = onceEach((guide: Guide) =>
  shared(function* (): Work<Contents> {
    for (const page of guide.pages.values()) {
      if (isInGuide(page)) indexed(page);
      yield;
    }
    const pages = pagesToFollow(guide);
    const items = statedOrder(guide, pages);
    yield;
    const contents = items ? new ListedContents(items, pages) : yield* byLinks(guide, pages);
    yield;
    return contents;
  }),
);

export function contentsOf(guide: Guide): Contents {
  return finish(readContents(guide)());
}

function inReadingOrder(paths: Path[]): Page[] {
  return paths.flatMap(({ entries }) => entries.flatMap(({ page, branches }) => [page, ...inReadingOrder(branches)]));
}

/** All the pages in the contents, in order. */
export function listedPagesOf(guide: Guide): Page[] {
  const { main, others } = contentsOf(guide);
  return inReadingOrder([...main, ...others]);
}
