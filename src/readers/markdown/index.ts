import type { Budget } from "../../document/limits.js";
import { type Source, startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { embed, type ReadContext } from "../context.js";
import { readBlocks } from "./blocks.js";
import { splitFrontMatter } from "./front-matter.js";
import { renderToHtml } from "./parser.js";
import { tagJudge } from "./placeholders.js";

function readBody(file: string, body: string, budget: Budget): Node[] {
  return readBlocks(embed(body, body.split("\n"), startOf(file)), budget);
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

export function readMarkdown(source: Source, context: ReadContext): Node[] {
  const { facts, body } = splitFrontMatter(source);
  Object.assign(context.facts, facts);
  return [...readBody(source.file, body, context.budget), ...commentedNextStep(source.file, body)];
}

/** Markdown as other formats use it. A partial's front matter says nothing about the page that inserts it. */
export function markdownService(budget: Budget): ReadContext["markdown"] {
  return {
    file: (source) => readBody(source.file, splitFrontMatter(source).body, budget),
    embedded: (markdown) => readBlocks(markdown, budget),
    toHtml: (markdown) => renderToHtml(markdown, tagJudge(markdown)),
  };
}
