import { type FSWatcher, watch } from "node:fs";
import { statOf } from "../files/stored-file.js";
import type { StoredFolder } from "../files/stored-folder.js";
import { storesOf } from "../project/load.js";
import type { ProjectFolder } from "../project/model.js";

const POLL_MS = 500;
/** With a working watcher, looking for changes may take one part in this many of the time. */
const POLL_SHARE = 50;

function today(): number {
  return Math.floor(Date.now() / 86_400_000);
}

/**
 * Decides when to look for changes: at once after the system reports one, and otherwise twice a second while requests
 * come. Containers and network drives often accept a watcher and then report nothing, so the second never stops.
 */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private isAvailable = true;
  private lookedAt = 0;
  private cost = 0;
  private dueAt = 0;
  private day = today();

  constructor(
    private readonly folder: ProjectFolder,
    private readonly warn: (message: string) => void,
  ) {
    for (const store of storesOf(folder)) store.onFolder = (stored) => this.watchFolder(stored);
  }

  /** Looks, if it is time to. */
  catchUp(): boolean {
    return performance.now() >= this.dueAt && this.look();
  }

  /** Says whether anything has changed. The date counts, since pages can show it. */
  look(): boolean {
    const now = performance.now();
    const watched = [...storesOf(this.folder), this.folder.repository];
    const hasChanged = watched.filter((one) => one?.refresh()).length > 0 || this.day !== today();
    this.day = today();
    if (hasChanged) {
      this.folder.documents.forgetRemoved();
      this.dropVanished();
    }
    this.lookedAt = performance.now();
    this.cost = this.lookedAt - now;
    this.dueAt = now + Math.max(POLL_MS, this.cost * (this.isAvailable ? POLL_SHARE : 2));
    return hasChanged;
  }

  close(): void {
    for (const store of storesOf(this.folder)) store.onFolder = undefined;
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private noteChange(): void {
    // A checkout of many files must not have every request look at all of them.
    this.dueAt = Math.min(this.dueAt, this.lookedAt + Math.min(POLL_MS, this.cost * 4));
  }

  private watchFolder({ realPath, identity }: StoredFolder): void {
    const known = this.watchers.get(realPath);
    if (identity === undefined || !this.isAvailable) return;
    // A folder that is removed and made again may get its old number, so the watcher is renewed each time.
    try {
      const watcher = watch(realPath, { persistent: false }, () => this.noteChange());
      this.watchers.set(
        realPath,
        watcher.on("error", () => this.noteChange()),
      );
      known?.close();
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === "ENOENT" || code === "ENOTDIR") return;
      this.isAvailable = false;
      this.warn(`The file watcher is unavailable (${code}). Changes are found by polling, and show within a second.`);
    }
  }

  private dropVanished(): void {
    for (const [path, watcher] of this.watchers) {
      if (statOf(path)) continue;
      watcher.close();
      this.watchers.delete(path);
    }
  }
}
