export const STORE_FORMAT = 1;

/** `epoch` names what the last `replace` put there, and is empty before the first. Each change raises `revision`. */
export interface Version {
  epoch: string;
  revision: number;
  /** When `restore` last ran in this epoch. What it put back keeps its old revisions, so followers read all again. */
  mendedAt?: number;
}

/** With no value, it deletes. A store that can will drop it at `expiresAt`, even while no server runs. */
export interface Write {
  key: string;
  value?: string;
  expiresAt?: number;
}

export interface StoredEntry extends Write {
  revision: number;
}

export interface Changes extends Version {
  /** Set when these are all that there is, and not only what is new. */
  isWhole: boolean;
  entries: StoredEntry[];
}

/** Text by key, which several servers can follow and change. A write that says true has been kept. */
export interface ClassStore {
  changesSince(version?: Version): Promise<Changes>;
  /** All or nothing: only in this epoch, and only if each key in `read` is still at that revision (0 if never written). */
  write(epoch: string, writes: Write[], read: Record<string, number>): Promise<boolean>;
  /** Starts a new epoch with only these entries, if this one is still the store's. */
  replace(epoch: string, writes: Write[]): Promise<boolean>;
  /**
   * For a store that can forget: if `found` is still its epoch, it goes back to `epoch`. Of an entry that it has in
   * that epoch too, the later revision stands.
   */
  restore?(found: string, epoch: string, entries: StoredEntry[]): Promise<boolean>;
  close(): Promise<void>;
}

/** A store that cannot be used until someone acts. Its message says what to do. */
export class UnusableStore extends Error {}

export function requireFormat(format: number | undefined): void {
  if (format === undefined || format === STORE_FORMAT) return;
  throw new UnusableStore(
    `The class's store has format ${format}, and this Steplist reads format ${STORE_FORMAT}. Upgrade Steplist, or name another --class-store.`,
  );
}
