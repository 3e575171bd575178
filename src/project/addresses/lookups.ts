import { firstByKey } from "../../document/lists.js";
import { folderOf, isInFolder, joinPath, nameOf } from "../../document/paths.js";
import { onceEach } from "../../once.js";
import { stemOf } from "../../readers/index.js";
import type { Guide, GuideFile, Page } from "../model.js";

/** Less what people and generators add to the end of a page's address. */
export function bare(path: string): string {
  return (stemOf(path) ?? path.replace(/\.html?$/i, "")).replace(/\/+$/, "");
}

/** What stays the same between a wiki's title for a page or a file, and its name on disk. */
function looseName(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_]+/g, "_")
    .replace(/^_|_$/g, "");
}

/** The pages of all the languages in a guide's folder. */
export function pagesInFolder({ languages }: Guide): Page[] {
  return languages.flatMap(({ pages }) => [...pages.values()]);
}

const byName = onceEach(({ pages }: Guide) => firstByKey(pages.values(), ({ name }) => name.toLowerCase()));

const byPath = onceEach((guide: Guide) => {
  const keys = [({ filePath }: Page) => filePath.toLowerCase(), ({ path }: Page) => path.toLowerCase()];
  return new Map(keys.flatMap((keyOf) => [...firstByKey(pagesInFolder(guide), keyOf)]));
});

const byWikiName = onceEach(({ pages }: Guide) => {
  const keys = [1, 2, Infinity].map(
    (depth) =>
      ({ name }: Page) =>
        looseName(name.split("/").slice(-depth).join("/")),
  );
  return new Map(keys.flatMap((keyOf) => [...firstByKey(pages.values(), keyOf)]));
});

/** The file nearest the top wins. */
const filesByWikiName = onceEach(({ files }: Guide) => {
  const paths = [...files.values()].flatMap(({ file, role }) => (role === "withheld" ? [] : file));
  return firstByKey(
    paths.sort((a, b) => a.split("/").length - b.split("/").length),
    (path) => looseName(nameOf(path)),
  );
});

/** The page of this name, in any letter case. */
export function pageNamed(guide: Guide, name: string): Page | undefined {
  return guide.pages.get(name) ?? byName(guide).get(name.toLowerCase());
}

/** The page that has this address or file, in any language and letter case, and with any extension or none. */
export function pageAt(guide: Guide, path: string): Page | undefined {
  const pages = byPath(guide);
  const wanted = bare(path).normalize().toLowerCase();
  // `x/index.html` is a link to the folder, even where its page is the README.
  const folders = wanted.endsWith("/index") ? [folderOf(wanted), `${folderOf(wanted)}/readme`] : [];
  return [wanted, ...folders].map((one) => pages.get(one)).find(Boolean);
}

/** Why nothing stands at an address, if that is because its file is withheld. */
export function withholdingAt({ files }: Guide, path: string): string | undefined {
  const wanted = bare(path.slice(1));
  const isMeant = ({ file }: GuideFile): boolean =>
    isInFolder(file, wanted) ||
    bare(file).replace(/\/(_?index|README)$/, "") === wanted.replace(/\/(_?index|README)$/, "");
  const { file, reason } = [...files.values()].find((one) => one.role === "withheld" && isMeant(one)) ?? {};
  return reason && `${file} is withheld: ${reason}. To publish it, name it under "include" in site.yml.`;
}

export function wikiPage(guide: Guide, title: string): Page | undefined {
  return (
    pageNamed(guide, title) ??
    byWikiName(guide).get(looseName(title)) ??
    byWikiName(guide).get(looseName(title).replaceAll("_", "-"))
  );
}

/** The path of the file that a wiki calls `name`, at any depth. */
export function wikiFile(guide: Guide, name: string): string | undefined {
  const own =
    guide.project.store.file(joinPath(guide.folder, name))?.path ?? filesByWikiName(guide).get(looseName(name));
  return own ?? (guide.original && wikiFile(guide.original, name));
}
