import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { wholePathMatcher } from "../files/globs.js";
import { statOf } from "../files/stored-file.js";

function namesIn(folder: string): string[] {
  return statOf(folder || ".")?.isDirectory() ? readdirSync(folder || ".").sort() : [];
}

function matches(pattern: string): string[] {
  if (!/[*?]/.test(pattern)) return [pattern];
  const isNamed = wholePathMatcher(basename(pattern));
  return matches(dirname(pattern)).flatMap((folder) =>
    namesIn(folder).flatMap((name) => (isNamed(name) && !name.startsWith(".") ? join(folder, name) : [])),
  );
}

/** Windows's shells leave `*` and `?` to the program. One that matches nothing stays, to be reported as missing. */
export function expandWildcards(paths: string[]): string[] {
  return paths.flatMap((path) => {
    const found = statOf(path) ? [] : matches(path).filter((one) => statOf(one)?.isFile());
    return found.length > 0 ? found : path;
  });
}
