import { joinPath } from "../../document/paths.js";
import type { FileStore } from "../../files/file-store.js";
import { formatOf } from "../../readers/index.js";
import { bestFor, isCommonLanguage, languageTag } from "../language-tags.js";
/** A folder of sites in one language. */
export interface LanguageFolder {
  language: string;
  /** Empty for sites that stand in the sites folder itself. */
  folder: string;
  names: string[];
}

function siteFolders(store: FileStore, folder: string): string[] {
  return store.entries(folder).flatMap(({ name, isFolder }) => (isFolder && !name.startsWith("_") ? name : []));
}

/**
 * The sites folder's languages, the default one first. A folder is one if `declared` says so, or if it is named for a
 * language and holds sites where a site would hold pages.
 */
export function languageFoldersIn(
  store: FileStore,
  declared: readonly string[] = [],
): [LanguageFolder, ...LanguageFolder[]] {
  const holdsPages = (folder: string): boolean =>
    store.list(folder).some((name) => formatOf(name) && !/^(_|README\.)/.test(name));
  const top = siteFolders(store, "");
  const candidates = top.flatMap((folder): LanguageFolder | [] => {
    const isDeclared = declared.includes(folder);
    const language = languageTag(folder) ?? (isDeclared ? folder : undefined);
    if (!language) return [];
    const names = siteFolders(store, folder);
    const holdsSites = !holdsPages(folder) && names.some((name) => holdsPages(`${folder}/${name}`));
    return isDeclared || holdsSites ? { language, folder, names } : [];
  });
  const plain = top.filter((name) => !candidates.some(({ folder }) => folder === name));
  const wanted = declared[0] ?? "en";
  const own =
    bestFor([wanted], candidates) ??
    (plain.some(holdsPages) ? undefined : candidates.find(({ language }) => isCommonLanguage(language)));
  const mirrorsDefault = ({ folder, names }: LanguageFolder): boolean =>
    names.some((name) =>
      store
        .list(`${folder}/${name}`)
        .some((file) => formatOf(file) && store.file(joinPath(own?.folder ?? "", name, file))),
    );
  const isLanguage = (languageFolder: LanguageFolder): boolean =>
    languageFolder === own ||
    declared.includes(languageFolder.folder) ||
    (isCommonLanguage(languageFolder.language) && (own !== undefined || mirrorsDefault(languageFolder)));
  const languageFolders = candidates.filter(isLanguage);
  const rest = {
    language: wanted,
    folder: "",
    names: top.filter((name) => !languageFolders.some(({ folder }) => folder === name)),
  };
  return own
    ? [own, ...languageFolders.filter((languageFolder) => languageFolder !== own), rest]
    : [rest, ...languageFolders];
}
