import { folderOf, fromFolder, joinPath } from "../../document/paths.js";
import type { Target } from "../../document/tree.js";
import { encodePath, isExternal, percentDecoded } from "../../document/urls.js";
import { formatOf } from "../../readers/index.js";
import type { Guide, Page, Project, Route } from "../model.js";
import { findAnchor } from "../outline-summaries.js";
import { outlineSummaryOf, summaryOf } from "../page-reading.js";
import { isInGuide } from "../pages.js";
import type { Reference } from "../summaries.js";
import { findLabel } from "./labels.js";
import { candidatePaths, type Origin } from "./link-bases.js";
import { pageAt, pageNamed, wikiFile, wikiPage } from "./lookups.js";
import { pageRoute, routeAt } from "./routes.js";

/** Where a link leads: out to `url`, or to a route here. `query` keeps its `?`; `fragment` is decoded. */
export type Resolved = { url: string } | { route: Route; query?: string; fragment?: string; title?: string };

type Use = Reference["use"];

const MOST_REDIRECTS = 20;

function wikiRoute(project: Project, guide: Guide, title: string, use: Use): Route {
  const fileName = use === "image" ? title : /^(?:file|image|media) ?: ?(.+)/i.exec(title)?.[1];
  const file = fileName && wikiFile(guide, fileName);
  const page = use === "link" ? wikiPage(guide, title) : undefined;
  if (page) return pageRoute(page);
  return routeAt(project, file || joinPath(guide.folder, (fileName ?? title).replaceAll(" ", "_")));
}

/** A link to a page's file means that page. Beside its translations, it means the one in the reader's language. */
function asLinked(route: Route, from: Page | undefined): Route {
  const named =
    route.kind === "file" && route.guide && formatOf(route.path) ? pageAt(route.guide, route.path) : undefined;
  const isFile = named?.isHandedOut && !isInGuide(named);
  const page = route.kind === "page" ? route.page : isFile ? undefined : named;
  if (!page) return route;
  const staysInLanguage = from?.guide.suffix && page.guide === from.guide.original && page.name !== from.name;
  return pageRoute((staysInLanguage && from.guide.pages.get(page.name)) || page);
}

function linkedRoute(project: Project, paths: string[]): Route {
  let first: Route | undefined;
  for (const path of new Set(paths)) {
    const route = routeAt(project, path);
    if (route.kind !== "missing") return route;
    // One that is in the link's own guide gives the better hint.
    if (!first || (!first.guide && route.guide)) first = route;
  }
  return first ?? { kind: "missing", path: "/" };
}

function resolveWritten(project: Project, { guide, page }: Origin, target: Target, use: Use): Resolved {
  const { kind, value } = target;
  const ownFolder = page ? folderOf(fromFolder(page.guide.folder, page.filePath.slice(1))) : "";
  const named =
    kind === "url" && !value.includes(":")
      ? undefined
      : guide && pageNamed(guide, joinPath(ownFolder, value.normalize()));
  if (named && value !== "" && use === "link") return { route: pageRoute(named) };

  const [, written = "", query = "", hash = ""] =
    (kind === "wiki" ? /^([^#]*)()#?(.*)$/s : /^([^?#]*)([^#]*)#?(.*)$/s).exec(value) ?? [];
  const cleaned = (part: string): string => (kind === "url" ? percentDecoded(part) : part.trim());
  const path = cleaned(written);
  const fragment = cleaned(hash);
  // A page's name may hold a colon, and so look like a URL.
  if (kind !== "wiki" && isExternal(value) && !(guide && pageNamed(guide, path.replace(/\.(md|step|mw)$/i, ""))))
    return { url: value };
  if (path === "" && page) return { route: pageRoute(page), query, fragment };
  if (kind === "wiki" && guide) return { route: wikiRoute(project, guide, path, use), query, fragment };
  const byPath = linkedRoute(project, candidatePaths(path, target, { guide, page }));
  // In a vault, a plain link may also give no more of a path than tells its file apart.
  const isWiki = byPath.kind === "missing" && guide && (guide.generator?.hasWikiLinks || guide.pages.has("Home"));
  const byName = isWiki ? wikiRoute(project, guide, path.replace(/\.md$/, ""), use) : byPath;
  const route = byName.kind === "missing" ? byPath : byName;
  return { route: use === "link" ? asLinked(route, page) : route, query, fragment };
}

function resolveLabel({ guide, page }: Origin, label: string): Resolved | undefined {
  const found = guide && findLabel(guide, page, label);
  return found && { route: pageRoute(found.page), fragment: found.anchor, title: found.title };
}

/** Sphinx's `any` may name a page in place of a label. */
function resolveAsPage(project: Project, origin: Origin, value: string, use: Use): Resolved {
  const written = resolveWritten(project, origin, { kind: "page", value }, use);
  const isPage = "route" in written && written.route.kind === "page";
  return isPage ? written : { route: { kind: "missing", guide: origin.guide, path: `/${value}` } };
}

/** Where `target` points, before any redirect. */
export function resolveTarget(project: Project, origin: Origin, target: Target, use: Use): Resolved {
  const { kind, value } = target;
  if (kind === "label") return resolveLabel(origin, value) ?? resolveAsPage(project, origin, value, use);
  const written = resolveWritten(project, origin, target, use);
  if (use !== "link" || !origin.guide?.generator?.hasLabels || "url" in written) return written;
  const isHere =
    value.startsWith("#") && origin.page && findAnchor(outlineSummaryOf(origin.page), written.fragment ?? "");
  const mayBeLabel = value.startsWith("#")
    ? !isHere || kind === "page"
    : written.route.kind === "missing" && !/[/#]|\.\w+$/.test(value);
  return (mayBeLabel && resolveLabel(origin, percentDecoded(value))) || written;
}

/** Where `route` redirects to, if it does. */
function nextHop(project: Project, route: Route): Resolved | undefined {
  if (route.kind === "page") {
    const redirect = route.page.format.mayRedirect ? summaryOf(route.page).facts.redirect : undefined;
    return redirect && resolveTarget(project, route, redirect.target, "link");
  }
  if (route.kind !== "moved") return undefined;
  const value = route.rest ? `${route.to.replace(/\/$/, "")}/${encodePath(route.rest)}` : route.to;
  return resolveTarget(project, route, { kind: "url", value }, "link");
}

/** Where `start` ends up after all redirects; undefined if they go round in a loop. */
export function followRedirects(project: Project, start: Resolved, hops = 0): Resolved | undefined {
  if ("url" in start) return start;
  const next = nextHop(project, start.route);
  if (!next || "url" in next) return next ?? start;
  const kept = { ...next, query: start.query || next.query, fragment: start.fragment || next.fragment };
  return hops < MOST_REDIRECTS ? followRedirects(project, kept, hops + 1) : undefined;
}

/** The page that `start` ends up at, if it is one of these guides'. */
export function pageReached(project: Project, start: Resolved): Page | undefined {
  const end = followRedirects(project, start);
  return end && "route" in end && end.route.kind === "page" ? end.route.page : undefined;
}

export function linkedPage(page: Page, target: Target): Page | undefined {
  const { guide } = page;
  return pageReached(guide.project, resolveTarget(guide.project, { guide, page }, target, "link"));
}
