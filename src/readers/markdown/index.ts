import { flatMapped } from "../../document/lists.js";
import { isOption, walk } from "../../document/nodes.js";
import { type Source, startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { groupLooseTabs } from "../blocks/containers.js";
import { noteWhereWritten } from "../blocks/includes.js";
import { withAnchorsInHeadings } from "../blocks/nodes.js";
import { embed, type ReadContext } from "../context.js";
import { assemble } from "../html/assemble.js";
import { fromBootstrapTabs } from "../html/bootstrap-tabs.js";
import { readPlain } from "./blocks.js";
import { continueCutLists } from "./cut-lists.js";
import { rewriteElement } from "./dialects/index.js";
import { newEnvironment } from "./environment.js";
import { readFile } from "./file.js";
import { type FrontMatter, splitFrontMatter } from "./front-matter.js";
import { variablesOf } from "./page-variables.js";
import { renderToHtml } from "./parser.js";
import { withPicturesApart } from "./pictures.js";

/** Alternatives already hold their options, and all other lists of siblings may have loose ones. */
function applyDialects(nodes: Node[]): Node[] {
  if (nodes.every(({ type }) => type === "text")) return nodes;
  const rewritten = flatMapped(nodes, (node) => {
    if (!("children" in node)) return node;
    const lists = node.type === "alternatives" ? node.children.filter(isOption) : [node];
    for (const parent of lists) parent.children = applyDialects(parent.children);
    return node.type === "element" ? rewriteElement(node) : node;
  });
  const grouped = rewritten.some(isOption) ? groupLooseTabs(rewritten) : rewritten;
  return withAnchorsInHeadings(continueCutLists(fromBootstrapTabs(grouped)));
}

export function readBody(
  source: Source,
  { body, entries }: Pick<FrontMatter, "body" | "entries">,
  context: ReadContext,
  line = 1,
): Node[] {
  const variables = variablesOf(entries, context);
  const pieces = readFile({ source, body, line, variables, includers: [], references: {} }, context);
  const nodes = applyDialects(assemble(pieces, context.budget));
  noteWhereWritten(nodes, source, context);
  if (context.isMyst) walk(nodes, titleEmptyLink);
  return nodes;
}

/** In MyST, `[](install.md)` shows the title of what it leads to. */
function titleEmptyLink(node: Node): void {
  if (node.type === "link" && node.children.length === 0 && node.target.kind === "url") node.target.kind = "page";
}

export function readMarkdownPart(part: Source, line: number, context: ReadContext): Node[] {
  return readBody(part, { body: part.text, entries: {} }, context, line);
}

/** RailsBridge's Markdown pages give their order in a comment on the first or the last line. */
function commentedNextStep(file: string, body: string): Node[] {
  const lines = body.split("\n");
  const ends = new Set([lines.findIndex((line) => line.trim()), lines.findLastIndex((line) => line.trim())]);
  return [...ends].flatMap((index): Node[] => {
    const value = /^<!--\s*next_step[ (]+["']([^"']+)["'][ )]*-->\s*$/.exec(lines[index] ?? "")?.[1];
    const position = { file, line: index + 1, column: 1 };
    return value ? [{ type: "signpost", role: "next", target: { kind: "page", value }, position }] : [];
  });
}

export function readMarkdown(given: Source, context: ReadContext): Node[] {
  return withPicturesApart(given, (source) => {
    const frontMatter = splitFrontMatter(source, context.diagnostics);
    Object.assign(context.facts, frontMatter.facts);
    return [...readBody(source, frontMatter, context), ...commentedNextStep(source.file, frontMatter.body)];
  });
}

/** Markdown as other formats use it. A partial's front matter says nothing about the page that inserts it. */
export const MARKDOWN_SERVICE: ReadContext["markdown"] = {
  file: (source, context) => readBody(source, splitFrontMatter(source), context),
  embedded: (markdown, { budget }) => readPlain(markdown, budget),
  toHtml: (markdown, { budget }) => renderToHtml(markdown, newEnvironment(embed(markdown, [], startOf("")), budget)),
};
