import { fromFolder, joinPath, nameOf } from "../../document/paths.js";
import { isExternal } from "../../document/urls.js";
import { MANIFEST } from "../../files/zip.js";
import { once, onceEach } from "../../once.js";
import { stemOf } from "../../readers/index.js";
import type { Work } from "../../work.js";
import { finish, shared } from "../../work.js";
import { brandFiles, brandingOf } from "../branding.js";
import { allGuides, guideAt, guideFolders, languageAt, originalGuides, shelved } from "../guides.js";
import type { Guide, Page, Project, Route } from "../model.js";
import { homeOf } from "../pages.js";
import { foldersAbove, generatorsAliases, shortenedAliases, statedAliases } from "./aliases.js";
import { bare, pageAt, pagesInFolder } from "./lookups.js";

const ENDPOINTS = {
  listing: ["_contents", ""],
  checkup: ["_checkup", ""],
  print: ["_print", ""],
  downloads: ["_downloads", ""],
  review: ["_review", ""],
  tools: ["_tools", ".js"],
  about: ["_guide", ".js"],
  search: ["_search", ".json"],
  llms: ["llms", ".txt"],
} as const;
const PAGE_FORMS = { source: "/src", text: ".txt" } as const;

export type Endpoint = keyof typeof ENDPOINTS;
type Claim = [address: string, route: Route];

interface Routes {
  /** Every address that is served, and that a build writes. */
  exact: Map<string, Route>;
  /** The same in lower case, and less their extensions. A static host cannot answer these. */
  loose(): Map<string, Route>;
}

/** The address of something that every guide has. */
export function endpointOf({ folder, suffix }: Guide, kind: Endpoint): string {
  const [name, extension] = ENDPOINTS[kind];
  return `/${joinPath(folder, name)}${suffix}${extension}`;
}

export function pageRoute(page: Page, kind: "page" | keyof typeof PAGE_FORMS = "page"): Route {
  return { kind, guide: page.guide, page, path: kind === "page" ? page.path : page.path + PAGE_FORMS[kind] };
}

export function homeRoute(guide: Guide): Route {
  const home = homeOf(guide);
  const path = guide.folder && !guide.suffix ? `/${guide.folder}` : endpointOf(guide, "listing");
  return home ? pageRoute(home) : { kind: "listing", guide, path };
}

/** With one slash in front of each name, and none at the end. */
function tidy(address: string): string {
  const path = `/${address.normalize()}`.replace(/\/{2,}/g, "/");
  return path.endsWith("/") ? path.slice(0, -1) || "/" : path;
}

function own(route: Route): Claim {
  return [route.path, route];
}

/** Of two claims to an address, the first wins. */
function* routesFrom(claims: Iterable<Claim>): Work<Routes> {
  const exact = new Map<string, Route>();
  for (const [written, route] of claims) {
    const address = tidy(isEntrance(route) ? written.replace(/\/index\.html$/, "") : written);
    if (!exact.has(address)) exact.set(address, route);
    yield;
  }
  const loose = once(() => {
    const lowered = Array.from(exact, ([address, route]): Claim => [address.toLowerCase(), route]);
    const stripped = lowered
      .filter(([, route]) => isEntrance(route))
      .map(([address, route]): Claim => [bare(address), route]);
    return new Map([...lowered, ...stripped].reverse());
  });
  return { exact, loose };
}

/** Whether people may have linked to it from outside. */
function isEntrance({ kind }: Route): boolean {
  return kind === "page" || kind === "moved";
}

function* fileClaims(first: Guide): Iterable<Claim> {
  for (const { file, isSent } of first.files.values()) {
    if (!isSent) continue;
    const guide = languageAt(first, file);
    yield own({ kind: "file", guide, store: guide.project.store, file, path: `/${file}` });
    if (MANIFEST.test(file))
      yield own({ kind: "zip", guide, manifest: file, path: `/${file.replace(MANIFEST, ".zip")}` });
  }
}

/** A redirect from a page that is still there does nothing. */
function movedClaim(folder: Guide, old: string, to: string): Claim {
  const page = pageAt(folder, tidy(old));
  return [
    old,
    page ? pageRoute(page) : { kind: "moved", guide: languageAt(folder, old), to, rest: "", path: tidy(old) },
  ];
}

/** In the order that decides between them. */
function* claimsOf(first: Guide): Iterable<Claim> {
  const { project, languages, root, content, generator } = first;
  const pages = pagesInFolder(first);
  function* aliases(of: (page: Page) => string[]): Iterable<Claim> {
    for (const page of pages) for (const address of of(page)) yield [address, pageRoute(page)];
  }

  yield* aliases(({ path }) => [path]);
  for (const folder of [root, ...languages.map((one) => one.folder)])
    yield [folder, homeRoute(languageAt(first, folder))];
  yield* fileClaims(first);
  for (const page of pages) yield* [own(pageRoute(page, "source")), own(pageRoute(page, "text"))];
  yield* aliases(({ filePath }) => [filePath]);
  for (const kind of Object.keys(ENDPOINTS) as Endpoint[]) {
    if ((kind === "downloads" && !project.downloads) || (kind === "review" && project.reveals !== "drafts")) continue;
    for (const guide of languages) yield own({ kind, guide, path: endpointOf(guide, kind) });
    yield [joinPath(root, nameOf(endpointOf(first, kind))), { kind, guide: first, path: endpointOf(first, kind) }];
  }
  for (const { folder, settings } of languages) {
    for (const [old, to] of Object.entries(settings.values.redirects ?? {}))
      yield* [folder, root].map((top) => movedClaim(first, joinPath(top, old), to));
  }
  for (const [old, to] of Object.entries(generator?.redirects ?? {})) {
    const target = isExternal(to) ? to : `/${joinPath(content, to)}`;
    yield* [root, content].map((top) => movedClaim(first, joinPath(top, stemOf(old) ?? old), target));
  }
  for (const of of [generatorsAliases, statedAliases, shortenedAliases, foldersAbove]) yield* aliases(of);
}

/** The routes in a guide's folder. It is given in its default language. */
export const mapRoutes = onceEach((first: Guide) => shared(() => routesFrom(claimsOf(first))));

function routesOf(guide: Guide): Routes {
  return finish(mapRoutes(guide.languages[0] ?? guide)());
}

/** What belongs to no guide. */
const topRoutesOf = onceEach((project: Project): Routes => {
  const { mounts, languageFolders, ignored } = project;
  const mounted = mounts.flatMap(({ at, store }) =>
    store.filesUnder("").map((file) => own({ kind: "file", store, file, path: `/${joinPath(at, file)}` })),
  );
  const roots = ["", ...languageFolders.map(({ folder }) => folder)].map((folder) =>
    own({ kind: "root", path: `/${folder}` }),
  );
  const published = mounted.filter(([address]) => !ignored.has(address));
  const brandings = [undefined, ...allGuides(project)].map((guide) => brandingOf(project, guide));
  const named = brandings
    .flatMap(brandFiles)
    .map((file) => own({ kind: "file", store: project.store, file, path: `/${file}` }));
  const sitemap = brandings.some(({ url }) => url) ? [own({ kind: "sitemap", path: "/sitemap.xml" })] : [];
  return finish(routesFrom([...published, ...named, ...sitemap, own({ kind: "llms", path: "/llms.txt" }), ...roots]));
});

function lookUp({ exact, loose }: Routes, path: string): Route | undefined {
  if (exact.has(path)) return exact.get(path);
  const lowerCase = path.toLowerCase();
  const spellings = [bare(lowerCase), tidy(lowerCase.replace(/\/index\.html?$/, ""))];
  return loose().get(lowerCase) ?? spellings.map((one) => loose().get(one)).find((route) => route && isEntrance(route));
}

function routeIn({ guide, rest }: { guide: Guide; rest: string }): Route | undefined {
  const path = `/${joinPath(guide.root, rest)}`;
  const found = lookUp(routesOf(guide), path);
  if (found) return found;
  const [kind = "page", ending = ""] = Object.entries(PAGE_FORMS).find(([, one]) => path.endsWith(one)) ?? [];
  const page = pageAt(guide, path.slice(0, path.length - ending.length));
  return page && pageRoute(page, kind as keyof typeof PAGE_FORMS);
}

/** What a decoded path leads to. The server, the build, links and `check` all ask here. */
export function routeAt(project: Project, wanted: string): Route {
  const path = tidy(wanted);
  if (path === "/") return { kind: "root", path };
  const [first = "", ...others] = path.slice(1).split("/");
  const rest = others.join("/");
  const named = guideAt(project, path.slice(1));
  const found = (named && routeIn(named)) ?? lookUp(topRoutesOf(project), path);
  if (found) return found;

  // A path may leave out its language, or start with the name of the folder that is being served by itself.
  const hasOwnName = project.isOneGuide && first.toLowerCase() === project.name.toLowerCase();
  const meant = hasOwnName ? guideAt(project, rest) : shelved(project, path.slice(1));
  const renames = named ? [] : Object.entries(project.settings.values.redirects ?? {});
  const [, to] = renames.find(([old]) => tidy(old).toLowerCase() === `/${first}`.toLowerCase()) ?? [];
  const nearest = (named ?? meant)?.guide;
  return (
    (meant && routeIn(meant)) ??
    (to === undefined
      ? { kind: "missing", guide: nearest && languageAt(nearest, path.slice(1)), path }
      : { kind: "moved", to, rest, path })
  );
}

/** A guide's entrances, under another name for its folder. */
function renamed(guide: Guide | undefined, folder: string): string[] {
  const entrances = guide ? [...routesOf(guide).exact].filter(([, route]) => isEntrance(route)) : [];
  return [folder, ...entrances.map(([address]) => `${folder}/${fromFolder(guide?.root ?? "", address.slice(1))}`)];
}

/** Every address of a project, with what stands there. */
export function allRoutes(project: Project): Map<string, Route> {
  const addresses = [
    ...guideFolders(project).flatMap((guide) => [...routesOf(guide).exact.keys()]),
    ...topRoutesOf(project).exact.keys(),
    ...Object.entries(project.settings.values.redirects ?? {}).flatMap(([old, to]) =>
      renamed(routeAt(project, to).guide, old),
    ),
    ...originalGuides(project).flatMap((guide) => (guide.folderLanguage ? renamed(guide, guide.name) : [])),
  ];
  return new Map(addresses.map((address) => [tidy(address), routeAt(project, address)]));
}
