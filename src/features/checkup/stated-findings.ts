// Where what an author states of tools cannot work, or differs from the pages.
import { type Diagnostic, error, warning } from "../../document/diagnostics.js";
import { firstByKey } from "../../document/lists.js";
import { describePosition } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import { TOOLS } from "../../knowledge/tools.js";
import type { Guide } from "../../project/model.js";
import { machineInGuide } from "../../project/page-machines.js";
import { firstVersion, isAtLeast } from "../../verdict/versions.js";
import { checkHomework } from "../way/homework.js";
import { fallbackOf } from "./fallback.js";
import { toolsOf } from "./guide-tools.js";
import { toolsNeeded, usualShell } from "./plan.js";
import { checkRecipeNeeds } from "./recipe-needs.js";
import { linkOf, type PlacedMention, statedTools } from "./stated-tools.js";
import { readVersions, versionsOf } from "./version-files.js";

/** As far as both go, and less the patch number, which moves on by itself. */
export function agree(one: string, other: string): boolean {
  const theirs = other.split(".");
  return one
    .split(".")
    .slice(0, Math.min(2, theirs.length))
    .every((number, at) => number === theirs[at]);
}

function checkAskable(guide: Guide): Diagnostic[] {
  const { mentions, facts } = toolsOf(guide);
  const asked = new Set(mentions.flatMap(({ tool, probes }) => (probes?.length ? tool : [])));
  const unknown = mentions.filter(({ by, tool }) => by === "setting" && !facts[tool]?.probes && !asked.has(tool));
  return unknown.map(({ tool, position }) => {
    const hint = didYouMean(tool, TOOLS.keys(), `Give it a command, as in ${tool}: {check: ${tool} --version}.`);
    return warning("unknown-tool", position, `The check-up does not know how to ask about "${tool}".`, hint);
  });
}

function checkLinks(guide: Guide): Diagnostic[] {
  const { values, positionOf } = guide.settings;
  const refuse = (path: PropertyKey[], key: string, name: string): Diagnostic => {
    const hint = didYouMean(name, guide.pages.keys(), "Name a page, or give a whole web address.");
    return error("invalid-setting", positionOf(path), `"${key}" is "${name}", but there is no such page.`, hint);
  };
  const ofTools = [...statedTools(guide).values()].flatMap(({ link, path }) =>
    link && !linkOf(link, guide) ? refuse(["tools", ...path, "link"], "link", link) : [],
  );
  return values.fallback && !fallbackOf(guide)
    ? [...ofTools, refuse(["fallback"], "fallback", values.fallback)]
    : ofTools;
}

/** What a command installs for every reader that it is for. A tool that comes with a listed one needs no row. */
function installsLeftOut(guide: Guide): PlacedMention[] {
  const stated = new Set([
    ...statedTools(guide).keys(),
    ...toolsOf(guide).found.flatMap((one) => one.stated?.tool ?? []),
  ]);
  const brought = new Set([...stated].flatMap((tool) => TOOLS.get(tool)?.brings ?? []));
  const isListed = (tool: string): boolean =>
    stated.has(tool) || brought.has(tool) || stated.has(TOOLS.get(tool)?.comesWith ?? "");
  const left = toolsOf(guide).found.filter(
    ({ by, tool, isOptional }) => by === "command" && !isOptional && !isListed(tool),
  );
  return [...firstByKey(left, ({ tool }) => tool).values()];
}

function checkList(guide: Guide): Diagnostic[] {
  return (guide.settings.values.tools?.isWhole ? installsLeftOut(guide) : []).map(({ tool, position }) => {
    const hint = `Add "- ${tool}" to the list, or "- ${tool}: false" if a laptop is ready without it.`;
    return warning("unlisted-tool", position, `This installs ${tool}, which "tools" in site.yml does not list.`, hint);
  });
}

function checkVersionFiles(guide: Guide): Diagnostic[] {
  const { positionOf } = guide.settings;
  const inPages = toolsOf(guide).found.map(({ tool, version, position }) => ({
    tool,
    version,
    position,
    verb: "installs",
  }));
  const inSettings = Array.from(statedTools(guide).values(), ({ tool, atLeast, path }) => ({
    tool,
    version: atLeast,
    position: positionOf(["tools", ...path]),
    verb: "asks for",
  }));
  return [...inPages, ...inSettings].flatMap(({ tool, version = "", position, verb }) => {
    const [own, stated] = [firstVersion(version)?.[0] ?? /^\d+$/.exec(version)?.[0], versionsOf(guide).get(tool)];
    if (!own || !stated || agree(own, stated.version) || (stated.isLeast && isAtLeast(own, stated.version))) return [];
    const message = `This ${verb} ${tool} ${own}, but ${describePosition(stated.position)} has ${stated.version}.`;
    return warning("version-mismatch", position, message, "Correct one of the two.");
  });
}

/** A command for bash cannot run in PowerShell, so a Windows reader would always be told "cannot tell". */
function checkOnWindows(guide: Guide): Diagnostic[] {
  const tools = toolsOf(guide);
  const machine = machineInGuide(guide, "windows");
  return toolsNeeded(tools, { machine }, usualShell(machine, tools)).flatMap(({ ways, also, mentions }) => {
    const marked = (mentions as PlacedMention[]).find(({ isAsked }) => isAsked);
    if (!marked || ways.length + also.length > 0) return [];
    const message = "The check-up cannot run this command on Windows, as it is written for another shell.";
    const hint =
      'Give it os="mac linux" and add one for PowerShell, or give a tool in site.yml a check for each system.';
    return warning("checkup-not-on-windows", marked.position, message, hint);
  });
}

export function checkStatedTools(guide: Guide): Diagnostic[] {
  const checks = [
    checkAskable,
    checkLinks,
    checkList,
    checkVersionFiles,
    checkOnWindows,
    checkRecipeNeeds,
    checkHomework,
  ];
  return [...readVersions(guide).faults, ...checks.flatMap((check) => check(guide))];
}
