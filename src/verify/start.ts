import { basename, dirname, join } from "node:path";
import { type Home, openHome } from "../authoring/single-page.js";
import { isInFolder, joinPath, nameOf } from "../document/paths.js";
import { wayOf } from "../features/way/leads.js";
import { statOf } from "../files/stored-file.js";
import { pageAt } from "../project/addresses/lookups.js";
import { routeAt } from "../project/addresses/routes.js";
import type { FolderKind } from "../project/discover/folder-kind.js";
import { allPages, defaultGuide } from "../project/guides.js";
import { openProject } from "../project/load.js";
import type { Guide, Page, Project } from "../project/model.js";
import { homeOf } from "../project/pages.js";
import { stemOf } from "../readers/index.js";
import { UsageError } from "../usage-error.js";

export interface Start {
  project: Project;
  page: Page;
  isWholeGuide: boolean;
  /** The folder that was named, where it is only a part of its guide. */
  folder?: string;
}

/** Where a run of the guide may start, best first. Only the way needs its pages to be read. */
function* startingPages(guide: Guide): Iterable<Page> {
  const home = homeOf(guide);
  if (home) yield home;
  for (const { page } of wayOf(guide, { machine: {} })) if (!page.format.isExplicit) yield page;
}

function startInSites(project: Project): Start | undefined {
  const guide = defaultGuide(project);
  const [page] = guide ? startingPages(guide) : [];
  return page && { project, page, isWholeGuide: true };
}

function startInGuide({ project, guide, folder }: Home): Start | undefined {
  const own = pageAt(guide, `/${folder}`);
  if (own) return { project, page: own, isWholeGuide: true, folder };
  const pages = [...startingPages(guide)];
  // Nothing may run that lies outside the folder that was named.
  const inside = pages.filter(({ file }) => isInFolder(folder, file));
  const [page] = inside;
  return page && { project, page, isWholeGuide: true, folder: inside.length < pages.length ? folder : undefined };
}

function startInFolder(path: string, as: FolderKind | undefined): Start {
  const whole = openProject(path, { as });
  const home = openHome(path, {});
  const isNamed = !/^readme$/i.test(homeOf(home.guide)?.name ?? "readme");
  // A README beside sites is about them, and is not where they start.
  const isSitesFolder =
    whole.checkout || as === "sites" || (!whole.isOneGuide && !isNamed && allPages(whole).length > 0);
  const start = isSitesFolder ? startInSites(whole) : startInGuide(home);
  if (start) return start;
  throw new UsageError(`${path} has no first page to start from. Name a page, or add one called index.`);
}

function startAt(path: string, as: FolderKind | undefined): Start | undefined {
  if (statOf(path)?.isDirectory()) return startInFolder(path, as);
  if (!statOf(dirname(path))?.isDirectory()) return undefined;
  const { project, guide, folder } = openHome(dirname(path));
  const file = joinPath(folder, basename(path).normalize());
  const route = routeAt(project, stemOf(file) ?? file);
  const page = pageAt(guide, `/${file}`) ?? (route.kind === "page" ? route.page : undefined);
  if (page && statOf(path) && page.file !== file)
    throw new UsageError(`${path} is hidden by ${nameOf(page.file)}, which readers see.`);
  return page && { project, page, isWholeGuide: false };
}

/** `target` is a page's file, with or without its extension, or a site's folder. It is also looked for in ./sites. */
export function findStart(target: string, as?: FolderKind): Start {
  const start = startAt(target, as) ?? startAt(join("sites", target), as);
  if (!start) throw new UsageError(`There is no page or guide at ${target}.`);
  return start;
}
