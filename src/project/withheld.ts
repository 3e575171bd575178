import { posix } from "node:path";
import { groupedBy } from "../document/lists.js";
import { fromFolder, isInFolder, joinPath } from "../document/paths.js";
import { globMatcher } from "../files/globs.js";
import { ignoreJudge } from "../files/ignore-files.js";
import { onceEach } from "../once.js";
import { formatOf } from "../readers/index.js";
import type { Work } from "../work.js";
import { followRedirects, resolveTarget } from "./addresses/links.js";
import { pageAt } from "./addresses/lookups.js";
import { listedOf } from "./contents/written.js";
import { allPages, guideAt, guideFolders } from "./guides.js";
import type { Guide, GuideFile, Project, Route } from "./model.js";
import { namedHomeOf, summaryOf } from "./page-reading.js";

/** Says which rule ignores a file, by its path from the sites folder. A checkout's own ignore files count too. */
const judgeFor = onceEach(({ store, checkout, given, repository }: Project): ((file: string) => string | undefined) => {
  const judge = checkout && !given ? ignoreJudge(checkout, "", repository) : undefined;
  return judge ? (file) => judge(posix.join("sites", file)) : ignoreJudge(store, given, repository);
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
function* keepWanted(project: Project, guides: Guide[], ignored: Map<string, string>): Work<void> {
  for (const guide of guides) {
    const listed = [...(listedOf(guide)?.labels.keys() ?? [])].filter(({ unwanted }) => unwanted?.unless !== "linked");
    const home = namedHomeOf(guide);
    for (const page of [...listed, ...(home?.unwanted?.unless === "wanted" ? [home] : [])])
      ignored.delete(`/${page.file}`);
  }
  const all = guides.flatMap(({ pages }) => [...pages.values()]);
  const byFile = groupedBy(all, ({ file }) => `/${file}`);
  const published = new Set(all.filter(({ file }) => !ignored.has(`/${file}`)));
  for (const page of published) {
    for (const { target, use } of summaryOf(page).references) {
      const end = followRedirects(project, resolveTarget(project, { guide: page.guide, page }, target, use));
      const source = end && "route" in end ? sourceOf(end.route) : "";
      if (ignored.delete(source)) for (const other of byFile.get(source) ?? []) published.add(other);
    }
    yield;
  }
}

/** What git ignores or a generator leaves out, and no page needs, and the folders of the guides that this leaves with nothing. */
export function* unwantedIn(project: Project): Work<{ ignored: Map<string, string>; emptied: string[] }> {
  const { given = "", settings } = project;
  const ruleFor = judgeFor(project);
  const ignored = new Map<string, string>();
  const isIncluded = globMatcher(settings.values.include ?? []);
  const judge = (address: string, file: string, unwanted?: string): void => {
    const rule = ruleFor(file) ?? unwanted;
    if (rule && !isIncluded(address.slice(1))) ignored.set(address, rule);
  };
  const guides: Guide[] = [];
  for (const [root, load] of project.guides) {
    if (!isInFolder(given, root) && !isInFolder(root, given)) continue;
    const guide = yield* load();
    guides.push(...guide.languages);
    for (const one of guide.files.values()) {
      if (isPublished(one) && !one.isIncluded) judge(`/${one.file}`, one.file, one.unwanted?.reason);
      yield;
    }
  }
  if (!given) for (const [address, file] of mountedFiles(project)) judge(address, file);
  if (ignored.size > 0) yield* keepWanted(project, guides, ignored);

  const isEmptied = ({ root, original, files }: Guide): boolean => {
    const published = [...files.values()].filter(isPublished);
    return root !== "" && !original && published.length > 0 && published.every(({ file }) => ignored.has(`/${file}`));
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

/** Whether a file's own text has what its page leaves out. An author may still hand it out, by a link or by `include`. */
export function hasHiddenSource({ file, isIncluded }: GuideFile, guide: Guide): boolean {
  const format = formatOf(file);
  if (!format || isIncluded) return false;
  const page = pageAt(guide, `/${file}`);
  const { facts } = page?.file === file ? summaryOf(page) : guide.project.documents.summary(file, format, guide.facts);
  return !!facts.hasHiddenPart && !linkedFilesOf(guide.project).has(file);
}

/**
 * Why a file must stay out of a guide's zips. One that is only not served, as site.yml excludes it or it is not among
 * the pages, may go in.
 */
export function privacyOf(guide: Guide, path: string): string | undefined {
  const { project, root, settings } = guide;
  const known = guideAt(project, path)?.guide.files.get(path);
  if (known?.isPrivate) return known.reason;
  if (known && hasHiddenSource(known, guide)) return "a part of it that is hidden";
  if ((known && isPublished(known)) || globMatcher(settings.values.include)(fromFolder(root, path))) return undefined;
  return judgeFor(project)(path);
}

/** Each file that is withheld, by its path from the sites folder, with the reason. */
export function withheldFiles(project: Project): Map<string, string> {
  const ruleFor = judgeFor(project);
  const mounted = new Map(mountedFiles(project));
  const withheld = new Map(
    Array.from(project.ignored, ([address, rule]) => [mounted.get(address) ?? address.slice(1), rule]),
  );
  for (const { file, role, reason } of guideFolders(project).flatMap(({ files }) => [...files.values()])) {
    if (role !== "withheld" || !reason) continue;
    const paths = project.store.folder(file) ? project.store.filesUnder(file) : [file];
    for (const path of paths) withheld.set(path, ruleFor(path) ?? reason);
  }
  return new Map([...withheld].sort(([a], [b]) => (a < b ? -1 : 1)));
}
