import type { Diagnostic } from "../document/diagnostics.js";
import { encodePath } from "../document/urls.js";
import { Contents } from "../site/contents/index.js";
import type { Library } from "../site/library.js";
import type { Page, Site } from "../site/site.js";
import { outlineList } from "../writers/html/index.js";
import type { OutlineEntry } from "../writers/html/output.js";
import { browserStrings, ENGLISH } from "../writers/strings/index.js";
import type { Addresses } from "./addresses.js";
import { ASSETS_PATH, type AssetName, assetFiles } from "./assets.js";
import { ContentsList } from "./contents-list.js";
import { findingsHtml } from "./findings.js";
import type { PageData } from "./page-data.js";
import { renderView } from "./views.js";

export interface Content {
  title: string;
  html: string;
  site?: Site;
  /** The page that this is, or is about. */
  page?: Page;
  /** Set when it is the page itself, with steps to follow. */
  outline?: OutlineEntry[];
}

/** For `steplist dev`: pages reload when the sites change, and show their findings. */
export interface Authoring {
  /** Names this state of the sites. */
  version: string;
  findingsFor(page: Page): Diagnostic[];
}

/** What all the pages of a site share. */
interface Navigation {
  contents: Contents;
  list: ContentsList;
  browserStrings: string;
}

const MOST_SITES_LISTED = 50;

function inScript(data: object): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

/** `repository` is the site's folder on the web. For a bare GitHub or GitLab project, that is taken to be in `sites`. */
function editUrl({ site, fileName, file }: Page): string | undefined {
  const repository = site.settings.values.repository?.replace(/(\.git)?\/*$/, "");
  if (!repository) return undefined;
  if (/^https:\/\/(github|gitlab)\.com\/[^/]+\/[^/]+$/.test(repository))
    return `${repository}/blob/HEAD/sites/${encodePath(file)}`;
  return `${repository.replace(/^(https:\/\/github\.com\/[^/]+\/[^/]+)\/tree\//, "$1/edit/")}/${encodePath(fileName)}`;
}

/** Wraps content in the header, the navigation and the footer. */
export class Layout {
  private readonly navigations = new Map<Site, Navigation>();

  constructor(
    private readonly library: Library,
    private readonly addresses: Addresses,
    private readonly authoring?: Authoring,
  ) {}

  navigation(site: Site): Navigation {
    let navigation = this.navigations.get(site);
    if (!navigation) {
      const contents = new Contents(this.library, site);
      const list = new ContentsList(contents, this.addresses, site.strings);
      navigation = { contents, list, browserStrings: inScript(browserStrings(site.strings)) };
      this.navigations.set(site, navigation);
    }
    return navigation;
  }

  wrap(content: Content): string {
    const { title, html, site, page, outline } = content;
    const { addresses } = this;
    const facts = outline && page?.document().facts;
    const navigation = site && this.navigation(site);
    const linkTo = (to: Page | undefined): object | undefined =>
      to && { href: addresses.ofPage(to), title: to.title() };
    const siteLink = (to: Site): object => ({
      href: addresses.ofPath(to.name),
      title: to.title,
      isCurrent: to === site,
    });
    const findings = (outline && page && this.authoring?.findingsFor(page)) || [];
    const isDeck = outline !== undefined && page?.format.extension === ".deck.md";
    const scripts: AssetName[] = [...(site ? ["reader.js" as const] : []), ...(isDeck ? ["slides.js" as const] : [])];

    return renderView("layout", {
      title,
      html,
      isDeck,
      version: this.authoring?.version,
      strings: site?.strings ?? ENGLISH,
      language: site?.language ?? "en",
      description: facts?.description ?? site?.settings.values.description,
      icon: this.asset("icon.svg"),
      styles: [this.asset("page.css"), ...(isDeck ? [this.asset("deck.css")] : [])],
      scripts: [...scripts, ...(this.authoring ? ["reload.js" as const] : [])].map((name) => this.asset(name)),
      data: site && inScript(this.pageData(site, content)),
      browserStrings: navigation?.browserStrings,
      home: site ? siteLink(site) : { href: addresses.ofPath("/"), title: ENGLISH.guides },
      sites: this.library.sites().slice(0, MOST_SITES_LISTED).map(siteLink),
      contents: navigation?.list.around(page),
      allPages: navigation?.list.isAbridged && addresses.ofPath(`${site?.name}/_contents`),
      outline: outline && outline.length > 1 && !facts?.hideOutline && !isDeck && outlineList(outline),
      previous: page && linkTo(navigation?.contents.previous(page)),
      next: page && linkTo(navigation?.contents.next(page)),
      source: page && addresses.of({ kind: "source", path: `${page.path}/src` }),
      text: outline && page && addresses.of({ kind: "text", path: `${page.path}.txt` }),
      edit: page && editUrl(page),
      findings: findings.length > 0 && findingsHtml(this.library, findings),
    });
  }

  private asset(name: AssetName): string {
    return this.addresses.base + ASSETS_PATH + assetFiles()[name];
  }

  private pageData(site: Site, { title, page, outline }: Content): PageData {
    const index = this.addresses.of({ kind: "search", path: `/${site.name}/_search.json` });
    return {
      base: this.addresses.base,
      site: `/${site.name}`,
      page: outline && page?.path,
      title,
      systems: outline && page?.document().facts.systems,
      search: { index, engine: this.asset("search.js") },
    };
  }
}
