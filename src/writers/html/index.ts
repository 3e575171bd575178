import { loneTopHeading } from "../../document/headings.js";
import type { Node } from "../../document/tree.js";
import type { WriteContext } from "../context.js";
import { CODE_RULES } from "./code.js";
import { escapeText, startTag } from "./escape.js";
import { LINK_RULES } from "./links.js";
import { HtmlOutput, type HtmlRules, type OutlineEntry } from "./output.js";
import { PROSE_RULES } from "./prose.js";
import { STEP_RULES } from "./steps.js";

/** Holds the outline's place until every heading is known. Authors' text is escaped and their comments dropped. */
const OUTLINE_PLACE = "<!--outline-->";
const MOST_OUTLINE_ENTRIES = 200;

const RULES: HtmlRules = { ...PROSE_RULES, ...LINK_RULES, ...CODE_RULES, ...STEP_RULES, outline: () => OUTLINE_PLACE };

/** The page's first two levels of steps and headings, as a list of links. */
export function outlineList(outline: readonly OutlineEntry[]): string {
  const shown = outline.filter(({ level }) => level <= 3).slice(0, MOST_OUTLINE_ENTRIES);
  const items = shown.map(({ level, anchor, title }) => {
    const link = `${startTag("a", { href: `#${encodeURIComponent(anchor.toWellFormed())}` })}${escapeText(title)}</a>`;
    return `<li${level > 2 ? ' class="sl-nested"' : ""}>${link}</li>`;
  });
  return `<ul>${items.join("")}</ul>`;
}

/** Give `title` when a layout will show it as the page's `<h1>`. */
export function writeHtml(
  nodes: readonly Node[],
  context: WriteContext,
  title?: string,
): { html: string; outline: OutlineEntry[]; hasFormulas: boolean } {
  const out = new HtmlOutput(context, RULES, title);
  out.topHeading = title === undefined ? undefined : loneTopHeading(nodes);
  const [html = "", ...afterOutline] = out.write(nodes).split(OUTLINE_PLACE);
  const { hasFormulas } = out;
  if (afterOutline.length === 0) return { html, outline: out.outline, hasFormulas };
  const label = context.strings.contents;
  const start = startTag("nav", { class: "sl-box sl-inline-outline", "aria-label": `${label}: ${title ?? ""}` });
  const outline = `${start}<p class="sl-box-title">${escapeText(label)}</p>${outlineList(out.outline)}</nav>\n`;
  return { html: html + outline + afterOutline.join(""), outline: out.outline, hasFormulas };
}
