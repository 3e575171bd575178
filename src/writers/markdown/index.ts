import { looseAnchor } from "../../document/anchors.js";
import type { PageFacts } from "../../document/document.js";
import { CODE_TAGS, TABLE_PARTS } from "../../document/html-names.js";
import {
  blocksAndRuns,
  element as elementNode,
  isBlank,
  isBlock,
  isElement,
  oneLine,
  plainText,
} from "../../document/nodes.js";
import { outsideCells, tableRows } from "../../document/tables.js";
import type { Command, Element, Heading, Link, Node } from "../../document/tree.js";
import { statedNames } from "../../machine/names.js";
import { PROGRAMS } from "../../shell/programs.js";
import type { WriteContext } from "../context.js";
import { escapeAttribute, escapeText } from "../html/escape.js";
import { commandCaption, detailsSummary, shownResult, systemsLabel } from "../labels.js";
import { spelledRunOptions, spelledSought } from "../spelled-options.js";
import { indent } from "../text/wrap.js";
import { escapeLineStarts, escapeMarkdown, htmlEnd, htmlStart, inlineMarkdown, longestRun, rawHtml } from "./inline.js";

function fence(code: string, language = "", options: string[] = []): string {
  const ticks = "`".repeat(Math.max(3, longestRun(code, "`") + 1));
  return `${ticks}${[language.replace(/[\s`]/g, ""), ...options].join(" ")}\n${code}\n${ticks}`;
}

function paragraph(nodes: readonly Node[], context: WriteContext): string {
  const markdown = inlineMarkdown(nodes, context).trim();
  if (nodes.some((node) => node.type === "element" && CODE_TAGS.has(node.tag))) return markdown;
  const lines = escapeLineStarts(markdown.replace(/\n\s*/g, "\n"));
  // A tag alone on the first line would start an HTML block, in which the rest is not Markdown.
  return lines.replace(/^(<[^<>]*>)[ \t]*\n/, "$1 ");
}

function prefixed(markdown: string, first: string, rest = first): string {
  return indent(markdown.split("\n"), first, rest).join("\n");
}

function heading({ level, attributes: { id }, children }: Heading, context: WriteContext): string {
  const words = oneLine(inlineMarkdown(children, context)).replace(/#$/, "\\#");
  const isOwnId = id && !looseAnchor(id).startsWith(looseAnchor(plainText(children)));
  return `${"#".repeat(level)} ${isOwnId ? `<a id="${escapeAttribute(id)}"></a>` : ""}${words}`;
}

/** Markdown is read again inside an element, when blank lines set it apart from the tags. */
function asHtml(node: Element | Link, context: WriteContext): string {
  const isPart = (one: Node): boolean =>
    one.type === "element" && (TABLE_PARTS.has(one.tag) || /^(d[dt]|li)$/.test(one.tag));
  if (isPart(node) && !node.children.some(isBlock)) return rawHtml([node], context).replace(/\s*\n\s*/g, " ");
  const holdsTagsOnly = node.children.every((child) => isBlank(child) || isPart(child));
  const inner = holdsTagsOnly
    ? node.children.flatMap((child) => (child.type === "element" ? asHtml(child, context) : [])).join("\n")
    : `\n${writeBlocks(node.children, context)}\n`;
  return [htmlStart(node, context), inner, htmlEnd(node)].filter(Boolean).join("\n");
}

function list(node: Element, context: WriteContext, isRepeat: boolean): string | undefined {
  const items = node.children.filter((child) => !isBlank(child));
  const { start = "1", ...others } = node.attributes;
  const isPlainItem = (item: Node): item is Element =>
    isElement(item, "li") && Object.keys(item.attributes).length === 0;
  if (!items.every(isPlainItem) || Object.keys(others).length > 0 || !/^\d{1,8}$/.test(start)) return undefined;
  const bodies = items.map((item) => writeBlocks(item.children, context, true));
  return bodies
    .map((body, index) => {
      // A different marker keeps two lists in a row from becoming one.
      const marker = node.tag === "ol" ? `${Number(start) + index}${isRepeat ? ")" : "."} ` : isRepeat ? "* " : "- ";
      return prefixed(body, marker, " ".repeat(marker.length));
    })
    .join(bodies.some((body) => body.includes("\n\n")) ? "\n\n" : "\n");
}

function table(node: Element, context: WriteContext): string | undefined {
  const [head, ...body] = tableRows(node);
  const isPlain = (cell: Element, tag: string): boolean =>
    cell.tag === tag && !cell.attributes.colspan && !cell.attributes.rowspan && !cell.children.some(isBlock);
  if (!head?.length || !head.every((cell) => isPlain(cell, "th")) || !outsideCells(node.children).every(isBlank))
    return undefined;
  if (!body.every((row) => row.length === head.length && row.every((cell) => isPlain(cell, "td")))) return undefined;
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  const written = (row: Element[]): string =>
    line(row.map((cell) => oneLine(inlineMarkdown(cell.children, context)).replace(/\\?\|/g, "\\|")));
  const rules = head.map(({ attributes: { style = "" } }) =>
    /center/.test(style) ? ":-:" : /right/.test(style) ? "--:" : "---",
  );
  return [written(head), line(rules), ...body.map(written)].join("\n");
}

function element(node: Element, context: WriteContext, isRepeat: boolean): string | undefined {
  if (node.recipe) {
    const given = Object.entries(node.recipe.given).map(([key, value]) => ` ${key}=${JSON.stringify(value)}`);
    return `{% recipe ${node.recipe.name}${given.join("")} %}`;
  }
  if (node.tag === "pre") return rawHtml([node], context);
  if (node.tag === "table") return table(node, context);
  if (node.tag === "ul" || node.tag === "ol") return list(node, context, isRepeat);
  if (Object.keys(node.attributes).length > 0) return undefined;
  if (node.tag === "hr") return "***";
  if (node.tag === "blockquote") return prefixed(writeBlocks(node.children, context), "> ");
  return node.tag === "p" ? writeBlocks(node.children, context) : undefined;
}

/** `verify` runs `console` fences unasked, so only a command that it ran before becomes one. */
function languageOf({ program, manual, systems, isImplied, language }: Command): string {
  if (language) return language;
  if (program !== "shell") return PROGRAMS[program].isShell ? program : "text";
  return manual || systems || isImplied ? "sh" : "console";
}

/** The heading that a part was made from. A label becomes a bold line. */
function titleNodes(title: Heading | undefined): Node[] {
  if (!title || title.level > 0) return title ? [title] : [];
  return [elementNode("p", [elementNode("strong", title.children, title.position)], title.position)];
}

function block(node: Node, context: WriteContext, isRepeat: boolean): string {
  const { strings } = context;
  const captioned = (caption: string, rest: string): string =>
    caption ? `${escapeMarkdown(caption)}\n\n${rest}` : rest;
  switch (node.type) {
    case "element":
      return element(node, context, isRepeat) ?? asHtml(node, context);
    case "link":
      return asHtml(node, context);
    case "heading":
      return heading(node, context) + (node.mark ? `\n<!-- ${node.mark} -->` : "");
    case "code":
      if (node.write)
        return fence(node.text, node.language ?? "text", [
          `title=${JSON.stringify(node.typeInto)}`,
          `write=${node.write}`,
        ]);
      return captioned(node.caption ?? "", fence(node.text, node.language));
    case "command": {
      if (node.markup) return rawHtml([elementNode("pre", node.markup, node.position)], context);
      const systems = node.systems ? ` (${systemsLabel(node.systems, strings)})` : "";
      const options = spelledRunOptions(node.run, JSON.stringify).map((pair) => pair.join("="));
      if (node.manual) options.push("manual");
      if (node.checkup !== undefined) options.push(`checkup=${node.checkup}`);
      if (node.run && node.systems) options.push(`os="${statedNames(node.systems)?.join(" ")}"`);
      return captioned(commandCaption(node, strings) + systems, fence(node.text, languageOf(node), options));
    }
    case "result": {
      const { texts } = shownResult(node, strings);
      return node.isInTranscript
        ? ""
        : texts
            .map((parts) =>
              fence(
                parts.join(""),
                node.typed ? "console" : node.isError ? "error" : "output",
                node.atLeast ? [`at_least=${node.atLeast}`] : [],
              ),
            )
            .join("\n\n");
    }
    case "callout": {
      const kind = /^(tip|important|warning|caution)$/.test(node.kind) ? node.kind : "note";
      return prefixed(
        `[!${kind.toUpperCase()}]\n${captioned(node.title ?? "", writeBlocks(node.children, context))}`,
        "> ",
      );
    }
    case "details":
      if (node.symptom)
        return `::: if-you-see ${spelledSought(node.symptom, oneLine)}\n${writeBlocks(node.children, context)}\n:::`;
      return `<details>\n<summary>${escapeText(detailsSummary(node, strings))}</summary>\n\n${writeBlocks(node.children, context)}\n\n</details>`;
    case "step":
    case "section": {
      const machines = node.type === "section" && !node.heading && statedNames(node.systems)?.join(" ");
      const written = writeBlocks([...titleNodes(node.heading), ...node.children], context);
      return machines ? `<!-- ${machines} -->\n${written}` : written;
    }
    default:
      return "children" in node ? writeBlocks(node.children, context) : "";
  }
}

/** Writes what the Markdown and wiki readers give. Markdown's own syntax is used where it has one, and else HTML. */
export function writeBlocks(nodes: readonly Node[], context: WriteContext, isListItem = false): string {
  let markdown = "";
  let isRepeat = false;
  blocksAndRuns(nodes).forEach((part, index, parts) => {
    const previous = parts[index - 1];
    const isList = !Array.isArray(part) && isElement(part, "ul", "ol");
    isRepeat = isList && !isRepeat && !Array.isArray(previous) && isElement(previous, "ul", "ol");
    const written = Array.isArray(part) ? paragraph(part, context) : block(part, context, isRepeat);
    const staysTight =
      isListItem && isList && Array.isArray(previous) && /^(-|1\.) \S/.test(written) && !markdown.endsWith(">");
    if (written) markdown += (markdown && (staysTight ? "\n" : "\n\n")) + written;
  });
  return markdown;
}

export function writeMarkdown(nodes: readonly Node[], { title }: PageFacts, context: WriteContext): string {
  return `${title ? `---\ntitle: ${JSON.stringify(title)}\n---\n\n` : ""}${writeBlocks(nodes, context)}\n`;
}
