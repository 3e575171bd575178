import { onceEach } from "../../once.js";
import { linkedPage } from "../addresses/links.js";
import type { Page } from "../model.js";
import { summaryOf } from "../page-reading.js";
import type { Reference } from "../summaries.js";

/** A way from one page of a guide to another. */
export interface Edge extends Pick<Reference, "kind" | "systems" | "option" | "words" | "before" | "list"> {
  from: Page;
  to: Page;
  /** Its place among the links of `from`. */
  order: number;
  /** Whether `from` has more to type after this link, before its next one. */
  hasWorkAfter: boolean;
  /** It is marked as a way on, as by `link` or `next_step`, and not only worded so. */
  isMarked: boolean;
  isToPart: boolean;
}

export const edgesOf = onceEach((from: Page): Edge[] => {
  const links = summaryOf(from).references.flatMap((link) => {
    const to = link.kind && linkedPage(from, link.target);
    return to && to !== from && to.guide === from.guide ? { ...link, to } : [];
  });
  const isStated = from.format.isExplicit || links.some(({ kind, words }) => kind === "next" && words === undefined);
  const lastNext = links.findLast(({ kind }) => kind === "next");
  return links.map((link, order) => {
    const { to, systems, option, words, before, list, target, commandsAfter = 0 } = link;
    const hasWorkAfter = commandsAfter > (links[order + 1]?.commandsAfter ?? 0);
    const isMarked = link.kind !== "mention" && words === undefined;
    // Words give way to marks, and of several links that say "next", the last ends the page.
    const isOutdone = from.format.isExplicit || (link.kind === "next" && (isStated || to !== lastNext?.to));
    const kind = !isMarked && isOutdone ? "mention" : link.kind;
    const isToPart = target.value.includes("#");
    return { from, to, kind, order, systems, option, words, before, list, hasWorkAfter, isMarked, isToPart };
  });
});
