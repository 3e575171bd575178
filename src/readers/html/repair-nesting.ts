import type * as Parse5 from "parse5";
import { TABLE_PARTS } from "../../document/html-names.js";
import { type Budget, failNesting, LIMITS } from "../../document/limits.js";
import { isBlank, isBlock, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes, Node } from "../../document/tree.js";
import { load } from "../../installation.js";
import { fromElement } from "./from-element.js";
import { isNode, type Piece } from "./pieces.js";

type ParsedElement = Parse5.DefaultTreeAdapterTypes.Element;
type ParsedNode = Parse5.DefaultTreeAdapterTypes.ChildNode;

/** The attribute that leads from a parsed element back to its piece. */
const PIECE_INDEX = "steplist-piece";

/** A finished node goes through the parser as an empty element that nests the way it does. */
function standIn(node: Node, index: number): string {
  const isTablePart = node.type === "element" && TABLE_PARTS.has(node.tag);
  if (isTablePart) return `<template ${PIECE_INDEX}=${index}></template>`;
  return `<${isBlock(node) ? "hr" : "wbr"} ${PIECE_INDEX}=${index}>`;
}

function markupOf(piece: Piece, index: number): string {
  switch (piece.type) {
    case "text":
      return piece.value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    case "open":
      // The parser drops a line break that follows <pre>.
      return `<${piece.tag} ${PIECE_INDEX}=${index}>${piece.tag === "pre" ? "\n" : ""}`;
    case "close":
      return `</${piece.tag}>`;
    case "markup":
      if (piece.tag === undefined || piece.closes) return piece.markup;
      return piece.markup.replace(/^<[^\s/>]+/, `$& ${PIECE_INDEX}="${index}" `);
    default:
      return standIn(piece, index);
  }
}

/** Nests pieces as a browser would, closing what is left open and untangling what is crossed. */
export function repairNesting(pieces: readonly Piece[], budget: Budget, parentTag: string): Node[] {
  const start = pieces[0]?.position;
  if (!start) return [];
  const { parseFragment, defaultTreeAdapter, html }: typeof Parse5 = load("parse5");
  const pieceOf = ({ attrs }: ParsedElement): Piece | undefined =>
    attrs[0]?.name === PIECE_INDEX ? pieces[Number(attrs[0].value)] : undefined;

  let depth = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(parsed) {
      const position = pieceOf(parsed)?.position ?? start;
      budget.spend("nodes", 1, position);
      if (++depth > LIMITS.treeDepth) failNesting(position);
    },
    onItemPop() {
      depth--;
    },
  };

  const convert = (parsedNodes: ParsedNode[], around: Position): Node[] =>
    parsedNodes.flatMap((parsed): Node | Node[] => {
      if (defaultTreeAdapter.isTextNode(parsed)) return text(parsed.value, around);
      if (!defaultTreeAdapter.isElementNode(parsed)) return [];
      const piece = pieceOf(parsed);
      if (piece && isNode(piece)) return piece;
      const position = piece?.position ?? around;
      const content = "content" in parsed ? (parsed as Parse5.DefaultTreeAdapterTypes.Template).content : parsed;
      const children = convert(content.childNodes, position);
      if (parsed.tagName === "p" && children.length === 0 && piece?.type !== "markup") return [];
      // A <code> that is left open around a block comes back as empty copies on both sides of it.
      if (/^(code|tt)$/.test(parsed.tagName) && children.every(isBlank) && parsed.attrs.length <= 1) return children;
      if (piece?.type === "open" && piece.make) return piece.make(children);
      const attributes: Attributes = piece?.type === "open" ? { ...piece.attributes } : {};
      for (const { prefix, name, value } of parsed.attrs) {
        if (name !== PIECE_INDEX) attributes[prefix ? `${prefix}:${name}` : name] = value;
      }
      return fromElement(parsed.tagName, attributes, children, position);
    });

  // parse5 moves a fragment's top-level nodes one by one, in quadratic time, so one element holds them all.
  // No author's closing tag can end it, and table parts, which cannot be wrapped, are few.
  const wrapper = TABLE_PARTS.has(parentTag) || parentTag === "table" ? "" : "<applet>";
  const parent = defaultTreeAdapter.createElement(wrapper ? "div" : parentTag, html.NS.HTML, []);
  const fragment = parseFragment(parent, wrapper + pieces.map(markupOf).join(""), { treeAdapter });
  const unwrapped = fragment.childNodes.flatMap((parsed) =>
    parsed.nodeName === "applet" && "childNodes" in parsed ? parsed.childNodes : parsed,
  );
  return convert(unwrapped, start);
}
