import type { PageFacts } from "./document.js";
import { isElement, oneLine, plainText, walk, wordsOf } from "./nodes.js";
import type { Heading, Node } from "./tree.js";

/** A heading's anchor by GitHub's rule, so links that work in the repository work here. */
export function slug(title: string): string {
  return oneLine(title)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** An emoji counts by the name that it was written with, as on GitHub. */
function anchorWords({ children }: Heading): string {
  const emojiName = (node: Node): string | undefined =>
    isElement(node, "span") && node.attributes.role === "img" ? node.attributes["aria-label"] : undefined;
  return children.map((node) => emojiName(node) ?? plainText([node])).join("");
}

/** What stays the same between a heading's words, GitHub's anchor for it and MediaWiki's. */
export function looseAnchor(anchor: string): string {
  return anchor.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

function authoredAnchors(node: Node): (string | undefined)[] {
  if (node.type === "step") return [node.alias];
  if ("heading" in node) return [node.heading?.attributes.id];
  if (!("attributes" in node)) return [];
  const isNamedLink = node.type === "link" || (node.type === "element" && node.tag === "a");
  return [node.attributes.id, isNamedLink ? node.attributes.name : undefined];
}

/** Every place in a page that a link can point to. */
export function anchorsIn(nodes: readonly Node[]): Set<string> {
  const anchors = new Set<string>();
  walk(nodes, (node) => {
    for (const anchor of authoredAnchors(node)) if (anchor) anchors.add(anchor);
    if ("anchor" in node && node.anchor) anchors.add(node.anchor);
  });
  return anchors;
}

/** Gives anchors that are not yet `taken`: the one that is wanted, or else that with a number after it. */
export function anchorClaimer(taken: Set<string>): (wanted: string, separator?: string) => string {
  const repeats = new Map<string, number>();
  return (wanted, separator = "_") => {
    let anchor = wanted;
    while (taken.has(anchor)) {
      repeats.set(wanted, (repeats.get(wanted) ?? 0) + 1);
      anchor = `${wanted}${separator}${repeats.get(wanted)}`;
    }
    taken.add(anchor);
    return anchor;
  };
}

/** What a link with no words of its own calls this node. */
function titleOf(node: Node): string {
  if (node.type === "image") return node.attributes.alt ?? "";
  return node.type === "heading" || isElement(node, "figure", "dt") ? wordsOf(node) : "";
}

/**
 * Gives each step, section and heading an anchor of its own. Steps choose first, as old links name theirs.
 * Returns those that the author named.
 */
export function assignAnchors(nodes: readonly Node[]): PageFacts["labels"] {
  const labels = new Map<string, string>();
  const taken = new Set<string>();
  const claim = anchorClaimer(taken);

  walk(nodes, (node) => {
    for (const named of node.type === "heading" ? [node, ...node.children] : [node]) {
      const id = "attributes" in named && named.attributes.id;
      if (id && !labels.has(id)) labels.set(id, titleOf(node));
    }
    if (node.type === "step" && node.anchor) node.anchor = claim(node.anchor);
    if (node.type === "heading" && node.attributes.id) node.attributes.id = claim(node.attributes.id);
    else for (const anchor of authoredAnchors(node)) if (anchor) taken.add(anchor);
  });
  walk(nodes, (node) => {
    if (node.type === "heading") node.attributes.id ||= claim(slug(anchorWords(node)) || "section", "-");
    if (node.type === "details" && node.symptom)
      node.anchor = claim(slug(`if you see ${node.summary.slice(0, 60)}`), "-");
    if (node.type === "section")
      node.anchor ??= node.heading?.attributes.id ?? claim(slug(node.title) || node.kind, "-");
  });
  return labels.size > 0 ? [...labels] : undefined;
}
