function sourceOf(pattern: string): string {
  return pattern
    .replace(/^\.?\//, "")
    .replace(/[.+^${}()|[\]]/g, "\\$&")
    .replace(/\*{2,}\/|\*+|\?/g, (wild) =>
      wild === "?" ? "[^/]" : wild === "*" ? "[^/]*" : wild.endsWith("/") ? "(?:.*/)?" : ".*",
    );
}

/** A test for whole paths, in which a folder does not stand for what is in it. */
export function wholePathMatcher(pattern: string): (path: string) => boolean {
  const whole = new RegExp(`^${sourceOf(pattern)}$`, "i");
  return (path) => whole.test(path);
}

/**
 * A test for paths, from patterns as .gitignore writes them: `*` stays within a name, `**` does not, a pattern with no
 * `/` inside matches at any depth, and a folder stands for all that is in it.
 */
export function globMatcher(patterns: readonly string[] = []): (path: string) => boolean {
  const sources = patterns.map((pattern) => {
    const trimmed = pattern.trim().replaceAll("\\", "/").replace(/\/+$/, "");
    return `${trimmed.includes("/") ? "^" : "(?:^|/)"}${sourceOf(trimmed)}(?:/|$)`;
  });
  const any = new RegExp(sources.join("|"), "i");
  return (path) => sources.length > 0 && any.test(path);
}
