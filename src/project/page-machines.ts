// Which machines a whole page is for, and which a guide tells apart.

import { groupedBy } from "../document/lists.js";
import { withoutOwnNumber } from "../document/parts.js";
import { folderOf } from "../document/paths.js";
import type { Audience } from "../document/systems.js";
import type { Ruling } from "../document/tree.js";
import { audiencesOf, type Label, namesMachine, readLabel, systemInPath } from "../machine/labels.js";
import { type Machine, type MachineName, machineOf, overlap } from "../machine/machine.js";
import { audienceIn } from "../machine/names.js";
import { onceEach } from "../once.js";
import { namesMachines } from "../outline/rules.js";
import { finish, shared, type Work } from "../work.js";
import { edgesOf } from "./contents/edges.js";
import { listedOf } from "./contents/written.js";
import type { Guide, Page } from "./model.js";
import { givenBy, givenFor, indexed, mayGuess } from "./page-index.js";
import { sharedOutlineOf, summaryOf } from "./page-reading.js";
import { homeOf, isInGuide, titleOf } from "./pages.js";
import { recipesOf } from "./recipes.js";
import { recipeSettings } from "./settings/recipe.js";

type LabelledPage = [Page, Label];

const SETS_UP = /install|set(ting)?[ -]?up|getting started/i;

function titleLabelOf(page: Page): Label | undefined {
  const titles = [listedOf(page.guide)?.labels.get(page), indexed(page).facts.title];
  return titles.map((title) => (title ? readLabel(withoutOwnNumber(title)) : undefined)).find(Boolean);
}

function labelled(pages: readonly Page[], labelOf: (page: Page) => Label | undefined): LabelledPage[] {
  return pages.flatMap((page): LabelledPage[] => {
    const label = labelOf(page);
    return label?.kinds.length ? [[page, label]] : [];
  });
}

/** `install/macos` beside `install/linux`, and all that is in `mac/` beside `linux/`. */
function setsByName(pages: readonly Page[], nameOf: (page: Page) => string): LabelledPage[][] {
  const named = labelled(pages, (page) => systemInPath(nameOf(page))?.label);
  return [...groupedBy(named, ([page]) => systemInPath(nameOf(page))?.rest).values()];
}

function topmostSystemFolder({ name }: Page): string {
  const folders = folderOf(name).split("/");
  return folders.slice(0, folders.findIndex((folder) => systemInPath(folder)) + 1).join("/");
}

/** "Linux lab machines", in a list beside "macOS". */
function openingLabel(words: string): Label | undefined {
  const [first = "", ...rest] = words.toLowerCase().split(" ");
  const label = /machine|laptop|computer|\bpcs?\b/.test(words.toLowerCase()) ? readLabel(first) : undefined;
  return label && { ...label, subject: rest.join(" ") };
}

/** The links of a page that name machines: "Setup for Mac", or "On Windows, see this". */
const linksOf = onceEach((page: Page): LabelledPage[] => {
  return (indexed(page).linksToMachines ? edgesOf(page) : []).flatMap(
    ({ to, words = "", before = "", list, isToPart }): LabelledPage[] => {
      const label =
        readLabel(words) ??
        (list && openingLabel(words)) ??
        (list && readLabel(before.replace(/,? (then|see|go|follow|click|use th).*/i, "")));
      // Outside a list, a link may only be about a system, so its page must agree.
      const isTrusted = list || label?.isPlain || namesMachine(`${to.name.replace(/[_/-]/g, " ")} ${titleOf(to)}`);
      return label?.kinds.length && isTrusted && !isToPart && !to.format.isExplicit ? [[to, label]] : [];
    },
  );
});

/** Each gives sets of pages whose labels stand side by side. The first that names a page decides. */
const SIGNS: [place: Parameters<typeof namesMachines>[0], sets: (pages: Page[]) => LabelledPage[][]][] = [
  ["link", (pages) => pages.map(linksOf)],
  [
    "title",
    (pages) => [
      ...groupedBy(labelled(pages, titleLabelOf), ([{ name }, { subject }]) => `${folderOf(name)} ${subject}`).values(),
    ],
  ],
  ["name", (pages) => [...setsByName(pages, ({ name }) => name), ...setsByName(pages, topmostSystemFolder)]],
];

/** With no page for another system beside it, "Processes in Linux" may be a topic. */
function saysForWhom([page, { isPlain, isMarked, subject }]: LabelledPage): boolean {
  const title = titleOf(page);
  return isPlain || (isMarked && (/[)）]$/.test(title) || subject === "" || SETS_UP.test(title)));
}

const guessedIn = onceEach((guide: Guide): Map<Page, { systems: Audience; ruling: Ruling }> => {
  const pages = [...guide.pages.values()].filter(
    (page) => isInGuide(page) && !page.format.isExplicit && mayGuess(page),
  );
  const found = new Map<Page, { systems: Audience; ruling: Ruling }>();
  const note = (
    place: Parameters<typeof namesMachines>[0],
    set: LabelledPage[],
    audiences: (Audience | undefined)[],
  ): void => {
    for (const [page, own] of groupedBy(set.keys(), (at) => set[at]?.[0])) {
      const systems = [...new Set(own.flatMap((at) => audiences[at] ?? []))];
      const isForAll = ["mac", "windows", "linux"].every((system) => overlap(systems, [system]));
      if (!found.has(page) && !isForAll && page !== homeOf(guide))
        found.set(page, { systems, ruling: namesMachines(place, systems) });
    }
  };
  for (const [place, setsIn] of SIGNS) {
    for (const set of setsIn(pages)) {
      const audiences = audiencesOf(set.map(([, label]) => label));
      if (new Set(audiences.map(String)).size > 1 && new Set(set.map(([page]) => page)).size > 1)
        note(place, set, audiences);
    }
  }
  for (const one of pages.flatMap(linksOf).filter(([, { isPlain, subject }]) => isPlain && subject !== ""))
    note("link", [one], audiencesOf([one[1]]));
  for (const one of labelled(pages, titleLabelOf).filter(saysForWhom)) note("title", [one], audiencesOf([one[1]]));
  return found;
});

const BY_PAGE: Ruling = { id: "stated-os", rank: "markup", reason: "it says whom it is for" };

/** Whom a page is for, unless that is everyone, and what says so. */
export function machinesOf(page: Page): { systems: Audience; ruling: Ruling } | undefined {
  const given = givenFor(page);
  const [corrected, stated] = [audienceIn(given), indexed(page).facts.systems];
  if (corrected) return { systems: corrected, ruling: givenBy(page) };
  if (given.includes("everyone")) return undefined;
  if (stated) return { systems: stated, ruling: BY_PAGE };
  const original = page.guide.original?.pages.get(page.name);
  return (mayGuess(page) ? guessedIn(page.guide).get(page) : undefined) ?? (original && machinesOf(original));
}

export function systemsOf(page: Page): Audience | undefined {
  return machinesOf(page)?.systems;
}

/** The kinds of machine that a guide's parts are for. */
export const readKinds = onceEach((guide: Guide) =>
  shared(function* (): Work<Audience> {
    const kinds = new Set<string>();
    for (const page of [...guide.pages.values()].filter(isInGuide)) {
      // Reading it and outlining it each take a turn.
      summaryOf(page);
      yield;
      for (const kind of [...sharedOutlineOf(page).kinds, ...(systemsOf(page) ?? [])]) kinds.add(kind);
      if (systemsOf(page)?.some((kind) => kind.includes("wsl"))) kinds.add("wsl");
      yield;
    }
    return [...kinds];
  }),
);

export function kindsOf(guide: Guide): Audience {
  return finish(readKinds(guide)());
}

/** The traits of machines that a guide tells apart. It has `wsl` too if it may send its readers there. */
export function traitsOf(guide: Guide): ReadonlySet<string> {
  const stated = /wsl|ask/.test(guide.settings.values.windows ?? "") ? ["windows", "wsl"] : [];
  return new Set([...kindsOf(guide).flatMap((kind) => kind.split("+")), ...stated]);
}

/** What a Windows reader is taken to have until they say: WSL, no WSL, or with `windows` either. */
export const windowsOf = onceEach((guide: Guide): MachineName => {
  const recipes = [...guide.pages.values()].filter(isInGuide).flatMap(recipesOf);
  const stated = [guide.settings, ...recipes.map(recipeSettings)].map(({ values }) => values.windows).find(Boolean);
  const answer = stated ?? (kindsOf(guide).includes("wsl") ? "ask" : "native");
  return answer === "ask" ? "windows" : answer;
});

/** The machine that a name stands for in this guide. */
export function machineInGuide(guide: Guide, name: MachineName): Machine {
  return machineOf(name, windowsOf(guide));
}
