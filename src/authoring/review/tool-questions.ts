// Doubts about what the check-up asks for.
import { groupedBy } from "../../document/lists.js";
import { SYSTEMS } from "../../document/systems.js";
import { isOnTheWay } from "../../outline/standing.js";
import type { Guide } from "../../project/model.js";
import { machineInGuide } from "../../project/page-machines.js";
import { runsOf } from "../../project/page-reading.js";
import { type PlacedSign, toolsOf } from "../../project/tools/index.js";
import { setupOf } from "../../project/tools/setup.js";
import { callsOf } from "../../shell/commands.js";
import { TOOLS, toolOfProgram } from "../../tools/catalogue/index.js";
import { toolItems } from "../tools.js";
import { allOf, type ReviewQuestion, reply } from "./question.js";
import { placeIn } from "./settings-text.js";

/** Tools that do one job, so that a laptop seldom needs two. */
const SAME_JOB = [
  /^(pipx|poetry|pipenv|pdm|hatch|uv|pixi)$/,
  /^(yarn|pnpm|bun)$/,
  /^(rbenv|rvm|chruby|asdf|mise)$/,
  /^(nvm|fnm|volta)$/,
  /^(choco|scoop)$/,
  /^(docker|podman)$/,
  /^(minikube|kind|k3d)$/,
  /(^|-)gdb($|-)/,
];

/** Whoever runs one of these programs needs the tool that brings it. */
const COMES_WITH = new Map(
  Object.entries({ npm: "node", npx: "node", pip: "python", gem: "ruby", cargo: "rustc", rustup: "rustc" }),
);

function jobOf(tool: string): RegExp | string | undefined {
  return TOOLS.get(tool)?.kind === "editor" ? "editor" : SAME_JOB.find((pattern) => pattern.test(tool));
}

function signsOf(guide: Guide, tool: string): PlacedSign[] {
  return toolsOf(guide).signs.filter((sign) => sign.tool === tool);
}

function rivalTools(guide: Guide, tools: string[]): ReviewQuestion {
  const places = tools.map((tool) => placeIn(guide, "tools", tool));
  const only = (wanted: string): ReviewQuestion["replies"][number] => ({
    label: `Only ${wanted}`,
    corrections: places.map((place) => ({ ...place, value: `${place.key === wanted}` })),
  });
  const { page, anchor } = signsOf(guide, tools[0] ?? "")[0] ?? {};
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

/** A title may name a tool as its topic, or use its name as a word. */
function weakTool(guide: Guide, tool: string): ReviewQuestion[] {
  const signs = signsOf(guide, tool).filter(({ isOptional }) => !isOptional);
  const isSure = signs.some(({ by }) => by === "command" || by === "question");
  const [{ page, anchor, link } = {} as PlacedSign] = signs;
  const place = placeIn(guide, "tools", tool);
  const question: ReviewQuestion = {
    cost: signs.some(({ by }) => by === "link") ? "smaller" : "falsely-unready",
    text: `Must every laptop have ${tool}?`,
    now: `The check-up asks for it because of “${link?.title}”, though no command installs it or asks about it.`,
    page,
    anchor,
    replies: [reply("Yes", place, "true"), reply("No", place, "false")],
  };
  return isSure ? [] : [question];
}

/** A guide often takes a language for granted, and then a laptop without it is called ready. */
function missingTools(guide: Guide): ReviewQuestion[] {
  const known = new Set(
    toolsOf(guide).signs.flatMap(({ tool, isOptional }) =>
      isOptional ? [] : [tool, ...(TOOLS.get(tool)?.brings ?? [])],
    ),
  );
  const uses = [...setupOf(guide)].flatMap((page) =>
    runsOf(page)
      .filter(
        ({ standing }) =>
          isOnTheWay(standing) &&
          !standing.isOptional &&
          !standing.picks.some(({ own, options }) => own !== options[0]),
      )
      .flatMap(({ block, standing }) =>
        callsOf(block).map(({ program }) => ({ page, program, anchor: standing.parts.at(-1)?.anchor })),
      ),
  );
  const byTool = groupedBy(uses, ({ program }) => {
    const own = toolOfProgram(program) ?? program;
    const tool = COMES_WITH.get(own) ?? own;
    const { kind, only } = TOOLS.get(tool) ?? { kind: "unknown" };
    return !kind && !only && !known.has(tool) && !known.has(own) ? tool : undefined;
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
  return [
    ...rivals.map((tools) => rivalTools(guide, tools)),
    ...[...others].flatMap((tool) => weakTool(guide, tool)),
    ...missingTools(guide),
  ];
}
