import { listedPagesOf, readContents } from "../../project/contents/index.js";
import type { Guide } from "../../project/model.js";
import { titleOf, troubleshootingOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import { type Body, found, JSON_TYPE } from "../../render/answers.js";
import { assetUrl } from "../../render/assets.js";
import type { Feature } from "../../render/feature.js";
import { indexScriptFor } from "../../render/portable.js";
import type { Work } from "../../work.js";
import { conditionsOf } from "../way/pager.js";
import { stopOf } from "../way/stops.js";
import { passagesOf, type SearchPage } from "./passages.js";

function* searchIndex(guide: Guide, addresses: Addresses): Work<Body> {
  yield* readContents(guide)();
  const entries: string[] = [];
  for (const page of listedPagesOf(guide).concat(troubleshootingOf(guide) ?? [])) {
    const stop = stopOf(page);
    const place = { ...conditionsOf(stop), isOffWay: !stop || stop.offWay ? true : undefined };
    const entry: SearchPage = [titleOf(page), addresses.ofPage(page), passagesOf(page)];
    entries.push(JSON.stringify(Object.values(place).some(Boolean) ? [...entry, place] : entry));
    yield;
  }
  return found(JSON_TYPE, `[${entries.join()}]`);
}

export interface SearchData {
  /** The URLs of the guide's index, and of the script that searches it. */
  search: { index: string; engine: string };
}

export const search: Feature = {
  routes: { search: searchIndex },
  partOf({ guide, addresses }) {
    if (!guide) return {};
    const json = addresses.ofEndpoint(guide, "search");
    const index = addresses.target === "disk" ? indexScriptFor(json) : json;
    return { data: { search: { index, engine: assetUrl(addresses.base, "search.js") } } satisfies SearchData };
  },
};
