import { basename, dirname, join } from "node:path";
import { joinPath } from "../document/paths.js";
import { FileStore } from "../files/file-store.js";
import { Repository } from "../files/repository.js";
import { statOf } from "../files/stored-file.js";
import { finish, shared, type Work } from "../work.js";
import { findAbove, generatorAbove } from "./discover/above.js";
import { hasUnreadRuby, isCheckout } from "./discover/checkout.js";
import { type FolderVerdict, judgeFolder } from "./discover/folder-kind.js";
import { loadGuide } from "./discover/guide.js";
import { languageFoldersIn } from "./discover/language-folders.js";
import { type DocumentOptions, Documents } from "./documents.js";
import type { Mount, Project, ProjectFolder } from "./model.js";
import { loadFolderSettings } from "./settings/index.js";
import { unwantedIn } from "./withheld.js";

export interface FolderOptions extends DocumentOptions, Pick<ProjectFolder, "as" | "reveals" | "given"> {
  /** A folder of more files, served from the root. */
  public?: string;
  /** A folder that `steplist downloads` has filled, whose files are offered beside their links. */
  downloads?: string;
}

const CHECKOUT_MOUNTS = { "": "public", assets: "assets/images" };

export function openFolder(named: string, options: FolderOptions = {}): ProjectFolder {
  const only = statOf(named)?.isFile() ? basename(named).normalize() : undefined;
  const path = only ? dirname(named) : named;
  const checkout = !only && options.as !== "guide" && isCheckout(path) ? new FileStore(path) : undefined;
  const store = new FileStore(checkout ? join(path, "sites") : path);
  const mounts: Mount[] = options.public === undefined ? [] : [{ at: "", store: new FileStore(options.public) }];
  for (const [at, inner] of Object.entries(CHECKOUT_MOUNTS)) {
    // Through the checkout's listings, so that a link cannot lead out of it.
    const folder = checkout?.folder(inner);
    if (folder) mounts.push({ at, store: new FileStore(folder.realPath), inCheckout: inner });
  }
  const documents = new Documents(store, options, checkout ?? (hasUnreadRuby(path) ? "unnamed" : undefined));
  const { as, reveals, given } = options;
  const top = given || reveals === "all" ? undefined : (checkout ?? store).folder("");
  const around = top && { repository: Repository.around(top.realPath), above: checkout ? undefined : findAbove(store) };
  const kind = checkout ? "sites" : only ? "guide" : as;
  const downloads = options.downloads === undefined ? undefined : new FileStore(options.downloads);
  return { store, documents, mounts, downloads, checkout, reveals, given, only, ...around, as: kind };
}

export function storesOf({ store, mounts, checkout, above, downloads }: ProjectFolder): FileStore[] {
  return [store, ...mounts.map((mount) => mount.store), checkout, above?.store, downloads].filter((one) => !!one);
}

export function verdictOn({ store, as }: ProjectFolder): FolderVerdict {
  return as ? { kind: as } : judgeFolder(store);
}

function projectIn(folder: ProjectFolder): Project {
  const { store } = folder;
  const verdict = verdictOn(folder);
  const isOneGuide = verdict.kind === "guide";
  const settings = loadFolderSettings(store, isOneGuide);
  const languageFolders: Project["languageFolders"] = isOneGuide
    ? [{ language: "en", folder: "", names: [""] }]
    : languageFoldersIn(store, settings.values.languages);
  const name = basename(store.folder("")?.realPath ?? "").normalize();
  const outer = folder.above && generatorAbove(folder.above);
  return withGuides({ ...folder, outer, name, verdict, isOneGuide, settings, languageFolders, ignored: new Map() });
}

function withGuides(facts: Omit<Project, "guides">): Project {
  const project: Project = { ...facts, guides: new Map() };
  const { languageFolders } = project;
  const [first] = languageFolders;
  for (const languageFolder of languageFolders) {
    // A language has the default one's guides too, so that what is not translated can still be read.
    const originals = languageFolder !== first && languageFolder.folder ? first.names : [];
    for (const name of new Set([...languageFolder.names, ...originals])) {
      const root = joinPath(languageFolder.folder, name);
      const original = originals.includes(name) ? project.guides.get(joinPath(first.folder, name)) : undefined;
      project.guides.set(
        root,
        shared(() => loadGuide(project, root, languageFolder.folder ? languageFolder.language : undefined, original)),
      );
    }
  }
  return project;
}

/** A project as its folder is now. What git ignores is known to be unwanted only once the other pages have been read. */
export function* loadProject(folder: ProjectFolder): Work<Project> {
  const whole = projectIn(folder);
  if (folder.reveals === "all") return whole;
  const { ignored, emptied } = yield* unwantedIn(whole);
  if (ignored.size === 0) return whole;
  const project = withGuides({ ...whole, ignored });
  for (const root of emptied) project.guides.delete(root);
  return project;
}

export function openProject(path: string, options?: FolderOptions): Project {
  return finish(loadProject(openFolder(path, options)));
}
