import { isElement } from "../../document/nodes.js";
import { joinPath } from "../../document/paths.js";
import { NAMED_FORMATS } from "../../readers/index.js";
import type { Guide, Page } from "../model.js";
import { summaryOf } from "../page-reading.js";
import type { NavigationItem } from "./by-order.js";
import { readSummary } from "./link-lists.js";
import { resolveListed } from "./written.js";

/** With fewer pages than this, a list is a footer and no way through a guide. */
const FEWEST_PAGES = 5;

/** Jekyll has no contents of its own, so guides keep a list of links in `_includes` for their layout to show. */
export function byLayoutList(guide: Guide, pages: readonly Page[]): NavigationItem[] | undefined {
  const { content, project, generator } = guide;
  if (!generator?.hasPermalinks) return undefined;
  const included = new Set(pages.flatMap((page) => summaryOf(page).facts.includes ?? []));
  const folder = joinPath(content, "_includes");
  const files = project.store.list(folder).map((name) => joinPath(folder, name));
  const lists = files
    .filter((file) => /\.(md|html)$/.test(file) && !included.has(file))
    .flatMap((file) => {
      const { children } = project.documents.get(file, NAMED_FORMATS.md, guide.facts);
      const items = readSummary(children.filter((node) => isElement(node, "ul", "ol")));
      return resolveListed(guide, items, content) ?? [];
    });
  const [longest] = lists.sort((a, b) => b.labels.size - a.labels.size);
  return longest && longest.labels.size >= FEWEST_PAGES ? longest.items : undefined;
}
