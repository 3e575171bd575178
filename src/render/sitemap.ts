import { siteUrlOf } from "../project/branding.js";
import { allGuides, settingsErrors } from "../project/guides.js";
import type { Project } from "../project/model.js";
import { indexed } from "../project/page-index.js";
import { isInGuide } from "../project/pages.js";
import { escapeText } from "../writers/html/escape.js";
import type { Addresses } from "./addresses.js";

/** The pages of each guide that has a `url`. */
export function sitemap(project: Project, addresses: Addresses): string {
  const urls = allGuides(project).flatMap((guide) => {
    const site = siteUrlOf(project, guide);
    if (!site || settingsErrors(guide)[0]) return [];
    const pages = [...guide.pages.values()].filter(
      (page) => isInGuide(page) && !page.standsFor && !page.reason && !indexed(page).facts.redirect,
    );
    return pages.map(
      ({ path }) => `<url><loc>${escapeText(addresses.onWeb(site, { kind: "page", path }))}</loc></url>\n`,
    );
  });
  const start = '<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
  return `${start}\n${urls.join("")}</urlset>\n`;
}
