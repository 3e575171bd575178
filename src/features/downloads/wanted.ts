// All that a guide has its readers fetch, and which of it one laptop can carry for them.
import { groupedBy } from "../../document/lists.js";
import type { Position } from "../../document/source.js";
import type { Audience } from "../../document/systems.js";
import { isExampleAddress } from "../../document/urls.js";
import { onceEach } from "../../once.js";
import { type Instruction, instructionsIn } from "../../outline/instructions.js";
import type { Scope } from "../../outline/scope.js";
import { readContents } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { documentOf, summaryOf } from "../../project/page-reading.js";
import { isInGuide } from "../../project/pages.js";
import { isWebAddress, linkKey } from "../../project/settings/downloads.js";
import type { Call } from "../../shell/calls.js";
import { callsOf } from "../../shell/commands.js";
import {
  downloadsOf,
  isDiscussionAddress,
  isInstallerAddress,
  isWholeAddress,
  savesDownload,
} from "../../shell/downloads.js";
import { packageFetchOf } from "../../shell/managers.js";
import { rPackagesIn } from "../../tools/installs.js";
import { shared, type Work } from "../../work.js";
import { stepAt } from "../checkup/guide-tools.js";
import { stopOf, stopsOf } from "../way/stops.js";
import { nearestOf } from "./machines.js";

/** Only a `file` can be carried. A `command` fetches as it runs, as with `git clone` or a script piped to a shell. */
export type DownloadKind = "file" | "page" | "command" | "packages";

interface Fetch {
  kind: DownloadKind;
  /** An address, or a package manager. */
  what: string;
  names?: string[];
  /** Whom it could be for, where the guide does not say. */
  possible?: Audience;
}

export interface Mention {
  page: Page;
  position: Position;
  title: string;
  anchor?: string;
  systems?: Audience;
}

export interface WantedDownload extends Fetch {
  mentions: Mention[];
}

const ON_OWN_LAPTOP = /^https?:\/\/(localhost|127\.0\.0\.1|0\.0\.0\.0)[:/]/;

function fetchesOfCall(call: Call, { fields }: Guide): Fetch[] {
  const packages = packageFetchOf(call);
  if (packages)
    return [{ kind: "packages", what: packages.program, names: packages.names, possible: packages.systems }];
  return downloadsOf(call).flatMap((what) => {
    if (savesDownload(call) && isWholeAddress(what, fields)) return { kind: "file", what };
    return ON_OWN_LAPTOP.test(what) ? [] : { kind: "command", what };
  });
}

function fetchesOf(one: Instruction, guide: Guide): Fetch[] {
  if (one.kind === "download")
    return isWebAddress(one.url) && !isDiscussionAddress(one.url)
      ? [{ kind: isInstallerAddress(one.url) ? "file" : "page", what: one.url }]
      : [];
  if (one.kind !== "run" && one.kind !== "read") return [];
  if (one.scope.condition === "warned") return [];
  const names = rPackagesIn(one.kind === "run" ? one.block.text : one.code.text).map(({ tool }) => tool);
  const inR: Fetch[] = names.length > 0 ? [{ kind: "packages", what: "R", names }] : [];
  return one.kind === "run" ? [...callsOf(one.block).flatMap((call) => fetchesOfCall(call, guide)), ...inR] : inR;
}

function mentionAt(page: Page, scope: Scope, position: Position, possible?: Audience): Mention {
  const { audiences = [], forks = [] } = stopOf(page) ?? {};
  const ofPage = [...forks.map(({ options, own }) => options[own]?.systems), ...audiences];
  const systems = nearestOf([possible, ...ofPage, ...scope.parts.map((part) => part.systems), ...scope.audiences]);
  const { title, anchor } = stepAt(page, scope);
  return { page, position, title, anchor, systems };
}

function fetchesOn(page: Page): (Fetch & { mention: Mention })[] {
  const given = page.guide.settings.values.downloads ?? {};
  const isGiven = (link: string): boolean => Object.hasOwn(given, linkKey(link));
  const told = instructionsIn(documentOf(page).children).flatMap((one) =>
    fetchesOf(one, page.guide).map((fetch) => ({
      ...fetch,
      mention: mentionAt(page, one.scope, one.position, fetch.possible),
    })),
  );
  // site.yml may know of a download where nothing in the link says that it is one.
  const top = { parts: [], audiences: [], picks: [], fixes: [] };
  const named = summaryOf(page)
    .references.filter(({ target }) => isGiven(target.value) && !told.some(({ what }) => what === target.value))
    .map(({ target, position }) => ({ what: target.value, mention: mentionAt(page, top, position) }));
  return [...told, ...named.map((one) => ({ ...one, kind: "file" as const }))]
    .filter(({ what }) => isGiven(what) || !isExampleAddress(what))
    .map((one) => (isGiven(one.what) ? { ...one, kind: "file" } : one));
}

/** With the pages in the guide's order. */
export const readWantedDownloads = onceEach((guide: Guide) =>
  shared(function* (): Work<WantedDownload[]> {
    yield* readContents(guide)();
    const found: ReturnType<typeof fetchesOn> = [];
    for (const page of new Set([...stopsOf(guide).map((stop) => stop.page), ...guide.pages.values()])) {
      if (isInGuide(page)) found.push(...fetchesOn(page));
      yield;
    }
    return Array.from(groupedBy(found, ({ kind, what }) => `${kind} ${linkKey(what)}`).values(), (same) => ({
      kind: same[0]?.kind ?? "page",
      what: same[0]?.what ?? "",
      names: [...new Set(same.flatMap(({ names = [] }) => names))],
      mentions: same.map(({ mention }) => mention),
    }));
  }),
);
