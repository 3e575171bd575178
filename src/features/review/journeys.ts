// What a learner on each machine gets, side by side.

import { type OutlineItem, outlineOf } from "../../authoring/outline.js";
import { MACHINES, type MachineName } from "../../machine/machine.js";
import { machineTitle } from "../../machine/names.js";
import type { Guide, Page } from "../../project/model.js";
import { machineInGuide, traitsOf } from "../../project/page-machines.js";
import type { Work } from "../../work.js";
import { type ToolItem, toolItems } from "../checkup/report.js";
import { machinesOffered } from "../way/machine-choices.js";
import { shortWaysOf, type WayItem, wayItems } from "../way/report.js";
import { stopsOf } from "../way/stops.js";

export interface Journeys {
  machines: string[];
  pages: {
    page: Page;
    /** For each machine. `steps` are those that its reader is shown, if they may come to the page. */
    cells: { place: WayItem["place"]; steps?: OutlineItem[]; stopsShort: boolean }[];
  }[];
  tools: { tool: string; cells: (ToolItem | undefined)[] }[];
}

/** Windows is two machines in a guide that tells them apart. */
function machinesOf(guide: Guide): MachineName[] {
  const offered = machinesOffered(guide).filter((name) => name !== "windows" || !traitsOf(guide).has("wsl"));
  return offered.length > 0 ? offered : ["mac", "windows", "linux"];
}

function stepsAmong(items: readonly OutlineItem[]): OutlineItem[] {
  return items.flatMap((item) =>
    item.folded ? [] : [...(item.kind === "step" ? [item] : []), ...stepsAmong(item.children)],
  );
}

export function* journeysOf(guide: Guide): Work<Journeys> {
  const short = shortWaysOf(guide);
  const columns = machinesOf(guide).map((name) => {
    const machine = machineInGuide(guide, name);
    return { name, machine, way: wayItems(guide, machine), tools: toolItems(guide, machine) };
  });
  const pages: Journeys["pages"] = [];
  for (const { page, at } of stopsOf(guide)) {
    const cells = columns.map(({ name, machine, way }) => {
      const place = way[at]?.place ?? "reference";
      const steps = place === "way" || place === "choice" ? stepsAmong(outlineOf(page, machine)) : undefined;
      const stopsShort = short.some(
        ({ after, unserved }) => after === page && unserved.includes(MACHINES[name].system),
      );
      return { place, steps, stopsShort };
    });
    pages.push({ page, cells });
    yield;
  }
  const names = new Set(columns.flatMap(({ tools }) => tools.map(({ tool }) => tool)));
  return {
    machines: columns.map(({ name }) => (name === "wsl" ? "Windows with WSL" : machineTitle(name))),
    pages,
    tools: Array.from(names, (tool) => ({
      tool,
      cells: columns.map(({ tools }) => tools.find((one) => one.tool === tool)),
    })),
  };
}
