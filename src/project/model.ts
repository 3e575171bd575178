import type { FileStore } from "../files/file-store.js";
import type { Repository } from "../files/repository.js";
import type { GuideFacts, Variables } from "../readers/context.js";
import type { Format } from "../readers/index.js";
import type { Field } from "../shell/fields.js";
import type { Work } from "../work.js";
import type { Wording } from "../writers/context.js";
import type { Above } from "./discover/above.js";
import type { FolderKind, FolderVerdict } from "./discover/folder-kind.js";
import type { LanguageFolder } from "./discover/language-folders.js";
import type { Documents } from "./documents.js";
import type { Withholding } from "./generators/generator.js";
import type { GuideGenerator } from "./generators/index.js";
import type { Loaded } from "./settings/index.js";
import type { FolderSettings, GuideSettings } from "./settings/keys.js";

/** A folder of files that are served under `at`, which is "" for the root. */
export interface Mount {
  at: string;
  store: FileStore;
  /** Its path in the checkout, unless it was named by `--public`. */
  inCheckout?: string;
}

/** The folder that a command was given, and the caches that outlast each change to it. */
export interface ProjectFolder {
  store: FileStore;
  documents: Documents;
  mounts: Mount[];
  /** The folder that `--downloads` names. */
  downloads?: FileStore;
  /** Set where the folder that was named holds `store` as its `sites`. */
  checkout?: FileStore;
  /** What the folder is, where its user has said. */
  as?: FolderKind;
  /** What is shown though it is not published: drafts for `dev`, and all for a command that names one file. */
  reveals?: "drafts" | "all";
  /** The folder that its user named, where that is only one in `store`. */
  given?: string;
  /** The page that its user named, where that was no folder. */
  only?: string;
  /** The files and folders that were withheld a moment ago, and stay so while the folder is changing. */
  held?: ReadonlySet<string>;
  repository?: Repository;
  above?: Above;
}

/** One state of that folder. A change on disk calls for a new one, so what is worked out from it never goes stale. */
export interface Project extends ProjectFolder {
  name: string;
  verdict: FolderVerdict;
  isOneGuide: boolean;
  settings: Loaded<FolderSettings>;
  languageFolders: [LanguageFolder, ...LanguageFolder[]];
  /** The generator whose settings stand above the folder. It only withholds. */
  outer?: GuideGenerator;
  /** The files that are kept back unless a page needs them, and that none needs, by their addresses, each with the rule that names it. */
  ignored: ReadonlyMap<string, Withholding>;
  /** By their own folders, each in its default language. A guide is listed when it is first needed. */
  guides: Map<string, () => Work<Guide>>;
}

/** What a guide is before its files are looked at. All its languages share this. Paths start from the project's folder. */
export interface GuideFolder {
  project: Project;
  /** Its own folder, which is empty where that was the one given. */
  root: string;
  name: string;
  /** The folder that holds the pages: its own, or the one that its generator names. */
  content: string;
  /** The language of the folder of guides that it is in, where the project has one for each. */
  folderLanguage?: string;
  generator?: GuideGenerator;
  settings: Loaded<GuideSettings>;
  facts: GuideFacts;
}

/** One guide in one language. */
export interface Guide extends GuideFolder, Wording {
  /** By their paths. */
  files: ReadonlyMap<string, GuideFile>;
  /** The guide in each language that its folder holds, the default one first. */
  languages: Guide[];
  language: string;
  /** This language's pages are in a folder, or beside the others with a suffix such as `.es`. */
  folder: string;
  suffix: string;
  /** The guide in the default language, unless this is it. */
  original?: Guide;
  title: string;
  description?: string;
  fields: Field[];
  titleFromName(name: string): string;
  /** By name, in the order of their file names. */
  pages: Map<string, Page>;
}

/**
 * A `page` is for readers to follow, and an `aside` is served but is no part of their way. A `partial` is only read,
 * an `asset` is only sent, and what is `withheld` is never published.
 */
export type Role = "page" | "aside" | "partial" | "asset" | "withheld";

export interface GuideFile {
  file: string;
  role: Role;
  /** Why it is withheld or, for a draft that is shown, why it would be. */
  reason?: string;
  /** Set where git or the generator withholds it, so that it stays out of zips too. */
  isPrivate?: boolean;
  /** Set where it is withheld unless a page needs it. */
  unwanted?: Withholding;
  /** Whether the file itself is sent. A page's is too, unless it stands at the top. */
  isSent?: boolean;
  /** Set for an aside among files that the guide hands out, such as a starter project's README. */
  isHandedOut?: boolean;
  /** Set where `include` in site.yml names it, which nothing else withholds. */
  isIncluded?: boolean;
  frontMatter?: Variables;
}

/** A file that is read as a page. */
export interface PageFile extends GuideFile {
  format: Format;
  /** `file` less its extension. */
  stem: string;
  /** Files of the same name that lose to this one. */
  hides: string[];
  /** The addresses that its generator gave it, from the top of the guide. */
  addresses: string[];
  /** What its generator's list calls it. */
  id?: string;
}

export interface Page extends PageFile {
  guide: Guide;
  /** The same in every language. */
  name: string;
  /** Its address, without a base. Readers' progress is stored under it. */
  path: string;
  /** The address that its file's path would give it. */
  filePath: string;
  /** Set where the page is not translated, and shows this one's file. */
  standsFor?: Page;
}

/** What stands at an address. `path` is its proper address, which any other leads to: decoded, and without a base. */
export type Route = { path: string; guide?: Guide } & (
  | { kind: "root" | "missing" | "llms" | "sitemap" }
  | { kind: "page" | "source" | "text"; guide: Guide; page: Page }
  | { kind: "listing" | "checkup" | "print" | "downloads" | "review" | "tools" | "about" | "search"; guide: Guide }
  | { kind: "file"; store: FileStore; file: string }
  | { kind: "zip"; guide: Guide; manifest: string }
  /** `to` is written as a link in a page of `guide` would be. `rest` is a path to go on with from there. */
  | { kind: "moved"; to: string; rest: string }
);
