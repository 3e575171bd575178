import { oneLine } from "../../document/nodes.js";
import { pageRoute } from "../../project/addresses/routes.js";
import { listedPagesOf, readContents } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { summaryOf } from "../../project/page-reading.js";
import { titleOf, troubleshootingOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import { ENGLISH } from "../../strings/index.js";
import type { Work } from "../../work.js";
import { conditionsOf } from "../way/pager.js";
import { stopOf } from "../way/stops.js";
import { passagesOf, type SearchPage } from "./passages.js";

function* pagesOf(guide: Guide): Work<Page[]> {
  yield* readContents(guide)();
  return listedPagesOf(guide);
}

export function* searchIndex(guide: Guide, addresses: Addresses): Work<string> {
  const entries: string[] = [];
  for (const page of (yield* pagesOf(guide)).concat(troubleshootingOf(guide) ?? [])) {
    const stop = stopOf(page);
    const place = { ...conditionsOf(stop), isOffWay: !stop || stop.offWay ? true : undefined };
    const entry: SearchPage = [titleOf(page), addresses.ofPage(page), passagesOf(page)];
    entries.push(JSON.stringify(Object.values(place).some(Boolean) ? [...entry, place] : entry));
    yield;
  }
  return `[${entries.join()}]`;
}

/** An index of the pages' plain text, in the llms.txt manner: a title, then a list of links under each heading. */
export function* llmsIndex(guides: Guide[], addresses: Addresses): Work<string> {
  const item = (page: Page): string => {
    const href = addresses.of(pageRoute(page, "text")).replaceAll("(", "%28").replaceAll(")", "%29");
    const { description } = summaryOf(page).facts;
    return `- [${oneLine(titleOf(page)).replace(/[[\]\\]/g, "\\$&")}](${href})${description ? `: ${oneLine(description)}` : ""}\n`;
  };
  const { title, description }: Partial<Guide> = (guides.length === 1 && guides[0]) || {};
  let index = `# ${oneLine(title || ENGLISH.guides)}\n${description ? `\n> ${oneLine(description)}\n` : ""}`;
  for (const guide of guides) index += `\n## ${oneLine(guide.title)}\n\n${(yield* pagesOf(guide)).map(item).join("")}`;
  return index;
}
