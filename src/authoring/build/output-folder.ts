import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../usage-error.js";
import { type Content, FileWriter } from "./file-writer.js";

/** Lists what the last build wrote, which is all that the next one may replace or delete. */
const RECORD = ".steplist-build.json";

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

  constructor(private readonly root: string) {
    this.firstMade = mkdirSync(root, { recursive: true });
    this.staging = mkdtempSync(join(root, ".steplist-staging-"));
    this.writer = new FileWriter();
  }

  /** The first content for a path is the one that stays. */
  add(path: string, content: Content): void {
    if (this.written.has(path)) return;
    const missing = foldersAbove(path).filter((folder) => !this.folders.has(folder));
    const clash = this.folders.has(path) ? path : missing.find((folder) => this.written.has(folder));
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
    const inPlace = new Set([...this.folders].filter((folder) => this.kindAt(folder) === "folder"));
    const isInPlace = (path: string): boolean => foldersAbove(path).every((folder) => inPlace.has(folder));
    // A folder that is new moves whole.
    const moves = [...this.folders, ...this.written].filter((path) => isInPlace(path) && !inPlace.has(path));
    const foreign = moves.find((path) => this.kindAt(path) && !this.mayReplace(path, earlier));
    if (foreign) {
      throw new UsageError(
        `${join(this.root, foreign)} is in the way, and no build wrote it. Move it, or choose another --out.`,
      );
    }

    // Recorded first, so that a build that is killed half way leaves nothing unaccounted for.
    this.record([...stale, ...this.written]);
    for (const path of stale) this.remove(path);
    for (const path of moves) renameSync(join(this.staging, path), join(this.root, path));
    this.record([...this.written]);
    rmSync(this.staging, { recursive: true, force: true });
  }

  async abandon(): Promise<void> {
    // Whatever made the build fail is already being reported.
    await this.writer.finish().catch(() => {});
    rmSync(this.staging, { recursive: true, force: true });
    if (this.firstMade) this.removeIfEmpty(this.root);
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
    writeFileSync(join(this.staging, RECORD), `${JSON.stringify({ version: 1, files: paths.sort() }, null, 1)}\n`);
    renameSync(join(this.staging, RECORD), join(this.root, RECORD));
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
