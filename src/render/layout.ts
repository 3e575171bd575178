import { fromFolder } from "../document/paths.js";
import type { Node } from "../document/tree.js";
import { encodePath } from "../document/urls.js";
import { fallbackOf } from "../features/checkup/fallback.js";
import { hasCheckup } from "../features/checkup/guide-tools.js";
import { CLASS_PATH } from "../features/class/names.js";
import { machineChoices } from "../features/way/machine-choices.js";
import { type Pager, pagerOf } from "../features/way/pager.js";
import { stopsOf } from "../features/way/stops.js";
import { audienceName } from "../machine/names.js";
import { once, onceEach } from "../once.js";
import { formerPathsOf } from "../project/addresses/former-paths.js";
import { pageRoute } from "../project/addresses/routes.js";
import { contentsOf } from "../project/contents/index.js";
import { originalGuides, translated, translationsOf } from "../project/guides.js";
import { directionOf } from "../project/language-tags.js";
import type { Guide, Page, Project } from "../project/model.js";
import { systemsOf } from "../project/page-machines.js";
import { summaryOf } from "../project/page-reading.js";
import { guideFixes, homeOf, inEachLanguage, titleOf, troubleshootingOf } from "../project/pages.js";
import { hasHiddenSource } from "../project/withheld.js";
import { catalogueNameOf, stringsFor, stringsOfGroup } from "../strings/index.js";
import type { Work } from "../work.js";
import type { WriteContext } from "../writers/context.js";
import { outlineList, writeHtml } from "../writers/html/index.js";
import type { OutlineEntry } from "../writers/html/output.js";
import type { Addresses } from "./addresses.js";
import { type AssetName, assetUrl, classAssetUrl } from "./assets.js";
import { ContentsList } from "./contents-list.js";
import { inScript, type PageData } from "./page-data.js";
import { languageLinks } from "./page-languages.js";
import { needsQuoting, takesGuideFixes } from "./page-needs.js";
import { indexScriptFor } from "./portable.js";
import { renderView } from "./views.js";

export interface Content {
  title: string;
  html: string;
  guide?: Guide;
  /** For a page that is in no guide. */
  language?: string;
  /** The page that this is, or is about. */
  page?: Page;
  /** Set when it is the page itself, with steps to follow. */
  outline?: OutlineEntry[];
  checkup?: PageData["checkup"];
  /** In `steplist dev`: the findings to show above the page, as HTML, and the data of the review's script. */
  findings?: string;
  review?: object;
  isWide?: boolean;
  hasFormulas?: boolean;
}

/** For `steplist dev`: pages reload when the sites change, show their findings, and can be corrected. */
export interface Authoring {
  /** Names this state of the sites. */
  version: string;
  marksOn(
    page: Page,
    nodes: readonly Node[],
    addresses: Addresses,
  ): Pick<Content, "findings" | "review"> & Pick<WriteContext, "annotate">;
  review(guide: Guide, addresses: Addresses): Work<Content>;
}

const MOST_GUIDES_LISTED = 50;

/** `repository` is the guide's folder on the web. For a bare GitHub or GitLab project, that is taken to be in `sites`. */
function editUrl({ guide, file }: Page): string | undefined {
  const { root: folder } = guide;
  const repository = guide.settings.values.repository?.replace(/(\.git)?\/*$/, "");
  if (!repository) return undefined;
  if (/^https:\/\/(github|gitlab)\.com\/[^/]+\/[^/]+$/.test(repository))
    return `${repository}/blob/HEAD/${folder && "sites/"}${encodePath(file)}`;
  return `${repository.replace(/^(https:\/\/github\.com\/[^/]+\/[^/]+)\/tree\//, "$1/edit/")}/${encodePath(fromFolder(folder, file))}`;
}

/** Wraps content in the header, the navigation and the footer. */
export class Layout {
  /** What all the pages of a guide share. */
  readonly navigation = onceEach((guide: Guide) => ({
    list: new ContentsList(contentsOf(guide), this.addresses, guide.strings),
    machines: machineChoices(guide),
    strings: `strings_${catalogueNameOf(guide.language)?.replace("-", "_") ?? "en"}.js` as const,
    fixes: once(() => {
      const context = this.addresses.writeContext({ guide, page: troubleshootingOf(guide) });
      return writeHtml(guideFixes(guide), context, guide.title).html;
    }),
  }));

  constructor(
    private readonly project: Project,
    private readonly addresses: Addresses,
    private readonly authoring?: Authoring,
    private readonly classCookie?: string,
  ) {}

  wrap(content: Content): string {
    const { title, html, guide, page, outline, checkup, findings, review, isWide } = content;
    const { addresses } = this;
    const facts = outline && page && summaryOf(page).facts;
    const navigation = guide && this.navigation(guide);
    const guideLink = (to: Guide): object => ({
      href: addresses.ofGuide(to),
      title: to.title,
      isCurrent: translationsOf(to).includes(guide as Guide),
    });
    const language = guide?.language ?? content.language ?? "en";
    const strings = guide?.strings ?? stringsFor(language);
    const original = outline && page?.standsFor?.guide.language;
    const isDeck = outline !== undefined && page?.format.isDeck === true;
    const scripts = [
      navigation?.strings,
      (checkup || (outline && page && needsQuoting(page))) && "quoting.js",
      guide && (checkup ? "checkup.js" : "reader.js"),
      isDeck && "slides.js",
      this.authoring && "reload.js",
      review && "review.js",
    ] as const;
    const pager = page && pagerOf(page, addresses);
    const toCheckup = guide && hasCheckup(guide) && addresses.ofEndpoint(guide, "checkup");

    return renderView("layout", {
      title,
      html,
      isDeck,
      fixes: outline && page && takesGuideFixes(page) && navigation?.fixes(),
      review: review && inScript(review),
      isWide,
      draft: page?.reason,
      join:
        guide &&
        this.classCookie &&
        addresses.base + CLASS_PATH + (page ? `?from=${encodeURIComponent(page.path)}` : ""),
      version: this.authoring?.version,
      strings,
      language,
      direction: directionOf(language),
      languages: guide ? languageLinks(guide, page, addresses) : [],
      isRightToLeft: outline && page && summaryOf(page).isRightToLeft,
      original: original && { language: original, direction: directionOf(original) ?? "ltr" },
      description: facts?.description ?? guide?.description,
      icon: this.asset("icon.svg"),
      styles: this.assets([
        "page.css",
        isDeck && "deck.css",
        content.hasFormulas && "formulas.css",
        checkup && "checkup.css",
        this.authoring && "review.css",
      ]),
      scripts: this.assets(scripts),
      data: guide && inScript(this.pageData(guide, content, pager)),

      home: guide ? guideLink(guide) : { href: addresses.ofPath("/"), title: strings.guides },
      sites: originalGuides(this.project)
        .slice(0, MOST_GUIDES_LISTED)
        .map((one) => guideLink(translated(one, [language]))),
      contents: navigation?.list.around(page),
      allPages: guide && navigation?.list.isAbridged && addresses.ofEndpoint(guide, "listing"),
      downloads: guide && this.project.downloads && addresses.ofEndpoint(guide, "downloads"),
      outline: outline && outline.length > 1 && !facts?.hideOutline && !isDeck && outlineList(outline),
      previous: pager?.previous,
      next: pager?.next ?? [],
      hasPager: !!(pager?.previous ?? pager?.next[0] ?? pager?.way ?? (outline && toCheckup && pager?.mayEnd)),
      checkup: toCheckup && {
        href: toCheckup,
        isCurrent: !!checkup,
        isOffered: outline && page && page === (homeOf(page.guide) ?? stopsOf(page.guide)[0]?.page),
        isLast: outline && pager?.mayEnd,
      },
      source: page && !hasHiddenSource(page, page.guide) && addresses.of(pageRoute(page, "source")),
      text: outline && page && addresses.of(pageRoute(page, "text")),
      edit: page && editUrl(page),
      findings,
    });
  }

  private asset(name: AssetName): string {
    return assetUrl(this.addresses.base, name);
  }

  private assets(names: readonly (AssetName | false | undefined)[]): string[] {
    return names.flatMap((name) => (name ? this.asset(name) : []));
  }

  private classData({ strings }: Guide): PageData["class"] {
    const { base } = this.addresses;
    if (!this.classCookie) return undefined;
    return {
      cookie: this.classCookie,
      script: classAssetUrl(base, "learner.js"),
      style: classAssetUrl(base, "learner.css"),
      strings: stringsOfGroup("class", strings),
    };
  }

  private pageData(guide: Guide, { title, page, outline, checkup }: Content, pager?: Pager): PageData {
    const json = this.addresses.ofEndpoint(guide, "search");
    const index = this.addresses.target === "disk" ? indexScriptFor(json) : json;
    const audience = outline && page && systemsOf(page);
    const translations =
      outline && page ? inEachLanguage(page).flatMap((other) => (other === page ? [] : other.path)) : [];
    const languages = translationsOf(guide);
    const fallback = fallbackOf(guide);
    const formerly = outline && page ? formerPathsOf(page) : [];
    return {
      base: this.addresses.base,
      site: guide.root && `/${guide.root}`,
      page: outline && page?.path,
      title,
      systems: audience && { audience, name: audienceName(audience) },
      way: pager?.way,
      translations: translations.length > 0 ? translations : undefined,
      languages:
        languages.length > 1
          ? languages.map(({ folder, suffix, root }) => [folder && `/${folder}`, suffix, root && `/${root}`])
          : undefined,
      formerly: formerly.length > 0 ? formerly : undefined,
      fields: guide.fields.length > 0 ? guide.fields : undefined,
      strings: guide.settings.values.strings,
      class: this.classData(guide),
      machines: this.navigation(guide).machines,
      search: { index, engine: this.asset("search.js") },
      matcher: this.asset("matcher.js"),
      tools: hasCheckup(guide) ? this.addresses.ofEndpoint(guide, "tools") : undefined,
      fallback:
        typeof fallback === "object"
          ? { href: this.addresses.ofPage(fallback), title: titleOf(fallback) }
          : fallback
            ? { href: fallback, title: fallback }
            : undefined,
      carry: this.asset("carry.js"),
      checkup,
    };
  }
}
