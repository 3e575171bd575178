import { decodeHTML } from "entities";
import { tidyCode } from "../../document/indentation.js";
import { checkNesting } from "../../document/limits.js";
import { element, plainText, text, walk } from "../../document/nodes.js";
import { labelHeading, option } from "../../document/parts.js";
import { joinPath } from "../../document/paths.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { isExternal } from "../../document/urls.js";
import { shellOfLanguage } from "../../shell/programs.js";
import { type Container, callout, contentOnly, details, groupLooseTabs } from "../blocks/containers.js";
import { anchorNamed, codeBlock, formulaBlock, linkTo, named, savedOutput, warnUnknown } from "../blocks/nodes.js";
import { tableCell, tableOf } from "../blocks/table-directives.js";
import type { ReadContext } from "../context.js";
import { assemble } from "../html/assemble.js";
import { fromElement } from "../html/from-element.js";
import { splitMarkup } from "../html/split-markup.js";
import type { AsciidocBlock } from "./messages.js";
import { isInModule, resourcePath } from "./resources.js";

/** A block in its place in a page. */
interface At {
  block: AsciidocBlock;
  position: Position;
  page: string;
  depth: number;
  context: ReadContext;
}

type Maker = (at: At) => Node | Node[];

/** What Asciidoctor leaves as a paragraph when no extension takes it. */
const BLOCK_MACRO = /^([a-z][\w-]*)::[^\s[]*\[.*\]$/;
/** Blocks with these roles that stand side by side are tabs, and their titles are the labels. */
const TAB_ROLE = /^(primary|secondary)$/;
const OUTPUT_ROLE = /^(console-)?output$/;

function hasRole({ attributes }: AsciidocBlock, role: RegExp): boolean {
  return attributes.role?.split(" ").some((one) => role.test(one)) ?? false;
}

function imagePath(target: string, folder: string | undefined, { page, context }: At): string {
  if (isInModule(page)) return resourcePath(target, "image", page, context);
  return isExternal(target) || target.startsWith("/") ? target : joinPath(folder?.replace(/\/$/, "") ?? "", target);
}

function aim(node: Node, at: At): void {
  if (node.type !== "link" && node.type !== "image") return;
  const { "data-kind": kind, "data-folder": folder, class: _, ...attributes } = node.attributes;
  const [, path = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(node.target.value) ?? [];
  const resolved = (usual?: "page"): string => resourcePath(path, usual, at.page, at.context) + fragment;
  node.attributes = attributes;
  if (node.type === "image") node.target.value = imagePath(node.target.value, folder, at);
  else if (kind === "label") node.target.kind = "label";
  else if (kind === "page") Object.assign(node, linkTo("page", resolved("page"), node.children, node.position));
  else if (path.startsWith("attachment$")) node.target.value = resolved();
}

function inline(html: string | undefined, at: At): Node[] {
  const { position, context } = at;
  context.budget.spend("characters", html?.length ?? 0, position);
  if (!html?.includes("<")) return html ? [text(decodeHTML(html), position)] : [];
  const nodes = assemble(
    splitMarkup(html, () => position),
    context.budget,
  );
  walk(nodes, (node) => aim(node, at));
  return nodes;
}

function inside(block: AsciidocBlock, outer: At): At {
  const position = block.line ? { file: block.file ?? outer.page, line: block.line, column: 1 } : outer.position;
  checkNesting(outer.depth / 2, position);
  outer.context.budget.spend("nodes", 1, position);
  return { ...outer, block, position, depth: outer.depth + 1 };
}

function children(at: At): Node[] {
  return groupLooseTabs(at.block.blocks.flatMap((block) => readBlock(inside(block, at))));
}

/** A block holds others, or else is one paragraph. */
function content(at: At): Node[] {
  const words = inline(at.block.html, at);
  return [...(words.length > 0 ? [element("p", words, at.position)] : []), ...children(at)];
}

function titleOf(at: At, html = at.block.title): ReturnType<typeof labelHeading> | undefined {
  return html ? labelHeading(inline(html, at), at.position) : undefined;
}

function contained(container: Container, contentOf: Maker = content): Maker {
  return (at) => {
    const name = at.block.attributes.name ?? "note";
    return container({
      name,
      options: {},
      heading: titleOf(at),
      children: [contentOf(at)].flat(),
      position: at.position,
    });
  };
}

/** The two lines straight under a page's title are its authors and its revision. */
function byline(at: At): Node[] {
  const { authors, email, revnumber, revdate, revremark } = at.block.attributes;
  const words = [authors, email, revnumber, revdate, revremark].filter(Boolean).join(", ");
  return at.block.context === "document" && words
    ? [element("p", inline(words, at), at.position, { class: "sl-caption" })]
    : [];
}

function heading(at: At): Node[] {
  const { level = "0", id = "" } = at.block.attributes;
  // Asciidoctor's own ids start with an underscore, and differ from ours only in their punctuation.
  const attributes: Record<string, string> = id && !id.startsWith("_") ? { id } : {};
  const words = inline(at.block.title, at);
  const own: Node = {
    type: "heading",
    level: Math.min(6, Number(level) + 1),
    attributes,
    children: words,
    position: at.position,
  };
  return [...(words.length > 0 ? [own] : []), ...byline(at), ...children(at)];
}

function paragraph(at: At): Node[] {
  const macro = BLOCK_MACRO.exec(at.block.html?.slice(0, 1000) ?? "")?.[1];
  if (macro) warnUnknown(`${macro}::`, "It is shown as it was written.", at.position, at.context);
  return content(at);
}

function code(at: At): Node {
  const { block, position } = at;
  const { language, style } = block.attributes;
  const shown = tidyCode(plainText(inline(block.html, at)).replace(/[ \t]+$/gm, ""));
  const caption = plainText(inline(block.title, at));
  if (hasRole(block, OUTPUT_ROLE)) return savedOutput(shown, position);
  // Such a block is labelled for its colours, or not at all. With another language, it only has a Copy button.
  const isTyped =
    hasRole(block, /^console-input$/) && !shellOfLanguage(language) && /^(te?xt|none|)$/.test(language ?? "");
  return codeBlock(
    shown,
    isTyped ? "sh" : (language?.toLowerCase() ?? (style === "mermaid" ? style : undefined)),
    position,
    caption,
  );
}

function item(tag: string, at: At): Node {
  const { attributes, html, blocks } = at.block;
  const box = "checkbox" in attributes ? [text("checked" in attributes ? "☑ " : "☐ ", at.position)] : [];
  return element(tag, [...box, ...(blocks.length > 0 ? content(at) : inline(html, at))], at.position);
}

function list(tag: string, itemTag = "li"): Maker {
  return contained(contentOnly, (at) => {
    const items = at.block.blocks.map((block) => item(block.context === "term" ? "dt" : itemTag, inside(block, at)));
    const { start } = at.block.attributes;
    return element(tag, items, at.position, start ? { start } : {});
  });
}

/** Its list's terms are the tabs' labels. */
function tabs(at: At): Node[] {
  return at.block.blocks.flatMap((block): Node | Node[] => {
    if (block.context !== "dlist") return readBlock(inside(block, at));
    const options = block.blocks.flatMap((term, index) => {
      const meaning = block.blocks.slice(index).find(({ context }) => context !== "term");
      const label = term.context === "term" && titleOf(inside(term, at), term.html);
      return label ? option(label, meaning ? content(inside(meaning, at)) : []) : [];
    });
    return { type: "alternatives", children: options, position: at.position };
  });
}

function compound(at: At): Node | Node[] {
  const { attributes } = at.block;
  if (attributes.style === "tabs" || hasRole(at.block, /^tabs$/)) return tabs(at);
  return contained("collapsible-option" in attributes ? details : contentOnly)(at);
}

function table(at: At): Node {
  const rows = at.block.blocks.map((row) =>
    row.blocks.map((cell) =>
      tableCell(row.attributes.part === "head", children(inside(cell, at)), at.position, cell.attributes),
    ),
  );
  const heads = at.block.blocks.filter(({ attributes }) => attributes.part === "head").length;
  return tableOf(
    rows,
    heads,
    at.position,
    at.block.title ? [element("caption", inline(at.block.title, at), at.position)] : [],
  );
}

function image(at: At): Node {
  const { position, block } = at;
  const { target = "", imagesdir, alt = "", width = "", link } = block.attributes;
  const picture = fromElement(
    "img",
    { src: imagePath(target, imagesdir, at), alt, ...(/^\d+%?$/.test(width) && { width }) },
    [],
    position,
  );
  const shown = link ? linkTo("url", link, [picture], position) : picture;
  return block.title
    ? element("figure", [shown, element("figcaption", inline(block.title, at), position)], position)
    : element("p", [shown], position);
}

const VIDEO_HOSTS: Record<string, string> = {
  youtube: "https://www.youtube.com/watch?v=",
  vimeo: "https://vimeo.com/",
};

function media(at: At): Node {
  const { target = "", poster = "", imagesdir } = at.block.attributes;
  const href = Object.hasOwn(VIDEO_HOSTS, poster) ? VIDEO_HOSTS[poster] + target : imagePath(target, imagesdir, at);
  return element("p", [linkTo("url", href, inline(at.block.title ?? href, at), at.position)], at.position);
}

function quotation(at: At): Node {
  const { attribution, citetitle } = at.block.attributes;
  const source = [attribution, citetitle].filter(Boolean).join(", ");
  return element(
    "blockquote",
    [...content(at), ...(source ? [element("p", inline(`— ${source}`, at), at.position)] : [])],
    at.position,
  );
}

function footnote(at: At): Node {
  const { attributes, html } = at.block;
  return element("p", inline(`[${attributes.index}] ${html}`, at), at.position, {
    id: `_footnotedef_${attributes.index}`,
    class: "references",
  });
}

const MAKERS = new Map<string, Maker>([
  ...named("document section floating_title", heading),
  ["paragraph", contained(contentOnly, paragraph)],
  ...named("listing literal", code),
  ...named("admonition sidebar", contained(callout)),
  ...named("example open preamble", compound),
  ["ulist", list("ul")],
  ...named("olist colist", list("ol")),
  ["dlist", list("dl", "dd")],
  ["table", table],
  ["image", image],
  ...named("video audio", media),
  ...named("quote verse", contained(contentOnly, quotation)),
  ["pass", (at) => inline(at.block.html, at)],
  // Its other notation is AsciiMath, which reads well enough as it is typed.
  [
    "stem",
    (at) =>
      at.block.attributes.style === "latexmath"
        ? formulaBlock(plainText(inline(at.block.html, at)), at.position)
        : code(at),
  ],
  ["thematic_break", ({ position }) => element("hr", [], position)],
  ["toc", ({ position }) => ({ type: "outline", position })],
  ["footnote", footnote],
]);

function readBlock(at: At): Node[] {
  const { block, position } = at;
  const make = MAKERS.get(block.context) ?? content;
  const label = hasRole(block, TAB_ROLE) && titleOf(at);
  const nodes = [make(label ? { ...at, block: { ...block, title: undefined } } : at)].flat();
  if (label) return [option(label, nodes)];
  const { id } = block.attributes;
  return id && make !== heading ? [anchorNamed(id, position), ...nodes] : nodes;
}

export function readTree(document: AsciidocBlock, start: Position, context: ReadContext): Node[] {
  return readBlock({ block: document, position: start, page: start.file, depth: 0, context });
}
