import type { ListedItem } from "../../document/document.js";
import type { Position } from "../../document/source.js";
import { isExternal } from "../../document/urls.js";
import type { Variables } from "../../readers/context.js";
import { operandValue } from "../../readers/markdown/conditions.js";
import type { Configuration } from "./generator.js";
import { entriesOf, textsIn } from "./generator.js";

/** The names that a file of program code may have. */
export function scriptNames(stem: string): string[] {
  return ["ts", "mts", "js", "mjs", "cjs", "json"].map((extension) => `${stem}.${extension}`);
}

/**
 * Reads a sidebar as Docusaurus, VitePress and Starlight write it, which differ only in their keys. `base` goes in
 * front of its links.
 */
function sidebarItems(value: unknown, position: Position, base = ""): ListedItem[] {
  if (typeof value === "string") return [{ path: base + value, position, children: [] }];
  if (Array.isArray(value)) return value.flatMap((item) => sidebarItems(item, position, base));
  const item: Variables = Object(value);
  const text = (...keys: string[]): string | undefined => textsIn(keys.map((key) => operandValue(key, item)))[0];
  const [label, path, folder] = [
    text("label", "text"),
    text("id", "slug", "link", "link.id"),
    text("dirName", "autogenerate.directory"),
  ];
  if (item.type === "link" || item.type === "html") return [];
  if (!label && path === undefined && folder === undefined && !item.items) {
    // Docusaurus' short way to write groups.
    return entriesOf(item).map(([name, inner]) => ({ label: name, position, children: sidebarItems(inner, position) }));
  }
  const ownBase = text("base") ?? base;
  const own = path === undefined || isExternal(path) ? path : ownBase + path.replace(/#.*/, "");
  const children = [
    ...(folder === undefined ? [] : [{ folder, position, children: [] }]),
    ...sidebarItems(item.items ?? [], position, ownBase),
  ];
  return label || own ? [{ label: label?.replace(/<[^<>]*>/g, "").trim(), path: own, position, children }] : children;
}

/** The sidebars at `key`, one after another. One that only running the file would give is reported. */
export function sidebarsIn(configuration: Configuration, key: string, sidebars: unknown[]): ListedItem[] | undefined {
  const items = sidebars.flatMap((sidebar) => sidebarItems(sidebar, configuration.positionOf([])));
  if (sidebars.includes(undefined)) {
    const message = `The "${key}" here is worked out by program code, which is never run, so its order is not known.`;
    configuration.warn(key, message, 'List the pages under "contents" in site.yml.');
  }
  return items.length > 0 ? items : undefined;
}
