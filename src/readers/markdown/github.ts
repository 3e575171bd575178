import type { Token } from "markdown-it";
import { element } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes, Callout, Node } from "../../document/tree.js";

/** Removes `marker` from the start of the paragraph that follows the token at `index`, and returns its match. */
function takeMarker(tokens: Token[], index: number, marker: RegExp): RegExpExecArray | undefined {
  const inline = tokens[index + 1]?.type === "paragraph_open" ? tokens[index + 2] : undefined;
  const match = inline && marker.exec(inline.content);
  const first = inline?.children?.[0];
  if (!match || first?.type !== "text") return undefined;
  first.content = first.content.slice(match[0].length);
  return match;
}

/** The kind of alert that the blockquote at `index` is, as in `> [!TIP]`. */
export function takeAlert(tokens: Token[], index: number): Callout["kind"] | undefined {
  const match = takeMarker(tokens, index, /^\[!(note|tip|important|warning|caution)\][ \t]*(?=\n|$)/i);
  if (!match) return undefined;
  tokens[index + 2]?.children?.splice(0, 2);
  return match[1]?.toLowerCase() as Callout["kind"];
}

/** The box of the list item at `index`, as in `- [x] done`. */
export function takeTaskBox(tokens: Token[], index: number, position: Position): Node | undefined {
  const match = takeMarker(tokens, index, /^\[([ xX])\](?= )/);
  if (!match) return undefined;
  const label = tokens[index + 2]?.content.slice(match[0].length).trim() ?? "";
  const checked: Attributes = match[1] === " " ? {} : { checked: "" };
  return element("input", [], position, { type: "checkbox", disabled: "", ...checked, "aria-label": label });
}
