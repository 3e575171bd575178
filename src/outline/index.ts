import type { Document, PageFacts } from "../document/document.js";
import { holds, rewriteSiblings } from "../document/nodes.js";
import { listsToSteps } from "../document/parts.js";
import { startOf } from "../document/source.js";
import type { Node } from "../document/tree.js";
import { BlockReader } from "./blocks.js";
import { Decider } from "./decide.js";
import { formerSteps, noteFormerNames } from "./former-names.js";
import type { Hints } from "./hints.js";
import { inTurn, Overrides, WHOLE_PAGE, withOptions } from "./hints.js";
import { findLeadIns, findMarkedItems } from "./lead-ins.js";
import { noteVersions } from "./least-versions.js";
import { stepsAroundLooseCommands } from "./loose-commands.js";
import { findNumberedWays } from "./numbered-ways.js";
import { numberRecipes, numberSteps } from "./numbering.js";
import { groupOptions, tickChoices } from "./options.js";
import { nestParts } from "./parts.js";
import { withRecipesApart } from "./recipes.js";
import { allUnder, sectionsOf } from "./sections.js";
import { nestSections } from "./steps.js";
import { findSystems } from "./systems.js";
import { freeTitles, liftTitles, noteTitle, titleHeading } from "./titles.js";
import { noteWordsToReplace } from "./to-replace.js";
import { originalDecisions } from "./translations.js";
import { unfoldWslInstalls } from "./wsl-steps.js";

/** Finds the commands, results and files in prose. Slides get this much. */
function findWork(nodes: Node[], overrides: Overrides): Node[] {
  const work = new BlockReader(overrides).read(rewriteSiblings(nodes, liftTitles));
  return overrides.mayGuess ? rewriteSiblings(work, noteWordsToReplace) : work;
}

/** Finds the tabs, spoilers and lead-ins that are for some machines. */
function findParts(nodes: Node[], overrides: Overrides): Node[] {
  if (!overrides.mayGuess) return rewriteSiblings(nodes, (siblings) => findSystems(siblings, overrides));
  findMarkedItems(nodes, overrides);
  return rewriteSiblings(nodes, (siblings) =>
    freeTitles(findLeadIns(findNumberedWays(findSystems(siblings, overrides)), overrides)),
  );
}

function outlined(
  prose: Node[],
  facts: PageFacts,
  stated: PageFacts["steps"],
  { overrides: given, original = [] }: Hints,
): Node[] {
  const overrides = new Overrides(given, facts.guess);
  const isText = overrides.callsPageText(facts.mark);
  if (isText) facts.steps = false;
  const asked = isText ? false : stated;
  const title = titleHeading(prose);
  const former = new Set(formerSteps(prose, asked));
  nestParts(prose, overrides);
  const nodes = findParts(findWork(asked === "list" ? listsToSteps(prose) : prose, overrides), overrides);
  const page = sectionsOf(nodes, prose[0]?.position ?? startOf(""));

  const fromOriginal = original.length > 0 ? originalDecisions(nodes, original) : new Map();
  const hasSteps = new Decider(overrides, fromOriginal, asked).decidePage(page, title);
  const hasCommands = hasSteps && [page, ...allUnder(page)].some(({ commands }) => commands.length > 0);
  const parts = tickChoices(rewriteSiblings(nestSections(nodes), groupOptions), hasCommands);
  const guide = hasCommands && asked === undefined && overrides.mayGuess ? stepsAroundLooseCommands(parts) : parts;
  unfoldWslInstalls(guide);
  noteFormerNames(guide, former);
  if (overrides.used.size > 0) facts.overridden = [...overrides.used];
  return guide;
}

/** A StepFile's Markdown partials are prose, but get no steps, as the StepFile has its own. */
function outlinePartials(nodes: Node[], guess?: boolean): Node[] {
  const runs: Node[][] = [];
  for (const node of nodes) {
    if (node.position.file === runs.at(-1)?.[0]?.position.file) runs.at(-1)?.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((run) => {
    if (/\.md$/i.test(run[0]?.position.file ?? "")) return outlined(run, { guess }, false, {});
    for (const node of run) if ("children" in node) node.children = outlinePartials(node.children, guess);
    return run;
  });
}

/** A StepFile says what its parts are, so site.yml only gives its commands options. */
function withCommandOptions(nodes: Node[], facts: PageFacts, { overrides: given }: Hints): Node[] {
  const overrides = new Overrides(
    Object.fromEntries(Object.entries(given ?? {}).filter(([, one]) => typeof one === "object")),
  );
  const changed = rewriteSiblings(nodes, (siblings) =>
    siblings.map((node) => {
      if (node.type !== "command") return node;
      const { given: options, turn } = overrides.ofBlock(node.text, node.position);
      return inTurn(typeof options === "object" ? withOptions(node, options) : node, turn);
    }),
  );
  if (given) facts.overridden = [...overrides.used];
  return changed;
}

/** `outlinePage` does all but the recipes, which site.yml can correct too. */
function withRecipes(nodes: Node[], facts: PageFacts, hints: Hints, outlinePage: (nodes: Node[]) => Node[]): Node[] {
  if (!facts.recipes) return outlinePage(nodes);
  const given = Object.entries(hints.overrides ?? {}).filter(([key]) => key !== WHOLE_PAGE);
  return withRecipesApart(nodes, outlinePage, (body) => {
    const own: PageFacts = { guess: false };
    const steps = outlined(body, own, undefined, { overrides: Object.fromEntries(given) });
    if (own.overridden) facts.overridden = [...(facts.overridden ?? []), ...own.overridden];
    return steps;
  });
}

/** Makes a guide of what a reader of any format has read, whose headings already have their anchors. It uses that up. */
export function outlineDocument(
  { children, facts, diagnostics }: Document,
  { isExplicit, isDeck }: { isExplicit?: boolean; isDeck?: boolean },
  steps: PageFacts["steps"],
  hints: Hints = {},
): Document {
  if (isExplicit) {
    const stated = withRecipes(children, facts, hints, (nodes) =>
      withCommandOptions(outlinePartials(nodes, facts.guess), facts, hints),
    );
    if (facts.recipes) numberRecipes(stated);
    if (hints.versions) noteVersions(stated, hints.versions);
    return { children: stated, facts, diagnostics };
  }
  if (isDeck) return { children: findWork(children, new Overrides({}, facts.guess)), facts, diagnostics };
  noteTitle({ children, facts });
  const guide = withRecipes(children, facts, hints, (nodes) => outlined(nodes, facts, facts.steps ?? steps, hints));
  numberSteps(guide);
  if (holds(guide, ({ type }) => type === "result")) noteVersions(guide, hints.versions, facts.guess);
  return { children: guide, facts, diagnostics };
}
