// A dev container with the tools that a project's guides state, for a laptop that cannot install them.
import { mkdirSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { type Diagnostic, warning } from "../document/diagnostics.js";
import { startOf } from "../document/source.js";
import {
  BASE_IMAGE,
  type Devcontainer,
  devcontainerPath,
  readDevcontainer,
} from "../features/checkup/devcontainer-file.js";
import { toolsOf } from "../features/checkup/guide-tools.js";
import { type NeededTool, toolsNeeded } from "../features/checkup/plan.js";
import { agree } from "../features/checkup/stated-findings.js";
import { type PlacedMention, statedTools } from "../features/checkup/stated-tools.js";
import { stopsOf } from "../features/way/stops.js";
import { saveFile } from "../files/save-file.js";
import { statOf } from "../files/stored-file.js";
import { ADDS_EXTENSION } from "../knowledge/compiled/commands.js";
import { TOOLS } from "../knowledge/tools.js";
import { originalGuides } from "../project/guides.js";
import type { Guide, Project } from "../project/model.js";
import { runsOf } from "../project/page-reading.js";
import { recipeSettings } from "../project/settings/recipe.js";
import { callsOf } from "../shell/commands.js";
import { UsageError } from "../usage-error.js";
import { isAtLeast } from "../verdict/versions.js";

const IN_CONTAINER = { machine: { system: "linux", device: "laptop", distribution: "debian" } } as const;

interface Supplied {
  tool: NeededTool;
  version?: string;
}

interface ContainerContents {
  /** By the address of the Feature that installs each. */
  features: Map<string, Supplied>;
  extensions: string[];
  /** The titles of the tools that no Feature installs. */
  lacking: string[];
}

/** A recipe that was given no version accepts any that still works, which is no reason to install so old a one. */
function versionOf({ name, atLeast, atMost, mentions }: NeededTool, guide: Guide): string | undefined {
  const isLeftOpen = (mentions as PlacedMention[]).some(({ recipe }) => {
    const parameter = recipe && Object(recipeSettings(recipe).values.parameters).version;
    return parameter && !parameter.default && !recipe.given.version;
  });
  return (isLeftOpen && !statedTools(guide).get(name)?.atLeast ? undefined : atLeast) ?? atMost;
}

function extensionsOf(guide: Guide): string[] {
  const calls = stopsOf(guide).flatMap(({ page, offWay }) =>
    offWay ? [] : runsOf(page).flatMap(({ block }) => callsOf(block)),
  );
  const words = calls.filter(({ typed }) => ADDS_EXTENSION.test(typed)).flatMap(({ args }) => args);
  return words.flatMap(({ value }) => /^\w[\w-]*\.[\w-]+(?<!\.vsix)$/.exec(value)?.[0] ?? []);
}

function wantedBy(guides: readonly Guide[]): ContainerContents {
  const extensions = [...new Set(guides.flatMap(extensionsOf))];
  const features = new Map<string, Supplied>();
  const lacking = new Set<string>();
  for (const guide of guides) {
    const tools = toolsNeeded(toolsOf(guide), IN_CONTAINER, "posix");
    const supplyOf = (name: string): string | true | undefined => TOOLS.get(name)?.devcontainer;
    for (const tool of tools) {
      const supply = supplyOf(tool.name);
      // Of `one_of`, the first that can be supplied will do.
      const rival = tool.oneOf?.find(supplyOf) ?? tool.name;
      const isBrought = tools.some(({ name }) => name === TOOLS.get(tool.name)?.comesWith && supplyOf(name));
      if (rival !== tool.name || isBrought || extensions.includes(tool.name) || supply === true) continue;
      if (!supply) lacking.add(tool.title ?? tool.name);
      else {
        const [version, other] = [versionOf(tool, guide), features.get(supply)?.version];
        if (!other || (version && isAtLeast(version, other))) features.set(supply, { tool, version });
      }
    }
  }
  return { features, extensions, lacking: [...lacking] };
}

function confirmedGuides(project: Project): Guide[] {
  return originalGuides(project).filter((guide) => toolsOf(guide).isConfirmed);
}

export function writeDevcontainer(project: Project): { path: string; lacking: string[]; leftOut: string[] } {
  const path = devcontainerPath(project);
  const guides = confirmedGuides(project);
  if (statOf(path))
    throw new UsageError(`${path} already exists, and was left as it is. "steplist check" says what it lacks.`);
  if (guides.length === 0)
    throw new UsageError('No guide here states its tools. List them under "tools" in site.yml, or use recipes.');
  const { features, extensions, lacking } = wantedBy(guides);
  const file: Devcontainer = {
    name: guides.map(({ title }) => title).join(", "),
    image: `${BASE_IMAGE}:noble`,
    features: Object.fromEntries(Array.from(features, ([address, { version }]) => [address, { version }])),
    customizations: { vscode: { extensions } },
  };
  mkdirSync(dirname(path), { recursive: true });
  saveFile(path, `${JSON.stringify(file, null, 2)}\n`);
  const leftOut = originalGuides(project).filter((guide) => !guides.includes(guide));
  return { path, lacking, leftOut: leftOut.map(({ title }) => title) };
}

const withoutTag = (address: string): string => address.replace(/[:@][^/]*$/, "");

function fits(given: string, { atLeast, atMost }: NeededTool): boolean {
  const isOver = (most: string): boolean => isAtLeast(given, most) && !agree(most, given);
  // A word such as `latest` is new enough, and may be too new.
  if (!/^\d/.test(given)) return !atMost;
  return (!atLeast || isAtLeast(given, atLeast) || agree(given, atLeast)) && !(atMost && isOver(atMost));
}

/** Where the container and the guides' tools have drifted apart. */
export function checkDevcontainer(project: Project): Diagnostic[] {
  const file = readDevcontainer(project);
  const guides = file ? confirmedGuides(project) : [];
  if (!file || guides.length === 0) return [];
  const { features, extensions } = wantedBy(guides);
  const has = new Map(Object.entries(file.features ?? {}).map(([address, own]) => [withoutTag(address), own]));
  const wanted = new Set(Array.from(features.keys(), withoutTag));
  const installed = [file.customizations?.vscode?.extensions ?? []].flat().map((one) => String(one).toLowerCase());

  const ofFeatures = Array.from(features).flatMap(([address, { tool, version }]) => {
    const entry = `"${address}": ${JSON.stringify({ version })}`;
    if (!has.has(withoutTag(address))) return [[`lacks ${tool.name}`, `Add ${entry} to its features.`]];
    const given = String(has.get(withoutTag(address))?.version ?? "latest");
    return fits(given, tool) ? [] : [[`has ${tool.name} ${given}, but the guide wants ${version}`, `Write ${entry}.`]];
  });
  const spare = [...TOOLS.values()].flatMap(({ name, devcontainer }) => {
    const address = typeof devcontainer === "string" ? withoutTag(devcontainer) : "";
    return has.delete(address) && !wanted.has(address)
      ? [[`installs ${name}, which no guide lists`, "Take it out there, or add it to the guide's tools."]]
      : [];
  });
  const ofExtensions = extensions
    .filter((one) => !installed.includes(one.toLowerCase()))
    .map((one) => [`lacks the extension ${one}`, "Add it under customizations.vscode.extensions."]);
  const position = startOf(relative(resolve(project.store.root), devcontainerPath(project)).replaceAll("\\", "/"));
  return [...ofFeatures, ...spare, ...ofExtensions].map(([what, hint = ""]) =>
    warning("devcontainer-drift", position, `The dev container ${what}.`, hint),
  );
}
