import type { ListedItem } from "../../document/document.js";
import { isElement } from "../../document/nodes.js";
import { joinPath } from "../../document/paths.js";
import { type Position, startOf } from "../../document/source.js";
import { NAMED_FORMATS } from "../../readers/index.js";
import { readData } from "../generators/configuration.js";
import { entriesOf, textsIn } from "../generators/generator.js";
import type { Guide, Page } from "../model.js";
import { indexed } from "../page-index.js";
import type { NavigationItem } from "./by-order.js";
import { readSummary } from "./link-lists.js";
import { resolveListed } from "./written.js";

/** With fewer pages than this, a list is a footer and no way through a guide. */
const FEWEST_PAGES = 5;

/** Every address in a file of data, in order, under the titles that stand beside them. */
function itemsInData(data: unknown, position: Position): ListedItem[] {
  if (typeof data === "string") return [{ path: data, position, children: [] }];
  if (Array.isArray(data)) return data.flatMap((one) => itemsInData(one, position));
  const own = Object.fromEntries(entriesOf(data));
  const [label] = textsIn(own.title ?? own.name ?? own.label ?? own.page);
  const [path] = textsIn(own.url ?? own.link ?? own.path ?? own.href);
  const children = Object.values(own).flatMap((inner) =>
    typeof inner === "object" ? itemsInData(inner, position) : [],
  );
  return label || path ? [{ label, path, position, children }] : children;
}

/** Jekyll has no contents of its own, so guides keep a list of links in `_includes` or `_data` for their layout. */
export function byLayoutList(guide: Guide, pages: readonly Page[]): NavigationItem[] | undefined {
  const { content, project, generator } = guide;
  if (!generator?.hasPermalinks) return undefined;
  const included = new Set(pages.flatMap((page) => indexed(page).facts.includes ?? []));
  const filesIn = (folder: string): string[] =>
    project.store.list(joinPath(content, folder)).map((name) => joinPath(content, folder, name));
  const inData = filesIn("_data")
    .filter((file) => /(nav|menu|sidebar|toc|docs|contents)[^/]*\.(ya?ml|json)$/.test(file))
    .map((file) => itemsInData(readData(project.store, file), startOf(file)));
  const inIncludes = filesIn("_includes")
    .filter((file) => /\.(md|html)$/.test(file) && !included.has(file))
    .map((file) => project.documents.get(file, NAMED_FORMATS.md, guide.facts).children)
    .map((nodes) => readSummary(nodes.filter((node) => isElement(node, "ul", "ol"))));
  const lists = [...inIncludes, ...inData].flatMap((items) => resolveListed(guide, items, content) ?? []);
  const [longest] = lists.sort((a, b) => b.labels.size - a.labels.size);
  return longest && longest.labels.size >= FEWEST_PAGES ? longest.items : undefined;
}
