import { firstByKey } from "../../document/lists.js";
import { TOOLS } from "../../knowledge/tools.js";
import { audienceIn, audienceName } from "../../machine/names.js";
import { WHOLE_PAGE } from "../../outline/hints.js";
import type { Guide, Page } from "../../project/model.js";
import { documentOf, runsOf } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import type { Content } from "../../render/feature.js";
import { renderView } from "../../render/views.js";
import type { Work } from "../../work.js";
import { readTools } from "../checkup/guide-tools.js";
import { setupOf } from "../checkup/setup.js";
import { checkWays } from "../way/report.js";
import { reviewScript } from "./page-marks.js";
import { pageChoices } from "./pages-screen.js";
import type { Correctable, Correction, SettingPlace } from "./protocol.js";
import { entriesOf, fileWith, placeIn } from "./settings-text.js";
import { blanksIn, headingOf, spotsIn } from "./spots.js";
import { type ToolChoice, toolChoices } from "./tools-screen.js";

const MOST_PLACEHOLDERS = 30;
const USUAL_MACHINES = [
  "mac",
  "windows",
  "linux",
  "mac linux",
  "mac windows",
  "windows linux",
  "wsl",
  "windows_not_wsl",
  "chromebook",
];

/** The choices for whom something is, by site.yml's words. They include what it has now. */
function machineNames(now: string): Record<string, string> {
  const named = [...USUAL_MACHINES, now].map((words) => [words, audienceName(audienceIn(words.split(" ")) ?? [])]);
  return {
    "": "Everyone",
    ...Object.fromEntries(named.filter(([words]) => words)),
    windows_not_wsl: "Windows (not WSL)",
  };
}

/** Two groups more than are in use, for new choices. */
function needsAmong(tools: readonly ToolChoice[]): Record<string, string> {
  const count = new Set(tools.map(({ need }) => need).filter((need) => need.length === 1)).size;
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].slice(0, count + 2);
  return {
    needed: "Needed",
    optional: "Optional",
    ...Object.fromEntries(letters.map((one) => [one, `Any one of ${one}`])),
  };
}

/** The headings of a page, each with its place among `spots`, to which it is added. */
function headingsOf(page: Page, spots: Correctable[]): (Correctable & { number: number; depth: number })[] {
  const own = [...spotsIn(page, documentOf(page).children)].filter(([, { kind }]) => kind === "heading");
  const levels = own.map(([node]) => headingOf(node)?.level ?? 0);
  const top = Math.min(...levels);
  return own.map(([, spot], at) => ({ ...spot, number: spots.push(spot) - 1, depth: (levels[at] ?? top) - top }));
}

function placeholdersOf(guide: Guide): { page: Page; text: string; corrections: Correction[] }[] {
  const all = [...setupOf(guide)].flatMap((page) =>
    runsOf(page)
      .flatMap(({ block }) => blanksIn(block, guide))
      .map(({ text, label, ...place }) => ({
        page,
        text,
        corrections: [{ ...place, value: { label, replaces: text } }],
      })),
  );
  return [...firstByKey(all, ({ text }) => text).values()].slice(0, MOST_PLACEHOLDERS);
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
  return [...ofPages, ...entries("fields").map(([key, was]): SettingPlace => ({ setting: "fields", key, was }))];
}

/** Three screens, on which an organiser confirms the tools, the pages and the steps. */
export function* reviewPage(guide: Guide, addresses: Addresses): Work<Content> {
  yield* readTools(guide)();
  const tools = yield* toolChoices(guide);
  const spots: Correctable[] = [];
  const html = renderView("review", {
    tools,
    needs: needsAmong(tools),
    knownTools: [...TOOLS.keys()],
    toolsPlace: placeIn(guide, "tools"),
    pages: pageChoices(guide),
    shortWays: checkWays(guide),
    contentsPlace: placeIn(guide, "contents"),
    steps: Array.from(setupOf(guide), (page) => ({ page, headings: headingsOf(page, spots) })),
    placeholders: placeholdersOf(guide),
    answers: answersIn(guide),
    file: fileWith(guide, "outline").file,
    checkup: addresses.ofEndpoint(guide, "checkup"),
    machineNames,
    titleOf,
    hrefOf: (page: Page, anchor?: string) => addresses.ofPage(page, anchor),
  });
  return { guide, title: "Review", html, part: reviewScript(guide, addresses, spots), isWide: true };
}
