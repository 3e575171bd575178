// What a page is to the way: on it, or off it as an alternative, a fallback, a fix or a reference.

import { nameOf } from "../../document/paths.js";
import type { OffWay, Ruling } from "../../document/tree.js";
import { plainly, WORDS } from "../../knowledge/words.js";
import { decide, offWayRules, ranked } from "../../outline/rules.js";
import { givenBy, givenFor, mayGuess } from "../../project/page-index.js";
import { homeOf } from "../../project/pages.js";
import type { Branch } from "./branches.js";

export type PageKind = "way" | "alternative" | OffWay;

export interface PageEvidence {
  branch: Branch;
  /** Whether a sibling is for the reader's own laptop, as "macOS" is, or the page above installs something there. */
  hasLaptopSibling: boolean;
  /** Whether a sibling or the page above is not slides. */
  hasProseSibling: boolean;
}

function isCalled({ branch }: PageEvidence, words: keyof typeof WORDS): boolean {
  const file = branch.entry
    ? nameOf(branch.first.name)
        .replace(/^\d+|[_-]/g, " ")
        .trim()
        .toLowerCase()
    : "";
  return [...branch.names.map(({ title }) => title), file].some((title) => WORDS[words]().test(title));
}

/** Whether the words over its list say so, or those that lead into its link. */
function isListedAs({ branch: { links } }: PageEvidence, words: keyof typeof WORDS): boolean {
  const says = (lead = ""): boolean =>
    plainly(lead)
      .split(/[.!] /)
      .some((sentence) => WORDS[words]().test(sentence));
  return (
    links.length > 0 && links.every(({ list, before }) => says(list?.lead) || (words === "fallback" && says(before)))
  );
}

/** "Create a cloud account" is a step, and no fallback for a laptop. */
const USES_A_SERVICE = /account|sign|deploy|publish|\b(cli|sdk)\b/;

const KINDS: PageKind[] = ["way", "alternative", "fallback", "fix", "reference"];

const PAGE_RULES = ranked<PageEvidence, PageKind>({
  markup: {
    "first-page": {
      reason: "it is the guide's first page",
      when: ({ branch }) => branch.first === homeOf(branch.first.guide),
      leaves: ["way"],
    },
    "led-to": {
      reason: "a next step or an option leads to it",
      when: ({ branch }) => branch.links.some(({ isMarked, kind, option }) => isMarked && (kind === "next" || option)),
      leaves: ["way"],
    },
    slides: {
      reason: "it is slides",
      when: ({ branch, hasProseSibling }) => branch.entry && branch.first.format.isDeck && hasProseSibling,
      leaves: ["reference"],
    },
  },
  wording: {
    ...offWayRules<PageEvidence>({
      trouble: (page) => isCalled(page, "trouble"),
      lookup: (page) => isCalled(page, "lookupPage"),
      fallback: (page) => isCalled(page, "fallback") || isListedAs(page, "fallback"),
    }),
    "elsewhere-page": {
      reason: "it does without the reader's own system, beside a page that uses that",
      when: (page) =>
        page.hasLaptopSibling &&
        isCalled(page, "remote") &&
        !isCalled(page, "local") &&
        !page.branch.names.some(({ title }) => USES_A_SERVICE.test(title)),
      leaves: ["fallback"],
    },
    "one-of-a-list": {
      isDoubtful: true,
      reason: "the words over its link say to choose",
      when: (page) =>
        !page.branch.systems && (page.branch.entry?.path.parent?.isChoice || isListedAs(page, "choosing")),
      leaves: ["alternative"],
    },
  },
});

/** Undefined for a page that is simply on the way. */
export function judgePage(evidence: PageEvidence): { kind: PageKind; ruling: Ruling } | undefined {
  const { entry, first } = evidence.branch;
  const kind = entry && KINDS.find((one) => givenFor(first).includes(one));
  if (kind) return { kind, ruling: givenBy(first) };
  return mayGuess(first) ? decide(PAGE_RULES, evidence) : undefined;
}
