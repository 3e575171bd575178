import type { Diagnostic } from "../document/diagnostics.js";
import { fromFolder, nameOf } from "../document/paths.js";
import { withoutPictureData } from "../document/picture-data.js";
import { nearMatches } from "../document/suggest.js";
import { readText } from "../files/read-text.js";
import { allGuides, defaultGuide, guideNamed, originalGuides, settingsErrors, translated } from "../project/guides.js";
import { bestFor } from "../project/language-tags.js";
import type { Page, Project, Route } from "../project/model.js";
import { titleOf } from "../project/pages.js";
import { fill } from "../strings/fill.js";
import { ENGLISH, shippedLanguage, stringsFor } from "../strings/index.js";
import { escapeText } from "../writers/html/escape.js";
import { highlight } from "../writers/html/highlight.js";
import type { Addresses } from "./addresses.js";
import type { Content } from "./feature.js";
import { findingsHtml } from "./findings.js";
import type { Layout } from "./layout.js";
import { renderView } from "./views.js";

// The pages that no author wrote.

const MOST_SUGGESTED = 5;

/** With the contents of the guide that was meant, or else of the default one. */
export function notFoundPage(
  project: Project,
  addresses: Addresses,
  { path, guide: meant }: Pick<Route, "path" | "guide">,
  languages: string[],
): Content {
  const guide = [meant ?? defaultGuide(project, languages)].find((one) => !settingsErrors(one)[0]);
  const language = guide?.language ?? shippedLanguage(languages);
  const strings = guide?.strings ?? stringsFor(language);
  const name = (meant ? fromFolder(meant.folder, path.slice(1)) : nameOf(path)).replace(/\.\w+$/, "");
  const names = meant ? [] : originalGuides(project).map((one) => one.name);
  const guides = nearMatches(path.split("/")[1] ?? "", names).flatMap((one) => guideNamed(project, one) ?? []);
  const pages = nearMatches(name, guide?.pages.keys() ?? []).flatMap((one) => guide?.pages.get(one) ?? []);
  const links = [
    ...guides.map((one) => ({ title: one.title, href: addresses.ofGuide(one) })),
    ...pages.slice(0, MOST_SUGGESTED).map((one) => ({ title: titleOf(one), href: addresses.ofPage(one) })),
  ];
  const words = [strings.not_found_text, ...(links.length > 0 ? [strings.near_matches] : [])].join(" ");
  return { guide, language, title: strings.not_found, html: renderView("links", { words, links }) };
}

export function guidesPage(project: Project, addresses: Addresses, layout: Layout, languages: string[]): Content {
  const language = bestFor(languages, allGuides(project))?.language ?? shippedLanguage(languages);
  const { guides: title, no_sites } = stringsFor(language);
  const guides = originalGuides(project).map((guide) => translated(guide, [language]));
  const shared = layout.brand();
  const links = guides.map((one) => {
    const { logo, when } = layout.brand(one);
    const own = { logo: logo !== shared.logo && logo, when: when !== shared.when && when };
    return { title: one.title, href: addresses.ofGuide(one), description: one.description, ...own };
  });
  return { language, title, html: renderView("links", { words: links.length === 0 ? no_sites : "", links }) };
}

export function sourcePage(page: Page): Content {
  const { guide, format } = page;
  const file = guide.project.store.file(page.file);
  const code = highlight(
    file ? withoutPictureData(readText(file, guide.facts.encoding).text.trimEnd()) : "",
    format.language,
  );
  const html = `<div class="sl-code"><p class="sl-caption"><code>${escapeText(page.file)}</code></p><pre><code>${code}</code></pre></div>`;
  return { guide, page, title: fill(guide.strings.source_of, { title: titleOf(page) }), html };
}

export function brokenPage(project: Project, route: Route, errors: Diagnostic[]): Content {
  const { broken, broken_text } = route.guide?.strings ?? ENGLISH;
  const html = `<p>${escapeText(broken_text)}</p>${findingsHtml(project, errors)}`;
  return { guide: route.guide, page: "page" in route ? route.page : undefined, title: broken, html };
}
