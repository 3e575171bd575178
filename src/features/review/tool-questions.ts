// Doubts about what the check-up asks for.
import { groupedBy } from "../../document/lists.js";
import { SYSTEMS } from "../../document/systems.js";
import { hasRole, TOOLS, toolOfProgram, toolProviding } from "../../knowledge/tools.js";
import { isOnTheWay } from "../../outline/scope.js";
import type { Guide } from "../../project/model.js";
import { machineInGuide } from "../../project/page-machines.js";
import { runsOf } from "../../project/page-reading.js";
import { callsOf } from "../../shell/commands.js";
import { type PlacedMention, toolsOf } from "../checkup/guide-tools.js";
import { toolItems } from "../checkup/report.js";
import { setupOf } from "../checkup/setup.js";
import { allOf, quoted, type ReviewQuestion, reply, someOf } from "./question.js";
import { placeIn } from "./settings-text.js";

function jobOf(tool: string): string | undefined {
  return TOOLS.get(tool)?.job;
}

function mentionsOf(guide: Guide, tool: string): PlacedMention[] {
  return toolsOf(guide).mentions.filter((mention) => mention.tool === tool);
}

function rivalTools(guide: Guide, tools: string[]): ReviewQuestion {
  const places = tools.map((tool) => placeIn(guide, "tools", tool));
  const only = (wanted: string): ReviewQuestion["replies"][number] => ({
    label: `Only ${wanted}`,
    corrections: places.map((place) => ({ ...place, value: `${place.key === wanted}` })),
  });
  const { page, anchor } = mentionsOf(guide, tools[0] ?? "")[0] ?? {};
  return {
    cost: "falsely-unready",
    text: `Do readers need ${allOf(tools)}, or one of them?`,
    now: "The check-up calls a laptop ready only if it has them all.",
    page,
    anchor,
    replies: [
      reply("All of them", places, "true"),
      reply("Any one, so check none", places, "false"),
      ...tools.map(only),
    ],
  };
}

function neededTools(guide: Guide, tools: string[], why: (step: string) => string): ReviewQuestion {
  const { page, anchor, link } = mentionsOf(guide, tools[0] ?? "").find(({ isOptional }) => !isOptional) ?? {};
  const places = tools.map((tool) => placeIn(guide, "tools", tool));
  return {
    cost: "falsely-unready",
    text: `Must every laptop have ${someOf(tools)}?`,
    now: `The check-up asks for that, as ${why(quoted(link?.title ?? ""))}.`,
    page,
    anchor,
    replies: [reply("Yes", places, "true"), reply("No", places, "false")],
  };
}

/** A title or a link may only be about a tool, and a package that we do not know may be an example. */
function weakTools(guide: Guide, tools: string[]): ReviewQuestion[] {
  const lacks = (tool: string, ...kinds: PlacedMention["by"][]): boolean =>
    !mentionsOf(guide, tool).some(({ by }) => kinds.includes(by));
  const named = tools.filter((tool) => lacks(tool, "command", "question", "setting"));
  const unknown = tools.filter((tool) => !TOOLS.has(tool) && lacks(tool, "question", "setting"));
  const byPage = groupedBy(unknown, (tool) => mentionsOf(guide, tool)[0]?.page);
  return [
    ...named
      .sort((a, b) => Number(lacks(b, "link")) - Number(lacks(a, "link")))
      .map((tool) =>
        neededTools(guide, [tool], (step) => `${step} names it, though no command installs it or asks about it`),
      ),
    ...Array.from(byPage.values(), (own) =>
      neededTools(guide, own, (step) => `${step} installs it, perhaps only as an example`),
    ),
  ];
}

/** A guide often takes a language for granted, and then a laptop without it is called ready. */
function missingTools(guide: Guide): ReviewQuestion[] {
  const known = new Set(
    toolsOf(guide).mentions.flatMap(({ tool, isOptional }) =>
      isOptional ? [] : [tool, ...(TOOLS.get(tool)?.brings ?? [])],
    ),
  );
  const uses = [...setupOf(guide)].flatMap((page) =>
    runsOf(page)
      .filter(
        ({ scope }) =>
          isOnTheWay(scope) && !scope.isOptional && !scope.picks.some(({ own, options }) => own !== options[0]),
      )
      .flatMap(({ block, scope }) =>
        callsOf(block).map(({ program }) => ({ page, program, anchor: scope.parts.at(-1)?.anchor })),
      ),
  );
  const byTool = groupedBy(uses, ({ program }) => {
    const own = toolOfProgram(program) ?? program;
    const tool = toolProviding(own)?.comesWith ?? own;
    const mayBeLacking =
      TOOLS.has(tool) && !TOOLS.get(tool)?.systems && !hasRole(tool, "common") && !hasRole(tool, "editor");
    return mayBeLacking && !known.has(tool) && !known.has(own) ? tool : undefined;
  });
  return Array.from(byTool, ([tool, [use]]) => ({
    cost: "falsely-ready",
    text: `Should the check-up ask for ${tool}?`,
    now: `It does not, as no step installs that, though readers run ${use?.program}.`,
    page: use?.page,
    anchor: use?.anchor,
    replies: [reply("No", placeIn(guide, "tools", tool), "false"), reply("Yes", placeIn(guide, "tools", tool), "true")],
  }));
}

export function toolQuestions(guide: Guide): ReviewQuestion[] {
  const required = SYSTEMS.map((system) =>
    toolItems(guide, machineInGuide(guide, system)).flatMap(({ tool, need }) => (need === "required" ? tool : [])),
  );
  const rivals = required.flatMap((tools) => [...groupedBy(tools, jobOf).values()].filter((same) => same.length > 1));
  const others = new Set(required.flat().filter((tool) => !rivals.flat().includes(tool)));
  return [...rivals.map((tools) => rivalTools(guide, tools)), ...weakTools(guide, [...others]), ...missingTools(guide)];
}
