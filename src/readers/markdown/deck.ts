import { dedent } from "../../document/indentation.js";
import { walk } from "../../document/nodes.js";
import type { Source } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { ReadContext } from "../context.js";
import { splitFrontMatter } from "./front-matter.js";
import { readBody } from "./index.js";

const SLIDE_LINE = /^(?:!SLIDE(\s.*)?|<!SLIDE(\s[^>]*)?>\s*)$/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;

/** Decks name a code block's language on its first line, as in `@@@ ruby`. */
function takeLanguage(node: Node): void {
  if (node.type !== "code") return;
  const match = /^ *@@@ *(\w*) *(\n|$)/.exec(node.text);
  if (!match) return;
  node.language = match[1] || undefined;
  node.text = dedent(node.text.slice(match[0].length));
}

export function readDeck(source: Source, context: ReadContext): Node[] {
  const { facts, body, entries } = splitFrontMatter(source, context.diagnostics);
  Object.assign(context.facts, facts);
  const lines = body.split("\n");
  const starts: { line: number; classes: string[] }[] = [{ line: 0, classes: [] }];
  let fence = "";
  lines.forEach((line, index) => {
    const marks = FENCE.exec(line)?.[1] ?? "";
    if (fence) fence = marks.startsWith(fence) ? "" : fence;
    else fence = marks;
    const slide = fence ? null : SLIDE_LINE.exec(line);
    if (slide) starts.push({ line: index + 1, classes: (slide[1] ?? slide[2] ?? "").match(/[\w-]+/g) ?? [] });
  });

  return starts.flatMap(({ line, classes }, index): Node[] => {
    const position = { file: source.file, line: line + 1, column: 1 };
    const end = (starts[index + 1]?.line ?? lines.length + 1) - 1;
    context.budget.spend("nodes", 10, position);
    const children = readBody(source, { body: lines.slice(line, end).join("\n"), entries }, context, line + 1);
    walk(children, takeLanguage);
    return children.length > 0 ? [{ type: "slide", classes, children, position }] : [];
  });
}
