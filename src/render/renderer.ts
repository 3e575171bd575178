import { type Diagnostic, diagnosticOf, error, isError } from "../document/diagnostics.js";
import { describePosition, startOf } from "../document/source.js";
import { encodePath, percentDecoded } from "../document/urls.js";
import { readFirstTool } from "../features/checkup/guide-tools.js";
import { checkupPage, toolsScript } from "../features/checkup/index.js";
import { downloadsPage } from "../features/downloads/index.js";
import { llmsIndex, searchIndex } from "../features/search/index.js";
import type { StoredFile } from "../files/stored-file.js";
import { zipOf } from "../files/zip.js";
import { followRedirects, type Resolved } from "../project/addresses/links.js";
import { homeRoute, mapRoutes, routeAt } from "../project/addresses/routes.js";
import { readContents } from "../project/contents/index.js";
import {
  defaultGuide,
  guideAt,
  listGuides,
  originalGuides,
  settingsErrors,
  translationsOf,
} from "../project/guides.js";
import type { Guide, Project, Route } from "../project/model.js";
import { documentOf, summaryOf } from "../project/page-reading.js";
import { homeOf, titleOf } from "../project/pages.js";
import { hasHiddenSource } from "../project/withheld.js";
import { readManifest } from "../project/zip-manifest.js";
import type { Work } from "../work.js";
import { writeHtml } from "../writers/html/index.js";
import { writeText } from "../writers/text/index.js";
import { Addresses, normalizeBase, type PublishedFor } from "./addresses.js";
import { type Authoring, type Content, Layout } from "./layout.js";
import { brokenPage, guidesPage, notFoundPage, sourcePage } from "./own-pages.js";
import { inLanguage, preferredLanguages, type RequestPreferences, statedLanguages } from "./preferences.js";

export interface Body {
  status: 200 | 404 | 500;
  type: string;
  body: string | Uint8Array;
  /** Why the status is 500. */
  errors?: Diagnostic[];
}

export interface Redirect {
  redirect: string;
  /** Where it leads in each language, for a static host, which cannot ask the browser. */
  languages?: Record<string, string>;
}

export type Answer = Body | Redirect | { file: StoredFile; isDownload: boolean };

export interface RenderOptions {
  base?: string;
  target?: PublishedFor;
  authoring?: Authoring;
  /** Set while there is a class: the cookie by which pages know a learner who has joined. */
  classCookie?: string;
}

export const HTML = "text/html; charset=utf-8";
export const TEXT = "text/plain; charset=utf-8";
export const JSON_TYPE = "application/json; charset=utf-8";
const TEXT_WIDTH = 80;

/** The finished bytes of every address. The server and the static build both ask here. */
export class Renderer {
  readonly addresses: Addresses;
  private readonly layout: Layout;
  private readonly authoring?: Authoring;

  constructor(
    readonly project: Project,
    { base, target = "server", authoring, classCookie }: RenderOptions = {},
  ) {
    this.addresses = new Addresses(project, encodePath(percentDecoded(normalizeBase(base))), target);
    this.authoring = authoring;
    this.layout = new Layout(project, this.addresses, authoring, classCookie);
  }

  /** `path` is decoded and has no base. `preferences` decide only where redirects lead, and the language of `/` and of a 404. */
  *respond(path: string, preferences: RequestPreferences = {}): Work<Answer> {
    yield* listGuides(this.project)();
    const { guide } = guideAt(this.project, path.slice(1)) ?? {};
    if (guide) yield* mapRoutes(guide)();
    const route = routeAt(this.project, path);
    const faults = settingsErrors(route.guide);
    if (faults.length > 0) return yield* this.broken({ kind: "missing", path }, faults);
    try {
      if (route.kind === "root") return yield* this.root(route, preferences);
      if (route.kind === "missing") return yield* this.notFound(route, preferences);
      const end = followRedirects(this.project, { route });
      if (!end) return yield* this.broken(route, [this.redirectLoop(route)]);
      if ("url" in end) return { redirect: end.url };
      const isHere = end.route === route && route.path === path.normalize();
      const wanted = inLanguage(
        end.route,
        statedLanguages(preferences, isHere || end.route.guide?.original !== undefined),
      );
      return isHere && wanted === route ? yield* this.at(route) : this.redirectTo({ ...end, route: wanted });
    } catch (thrown) {
      return yield* this.broken(route, [diagnosticOf(thrown)]);
    }
  }

  *notFound(route: Pick<Route, "path" | "guide"> = { path: "" }, preferences: RequestPreferences = {}): Work<Body> {
    yield* listGuides(this.project)();
    return yield* this.html(notFoundPage(this.project, this.addresses, route, preferredLanguages(preferences)), 404);
  }

  private *at(route: Route): Work<Answer> {
    const { project, addresses, layout } = this;
    const faults = route.kind === "page" || route.kind === "text" ? summaryOf(route.page).diagnostics : [];
    if (faults.some(isError)) return yield* this.broken(route, faults);

    switch (route.kind) {
      case "file": {
        const known = route.guide?.files.get(route.file);
        const isHidden = known && route.guide && hasHiddenSource(known, route.guide);
        const file = isHidden ? undefined : route.store.file(route.file);
        return file ? { file, isDownload: route.store === project.downloads } : yield* this.notFound(route);
      }
      case "page": {
        const { guide, page } = route;
        yield* readContents(guide)();
        const { children } = documentOf(page);
        const { annotate, ...review } = this.authoring?.marksOn(page, children, addresses) ?? {};
        const written = writeHtml(children, { ...addresses.writeContext(route), annotate }, titleOf(page));
        return yield* this.html({ guide, page, title: titleOf(page), ...written, ...review });
      }
      case "text": {
        const { children } = documentOf(route.page);
        const body = writeText(children, addresses.writeContext(route), TEXT_WIDTH, titleOf(route.page));
        return { status: 200, type: TEXT, body };
      }
      case "source":
        return yield* hasHiddenSource(route.page, route.guide)
          ? this.notFound(route)
          : this.html(sourcePage(route.page));
      case "listing": {
        const { guide } = route;
        yield* readContents(guide)();
        const html = `<div class="sl-listing">${layout.navigation(guide).list.whole()}</div>`;
        return yield* this.html({ guide, title: homeOf(guide) ? guide.strings.all_pages : guide.title, html });
      }
      case "checkup":
        return yield* this.html(yield* checkupPage(route.guide, addresses));
      case "downloads":
        return yield* this.html(yield* downloadsPage(route.guide, addresses));
      case "review":
        return yield* this.authoring
          ? this.html(yield* this.authoring.review(route.guide, addresses))
          : this.notFound(route);
      case "tools":
        return {
          status: 200,
          type: "text/javascript; charset=utf-8",
          body: yield* toolsScript(route.guide, addresses),
        };
      case "search":
        return { status: 200, type: JSON_TYPE, body: yield* searchIndex(route.guide, addresses) };
      case "llms": {
        const guides = route.guide ? [route.guide] : originalGuides(project).filter((one) => !settingsErrors(one)[0]);
        return { status: 200, type: TEXT, body: yield* llmsIndex(guides, addresses) };
      }
      case "zip": {
        const { files, diagnostics } = readManifest(route.guide, route.manifest);
        if (diagnostics.some(isError)) return yield* this.broken(route, diagnostics);
        return { status: 200, type: "application/zip", body: yield* zipOf(files) };
      }
      default:
        return yield* this.notFound(route);
    }
  }

  private redirectTo(end: Resolved & { route: Route }): Redirect {
    const guides = end.route.guide && !end.route.guide.original ? translationsOf(end.route.guide) : [];
    const hrefIn = ({ language }: Guide): string[] => [
      language,
      this.addresses.ofResolved({ ...end, route: inLanguage(end.route, [language]) }),
    ];
    return {
      redirect: this.addresses.ofResolved(end),
      languages: guides.length > 1 ? Object.fromEntries(guides.map(hrefIn)) : undefined,
    };
  }

  /** Its path is `/`, or the folder of one language's guides. */
  private *root(route: Route, preferences: RequestPreferences): Work<Answer> {
    const { project, addresses } = this;
    const { diagnostics } = project.settings;
    if (diagnostics.some(isError)) return yield* this.broken(route, diagnostics);
    const isTop = route.path === "/";
    const languages = isTop ? preferredLanguages(preferences) : [route.path.slice(1)];
    const guide = defaultGuide(project, [], isTop ? preferences.hostName : undefined);
    if (guide) return this.redirectTo({ route: inLanguage(homeRoute(guide), languages) });
    return yield* this.html(guidesPage(project, addresses, languages));
  }

  private redirectLoop(route: Route): Diagnostic {
    const { positionOf } = route.guide?.settings ?? this.project.settings;
    const position = route.kind === "page" ? startOf(route.page.file) : positionOf(["redirects"]);
    const message = "The redirects from here go round in a loop.";
    return error("redirect-loop", position, message, "Make one of them lead to a page.");
  }

  private *broken(route: Route, diagnostics: Diagnostic[]): Work<Body> {
    const errors = diagnostics.filter(isError);
    if (route.kind !== "text") return { ...(yield* this.html(brokenPage(this.project, route, errors), 500)), errors };
    const lines = errors.map(({ position, message, hint }) => `${describePosition(position)}: ${message} ${hint}\n`);
    return { status: 500, type: TEXT, body: lines.join(""), errors };
  }

  private *html(content: Content, status: Body["status"] = 200): Work<Body> {
    if (content.guide) yield* readFirstTool(content.guide)();
    return { status, type: HTML, body: this.layout.wrap(content) };
  }
}
