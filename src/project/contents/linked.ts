import { folderOf, nameOf } from "../../document/paths.js";
import type { Audience, System } from "../../document/systems.js";
import { overlap } from "../../machine/machine.js";
import type { Guide, Page } from "../model.js";
import { systemsOf } from "../page-machines.js";
import { homeOf } from "../pages.js";
import { areNamedAlike, markAlternatives } from "./alternatives.js";
import { type Edge, edgesOf } from "./edges.js";
import { systemsReaching, wouldHide } from "./reach.js";
import { ReadingOrder } from "./reading-order.js";
import { addEntry, addPath, type Contents, type Entry, type Path, pathsAround } from "./tree.js";

/** Deeper pages are listed beside their parent, as a chain of Markdown links can be a thousand long. */
const DEEPEST = 4;

/** Where a guide with no first page most likely starts. */
const LIKELY_START = /(^|\/)(start|intro(duction)?|overview|welcome|get(ting)?[-_]started|quick[-_]?start)$/i;

/** Numbered names state an order, which a link in passing from one of them to another does not change. */
function isOutranked({ from, to, kind, isMarked, list, option, systems }: Edge): boolean {
  const [own, theirs] = [from, to].map(({ name }) => Number.parseInt(nameOf(name), 10)) as [number, number];
  const areNumbered = folderOf(from.name) === folderOf(to.name) && own + theirs >= 0 && !from.format.isExplicit;
  return areNumbered && !isMarked && (theirs < own || (kind === "mention" && !list && !option && !systems));
}

function sharedSystems(edges: Edge[]): Audience | undefined {
  const isMarked = edges.length > 0 && edges.every(({ systems }) => systems);
  return isMarked ? [...new Set(edges.flatMap(({ systems }) => systems ?? []))] : undefined;
}

/** A guide's pages as a tree, worked out from their links. */
export class LinkedContents implements Contents {
  readonly main: Path[] = [];
  /** What the guide's first page does not lead to. */
  readonly others: Path[] = [];
  readonly entries = new Map<Page, Entry>();
  private readonly nextPages = new Map<Page, Set<Page>>();
  private readonly reaching: Map<Page, System[]>;
  private readonly shared = new Set<Path>();
  private readonly mergesInto = new Map<Path, Path>();

  constructor(guide: Guide, pages: Page[]) {
    const known = new Set(pages);
    const edges = new Map(
      pages.map((page) => [page, edgesOf(page).filter((edge) => known.has(edge.to) && !isOutranked(edge))]),
    );
    for (const [page, all] of edges) {
      this.nextPages.set(page, new Set(all.flatMap(({ kind, to }) => (kind === "next" ? to : []))));
    }
    const order = new ReadingOrder(edges);
    const linked = new Set([...edges.values()].flat().map(({ to }) => to));
    const home = homeOf(guide);
    const unlinked = pages.filter((page) => !linked.has(page));
    this.reaching = systemsReaching(home ? [home, ...unlinked] : unlinked, (page) => edges.get(page) ?? []);
    const starts = [
      ...pages.filter((page) => page === home),
      ...(home ? [] : pages.filter(({ name }) => LIKELY_START.test(name))),
      ...unlinked,
      ...pages.filter((page) => !order.isDirected(page)),
    ];
    const isWordedNext = ({ kind, isMarked }: Edge): boolean => kind === "next" && !isMarked;
    const leadsItself =
      !!home && !!edges.get(home)?.[0] && pages.filter((page) => edges.get(page)?.some(isWordedNext)).length > 2;
    for (const root of [...starts, ...pages]) {
      if (this.entries.has(root)) continue;
      // Numbered names, or a first page that leads nowhere, say that the order of the names is the way through.
      const isInOrder =
        (/(^|\/)\d/.test(root.name) && !leadsItself) ||
        (!root.format.isExplicit && home && edges.get(home)?.length === 0);
      const roots = root === home || !home || !edges.has(home) || isInOrder ? this.main : this.others;
      for (const page of order.from(root)) this.place(page, order.incoming.get(page) ?? [], roots);
    }
    for (const own of edges.values()) this.keepListsInOrder(own);
    for (const siblings of [this.main, this.others, ...Array.from(this.entries.values(), (entry) => entry.branches)]) {
      if (siblings.length < 2) continue;
      siblings.sort((a, b) => (a.edge?.order ?? 0) - (b.edge?.order ?? 0));
      markAlternatives(siblings, this.mergesInto);
    }
  }

  private place(page: Page, incoming: Edge[], roots: Path[]): void {
    const joined = this.pathToJoin(incoming);
    const path = joined && !this.hides(joined, page) ? joined : this.branchFor(page, incoming, roots);
    this.entries.set(page, addEntry(path, { page, incoming }));
  }

  /** Whether a path is folded away from some of the readers who come to `page`. */
  private hides({ systems, entries }: Path, page: Page): boolean {
    const last = entries.at(-1);
    return wouldHide(systems ?? (last && systemsOf(last.page)), this.reaching.get(page));
  }

  /** A next step joins its page's path. Where several paths meet, it joins the one that holds them all. */
  private pathToJoin(incoming: Edge[]): Path | undefined {
    const nexts = incoming.filter(({ kind }) => kind === "next");
    const forks = nexts.every(({ from }) => from === nexts[0]?.from && (this.nextPages.get(from)?.size ?? 0) > 1);
    if (forks) return undefined;
    const trailOf = ({ from }: Edge): Path[] => {
      const entry = this.entries.get(from);
      return entry ? pathsAround(entry.path) : [];
    };
    const trails = nexts.map(trailOf);
    const above = new Set(trails.flat());
    // A link from a page above, such as an index, is not one of the paths that meet here.
    const all = [...trails, ...incoming.map(trailOf).filter(([own]) => own && !above.has(own))];
    const shared = all[0]?.find((path) => all.every((trail) => trail.includes(path)));
    for (const trail of trails) {
      const merging = shared && trail[trail.indexOf(shared) - 1];
      if (merging) this.mergesInto.set(merging, shared);
    }
    return shared;
  }

  /** A page that other systems' readers need too stands after the paths of them all. */
  private sharedPath(hiding: Path, edge: Edge, page: Page): Path {
    const { from, order: first = 0 } = hiding.edge ?? {};
    const links = from ? edgesOf(from) : [];
    const systemsAt = (link: Edge): Audience | undefined => link.systems ?? systemsOf(link.to);
    const end = links.find((link) => link.order > first && !systemsAt(link) && link.kind !== "mention" && !link.option);
    const readers = this.reaching.get(page) ?? [];
    const isForAll = links.every((link) => !systemsAt(link) || overlap(systemsAt(link), readers));
    const order = (end?.order ?? links.length) - 0.5;
    const path = addPath(hiding.siblings, {
      parent: hiding.parent,
      edge: { ...edge, kind: "child", order, option: undefined, systems: undefined, hasWorkAfter: false },
      systems: systemsOf(page) ?? (isForAll || edge.isMarked ? undefined : readers),
    });
    this.shared.add(path);
    return path;
  }

  /** In a list on one system's page, what follows a page that all systems share comes after that one. */
  private keepListsInOrder(edges: readonly Edge[]): void {
    for (const [at, { to, list, from }] of edges.entries()) {
      const [before, path] = [edges[at - 1]?.to, to].map((page) => page && this.entries.get(page)?.path);
      const isLeftBehind = before && this.shared.has(before) && path?.parent?.page === from;
      if (!list || list !== edges[at - 1]?.list || !isLeftBehind || !path.edge) continue;
      path.siblings.splice(path.siblings.indexOf(path), 1);
      before.siblings.splice(before.siblings.indexOf(before) + 1, 0, path);
      const edge = { ...path.edge, order: before.edge?.order ?? 0 };
      Object.assign(path, {
        siblings: before.siblings,
        parent: before.parent,
        edge,
        systems: path.systems ?? systemsOf(from),
      });
      this.shared.add(path);
    }
  }

  private branchFor(page: Page, incoming: Edge[], roots: Path[]): Path {
    // The list was made backwards. The link nearest the top places the page, and of those the first.
    const depthOf = ({ from }: Edge): number => this.entries.get(from)?.path.depth ?? 0;
    const [edge] = incoming.toReversed().sort((a, b) => depthOf(a) - depthOf(b));
    const parent = edge && this.entries.get(edge.from);
    const hiding = parent && pathsAround(parent.path).findLast((path) => this.hides(path, page));
    if (edge && hiding) return this.sharedPath(hiding, edge, page);
    if (parent && parent.path.depth >= DEEPEST && (!edge.option || parent.path.depth >= DEEPEST * 2))
      return parent.path;
    const siblings = parent?.branches ?? roots;
    const last = siblings.at(-1);
    const stated = sharedSystems(incoming);
    if (
      edge?.option &&
      last?.edge?.option?.own === edge.option.own &&
      !areNamedAlike(last, page) &&
      !this.hides(last, page)
    )
      return last;
    return addPath(siblings, {
      parent,
      edge,
      systems: systemsOf(page) ?? (wouldHide(stated, this.reaching.get(page)) ? undefined : stated),
    });
  }
}
