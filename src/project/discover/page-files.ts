import { unlessFaulty } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import { sortedByName } from "../../document/name-order.js";
import { fromFolder, isInFolder } from "../../document/paths.js";
import { readText } from "../../files/read-text.js";
import type { StoredFile } from "../../files/stored-file.js";
import { FORMATS, type Format, formatOf, stemOf } from "../../readers/index.js";
import type { GuideFile, GuideFolder, Page, PageFile } from "../model.js";

const TROUBLESHOOTING = /(^|\/)_troubleshooting(\.[\w-]+)?$/;

export function isTroubleshooting({ name }: Page): boolean {
  return TROUBLESHOOTING.test(name);
}

/**
 * `_troubleshooting` is a page, though its name is a partial's. One with no fixes in it is only a partial, and one that
 * cannot be read is a page that says why.
 */
export function holdsFixes(file: StoredFile | undefined, encoding?: string): boolean {
  if (!file || !TROUBLESHOOTING.test(stemOf(file.path) ?? "")) return false;
  return unlessFaulty(() => /if.you.see/i.test(readText(file, encoding).text)) ?? true;
}

/** The files that are read as pages, one for each name, with the numbers in their names in order. */
export function pageFilesAmong(
  files: ReadonlyMap<string, GuideFile>,
  { root, content, generator }: GuideFolder,
): PageFile[] {
  const readable = [...files.values()].filter(({ role }) => role === "page" || role === "aside");
  const pages = [...groupedBy(readable, ({ file }) => stemOf(file))].map(([stem, rivals]): PageFile => {
    const rankOf = ({ file }: GuideFile): number => FORMATS.indexOf(formatOf(file) as Format);
    const [first, ...hidden] = rivals.sort((a, b) => rankOf(a) - rankOf(b)) as [GuideFile, ...GuideFile[]];
    const { file, frontMatter = {} } = first;
    const source = { path: fromFolder(content, file), stem: fromFolder(content, stem), frontMatter };
    const own = isInFolder(content, file) ? generator : undefined;
    const [addresses = [], id] = [own?.addressesOf?.(source), own?.idOf?.(source)];
    return {
      ...first,
      stem,
      addresses,
      id,
      format: formatOf(file) as Format,
      hides: hidden.flatMap((one) => (formatOf(one.file)?.givesWay ? [] : one.file)),
    };
  });
  // A repository's own CONTRIBUTING.md gives way to the page that its generator put at that address.
  const given = new Set(pages.flatMap(({ addresses }) => addresses.map((one) => one.replace(/^\/|\/$/g, ""))));
  const isDisplaced = ({ file, stem }: PageFile): boolean =>
    !isInFolder(content, file) && given.has(fromFolder(root, stem).replace(/\/(index|readme)$/i, ""));
  return sortedByName(
    pages.filter((page) => !isDisplaced(page)),
    ({ file }) => file,
  );
}
