import { isError } from "../../document/diagnostics.js";
import { isFix } from "../../document/fixes.js";
import { isBlock, isOption, oneLine, ownText, plainText } from "../../document/nodes.js";
import type { Audience } from "../../document/systems.js";
import type { Node } from "../../document/tree.js";
import type { Conditions } from "../../machine/conditions.js";
import type { Page } from "../../project/model.js";
import { documentOf } from "../../project/page-reading.js";
import { detailsSummary, sectionTitle, stepTitle } from "../../writers/labels.js";

/** A page's title and address, then each place that a search can land on. */
export type SearchPage = [
  title: string,
  href: string,
  passages: Passage[],
  place?: Conditions & { isOffWay?: boolean },
];
export type Passage = [anchor: string, heading: string, text: string, audiences?: Audience[]];

/** A page's words, cut at each step, section and heading. */
export function passagesOf(page: Page): Passage[] {
  const { children, diagnostics } = documentOf(page);
  let current: Passage = ["", "", ""];
  const passages = [current];
  let audiences: Audience[] = [];
  const start = (anchor = "", heading = ""): void => {
    current = audiences.length > 0 ? [anchor, heading, "", audiences] : [anchor, heading, ""];
    passages.push(current);
  };
  /** What follows the part belongs to the passage around it. */
  const visitApart = (part: { anchor?: string; children: Node[]; systems?: Audience }, heading: string): void => {
    const [outer, around] = [current, audiences];
    if (part.systems) audiences = [...around, part.systems];
    start(part.anchor, heading);
    visit(part.children);
    [current, audiences] = [outer, around];
  };
  const visit = (nodes: readonly Node[]): void => {
    for (const node of nodes) {
      if (node.type === "todo") continue;
      if (node.type === "heading") start(node.attributes.id, oneLine(plainText(node.children)));
      else if (
        (node.type === "step" || node.type === "section") &&
        !(isOption(node) && node.heading && !node.systems)
      ) {
        visitApart(node, node.type === "step" ? stepTitle(node, page.guide) : sectionTitle(node, page.guide.strings));
      } else if (isFix(node)) {
        visitApart(node, detailsSummary(node, page.guide.strings));
      } else if (isBlock(node) && "children" in node) {
        current[2] += ` ${ownText(node)} `;
        visit(node.children);
        current[2] += " ";
      } else current[2] += plainText([node]);
    }
  };
  if (!diagnostics.some(isError)) visit(children);
  return passages.map((passage) => passage.with(2, oneLine(passage[2])) as Passage);
}
