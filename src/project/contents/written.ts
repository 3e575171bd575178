import { posix } from "node:path";
import { type Diagnostic, error, warning } from "../../document/diagnostics.js";
import type { ListedItem } from "../../document/document.js";
import { folderOf, fromFolder, isInFolder, joinPath, nameOf } from "../../document/paths.js";
import { type Position, startOf } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import { isExternal } from "../../document/urls.js";
import { wholePathMatcher } from "../../files/globs.js";
import { onceEach } from "../../once.js";
import { NAMED_FORMATS, stemOf } from "../../readers/index.js";
import { bare, pageAt, pageNamed, wikiPage, withholdingAt } from "../addresses/lookups.js";
import { isBoilerplate } from "../discover/boilerplate.js";
import { listedItems, SIDEBAR } from "../generators/generator.js";
import type { Guide, Page } from "../model.js";
import { indexed } from "../page-index.js";
import { namedHomeOf } from "../page-reading.js";
import type { NavigationItem } from "./by-order.js";
import { byFolders } from "./by-order.js";
import { readSummary } from "./link-lists.js";
/** Contents that an author wrote down. */
export interface WrittenContents {
  items: NavigationItem[];
  /** Every page in it, in order, with its label if it has one. */
  labels: Map<Page, string | undefined>;
  diagnostics: Diagnostic[];
}

function summaryList({
  project,
  content,
  folder,
  original,
  facts,
}: Guide): { items: ListedItem[]; folder: string } | undefined {
  const sharesFolder = original?.folder === folder;
  const folders = sharesFolder || project.only ? [] : original ? [folder] : [folder, content];
  const files = folders.flatMap((one) => {
    const names = project.store.list(one).filter((name) => name === "SUMMARY.md" || SIDEBAR.test(name));
    return names.sort().map((name) => joinPath(one, name));
  });
  const [file] = files;
  if (file === undefined) return undefined;
  return { items: readSummary(project.documents.get(file, NAMED_FORMATS.md, facts).children), folder: folderOf(file) };
}

/** Sidebars name a page by its id or its address, and not by its file. */
const byGeneratorsName = onceEach(({ pages, generator }: Guide) => {
  const named = [...pages.values()].flatMap((page) => {
    const names = generator?.idOf ? [`/${page.id}`] : page.frontMatter?.slug ? page.addresses : [];
    return names.map((name): [string, Page] => [bare(name), page]);
  });
  return new Map(named);
});

/** All the pages in a folder, by the numbers in their front matter and then by name. */
function itemsInFolder(guide: Guide, folder: string, position: Position): ListedItem[] {
  const top = folder.replace(/^\.$|\/$/, "");
  const pages = [...guide.pages.values()].filter(
    ({ role, filePath }) => role === "page" && isInFolder(top, filePath.slice(1)),
  );
  const written = ({ label, page, children }: NavigationItem): ListedItem => ({
    label,
    path: page?.name,
    position,
    children: children.map(written),
  });
  return byFolders(guide, pages, fromFolder(guide.folder, top)).map(written);
}

function itemsLike(guide: Guide, pattern: string, position: Position): ListedItem[] {
  const fits = wholePathMatcher(pattern);
  const pages = [...guide.pages.values()].filter(
    ({ file, stem }) => (fits(file) || fits(stem)) && !isBoilerplate(nameOf(file)),
  );
  return pages.map(({ name }) => ({ path: name, position, children: [] }));
}

/** Looks up the pages of a written list. Each stands where it is first named, with what `under` gives for it. */
export function resolveListed(
  guide: Guide,
  written: ListedItem[],
  folder: string,
  report = warning,
  under?: (page: Page) => ListedItem[],
): WrittenContents | undefined {
  const listed: WrittenContents = { items: [], labels: new Map(), diagnostics: [] };
  const pageFor = (path: string): Page | undefined => {
    const paths = [folder, guide.folder].flatMap((one) =>
      [path, `${path}/index`].map((end) => posix.join("/", one, end)),
    );
    const own = byGeneratorsName(guide).get(bare(`/${path}`.replace(/^\/+/, "/")));
    return (
      own ??
      pageNamed(guide, paths.map((one) => pageAt(guide, one)).find(Boolean)?.name ?? path) ??
      (guide.facts.hasWikiLinks ? wikiPage(guide, path) : undefined)
    );
  };
  const convert = ({
    label,
    path,
    folder: whole,
    pattern,
    isChoice,
    position,
    children,
  }: ListedItem): NavigationItem[] => {
    if (pattern !== undefined) return itemsLike(guide, posix.join(folder, pattern), position).flatMap(convert);
    if (whole !== undefined) return itemsInFolder(guide, posix.join(folder, whole), position).flatMap(convert);
    // `install:` over a list names that page, and a first item that is its folder's own page stands for the list.
    const [first, ...rest] = children;
    const isHeaded =
      !path && first?.path !== undefined && !first.label && /(^|\/)(index|readme)(\.\w+)?$/i.test(first.path);
    const named = isHeaded ? first.path : path;
    const isPageName = label !== undefined && (!/\p{Lu}/u.test(label) || stemOf(label) !== undefined);
    const byLabel = named === undefined && isPageName ? pageFor(label) : undefined;
    const page = byLabel ?? (named && !isExternal(named) ? pageFor(named) : undefined);
    if (named && !page && !isExternal(named)) {
      const withheld = withholdingAt(guide, posix.join("/", folder, named));
      const hint = didYouMean(
        stemOf(named) ?? named,
        guide.pages.keys(),
        "Create that page, or take it out of the list.",
      );
      const message = `The contents name "${named}", but there is no such page.`;
      listed.diagnostics.push((withheld ? warning : report)("missing-page", position, message, withheld ?? hint));
    }
    const isNew = page !== undefined && !listed.labels.has(page);
    const ownLabel = byLabel ? undefined : label;
    if (isNew) listed.labels.set(page, ownLabel);
    const inner = [...(isHeaded ? rest : children), ...(isNew ? (under?.(page) ?? []) : [])].flatMap(convert);
    if (isNew) return [{ label: ownLabel, page, isChoice, children: inner }];
    return page || !label || inner.length === 0 ? inner : [{ label, children: inner }];
  };
  listed.items = written.flatMap(convert);
  return listed.labels.size > 0 || report === error ? listed : undefined;
}

/** A translation follows its original's order. It keeps only those labels that stand over pages in that language. */
function inLanguageOf(guide: Guide, { items }: WrittenContents): WrittenContents {
  const labels: WrittenContents["labels"] = new Map();
  const convert = ({ label, page: original, isChoice, children }: NavigationItem): NavigationItem => {
    const page = original && guide.pages.get(original.name);
    const ownLabel = !page || page.standsFor ? label : undefined;
    if (page) labels.set(page, ownLabel);
    return { label: ownLabel, page, isChoice, children: children.map(convert) };
  };
  return { items: items.map(convert), labels, diagnostics: [] };
}

/** `items` with their paths from the guide's pages' folder, where they were from the folder of `file`. */
function fromFolderOf(file: string, items: ListedItem[], guide: Guide): ListedItem[] {
  const folder = folderOf(fromFolder(guide.content, file));
  const moved = (path?: string): string | undefined =>
    !path || isExternal(path) ? path : posix.join(path.startsWith("/") ? "." : folder, path);
  return items.map((item) => ({
    ...item,
    path: moved(item.path),
    pattern: moved(item.pattern),
    children: fromFolderOf(file, item.children, guide),
  }));
}

/** Antora's contents are pages of nested links. */
function linksListed(guide: Guide): ListedItem[] {
  return (guide.generator?.lists ?? []).flatMap((path) => {
    const file = posix.join(guide.content, path);
    const { children } = guide.project.documents.get(file, NAMED_FORMATS.adoc, guide.facts);
    return fromFolderOf(file, readSummary(children), guide);
  });
}

/** Sphinx's contents start at the first page, and each page lists those under it. */
function byToctrees(guide: Guide): WrittenContents | undefined {
  const home = namedHomeOf(guide);
  const under = (page: Page): ListedItem[] => fromFolderOf(page.file, indexed(page).facts.listed ?? [], guide);
  if (!home || home.format.isExplicit || under(home).length === 0) return undefined;
  const items = [{ path: home.name, position: startOf(home.file), children: [] }, ...under(home)];
  // Only the first page's captions name parts.
  const uncaptioned = (page: Page): ListedItem[] =>
    under(page).flatMap((item) => (item.children.length > 0 ? item.children : item));
  return resolveListed(guide, items, guide.content, warning, (page) => (page === home ? [] : uncaptioned(page)));
}

/** The contents from site.yml, else from SUMMARY.md, else from the generator's settings, else from `toctree`s. */
export const listedOf = onceEach((guide: Guide): WrittenContents | undefined => {
  const { original, settings } = guide;
  const { contents } = settings.values;
  if (contents && contents !== original?.settings.values.contents) {
    return resolveListed(guide, listedItems(contents, ["contents"], settings.positionOf), guide.content, error);
  }
  const summary = summaryList(guide);
  const fromSummary = summary && resolveListed(guide, summary.items, summary.folder);
  if (fromSummary) return fromSummary;
  const originals = original && listedOf(original);
  if (originals) return inLanguageOf(guide, originals);
  const items = [...(guide.generator?.listed ?? []), ...linksListed(guide)];
  return items.length > 0 ? resolveListed(guide, items, guide.content) : byToctrees(guide);
});
