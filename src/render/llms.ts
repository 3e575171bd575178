import { oneLine } from "../document/nodes.js";
import { pageRoute } from "../project/addresses/routes.js";
import { listedPagesOf, readContents } from "../project/contents/index.js";
import type { Guide, Page } from "../project/model.js";
import { indexed } from "../project/page-index.js";
import { titleOf } from "../project/pages.js";
import { ENGLISH } from "../strings/index.js";
import type { Work } from "../work.js";
import type { Addresses } from "./addresses.js";

/** An index of the pages' plain text, in the llms.txt manner: a title, then a list of links under each heading. */
export function* llmsIndex(guides: Guide[], addresses: Addresses): Work<string> {
  const item = (page: Page): string => {
    const href = addresses.of(pageRoute(page, "text")).replaceAll("(", "%28").replaceAll(")", "%29");
    const { description } = indexed(page).facts;
    return `- [${oneLine(titleOf(page)).replace(/[[\]\\]/g, "\\$&")}](${href})${description ? `: ${oneLine(description)}` : ""}\n`;
  };
  const { title, description }: Partial<Guide> = (guides.length === 1 && guides[0]) || {};
  let index = `# ${oneLine(title || ENGLISH.guides)}\n${description ? `\n> ${oneLine(description)}\n` : ""}`;
  for (const guide of guides) {
    yield* readContents(guide)();
    index += `\n## ${oneLine(guide.title)}\n\n${listedPagesOf(guide).map(item).join("")}`;
  }
  return index;
}
