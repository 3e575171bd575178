// What a page must be sent besides its own content.

import { isFix } from "../document/fixes.js";
import { commandIn, holds, ownText } from "../document/nodes.js";
import type { Node } from "../document/tree.js";
import { isTroubleshooting } from "../project/discover/page-files.js";
import type { Page } from "../project/model.js";
import { documentOf } from "../project/page-reading.js";
import { guideFixes, troubleshootingOf } from "../project/pages.js";
import { fieldsOf } from "../project/recipes.js";
import { spotsIn } from "../shell/fields.js";

/** Whether output can be pasted into it, and the guide has a page of fixes for that. */
export function takesGuideFixes(page: Page): boolean {
  if (isTroubleshooting(page) || !troubleshootingOf(page.guide)) return false;
  return holds(documentOf(page).children, (node) => node.type === "result" || commandIn(node) || isFix(node));
}

/** Whether Copy may have to fill in a field, or to join a command's lines. */
export function needsQuoting(page: Page): boolean {
  const { guide } = page;
  const fields = fieldsOf(page);
  const hasField = (node: Node): boolean =>
    fields.length > 0 &&
    spotsIn(`${ownText(node)} ${node.type === "code" ? node.typeInto : ""}`.replaceAll("\u00a0", " "), fields).length >
      0;
  const nodes = [...documentOf(page).children, ...(takesGuideFixes(page) ? guideFixes(guide) : [])];
  return holds(nodes, (node) => commandIn(node)?.text.includes("\\") || hasField(node));
}
