import type { ListedItem } from "../../document/document.js";
import { generatorMatcher } from "../../files/globs.js";
import type { Variables } from "../../readers/context.js";
import { stemOf } from "../../readers/index.js";
import type { Configuration } from "./generator.js";
import { textsIn } from "./generator.js";

/** Jupyter Book, MyST, Quarto and R Markdown write their contents alike, but for these keys. */
const KEYS = {
  label: ["title", "text", "caption", "part", "section"],
  path: ["file", "href", "root", "url"],
  pattern: ["glob", "pattern", "auto"],
  children: ["parts", "chapters", "sections", "subtrees", "entries", "items", "children", "contents", "menu"],
};

const IS_FILE = /\.(q?md|rmd|ipynb)$/i;

function itemsOf(value: unknown, keys: PropertyKey[], positionOf: Configuration["positionOf"]): ListedItem[] {
  if (Array.isArray(value)) return value.flatMap((one, index) => itemsOf(one, [...keys, index], positionOf));
  const position = positionOf(keys);
  const named = (path: string): Pick<ListedItem, "path" | "pattern" | "folder"> => {
    if (/^(auto|true)$/.test(path)) return { folder: "." };
    if (/[*?]/.test(path) && !path.includes("://")) return { pattern: path };
    return path.endsWith("/") ? { folder: path } : { path: path.replace(/#.*/, "") };
  };
  // A row of dashes only draws a line.
  if (typeof value === "string") return /^-*$/.test(value) ? [] : [{ ...named(value), position, children: [] }];
  const item: Variables = Object(value);
  const [label, path, pattern] = [KEYS.label, KEYS.path, KEYS.pattern].map(
    (names) => textsIn(names.map((name) => item[name]))[0],
  );
  const children = KEYS.children.flatMap((key) => {
    const inner = item[key];
    // Quarto's `contents` may be a folder's name.
    const isFolder = typeof inner === "string" && !IS_FILE.test(inner) && !/^auto$|[*?]/.test(inner);
    return inner === undefined ? [] : itemsOf(isFolder ? `${inner}/` : inner, [...keys, key], positionOf);
  });
  if (pattern) return [{ ...named(/^true$|[*?]/.test(pattern) ? pattern : `${pattern}/`), position, children }];
  // Quarto's `part` is a title, or a page that has one.
  if (label && !path && IS_FILE.test(label)) return [{ path: label, position, children }];
  return label || path ? [{ label, ...(path && named(path)), position, children }] : children;
}

/** The list at `key`, such as `book.chapters`. */
export function bookList({ at, positionOf }: Configuration, key: string): ListedItem[] {
  return at(key) === undefined ? [] : itemsOf(at(key), key.split("."), positionOf);
}

/** A test for whether a list names a page's file, with its extension or without. */
export function listedMatcher(items: readonly ListedItem[]): (path: string) => boolean {
  const namesIn = (some: readonly ListedItem[]): string[] =>
    some.flatMap(({ path, pattern, folder, children }) => [path ?? pattern ?? folder ?? [], namesIn(children)].flat());
  const isNamed = generatorMatcher(namesIn(items).map((name) => (name === "." ? "**" : name)));
  return (path) => isNamed(path) || isNamed(stemOf(path) ?? path);
}
