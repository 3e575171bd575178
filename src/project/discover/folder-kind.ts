import { posix } from "node:path";
import { joinPath } from "../../document/paths.js";
import type { FileStore } from "../../files/file-store.js";
import { formatOf, stemOf } from "../../readers/index.js";
import { readConfiguration } from "../generators/configuration.js";
import { textsIn } from "../generators/generator.js";
import { findGenerator, generatorIn } from "../generators/index.js";
import { settingsFile } from "../settings/file.js";
import { isBoilerplate } from "./boilerplate.js";
export type FolderKind = "guide" | "sites";

export interface FolderVerdict {
  kind: FolderKind;
  /** Set where it could have been either: what decided it. */
  reason?: string;
}

type IsPage = (name: string) => boolean;

function pageNames(store: FileStore, folder: string, isPage: IsPage = () => true): string[] {
  return store
    .list(folder)
    .filter(isPage)
    .flatMap((file) => (file.startsWith("_") || isBoilerplate(file) ? [] : (stemOf(file)?.toLowerCase() ?? [])));
}

export function holdsPage(store: FileStore, folder: string, fits: IsPage = (name) => !!formatOf(name)): boolean {
  return store
    .entries(folder)
    .some(({ name, isFolder }) => (isFolder ? holdsPage(store, joinPath(folder, name), fits) : fits(name)));
}

/** Whether a folder's site.yml is the one for a site, or the one for a folder of sites. */
function kindBySettings(store: FileStore): FolderKind | undefined {
  const { value } = readConfiguration(store, settingsFile(store, "")?.path ?? "site.yml");
  const keys = Object.keys(value);
  if (
    keys.some((key) =>
      /^(title|contents|exclude|fields|outline|tools|needs|fallback|language|repository|description)$/.test(key),
    )
  )
    return "guide";
  if (keys.includes("default_site")) return "sites";
  // In a folder of sites, a language's folder holds sites and no pages.
  const [language] = textsIn(value.languages);
  return language && pageNames(store, language).some((name) => name !== "readme") ? "guide" : undefined;
}

/** Whether the folder that a command was given holds sites, or is one guide's own. */
export function judgeFolder(store: FileStore): FolderVerdict {
  const folders = store.entries("").flatMap(({ name, isFolder }) => (isFolder && !name.startsWith("_") ? name : []));
  const inner = findGenerator(store, "");
  // A notebook or a README.rst that lies among guides of the other formats says nothing of the folder.
  const isSurePage: IsPage = (name) => formatOf(name) !== undefined && !formatOf(name)?.givesWay;
  const hasSurePages =
    !inner?.home && !inner?.hasLabels && folders.some((folder) => holdsPage(store, folder, isSurePage));
  const isPage: IsPage = hasSurePages ? isSurePage : (name) => formatOf(name) !== undefined;
  const hasPages = (folder: string): boolean => holdsPage(store, folder, isPage);
  const verdict = (kind: FolderKind, reason: string): FolderVerdict => ({
    kind,
    reason: folders.some(hasPages) ? reason : undefined,
  });
  const own = generatorIn(store, "");
  const stated = kindBySettings(store);
  if (stated) return { kind: stated };
  if (own) return verdict("guide", `it has ${own.file}`);

  const top = pageNames(store, "", isPage);
  if (top.length === 0) return { kind: "sites" };
  // A vault gives a folder a note of the same name.
  const isWiki = store.list("").includes("Home.md");
  const isGuide = (folder: string): boolean =>
    settingsFile(store, folder) !== undefined ||
    (!isWiki && pageNames(store, folder).includes(folder.toLowerCase())) ||
    store.list(folder).some((file) => file.endsWith(".step"));
  const hasIndex = (folder: string): boolean =>
    pageNames(store, folder).includes("index") || generatorIn(store, folder) !== undefined;
  const hasFirstPage =
    isWiki || top.includes("index") || top.includes(posix.basename(store.folder("")?.realPath ?? "").toLowerCase());
  const isOtherGuide = (folder: string): boolean =>
    !inner?.file.startsWith(`${folder}/`) && (isGuide(folder) || (!hasFirstPage && hasIndex(folder)));
  const other = folders.filter(hasPages).find(isOtherGuide);
  if (other === undefined) return verdict("guide", inner ? `it has ${inner.file}` : "it has pages of its own");
  return top.every((name) => name === "readme") ? { kind: "sites" } : verdict("sites", `${other} looks like a guide`);
}
