import { firstByKey } from "../../document/lists.js";
import { folderOf, joinPath, nameOf } from "../../document/paths.js";
import { onceEach } from "../../once.js";
import { placeInGuide } from "../../readers/markdown/front-matter.js";
import { readConfiguration } from "../generators/configuration.js";
import { textsIn } from "../generators/generator.js";
import type { Guide, Page } from "../model.js";

/** A page in the contents, or a label over several. */
export interface NavigationItem {
  label?: string;
  page?: Page;
  isChoice?: boolean;
  children: NavigationItem[];
}

interface Ranked extends NavigationItem {
  order?: number;
  children: Ranked[];
}

/** What has no number follows what has one, and stays in the order of its name. */
function sorted(items: Ranked[]): Ranked[] {
  const last = Number.MAX_SAFE_INTEGER;
  return items
    .toSorted((a, b) => (a.order ?? last) - (b.order ?? last))
    .map((item) => ({ ...item, children: sorted(item.children) }));
}

const placeOf = onceEach((page: Page) => placeInGuide(page.frontMatter ?? {}));

export function statesOrder(page: Page): boolean {
  return placeOf(page).order !== undefined;
}

/** `pages` by their folders under `folder`, and by the numbers in their front matter. `home` is the top's own page. */
export function byFolders(guide: Guide, pages: readonly Page[], folder: string, home?: Page): NavigationItem[] {
  const top: Ranked = { children: [] };
  const items = new Map<string, Ranked>([
    ["", top],
    [folder, top],
  ]);
  const byName = firstByKey(pages, ({ name }) => name);
  const byTitle = firstByKey(pages, (page) => textsIn(page.frontMatter?.title)[0] ?? "");

  const itemAt = (name: string): Ranked => {
    const known = items.get(name);
    if (known) return known;
    const page = byName.get(name);
    const { order, label, parent } = page ? placeOf(page) : {};
    // Docusaurus keeps a folder's own place and name in this file.
    const category = readConfiguration(guide.project.store, joinPath(guide.folder, name, "_category_.json"));
    const item: Ranked = {
      page,
      label:
        category.text("label") ??
        label ??
        (page ? undefined : guide.titleFromName(nameOf(name).replace(/^\d+[-_.]/, ""))),
      order: category.text("position") ? Number(category.text("position")) : order,
      children: [],
    };
    const above = parent === undefined ? undefined : byTitle.get(parent);
    // While its holder is looked for it stands for the top, so parents that name each other cannot loop.
    items.set(name, top);
    itemAt(above && above !== home ? above.name : folderOf(name)).children.push(item);
    items.set(name, item);
    return item;
  };
  const own = byName.get(folder);
  for (const page of pages) if (page !== home) itemAt(page.name);
  return [...(own && own !== home ? [{ page: own, children: [] }] : []), ...sorted(top.children)];
}
