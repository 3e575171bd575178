// The last page to do at home, which `event.homework` names.
import { type Diagnostic, error } from "../../document/diagnostics.js";
import { didYouMean } from "../../document/suggest.js";
import { brandingOf } from "../../project/branding.js";
import type { Guide, Page } from "../../project/model.js";
import { pageOverridden } from "../../project/page-reading.js";
import { stopOf } from "./stops.js";

export function homeworkOf(guide: Guide): { page: Page; date: string } | undefined {
  const { date, homework } = brandingOf(guide.project, guide).event ?? {};
  const page = homework ? pageOverridden(guide, homework) : undefined;
  return page && date ? { page, date } : undefined;
}

/** The folder's setting may be for another of its guides, so only a guide's own is held to its pages. */
export function checkHomework(guide: Guide): Diagnostic[] {
  const { values, positionOf } = guide.settings;
  const name = values.event?.homework;
  if (!name || guide.original) return [];
  const refuse = (message: string, hint: string): Diagnostic[] => [
    error("invalid-setting", positionOf(["event", "homework"]), `"homework" is "${name}", but ${message}.`, hint),
  ];
  const page = pageOverridden(guide, name);
  if (!page) return refuse("there is no such page", didYouMean(name, guide.pages.keys(), "Name a page of this guide."));
  if (!stopOf(page) || stopOf(page)?.offWay) return refuse("Next never leads to it", "Name a page on the way.");
  return homeworkOf(guide) ? [] : refuse("the event has no date", "Add one, as in date: 2027-03-06.");
}
