// A whole guide on one page, for paper. Its script then takes out what is not this reader's.
import { isError } from "../../document/diagnostics.js";
import { loneTopHeading } from "../../document/headings.js";
import { startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { readContents } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { documentOf } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import type { Content } from "../../render/feature.js";
import type { Work } from "../../work.js";
import { escapeText, startTag } from "../../writers/html/escape.js";
import { writeHtml } from "../../writers/html/index.js";
import { wayOf } from "./leads.js";
import { conditionsOf } from "./pager.js";

/** Pages share anchors such as `step1`, and paper needs none. */
function withoutAnchors(nodes: readonly Node[]): Node[] {
  return nodes.map((node) => {
    const copy = { ...node, ...("anchor" in node && { anchor: "" }), ...("alias" in node && { alias: undefined }) };
    if ("attributes" in copy)
      copy.attributes = Object.fromEntries(Object.entries(copy.attributes).filter(([key]) => key !== "id"));
    if ("children" in copy) copy.children = withoutAnchors(copy.children);
    return copy as Node;
  });
}

function sectionOf(page: Page): Node {
  const { children, diagnostics } = documentOf(page);
  const position = startOf(page.file);
  const title = loneTopHeading(children);
  const own = children.filter((node) => node !== title && node.type !== "outline");
  const broken: Node = { type: "text", value: page.guide.strings.broken, position };
  const shown = diagnostics.some(isError) ? [broken] : withoutAnchors(own);
  return { type: "section", kind: "titled", title: titleOf(page), children: shown, position };
}

export function* printPage(guide: Guide, addresses: Addresses): Work<Content> {
  yield* readContents(guide)();
  let html = "";
  let hasFormulas = false;
  for (const stop of wayOf(guide, { machine: {} })) {
    const written = writeHtml([sectionOf(stop.page)], addresses.writeContext({ guide, page: stop.page }));
    const start = startTag("div", { class: "sl-sheet", "data-way": JSON.stringify(conditionsOf(stop)) });
    html += `${start}${written.html}</div>\n`;
    hasFormulas ||= written.hasFormulas;
    yield;
  }
  const above = `<p class="sl-start sl-print"><button type="button">${escapeText(guide.strings.print)}</button></p>\n`;
  const styles = hasFormulas ? (["paper.css", "formulas.css"] as const) : (["paper.css"] as const);
  const part = { above, styles: [...styles], head: '<meta name="robots" content="noindex">\n' };
  return { guide, title: guide.title, html, part, scripts: ["paper.js"] };
}
