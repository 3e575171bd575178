// What Copy takes of a block that shows a change: the text as it is to be afterwards.
import type { Code } from "../../document/tree.js";

const HEADER = /^(diff |index \w+\.\.|(---|\+\+\+) |@@|\\ No newline)/;
/** VitePress marks a line with `// [!code ++]` or `# [!code --]`. */
const MARK = / *(?:\/\/|#|<!--|\/\*) *\[!code (\+\+|--)\](?: *(?:-->|\*\/))?/;

function afterDiff(lines: string[]): string[] {
  const kept = lines.filter((line) => !HEADER.test(line) && !line.startsWith("-"));
  // Authors often leave out the space before an unchanged line, or put one more after each sign.
  const hasMargin = kept.every((line) => /^([+ ]|$)/.test(line));
  const bare = kept.map((line) => (hasMargin || line.startsWith("+") ? line.slice(1) : line));
  const isPadded = (line: string, at: number): boolean => hasMargin || kept[at] !== line;
  const hasPadding = bare.some((line, at) => isPadded(line, at) && /^ ( {2})*\S/.test(line));
  return bare.map((line, at) => (hasPadding && isPadded(line, at) ? line.replace(/^ /, "") : line));
}

/** Undefined for other code, and for a patch that is to be saved as a file. */
export function textAfterChange({ text, language = "", typeInto, caption }: Code): string | undefined {
  if (/\.(diff|patch)$/.test(typeInto ?? caption ?? "")) return undefined;
  if (/^(u?diff|patch)\b/i.test(language)) return afterDiff(text.split("\n")).join("\n");
  if (!text.includes("[!code ")) return undefined;
  const kept = text.split("\n").filter((line) => MARK.exec(line)?.[1] !== "--");
  return kept.map((line) => line.replace(MARK, "")).join("\n");
}
