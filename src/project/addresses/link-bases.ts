import { posix } from "node:path";
import { folderOf, foldersUpTo, joinPath } from "../../document/paths.js";
import type { Target } from "../../document/tree.js";
import type { Guide, Page } from "../model.js";

/** Where a link is written. */
export interface Origin {
  guide?: Guide;
  page?: Page;
}

/** Where generators keep files that they serve from the root. */
const ROOT_FOLDERS = ["public", "static"];

/** A link from the root may mean the root of the server, or that of any folder which a generator served as its own. */
function fromRoot(path: string, { guide, page }: Origin): string[] {
  if (!guide) return [path];
  if (path === "/") return [guide.generator && guide.root ? `/${guide.folder}` : path];
  const inLanguageFolder = guide.folderLanguage ? [`/${folderOf(guide.root)}${path}`] : [];
  const around = foldersUpTo(guide.root, page ? folderOf(page.filePath).slice(1) : guide.folder).reverse();
  const folders = [...around, ...around.flatMap((folder) => ROOT_FOLDERS.map((name) => joinPath(folder, name)))];
  // Its generator may have served it under a sub-path.
  const paths = guide.generator ? [path, path.replace(/^\/[^/]+(?=\/.)/, "")] : [path];
  return [...inLanguageFolder, path, ...paths.flatMap((one) => folders.map((folder) => posix.join("/", folder, one)))];
}

/** The paths that a link may mean, the likeliest first. Generators differ in what a relative link starts from. */
export function candidatePaths(path: string, target: Target, origin: Origin): string[] {
  const { guide, page } = origin;
  if (path.startsWith("/")) return fromRoot(posix.resolve(path), origin);
  if (path.startsWith("@site/")) return fromRoot(path.slice("@site".length), origin);
  if (!guide || !page) return [posix.resolve("/", guide?.folder ?? "", path)];
  const original = guide.original?.pages.get(page.name);
  const { linksFromTop } = page.format;
  const bases = [
    folderOf(page.filePath),
    ...(target.writtenIn ? [folderOf(target.writtenIn)] : []),
    // A translation uses its original's pictures.
    ...(original ? [folderOf(original.file)] : []),
    folderOf(page.path),
    // Most generators serve a page as a folder.
    ...(linksFromTop || (!guide.generator && !path.startsWith("../")) ? [] : [page.path]),
    ...(linksFromTop ? [guide.folder] : []),
    ...(guide.generator?.merged ? ["", ...guide.generator.merged].map((folder) => joinPath(guide.root, folder)) : []),
  ];
  // Its generator may have put it far from its file.
  const onOldSite = page.addresses.slice(0, 1).map((address) => posix.resolve("/", folderOf(address), path));
  const others = onOldSite.flatMap((one) => [
    `/${guide.root}${one}`,
    ...fromRoot(one, origin).filter((path) => path !== one),
  ]);
  return [...bases.map((base) => posix.resolve("/", base, path)), ...others];
}
