import { randomUUID } from "node:crypto";
import { recordFrom } from "./earlier-records.js";
import { lostFrom } from "./lost-records.js";
import type { Records } from "./records.js";
import type { Changes, ClassStore, StoredEntry, Version, Write } from "./stores/store.js";

type Kind = keyof Records;

/** Reads and writes that are kept together, and only if nothing that was read has changed meanwhile. */
export interface Transaction {
  get<One extends Kind>(kind: One, id: string): Records[One] | undefined;
  /** Undefined deletes it. */
  set<One extends Kind>(kind: One, id: string, value: Records[One] | undefined): void;
}

const MOST_ATTEMPTS = 50;
/** A small write can fit into a full disk's file where the next will not, so a trial needs room to spare. */
const TRIAL = { key: "trial/only", characters: 100_000, everyMs: 3000 };

function expiryOf(record: unknown): number | undefined {
  return (record as { expiresAt?: number } | undefined)?.expiresAt;
}

function hasExpired(record: unknown): boolean {
  return (expiryOf(record) ?? Infinity) <= Date.now();
}

export function writeOf<One extends Kind>(kind: One, id: string, value: Records[One] | undefined): Write {
  return {
    key: `${kind}/${id}`,
    value: value === undefined ? undefined : JSON.stringify(value),
    expiresAt: expiryOf(value),
  };
}

/** A copy of the store in memory, so that a request costs one small question to the store however large the room. */
export class StoreCache {
  /** Rises with each change that is heard of. */
  changes = 0;
  private version: Version | undefined;
  private readonly tables = new Map<string, Map<string, unknown>>();
  private readonly revisions = new Map<string, number>();
  private running: Promise<unknown> = Promise.resolve();
  private waiting: Promise<void> | undefined;
  /** Why the last write failed. A store that can only be read would show helpers a room that is not so. */
  private refusal: { cause: unknown; at: number } | undefined;

  /** `seed` gives what a new store starts with. */
  constructor(
    private readonly store: ClassStore,
    private readonly seed: () => Write[],
    private readonly warn: (message: string) => void,
  ) {}

  /** When the store was last found to lack something, or was found empty. */
  get mendedAt(): number {
    return this.version?.mendedAt ?? 0;
  }

  /** Nothing, once it has expired. Records are never changed in place. */
  get<One extends Kind>(kind: One, id: string): Records[One] | undefined {
    const record = this.tableNamed(kind).get(id) as Records[One] | undefined;
    return hasExpired(record) ? undefined : record;
  }

  all<One extends Kind>(kind: One): [id: string, record: Records[One]][] {
    return [...this.tableNamed(kind)].filter(([, record]) => !hasExpired(record)) as [string, Records[One]][];
  }

  values<One extends Kind>(kind: One): Records[One][] {
    return this.all(kind).map(([, record]) => record);
  }

  count(kind: Kind): number {
    return this.tableNamed(kind).size;
  }

  /** Hears of all that was written before this call. Calls that come while one is under way share the next. */
  sync(): Promise<void> {
    this.waiting ??= this.running.then(() => {
      this.waiting = undefined;
      const catching = this.catchUp();
      // Its callers hear of a failure.
      this.running = catching.catch(() => {});
      return catching;
    });
    return this.waiting;
  }

  /** Runs `change` again on fresh records until its writes are kept. Call `sync` first. */
  async update(change: (transaction: Transaction) => void): Promise<void> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const read: Record<string, number> = {};
      const written = new Map<string, { value: unknown; write: Write }>();
      change({
        get: <One extends Kind>(kind: One, id: string) => {
          const key = `${kind}/${id}`;
          read[key] = this.revisions.get(key) ?? 0;
          return written.has(key) ? (written.get(key)?.value as Records[One]) : this.get(kind, id);
        },
        set: (kind, id, value) => written.set(`${kind}/${id}`, { value, write: writeOf(kind, id, value) }),
      });
      if (written.size === 0) return;
      const writes = Array.from(written.values(), ({ write }) => write);
      const isKept = await this.writing((epoch) => this.store.write(epoch, writes, read));
      await this.sync();
      if (isKept) return;
    }
    throw new Error("The class's store kept changing under a write.");
  }

  /** Deletes all else. If another server has just done the same, its records stand. */
  async replace(writes: Write[]): Promise<void> {
    await this.writing((epoch) => this.store.replace(epoch, writes));
    await this.sync();
  }

  dropExpired(): Promise<void> {
    return this.update(({ get, set }) => {
      for (const [kind, table] of this.tables as Map<Kind, Map<string, unknown>>) {
        for (const [id, record] of table) if (hasExpired(record) && !get(kind, id)) set(kind, id, undefined);
      }
    });
  }

  private tableNamed(kind: string): Map<string, unknown> {
    const table = this.tables.get(kind) ?? new Map<string, unknown>();
    this.tables.set(kind, table);
    return table;
  }

  private async writing(write: (epoch: string) => Promise<boolean>): Promise<boolean> {
    try {
      return await write(this.version?.epoch ?? "none");
    } catch (cause) {
      this.refusal = { cause, at: Date.now() };
      throw cause;
    }
  }

  /** After a write has failed, so does everything, until a trial gets through. */
  private async requireWritable(): Promise<void> {
    const { key, characters, everyMs } = TRIAL;
    if (!this.refusal) return;
    if (Math.abs(Date.now() - this.refusal.at) < everyMs) throw this.refusal.cause;
    for (const value of [JSON.stringify(" ".repeat(characters)), undefined])
      await this.writing((epoch) => this.store.write(epoch, [{ key, value }], {}));
    this.refusal = undefined;
  }

  private known(): StoredEntry[] {
    return Array.from(this.revisions, ([key, revision]) => {
      const [kind, id] = key.split("/") as [Kind, string];
      return { ...writeOf(kind, id, this.get(kind, id)), revision };
    });
  }

  /** A store that can forget may be empty only because it has, and another instance may know better. */
  private begin({ epoch }: Changes): Promise<boolean> | undefined {
    if (epoch !== "") return undefined;
    const entries = this.seed().map((write) => ({ ...write, revision: Date.now() }));
    return this.store.restore?.("", randomUUID(), entries) ?? this.store.replace("", entries);
  }

  private putBack(found: Changes, { epoch }: Version): Promise<boolean> | undefined {
    const lost = this.store.restore ? lostFrom(found, epoch, this.known()) : [];
    if (lost.length === 0) return undefined;
    this.warn(`The class's store had lost ${lost.length} of its records. This instance is putting them back.`);
    return this.store.restore?.(found.epoch, epoch, lost);
  }

  private async catchUp(): Promise<void> {
    await this.requireWritable();
    let changes = await this.store.changesSince(this.version);
    for (let attempt = 0, isKept = false; changes.isWhole && !isKept && attempt < MOST_ATTEMPTS; attempt++) {
      const putting = this.version ? this.putBack(changes, this.version) : this.begin(changes);
      if (!putting) break;
      isKept = await putting;
      changes = await this.store.changesSince();
    }
    const { isWhole, entries, ...version } = changes;
    if (isWhole) {
      this.tables.clear();
      this.revisions.clear();
    }
    for (const entry of entries) {
      const [kind = "", id = ""] = entry.key.split("/");
      if (entry.value === undefined) this.tableNamed(kind).delete(id);
      else this.tableNamed(kind).set(id, recordFrom(kind, id, entry.value));
      this.revisions.set(entry.key, entry.revision);
    }
    this.changes += entries.length;
    this.version = version;
  }
}
