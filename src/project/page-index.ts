// What navigation must know of every page. Most Markdown pages tell it by their top, and are not parsed for it.
import type { PageFacts } from "../document/document.js";
import type { Ruling } from "../document/tree.js";
import { namesMachine } from "../machine/labels.js";
import { onceEach } from "../once.js";
import { WHOLE_PAGE } from "../outline/hints.js";
import { BY_MARK, BY_SETTINGS } from "../outline/rules.js";
import type { Page } from "./model.js";
import { overridesOf, summaryOf } from "./page-reading.js";

export interface IndexEntry {
  facts: Pick<
    PageFacts,
    "title" | "label" | "description" | "systems" | "redirect" | "includes" | "listed" | "guess" | "mark"
  >;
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

/** What site.yml says of a page as a whole, or else the mark under its title. */
export function givenFor(page: Page): string[] {
  const given = overridesOf(page)?.[WHOLE_PAGE] ?? indexed(page).facts.mark;
  return typeof given === "string" ? given.split(" ") : [];
}

export function givenBy(page: Page): Ruling {
  return overridesOf(page)?.[WHOLE_PAGE] ? BY_SETTINGS : BY_MARK;
}

export function mayGuess(page: Page): boolean {
  return indexed(page).facts.guess ?? page.guide.facts.guess ?? true;
}
