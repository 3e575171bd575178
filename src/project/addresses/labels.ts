import { looseAnchor } from "../../document/anchors.js";
import { firstByKey } from "../../document/lists.js";
import { onceEach } from "../../once.js";
import type { Guide, Page } from "../model.js";
import { findAnchor } from "../outline-summaries.js";
import { outlineSummaryOf, summaryOf } from "../page-reading.js";

export interface Labelled {
  page: Page;
  anchor: string;
  title?: string;
}

function byKey(labels: Labelled[]): Map<string, Labelled> {
  return firstByKey(labels, ({ anchor }) => looseAnchor(anchor));
}

const labelsOn = onceEach((page: Page) =>
  byKey((summaryOf(page).facts.labels ?? []).map(([anchor, title]) => ({ page, anchor, title: title || undefined }))),
);

/** Anchors that authors named come first. Generators also let a heading's own words stand for it. */
const labelsIn = onceEach(({ pages }: Guide) => {
  const readable = [...pages.values()].filter(({ isHandedOut }) => !isHandedOut);
  const others = readable.flatMap((page) => outlineSummaryOf(page).anchors.map((anchor) => ({ page, anchor })));
  return byKey([...readable.flatMap((page) => [...labelsOn(page).values()]), ...others]);
});

/** What `label` marks: in the page that it is written in, or else anywhere in the guide. */
export function findLabel(guide: Guide, from: Page | undefined, label: string): Labelled | undefined {
  // Sphinx may put a page's name in front of a heading's words.
  const keys = [label, label.slice(label.indexOf(":") + 1)].map(looseAnchor).filter(Boolean);
  const own = from && labelsOn(from).get(keys[0] ?? "");
  const found = own ?? keys.map((key) => labelsIn(guide).get(key)).find(Boolean);
  const anchor = from && !found?.title && findAnchor(outlineSummaryOf(from), label);
  return from && anchor ? { page: from, anchor } : found;
}
