import type { Target } from "../document/tree.js";
import { encodePath } from "../document/urls.js";
import { imageSize } from "../files/image-size.js";
import { once } from "../once.js";
import type { Origin } from "../project/addresses/link-bases.js";
import { followRedirects, type Resolved, resolveTarget } from "../project/addresses/links.js";
import { type Endpoint, endpointOf, homeRoute, routeAt } from "../project/addresses/routes.js";
import type { Guide, Page, Project, Route } from "../project/model.js";
import { findAnchor } from "../project/outline-summaries.js";
import { outlineSummaryOf } from "../project/page-reading.js";
import { titleOf } from "../project/pages.js";
import { fieldsOf } from "../project/recipes.js";
import { sharedNamesOf } from "../project/translated-steps.js";
import { DEFAULT_WORDING, type Destination, type WriteContext } from "../writers/context.js";

/** A sub-path as people write it (`docs`, `/docs/`), as a prefix for paths (`/docs`). */
export function normalizeBase(base = ""): string {
  return base
    .split("/")
    .map((name) => name && `/${name}`)
    .join("");
}

/** Whether a static build writes this route as `index.html` in a folder of its own. */
function isFolderLike({ kind }: Pick<Route, "kind">): boolean {
  return ["page", "source", "listing", "checkup", "print", "downloads", "root", "moved"].includes(kind);
}

/** Our own server, any static host, or a browser that opens the files from a disk. */
export type PublishedFor = "server" | "host" | "disk";

/** Writes the URLs of one project. */
export class Addresses {
  constructor(
    private readonly project: Project,
    /** Already encoded, and with no slash at its end. */
    readonly base: string,
    readonly target: PublishedFor,
  ) {}

  of(route: Pick<Route, "kind" | "path">): string {
    const path = encodePath(route.path);
    if (this.target === "server" || !isFolderLike(route)) return this.base + path;
    return `${this.base}${path.replace(/\/?$/, "/")}${this.target === "disk" ? "index.html" : ""}`;
  }

  /** Its whole address, where `site` is that of `/`. A stick's pages name the ones on the web. */
  onWeb(site: string, route: Pick<Route, "kind" | "path">): string {
    return (
      site +
      this.of(route)
        .slice(this.base.length)
        .replace(/\/index\.html$/, "/")
    );
  }

  ofPage({ path }: Page, anchor?: string): string {
    return this.of({ kind: "page", path }) + (anchor ? `#${encodeURI(anchor.toWellFormed())}` : "");
  }

  ofGuide(guide: Guide): string {
    return this.of(homeRoute(guide));
  }

  ofEndpoint(guide: Guide, kind: Endpoint): string {
    return this.of({ kind, path: endpointOf(guide, kind) });
  }

  ofPath(path: string): string {
    return this.of(routeAt(this.project, path));
  }

  ofResolved(resolved: Resolved, from?: Page): string {
    if ("url" in resolved) return resolved.url;
    const { route, query = "", fragment = "" } = resolved;
    const anchor =
      fragment && route.kind === "page" ? (findAnchor(outlineSummaryOf(route.page), fragment) ?? fragment) : fragment;
    const hash = anchor && `#${encodeURI(anchor.toWellFormed())}`;
    return route.kind === "page" && route.page === from && !query ? hash || "#" : this.of(route) + query + hash;
  }

  /** What the writers need for a page at `origin`. */
  writeContext(origin: Origin): WriteContext {
    const resolve = (target: Target, use: "link" | "image"): Destination => this.destination(origin, target, use);
    const { strings, numbering, todos } = origin.guide ?? DEFAULT_WORDING;
    const sharedNames = once(() => origin.page && sharedNamesOf(origin.page));
    return {
      strings,
      numbering,
      todos,
      fields: origin.page ? fieldsOf(origin.page) : origin.guide?.fields,
      resolve,
      sharedNameOf: (step) => sharedNames()?.get(step),
    };
  }

  private destination(origin: Origin, target: Target, use: "link" | "image"): Destination {
    const written = resolveTarget(this.project, origin, target, use);
    const resolved = followRedirects(this.project, written) ?? written;
    const href = this.ofResolved(resolved, origin.page);
    if ("url" in resolved) return { href };
    const { route } = resolved;
    if (route.kind === "missing") {
      const name = route.path.slice(route.path.lastIndexOf("/") + 1);
      return { href, title: origin.guide?.titleFromName(name), isMissing: true };
    }
    if (route.kind === "file" && use === "image") return { href, size: imageSize(route.store.file(route.file)) };
    // Only links that can show a title need the other page to be read.
    if (route.kind !== "page" || target.kind === "url")
      return { href, title: route.kind === "listing" ? route.guide.title : undefined };
    return { href, title: resolved.title ?? titleOf(route.page) };
  }
}
