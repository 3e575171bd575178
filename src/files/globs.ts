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

const MOST_SPELLINGS = 1000;

/** `{a,b}/c` is `a/c` and `b/c`. */
function spellingsOf(pattern: string): string[] {
  const spellings = [pattern];
  for (let at = 0; at < spellings.length && spellings.length < MOST_SPELLINGS; ) {
    const [, before, inner, after] = /^(.*)\{([^{}]*)\}(.*)$/s.exec(spellings[at] ?? "") ?? [];
    if (inner === undefined) at++;
    else spellings.splice(at, 1, ...inner.split(",").map((one) => before + one + after));
  }
  return spellings;
}

/** As generators write them: from the top, with `{a,b}`, `(a|b)` and `[a-z]`. A folder stands for all that is in it. */
export function generatorMatcher(patterns: readonly string[]): (path: string) => boolean {
  const asBraces = (pattern: string): string =>
    pattern.replace(/[@+]?\(([^()]*\|[^()]*)\)/g, (_, inner) => `{${inner.replaceAll("|", ",")}}`);
  const tests = patterns
    .map(asBraces)
    .flatMap(spellingsOf)
    .map((pattern) => {
      const plain = sourceOf(pattern.replace(/\/+$/, ""));
      const withSets = plain.replace(
        /\\\[(!|\\\^)?((?:\w-\w|\w)+)\\\]/g,
        (_, not, set) => `[${not ? "^/" : ""}${set}]`,
      );
      try {
        return new RegExp(`^(?:${plain}|${withSets})(?:/|$)`, "i");
      } catch {
        // A range that runs backwards matches nothing.
        return new RegExp(`^${plain}(?:/|$)`, "i");
      }
    });
  return (path) => tests.some((test) => test.test(path));
}
