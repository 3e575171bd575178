// Each place where a page says that its readers need a tool.

import { slug } from "../../document/anchors.js";
import { isOption, wordsOf } from "../../document/nodes.js";
import { labelHeading } from "../../document/parts.js";
import type { Position } from "../../document/source.js";
import type { Audience } from "../../document/systems.js";
import { systemsIn } from "../../document/systems.js";
import type { Node, RecipeUse } from "../../document/tree.js";
import { ENTERS_ENVIRONMENT, LEAVES_ENVIRONMENT } from "../../knowledge/compiled/commands.js";
import { TOOLS, toolFrom } from "../../knowledge/tools.js";
import { type Instruction, instructionsIn, type RunInstruction } from "../../outline/instructions.js";
import { probesOf } from "../../outline/questions.js";
import { isOnTheWay, type Scope } from "../../outline/scope.js";
import { headingSection } from "../../outline/sections.js";
import { recipeSettings } from "../../project/settings/recipe.js";
import type { StatedTool } from "../../project/settings/tools.js";
import { callsOf } from "../../shell/commands.js";
import { type Installed, installsIn, mayInstall, rPackagesIn, toolsInTitle } from "../../tools/installs.js";
import type { ToolMention } from "../../tools/needs.js";
import { probesOfPackage } from "../../tools/probes.js";

export interface PageMention extends Omit<ToolMention, "link" | "forks" | "audiences"> {
  scope: Scope;
  position: Position;
  /** Whom its command could be for, whatever the page says. */
  systems?: Audience;
  /** Its title only names it, and does not say to install it. */
  isBare?: boolean;
  /** Its author asked the check-up to run it. */
  isAsked?: boolean;
  /** The recipe that it stands in. */
  recipe?: RecipeUse;
  /** What that recipe's front matter says of the tool, where this is that very entry. */
  stated?: StatedTool;
}

/** Where packages go once a reader has run an earlier command. One with a name can be asked about from anywhere. */
export interface PackageEnvironment {
  name?: string;
  isInside?: boolean;
}

function followEnvironment({ block }: RunInstruction, environment: PackageEnvironment): void {
  for (const { typed } of callsOf(block)) {
    const entered = ENTERS_ENVIRONMENT.exec(typed);
    const name = entered?.slice(1).find((one) => one && /^[\w.-]+$/.test(one));
    if (entered) Object.assign(environment, { name, isInside: name !== "base" });
    if (LEAVES_ENVIRONMENT.test(typed)) Object.assign(environment, { name: undefined, isInside: false });
  }
}

function mentionOfInstall(
  { tool, version, by }: Installed,
  text: string,
  environment: PackageEnvironment,
): Omit<PageMention, "scope" | "position"> {
  const { into, systems } = by?.installer ?? {};
  const named = into === "named-environment" ? /(?:-n|--name)[ =]([\w.-]+)/.exec(text)?.[1] : undefined;
  const isInside = !!into?.endsWith("environment") && (!!named || !!environment.isInside);
  const environmentName = isInside ? (named ?? environment.name) : undefined;
  return {
    tool,
    by: "command",
    // A version in an environment is not that of the laptop's own.
    version: isInside ? undefined : version,
    systems,
    probes:
      by && (!TOOLS.has(tool) || environmentName || by.installer.only)
        ? probesOfPackage(by, tool, environmentName)
        : undefined,
    isInEnvironment: (isInside && !environmentName) || undefined,
    isForWindows: systems?.join() === "windows" || undefined,
  };
}

/** Whether it is plainly no example: a command installs a tool that has a row, or its title is like "Install Git". */
export function isPlainInstall({ tool, scope, by, isBare }: PageMention): boolean {
  if (by === "command" && TOOLS.has(tool)) return true;
  const says = (title: string): boolean => toolsInTitle(title).saysInstall;
  return (by === "title" && !isBare) || scope.parts.some((part) => says(part.type === "step" ? part.name : part.title));
}

export function mentionsInTitle(words: string): Omit<PageMention, "scope" | "position">[] {
  const position = { file: "", line: 1, column: 1 };
  const { title } = headingSection(labelHeading([{ type: "text", value: words, position }], position));
  const { tools, saysInstall } = toolsInTitle(title);
  return tools.map(({ tool, version }) => ({ tool, version, by: "title", isBare: !saysInstall }));
}

function mentionsOf(
  one: Instruction,
  earlier: readonly RunInstruction[],
  environment: PackageEnvironment,
): Omit<PageMention, "position">[] {
  const { scope } = one;
  if (one.kind === "place") {
    const { part } = one;
    // An option called "Homebrew" is a means, and a heading that is only text may be a topic.
    const mentions = mentionsInTitle(
      part.type === "heading" ? wordsOf(part) : part.type === "step" ? part.name : part.title,
    );
    return mentions
      .filter(({ isBare }) => !isBare || (part.type === "step" && !isOption(part)))
      .map((mention) => ({ ...mention, scope }));
  }
  if (one.kind === "download") {
    const tool = toolFrom(one.url);
    return tool ? [{ tool, by: "link", scope, isForWindows: /\.(exe|msi)$/.test(one.url) || undefined }] : [];
  }
  if (one.kind === "read")
    return rPackagesIn(one.code.text).map((own) => ({ ...mentionOfInstall(own, "", environment), scope }));
  if (one.kind !== "run") return [];
  followEnvironment(one, environment);
  const isForWindows = /^(powershell|cmd)$/.test(one.block.program) || undefined;
  const installs = installsIn(one.block).map((own) => mentionOfInstall(own, one.block.text, environment));
  const questions = probesOf(one).flatMap(({ tool, ...probe }) => {
    const mention = { tool, by: "question" as const, probes: [probe], scope, isForWindows, isAsked: one.block.checkup };
    // What has no row may still have been installed by a script of its name, or be a setting.
    const setter =
      probe.asks && !TOOLS.has(tool)
        ? earlier.findLast(({ block }) =>
            mayInstall(block, { tool, asks: probe.asks === "setting" ? "setting" : "version" }),
          )
        : undefined;
    return setter ? [{ tool, by: "command" as const, scope: setter.scope }, mention] : [mention];
  });
  return [
    ...installs.map((mention) => ({ ...mention, scope, isForWindows: mention.isForWindows ?? isForWindows })),
    ...questions,
  ];
}

function toolsOfRecipe(recipe: RecipeUse): StatedTool[] {
  return recipeSettings(recipe).values.tools?.stated.filter(({ isDropped }) => !isDropped) ?? [];
}

/** A recipe's tool stands at the step that its `link` names, such as `#install-git`, or else where the recipe does. */
function statedBy(recipe: RecipeUse, at: Instruction, page: readonly Instruction[]): PageMention[] {
  const steps = page.flatMap((one) =>
    one.kind === "place" && one.part.type === "step" && one.scope.recipe === recipe
      ? { link: `#${slug(one.part.name)}`, scope: one.scope }
      : [],
  );
  return toolsOfRecipe(recipe).map((stated) => {
    const { parts } = steps.find(({ link }) => link === stated.link)?.scope ?? at.scope;
    const { tool, systems, isOptional } = stated;
    const isForWindows = systems?.join() === "windows" || undefined;
    const scope = { ...at.scope, parts };
    return { tool, by: "setting", systems, isOptional, isForWindows, scope, position: at.position, recipe, stated };
  });
}

/** A recipe states its tools. Its commands only say where each of those is installed, unless they are marked. */
function inRecipe(mention: PageMention, recipe: RecipeUse): PageMention[] {
  if (mention.isAsked) return [mention];
  const { tool, by, scope, position, isForWindows } = mention;
  const own = by === "command" ? toolsOfRecipe(recipe).filter((stated) => stated.tool === tool) : [];
  return own.map(({ systems }) => ({ tool, by, scope, position, systems, isForWindows, recipe, isOptional: true }));
}

const NEARBY = 30;

/** The part that holds something, or else the page. */
const partOf = ({ parts }: Scope): unknown => parts.at(-1);

export function mentionsIn(
  nodes: readonly Node[],
  environment: PackageEnvironment,
): { mentions: PageMention[]; isOptional: boolean } {
  const mentions: PageMention[] = [];
  const runs: RunInstruction[] = [];
  const optional = new Set<unknown>();
  let isNextOptional = false;
  for (const one of instructionsIn(nodes)) {
    const isAsked = one.kind === "run" && one.block.checkup && one.scope.condition !== "known";
    if (!isOnTheWay(one.scope) && !isAsked) continue;
    if (one.kind === "recipe") mentions.push(...statedBy(one.recipe, one, instructionsIn(nodes)));
    // Words that open a part leave all of it to the reader, and later ones only the block after them.
    if (one.kind === "optional" && one.opens) optional.add(partOf(one.scope));
    isNextOptional = one.kind === "optional" || (isNextOptional && one.kind !== "place");
    for (const mention of mentionsOf(one, runs.slice(-NEARBY), environment)) {
      const isOwn =
        systemsIn(mention.scope.audiences.at(-1))?.join() === "windows" &&
        mention.by !== "command" &&
        mention.by !== "question" &&
        !mention.scope.audiences.at(-1)?.join().includes("wsl");
      const placed = {
        ...mention,
        position: one.position,
        isOptional: isNextOptional || undefined,
        isForWindows: mention.isForWindows ?? (isOwn || undefined),
      };
      mentions.push(...(one.scope.recipe ? inRecipe(placed, one.scope.recipe) : [placed]));
    }
    if (one.kind !== "run") continue;
    isNextOptional = false;
    runs.push(one);
  }
  const isLeftToThem = ({ scope }: PageMention): boolean =>
    !!scope.isOptional || scope.parts.some((part) => optional.has(part));
  return {
    mentions: mentions.map((mention) => ({
      ...mention,
      isOptional:
        mention.isOptional || (mention.stated ? mention.scope.isOptional : isLeftToThem(mention)) || undefined,
    })),
    isOptional: optional.has(undefined),
  };
}
