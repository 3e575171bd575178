import type { Token } from "markdown-it";
import { element } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes, Node } from "../../document/tree.js";

/** Removes `marker` from the start of the paragraph that follows the token at `index`, and returns its match. */
function takeMarker(tokens: Token[], index: number, marker: RegExp): RegExpExecArray | undefined {
  const inline = tokens[index + 1]?.type === "paragraph_open" ? tokens[index + 2] : undefined;
  const match = inline && marker.exec(inline.content);
  const first = inline?.children?.[0];
  if (!match || first?.type !== "text") return undefined;
  first.content = first.content.slice(match[0].length);
  return match;
}

/** The box that the blockquote at `index` is, as in `> [!TIP]` or Obsidian's `> [!faq]- Title`. Its title is Markdown. */
export function takeAlert(
  tokens: Token[],
  index: number,
): { name: string; title: string; isClosed: boolean } | undefined {
  const inline = tokens[index + 1]?.type === "paragraph_open" ? tokens[index + 2] : undefined;
  const [, name, fold, title = ""] = /^\[!([a-z-]+)\]([+-]?)(?![([])[ \t]*(.*)/i.exec(inline?.content ?? "") ?? [];
  if (!name || !inline?.children) return undefined;
  const end = inline.children.findIndex(({ type }) => type === "softbreak" || type === "hardbreak");
  inline.children.splice(0, end === -1 ? Infinity : end + 1);
  return { name: name.toLowerCase(), title: title.trim(), isClosed: fold === "-" };
}

/** The box of the list item at `index`, as in `- [x] done`. */
export function takeTaskBox(tokens: Token[], index: number, position: Position): Node | undefined {
  const match = takeMarker(tokens, index, /^\[([ xX])\](?= )/);
  if (!match) return undefined;
  const label = tokens[index + 2]?.content.slice(match[0].length).trim() ?? "";
  const checked: Attributes = match[1] === " " ? {} : { checked: "" };
  return element("input", [], position, { type: "checkbox", disabled: "", ...checked, "aria-label": label });
}
