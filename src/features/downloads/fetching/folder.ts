import { createHash } from "node:crypto";
import { createReadStream, lstatSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { joinPath, nameOf } from "../../../document/paths.js";
import { FileStore } from "../../../files/file-store.js";
import { OWN_RECORDS } from "../../../files/own-records.js";
import { saveFile } from "../../../files/save-file.js";
import { digestOf, statOf } from "../../../files/stored-file.js";
import { linkKey } from "../../../project/settings/downloads.js";
import { type FetchedFile, readRecord, recordText } from "../record.js";

/** Hidden, so that no half file is served or copied by mistake. */
const PARTS = ".steplist-parts";

/** The lock of a run that was killed is taken over after this long. */
const STALE_LOCK_MS = 5_000;
const LOCK_POLL_MS = 200;

/** It must not block, or the lock would go stale while a large file is read. */
async function sha256Of(path: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex");
}

function stopForLostLock(): never {
  process.stderr.write("steplist: This run was paused, and another took over its folder. Run it again.\n");
  return process.exit(1);
}

/** Waits until no other run fills the folder. Gives the function that lets the next one in. */
export async function lockFolder(root: string, onWait: () => void): Promise<() => Promise<void>> {
  mkdirSync(join(root, PARTS), { recursive: true });
  // Node.js ignores this signal of a file that is too large. With no listener of ours, the lock's library would die of it.
  process.removeAllListeners("SIGXFSZ").on("SIGXFSZ", () => {});
  const options = { lockfilePath: join(root, PARTS, "lock"), stale: STALE_LOCK_MS, onCompromised: stopForLostLock };
  for (let tries = 1; ; tries++) {
    try {
      return await lock(root, options);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "ELOCKED") throw thrown;
      if (tries === 1) onWait();
      await sleep(LOCK_POLL_MS);
    }
  }
}

/** A folder of downloads, while it is locked. It replaces and deletes only files that its record lists. */
export class DownloadFolder {
  private files: FetchedFile[];

  constructor(readonly root: string) {
    this.files = readRecord(new FileStore(root));
    if (!statOf(join(root, OWN_RECORDS.downloads))) this.record([]);
  }

  /** What was fetched from there, if it is still as it came. */
  async wholeCopyOf(url: string): Promise<FetchedFile | undefined> {
    const known = this.listed(url);
    return known && (await this.holds(known.file, known)) ? known : undefined;
  }

  /** Where it stays until all of it is there. */
  partOf(url: string): string {
    return join(this.root, PARTS, Buffer.from(digestOf(linkKey(url))).toString("hex"));
  }

  /** Moves a part that is now whole into place. */
  async keep(given: Omit<FetchedFile, "size" | "sha256">): Promise<FetchedFile> {
    const part = this.partOf(given.url);
    const content = { size: statOf(part)?.size ?? 0, sha256: await sha256Of(part) };
    const earlier = this.listed(given.url);
    const isSameName = earlier && nameOf(earlier.file) === given.file;
    const kept = { ...given, ...content, file: isSameName ? earlier.file : await this.placeFor(given.file, content) };
    const path = join(this.root, kept.file);
    mkdirSync(dirname(path), { recursive: true });
    renameSync(part, path);
    this.record([...this.files.filter((one) => one !== earlier), kept]);
    if (earlier && !isSameName && (await this.holds(earlier.file, earlier))) rmSync(join(this.root, earlier.file));
    return kept;
  }

  private listed(url: string): FetchedFile | undefined {
    return this.files.find((one) => linkKey(one.url) === linkKey(url));
  }

  private async holds(file: string, { size, sha256 }: Pick<FetchedFile, "size" | "sha256">): Promise<boolean> {
    const stats = statOf(join(this.root, file));
    return stats?.isFile() === true && stats.size === size && (await sha256Of(join(this.root, file))) === sha256;
  }

  /** A second file of one name, in any letter case, goes into a numbered folder and keeps that name. */
  private async placeFor(name: string, content: Pick<FetchedFile, "size" | "sha256">): Promise<string> {
    const present = new FileStore(this.root);
    const isThere = (path: string): boolean => !!lstatSync(join(this.root, path), { throwIfNoEntry: false });
    for (let number = 1; ; number++) {
      const folder = number === 1 ? "" : `${number}`;
      const file = joinPath(folder, name);
      if (folder && isThere(folder) && !present.folder(folder)) continue;
      if (this.files.some((one) => one.file.toLowerCase() === file.toLowerCase())) continue;
      if ((!isThere(file) && !present.file(file)) || (await this.holds(file, content))) return file;
    }
  }

  private record(files: FetchedFile[]): void {
    saveFile(join(this.root, OWN_RECORDS.downloads), recordText(files));
    this.files = files;
  }
}
