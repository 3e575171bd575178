// What `steplist dev` adds to a page: each finding at its place, and a mark on what can be corrected.

import { checkPage } from "../../authoring/check/index.js";
import { type Diagnostic, distinct } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import { isElement, walk } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { onceEach } from "../../once.js";
import { endpointOf } from "../../project/addresses/routes.js";
import type { Guide } from "../../project/model.js";
import type { Addresses } from "../../render/addresses.js";
import { ANSWERS_PATH } from "../../render/assets.js";
import { findingsHtml } from "../../render/findings.js";
import type { Authoring } from "../../render/layout.js";
import { escapeText } from "../../writers/html/escape.js";
import { checkTools } from "../checkup/report.js";
import { checkWays } from "../way/report.js";
import type { Correctable, ReviewData } from "./protocol.js";
import { spotOfPage, spotsIn } from "./spots.js";

const findingsOfGuide = onceEach((guide: Guide) => [...checkWays(guide), ...checkTools(guide)]);

export function reviewData(guide: Guide, addresses: Addresses, spots: Correctable[], page?: Correctable): ReviewData {
  const href = addresses.ofEndpoint(guide, "review");
  return { guide: endpointOf(guide, "review"), endpoint: addresses.base + ANSWERS_PATH, href, spots, page };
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

export const marksOn: Authoring["marksOn"] = (page, nodes, addresses) => {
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
  return {
    findings:
      findingsHtml(guide.project, unplaced).trim() +
      (links[0] ? `<details>${summary}<ul>${links.join("")}</ul></details>` : ""),
    review: reviewData(guide, addresses, [...spots.values()], spotOfPage(page)),
    annotate(node, html) {
      const marked = numbers.has(node) ? html.replace(/^<\w+/, `$& data-spot="${numbers.get(node)}"`) : html;
      const own = placed.get(node);
      if (!own) return marked;
      const start = `<div class="sl-findings" id="${idOf(node)}" lang="en" dir="ltr">`;
      return withBoxes(node, marked, `${start}${findingsHtml(guide.project, own, true)}</div>`);
    },
  };
};
