import type { ListedItem } from "../../document/document.js";
import type { Variables } from "../../readers/context.js";
import { formatOf } from "../../readers/index.js";
import type { ParsedYaml } from "../../readers/yaml.js";
import { parseBoolean } from "../../readers/yaml.js";

/** What Steplist takes from the settings of the generator that a guide was written for. Paths start beside them. */
export interface GeneratorFacts {
  /** The folder that holds the pages. */
  content?: string;
  title?: string;
  description?: string;
  language?: string;
  /** As its settings write them. Each generator looks in folders of its own. */
  logo?: string;
  favicon?: string;
  variables?: Variables;
  isTemplated?: boolean;
  fillsCode?: boolean;
  isMyst?: boolean;
  /** Whether a link may name an anchor of any page, with no word of which. */
  hasLabels?: boolean;
  /** Whether `[[Page]]` is a link, as it is in a guide with no generator. */
  hasWikiLinks?: boolean;
  /** Whether it makes pages of notebooks, Quarto and R Markdown, which other guides may only hand out. */
  readsWorksheets?: boolean;
  /** The first page's file or name, from the folder that holds the pages. */
  home?: string;
  listed?: ListedItem[];
  /** Pages of nested links that give the order, from the folder that holds the pages. */
  lists?: string[];
  /** Old paths with their new ones, from the folder that holds the pages. */
  redirects?: Record<string, string>;
  /** Folders whose files the generator serves as if they were at its top. */
  merged?: string[];
  /** Where it writes its site. */
  output?: string;
  /** Whether a page's `permalink` is its address. */
  hasPermalinks?: boolean;
  /** Other files that its settings were read from. */
  inherited?: string[];
  /** Whether a file or folder of this name holds pages, though it starts with `_`. */
  isPages?(name: string): boolean;
  /** Whether a file in one of our formats is no page to it. */
  isNoPage?(path: string): boolean;
  /** Whether a file is only read, and never sent. These paths all start from the folder that holds the pages. */
  isTemplate?(path: string): boolean;
  /** Whether it publishes a file in the folder of pages that nothing links to. Without this, it publishes them all. */
  publishes?(path: string): boolean;
  /** Other folders whose files it publishes by that same test. */
  otherContent?: string[];
  /** Folders that it copies whole. */
  staticFolders?: string[];
  withholds?(path: string, frontMatter: Variables): Withholding | undefined;
  /** What its list calls a page, where that is not its path or its address. */
  idOf?(page: SourcePage): string;
  /** The addresses that it gave a page, from the top of its site. One that stood for a folder ends with `/`. */
  addressesOf?(page: SourcePage): string[];
}

/** Why a file is not published. `dev` still shows a draft. */
export interface Withholding {
  reason: string;
  isDraft?: boolean;
  /** What brings it back: a link from a published page, or else that or a place in the contents. */
  unless?: "linked" | "wanted";
  /** Set for a page that stays out of the contents and the search, even then. */
  isUnlisted?: boolean;
  /** Set for a file that nobody hid on purpose, so that a zip may still hold it. */
  mayBeZipped?: boolean;
}

export interface SourcePage {
  path: string;
  /** `path` less its extension. */
  stem: string;
  frontMatter: Variables;
}

/** A generator's settings file, read as data. */
export interface Configuration {
  /** Its name, for messages. */
  name: string;
  value: Variables;
  positionOf: ParsedYaml["positionOf"];
  /** The text at a path such as `book.title`. */
  text(path: string): string | undefined;
  /** The value at such a path. */
  at(path: string): unknown;
  /** The names of the files in a folder beside the settings. */
  list(folder: string): string[];
  hasFolder(folder: string): boolean;
  folders(folder: string): string[];
  /** The text of a file beside the settings, which is empty if there is none. */
  read(path: string): string;
  /** Where the settings stand on the disk. */
  realFolder: string;
  /** What a file of data holds, which may be a list. */
  data(path: string): unknown;
  /** The front matter of a page beside the settings. */
  openPage(path: string): Variables | undefined;
  /** Another file of settings, by its path from this one. */
  open(path: string): Configuration | undefined;
  /** The same, for the first of these that there is. They may be in a hidden folder. */
  openFirst(paths: string[]): Configuration | undefined;
  warn(key: string, message: string, hint: string): void;
  /** Says that a setting may hide pages, and cannot be worked out. */
  doubt(key: string): void;
}

export interface GeneratorRow {
  name: string;
  /** The names that its settings may have. Of program code, only the plain literals are read. */
  files: RegExp;
  /** Undefined if the file turns out to be another tool's. */
  read(configuration: Configuration): GeneratorFacts | undefined;
}

export function textsIn(value: unknown): string[] {
  return [value].flat().filter((one) => typeof one === "string");
}

export function textPairs(value: unknown): Record<string, string> {
  return Object.fromEntries(entriesOf(value).flatMap(([old, to]) => (typeof to === "string" ? [[old, to]] : [])));
}

/** Every value has been read as text. YAML 1.1, which most generators read, has several words for each answer. */
export function isYes(value: unknown): boolean {
  return parseBoolean(value) === true;
}

export function isNo(value: unknown): boolean {
  return typeof value === "string" && /^(false|no|off)$/i.test(value);
}

export function entriesOf(value: unknown): [string, unknown][] {
  return value instanceof Object && !Array.isArray(value) ? Object.entries(value) : [];
}

/** Reads a list as `mkdocs.yml` and our own `contents` write it: a path, `label: path`, or `label:` and another list. */
export function listedItems(value: unknown, keys: PropertyKey[], positionOf: ParsedYaml["positionOf"]): ListedItem[] {
  return (Array.isArray(value) ? value : []).flatMap((item: unknown, index): ListedItem[] => {
    const position = positionOf([...keys, index]);
    if (typeof item === "string") return [{ path: item, position, children: [] }];
    return entriesOf(item).map(([label, inner]) => ({
      label,
      path: typeof inner === "string" ? inner : undefined,
      position,
      children: listedItems(inner, [...keys, index, label], positionOf),
    }));
  });
}

/** The patterns under `key`. Where some would have to be computed, nobody can tell what they hide. */
export function patternsIn(holder: Variables, key: string, { doubt }: Configuration): string[] {
  if (key in holder && [holder[key]].flat().includes(undefined)) doubt(key);
  return textsIn(holder[key]);
}

/** For a generator that copies nothing beside its pages, and has none in a folder such as `_drafts`. */
export function isUnprefixedPage(path: string): boolean {
  return formatOf(path) !== undefined && !/(^|\/)_[^/]*\//.test(path);
}

export function isMarkdownPage(path: string): boolean {
  return /\.mdx?$/i.test(path) && isUnprefixedPage(path);
}

/** The file that holds the contents of a wiki, or of a docsify site. */
export const SIDEBAR = /^_sidebar\.md$/i;
