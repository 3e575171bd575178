import { trimBlankLines } from "../../document/indentation.js";
import { element, isElement } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes, Node } from "../../document/tree.js";

function codeFrom(children: Node[], position: Position): Node | undefined {
  const [first] = children;
  const wrapper = children.length === 1 && isElement(first, "code") ? first : undefined;
  let content = "";
  for (const child of wrapper?.children ?? children) {
    if (child.type !== "text") return undefined;
    content += child.value;
  }
  const language = /\blang(?:uage)?-(\S+)/.exec(wrapper?.attributes.class ?? "")?.[1];
  return { type: "code", text: trimBlankLines(content), language, position };
}

/** The node for an HTML element, whichever format it came from, so that links, images and code are found alike. */
export function fromElement(tag: string, attributes: Attributes, children: Node[], position: Position): Node {
  if (tag === "a" && attributes.href !== undefined) {
    const { href, ...rest } = attributes;
    return { type: "link", target: { kind: "url", value: href.trim() }, attributes: rest, children, position };
  }
  if (tag === "img" && attributes.src !== undefined) {
    const { src, ...rest } = attributes;
    return { type: "image", target: { kind: "url", value: src.trim() }, attributes: rest, position };
  }
  if (/^h[1-6]$/.test(tag)) return { type: "heading", level: Number(tag[1]), attributes, children, position };
  if (tag === "pre" && Object.keys(attributes).length === 0) {
    const code = codeFrom(children, position);
    if (code) return code;
  }
  return element(tag, children, position, attributes);
}
