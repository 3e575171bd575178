// `exclude` and `include` in site.yml.

import { fromFolder, joinPath } from "../../document/paths.js";
import { settingMatcher } from "../../files/ignore-files.js";
import { onceEach } from "../../once.js";
import type { GuideFolder } from "../model.js";

/** Paths start from the project's folder, and a folder's ends with `/`. */
export interface FileChoices {
  isExcluded(path: string): boolean;
  isIncluded(path: string): boolean;
}

function asPaths(root: string, patterns: readonly string[] = []): string[] {
  return patterns.map((pattern) => joinPath(root, pattern.replace(/^\.?\//, "")).toLowerCase());
}

/** `exclude` is the stronger, unless only `include` has the file's whole path. */
export const fileChoicesOf = onceEach(({ project, root, settings }: GuideFolder): FileChoices => {
  const { exclude, include } = settings.values;
  const [excluded, included] = [settingMatcher(exclude), settingMatcher(include)];
  const includedFromTop = settingMatcher(project.settings.values.include);
  const excludedPaths = asPaths(root, exclude);
  const exceptions = asPaths(root, include).filter((path) => !excludedPaths.includes(path));
  const isException = (path: string): boolean =>
    exceptions.some((one) => (path.endsWith("/") ? one.startsWith(path) : one === path));
  return {
    isExcluded: (path) => excluded(fromFolder(root, path)) && !isException(path.toLowerCase()),
    isIncluded: (path) => included(fromFolder(root, path)) || includedFromTop(path),
  };
});
