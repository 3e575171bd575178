import { randomUUID } from "node:crypto";
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type { RootDatabase } from "lmdb";
import { openFile, otherProcessesOn, requireUndamaged } from "./embedded-file.js";
import type { Changes, ClassStore, Version, Write } from "./store.js";
import { requireFormat, STORE_FORMAT, UnusableStore } from "./store.js";

type Meta = Version & { format?: number };

const META = ["meta"];
const EMPTY: Meta = { epoch: "", revision: 0 };

function revisionOf(database: RootDatabase, key: string): number {
  return database.get(["revision", key]) ?? 0;
}

/** Entries stand in the order of their revisions, so what is new is one range. */
function apply(database: RootDatabase, { epoch, revision }: Version, writes: Write[]): true {
  for (const { key, value } of writes) {
    database.removeSync(["entry", revisionOf(database, key), key]);
    database.putSync(["entry", revision, key], { value });
    database.putSync(["revision", key], revision);
  }
  database.putSync(META, { format: STORE_FORMAT, epoch, revision });
  return true;
}

/** An LMDB file in a folder that only its user can read. */
export class EmbeddedStore implements ClassStore {
  private opened: Promise<RootDatabase>;

  private constructor(
    private readonly file: string,
    database: RootDatabase,
  ) {
    this.opened = Promise.resolve(database);
  }

  static async open(file: string, warn: (message: string) => void): Promise<EmbeddedStore> {
    try {
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      accessSync(existsSync(file) ? file : dirname(file), constants.R_OK | constants.W_OK);
      await requireUndamaged(file);
      const database = openFile(file);
      const [other] = otherProcessesOn(database);
      const advice = "For a room of its own, start this one with --class-name NAME.";
      if (other) warn(`Another server (process ${other}) has ${file} open, so the two run one class. ${advice}`);
      return new EmbeddedStore(file, database);
    } catch (thrown) {
      if (thrown instanceof UnusableStore) throw thrown;
      const advice = "Give --class-store a folder that this user may write to, or a redis:// URL.";
      throw new UnusableStore(`The class cannot be kept in ${dirname(file)}: ${(thrown as Error).message}. ${advice}`);
    }
  }

  async changesSince(known?: Version): Promise<Changes> {
    const database = await this.opened;
    const { format, epoch, revision }: Meta = database.get(META) ?? EMPTY;
    requireFormat(format);
    const isWhole = epoch !== known?.epoch;
    const from = isWhole ? 0 : known.revision + 1;
    const range = from > revision ? [] : database.getRange({ start: ["entry", from], end: ["entry", revision + 1] });
    const entries = Array.from(range, (found) => {
      const [, own, key] = found.key as [string, number, string];
      return { key, value: found.value.value, revision: own };
    });
    return { epoch, revision, isWhole, entries };
  }

  async write(epoch: string, writes: Write[], read: Record<string, number>): Promise<boolean> {
    const database = await this.opened;
    return this.commit(database, (meta) => {
      const isUnchanged = Object.entries(read).every(([key, revision]) => revisionOf(database, key) === revision);
      return meta.epoch === epoch && isUnchanged && apply(database, { epoch, revision: meta.revision + 1 }, writes);
    });
  }

  async replace(epoch: string, writes: Write[]): Promise<boolean> {
    const before = this.opened;
    const replaced = before.then((database) =>
      this.commit(database, (meta) => {
        if (meta.epoch !== epoch) return false;
        for (const key of [...database.getKeys()]) database.removeSync(key);
        return apply(database, { epoch: randomUUID(), revision: meta.revision + 1 }, writes);
      }),
    );
    const next = replaced.then(async (isDone) => (isDone && epoch ? this.rewritten(await before) : before));
    this.opened = next.catch(() => before);
    await next;
    return replaced;
  }

  async close(): Promise<void> {
    await (await this.opened).close();
  }

  private async commit(database: RootDatabase, change: (meta: Meta) => boolean): Promise<boolean> {
    try {
      return await database.transaction(() => change(database.get(META) ?? EMPTY));
    } catch (thrown) {
      // The cause is a second promise, which must be caught too.
      const cause = await (thrown as { commitError?: Promise<never> }).commitError?.catch((fault: Error) => fault);
      // The rest of its message is about pages.
      const [reason] = (cause ?? (thrown as Error)).message.split(":");
      throw new Error(`${this.file} cannot be written (${reason}), so its disk may be full`);
    }
  }

  /** Deleted names stay in the file's free pages, so the file is written anew, unless another server has it open. */
  private async rewritten(database: RootDatabase): Promise<RootDatabase> {
    if (otherProcessesOn(database).length > 0) return database;
    const copy = `${this.file}.new`;
    rmSync(copy, { force: true });
    await database.backup(copy, true);
    await database.close();
    renameSync(copy, this.file);
    return openFile(this.file);
  }
}
