import { CODE_TAGS, VOID_TAGS } from "../../document/html-names.js";
import { plainText } from "../../document/nodes.js";
import type { Element, Image, Link, Node } from "../../document/tree.js";
import type { WriteContext } from "../context.js";
import { escapeText, startTag } from "../html/escape.js";

const MARKS: Record<string, string> = { b: "**", strong: "**", i: "*", em: "*", s: "~~", del: "~~" };

/** Escapes only what could be read as markup, so that the result is still pleasant to edit. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[ \t]*\n\s*/g, "\n")
    .replace(/[\\`*[\]<|]|~(?=~|$)|&(?=#?\w+;|#?\w*$)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|!$/gu, "\\$&");
}

/** Escapes what would start a block at the beginning of a line. */
export function escapeLineStarts(markdown: string): string {
  return markdown.replace(/^[ \t]*(?:(\d+)([.)])(?=\s|$)|([#>+=:-]|~(?=~~))|)/gm, (_, digits = "", dot, mark) =>
    dot || mark ? `${digits}\\${dot ?? mark}` : "",
  );
}

export function longestRun(text: string, character: string): number {
  let longest = 0;
  for (const [run] of text.matchAll(new RegExp(`${character}+`, "g"))) longest = Math.max(longest, run.length);
  return longest;
}

/** The opening tag of a node that Markdown has no syntax for. */
export function htmlStart(node: Element | Link | Image, { resolve }: WriteContext): string {
  const tag = (name: string, url = {}): string =>
    startTag(name, { ...url, ...node.attributes }).replace(/\n/g, "&#10;");
  if (node.type === "link") return tag("a", { href: resolve(node.target, "link").href });
  return node.type === "image" ? tag("img", { src: resolve(node.target, "image").href }) : tag(node.tag);
}

export function htmlEnd(node: Element | Link): string {
  return node.type === "link" ? "</a>" : VOID_TAGS.has(node.tag) ? "" : `</${node.tag}>`;
}

/** For the inside of a `<pre>`, where Markdown is not read. */
export function rawHtml(nodes: readonly Node[], context: WriteContext): string {
  const write = (node: Node): string => {
    if (node.type === "image") return htmlStart(node, context);
    if (node.type !== "element" && node.type !== "link") return escapeText(plainText([node]));
    const isCode = node.type === "element" && CODE_TAGS.has(node.tag);
    return (
      htmlStart(node, context) + (isCode ? plainText(node.children) : rawHtml(node.children, context)) + htmlEnd(node)
    );
  };
  return nodes.map(write).join("");
}

function codeSpan(code: string): string {
  const ticks = "`".repeat(longestRun(code, "`") + 1);
  const padding = /^[` ]|[` ]$/.test(code) ? " " : "";
  return ticks + padding + code.replaceAll("\n", " ") + padding + ticks;
}

function linkOrImage(node: Link | Image, label: string, context: WriteContext): string | undefined {
  const { href } = context.resolve(node.target, node.type);
  const { title, alt, ...others } = node.attributes;
  if (Object.keys(others).length > 0 || /[\n<>\\]|^(javascript|vbscript|file|data):/i.test(href)) return undefined;
  if (node.type === "link" && !title && /^https?:\S+$/.test(href) && plainText(node.children) === href)
    return `<${href}>`;
  const url = href.replace(/&(?=#?\w+;)/g, "\\&");
  const tooltip = title ? ` "${title.replace(/["\\&]/g, "\\$&").replace(/\s+/g, " ")}"` : "";
  const destination = `(${/[\s()]|^$/.test(url) ? `<${url}>` : url}${tooltip})`;
  return node.type === "image" ? `![${escapeMarkdown(alt ?? "")}]${destination}` : `[${label}]${destination}`;
}

function inlineElement(node: Element, before: string, context: WriteContext): string {
  const isBare = Object.keys(node.attributes).length === 0;
  const words = plainText(node.children);
  if (CODE_TAGS.has(node.tag)) return rawHtml([node], context);
  if (node.tag === "input" && node.attributes.type === "checkbox" && "disabled" in node.attributes && before === "") {
    return "checked" in node.attributes ? "[x]" : "[ ]";
  }
  const isOnlyText = words.trim() !== "" && node.children.every((child) => child.type === "text");
  if (isBare && isOnlyText && /^(code|tt)$/.test(node.tag) && !before.endsWith("`")) return codeSpan(words);
  const content = inlineMarkdown(node.children, context);
  const mark = MARKS[node.tag];
  // Next to punctuation, a space or another mark, Markdown's own marks may not count.
  const isSafe =
    isBare && /^[\p{L}\p{N}]/u.test(content) && /[\p{L}\p{N}]$/u.test(content.slice(-2)) && !/[*~]$/.test(before);
  return mark && isSafe ? mark + content + mark : htmlStart(node, context) + content + htmlEnd(node);
}

export function inlineMarkdown(nodes: readonly Node[], context: WriteContext): string {
  const parts: string[] = [];
  for (const node of nodes) {
    const before = parts.at(-1)?.slice(-1) ?? "";
    let part: string;
    if (node.type === "element") part = inlineElement(node, before, context);
    else if (node.type === "image") part = linkOrImage(node, "", context) ?? htmlStart(node, context);
    else if (node.type === "link") {
      const label = inlineMarkdown(node.children, context);
      part = linkOrImage(node, label, context) ?? `${htmlStart(node, context)}${label}</a>`;
    } else part = escapeMarkdown(plainText([node]));
    if (part) parts.push(part);
  }
  return parts.join("");
}
