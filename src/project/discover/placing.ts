import { sortedByName } from "../../document/name-order.js";
import { folderOf, fromFolder, joinPath, nameOf } from "../../document/paths.js";
import { placeInGuide } from "../../readers/markdown/front-matter.js";
import type { Guide, Page, PageFile } from "../model.js";

const FOLDER_PAGES = ["index", "_index", "readme"];

/** A page file of one language. `name` is its stem from that language's folder, less any language suffix. */
export interface NamedFile {
  source: PageFile;
  name: string;
}

function permalinkOf({ generator }: Guide, { frontMatter = {} }: PageFile): string | undefined {
  const permalink = generator?.hasPermalinks ? placeInGuide(frontMatter).permalink : undefined;
  const name = permalink?.replace(/(^|\/)index\.html$|\.html$/, "").replace(/^\/+|\/+$/g, "");
  // One with a placeholder is a pattern, and a name with a dot in front could not be built.
  return name === undefined || /[:\\?#]|(^|\/)\.|\/\//.test(name) ? undefined : name || "index";
}

/** The top's own page keeps its name, which is what readers' progress is stored under. */
function placingOf(
  guide: Guide,
  { source, name }: NamedFile,
  taken: ReadonlySet<string>,
): Pick<Page, "name" | "path" | "filePath"> {
  const filePath = `/${source.stem}`;
  const permalink = permalinkOf(guide, source);
  const inCollection = /(^|\/)_pages\//.test(name) ? name.replace("_pages/", "") : undefined;
  const own = permalink ?? inCollection;
  if (own !== undefined && (own === name || !taken.has(own))) {
    const inGuide = permalink && guide.folder !== guide.root ? permalink.replace(`${nameOf(guide.folder)}/`, "") : own;
    return { name: inGuide, path: `/${joinPath(guide.folder, inGuide)}${guide.suffix}`, filePath };
  }
  const rank = FOLDER_PAGES.indexOf(nameOf(name).toLowerCase());
  const folder = folderOf(name);
  const hasRival =
    taken.has(folder) || FOLDER_PAGES.slice(0, rank).some((better) => taken.has(joinPath(folder, better)));
  if (rank === -1 || hasRival) return { name, path: filePath, filePath };
  const keepsAddress = folderOf(source.stem) === guide.root || !source.stem.endsWith(nameOf(name));
  return { name: folder || name, path: keepsAddress ? filePath : `/${folderOf(source.stem)}`, filePath };
}

/** The default language's page, at the address that its translation would have. */
function standIn(guide: Guide, original: Page): Page {
  const inLanguage = (path: string): string =>
    `/${joinPath(guide.folder, fromFolder(original.guide.folder, path.slice(1)))}`.replace(
      `.${original.guide.language}`,
      "",
    ) + guide.suffix;
  const filePath = inLanguage(original.filePath);
  const isFolderPage = original.path !== original.filePath && !guide.generator?.hasPermalinks;
  const path = guide.suffix && isFolderPage ? filePath : inLanguage(original.path);
  return { ...original, guide, addresses: [], path, filePath, standsFor: original };
}

/** A guide's pages by name: its own, then the default language's where it has none. */
export function placePages(guide: Guide, files: readonly NamedFile[]): Map<string, Page> {
  const taken = new Set<string>();
  const placed = new Map<NamedFile, Page>();
  // The formats that give way are placed last, and get only the addresses that are left.
  for (const givesWay of [undefined, true]) {
    const own = files.filter(({ source, name }) => source.format.givesWay === givesWay && !taken.has(name));
    for (const { name } of own) taken.add(name);
    for (const file of own) {
      const placing = placingOf(guide, file, taken);
      const isOutranked = /^readme$/i.test(nameOf(file.name)) && taken.has(joinPath(folderOf(file.name), "index"));
      taken.add(placing.name);
      placed.set(file, { ...file.source, ...placing, guide, role: isOutranked ? "aside" : file.source.role });
    }
  }
  const pages = new Map(files.flatMap((file) => placed.get(file) ?? []).map((page) => [page.name, page]));
  if (!guide.original) return pages;
  const originals = [...guide.original.pages.values()].filter((page) => page.role === "page" && !pages.has(page.name));
  const all = [...pages.values(), ...originals.map((page) => standIn(guide, page))];
  return new Map(sortedByName(all, ({ filePath }) => `${filePath}.x`).map((page) => [page.name, page]));
}
