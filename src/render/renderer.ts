import { type Diagnostic, diagnosticOf, error, isError } from "../document/diagnostics.js";
import { describePosition, startOf } from "../document/source.js";
import { encodePath, percentDecoded } from "../document/urls.js";
import { zipOf } from "../files/zip.js";
import { followRedirects, type Resolved } from "../project/addresses/links.js";
import { homeRoute, mapRoutes, pageRoute, routeAt } from "../project/addresses/routes.js";
import { readContents } from "../project/contents/index.js";
import {
  defaultGuide,
  guideAt,
  listGuides,
  originalGuides,
  settingsErrors,
  translationsOf,
} from "../project/guides.js";
import type { Guide, Page, Project, Route } from "../project/model.js";
import { documentOf, summaryOf } from "../project/page-reading.js";
import { homeOf, titleOf } from "../project/pages.js";
import { hasHiddenSource } from "../project/withheld.js";
import { readManifest } from "../project/zip-manifest.js";
import type { Work } from "../work.js";
import { writeHtml } from "../writers/html/index.js";
import { writeText } from "../writers/text/index.js";
import { Addresses, normalizeBase, type PublishedFor } from "./addresses.js";
import { type Answer, type Body, found, HTML, type Redirect, SCRIPT, TEXT } from "./answers.js";
import type { Content, Feature, PagePart, Showing } from "./feature.js";
import { Layout } from "./layout.js";
import { llmsIndex } from "./llms.js";
import { brokenPage, guidesPage, notFoundPage, sourcePage } from "./own-pages.js";
import { inScript } from "./page-data.js";
import { inLanguage, preferredLanguages, type RequestPreferences, statedLanguages } from "./preferences.js";
import { sitemap } from "./sitemap.js";

export interface RenderOptions {
  base?: string;
  target?: PublishedFor;
  features?: readonly Feature[];
  version?: string;
}

const TEXT_WIDTH = 80;

/** The finished bytes of every address. The server and the static build both ask here. */
export class Renderer {
  readonly addresses: Addresses;
  readonly layout: Layout;
  private readonly features: readonly Feature[];
  private readonly version: string;

  constructor(
    readonly project: Project,
    { base, target = "server", features = [], version = "" }: RenderOptions = {},
  ) {
    this.addresses = new Addresses(project, encodePath(percentDecoded(normalizeBase(base))), target);
    this.features = features;
    this.version = version;
    this.layout = new Layout(project, this.addresses, features);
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
      if (route.kind === "missing") return this.download(route.path) ?? (yield* this.notFound(route, preferences));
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
    return yield* this.html(
      "missing",
      notFoundPage(this.project, this.addresses, route, preferredLanguages(preferences)),
      404,
    );
  }

  private *at(route: Route): Work<Answer> {
    const { project, addresses, layout } = this;
    const faults = route.kind === "page" || route.kind === "text" ? summaryOf(route.page).diagnostics : [];
    if (faults.some(isError)) return yield* this.broken(route, faults);
    yield;

    switch (route.kind) {
      case "file": {
        const known = route.guide?.files.get(route.file);
        const isHidden = known && route.guide && hasHiddenSource(known, route.guide);
        const file = isHidden ? undefined : route.store.file(route.file);
        return file ? { file, isDownload: false } : yield* this.notFound(route);
      }
      case "page":
        return yield* this.page(route.page);
      case "text": {
        const { children } = documentOf(route.page);
        return found(TEXT, writeText(children, addresses.writeContext(route), TEXT_WIDTH, titleOf(route.page)));
      }
      case "source":
        return yield* hasHiddenSource(route.page, route.guide)
          ? this.notFound(route)
          : this.html(route.kind, sourcePage(route.page));
      case "listing": {
        const { guide } = route;
        yield* readContents(guide)();
        const html = `<div class="sl-listing">${layout.contents(guide).whole()}</div>`;
        return yield* this.html(route.kind, {
          guide,
          title: homeOf(guide) ? guide.strings.all_pages : guide.title,
          html,
          route,
        });
      }
      case "about": {
        const about = {};
        for (const { aboutGuide } of this.features)
          Object.assign(about, aboutGuide && (yield* aboutGuide(route.guide)));
        return found(SCRIPT, `window.steplistGuide = ${inScript(about)};\ndispatchEvent(new Event("sl-guide"));\n`);
      }
      case "llms": {
        const guides = route.guide ? [route.guide] : originalGuides(project).filter((one) => !settingsErrors(one)[0]);
        return found(TEXT, yield* llmsIndex(guides, addresses));
      }
      case "sitemap":
        return found("application/xml; charset=utf-8", sitemap(project, addresses));
      case "zip": {
        const { files, diagnostics } = readManifest(route.guide, route.manifest);
        if (diagnostics.some(isError)) return yield* this.broken(route, diagnostics);
        return found("application/zip", yield* zipOf(files));
      }
      default: {
        const answer = this.features.map(({ routes }) => routes?.[route.kind]).find(Boolean);
        if (!answer || !route.guide) return yield* this.notFound(route);
        const made = yield* answer(route.guide, addresses);
        return "body" in made ? made : yield* this.html(route.kind, { ...made, route });
      }
    }
  }

  /** Converts a page, and wraps it in the layout. */
  private *page(page: Page): Work<Body> {
    const { guide } = page;
    yield* readContents(guide)();
    const { children: nodes } = documentOf(page);
    yield;
    const parts = this.partsOf({ kind: "page", guide, page, nodes });
    yield;
    const context = Object.assign(this.addresses.writeContext({ guide, page }), ...parts.map(({ writing }) => writing));
    const title = titleOf(page);
    const { html, ...written } = writeHtml(nodes, context, title);
    return found(
      HTML,
      this.layout.wrap({ guide, page, title, html, route: pageRoute(page) }, parts, { page, ...written }),
    );
  }

  private partsOf(showing: Omit<Showing, "addresses" | "version">): PagePart[] {
    const { addresses, version } = this;
    return this.features.flatMap(({ partOf }) => partOf?.({ ...showing, addresses, version }) ?? []);
  }

  private download(path: string): Answer | undefined {
    const file = this.features.map(({ fileAt }) => fileAt?.(this.project, path)).find(Boolean);
    return file && { file, isDownload: true };
  }

  private redirectTo(end: Resolved & { route: Route }): Redirect {
    const guides = end.route.guide && !end.route.guide.original ? translationsOf(end.route.guide) : [];
    const hrefIn = ({ language }: Guide): string[] => [
      language,
      this.addresses.ofResolved({ ...end, route: inLanguage(end.route, [language]) }),
    ];
    return {
      redirect: this.addresses.ofResolved(end),
      route: end.route,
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
    return yield* this.html("root", { ...guidesPage(project, addresses, this.layout, languages), route });
  }

  private redirectLoop(route: Route): Diagnostic {
    const { positionOf } = route.guide?.settings ?? this.project.settings;
    const position = route.kind === "page" ? startOf(route.page.file) : positionOf(["redirects"]);
    const message = "The redirects from here go round in a loop.";
    return error("redirect-loop", position, message, "Make one of them lead to a page.");
  }

  private *broken(route: Route, diagnostics: Diagnostic[]): Work<Body> {
    const errors = diagnostics.filter(isError);
    if (route.kind !== "text")
      return { ...(yield* this.html(route.kind, brokenPage(this.project, route, errors), 500)), errors };
    const lines = errors.map(({ position, message, hint }) => `${describePosition(position)}: ${message} ${hint}\n`);
    return { status: 500, type: TEXT, body: lines.join(""), errors };
  }

  /** Wraps a page that no author wrote. */
  private *html(kind: Route["kind"], content: Content, status: Body["status"] = 200): Work<Body> {
    const { guide, page, part = {} } = content;
    if (guide) yield* readContents(guide)();
    return { status, type: HTML, body: this.layout.wrap(content, [...this.partsOf({ kind, guide, page }), part]) };
  }
}
