import type { Audience } from "../../document/systems.js";
import type { Page } from "../model.js";
import type { Edge } from "./edges.js";

/** Pages to read one after another. */
export interface Path {
  entries: Entry[];
  /** What stands over them in written contents. */
  label?: string;
  /** The page that leads to this path. */
  parent?: Entry;
  /** The list that it stands in, and where. */
  siblings: Path[];
  index: number;
  depth: number;
  /** The link that starts it. */
  edge?: Edge;
  systems?: Audience;
  /** The alternatives that it is one of. A reader follows only one. */
  choice?: Path[];
}

export interface Entry {
  page: Page;
  /** What its link says, where that is not its title. */
  label?: string;
  path: Path;
  index: number;
  /** The contents say that a reader needs only one of the pages under it. */
  isChoice?: boolean;
  /** The links that lead forward to it, where those give the order. */
  incoming?: Edge[];
  /** The paths that start at this page. */
  branches: Path[];
}

export function addPath(siblings: Path[], own: Pick<Path, "label" | "parent" | "edge" | "systems">): Path {
  const path = { ...own, entries: [], siblings, index: siblings.length, depth: (own.parent?.path.depth ?? -1) + 1 };
  siblings.push(path);
  return path;
}

export function addEntry(path: Path, own: Pick<Entry, "page" | "label" | "isChoice" | "incoming">): Entry {
  const entry = { ...own, path, index: path.entries.length, branches: [] };
  path.entries.push(entry);
  return entry;
}

/** `path`, then each path that it lies within. */
export function pathsAround(path: Path): Path[] {
  return path.parent ? [path, ...pathsAround(path.parent.path)] : [path];
}

/** A guide's pages, as a tree. */
export interface Contents {
  main: Path[];
  /** What the way through does not come to. */
  others: Path[];
  entries: Map<Page, Entry>;
}
