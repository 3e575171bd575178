// What navigation must know of every page. Most Markdown pages tell it by their top, and are not parsed for it.
import type { PageFacts } from "../document/document.js";
import { namesMachine } from "../machine/labels.js";
import { onceEach } from "../once.js";
import type { Page } from "./model.js";
import { summaryOf } from "./page-reading.js";

export interface IndexEntry {
  facts: Pick<PageFacts, "title" | "label" | "description" | "systems" | "redirect" | "includes" | "listed">;
  /** Whether it names its next page by a signpost. */
  hasNextStep?: boolean;
  /** Whether the words of a link in it, or those before one, name a machine. */
  linksToMachines?: boolean;
}

export const indexed = onceEach((page: Page): IndexEntry => {
  const { guide, file, format } = page.standsFor ?? page;
  const skimmed = guide.project.documents.skim(file, format, guide.facts);
  if (skimmed) return { facts: skimmed };
  const { facts, hasNextStep, references } = summaryOf(page);
  const linksToMachines = references.some(({ words = "", before = "" }) => namesMachine(`${before} ${words}`));
  return { facts, hasNextStep, linksToMachines };
});
