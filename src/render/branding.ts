// An organiser's logo, colour, styles and footer, as every layout takes them.
import { textOrNone } from "../files/read-text.js";
import { brandingOf, footerOf, siteUrlOf } from "../project/branding.js";
import { languageTag } from "../project/language-tags.js";
import type { Guide, Project } from "../project/model.js";
import { isWebAddress } from "../project/settings/downloads.js";
import { writeHtml } from "../writers/html/index.js";
import { accentStyle } from "./accent.js";
import type { Addresses } from "./addresses.js";
import { assetUrl } from "./assets.js";
import { renderView } from "./views.js";

export interface BrandView {
  logo?: string;
  /** It comes after our own styles. */
  headHtml: string;
  footerHtml: string;
  /** When and where the event is, in one line. */
  when: string;
  /** For link previews. */
  image?: string;
}

export function dateInWords(date: string, language = "en"): string {
  // Most of the world that writes English puts the day first, and a month's name cannot be misread.
  const locale = language === "en" ? "en-GB" : languageTag(language);
  return new Date(date).toLocaleDateString(locale, { dateStyle: "full", timeZone: "UTC" });
}

export function brandView(project: Project, addresses: Addresses, guide?: Guide): BrandView {
  const { logo, favicon, accent, stylesheet, head, image, event = {} } = brandingOf(project, guide);
  const hrefOf = (file?: string): string | undefined =>
    file && (isWebAddress(file) ? file : addresses.of({ kind: "file", path: `/${file}` }));
  const footer = footerOf(project, guide);
  const when = [event.date && dateInWords(event.date, guide?.language), event.place].filter(Boolean).join(" · ");
  const site = siteUrlOf(project, guide);
  return {
    logo: hrefOf(logo),
    when,
    headHtml: renderView("brand-head", {
      icon: hrefOf(favicon) ?? assetUrl(addresses.base, "icon.svg"),
      accent: accent && accentStyle(accent),
      stylesheet: hrefOf(stylesheet),
      html: head ? textOrNone(project.store.file(head)) : "",
    }),
    footerHtml: renderView("brand-footer", {
      html: footer && writeHtml(footer.children, addresses.writeContext({ guide: footer.from })).html,
      when,
      contact: event.contact,
    }),
    image: site && image && (isWebAddress(image) ? image : addresses.onWeb(site, { kind: "file", path: `/${image}` })),
  };
}
