import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync, type Stats, statSync } from "node:fs";
import { fail } from "../document/diagnostics.js";
import { startOf } from "../document/source.js";
import { finish, type Work } from "../work.js";

/** Some file systems keep times to two seconds, so a file this young can change and keep its stamp. */
const SETTLING_MS = 2_500;
const DIGEST_LENGTH = 16;
/** To read all of an installer would keep everyone else waiting. */
const MOST_DIGESTED_BYTES = 16 * 1024 ** 2;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

export function isSettled(stats: Stats | undefined): boolean {
  return Math.abs(Date.now() - (stats?.ctimeMs ?? 0)) > SETTLING_MS;
}

export function digestOf(content: string | Uint8Array): string {
  return createHash("sha1").update(content).digest("base64url").slice(0, DIGEST_LENGTH);
}

/** In pieces, as an installer may be larger than memory allows. */
export function* hashFile(path: string, algorithm: "sha1" | "sha256"): Work<Buffer> {
  const hash = createHash(algorithm);
  const piece = Buffer.allocUnsafe(Math.min((statOf(path)?.size ?? 0) + 1, 1 << 20));
  const descriptor = openSync(path, "r");
  try {
    for (let count = readSync(descriptor, piece); count > 0; count = readSync(descriptor, piece)) {
      hash.update(piece.subarray(0, count));
      yield;
    }
  } finally {
    closeSync(descriptor);
  }
  return hash.digest();
}

/** One version of one file. When the file changes, the store hands out a new object. */
export class StoredFile {
  private readonly stats: Stats | undefined;
  private wasSettled: boolean;
  private knownDigest: string | undefined;
  private hasFailed = false;

  constructor(
    /** From the store's root. */
    readonly path: string,
    readonly realPath: string,
  ) {
    this.stats = statOf(realPath);
    this.wasSettled = isSettled(this.stats);
  }

  get size(): number {
    return this.stats?.size ?? 0;
  }

  get isExecutable(): boolean {
    return ((this.stats?.mode ?? 0) & 0o100) !== 0;
  }

  read(): Buffer {
    const bytes = this.orFail(() => readFileSync(this.realPath));
    if (!this.wasSettled) this.knownDigest ??= digestOf(bytes);
    return bytes;
  }

  /** Up to `length` bytes, or none if it cannot be read. */
  readStart(length: number): Buffer {
    const bytes = Buffer.alloc(Math.min(length, this.size));
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.realPath, "r");
      return bytes.subarray(0, readSync(descriptor, bytes));
    } catch {
      return Buffer.alloc(0);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** Of the content alone, so that it is the same on every machine. A large file's is of its size and date. */
  digest(): string {
    if (this.size > MOST_DIGESTED_BYTES) return digestOf(`${this.size} ${this.stats?.mtimeMs}`);
    this.knownDigest ??= this.orFail(() => this.digestOnDisk());
    return this.knownDigest;
  }

  hasChanged(): boolean {
    const stats = statOf(this.realPath);
    if (this.hasFailed || stampOf(stats) !== stampOf(this.stats)) return true;
    if (this.wasSettled) return false;
    this.wasSettled = isSettled(stats);
    try {
      return this.knownDigest !== undefined && this.knownDigest !== this.digestOnDisk();
    } catch {
      return true;
    }
  }

  private digestOnDisk(): string {
    return finish(hashFile(this.realPath, "sha1")).toString("base64url").slice(0, DIGEST_LENGTH);
  }

  private orFail<T>(read: () => T): T {
    try {
      return read();
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      // A change of permissions shows in the stamp. Other causes, such as too many open files, pass unseen.
      this.hasFailed = code !== "EACCES";
      const hint = "Check that it is still there, and that this user may read it.";
      return fail("unreadable-file", startOf(this.path), `This file could not be read (${code}).`, hint);
    }
  }
}
