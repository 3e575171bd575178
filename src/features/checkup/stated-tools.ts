// What site.yml and a repository's version files say of tools, laid over what the pages suggest.
import { groupedBy } from "../../document/lists.js";
import { SYSTEMS } from "../../document/systems.js";
import { hasRole, TOOLS } from "../../knowledge/tools.js";
import { onceEach } from "../../once.js";
import type { Guide, Page } from "../../project/model.js";
import { pageOverridden } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import type { StatedTool } from "../../project/settings/tools.js";
import { questionIn } from "../../shell/questions.js";
import type { Probe, ToolFacts, ToolMention } from "../../tools/needs.js";
import type { PageMention } from "./page-mentions.js";
import { versionsOf } from "./version-files.js";

/** A mention with its place in a page. The browser gets only a `ToolMention`. */
export interface PlacedMention extends ToolMention, Pick<PageMention, "position" | "isAsked" | "recipe" | "stated"> {
  page?: Page;
  anchor?: string;
}

/** By tool. Of two spellings in a map, the later counts. */
export const statedTools = onceEach(
  ({ settings }: Guide) => new Map(settings.values.tools?.stated.map((own) => [own.tool, own])),
);

/** Whether the pages add no tool to the list. */
export function isListWhole({ settings: { values } }: Guide): boolean {
  return values.guess === false || values.tools?.isWhole === true;
}

export function isConfirmed({ tools, guess }: Guide["settings"]["values"]): boolean {
  return tools !== undefined || guess === false;
}

/** Undefined if it names no page of the guide. */
export function linkOf(link: string, guide: Guide): Pick<PlacedMention, "link" | "page" | "anchor"> | undefined {
  if (/^https?:\/\//.test(link)) return { link: { page: "", href: link, title: link } };
  const [name = "", anchor] = link.split("#");
  const page = pageOverridden(guide, name);
  return page && { page, anchor, link: { page: page.path, href: "", title: titleOf(page) } };
}

function mentionOfSetting({ tool, systems, isOptional, link, path }: StatedTool, guide: Guide): PlacedMention {
  const audiences = [systems, TOOLS.get(tool)?.systems].filter((one) => one !== undefined);
  return {
    ...(link && linkOf(link, guide)),
    tool,
    by: "setting",
    audiences,
    isOptional,
    isForWindows: audiences.some((audience) => audience.join() === "windows") || undefined,
    position: guide.settings.positionOf(["tools", ...path]),
  };
}

/** In a map, a tool that has only a version or a check is needed wherever the pages have it. */
function saysWhoNeedsIt({ systems, isOptional, isDropped }: StatedTool): boolean {
  return systems !== undefined || isOptional !== undefined || isDropped === false;
}

/** The pages then only say which step installs the tool, and how to ask about one that we do not know. */
function asPointer(mention: PlacedMention, { systems }: StatedTool, isWhole: boolean): PlacedMention {
  if (mention.isAsked) return mention;
  const audiences = [...(mention.audiences ?? []), ...(systems ? [systems] : [])];
  const isGuessedTest = isWhole && mention.by === "question" && TOOLS.has(mention.tool);
  const version = isWhole ? undefined : mention.version;
  // A result with `at_least` is stated, where one that only shows an example is not.
  const probes = mention.probes?.filter(
    ({ wanted }) => !isGuessedTest || (wanted?.atLeast && !wanted.expected.some((one) => "isExample" in one)),
  );
  return { ...mention, audiences, version, probes, isOptional: true };
}

/** A version file beside the pages is there for their readers. One above them, or a generator's, may be for the build. */
function mentionsOfFiles(guide: Guide): PlacedMention[] {
  const isForReaders = guide.project.isOneGuide && !guide.generator?.name && !guide.settings.values.tools;
  if (!isForReaders) return [];
  const own = [...versionsOf(guide).values()].filter(({ position }) => !position.file.startsWith("../"));
  return own.map(({ tool, position }) => ({ tool, by: "file", position }));
}

/** `found` are the pages' own. Stated tools come in the order of site.yml if that is the whole list. */
export function withStated(found: readonly PlacedMention[], guide: Guide): PlacedMention[] {
  const isWhole = isListWhole(guide);
  const needed = groupedBy(found, ({ tool, isOptional }) => (isOptional ? undefined : tool));
  const decides = (own: StatedTool): boolean => isWhole || saysWhoNeedsIt(own) || !needed.has(own.tool);
  const kept = found.flatMap((mention) => {
    const own = statedTools(guide).get(mention.tool);
    if (!own) return isWhole && !mention.isAsked && !mention.recipe ? [] : mention;
    if (own.isDropped) return [];
    return decides(own) ? asPointer(mention, own, isWhole) : mention;
  });
  const added = [...statedTools(guide).values()].flatMap((own) => {
    if (own.isDropped || (!decides(own) && !own.link)) return [];
    const mention = mentionOfSetting(own, guide);
    return decides(own)
      ? mention
      : (needed.get(own.tool) ?? []).map(({ audiences, forks }) => ({ ...mention, audiences, forks }));
  });
  return [...(isWhole ? [...added, ...kept] : [...kept, ...added]), ...mentionsOfFiles(guide)];
}

/** An author's check takes the place of ours, on the systems that it is for. */
function probesOf(
  { check, atLeast, atMost }: Partial<StatedTool>,
  known: Probe[] | undefined,
  usesGitBash: boolean,
): Probe[] | undefined {
  if (check === undefined) return known;
  const probeOf = (command: string): Probe => ({
    command,
    asks: atLeast || atMost ? "version" : undefined,
    isAuthors: true,
  });
  if (typeof check === "string") return [probeOf(check)];
  const own = SYSTEMS.flatMap((system): Probe[] => {
    const command = check[system];
    const isForPowerShell = system === "windows" && !usesGitBash;
    const program = command && !questionIn(command) ? (isForPowerShell ? "powershell" : "shell") : undefined;
    return command ? [{ ...probeOf(command), systems: [system], program }] : [];
  });
  const others = (known ?? []).map((probe) => ({
    ...probe,
    systems: (probe.systems ?? SYSTEMS).filter((system) => !check[system]),
  }));
  return [...own, ...others];
}

export interface InPages {
  /** The least version that they seem to ask for. */
  inProse?: string;
  /** A command that is marked `checkup` asks about it. */
  isMarked: boolean;
  ofRecipes: StatedTool[];
  usesGitBash: boolean;
}

export function factsOf(name: string, guide: Guide, { inProse, isMarked, ofRecipes, usesGitBash }: InPages): ToolFacts {
  // site.yml has the last word on each option that it gives.
  const options = [...ofRecipes, statedTools(guide).get(name) ?? {}].flatMap(Object.entries);
  const own: Partial<StatedTool> = Object.fromEntries(options.filter(([, value]) => value !== undefined));
  const inFile = versionsOf(guide).get(name)?.version;
  const atLeast = own.atLeast ?? inFile ?? (isListWhole(guide) ? undefined : inProse);
  const { probes: known, programs = [name], oldPrefix } = TOOLS.get(name) ?? {};
  return {
    probes: probesOf({ ...own, atLeast }, known, usesGitBash),
    programs,
    atLeast,
    atMost: own.atMost,
    oldPrefix,
    needsVirtualisation: hasRole(name, "virtual_machine") || undefined,
    title: own.title,
    oneOf: own.oneOf,
    isStated: isMarked || ofRecipes.length > 0 || inFile !== undefined || undefined,
  };
}
