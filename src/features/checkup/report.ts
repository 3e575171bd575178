// A guide's tools, as `steplist outline --tools` shows them and `check` judges them.

import { type Diagnostic, distinct, warning } from "../../document/diagnostics.js";
import { firstByKey } from "../../document/lists.js";
import { describePosition } from "../../document/source.js";
import { SYSTEMS } from "../../document/systems.js";
import { hasRole, toolOfProgram } from "../../knowledge/tools.js";
import { placeOf, type ReaderProfile } from "../../machine/conditions.js";
import type { Machine } from "../../machine/machine.js";
import type { Guide } from "../../project/model.js";
import { machineInGuide } from "../../project/page-machines.js";
import { runsOf } from "../../project/page-reading.js";
import { commandsOf } from "../../shell/commands.js";
import { questionIn } from "../../shell/questions.js";
import { firstVersion } from "../../verdict/versions.js";
import { wayOf } from "../way/leads.js";
import { forksAt, stopOf } from "../way/stops.js";
import { toolsOf } from "./guide-tools.js";
import { commandFor, toolsNeeded, usualShell } from "./plan.js";
import { setupOf } from "./setup.js";
import { agree, checkStatedTools } from "./stated-findings.js";
import { type PlacedMention, statedTools } from "./stated-tools.js";

export interface ToolItem {
  tool: string;
  need: "required" | "choice" | "optional";
  at_least?: string;
  at_most?: string;
  /** What the check-up runs. With none, it is not checked. */
  checks: string[];
  step?: string;
  file: string;
  line: number;
  reason: string;
}

const REASONS = {
  setting: "site.yml asks for it",
  file: "a version file names it",
  command: "a command installs it",
  link: "the page leads to its installer",
  title: "a title names it",
  question: "a command asks about it",
};

export function toolItems(guide: Guide, machine: Machine): ToolItem[] {
  const tools = toolsOf(guide);
  const shell = usualShell(machine, tools);
  return toolsNeeded(tools, { machine }, shell).map(
    ({ name, need, atLeast, atMost, ways, also, link, mentions, oneOf }) => {
      const { by, position, stated } = (mentions.find(({ by }) => by === "setting") ??
        mentions.find((mention) => mention.link === link) ??
        mentions[0]) as PlacedMention;
      const checks = [...ways, ...also].map((probe) => commandFor(probe, shell));
      return {
        tool: name,
        need: oneOf && need === "required" ? "choice" : need,
        at_least: atLeast,
        at_most: atMost,
        checks,
        step: link?.title,
        file: position.file,
        line: position.line,
        reason: stated ? "a recipe asks for it" : REASONS[by],
      };
    },
  );
}

function isBefore(one: Pick<PlacedMention, "page" | "position">, other: PlacedMention): boolean {
  const [own = 0, theirs = 0] = [one, other].map(({ page }) => page && stopOf(page)?.at);
  return (
    own < theirs ||
    (own === theirs && one.position.file === other.position.file && one.position.line < other.position.line)
  );
}

function checkVersions(mentions: readonly PlacedMention[]): Diagnostic[] {
  const latestInstalls = new Map<string, PlacedMention>();
  return mentions.flatMap((mention) => {
    const install = latestInstalls.get(mention.tool);
    if (mention.by === "command") latestInstalls.set(mention.tool, mention);
    const { atLeast, expected: [shown] = [] } =
      (mention.probes?.[0]?.asks === "version" && mention.probes[0].wanted) || {};
    const expects =
      shown && "parts" in shown && !atLeast
        ? /\d+\.\d+[\d.]*/.exec(shown.parts.filter((_, part) => part % 2 === 0).join(" "))?.[0]
        : undefined;
    const installs = firstVersion(install?.version ?? "")?.[0];
    if (!install || !expects || !installs || agree(installs, expects)) return [];
    const message = `This expects ${mention.tool} ${expects}, but ${describePosition(install.position)} installs ${installs}.`;
    return warning("version-mismatch", mention.position, message, "Correct one of the two.");
  });
}

/** `mentions` are all that may be this reader's. */
function checkOrder(guide: Guide, reader: ReaderProfile, mentions: readonly PlacedMention[]): Diagnostic[] {
  const warned = new Set<string>();
  const installs = mentions.filter(({ by }) => by !== "question");
  const firstInstalls = firstByKey(installs, ({ tool }) => tool);
  return wayOf(guide, reader).flatMap(({ page, audiences, forks }) =>
    (setupOf(guide).has(page) ? runsOf(page) : []).flatMap(({ block, scope, position }) => {
      const conditions = { audiences: [...audiences, ...scope.audiences], forks: [...forks, ...forksAt(scope)] };
      // A recipe states what it needs, which is checked apart.
      const isSure = !scope.condition && !scope.recipe && placeOf(conditions, reader) === "own";
      const calls = isSure ? commandsOf(block).flatMap(({ text, calls }) => (questionIn(text) ? [] : calls)) : [];
      return calls.flatMap(({ program }) => {
        const tool = toolOfProgram(program) ?? "";
        const first = firstInstalls.get(tool);
        const isLate =
          first && !first.isOptional && placeOf(first, reader) === "own" && isBefore({ page, position }, first);
        if (!isLate || hasRole(tool, "common") || warned.has(tool)) return [];
        warned.add(tool);
        const message = `This uses ${program}, which is not installed until ${describePosition(first.position)}.`;
        return warning("used-before-install", position, message, "Move the step that installs it above this one.");
      });
    }),
  );
}

export function checkTools(guide: Guide): Diagnostic[] {
  const bySystem = SYSTEMS.flatMap((system) => {
    const reader = { machine: machineInGuide(guide, system === "windows" ? "native" : system) };
    const mentions = toolsOf(guide).found.filter(
      (mention) =>
        !statedTools(guide).get(mention.tool)?.isDropped &&
        !/^(machine|alternative)$/.test(String(placeOf(mention, reader))),
    );
    return [
      ...checkVersions(mentions.filter((mention) => placeOf(mention, reader) === "own")),
      ...checkOrder(guide, reader, mentions),
    ];
  });
  return distinct([...bySystem, ...checkStatedTools(guide)]);
}
