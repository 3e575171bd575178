// The review's checklist of tools: those that the check-up has now, and below them all others that the guide names.
import { groupedBy } from "../../document/lists.js";
import { SYSTEMS, type System } from "../../document/systems.js";
import { hasRole, TOOLS } from "../../knowledge/tools.js";
import { MACHINES } from "../../machine/machine.js";
import { statedNames } from "../../machine/names.js";
import type { Guide } from "../../project/model.js";
import type { StatedTool } from "../../project/settings/tools.js";
import type { Work } from "../../work.js";
import { toolsOf } from "../checkup/guide-tools.js";
import { type NeededTool, toolsNeeded, usualShell } from "../checkup/plan.js";
import { isListWhole, type PlacedMention, statedTools } from "../checkup/stated-tools.js";
import { type Naming, namedTools } from "./named-tools.js";
import type { SettingValue } from "./protocol.js";
import { entriesOf, fileWith } from "./settings-text.js";

export interface ToolChoice extends Partial<Naming> {
  tool: string;
  isTicked: boolean;
  /** In site.yml's words. Empty for everyone. */
  machines: string;
  /** `needed`, `optional`, or the letter of its `one_of`. */
  need: string;
  atLeast: string;
  /** What site.yml says of it now, as that is written. */
  written: Record<string, SettingValue>;
  /** Left unticked, it is written as `false`, so that `check` does not ask for it. */
  isInstalled: boolean;
  /** The ticked tools that do the same job. */
  rivals: string[];
}

const SUBJECTS = ["language", "editor", "service"] as const;

/** With what stands beside its `one_of`, which the form writes for each tool in that. */
function writtenOf({ path }: StatedTool, guide: Guide): ToolChoice["written"] {
  const at = (keys: PropertyKey[]): ToolChoice["written"] =>
    entriesOf(keys.reduce((value, key) => Object(value)[key], fileWith(guide, "tools").values.tools));
  const { one_of: _, ...shared } = path[1] === "one_of" ? at(path.slice(0, 1)) : {};
  return { ...shared, ...at(path) };
}

/** Whoever has WSL gets the tools for Linux too, so Windows is asked without it. */
function neededBySystem(guide: Guide): Map<string | undefined, (NeededTool & { system: System })[]> {
  const tools = toolsOf(guide);
  const all = SYSTEMS.flatMap((system) => {
    const machine = MACHINES[system === "windows" ? "native" : system];
    return toolsNeeded(tools, { machine }, usualShell(machine, tools)).map((tool) => ({ ...tool, system }));
  });
  return groupedBy(all, ({ name }) => name);
}

export function* toolChoices(guide: Guide): Work<ToolChoice[]> {
  const { mentions, found } = toolsOf(guide);
  const named = yield* namedTools(guide);
  const needed = neededBySystem(guide);
  const inPages = groupedBy(found, ({ tool }) => tool);
  const groups: string[] = [];
  const letterOf = (group: string): string => {
    if (!groups.includes(group)) groups.push(group);
    return String.fromCharCode("A".charCodeAt(0) + groups.indexOf(group));
  };

  const guessed = (tool: string): Pick<ToolChoice, "machines" | "need" | "atLeast"> => {
    const all = needed.get(tool) ?? [];
    const surest = ["required", "choice", "optional"].map((need) => all.filter((one) => one.need === need));
    const own = surest.find((some) => some.length > 0) ?? [];
    const { need, options, atLeast = "", isStated } = own[0] ?? {};
    // A guide may give a language's command for only one system, though all need it.
    const isSubject = SUBJECTS.some((role) => hasRole(tool, role));
    const isForAll = isSubject || own.length === 0 || own.length === (TOOLS.get(tool)?.systems ?? SYSTEMS).length;
    const isOneOf = options && !options.hasBareOne;
    return {
      machines: isForAll ? "" : own.map(({ system }) => system).join(" "),
      need: isOneOf ? letterOf(options.choice) : need === "required" || !need ? "needed" : "optional",
      // A version file goes on giving the version, so site.yml need not repeat it.
      atLeast: isStated ? "" : atLeast,
    };
  };
  const choiceOf = (tool: string, isTicked: boolean): Omit<ToolChoice, "rivals"> => {
    const own = statedTools(guide).get(tool);
    const written = own ? writtenOf(own, guide) : {};
    const here: PlacedMention[] = inPages.get(tool) ?? [];
    const { page, anchor, link } = here[0] ?? {};
    const stated = own &&
      isListWhole(guide) && {
        machines: statedNames(own.systems)?.join(" ") ?? "",
        need: own.oneOf ? letterOf(own.oneOf.join()) : own.isOptional ? "optional" : "needed",
        atLeast: "",
      };
    return {
      ...(named.get(tool) ?? { page, anchor, sentence: link?.title }),
      ...(stated || guessed(tool)),
      ...(written.at_least && { atLeast: `${written.at_least}` }),
      tool,
      isTicked,
      written,
      isInstalled: own?.isDropped || here.some(({ by, isOptional }) => by === "command" && !isOptional),
    };
  };

  // A marked command and a recipe need no place in the list.
  const ticked = new Set(
    mentions.flatMap(({ tool, isAsked, recipe }) => ((isAsked || recipe) && !statedTools(guide).has(tool) ? [] : tool)),
  );
  const ofRecipes = new Set(found.flatMap(({ stated }) => stated?.tool ?? []));
  const offered = [
    ...[...named.keys()].filter((tool) => TOOLS.has(tool) && !ofRecipes.has(tool)),
    ...found.flatMap(({ tool, isAsked }) => (isAsked || ofRecipes.has(tool) ? [] : tool)),
    ...statedTools(guide).keys(),
  ];
  const byJob = groupedBy(ticked, (tool) => TOOLS.get(tool)?.job);
  return Array.from(new Set([...ticked, ...offered]), (tool) => ({
    ...choiceOf(tool, ticked.has(tool)),
    rivals: byJob.get(TOOLS.get(tool)?.job ?? "")?.filter((other) => other !== tool && ticked.has(tool)) ?? [],
  }));
}
