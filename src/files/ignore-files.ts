// What `.gitignore` files name, by git's own rules.

import type ignore from "ignore";
import { unlessFaulty } from "../document/diagnostics.js";
import { folderOf, isInFolder, joinPath } from "../document/paths.js";
import { load } from "../installation.js";
import { once, onceEachKey } from "../once.js";
import { decode } from "./decode.js";
import type { FileStore } from "./file-store.js";
import type { Repository, RulesAbove } from "./repository.js";
import { type StoredFile, statOf } from "./stored-file.js";

/** `mark` says where the rule is written. */
type IgnoreRule = { pattern: string; mark?: string };

function matcherOf(rules: IgnoreRule[], ignorecase = false): (path: string) => IgnoreRule | undefined {
  if (rules.length === 0) return () => undefined;
  const matcher = (load("ignore") as typeof ignore)({ ignorecase, allowRelativePaths: true }).add(rules);
  return (path) => matcher.test(path).rule;
}

/** A test for paths, from the lines of one such file. */
export function ignoreMatcher(text: string): (path: string) => IgnoreRule | undefined {
  return matcherOf(text.split("\n").flatMap((pattern) => (pattern ? { pattern } : [])));
}

/** The lines of .gitignore that a pattern in site.yml stands for. The further readings are those of earlier releases. */
function readingsOf(pattern: string): string[] {
  const line = pattern
    .trim()
    .normalize()
    // Windows parts folders with a backslash.
    .replace(/\\(?![[\]#! ?])/g, "/")
    .replace(/^(!?)\.\//, "$1/")
    .replace(/^#/, "\\#");
  const withPlainBrackets = line.replace(/(?<!\\)[[\]]/g, "\\$&");
  const atAnyDepth = line.replace(/\/\*\*(?=[^/*])/, "/**/*");
  return [...new Set([line, withPlainBrackets, atAnyDepth])];
}

/** A test for paths, from `exclude` or `include` in site.yml. A folder's path ends with `/`. */
export function settingMatcher(patterns: readonly string[] = []): (path: string) => boolean {
  const rules = patterns.flatMap(readingsOf).map((pattern) => ({ pattern }));
  const ruleFor = matcherOf(rules, true);
  return (path) => ruleFor(path) !== undefined;
}

export function ignoreText(path: string, bytes: Buffer): string {
  // PowerShell's `>>` adds UTF-16 to a file of UTF-8.
  const isMixed = bytes.includes(0) && !/^(fffe|feff)/.test(bytes.toString("hex", 0, 2));
  return decode(path, isMixed ? Buffer.from(bytes.filter(Boolean)) : bytes).text;
}

function linesOf(file: StoredFile): string[] | undefined {
  const text = unlessFaulty(() => ignoreText(file.path, file.read()));
  return text?.normalize().split("\n");
}

/** A line of a folder's own file, as the file at the top would write it. */
function fromTop(folder: string, line: string): string {
  const [, not = "", pattern = ""] = /^(!?)(.*)$/s.exec(line) ?? [];
  const isAnchored = /\/./.test(pattern.trimEnd());
  const inner = isAnchored ? pattern.replace(/^\//, "") : `**/${pattern}`;
  return folder ? `${not}/${folder.replace(/[*?[\]\\]/g, "\\$&")}/${inner}` : line;
}

function rulesIn({ file, folder }: RulesAbove): IgnoreRule[] {
  const lines = linesOf(file);
  // A rule that was lost would publish a secret.
  if (!lines) return [{ pattern: fromTop(folder, "*"), mark: `${file.path} cannot be read, and may name it` }];
  return lines.flatMap((line, index) => {
    const mark = `"${line.trim()}" in ${file.path}:${index + 1}`;
    return /^#|^!?\s*$/.test(line) ? [] : { pattern: fromTop(folder, line), mark };
  });
}

/** A folder that is itself ignored was named on purpose, so the rules above it say nothing of its files. */
function rulesAround(repository: Repository | undefined): IgnoreRule[] {
  const rules = repository?.rulesAbove().flatMap(rulesIn) ?? [];
  return repository?.prefix && matcherOf(rules)(`${repository.prefix}/`) ? [] : rules;
}

/** Says which line ignores a file, if one does. Of the store's own ignore files, only those in `top` and below it count. */
export function ignoreJudge(store: FileStore, top = "", repository?: Repository): (path: string) => string | undefined {
  const outer = rulesAround(repository);
  const outerMarks = new Set(outer.map(({ mark }) => mark));
  const inRepository = (path: string): string =>
    outer.length > 0 ? [repository?.prefix, path].filter(Boolean).join("/") : path;
  const tracked = once(() => repository?.trackedFiles());
  const judgeIn = onceEachKey(
    (folder: string): { rules: IgnoreRule[]; match(path: string): IgnoreRule | undefined } => {
      const above = folder === top ? { rules: outer, match: matcherOf(outer) } : judgeIn(folderOf(folder));
      const file = store.dotfile(joinPath(folder, ".gitignore"));
      if (!file) return above;
      // As git does, ignore letter case where the disk does.
      const ignoresCase = statOf(file.realPath.replace(/\.gitignore$/, ".GITIGNORE")) !== undefined;
      const rules = [...above.rules, ...rulesIn({ file, folder: inRepository(folder) })];
      return { rules, match: matcherOf(rules, ignoresCase) };
    },
  );
  return (path) => {
    const mark = isInFolder(top, path) ? judgeIn(folderOf(path)).match(inRepository(path))?.mark : undefined;
    // A rule from above was written with no thought of this guide, so a file that git tracks all the same is kept.
    return mark && outerMarks.has(mark) && tracked()?.has(path) ? undefined : mark;
  };
}
