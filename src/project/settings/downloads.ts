import type { ZodType, z } from "zod";
import type { Audience } from "../../document/systems.js";
import { STATED_SYSTEMS } from "../../knowledge/compiled/machines.js";
import { statedKind } from "../../machine/names.js";
import { isMap } from "./values.js";

/** What stands for a link: a file's path in the folder of downloads, or an address to fetch it from. */
export interface DownloadSource {
  source: string;
  systems?: Audience;
}

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text) && URL.canParse(text);
}

/** The same for two spellings of one link. */
export function linkKey(link: string): string {
  return (URL.canParse(link) ? new URL(link).href : link).replace(/\/?(#.*)?$/s, "");
}

/** Text says what is wrong with them. */
function sourcesIn(link: string, given: unknown): DownloadSource[] | string {
  if (!isWebAddress(link)) return "must be a link as the guide has it, starting with http";
  if (/^(false|no)$/i.test(String(given))) return [];
  if (/^(true|yes)$/i.test(String(given))) return [{ source: link }];
  const isByMachine = isMap(given);
  const sources: DownloadSource[] = [];
  for (const [machine, own] of isByMachine ? Object.entries(given) : [["", given] as const]) {
    const kind = statedKind(machine);
    if (isByMachine && !kind) return `has "${machine}", which is none of ${Object.keys(STATED_SYSTEMS).join(", ")}`;
    for (const source of [own].flat()) {
      if (typeof source !== "string" || source === "") return "must name a file or an address, or be false";
      sources.push({ source: source.replaceAll("\\", "/").replace(/^\.\//, ""), systems: kind ? [kind] : undefined });
    }
  }
  return sources;
}

/** By each link's key. */
export function downloadsSchema(zod: typeof z): ZodType<Record<string, DownloadSource[]>> {
  return zod.record(zod.string(), zod.unknown(), "must pair links with files").transform((links, context) => {
    const pairs = Object.entries(links).flatMap(([link, given]) => {
      const read = sourcesIn(link, given);
      if (typeof read !== "string") return [[linkKey(link), read] as const];
      context.addIssue({ code: "custom", message: read, path: [link] });
      return [];
    });
    return Object.fromEntries(pairs);
  });
}
