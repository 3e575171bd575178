import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { isSettled, stampOf, statOf } from "./stored-file.js";

export interface FolderEntry {
  /** With accents composed, however the disk has them. */
  name: string;
  realPath: string;
  isFolder: boolean;
}

/** Dotfiles, and what editors and file managers leave about. */
const IGNORED = /^\.|~$|^~\$|^#.*#$|\.sw[a-p]$|^(thumbs\.db|ehthumbs\.db|desktop\.ini|__macosx|node_modules|icon\r)$/i;

export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** One reading of a folder, without anything that must not be served. */
export class StoredFolder {
  readonly entries = new Map<string, FolderEntry>();
  /** Symbolic links that lead outside the root, to a dotfile, round in a loop or nowhere. */
  readonly refusedLinks: string[] = [];
  /** The names of its dotfiles and the like. What they hold stays out of reach. */
  readonly hiddenNames: string[] = [];
  readonly identity: number | undefined;
  private readonly byLowerCase = new Map<string, FolderEntry>();
  private readonly stamp: string;
  /** Whether the folder's own stamp can vouch for this reading. */
  private isReliable: boolean;

  /** `trail` holds the real paths from the root down to this folder. */
  constructor(readonly trail: readonly string[]) {
    const stats = statOf(this.realPath);
    this.stamp = stampOf(stats);
    this.identity = stats?.ino;
    this.isReliable = isSettled(stats);
    for (const item of this.items().sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const isHidden = IGNORED.test(item.name);
      if (item.name.startsWith(".") && !/\.sw[a-p]$/.test(item.name)) this.hiddenNames.push(item.name);
      const entry = isHidden ? undefined : this.entryOf(item);
      if (!entry) continue;
      this.entries.set(entry.name, entry);
      if (!this.byLowerCase.has(entry.name.toLowerCase())) this.byLowerCase.set(entry.name.toLowerCase(), entry);
    }
  }

  get realPath(): string {
    return this.trail.at(-1) ?? "";
  }

  find(name: string): FolderEntry | undefined {
    return this.entries.get(name) ?? this.byLowerCase.get(name.toLowerCase());
  }

  mayHaveChanged(): boolean {
    return !this.isReliable || stampOf(statOf(this.realPath)) !== this.stamp;
  }

  isSameAs(other: StoredFolder): boolean {
    const summary = ({ identity, entries, refusedLinks, hiddenNames }: StoredFolder): string =>
      JSON.stringify([identity, [...entries.values()], refusedLinks, hiddenNames]);
    return summary(this) === summary(other);
  }

  private items(): Dirent[] {
    try {
      return readdirSync(this.realPath, { withFileTypes: true });
    } catch {
      this.isReliable = false;
      return [];
    }
  }

  private entryOf(item: Dirent): FolderEntry | undefined {
    const name = item.name.normalize();
    const path = join(this.realPath, item.name);
    if (item.isFile() || item.isDirectory()) return { name, realPath: path, isFolder: item.isDirectory() };
    if (!item.isSymbolicLink()) return undefined;
    this.isReliable = false;
    const root = this.trail[0] ?? "";
    const realPath = realPathOf(path);
    const isAllowed =
      realPath !== undefined &&
      isWithin(root, realPath) &&
      !relative(root, realPath)
        .split(sep)
        .some((part) => part.startsWith(".")) &&
      !this.trail.some((above) => isWithin(realPath, above));
    const stats = isAllowed ? statOf(realPath) : undefined;
    if (isAllowed && (stats?.isFile() || stats?.isDirectory()))
      return { name, realPath, isFolder: stats.isDirectory() };
    this.refusedLinks.push(name);
    return undefined;
  }
}
