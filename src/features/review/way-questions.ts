// Doubts about which pages a reader follows.
import { groupedBy } from "../../document/lists.js";
import { folderOf, nameOf } from "../../document/paths.js";
import { SYSTEM_NAMES } from "../../document/systems.js";
import { hasRole, TOOLS, toolNamed } from "../../knowledge/tools.js";
import { plainly, WORDS } from "../../knowledge/words.js";
import { systemsMentioned } from "../../machine/labels.js";
import { audienceName, statedNames } from "../../machine/names.js";
import type { Guide, Page } from "../../project/model.js";
import { machinesOf, systemsOf } from "../../project/page-machines.js";
import { runsOf } from "../../project/page-reading.js";
import { homeOf, titleOf } from "../../project/pages.js";
import { toolsInTitle } from "../../tools/installs.js";
import { saysSetup, setupOf } from "../checkup/setup.js";
import { shortWaysOf } from "../way/report.js";
import { stopsOf, type WayStop } from "../way/stops.js";
import type { SettingPlace } from "./protocol.js";
import { allOf, quoted, type ReviewQuestion, reply, someOf } from "./question.js";
import { spotOfPage } from "./spots.js";

/** In a page's title or path, these often mean a manual's reference, or pages for a project's own people. */
const FOR_LOOKING_UP =
  /\b(specifications?|architecture|internals|design|roadmap|community|contributing|instructors?|profiles?)\b/;

const placeOf = (page: Page): SettingPlace => spotOfPage(page).place;
const named = (page: Page): string => quoted(titleOf(page));
const wordsIn = (page: Page): string => plainly(`${titleOf(page)} / ${nameOf(page.name).replace(/[_-]/g, " ")}`);

/** On every reader's way, with nothing said of it. */
function isEveryones({ page, offWay, forks, audiences, isOptional, ruling }: WayStop): boolean {
  return !offWay && !isOptional && !ruling && forks.length + audiences.length === 0 && page !== homeOf(page.guide);
}

function shortWays(guide: Guide): ReviewQuestion[] {
  return shortWaysOf(guide).flatMap(({ after, pages, unserved }) => {
    const own = pages.flatMap((page) => {
      const machines = statedNames(systemsOf(page));
      return machines ? { page, machines } : [];
    });
    const readers = unserved.map((system) => SYSTEM_NAMES[system]).join(" and ");
    const corrections = own.map(({ page, machines }) => ({ ...placeOf(page), value: machines.join(" ") }));
    const serving = own.map(({ page, machines }) =>
      reply(named(page), placeOf(page), [...machines, ...unserved].join(" ")),
    );
    return {
      cost: "stranded",
      text: `Which page should ${readers} readers follow${pages.includes(after) ? "" : ` after ${named(after)}`}?`,
      now: "They get none, as each is for another system.",
      page: after,
      replies: [{ label: "None of them", corrections }, ...serving],
    };
  });
}

function forWhom(stop: WayStop): ReviewQuestion[] {
  const { page } = stop;
  const guess = machinesOf(page);
  const everyone = reply("For everyone", placeOf(page), "everyone");
  const [system, other] = systemsMentioned(wordsIn(page).replace(/\bwsl\b/, "windows"));
  const isMention = isEveryones(stop) && system && !other && (setupOf(page.guide).has(page) || system !== "linux");
  const systems = guess?.ruling.isDoubtful ? guess.systems : isMention && [system];
  if (!systems) return [];
  const only = reply(`Only for ${audienceName(systems)}`, placeOf(page), (statedNames(systems) ?? []).join(" "));
  return [
    {
      cost: guess ? "hidden" : "misled",
      text: `Is ${named(page)} only for ${audienceName(systems)}?`,
      now: guess ? `Others skip it, as ${guess.ruling.reason}.` : "Next leads every reader there.",
      page,
      replies: guess ? [only, everyone] : [everyone, only],
    },
  ];
}

function needed(stop: WayStop): ReviewQuestion[] {
  const { page, offWay, isUnlisted, ruling } = stop;
  const isSetup = setupOf(page.guide).has(page) || saysSetup(titleOf(page));
  const mayBeForSome = WORDS.forSome().test(wordsIn(page)) || WORDS.remote().test(plainly(titleOf(page)));
  const mayBeHidden = (offWay === "fallback" || (offWay && isSetup && offWay !== "fix")) && runsOf(page).length > 0;
  if (!mayBeHidden && !(isEveryones(stop) && isSetup && mayBeForSome)) return [];
  const replies = {
    way: reply("Yes", placeOf(page), "way"),
    fallback: reply("Only if the usual way fails", placeOf(page), "fallback"),
    reference: reply("No, it is to look things up", placeOf(page), "reference"),
  };
  const ours = replies[offWay === "alternative" || offWay === "fix" ? "reference" : (offWay ?? "way")];
  return [
    {
      cost: offWay ? (isUnlisted || offWay === "fallback" ? "hidden" : "smaller") : "misled",
      text: `Does every reader need the page ${named(page)}?`,
      now: offWay ? `Next passes it by, as ${ruling?.reason}.` : "Next leads every reader there.",
      page,
      replies: [...new Set([ours, ...Object.values(replies)])],
    },
  ];
}

/** A page that is named for a language or an editor may be for those who have chosen that one. */
function subjectKindOf(stop: WayStop): string | undefined {
  if (stop.ruling?.id === "one-of-a-list") return "chosen";
  if (stop.offWay || stop.ruling || !setupOf(stop.page.guide).has(stop.page)) return undefined;
  const tool = toolsInTitle(titleOf(stop.page)).tools[0]?.tool ?? toolNamed(nameOf(stop.page.name)) ?? "";
  if (TOOLS.get(tool)?.job === "editor") return "editor";
  return hasRole(tool, "language") ? "language" : undefined;
}

function rivalPages(guide: Guide): ReviewQuestion[] {
  const runs: { kind?: string; pages: Page[] }[] = [];
  for (const stop of stopsOf(guide)) {
    const kind = subjectKindOf(stop);
    if (kind && kind === runs.at(-1)?.kind) runs.at(-1)?.pages.push(stop.page);
    else runs.push({ kind, pages: [stop.page] });
  }
  return runs.flatMap(({ kind, pages }) => {
    if (pages.length < 2) return [];
    const [all, one] = [
      reply("All of them", pages.map(placeOf), "way"),
      reply("One of them", pages.map(placeOf), "alternative"),
    ];
    const isChoice = kind === "chosen";
    return {
      cost: isChoice ? "hidden" : "misled",
      text: `Do readers need ${allOf(pages.map(named))}, or one of these pages?`,
      now: isChoice ? "They pick one, as the words over the links say to choose." : "Next leads through them all.",
      page: pages[0],
      replies: isChoice ? [one, all] : [all, one],
    };
  });
}

function passable(pages: Page[], text: string): ReviewQuestion[] {
  const [first] = pages.map(spotOfPage);
  // One page is enough to remember a yes by, and the others stay as they are.
  const yes = reply("Yes", first?.place ?? [], first?.now ?? "way");
  const replies = [yes, reply("No, that is to look things up", pages.map(placeOf), "reference")];
  return pages[0] ? [{ cost: "misled", text, now: "Next leads every reader there.", page: pages[0], replies }] : [];
}

/** A project's whole manual may stand around the few pages that a workshop is about. */
function beyondTheWork(guide: Guide): ReviewQuestion[] {
  const way = stopsOf(guide).filter(({ offWay }) => !offWay);
  const isLookup = (page: Page): boolean => FOR_LOOKING_UP.test(`${page.name} ${titleOf(page)}`.toLowerCase());
  const lookups = way.filter(isEveryones).flatMap(({ page }) => (isLookup(page) ? page : []));
  const last = way.findLast(({ page }) => setupOf(guide).has(page) && !lookups.includes(page));
  const later = way.flatMap(({ page, at }) => (last && at > last.at && !lookups.includes(page) ? page : []));
  const onward = `Do learners go on after ${last && named(last.page)}, to ${someOf(later.map(named))}?`;
  return [
    ...[...groupedBy(lookups, ({ name }) => folderOf(name)).values()].flatMap((pages) =>
      passable(pages, `Does every reader need ${someOf(pages.map(named))}?`),
    ),
    ...passable(later.length > 1 ? later : [], onward),
  ];
}

export function wayQuestions(guide: Guide): ReviewQuestion[] {
  const ofPages = stopsOf(guide).flatMap((stop) => [...forWhom(stop), ...needed(stop)].slice(0, 1));
  return [...shortWays(guide), ...rivalPages(guide), ...ofPages, ...beyondTheWork(guide)];
}
