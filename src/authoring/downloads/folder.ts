import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { joinPath, nameOf } from "../../document/paths.js";
import { FileStore } from "../../files/file-store.js";
import { OWN_RECORDS } from "../../files/own-records.js";
import { digestOf, hashFile, statOf } from "../../files/stored-file.js";
import { type FetchedFile, readRecord, recordText } from "../../project/downloads/record.js";
import { linkKey } from "../../project/settings/downloads.js";
import { finish } from "../../work.js";

/** Hidden, so that no half file is served or copied by mistake. */
const PARTS = ".steplist-parts";

function sha256Of(path: string): string {
  return finish(hashFile(path, "sha256")).toString("hex");
}

/** A folder of downloads, while it is filled. It replaces and deletes only files that its record lists. */
export class DownloadFolder {
  private files: FetchedFile[];

  constructor(readonly root: string) {
    mkdirSync(join(root, PARTS), { recursive: true });
    this.files = readRecord(new FileStore(root));
    if (!statOf(join(root, OWN_RECORDS.downloads))) this.record([]);
  }

  /** What was fetched from there, if it is still as it came. */
  wholeCopyOf(url: string): FetchedFile | undefined {
    const known = this.listed(url);
    return known && this.holds(known.file, known) ? known : undefined;
  }

  /** Where it stays until all of it is there. */
  partOf(url: string): string {
    return join(this.root, PARTS, Buffer.from(digestOf(linkKey(url))).toString("hex"));
  }

  /** Moves a part that is now whole into place. */
  keep(given: Omit<FetchedFile, "size" | "sha256">): FetchedFile {
    const part = this.partOf(given.url);
    const content = { size: statOf(part)?.size ?? 0, sha256: sha256Of(part) };
    const earlier = this.listed(given.url);
    const isSameName = earlier && nameOf(earlier.file) === given.file;
    const kept = { ...given, ...content, file: isSameName ? earlier.file : this.placeFor(given.file, content) };
    const path = join(this.root, kept.file);
    mkdirSync(dirname(path), { recursive: true });
    renameSync(part, path);
    this.record([...this.files.filter((one) => one !== earlier), kept]);
    if (earlier && !isSameName && this.holds(earlier.file, earlier)) rmSync(join(this.root, earlier.file));
    return kept;
  }

  private listed(url: string): FetchedFile | undefined {
    return this.files.find((one) => linkKey(one.url) === linkKey(url));
  }

  private holds(file: string, { size, sha256 }: Pick<FetchedFile, "size" | "sha256">): boolean {
    const stats = statOf(join(this.root, file));
    return stats?.isFile() === true && stats.size === size && sha256Of(join(this.root, file)) === sha256;
  }

  /** A second file of one name, in any letter case, goes into a numbered folder and keeps that name. */
  private placeFor(name: string, content: Pick<FetchedFile, "size" | "sha256">): string {
    const present = new FileStore(this.root);
    const isThere = (path: string): boolean => !!lstatSync(join(this.root, path), { throwIfNoEntry: false });
    for (let number = 1; ; number++) {
      const folder = number === 1 ? "" : `${number}`;
      const file = joinPath(folder, name);
      if (folder && isThere(folder) && !present.folder(folder)) continue;
      if (this.files.some((one) => one.file.toLowerCase() === file.toLowerCase())) continue;
      if ((!isThere(file) && !present.file(file)) || this.holds(file, content)) return file;
    }
  }

  private record(files: FetchedFile[]): void {
    const draft = join(this.root, PARTS, OWN_RECORDS.downloads);
    writeFileSync(draft, recordText(files), { flush: true });
    renameSync(draft, join(this.root, OWN_RECORDS.downloads));
    this.files = files;
  }
}
