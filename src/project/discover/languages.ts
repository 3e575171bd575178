import { groupedBy } from "../../document/lists.js";
import { fromFolder, isInFolder, joinPath } from "../../document/paths.js";
import { textOrNone } from "../../files/read-text.js";
import { bestFor, isCommonLanguage, languageTag } from "../language-tags.js";
import type { GuideFolder, PageFile } from "../model.js";
import type { NamedFile } from "./placing.js";

/** The files of one language. */
export interface LanguagePart {
  language: string;
  folder: string;
  suffix: string;
  files: NamedFile[];
}

/** The languages that site.yml or GitBook's LANGS.md names, the default one first. */
function declaredLanguages({ settings, project, content }: GuideFolder): string[] {
  const links = textOrNone(project.store.file(joinPath(content, "LANGS.md"))).matchAll(/\]\((?:\.\/)?([\w-]+)\/?\)/g);
  return settings.values.languages ?? Array.from(links, ([, name = ""]) => name);
}

/** A folder or a suffix that holds the same pages as the default language. Every folder may have an index, so that says little. */
function mirrors({ language, files }: LanguagePart, originals: readonly NamedFile[]): boolean {
  const names = new Set(originals.map(({ name }) => name.toLowerCase()));
  const pages = files.filter(({ source }) => source.role === "page");
  const shared = pages.filter(({ name }) => names.has(name.toLowerCase()));
  if (isCommonLanguage(language)) return shared.length > 0 && shared.length * 2 >= pages.length;
  return (
    shared.filter(({ name }) => !/^(index|readme)$/i.test(name)).length > 1 && shared.length * 4 >= pages.length * 3
  );
}

function namedFrom(folder: string, sources: readonly PageFile[]): NamedFile[] {
  return sources.map((source) => ({ source, name: fromFolder(folder, source.stem) }));
}

type TagOf = (name: string) => string | undefined;

function byFolder(parent: string, sources: readonly PageFile[], tagOf: TagOf): LanguagePart[] {
  const inner = sources.filter(({ file }) => isInFolder(parent, file));
  const groups = groupedBy(inner, ({ file }) => /^([^/]+)\//.exec(fromFolder(parent, file))?.[1]);
  return [...groups].flatMap(([name, files]) => {
    const language = tagOf(name);
    const folder = joinPath(parent, name);
    return language ? { language, folder, suffix: "", files: namedFrom(folder, files) } : [];
  });
}

function bySuffix(folder: string, sources: readonly PageFile[], tagOf: TagOf): LanguagePart[] {
  return [...groupedBy(sources, ({ stem }) => /[^/](\.[\w-]+)$/.exec(stem)?.[1])].flatMap(([suffix, own]) => {
    const language = tagOf(suffix.slice(1));
    const files = namedFrom(folder, own).map((file) => ({ ...file, name: file.name.slice(0, -suffix.length) }));
    return language ? { language, folder, suffix, files } : [];
  });
}

/** A guide's files by language, the default one first. */
export function languagesOf(guide: GuideFolder, sources: PageFile[]): [LanguagePart, ...LanguagePart[]] {
  const declared = declaredLanguages(guide);
  const isDeclared = (name: string): boolean =>
    declared.some((one) => one.toLowerCase().replace("_", "-") === name.toLowerCase().replace("_", "-"));
  const tagOf: TagOf = (name) => languageTag(name) ?? (isDeclared(name) ? name : undefined);
  const stated =
    guide.folderLanguage ?? guide.settings.values.language ?? declared[0] ?? guide.generator?.language ?? "en";
  const language = guide.settings.values.language ?? languageTag(stated) ?? stated;

  const split = (parent: string, candidates: LanguagePart[]): [LanguagePart, ...LanguagePart[]] | undefined => {
    const own = bestFor([language], candidates);
    const claimed = (those: LanguagePart[]): Set<PageFile> =>
      new Set(those.flatMap(({ files }) => files.map(({ source }) => source)));
    const inAny = claimed(candidates);
    const plain = namedFrom(
      parent,
      sources.filter((source) => !inAny.has(source) && isInFolder(parent, source.file)),
    );
    const originals = own && !own.suffix ? own.files : [...(own?.files ?? []), ...plain];
    const others = candidates.filter((one) => one !== own && (isDeclared(one.language) || mirrors(one, originals)));
    if (others.length === 0 && !(own && isDeclared(own.language))) return undefined;

    const folder = own?.folder ?? parent;
    const translated = claimed([...others, ...(own ? [own] : [])]);
    // What stands outside the default language's folder, such as the repository's README, is no part of any.
    const rest = sources
      .filter((source) => !translated.has(source))
      .map(
        (source): NamedFile =>
          isInFolder(folder, source.file)
            ? { source, name: fromFolder(folder, source.stem) }
            : { source: { ...source, role: "aside" }, name: `/${source.stem}` },
      );
    return [{ language, folder, suffix: "", files: [...rest, ...(own?.files ?? [])] }, ...others];
  };

  const parents = guide.folderLanguage
    ? []
    : [...new Set([guide.content, joinPath(guide.content, "docs"), guide.root])];
  const found = parents.map((parent) => split(parent, byFolder(parent, sources, tagOf))).find(Boolean);
  const suffixed = found || guide.folderLanguage ? undefined : split(guide.root, bySuffix(guide.root, sources, tagOf));
  return found ?? suffixed ?? [{ language, folder: guide.root, suffix: "", files: namedFrom(guide.root, sources) }];
}
