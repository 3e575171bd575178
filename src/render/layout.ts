import { onceEach } from "../once.js";
import { siteUrlOf } from "../project/branding.js";
import { contentsOf } from "../project/contents/index.js";
import { directionOf } from "../project/language-tags.js";
import type { Guide, Page, Project } from "../project/model.js";
import { summaryOf } from "../project/page-reading.js";
import { guideFixes, troubleshootingOf } from "../project/pages.js";
import { type Strings, stringsFor } from "../strings/index.js";
import { outlineList, writeHtml } from "../writers/html/index.js";
import type { OutlineEntry } from "../writers/html/output.js";
import type { Addresses } from "./addresses.js";
import { type AssetName, assetUrl, wordsAsset } from "./assets.js";
import { type BrandView, brandView } from "./branding.js";
import { ContentsList } from "./contents-list.js";
import type { Content, Feature, PagePart } from "./feature.js";
import { type GuideLink, guideLinks, type LanguageLink, languageLinks } from "./header.js";
import { inScript, pageDataOf } from "./page-data.js";
import { type PageLinks, pageLinksOf } from "./page-links.js";
import { needsQuoting, takesGuideFixes } from "./page-needs.js";
import { renderView } from "./views.js";

/** An author's page, as it was written out. */
interface WrittenPage {
  page: Page;
  outline: OutlineEntry[];
  hasFormulas?: boolean;
}

/** What views/layout.eta is given. Each name that ends in `Html` is markup. */
interface LayoutView {
  title: string;
  language: string;
  direction?: string;
  strings: Strings;
  brand: BrandView;
  head: { description?: string; url?: string; styles: string[]; scripts: string[]; about?: string; dataHtml?: string };
  header: { home: GuideLink; guides: GuideLink[]; languages: LanguageLink[] };
  main: { html: string; shape?: "deck" | "wide"; draft?: string; untranslated?: string; direction?: string };
  fixesHtml?: string;
  links: PageLinks;
  navigation: { contentsHtml?: string; allPages?: string; outlineHtml?: string };
  parts: readonly PagePart[];
}

/** Wraps content in the header, the navigation and the footer. */
export class Layout {
  readonly contents = onceEach(
    (guide: Guide) => new ContentsList(contentsOf(guide), this.addresses, guide.strings, this.features),
  );

  private readonly brands = onceEach((owner: Guide | Project) =>
    brandView(this.project, this.addresses, "project" in owner ? owner : undefined),
  );

  private readonly writtenFixes = new Map<Guide, string>();

  constructor(
    private readonly project: Project,
    private readonly addresses: Addresses,
    private readonly features: readonly Feature[],
  ) {}

  brand(guide?: Guide): BrandView {
    return this.brands(guide ?? this.project);
  }

  wrap(content: Content, parts: readonly PagePart[], written?: WrittenPage): string {
    const { title, guide, page } = content;
    const { addresses } = this;
    const language = guide?.language ?? content.language ?? "en";
    const strings = guide?.strings ?? stringsFor(language);
    const view: LayoutView = {
      title,
      language,
      direction: directionOf(language),
      strings,
      brand: this.brand(guide),
      head: this.head(content, parts, written),
      header: {
        home: { href: guide ? addresses.ofGuide(guide) : addresses.ofPath("/"), title: guide?.title ?? strings.guides },
        guides: guideLinks(this.project, language, addresses, guide),
        languages: guide ? languageLinks(guide, page, addresses) : [],
      },
      main: mainOf(content, written?.page),
      fixesHtml: written && takesGuideFixes(written.page) ? this.fixes(written.page.guide, parts) : undefined,
      links: page ? pageLinksOf(page, written !== undefined, addresses) : {},
      navigation: guide ? this.navigation(guide, page, written) : {},
      parts,
    };
    return renderView("layout", view);
  }

  private head(content: Content, parts: readonly PagePart[], written?: WrittenPage): LayoutView["head"] {
    const { guide, title } = content;
    const { addresses } = this;
    const urlsOf = (...names: (AssetName | false | undefined)[]): string[] =>
      names.flatMap((name) => (name ? assetUrl(addresses.base, name) : []));
    const site = siteUrlOf(this.project, guide);
    const isDeck = written?.page.format.isDeck;
    const words = guide && wordsAsset("strings", guide.language);
    const reader = content.scripts ?? [written && needsQuoting(written.page) && "quoting.js", guide && "reader.js"];
    const data =
      guide && Object.assign(pageDataOf(guide, title, addresses, written?.page), ...parts.map((one) => one.data));
    return {
      description: (written && summaryOf(written.page).facts.description) ?? guide?.description,
      url: site && content.route && addresses.onWeb(site, content.route),
      styles: urlsOf(
        "page.css",
        isDeck && "deck.css",
        written?.hasFormulas && "formulas.css",
        ...parts.flatMap(({ styles = [] }) => styles),
      ),
      scripts: urlsOf(words, ...reader, isDeck && "slides.js", ...parts.flatMap(({ scripts = [] }) => scripts)),
      about: guide && addresses.ofEndpoint(guide, "about"),
      dataHtml: data && inScript(data),
    };
  }

  /** The guide's troubleshooting page, for any page's paste box to open. */
  private fixes(guide: Guide, parts: readonly PagePart[]): string {
    const context = this.addresses.writeContext({ guide, page: troubleshootingOf(guide) });
    const copiesOf = parts.map(({ writing }) => writing?.copiesOf).find(Boolean);
    const html =
      this.writtenFixes.get(guide) ?? writeHtml(guideFixes(guide), { ...context, copiesOf }, guide.title).html;
    this.writtenFixes.set(guide, html);
    return html;
  }

  private navigation(guide: Guide, page: Page | undefined, written?: WrittenPage): LayoutView["navigation"] {
    const contents = this.contents(guide);
    const hasOutline =
      written &&
      written.outline.length > 1 &&
      !summaryOf(written.page).facts.hideOutline &&
      !written.page.format.isDeck;
    return {
      contentsHtml: contents.around(page),
      allPages: contents.isAbridged ? this.addresses.ofEndpoint(guide, "listing") : undefined,
      outlineHtml: hasOutline ? outlineList(written.outline) : undefined,
    };
  }
}

function mainOf({ html, page, isWide }: Content, shown?: Page): LayoutView["main"] {
  const untranslated = shown?.standsFor?.guide.language;
  const isRightToLeft = shown && summaryOf(shown).isRightToLeft;
  return {
    html,
    shape: shown?.format.isDeck ? "deck" : isWide ? "wide" : undefined,
    draft: page?.reason,
    untranslated,
    direction: isRightToLeft ? "rtl" : untranslated && (directionOf(untranslated) ?? "ltr"),
  };
}
