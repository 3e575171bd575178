// What `steplist dev` adds to a page: each finding at its place, and a mark on what can be corrected.

import { checkPage } from "../../authoring/check/index.js";
import { type Diagnostic, distinct } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import { isElement, walk } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { onceEach } from "../../once.js";
import { endpointOf } from "../../project/addresses/routes.js";
import type { Guide, Page } from "../../project/model.js";
import type { Addresses } from "../../render/addresses.js";
import type { PagePart } from "../../render/feature.js";
import { findingsHtml } from "../../render/findings.js";
import { inScript } from "../../render/page-data.js";
import { escapeText } from "../../writers/html/escape.js";
import { checkTools } from "../checkup/report.js";
import { checkWays } from "../way/report.js";
import type { Correctable, ReviewData } from "./protocol.js";
import { ANSWERS_PATH } from "./routes.js";
import { spotOfPage, spotsIn } from "./spots.js";

const findingsOfGuide = onceEach((guide: Guide) => [...checkWays(guide), ...checkTools(guide)]);

/** The review's script, with what it can correct in this page. */
export function reviewScript(guide: Guide, addresses: Addresses, spots: Correctable[], page?: Correctable): PagePart {
  const href = addresses.ofEndpoint(guide, "review");
  const data: ReviewData = {
    guide: endpointOf(guide, "review"),
    endpoint: addresses.base + ANSWERS_PATH,
    href,
    spots,
    page,
  };
  return {
    head: `<script type="application/json" id="sl-review">${inScript(data)}</script>\n`,
    scripts: ["review.js"],
  };
}

/** The blocks that a box can follow. */
function blocksIn(nodes: readonly Node[]): Node[] {
  const blocks: Node[] = [];
  walk(nodes, (node) => {
    const isWhole = /^(code|command|result|heading|signpost)$/.test(node.type) || isElement(node, "p", "pre", "table");
    if (isWhole || node.type === "step" || isElement(node, "li")) blocks.push(node);
    return !isWhole;
  });
  return blocks;
}

/** What is said of a file's very start is about the page as a whole. */
function blockOf({ position, code }: Diagnostic, blocks: readonly Node[]): Node | undefined {
  const isOfWhole = position.line === 1 && /^(no-steps|way-stops-short|encoding|stale-translation)$/.test(code);
  const before = blocks.filter((one) => one.position.file === position.file && one.position.line <= position.line);
  return isOfWhole ? undefined : before.toSorted((a, b) => a.position.line - b.position.line).at(-1);
}

function withBoxes(node: Node, html: string, boxes: string): string {
  if (node.type === "step") return boxes + html;
  const end = isElement(node, "li") ? html.lastIndexOf("</li>") : html.length;
  return html.slice(0, end) + boxes + html.slice(end);
}

export function marksOn(page: Page, nodes: readonly Node[], addresses: Addresses): PagePart {
  const { guide } = page;
  const ofGuide = findingsOfGuide(guide).filter(({ position }) => position.file === page.file);
  const findings = distinct([...checkPage(page), ...ofGuide]);
  const blocks = page.format.isDeck ? [] : blocksIn(nodes);
  const placed = groupedBy(findings, (finding) => blockOf(finding, blocks));
  const spots = spotsIn(page, nodes);
  const numbers = new Map(Array.from(spots.keys(), (node, number) => [node, number]));
  const idOf = (node: Node): string => `sl-finding-${blocks.indexOf(node)}`;

  const links = [...placed].flatMap(([node, own]) =>
    own.map(({ message }) => `<li><a href="#${idOf(node)}">${escapeText(message)}</a></li>`),
  );
  const summary = `<summary>steplist check has ${links.length} ${links.length === 1 ? "finding" : "findings"} in this page</summary>`;
  const unplaced = findings.filter((finding) => ![...placed.values()].flat().includes(finding));
  const boxes =
    findingsHtml(guide.project, unplaced).trim() +
    (links[0] ? `<details>${summary}<ul>${links.join("")}</ul></details>` : "");
  const annotate = (node: Node, html: string): string => {
    const marked = numbers.has(node) ? html.replace(/^<\w+/, `$& data-spot="${numbers.get(node)}"`) : html;
    const own = placed.get(node);
    if (!own) return marked;
    const start = `<div class="sl-findings" id="${idOf(node)}" lang="en" dir="ltr">`;
    return withBoxes(node, marked, `${start}${findingsHtml(guide.project, own, true)}</div>`);
  };
  return {
    ...reviewScript(guide, addresses, [...spots.values()], spotOfPage(page)),
    above: boxes && `<aside class="sl-findings" lang="en" dir="ltr" aria-label="steplist check">${boxes}</aside>\n`,
    writing: { annotate },
  };
}
