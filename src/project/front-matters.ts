import { unlessFaulty } from "../document/diagnostics.js";
import { textOrNone } from "../files/read-text.js";
import type { StoredFile } from "../files/stored-file.js";
import type { Variables } from "../readers/context.js";
import type { Format } from "../readers/index.js";

const frontMatters = new WeakMap<StoredFile, { encoding?: string; entries: Variables }>();

/** What a page says before its text. If that cannot be read, the page itself says why. */
export function frontMatterOf(file: StoredFile | undefined, format: Format, encoding?: string): Variables | undefined {
  if (!file || !format.frontMatter) return undefined;
  const known = frontMatters.get(file);
  if (known && known.encoding === encoding) return known.entries;
  const source = { file: file.path, text: textOrNone(file, encoding) };
  // A draft is no less one for a slip elsewhere in its front matter.
  const draftLines = (): Variables =>
    Object.fromEntries(
      Array.from(source.text.matchAll(/(?:^|")(draft|published)"? *[:=] *(\w+)/gm), (line) => line.slice(1)),
    );
  // A copy, as V8 would keep the whole text for the sake of the words cut from it.
  const entries = structuredClone(unlessFaulty(() => format.frontMatter?.(source)) ?? draftLines());
  frontMatters.set(file, { encoding, entries });
  return entries;
}
