// Each place where a page says that its readers need a tool.

import { isOption, wordsOf } from "../../document/nodes.js";
import { labelHeading } from "../../document/parts.js";
import type { Position } from "../../document/source.js";
import type { Audience } from "../../document/systems.js";
import { systemsIn } from "../../document/systems.js";
import type { Node } from "../../document/tree.js";
import { ENTERS_ENVIRONMENT, LEAVES_ENVIRONMENT } from "../../knowledge/compiled/commands.js";
import { TOOLS, toolFrom } from "../../knowledge/tools.js";
import { type Instruction, instructionsIn, type RunInstruction } from "../../outline/instructions.js";
import { probesOf } from "../../outline/questions.js";
import { headed } from "../../outline/sections.js";
import { isOnTheWay, type Standing } from "../../outline/standing.js";
import { callsOf } from "../../shell/commands.js";
import { type Installed, installsIn, mayInstall, rPackagesIn, toolsInTitle } from "../../tools/installs.js";
import type { ToolSign } from "../../tools/needs.js";
import { probesOfPackage } from "../../tools/probes.js";

export interface PageSign extends Omit<ToolSign, "link" | "forks" | "audiences"> {
  standing: Standing;
  position: Position;
  /** Whom its command could be for, whatever the page says. */
  systems?: Audience;
  /** Its title only names it, and does not say to install it. */
  isBare?: boolean;
  /** Its author asked the check-up to run it. */
  isAsked?: boolean;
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

function signOfInstall(
  { tool, version, by }: Installed,
  text: string,
  environment: PackageEnvironment,
): Omit<PageSign, "standing" | "position"> {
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
    probes: by && (!TOOLS.has(tool) || environmentName) ? probesOfPackage(by, tool, environmentName) : undefined,
    isInEnvironment: (isInside && !environmentName) || undefined,
    isForWindows: systems?.join() === "windows" || undefined,
  };
}

/** Whether it is plainly no example: a command installs a tool that has a row, or its title is like "Install Git". */
export function isPlainInstall({ tool, standing, by, isBare }: PageSign): boolean {
  if (by === "command" && TOOLS.has(tool)) return true;
  const says = (title: string): boolean => toolsInTitle(title).saysInstall;
  return (
    (by === "title" && !isBare) || standing.parts.some((part) => says(part.type === "step" ? part.name : part.title))
  );
}

export function signsOfTitle(words: string): Omit<PageSign, "standing" | "position">[] {
  const position = { file: "", line: 1, column: 1 };
  const { title } = headed(labelHeading([{ type: "text", value: words, position }], position));
  const { tools, saysInstall } = toolsInTitle(title);
  return tools.map(({ tool, version }) => ({ tool, version, by: "title", isBare: !saysInstall }));
}

function signsOf(
  one: Instruction,
  earlier: readonly RunInstruction[],
  environment: PackageEnvironment,
): Omit<PageSign, "position">[] {
  const { standing } = one;
  if (one.kind === "place") {
    const { part } = one;
    // An option called "Homebrew" is a means, and a heading that is only text may be a topic.
    const signs = signsOfTitle(part.type === "heading" ? wordsOf(part) : part.type === "step" ? part.name : part.title);
    return signs
      .filter(({ isBare }) => !isBare || (part.type === "step" && !isOption(part)))
      .map((sign) => ({ ...sign, standing }));
  }
  if (one.kind === "download") {
    const tool = toolFrom(one.url);
    return tool ? [{ tool, by: "link", standing, isForWindows: /\.(exe|msi)$/.test(one.url) || undefined }] : [];
  }
  if (one.kind === "read")
    return rPackagesIn(one.code.text).map((own) => ({ ...signOfInstall(own, "", environment), standing }));
  if (one.kind !== "run") return [];
  followEnvironment(one, environment);
  const isForWindows = /^(powershell|cmd)$/.test(one.block.program) || undefined;
  const installs = installsIn(one.block).map((own) => signOfInstall(own, one.block.text, environment));
  const questions = probesOf(one).flatMap(({ tool, ...probe }) => {
    const sign = { tool, by: "question" as const, probes: [probe], standing, isForWindows, isAsked: one.block.checkup };
    // What has no row may still have been installed by a script of its name, or be a setting.
    const setter =
      probe.asks && !TOOLS.has(tool)
        ? earlier.findLast(({ block }) =>
            mayInstall(block, { tool, asks: probe.asks === "setting" ? "setting" : "version" }),
          )
        : undefined;
    return setter ? [{ tool, by: "command" as const, standing: setter.standing }, sign] : [sign];
  });
  return [
    ...installs.map((sign) => ({ ...sign, standing, isForWindows: sign.isForWindows ?? isForWindows })),
    ...questions,
  ];
}

const NEARBY = 30;

/** The part that holds something, or else the page. */
const partOf = ({ parts }: Standing): unknown => parts.at(-1);

export function signsIn(
  nodes: readonly Node[],
  environment: PackageEnvironment,
): { signs: PageSign[]; isOptional: boolean } {
  const signs: PageSign[] = [];
  const runs: RunInstruction[] = [];
  const optional = new Set<unknown>();
  let isNextOptional = false;
  for (const one of instructionsIn(nodes)) {
    const isAsked = one.kind === "run" && one.block.checkup && one.standing.occasion !== "known";
    if (!isOnTheWay(one.standing) && !isAsked) continue;
    // Words that open a part leave all of it to the reader, and later ones only the block after them.
    if (one.kind === "optional" && one.opens) optional.add(partOf(one.standing));
    isNextOptional = one.kind === "optional" || (isNextOptional && one.kind !== "place");
    for (const sign of signsOf(one, runs.slice(-NEARBY), environment)) {
      const isOwn =
        systemsIn(sign.standing.audiences.at(-1))?.join() === "windows" &&
        sign.by !== "command" &&
        sign.by !== "question" &&
        !sign.standing.audiences.at(-1)?.join().includes("wsl");
      signs.push({
        ...sign,
        position: one.position,
        isOptional: isNextOptional || undefined,
        isForWindows: sign.isForWindows ?? (isOwn || undefined),
      });
    }
    if (one.kind !== "run") continue;
    isNextOptional = false;
    runs.push(one);
  }
  const isLeftToThem = ({ standing }: PageSign): boolean =>
    !!standing.isOptional || standing.parts.some((part) => optional.has(part));
  return {
    signs: signs.map((sign) => ({ ...sign, isOptional: sign.isOptional || isLeftToThem(sign) || undefined })),
    isOptional: optional.has(undefined),
  };
}
