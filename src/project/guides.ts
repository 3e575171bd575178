import { type Diagnostic, distinct, isError } from "../document/diagnostics.js";
import { firstByKey } from "../document/lists.js";
import { isInFolder, joinPath, nameOf } from "../document/paths.js";
import { onceEach } from "../once.js";
import { finish, shared } from "../work.js";
import { DOUBT } from "./generators/configuration.js";
import { bestFor } from "./language-tags.js";
import type { Guide, Page, Project } from "./model.js";

/** The guide whose own folder this is, in its default language. */
function guideIn(project: Project, root: string | undefined): Guide | undefined {
  const load = root === undefined ? undefined : project.guides.get(root);
  return load && finish(load());
}

/** Every guide, in every language. */
export const listGuides = onceEach((project: Project) =>
  shared(function* () {
    const all: Guide[] = [];
    for (const load of project.guides.values()) all.push(...(yield* load()).languages);
    return all;
  }),
);

export function allGuides(project: Project): Guide[] {
  return finish(listGuides(project)());
}

/** Each guide once, in its default language. */
export function originalGuides(project: Project): Guide[] {
  return allGuides(project).filter(({ original }) => !original);
}

/** One guide for each folder, for what all the languages in it share. */
export function guideFolders(project: Project): Guide[] {
  return allGuides(project).filter((guide) => guide === guide.languages[0]);
}

/** The pages that have a file of their own. */
export function allPages(project: Project): Page[] {
  return allGuides(project).flatMap(({ pages }) => [...pages.values()].filter(({ standsFor }) => !standsFor));
}

/** The guide in each language, the default one first. */
export const translationsOf = onceEach((guide: Guide): Guide[] =>
  guide.project.languageFolders
    .flatMap(({ folder }) => guideIn(guide.project, joinPath(folder, nameOf(guide.root)))?.languages ?? [])
    .filter((other) => (other.original ?? other) === (guide.original ?? guide)),
);

/** The guide in the first of these languages that it has. */
export function translated(guide: Guide, languages: readonly string[]): Guide {
  return bestFor(languages, translationsOf(guide)) ?? guide;
}

/** Of the languages in a guide's folder, the one that a path is in, as far as its folders say. */
export function languageAt(guide: Guide, path: string): Guide {
  const holds = ({ folder, suffix }: Guide): boolean => !suffix && isInFolder(folder.toLowerCase(), path.toLowerCase());
  return guide.languages.findLast(holds) ?? guide.languages[0] ?? guide;
}

const rootsByLowerCase = onceEach(({ guides }: Project) => firstByKey(guides.keys(), (root) => root.toLowerCase()));

/** The guide whose folder holds a path, in any letter case, and the rest of that path. */
export function guideAt(project: Project, path: string): { guide: Guide; rest: string } | undefined {
  const names = path.split("/");
  for (const depth of [0, 1, 2]) {
    const root = names.slice(0, depth).join("/");
    const guide = guideIn(project, root) ?? guideIn(project, rootsByLowerCase(project).get(root.toLowerCase()));
    if (guide) return { guide, rest: names.slice(depth).join("/") };
  }
  return undefined;
}

/** Where a path that names no language is, in the first language's folder that has its guide. */
export function shelved(project: Project, path: string): { guide: Guide; rest: string } | undefined {
  return project.languageFolders
    .map(({ folder }) => (folder ? guideAt(project, `${folder}/${path}`) : undefined))
    .find(Boolean);
}

/** The guide of this name, in its default language. */
export function guideNamed(project: Project, name: string): Guide | undefined {
  const found = project.isOneGuide ? undefined : (guideAt(project, name) ?? shelved(project, name));
  return found?.rest === "" ? found.guide : undefined;
}

/** The guide that `/` leads to, in the first of these languages that it has. */
export function defaultGuide(project: Project, languages: readonly string[] = [], hostName = ""): Guide | undefined {
  const [only, other] = originalGuides(project);
  const names = [hostName.split(".")[0], project.settings.values.default_site, "installfest"];
  const guide =
    names.map((name) => (name ? guideNamed(project, name) : undefined)).find(Boolean) ?? (other ? undefined : only);
  return guide && translated(guide, languages);
}

/** What is wrong with the files that say how pages are read. */
export function settingsFindings(project: Project): Diagnostic[] {
  const generators = guideFolders(project).flatMap(({ generator }) => generator ?? []);
  const all = [project.settings, ...generators, ...allGuides(project).map(({ settings }) => settings)];
  const up = "../".repeat(project.above?.path.split("/").length ?? 0);
  const above = (project.outer?.diagnostics ?? []).filter(({ code }) => code === DOUBT);
  return distinct([
    ...all.flatMap(({ diagnostics }) => diagnostics),
    ...above.map((one) => ({ ...one, position: { ...one.position, file: up + one.position.file } })),
  ]);
}

/** While a guide has any of these, nobody can tell what it excludes, so not even its pages' titles are shown. */
export function settingsErrors(guide: Guide | undefined): Diagnostic[] {
  return distinct([guide, guide?.original].flatMap((one) => one?.settings.diagnostics.filter(isError) ?? []));
}
