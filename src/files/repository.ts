// The git repository around a folder, whose rules for what to ignore hold inside that folder too.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { foldersUpTo } from "../document/paths.js";
import { StoredFile, stampOf, statOf } from "./stored-file.js";

/** A file of rules, and the folder that they start from. */
export interface RulesAbove {
  file: StoredFile;
  folder: string;
}

/** Nothing where git is not installed. A repository's own settings could name a program to watch its files. */
function askGit(folder: string, ...words: string[]): string {
  const settings = { cwd: folder, encoding: "utf8", timeout: 10_000, maxBuffer: 1 << 28 } as const;
  const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=false", ...words], settings);
  return status === 0 ? stdout : "";
}

function textAt(path: string): string {
  return statOf(path)?.isFile() ? readFileSync(path, "utf8").trim() : "";
}

/** A worktree or a submodule has a file in place of `.git`, which says where that is. */
function gitFolderOf(top: string): string {
  const own = resolve(top, /^gitdir: (.+)/.exec(textAt(join(top, ".git")))?.[1] ?? ".git");
  return resolve(own, textAt(join(own, "commondir")));
}

export class Repository {
  /** The folder's path from the repository's top. */
  readonly prefix: string;
  private readonly places: { name: string; path: string; folder: string }[];
  private stamp: string;

  private constructor(
    top: string,
    private readonly folder: string,
  ) {
    this.prefix = relative(top, folder).split(sep).join("/").normalize();
    const usual = join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git/ignore");
    const users = resolve(top, askGit(folder, "config", "--path", "core.excludesFile").trim() || usual);
    const above = foldersUpTo("", this.prefix).slice(1).reverse();
    this.places = [
      { name: users, path: users, folder: "" },
      { name: ".git/info/exclude", path: join(gitFolderOf(top), "info/exclude"), folder: "" },
      ...above.map((one) => {
        const path = join(top, one, ".gitignore");
        return { name: relative(folder, path).split(sep).join("/"), path, folder: one };
      }),
    ];
    this.stamp = this.stampNow();
  }

  /** `folder` is a real path. */
  static around(folder: string): Repository | undefined {
    for (let top = folder; ; top = dirname(top)) {
      if (statOf(join(top, ".git"))) return new Repository(top, folder);
      if (dirname(top) === top) return undefined;
    }
  }

  /** A later one overrules an earlier. */
  rulesAbove(): RulesAbove[] {
    return this.places.flatMap(({ name, path, folder }) =>
      statOf(path)?.isFile() ? { file: new StoredFile(name, path), folder } : [],
    );
  }

  /** By their paths from the folder. */
  trackedFiles(): Set<string> {
    return new Set(askGit(this.folder, "ls-files", "-z").normalize().split("\0"));
  }

  /** Says whether any of the rules have changed. */
  refresh(): boolean {
    const before = this.stamp;
    this.stamp = this.stampNow();
    return this.stamp !== before;
  }

  private stampNow(): string {
    return this.places.map(({ path }) => stampOf(statOf(path))).join();
  }
}
