import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Diagnostic, error, warning } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import type { Position } from "../../document/source.js";
import { isExampleAddress } from "../../document/urls.js";
import { saveFile } from "../../files/save-file.js";
import { digestOf } from "../../files/stored-file.js";
import { userFolder } from "../../files/user-folder.js";
import type { Page } from "../../project/model.js";
import { runsOf, summaryOf } from "../../project/page-reading.js";
import { fieldsOf } from "../../project/recipes.js";
import { callsOf } from "../../shell/commands.js";
import { downloadsOf, isWholeAddress } from "../../shell/downloads.js";
import { LinkProber, type LinkState } from "./link-prober.js";

const GOOD_FOR_MS = 24 * 60 * 60 * 1000;

export interface ExternalTally {
  findings: Diagnostic[];
  links: number;
  /** How many were good in the last day, and so were not asked about. */
  remembered: number;
}

interface OutsideLink {
  url: string;
  position: Position;
  isCloned?: boolean;
}

/** A repository may have no page at its address, and still answer git there. */
function asGitAsks(url: string): string {
  return `${url.replace(/\/$/, "")}/info/refs?service=git-upload-pack`;
}

/** Its links and pictures, and what its commands download. */
function outsideLinksOf(page: Page): OutsideLink[] {
  const found: OutsideLink[] = summaryOf(page).references.map(({ target, position }) => ({
    url: target.value.replace(/^\/\//, "https://"),
    position,
  }));
  const isWhole = (url: string): boolean => isWholeAddress(url, fieldsOf(page));
  for (const { block, position } of runsOf(page))
    for (const call of callsOf(block))
      for (const url of downloadsOf(call).filter(isWhole))
        found.push({ url, position, isCloned: call.program === "git" });
  return found.filter(({ url }) => /^https?:/i.test(url) && !isExampleAddress(url));
}

/** When each link was last good, by its digest. */
function goodLinksIn(file: string): Record<string, number> {
  try {
    const times = Object.entries<number>(JSON.parse(readFileSync(file, "utf8")));
    return Object.fromEntries(times.filter(([, time]) => Math.abs(Date.now() - time) < GOOD_FOR_MS));
  } catch {
    return {};
  }
}

function findingFor(url: string, state: LinkState, position: Position, isOnline: boolean): Diagnostic[] {
  if (state.kind === "good") return [];
  if (state.kind === "dead" || (state.kind === "nameless" && isOnline))
    return [error("dead-link", position, `${url} is dead: ${state.why}.`, "Find where it has moved to.")];
  const why = state.kind === "nameless" ? "no host answered, so this machine may be offline" : state.why;
  return [warning("unsure-link", position, `We cannot tell whether ${url} works: ${why}.`, "Open it in a browser.")];
}

export async function checkExternal(pages: Page[], warn: (message: string) => void): Promise<ExternalTally> {
  const file = join(userFolder("cache"), "good-links.json");
  const good = goodLinksIn(file);
  const places = groupedBy(pages.flatMap(outsideLinksOf), ({ url }) => url.replace(/#.*/s, ""));
  const unknown = [...places.keys()].filter((url) => !good[digestOf(url)]);
  const prober = new LinkProber();
  const stateOf = async (url: string): Promise<LinkState> => {
    const own = await prober.stateOf(url);
    const mayBeRepository = own.kind !== "good" && places.get(url)?.every(({ isCloned }) => isCloned);
    return mayBeRepository ? prober.stateOf(asGitAsks(url)) : own;
  };
  const states = await Promise.all(unknown.map(async (url) => ({ url, state: await stateOf(url) })));
  for (const { url, state } of states) if (state.kind === "good") good[digestOf(url)] = Date.now();
  try {
    mkdirSync(dirname(file), { recursive: true });
    saveFile(file, JSON.stringify(good));
  } catch (thrown) {
    warn(`Good links cannot be remembered in ${file}: ${(thrown as Error).message}`);
  }
  const findings = states.flatMap(({ url, state }) =>
    (places.get(url) ?? []).flatMap(({ position }) => findingFor(url, state, position, prober.hasHeard)),
  );
  return { findings, links: places.size, remembered: places.size - unknown.length };
}
