// A reader's way through a guide, as `steplist outline --way` shows it and `check` judges it.

import { type Diagnostic, warning } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import { startOf } from "../../document/source.js";
import { type Audience, SYSTEM_NAMES, SYSTEMS, type System } from "../../document/systems.js";
import { mayBeOwn, openAt, placeOf } from "../../machine/conditions.js";
import type { Machine } from "../../machine/machine.js";
import { audienceName } from "../../machine/names.js";
import type { Guide, Page } from "../../project/model.js";
import { machineInGuide } from "../../project/page-machines.js";
import { titleOf } from "../../project/pages.js";
import { stopsOf, type WayStop } from "./stops.js";

export interface WayItem {
  page: string;
  file: string;
  title: string;
  /** `choice` is one of several pages that the reader is asked to pick among. */
  place: "way" | "choice" | "machine" | "alternative" | "fallback" | "fix" | "reference";
  reason: string;
  rule?: string;
  doubtful?: true;
  optional?: boolean;
}

/** Every page in order, with what it is to a reader on this machine. */
export function wayItems(guide: Guide, machine: Machine): WayItem[] {
  return stopsOf(guide).map((stop) => {
    const { page, offWay, ruling, isOptional } = stop;
    const own = placeOf(stop, { machine });
    const place =
      own === "machine" ? own : (offWay ?? (own === "own" ? "way" : own === "alternative" ? own : "choice"));
    const reason = ruling?.reason ?? "it is for everyone";
    const { name, file } = page;
    return {
      page: name,
      file,
      title: titleOf(page),
      place,
      reason,
      rule: ruling?.id,
      doubtful: ruling?.isDoubtful,
      optional: isOptional,
    };
  });
}

/** Where a guide has a page for each system but some, whose readers are left to manage. */
export interface ShortWay {
  /** The last page before those. */
  after: Page;
  pages: Page[];
  served: Audience;
  unserved: System[];
}

export function shortWaysOf(guide: Guide): ShortWay[] {
  const stops = stopsOf(guide).filter(({ offWay }) => !offWay);
  return [...groupedBy(stops, ({ forks }) => forks.at(-1)?.options)].flatMap(([options, own]) => {
    const [stop] = own as [WayStop];
    const unserved = SYSTEMS.filter((system) => {
      const reader = { machine: machineInGuide(guide, system) };
      return mayBeOwn({ ...stop, forks: stop.forks.slice(0, -1) }, reader) && openAt({ options }, reader).length === 0;
    });
    const served = [...new Set(options.flatMap(({ systems = [] }) => systems))];
    const after = (stops[stops.indexOf(stop) - 1] ?? stop).page;
    return unserved.length > 0 ? { after, pages: own.map(({ page }) => page), served, unserved } : [];
  });
}

export function checkWays(guide: Guide): Diagnostic[] {
  return shortWaysOf(guide).map(({ after, served, unserved }) => {
    const names = unserved.map((system) => SYSTEM_NAMES[system]).join(" and ");
    const message = `The way stops short for ${names}: the pages that follow this one are for ${audienceName(served)}.`;
    const hint =
      'Add a page for them, or say under outline in site.yml which page serves them too, as in "PAGE: mac linux".';
    return warning("way-stops-short", startOf(after.file), message, hint);
  });
}
