import { posix } from "node:path";
import type { Document } from "../document/document.js";
import { groupedBy } from "../document/lists.js";
import { fromFolder, isInFolder } from "../document/paths.js";
import { onceEach } from "../once.js";
import type { Hints } from "../outline/hints.js";
import type { RunInstruction } from "../outline/instructions.js";
import { instructionsIn, runsAmong } from "../outline/instructions.js";
import { pageAt, pageNamed } from "./addresses/lookups.js";
import type { Guide, Page } from "./model.js";
import type { OutlineSummary } from "./outline-summaries.js";
import type { Summary } from "./summaries.js";

/** The page that a key under `outline` in site.yml names: by its name, its address or its file. */
export function pageOverridden(guide: Guide, key: string): Page | undefined {
  const paths = [guide.folder, guide.content, guide.root].map((folder) => pageAt(guide, posix.join("/", folder, key)));
  return pageNamed(guide, key) ?? pageNamed(guide, paths.find(Boolean)?.name ?? "");
}

const overridesIn = onceEach((guide: Guide) => {
  const entries = Object.entries(guide.settings.values.outline ?? {});
  return groupedBy(entries, ([key]) => pageOverridden(guide, key));
});

/** Two keys may name one page, as its name and its file do. */
export const overridesOf = onceEach((page: Page): Hints["overrides"] => {
  const entries = overridesIn(page.guide).get(page);
  return entries && Object.assign({}, ...entries.map(([, own]) => own));
});

const hintsOf = onceEach((page: Page): Hints => {
  const original = page.format.isExplicit ? undefined : page.guide.original?.pages.get(page.name);
  const versions = (page.guide.settings.values.tools?.stated ?? []).flatMap(({ tool, atLeast, atMost }) =>
    (atLeast ?? atMost) ? [[tool, { atLeast, atMost }]] : [],
  );
  return {
    overrides: overridesOf(page),
    versions: versions[0] && (Object.fromEntries(versions) as Hints["versions"]),
    original: original && outlineSummaryOf(original).headings,
  };
});

/** A page's tree. Only some are kept, so whatever needs many pages should ask for their summaries. */
export function documentOf(page: Page): Document {
  const own = page.standsFor ?? page;
  return own.guide.project.documents.get(own.file, own.format, own.guide.facts, hintsOf(own));
}

export function runsOf(page: Page): RunInstruction[] {
  return runsAmong(instructionsIn(documentOf(page).children));
}

export const summaryOf = onceEach((page: Page): Summary => {
  const own = page.standsFor ?? page;
  return own.guide.project.documents.summary(own.file, own.format, own.guide.facts, hintsOf(own));
});

export const outlineSummaryOf = onceEach((page: Page): OutlineSummary => {
  const own = page.standsFor ?? page;
  return own.guide.project.documents.outlineSummary(own.file, own.format, own.guide.facts, hintsOf(own));
});

/** What a page's outline adds to every page of its guide. Many pages can add nothing, and are not outlined for it. */
export function sharedOutlineOf(page: Page): Pick<OutlineSummary, "kinds" | "probes"> {
  const { overrides, original } = hintsOf(page.standsFor ?? page);
  return summaryOf(page).needsOutline || overrides || original ? outlineSummaryOf(page) : { kinds: [] };
}

/** A guide's first page, where that has the name of one or stood at the top of its old site. */
export const namedHomeOf = onceEach((guide: Guide): Page | undefined => {
  const content = isInFolder(guide.folder, guide.content) ? fromFolder(guide.folder, guide.content) : "";
  // A chapter may share the guide's name, so that name counts only for a file at the top.
  const namesake = pageNamed(guide, guide.name);
  const isNamesakeFirst = !guide.generator && namesake?.path === namesake?.filePath;
  const names = [
    content,
    isNamesakeFirst ? guide.name : "",
    "index",
    "_index",
    "README",
    guide.facts.hasWikiLinks ? "Home" : "",
    namesake?.name,
  ];
  const found = names.flatMap((name) => (name && pageNamed(guide, name)) || []);
  const stated = guide.generator?.home && pageAt(guide, posix.join("/", guide.content, guide.generator.home));
  // With no generator to say otherwise, an index.ipynb does not take the README's place.
  const named =
    (stated && guide.pages.get(stated.name)) ||
    found.find(({ format }) => guide.generator || !format.givesWay) ||
    found[0];
  return named ?? [...guide.pages.values()].find(({ addresses }) => addresses.includes("/"));
});
