import type { System } from "../../document/systems.js";
import type { Machine } from "../../machine/machine.js";
import { mayBeFor, overlap } from "../../machine/machine.js";
import { once } from "../../once.js";
import { linkedPage } from "../addresses/links.js";
import type { Page } from "../model.js";
import { summaryOf } from "../page-reading.js";
import { systemsOf } from "../pages.js";
import type { NavigationItem } from "./by-order.js";
import { edgesOf } from "./edges.js";
import type { Entrance } from "./reach.js";
import { systemsReaching, wouldHide } from "./reach.js";
import type { Contents, Entry, Path } from "./tree.js";
import { addEntry, addPath } from "./tree.js";
/** Contents in an order that an author has given. */
export class ListedContents implements Contents {
  readonly main: Path[] = [];
  readonly others: Path[] = [];
  readonly entries = new Map<Page, Entry>();
  private readonly reaching: () => Map<Page, System[]>;
  private readonly order: Page[];
  private readonly places: Map<Page, number>;

  constructor(items: NavigationItem[], pages: Page[]) {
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
    this.order = [...this.entries.keys()];
    this.places = new Map(this.order.map((page, index) => [page, index]));
    const rest = pages.flatMap((page) => (this.entries.has(page) || page.standsFor ? [] : { page, children: [] }));
    this.add(rest, this.others);
  }

  next(page: Page, machine?: Machine): Page | undefined {
    const stated = summaryOf(page).next;
    return (stated && linkedPage(page, stated)) ?? this.neighbour(page, 1, machine);
  }

  previous(page: Page, machine?: Machine): Page | undefined {
    return this.neighbour(page, -1, machine);
  }

  /** From one system's page, the way never leads into another's. */
  private neighbour(page: Page, step: 1 | -1, machine: Machine | undefined): Page | undefined {
    const own = systemsOf(page);
    // With WSL, one machine has two systems.
    const isOwn = machine !== undefined && mayBeFor(own, machine);
    const isOnWay = (other: Page): boolean =>
      isOwn ? mayBeFor(systemsOf(other), machine) : overlap(own, systemsOf(other));
    for (let at = (this.places.get(page) ?? Number.NaN) + step; this.order[at]; at += step) {
      if (isOnWay(this.order[at] as Page)) return this.order[at];
    }
    return undefined;
  }

  /** A label inside another stands after it, with both names. */
  private add(items: NavigationItem[], siblings: Path[], parent?: Entry, label?: string): void {
    let path: Path | undefined;
    for (const { page, label: own, children } of items) {
      if (!page) {
        this.add(children, siblings, parent, [label, own].filter(Boolean).join(" › "));
        path = undefined;
        continue;
      }
      path ??= addPath(siblings, { label, parent });
      const entry = addEntry(path, { page, label: own });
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
