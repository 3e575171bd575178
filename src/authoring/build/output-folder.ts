import { existsSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { OWN_RECORDS } from "../../files/own-records.js";
import { saveFile } from "../../files/save-file.js";
import { UsageError } from "../../usage-error.js";
import { type FileContent, FileWriter } from "./file-writer.js";

/** Lists what the last build wrote, which is all that the next one may replace or delete. */
const RECORD = OWN_RECORDS.build;

function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === "." ? [] : [folder, ...foldersAbove(folder)];
}

/** Gathers a build out of sight, and moves it into place only when all of it is there. */
export class OutputFolder {
  readonly written = new Set<string>();
  private readonly folders = new Set<string>();
  private readonly firstMade: string | undefined;
  private readonly staging: string;
  private readonly writer: FileWriter;

  /** Where case is ignored: each path's first spelling, by its lower case. */
  private readonly spellings: Map<string, string> | undefined;

  /** One that `mayBeCopied` must also suit a USB stick, which ignores case. */
  constructor(
    private readonly root: string,
    mayBeCopied = false,
  ) {
    this.firstMade = mkdirSync(root, { recursive: true });
    this.staging = mkdtempSync(join(root, ".steplist-staging-"));
    const ignoresCase = existsSync(join(root, basename(this.staging).toUpperCase()));
    this.spellings = ignoresCase || mayBeCopied ? new Map() : undefined;
    this.writer = new FileWriter();
  }

  /** The first content for a path is the one that stays. One that `mayYield` also gives way to any clash. */
  add(wanted: string, content: FileContent, mayYield = false): void {
    const path = this.spelled(wanted);
    if (this.written.has(path) && path !== wanted && !mayYield)
      throw new UsageError(
        `${path} and ${wanted} differ only in case, which the disk would not tell apart. Rename one.`,
      );
    if (this.written.has(path)) return;
    const missing = foldersAbove(path).filter((folder) => !this.folders.has(folder));
    const clash = this.folders.has(path) ? path : missing.find((folder) => this.written.has(folder));
    if (clash && mayYield) return;
    if (clash) throw new UsageError(`${clash} is both a file and a page, which a static site cannot have. Rename one.`);
    for (const folder of missing.reverse()) {
      this.writer.add(`${this.staging}/${folder}`);
      this.folders.add(folder);
    }
    this.writer.add(`${this.staging}/${path}`, content);
    this.written.add(path);
  }

  async publish(): Promise<void> {
    await this.writer.finish();
    const earlier = this.recorded();
    const stale = [...earlier].filter((path) => !this.written.has(path) && this.isOwnFile(path));
    // Where case is ignored, a page that was renamed only in case finds its own old file in the way.
    const leaving = new Set(stale.map((path) => this.identityOf(path)));
    const isTaken = (path: string): boolean => this.kindAt(path) !== undefined && !leaving.has(this.identityOf(path));
    const foreign = this.moves().find((path) => isTaken(path) && !this.mayReplace(path, earlier));
    if (foreign) {
      throw new UsageError(
        `${join(this.root, foreign)} is in the way, and no build wrote it. Move it, or choose another --out.`,
      );
    }

    // Recorded first, so that a build that is killed half way leaves nothing unaccounted for.
    this.record([...stale, ...this.written]);
    for (const path of stale) this.remove(path);
    for (const path of this.moves()) renameSync(join(this.staging, path), join(this.root, path));
    this.record([...this.written]);
    rmSync(this.staging, { recursive: true, force: true });
  }

  async abandon(): Promise<void> {
    // Whatever made the build fail is already being reported.
    await this.writer.finish().catch(() => {});
    rmSync(this.staging, { recursive: true, force: true });
    if (this.firstMade) this.removeIfEmpty(this.root);
  }

  private spelled(path: string): string {
    if (!this.spellings) return path;
    const folder = posix.dirname(path);
    const known = this.spellings.get(path.toLowerCase());
    const own = known ?? (folder === "." ? path : `${this.spelled(folder)}/${posix.basename(path)}`);
    this.spellings.set(path.toLowerCase(), own);
    return own;
  }

  /** A folder that is new moves whole. */
  private moves(): string[] {
    const inPlace = new Set<string>();
    const isInPlace = (path: string): boolean => !path.includes("/") || inPlace.has(posix.dirname(path));
    for (const folder of this.folders) if (isInPlace(folder) && this.kindAt(folder) === "folder") inPlace.add(folder);
    return [...this.folders, ...this.written].filter((path) => isInPlace(path) && !inPlace.has(path));
  }

  private identityOf(path: string): string {
    return `${path.toLowerCase()} ${lstatSync(join(this.root, path), { bigint: true }).ino}`;
  }

  private kindAt(path: string): "file" | "folder" | "other" | undefined {
    try {
      const stats = lstatSync(join(this.root, path), { throwIfNoEntry: false });
      return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other");
    } catch {
      return undefined;
    }
  }

  private isOwnFile(path: string): boolean {
    return this.kindAt(path) === "file" && foldersAbove(path).every((folder) => this.kindAt(folder) === "folder");
  }

  private mayReplace(path: string, earlier: ReadonlySet<string>): boolean {
    if (this.kindAt(path) !== "file") return false;
    const isSame = (): boolean => readFileSync(join(this.root, path)).equals(readFileSync(join(this.staging, path)));
    return earlier.has(path) || (this.written.has(path) && isSame());
  }

  private remove(path: string): void {
    rmSync(join(this.root, path));
    for (const folder of foldersAbove(path)) if (!this.folders.has(folder)) this.removeIfEmpty(join(this.root, folder));
  }

  private removeIfEmpty(folder: string): void {
    try {
      rmdirSync(folder);
    } catch {
      // It holds someone's files, so it stays.
    }
  }

  private record(paths: string[]): void {
    saveFile(join(this.root, RECORD), `${JSON.stringify({ version: 1, files: paths.sort() }, null, 1)}\n`);
  }

  private recorded(): Set<string> {
    const record = join(this.root, RECORD);
    try {
      const files: string[] = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")).files : [];
      return new Set(files.filter((path) => !path.split(/[\\/]/).some((part) => part === ".." || part === "")));
    } catch {
      throw new UsageError(
        `${record} is damaged, so it is not known which files a build wrote. Choose an empty --out.`,
      );
    }
  }
}
