import { posix } from "node:path";
import { folderOf, foldersUpTo, fromFolder, isInFolder, joinPath } from "../../document/paths.js";
import { placeInGuide } from "../../readers/markdown/front-matter.js";
import type { Page } from "../model.js";
import { isInGuide } from "../pages.js";

/** Where its generator put a page. */
export function generatorsAliases({ guide, addresses }: Page): string[] {
  return addresses.map((address) => `/${guide.root}${address}`);
}

/** Where a page says that it used to be. */
export function statedAliases({ guide, standsFor, frontMatter = {}, filePath }: Page): string[] {
  const { permalink, aliases = [] } = standsFor ? {} : placeInGuide(frontMatter);
  const all = [...(permalink && !permalink.includes(":") ? [posix.join("/", permalink)] : []), ...aliases];
  const tops = [isInFolder(guide.folder, guide.content) ? guide.content : guide.folder, guide.root];
  return all.flatMap((alias) =>
    alias.startsWith("/")
      ? tops.map((top) => `/${top}${posix.resolve(alias)}`)
      : posix.join("/", folderOf(filePath), alias),
  );
}

/** Less the numbers that only put files in order. */
function unnumbered(path: string): string {
  return path.replace(/\/\d+[-_.](?=\D)/g, "/");
}

/** A page's address, less the folders and numbers that generators leave out. */
export function shortenedAliases({ path, name, guide }: Page): string[] {
  const { root, content, generator, original, folder } = guide;
  const tops = [content, ...(generator?.merged ?? []).map((one) => joinPath(root, one)), ...(original ? [] : [folder])];
  const flattened = tops
    .filter((one) => isInFolder(one, path.slice(1)))
    .map((one) => `/${joinPath(root, fromFolder(one, path.slice(1)))}`);
  const unsuffixed = original ? [] : [`/${joinPath(folder, name)}`];
  return [...flattened, ...unsuffixed, ...[path, ...flattened].map(unnumbered)];
}

/** A folder with no page of its own leads to the first in it. */
export function foldersAbove(page: Page): string[] {
  return isInGuide(page) ? foldersUpTo(page.guide.root, folderOf(page.path.slice(1))) : [];
}
