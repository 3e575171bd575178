import type { Guide } from "../../project/model.js";
import { homeOf, titleOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import type { PagePart, Showing } from "../../render/feature.js";
import { escapeText, startTag } from "../../writers/html/escape.js";
import { mayEnd } from "../way/ends.js";
import { homeworkOf } from "../way/homework.js";
import { nextPages } from "../way/leads.js";
import { stopsOf } from "../way/stops.js";
import { codespaceOf } from "./devcontainer-file.js";
import { fallbackOf } from "./fallback.js";
import { statesNeeds } from "./guide-tools.js";
import { BEFORE_START, type CheckupLinks } from "./page-data.js";

function fallbackLink(guide: Guide, addresses: Addresses): CheckupLinks["fallback"] {
  const codespace = guide.settings.values.fallback ? undefined : codespaceOf(guide);
  if (codespace) return { href: codespace, title: guide.strings.open_in_codespaces };
  const fallback = fallbackOf(guide);
  if (typeof fallback === "object") return { href: addresses.ofPage(fallback), title: titleOf(fallback) };
  return fallback ? { href: fallback, title: fallback } : undefined;
}

/** The links on the first page, on the last, and in the contents. */
export function linksToCheckup({ guide, page, nodes, kind, addresses }: Showing): PagePart {
  if (!guide) return {};
  const { strings } = guide;
  const href = addresses.ofEndpoint(guide, "checkup");
  const [name, title] = [strings.checkup, strings.checkup_title].map(escapeText);
  // Only the whole guide tells whether it installs anything, so the reader's script shows these once that is known.
  const classOf = (own: string): string => (statesNeeds(guide) ? own : `${own} sl-if-checkup`);
  const shown = nodes && page;
  const part: PagePart = {
    data: { tools: addresses.ofEndpoint(guide, "tools"), fallback: fallbackLink(guide, addresses) },
  };

  const link = startTag("a", { href, "aria-current": kind === "checkup" ? "page" : undefined });
  part.underContents = `<ul class="${classOf("sl-to-checkup")}"><li>${link}${title}</a></li></ul>\n`;
  if (shown && shown === (homeOf(guide) ?? stopsOf(guide)[0]?.page)) {
    const box = startTag("aside", { class: classOf("sl-offer"), "aria-label": strings.checkup });
    const start = `${startTag("a", { href: href + BEFORE_START })}${escapeText(strings.checkup_start)}</a>`;
    part.above = `${box}${escapeText(strings.checkup_offer)} ${start}</aside>\n`;
  }
  if (shown && shown === homeworkOf(guide)?.page && !mayEnd(shown))
    part.below = `<p class="${classOf("sl-offer")}">${startTag("a", { href })}${title}</a></p>\n`;
  if (shown && mayEnd(shown)) {
    const hidden = nextPages(shown, { machine: {} }).length > 0 ? "" : undefined;
    part.pager = `${startTag("a", { class: classOf("sl-to-checkup"), href, hidden })}<span>${name}</span> ${title}</a>\n`;
  }
  return part;
}
