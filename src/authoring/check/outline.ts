import type { Diagnostic } from "../../document/diagnostics.js";
import { isError, warning } from "../../document/diagnostics.js";
import { isOption, plainText, walk } from "../../document/nodes.js";
import { nameOf } from "../../document/paths.js";
import { startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { BLOCK_VALUES } from "../../document/vocabulary.js";
import { isForBlock, WHOLE_PAGE } from "../../outline/hints.js";
import { edgesOf } from "../../project/contents/edges.js";
import type { Guide, Page } from "../../project/model.js";
import { systemsOf } from "../../project/page-machines.js";
import { documentOf, outlineSummaryOf, pageOverridden, summaryOf } from "../../project/page-reading.js";
import { inEachLanguage } from "../../project/pages.js";
import type { OutlineItem } from "../outline.js";
import { outlineOf } from "../outline.js";

/** A page whose name or title says that it sets something up. */
const ABOUT_INSTALLING = /(^|[^a-z])(install(ation|ing)?|set[-_ ]?up)([^a-z]|$)/i;
/** With fewer words than this, a page only leads to others. */
const FEWEST_WORDS = 80;

function allItems(items: readonly OutlineItem[]): OutlineItem[] {
  return items.flatMap((item) => [item, ...allItems(item.children)]);
}

/** The candidate that shares most of its letter pairs with `wanted`. */
function nearest(wanted: string, candidates: readonly string[]): string | undefined {
  const pairsOf = (text: string): Set<string> =>
    new Set(Array.from(text.toLowerCase(), (_, at) => text.toLowerCase().slice(at, at + 2)));
  const own = pairsOf(wanted);
  const likeness = (text: string): number => {
    const pairs = [...pairsOf(text.slice(0, 200))];
    return pairs.filter((pair) => own.has(pair)).length / (pairs.length + own.size);
  };
  return candidates.map((text) => ({ text, score: likeness(text) })).sort((a, b) => b.score - a.score)[0]?.text;
}

/** The keys under `outline` in site.yml that name nothing in this page, nor in a translation of it. */
export function checkOverrides(page: Page): Diagnostic[] {
  const { guide } = page;
  const { values, positionOf } = guide.settings;
  if (values.outline === guide.original?.settings.values.outline || summaryOf(page).diagnostics.some(isError))
    return [];
  const used = inEachLanguage(page).flatMap((one) => outlineSummaryOf(one).overridden ?? []);
  const own = Object.entries(values.outline ?? {}).filter(([name]) => pageOverridden(guide, name) === page);
  return own.flatMap(([name, overrides]) =>
    Object.entries(overrides).flatMap(([key, value]) => {
      if (used.includes(key) || key === WHOLE_PAGE) return [];
      const isBlock = isForBlock(value);
      const titles = allItems(outlineOf(page)).flatMap(({ kind, title }) =>
        BLOCK_VALUES.includes(kind) === isBlock ? title : [],
      );
      const what = isBlock ? "block" : "heading";
      const near = nearest(key, titles);
      const guess = near === undefined ? `It has no ${what} at all.` : `The nearest ${what} is "${near}".`;
      const isStated = page.format.isExplicit && typeof value === "string";
      const hint = isStated ? "A StepFile says what it means, so edit the page." : guess;
      return warning(
        "unused-outline",
        positionOf(["outline", name, key]),
        `"${key}" matches no ${what} in ${page.file}.`,
        hint,
      );
    }),
  );
}

export function checkOverriddenPages(guide: Guide): Diagnostic[] {
  const { values, positionOf } = guide.settings;
  const names = Object.keys(values.outline ?? {}).filter((name) => !pageOverridden(guide, name));
  return names.map((name) => {
    const hint = `The nearest is "${nearest(name, [...guide.pages.keys()])}".`;
    return warning(
      "unused-outline",
      positionOf(["outline", name]),
      `"outline" names "${name}", but there is no such page.`,
      hint,
    );
  });
}

/** An install page with nothing to tick, choose or run is most likely one whose steps were not found. */
export function checkHasSteps(page: Page, nodes: readonly Node[]): Diagnostic[] {
  const { hasSteps } = outlineSummaryOf(page);
  const { facts, diagnostics } = documentOf(page);
  const isAboutInstalling = ABOUT_INSTALLING.test(nameOf(page.name)) || ABOUT_INSTALLING.test(facts.title ?? "");
  const isExempt = page.format.isExplicit || page.format.isDeck || facts.steps === false || diagnostics.some(isError);
  if (hasSteps || isExempt || !isAboutInstalling) return [];
  // A page that sends each system to its own has no steps to find.
  if (edgesOf(page).filter(({ to }) => systemsOf(to)).length > 1) return [];
  const hasCommand = allItems(outlineOf(page)).some(({ kind }) => kind === "command");
  if (
    !hasCommand &&
    plainText(nodes).split(/\s+/).length < FEWEST_WORDS &&
    !nodes.some(({ type }) => type === "heading")
  )
    return [];
  const hint =
    '"steplist outline" says why. Give it a heading for each step, name its steps under outline in site.yml, or put "steps: false" in its front matter.';
  return [
    warning("no-steps", startOf(page.file), "This looks like an install page, but no steps were found in it.", hint),
  ];
}

/** A stated option is a choice only beside another. */
export function checkLoneOptions(nodes: readonly Node[]): Diagnostic[] {
  const found: Diagnostic[] = [];
  walk(nodes, (node) => {
    const [only, rival] = node.type === "alternatives" ? node.children.filter(isOption) : [];
    if (!only || rival || only.heading?.decision?.ruling.rank !== "override") return;
    const message = `"${only.name}" is an option, but no other stands beside it.`;
    const hint = 'Call its rival "option" too, and a section between the two "part". Or call this one "optional".';
    found.push(warning("lone-option", only.position, message, hint));
  });
  return found;
}
