// What a guide has its readers install, on which way, and at which step.

import { isError } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import { isOption, plainText } from "../../document/nodes.js";
import { startOf } from "../../document/source.js";
import { hasRole, TOOLS, toolNamed } from "../../knowledge/tools.js";
import { onceEach } from "../../once.js";
import { instructionsIn } from "../../outline/instructions.js";
import { holdsStep } from "../../outline/options.js";
import { isOnTheWay, type Scope } from "../../outline/scope.js";
import { readContents } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { mayGuess } from "../../project/page-index.js";
import { documentOf, sharedOutlineOf, summaryOf } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import { recipesOf } from "../../project/recipes.js";
import { stepsOf } from "../../project/translated-steps.js";
import type { GuideTools, StepLink } from "../../tools/needs.js";
import { isAtLeast } from "../../verdict/versions.js";
import { finish, shared, type Work } from "../../work.js";
import { stepHeading } from "../../writers/labels.js";
import { forksAt, stopsOf, type WayStop } from "../way/stops.js";
import {
  isPlainInstall,
  mentionsIn,
  mentionsInTitle,
  type PackageEnvironment,
  type PageMention,
} from "./page-mentions.js";
import { earlyPagesOf, setupOf } from "./setup.js";
import { factsOf, type InPages, isConfirmed, isListWhole, type PlacedMention, withStated } from "./stated-tools.js";

export interface PlacedTools extends GuideTools {
  mentions: PlacedMention[];
  /** What the pages suggest, whatever site.yml says. */
  found: PlacedMention[];
}

export function stepAt(page: Page, { parts }: Scope): Omit<StepLink, "href"> & { anchor?: string } {
  const steps = parts.filter((part) => part.type === "step");
  const own = steps.findLast((step) => !isOption(step));
  const step = own ?? steps.at(-1);
  return {
    page: page.path,
    title: [...new Set([titleOf(page), step && stepHeading(step, page.guide)[1]])].filter(Boolean).join(" › "),
    prints: stepsOf(page).find((one) => one.step === own)?.prints,
    isLeaf: own && !holdsStep(own.children),
    anchor: step?.anchor,
  };
}

function placed({ page, audiences, forks }: WayStop, mention: PageMention): PlacedMention {
  const { scope, systems, isBare: _isBare, ...own } = mention;
  const { anchor, ...link } = stepAt(page, scope);
  const possible = [systems, TOOLS.get(mention.tool)?.systems].filter((one) => one !== undefined);
  return {
    ...own,
    isForWindows: mention.isForWindows || TOOLS.get(mention.tool)?.systems?.join() === "windows" || undefined,
    page,
    anchor,
    link: { ...link, href: "" },
    audiences: [...audiences, ...scope.audiences, ...possible],
    forks: [...forks, ...forksAt(scope)],
  };
}

/** A package manager's own guide installs other things only to show how. */
function isExample({ tool }: PageMention, { title }: Guide): boolean {
  const subject = toolNamed(title.replace(/ (docs|documentation)$/i, "")) ?? "";
  return hasRole(subject, "package_manager") && tool !== subject;
}

function mentionsInPage(stop: WayStop, environment: PackageEnvironment): PlacedMention[] {
  const { page } = stop;
  const isSetup = (mention: PageMention): boolean =>
    setupOf(page.guide).has(page) || (earlyPagesOf(page.guide).has(page) && isPlainInstall(mention));
  const { mentions, isOptional: isLeftToThem } = mentionsIn(documentOf(page).children, environment);
  const top = { scope: { parts: [], audiences: [], picks: [], fixes: [] }, position: startOf(page.file) };
  const ofTitle = mentionsInTitle(titleOf(page)).map((mention) => ({ ...mention, ...top }));
  const all: PageMention[] = [...ofTitle, ...mentions];
  const counts = (mention: PageMention): boolean => {
    if (mention.isAsked || (mention.recipe && (!stop.offWay || stop.isUnlisted))) return true;
    // Beside a whole list, a mention only says where a tool is installed.
    if (!mayGuess(page) && !isListWhole(page.guide)) return false;
    if (stop.offWay && !stop.isUnlisted) return false;
    if (isExample(mention, page.guide)) return false;
    if (!isSetup(mention)) return mention.by === "question";
    const isCommon = hasRole(mention.tool, "common");
    // A link or a bare title is too little to ask for an editor, or for what laptops come with.
    return mention.by === "link" ? !isCommon && !hasRole(mention.tool, "editor") : !(mention.isBare && isCommon);
  };
  const mayBeLacking = (mention: PageMention): boolean =>
    !!mention.isOptional || !!stop.isOptional || (!mention.recipe && (isLeftToThem || !isSetup(mention)));
  return all.filter(counts).map((mention) => ({
    ...placed(stop, mention),
    isOptional: (!mention.isAsked && mayBeLacking(mention)) || undefined,
  }));
}

function mayMentionTools({ page }: WayStop): boolean {
  if (setupOf(page.guide).has(page) || earlyPagesOf(page.guide).has(page)) return true;
  return recipesOf(page).length > 0 || !!sharedOutlineOf(page).probes;
}

/** A page that cannot be read brings none of its recipes' tools, and a verdict without them would not be true. */
function losesRecipe({ page }: WayStop): boolean {
  const errors = summaryOf(page).diagnostics.filter(isError);
  return errors.some(({ code }) => code.includes("recipe") || recipesOf(page).length > 0);
}

export const readTools = onceEach((guide: Guide) =>
  shared(function* (): Work<PlacedTools> {
    yield* readContents(guide)();
    const found: PlacedMention[] = [];
    const least = new Map<string, string>();
    const environment: PackageEnvironment = {};
    let gitBashes = 0;
    for (const stop of stopsOf(guide)) {
      yield;
      if (!mayMentionTools(stop)) continue;
      found.push(...mentionsInPage(stop, environment));
      const { children } = documentOf(stop.page);
      if (!setupOf(guide).has(stop.page)) continue;
      gitBashes += plainText(children).match(/git ?bash/gi)?.length ?? 0;
      // Of several minimums, the lowest is the one that surely holds for every reader.
      for (const one of instructionsIn(children))
        if (
          one.kind === "need" &&
          isOnTheWay(one.scope) &&
          !one.scope.isOptional &&
          isAtLeast(least.get(one.tool) ?? one.version, one.version)
        )
          least.set(one.tool, one.version);
    }
    const mentions = withStated(found, guide);
    const usesGitBash = gitBashes > 1;
    const names = new Set(mentions.map(({ tool }) => tool));
    const marked = new Set(mentions.flatMap(({ tool, isAsked }) => (isAsked ? tool : [])));
    const ofRecipes = groupedBy(mentions, ({ stated }) => stated?.tool);
    const inPages = (tool: string): InPages => ({
      inProse: least.get(tool),
      isMarked: marked.has(tool),
      ofRecipes: (ofRecipes.get(tool) ?? []).flatMap(({ stated }) => stated ?? []),
      usesGitBash,
    });
    const facts = Object.fromEntries(Array.from(names, (tool) => [tool, factsOf(tool, guide, inPages(tool))]));
    const isWhole = isConfirmed(guide.settings.values) && !stopsOf(guide).some(losesRecipe);
    return { mentions, found, facts, usesGitBash, isConfirmed: isWhole };
  }),
);

export function toolsOf(guide: Guide): PlacedTools {
  return finish(readTools(guide)());
}

/** Whether site.yml itself names a tool, or something that the laptop must have. */
export function statesNeeds({ settings }: Guide): boolean {
  const { needs, tools } = settings.values;
  return needs !== undefined || !!tools?.stated.some(({ isDropped }) => !isDropped);
}

/** Whether there is anything to check. This reads no further than the first tool. */
export const readFirstTool = onceEach((guide: Guide) =>
  shared(function* (): Work<boolean> {
    if (statesNeeds(guide) || withStated([], guide).length > 0) return true;
    yield* readContents(guide)();
    for (const stop of stopsOf(guide)) {
      yield;
      const mentions = mayMentionTools(stop) ? mentionsInPage(stop, {}) : [];
      if (withStated(mentions, guide).length > 0) return true;
    }
    return false;
  }),
);
