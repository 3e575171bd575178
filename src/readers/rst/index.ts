import { Budget, checkNesting } from "../../document/limits.js";
import { append } from "../../document/lists.js";
import { element, isElement } from "../../document/nodes.js";
import { type Position, type Source, startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { groupLooseTabs } from "../blocks/containers.js";
import {
  enterInclude,
  type Included,
  missingInclude,
  noteWhereWritten,
  openIncluded,
  partOfFile,
} from "../blocks/includes.js";
import { withAnchorsInHeadings } from "../blocks/nodes.js";
import type { ReadContext } from "../context.js";
import { RULES } from "./blocks.js";
import { RstInlineParser } from "./inline.js";
import { Names, noteLabeller } from "./names.js";
import { passageOf, positionIn, type RstPassage } from "./passage.js";
import type { Reading } from "./rule.js";

/** `known` has the names that an earlier reading of the page found. */
function newReading(page: string, context: ReadContext, known: Names): Reading {
  const { budget, variables = {} } = context;
  const files = [page];
  let depth = 0;

  function read(passage: RstPassage): Node[] {
    checkNesting(depth++, passage.start);
    budget.spend("steps", passage.lines.length, passage.start);
    const nodes: Node[] = [];
    for (let index = 0; index < passage.lines.length; index++) {
      const line = passage.lines[index];
      if (!line) continue;
      const at = { passage, index, line, position: positionIn(passage, index) };
      budget.spend("nodes", 1, at.position);
      for (const rule of RULES) {
        const found = rule(at, reading);
        if (!found) continue;
        append(nodes, found[0]);
        index = found[1] - 1;
        break;
      }
    }
    depth--;
    return withAnchorsInHeadings(groupLooseTabs(nodes));
  }

  function blocks(text: string, line: number): Node[] {
    const start = { ...startOf(files.at(-1) ?? page), line };
    // Each level reads the text inside it again.
    budget.spend("characters", text.length, start);
    return read(passageOf(text, start));
  }

  function include(included: Included, position: Position): Node[] {
    const source = openIncluded(included, position, context);
    const part = source && partOfFile(source.text, included.part);
    if (!source || !part) return [element("p", [missingInclude(included, position, context)], position)];
    enterInclude(included, source.file, files, position, context);
    if (/\.md$/i.test(source.file)) return context.readers.markdown({ ...source, text: part.text }, part.line, context);
    files.push(source.file);
    const nodes = blocks(part.text, part.line);
    files.pop();
    return nodes;
  }

  const names = new Names();
  const reader = { context, blocks, include, inline: (text: string, start: Position) => words.read(text, start) };
  const words = new RstInlineParser(reader, known, names);
  const reading: Reading = { ...reader, read, words, names, titleStyles: [], labelNote: noteLabeller() };
  if (typeof variables.default_role === "string") words.roles.set("", variables.default_role);
  // Sphinx puts these around every page, and guides define their names in them.
  for (const around of [variables.rst_prolog, variables.rst_epilog]) if (typeof around === "string") blocks(around, 1);
  return reading;
}

/** Fields above a page's title, such as `:orphan:`, are for its generator. */
function withoutSettings(nodes: Node[], { text }: Source): Node[] {
  return /^\s*:[\w-]+:(\s|$)/.test(text.slice(0, 1000)) && isElement(nodes[0], "dl") ? nodes.slice(1) : nodes;
}

/** `source` starts on `line` of its file. */
export function readRst(source: Source, line: number, context: ReadContext): Node[] {
  const first = newReading(source.file, { ...context, budget: new Budget(), facts: {}, diagnostics: [] }, new Names());
  first.blocks(source.text, line);
  const nodes = newReading(source.file, context, first.names).blocks(source.text, line);
  noteWhereWritten(nodes, source, context);
  return line === 1 ? withoutSettings(nodes, source) : nodes;
}
