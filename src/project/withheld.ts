import { posix } from "node:path";
import { groupedBy } from "../document/lists.js";
import { foldersUpTo, isInFolder, joinPath } from "../document/paths.js";
import { ignoreJudge, settingMatcher } from "../files/ignore-files.js";
import { onceEach } from "../once.js";
import { formatOf } from "../readers/index.js";
import type { Work } from "../work.js";
import { statedAliases } from "./addresses/aliases.js";
import { followRedirects, resolveTarget } from "./addresses/links.js";
import { pageAt } from "./addresses/lookups.js";
import { brandFiles, brandingOf } from "./branding.js";
import { listedOf } from "./contents/written.js";
import { fileChoicesOf } from "./discover/file-choices.js";
import type { Withholding } from "./generators/generator.js";
import { allPages, guideAt, guideFolders } from "./guides.js";
import { mayLinkTo } from "./may-link.js";
import type { Guide, GuideFile, Project, Route } from "./model.js";
import { namedHomeOf, summaryOf } from "./page-reading.js";

/** Why a file is withheld while its folder is changing. */
export const HELD: Withholding = { reason: "it was withheld a moment ago, and the folder is still changing" };

/** Says which rule ignores a file, or the one that it links to, by its path from the sites folder. A checkout's own ignore files count too. */
const judgeFor = onceEach(({ store, checkout, given, repository }: Project): ((file: string) => string | undefined) => {
  const top = checkout && !given ? checkout : store;
  const fromTop = (file: string): string => (top === store ? file : posix.join("sites", file));
  const ruleFor = ignoreJudge(top, given, repository);
  return (file) => {
    const target = top.linkTarget(fromTop(file));
    return ruleFor(fromTop(file)) ?? (target && ruleFor(target));
  };
});

/** The files of a checkout's other folders: each one's address, and its path from the sites folder. */
function mountedFiles({ mounts }: Project): [address: string, file: string][] {
  return mounts.flatMap(({ at, store, inCheckout }) =>
    (inCheckout ? store.filesUnder("") : []).map((file): [string, string] => [
      `/${joinPath(at, file)}`,
      `../${inCheckout}/${file}`,
    ]),
  );
}

function isPublished({ role }: GuideFile): boolean {
  return role !== "withheld" && role !== "partial";
}

/** The address of the file that a route is made from. */
function sourceOf(route: Route): string {
  if ("page" in route) return `/${route.page.file}`;
  return route.kind === "zip" ? `/${route.manifest}` : route.path;
}

/** Takes out of `ignored` what a published page links to or shows, or the contents name, and so on from there. */
function* keepWanted(project: Project, guides: Guide[], ignored: Map<string, Withholding>): Work<void> {
  for (const guide of guides.filter(({ pages }) => [...pages.values()].some(({ file }) => ignored.has(`/${file}`)))) {
    const listed = [...(listedOf(guide)?.labels.keys() ?? [])].filter(({ unwanted }) => unwanted?.unless !== "linked");
    const home = namedHomeOf(guide);
    for (const page of [...listed, ...(home?.unwanted?.unless === "wanted" ? [home] : [])])
      if (ignored.get(`/${page.file}`)?.unless) ignored.delete(`/${page.file}`);
  }
  const all = guides.flatMap(({ pages }) => [...pages.values()]);
  const byFile = groupedBy(all, ({ file }) => `/${file}`);
  const published = new Set(all.filter(({ file }) => !ignored.has(`/${file}`)));
  const open = [...ignored].flatMap(([address, { unless }]) => (unless ? address : []));
  if (open.length === 0) return;
  const pagesOpen = open.flatMap((address) => byFile.get(address) ?? []);
  const mayLink = mayLinkTo([
    ...open,
    ...pagesOpen.flatMap((page) => [page.path, ...page.addresses, ...statedAliases(page)]),
  ]);
  for (const page of published) {
    for (const { target, use } of mayLink(page) ? summaryOf(page).references : []) {
      const end = followRedirects(project, resolveTarget(project, { guide: page.guide, page }, target, use));
      const source = end && "route" in end ? sourceOf(end.route) : "";
      if (ignored.get(source)?.unless && ignored.delete(source))
        for (const other of byFile.get(source) ?? []) published.add(other);
    }
    yield;
  }
}

/** A symbolic link must not publish what `exclude` names. */
function excludedTarget(project: Project, file: string): Withholding | undefined {
  const target = project.store.linkTarget(file);
  const guide = target && guideAt(project, target)?.guide;
  return guide && fileChoicesOf(guide).isExcluded(target)
    ? { reason: `it is a link to ${target}, which site.yml excludes` }
    : undefined;
}

/** What git ignores or a generator leaves out, and no page needs, and the folders of the guides that this leaves with nothing. */
export function* unwantedIn(project: Project): Work<{ ignored: Map<string, Withholding>; emptied: string[] }> {
  const { given = "", settings } = project;
  const ruleFor = judgeFor(project);
  const ignored = new Map<string, Withholding>();
  const isIncluded = settingMatcher(settings.values.include);
  const published: [address: string, file: string][] = given ? [] : mountedFiles(project);
  const judge = (address: string, file: string, unwanted?: Withholding): void => {
    const rule = ruleFor(file);
    const found = excludedTarget(project, file) ?? (rule ? { reason: rule, unless: "linked" } : unwanted);
    if (found && !isIncluded(address.slice(1))) ignored.set(address, found);
  };
  for (const [address, file] of published) judge(address, file);
  const guides: Guide[] = [];
  for (const [root, load] of project.guides) {
    if (!isInFolder(given, root) && !isInFolder(root, given)) continue;
    const guide = yield* load();
    guides.push(...guide.languages);
    for (const one of guide.files.values()) {
      if (isPublished(one) && !one.isIncluded) judge(`/${one.file}`, one.file, one.unwanted);
      if (isPublished(one)) published.push([`/${one.file}`, one.file]);
      yield;
    }
  }
  for (const file of guides.flatMap((guide) => brandFiles(brandingOf(project, guide)))) ignored.delete(`/${file}`);
  if (ignored.size > 0) yield* keepWanted(project, guides, ignored);
  for (const [address, { reason, mayBeZipped }] of ignored) ignored.set(address, { reason, mayBeZipped });
  for (const [address] of project.held ? published : []) {
    const isHeld = foldersUpTo("", address.slice(1)).some((path) => project.held?.has(path));
    if (isHeld && !ignored.has(address)) ignored.set(address, HELD);
  }

  const isEmptied = ({ root, original, files }: Guide): boolean => {
    const own = [...files.values()].filter(isPublished);
    return root !== "" && !original && own.length > 0 && own.every(({ file }) => ignored.has(`/${file}`));
  };
  return { ignored, emptied: guides.filter(isEmptied).map(({ root }) => root) };
}

const linkedFilesOf = onceEach((project: Project): Set<string> => {
  const routes = allPages(project).flatMap((page) =>
    summaryOf(page).references.map(({ target, use }) =>
      resolveTarget(project, { guide: page.guide, page }, target, use),
    ),
  );
  return new Set(routes.flatMap((end) => ("route" in end && end.route.kind === "file" ? end.route.file : [])));
});

/** What pages include as their own text, though it is in none of our formats. */
const INCLUDED_TEXT = /\.(inc|txt|rest)$/i;

/** The files that are included in a page with a hidden part. */
const partlyHiddenOf = onceEach((project: Project): Set<string> => {
  const facts = allPages(project).map((page) => summaryOf(page).facts);
  return new Set(facts.flatMap(({ hasHiddenPart, includes = [] }) => (hasHiddenPart ? includes : [])));
});

/** Whether a file's own text has what its page leaves out. An author may still hand it out, by a link or by `include`. */
export function hasHiddenSource({ file, isIncluded }: GuideFile, guide: Guide): boolean {
  const format = formatOf(file);
  if (isIncluded) return false;
  if (!format)
    return (
      INCLUDED_TEXT.test(file) && partlyHiddenOf(guide.project).has(file) && !linkedFilesOf(guide.project).has(file)
    );
  const page = pageAt(guide, `/${file}`);
  const { facts } = page?.file === file ? summaryOf(page) : guide.project.documents.summary(file, format, guide.facts);
  return !!facts.hasHiddenPart && !linkedFilesOf(guide.project).has(file);
}

/**
 * Why a file must stay out of a guide's zips. One that is only not served, as site.yml excludes it or it is not among
 * the pages, may go in.
 */
export function privacyOf(guide: Guide, path: string): string | undefined {
  const { project } = guide;
  const known = guideAt(project, path)?.guide.files.get(path);
  if (known?.isPrivate) return known.reason;
  if (known && hasHiddenSource(known, guide)) return "a part of it that is hidden";
  if ((known && isPublished(known)) || fileChoicesOf(guide).isIncluded(path)) return undefined;
  return judgeFor(project)(path);
}

/** Each file that is withheld, by its path from the sites folder, with the reason. */
export function withheldFiles(project: Project): Map<string, string> {
  const ruleFor = judgeFor(project);
  const mounted = new Map(mountedFiles(project));
  const withheld = new Map(
    Array.from(project.ignored, ([address, { reason }]) => [mounted.get(address) ?? address.slice(1), reason]),
  );
  for (const { file, role, reason } of guideFolders(project).flatMap(({ files }) => [...files.values()])) {
    if (role !== "withheld" || !reason) continue;
    const paths = project.store.folder(file) ? project.store.filesUnder(file) : [file];
    for (const path of paths) withheld.set(path, ruleFor(path) ?? reason);
  }
  return new Map([...withheld].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same, with a folder standing for all that is in it. */
export function withheldPaths(project: Project): Set<string> {
  const files = guideFolders(project).flatMap((guide) => [...guide.files.values()]);
  const paths = files.flatMap(({ file, role }) => (role === "withheld" ? file : []));
  return new Set([...paths, ...Array.from(project.ignored.keys(), (address) => address.slice(1))]);
}
