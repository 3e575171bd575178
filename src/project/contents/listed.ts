import type { System } from "../../document/systems.js";
import { once } from "../../once.js";
import type { Page } from "../model.js";
import { mayGuess } from "../page-index.js";
import { systemsOf } from "../page-machines.js";
import type { NavigationItem } from "./by-order.js";
import { edgesOf } from "./edges.js";
import type { Entrance } from "./reach.js";
import { systemsReaching, wouldHide } from "./reach.js";
import type { Contents, Entry, Path } from "./tree.js";
import { addEntry, addPath } from "./tree.js";

function pagesIn(items: readonly NavigationItem[]): Page[] {
  return items.flatMap(({ page, children }) => [...(page ? [page] : []), ...pagesIn(children)]);
}

/** Contents often leave the page for each system to the page that links to them all. They go under it, with the rest that it lists. */
function withSystemsPages(items: NavigationItem[], pages: Page[]): NavigationItem[] {
  const listed = new Set(pagesIn(items));
  const unlisted = new Set(pages.filter((page) => !listed.has(page)));
  if (![...unlisted].some((page) => mayGuess(page) && systemsOf(page))) return items;
  const adopt = (page: Page): NavigationItem[] => {
    if (!unlisted.delete(page)) return [];
    const next = edgesOf(page).find(({ kind }) => kind === "next");
    return [{ page, children: next ? adopt(next.to) : [] }];
  };
  // The page that links to most of them is theirs, and not a first page that mentions one.
  const linksOf = (page: Page) => edgesOf(page).filter(({ to }) => unlisted.has(to) && systemsOf(to));
  const countOf = (page: Page): number => new Set(linksOf(page).map(({ to }) => to)).size;
  const adopted = new Map<Page | undefined, NavigationItem[]>();
  for (const hub of [...listed].reverse().sort((a, b) => countOf(b) - countOf(a))) {
    const isHub = countOf(hub) > 1;
    const linked = isHub ? edgesOf(hub).filter(({ to, kind }) => kind === "child" || systemsOf(to)) : [];
    adopted.set(
      hub,
      linked.flatMap(({ to }) => adopt(to)),
    );
  }
  const grown = (list: NavigationItem[]): NavigationItem[] =>
    list.map((item) => ({ ...item, children: [...(adopted.get(item.page) ?? []), ...grown(item.children)] }));
  return grown(items);
}

/** Contents in an order that an author has given. */
export class ListedContents implements Contents {
  readonly main: Path[] = [];
  readonly others: Path[] = [];
  readonly entries = new Map<Page, Entry>();
  private readonly reaching: () => Map<Page, System[]>;

  constructor(listed: NavigationItem[], pages: Page[]) {
    const items = withSystemsPages(listed, pages);
    this.reaching = once(() => {
      const under = new Map<Page | undefined, Entrance[]>();
      const note = (list: NavigationItem[], above?: Page): void => {
        for (const { page, children } of list) {
          if (page) under.set(above, [...(under.get(above) ?? []), { to: page }]);
          note(children, page ?? above);
        }
      };
      note(items);
      const starts = under.get(undefined)?.map(({ to }) => to) ?? [];
      return systemsReaching(starts, (page) => [...(under.get(page) ?? []), ...edgesOf(page)]);
    });
    this.add(items, this.main);
    const rest = pages.flatMap((page) => (this.entries.has(page) || page.standsFor ? [] : { page, children: [] }));
    this.add(rest, this.others);
  }

  /** A label inside another stands after it, with both names. */
  private add(items: NavigationItem[], siblings: Path[], parent?: Entry, label?: string): void {
    let path: Path | undefined;
    for (const { page, label: own, isChoice, children } of items) {
      if (!page) {
        this.add(children, siblings, parent, [label, own].filter(Boolean).join(" › "));
        path = undefined;
        continue;
      }
      path ??= addPath(siblings, { label, parent });
      const entry = addEntry(path, { page, label: own, isChoice });
      this.entries.set(page, entry);
      // Under a page for one system, a page that others link to would be folded away from them.
      const isShared = ({ page: inner, children: under }: NavigationItem): boolean =>
        (inner !== undefined && wouldHide(systemsOf(page), this.reaching().get(inner))) || under.some(isShared);
      const staysUnder = !systemsOf(page) || !children.some(isShared);
      this.add(children, staysUnder ? entry.branches : siblings, staysUnder ? entry : parent);
      if (!staysUnder) path = undefined;
    }
  }
}
