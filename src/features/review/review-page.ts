import { firstByKey } from "../../document/lists.js";
import { TOOLS } from "../../knowledge/tools.js";
import { WHOLE_PAGE } from "../../outline/hints.js";
import type { Guide, Page } from "../../project/model.js";
import { runsOf } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import type { Content } from "../../render/feature.js";
import { renderView } from "../../render/views.js";
import type { Work } from "../../work.js";
import { stopsOf } from "../way/stops.js";
import { type Journeys, journeysOf } from "./journeys.js";
import { reviewScript } from "./page-marks.js";
import type { Correctable, Correction, SettingPlace } from "./protocol.js";
import { questionsOf } from "./questions.js";
import { entriesOf, fileWith, placeIn } from "./settings-text.js";
import { blanksIn, spotOfPage } from "./spots.js";

const MOST_SHOWN = { later: 100, placeholders: 30 };

function spotOfTool(guide: Guide, { tool, cells }: Journeys["tools"][number]): Correctable {
  const { reason = "", step } = cells.find(Boolean) ?? {};
  const now = cells.some((cell) => cell?.need === "required") ? "true" : "";
  return {
    kind: "tool",
    title: tool,
    now,
    reason: step ? `${reason}, in “${step}”` : reason,
    place: placeIn(guide, "tools", tool),
  };
}

function placeholdersOf(guide: Guide): { page: Page; text: string; corrections: Correction[] }[] {
  const pages = stopsOf(guide).flatMap(({ page, offWay }) => (offWay ? [] : page));
  const all = pages.flatMap((page) =>
    runsOf(page)
      .flatMap(({ block }) => blanksIn(block, guide))
      .map(({ text, label, ...place }) => ({
        page,
        text,
        corrections: [{ ...place, value: { label, replaces: text } }],
      })),
  );
  return [...firstByKey(all, ({ text }) => text).values()].slice(0, MOST_SHOWN.placeholders);
}

/** All that site.yml says of these, whoever wrote it. */
function answersIn(guide: Guide): SettingPlace[] {
  const entries = (setting: SettingPlace["setting"]): [string, SettingPlace["was"]][] =>
    Object.entries(entriesOf(fileWith(guide, setting).values[setting]));
  const ofPages = entries("outline").flatMap(([page, own]) =>
    Object.entries(entriesOf(own) === own ? own : { [WHOLE_PAGE]: own }).map(
      ([key, was]): SettingPlace => ({ setting: "outline", page, key, was }),
    ),
  );
  const others = (["tools", "fields"] as const).flatMap((setting) =>
    entries(setting).map(([key, was]) => ({ setting, key, was })),
  );
  return [...ofPages, ...others];
}

export function* reviewPage(guide: Guide, addresses: Addresses): Work<Content> {
  const { first, later } = yield* questionsOf(guide);
  const journeys = yield* journeysOf(guide);
  const html = renderView("review", {
    ...journeys,
    first,
    later: later.slice(0, MOST_SHOWN.later),
    laterCount: later.length,
    placeholders: placeholdersOf(guide),
    answers: answersIn(guide),
    file: fileWith(guide, "outline").file,
    knownTools: [...TOOLS.keys()],
    titleOf,
    hrefOf: (page: Page, anchor?: string) => addresses.ofPage(page, anchor),
  });
  const spots = [
    ...journeys.pages.map(({ page }) => spotOfPage(page)),
    ...journeys.tools.map((row) => spotOfTool(guide, row)),
  ];
  return { guide, title: "Review", html, part: reviewScript(guide, addresses, spots), isWide: true };
}
