import { onceEach } from "../../once.js";
import { linkedPage } from "../addresses/links.js";
import type { Page } from "../model.js";
import { summaryOf } from "../page-reading.js";
import type { Reference } from "../summaries.js";

/** A way from one page of a guide to another. */
export interface Edge extends Pick<Reference, "kind" | "systems" | "option"> {
  from: Page;
  to: Page;
  /** Its place among the links of `from`. */
  order: number;
  /** Whether `from` has more to type after this link, before its next one. */
  hasWorkAfter: boolean;
}

export const edgesOf = onceEach((from: Page): Edge[] => {
  const links = summaryOf(from).references.flatMap((link) => {
    const to = link.kind && linkedPage(from, link.target);
    return to && to !== from && to.guide === from.guide ? { ...link, to } : [];
  });
  return links.map(({ to, kind, systems, option, commandsAfter = 0 }, order) => {
    const hasWorkAfter = commandsAfter > (links[order + 1]?.commandsAfter ?? 0);
    return { from, to, kind, order, systems, option, hasWorkAfter };
  });
});
