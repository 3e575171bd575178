import { BLOCK_TAGS, CODE_TAGS } from "./html-names.js";
import type { Position } from "./source.js";
import type { Attributes, Command, Element, Node, Step, Text } from "./tree.js";

export function text(value: string, position: Position): Text {
  return { type: "text", value, position };
}

export function element(tag: string, children: Node[], position: Position, attributes: Attributes = {}): Element {
  return { type: "element", tag, attributes, children, position };
}

export function isElement(node: Node | undefined, ...tags: string[]): node is Element & { tag: string & {} } {
  return node?.type === "element" && tags.includes(node.tag);
}

export function isOption(node: Node): node is Step & { kind: "option" } {
  return node.type === "step" && node.kind === "option";
}

/** An exercise, or the fold with its hint or solution. */
export function isExercise(node: Node): boolean {
  return (node.type === "callout" && node.kind === "exercise") || (node.type === "details" && node.kind !== undefined);
}

/** The command that a node is: a block, or code in a sentence that says to run it. */
export function commandIn(node: Node): Command | undefined {
  return node.type === "command" ? node : node.type === "element" ? node.command : undefined;
}

export function isBlank(node: Node): boolean {
  return node.type === "text" && node.value.trim() === "";
}

/** An empty element that is only there to be linked to. */
export function isAnchor(node: Node | undefined): boolean {
  return isElement(node, "span") && node.children.length === 0 && node.attributes.id !== undefined;
}

export function isBlock(node: Node): boolean {
  switch (node.type) {
    case "text":
    case "image":
    case "templateCall":
      return false;
    case "element":
      return BLOCK_TAGS.has(node.tag) || node.children.some(isBlock);
    case "link":
      return node.children.some(isBlock);
    default:
      return true;
  }
}

/** Visits nodes in reading order. A visitor that returns `false` skips that node's children. */
export function walk(nodes: readonly Node[], visit: (node: Node) => unknown): void {
  for (const node of nodes) {
    if (visit(node) === false) continue;
    if (node.type === "text") continue;
    if ("heading" in node && node.heading) walk(node.heading.children, visit);
    if ("children" in node) walk(node.children, visit);
    else if (node.type === "command") walk(node.markup ?? [], visit);
    else if (node.type === "templateCall") walk([...node.positional, ...Object.values(node.named)].flat(), visit);
  }
}

export function holds(nodes: readonly Node[], test: (node: Node) => unknown): boolean {
  let isFound = false;
  walk(nodes, (node) => {
    isFound ||= !!test(node);
    return !isFound;
  });
  return isFound;
}

/** The lists of nodes that a node holds, in the order that `walk` takes them. */
export function innerLists(node: Node): Node[][] {
  if ("children" in node)
    return "heading" in node && node.heading ? [node.heading.children, node.children] : [node.children];
  if (node.type === "templateCall") return [...node.positional, ...Object.values(node.named)];
  return node.type === "command" && node.markup ? [node.markup] : [];
}

/** Rewrites each list of siblings, the innermost first. */
export function rewriteSiblings(nodes: Node[], rewrite: (siblings: Node[]) => Node[]): Node[] {
  for (const node of nodes) {
    if ("children" in node && node.children.some((child) => child.type !== "text")) {
      node.children = rewriteSiblings(node.children, rewrite);
    }
  }
  return rewrite(nodes);
}

/** The words that a node itself holds, as its author wrote them, without its children's. */
export function ownText(node: Node): string {
  switch (node.type) {
    case "text":
      return node.value;
    case "code":
    case "command":
      return node.caption ? `${node.caption}\n${node.text}` : node.text;
    case "result":
      if (node.isInTranscript) return "";
      return node.expected.map((one) => ("parts" in one ? one.parts.join("") : (node.example ?? ""))).join("\n");
    case "step":
      return node.name;
    case "section":
    case "callout":
      return node.title ?? "";
    case "details":
      return node.summary;
    default:
      return "";
  }
}

/** All the author's words in `nodes`, with a line break around each block. */
export function plainText(nodes: readonly Node[]): string {
  let result = "";
  for (const node of nodes) {
    if (node.type === "text") result += node.value;
    else if (node.type === "link") result += plainText(node.children);
    else if (node.type === "element") {
      const inner = CODE_TAGS.has(node.tag) ? "" : plainText(node.children);
      result += BLOCK_TAGS.has(node.tag) ? `\n${inner}\n` : node.tag === "br" ? "\n" : inner;
    } else if (node.type !== "image") {
      result += `\n${ownText(node)}\n${"children" in node ? plainText(node.children) : ""}\n`;
    }
  }
  return result;
}

export function wordsOf({ children }: { children: readonly Node[] }): string {
  return oneLine(plainText(children));
}

export function hasClass(node: Element, name: string): boolean {
  return node.attributes.class?.split(/\s+/).includes(name) ?? false;
}

export function oneLine(value: string): string {
  return value.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

/** Splits `nodes` into blocks, and the runs of inline content between them. Blank runs are left out. */
export function blocksAndRuns(nodes: readonly Node[]): (Node | Node[])[] {
  const parts: (Node | Node[])[] = [];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (isBlock(node)) parts.push(node);
    else if (Array.isArray(last)) last.push(node);
    else if (!isBlank(node)) parts.push([node]);
  }
  return parts;
}
