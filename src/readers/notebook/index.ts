import { fail, unlessFaulty } from "../../document/diagnostics.js";
import { tidyCode } from "../../document/indentation.js";
import { walk } from "../../document/nodes.js";
import { offsetLocator, type Position, type Source, startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { percentDecoded } from "../../document/urls.js";
import { notebookCell } from "../blocks/nodes.js";
import { hiddenPart, type ReadContext, type Variables } from "../context.js";
import { isOff, splitChunk } from "../markdown/dialects/quarto.js";
import { frontMatterEntries, splitFrontMatter } from "../markdown/front-matter.js";
import { variablesOf } from "../markdown/page-variables.js";
import { type Json, listAt, pictureIn, readOutput, textAt } from "./outputs.js";

const RESAVE = "Open it in Jupyter, and save it again.";
/** Quotes inside a string are escaped, so this finds only keys. */
const SOURCE_KEY = /"source"\s*:\s*(\[\s*)?/g;

function parsed({ file, text }: Source): Json {
  try {
    return Object(JSON.parse(text));
  } catch (thrown) {
    const cause = (thrown as Error).message;
    const conflict = text.search(/^<{7} /m);
    const offset =
      conflict === -1
        ? Number(/position (\d+)/.exec(cause)?.[1] ?? (/end of/.test(cause) ? text.length : 0))
        : conflict;
    const hint = conflict === -1 ? RESAVE : "Resolve the merge conflict here.";
    return fail("invalid-notebook", offsetLocator({ file, text })(offset), "This notebook is not valid JSON.", hint);
  }
}

/** Jupyter saves each line of a cell on a line of the file. Other tools put all of it on one. */
function cellLocator(source: Source): () => { position: Position; isSpread: boolean } {
  const locate = offsetLocator(source);
  const keys = source.text.matchAll(SOURCE_KEY);
  return () => {
    const { 0: key = "", index = 0 } = keys.next().value ?? {};
    return { position: locate(index + key.length), isSpread: key.includes("\n") };
  };
}

function readMarkdownCell(
  cell: Json,
  { position, isSpread }: ReturnType<ReturnType<typeof cellLocator>>,
  context: ReadContext,
): Node[] {
  const known = context.diagnostics.length;
  const nodes = context.readers.markdown({ file: position.file, text: textAt(cell, "source") }, position.line, context);
  walk(nodes, (node) => {
    if (!isSpread && node.position.file === position.file) node.position = position;
    const name = node.type === "image" && /^attachment:(.+)/.exec(node.target.value)?.[1];
    const picture = name && pictureIn(Object(Object(cell.attachments)[percentDecoded(name)]));
    if (picture && node.type === "image") node.target.value = picture;
  });
  for (const found of isSpread ? [] : context.diagnostics.slice(known)) found.position = position;
  return nodes;
}

function tagsOf(cell: Json): string[] {
  return listAt(Object(cell.metadata), "tags").map((tag) => String(tag).replace("_", "-"));
}

/** Jupyter Book removes parts of a cell by its tags, and Quarto by its first lines or the page's `execute`. */
function readCodeCell(cell: Json, language: string, execute: Json, position: Position, context: ReadContext): Node[] {
  const { options, code } = splitChunk("", textAt(cell, "source"));
  const stated = { ...execute, ...options };
  const unlessRemoved = <Part>(part: string, option: string, parts: Part[]): Part[] =>
    tagsOf(cell).includes(`remove-${part}`) || isOff(stated.include) || isOff(stated[option])
      ? hiddenPart(context)
      : parts;
  return [
    ...unlessRemoved("input", "echo", code === "" ? [] : [notebookCell(code, language, position)]),
    ...unlessRemoved("output", "output", listAt(cell, "outputs")).flatMap((output) =>
      readOutput(Object(output), position, context),
    ),
  ];
}

/** What its first cell says as front matter, over its own metadata. */
function entriesIn(notebook: Json, file: string): Variables {
  const { draft, published } = Object(notebook.metadata);
  const text = textAt(Object(listAt(notebook, "cells")[0]), "source");
  const own = Object.entries({ draft, published }).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, `${value}`]],
  );
  return { ...Object.fromEntries(own), ...unlessFaulty(() => frontMatterEntries({ file, text })) };
}

export function notebookFrontMatter(source: Source): Variables {
  return entriesIn(parsed(source), source.file);
}

/** Quarto keeps its front matter in one. */
function readRawCell(text: string, position: Position, context: ReadContext): Node[] {
  const { facts, body } = splitFrontMatter({ file: position.file, text });
  Object.assign(context.facts, facts);
  return body.trim() === "" ? [] : [{ type: "code", text: tidyCode(body), language: "text", position }];
}

export function readNotebook(source: Source, context: ReadContext): Node[] {
  const notebook = parsed(source);
  if (!Array.isArray(notebook.cells)) {
    const message =
      "worksheets" in notebook
        ? "This notebook is in a format from before 2015."
        : "This file has no cells, so it is no notebook.";
    fail("invalid-notebook", startOf(source.file), message, RESAVE);
  }
  const { kernelspec, language_info: info } = Object(notebook.metadata);
  const language = (textAt(Object(info), "name") || textAt(Object(kernelspec), "language") || "python").toLowerCase();
  const { execute } = Object(variablesOf(entriesIn(notebook, source.file), context).meta);
  const nextPlace = cellLocator(source);
  return notebook.cells.flatMap((given) => {
    const cell: Json = Object(given);
    const place = nextPlace();
    context.budget.spend("nodes", 1, place.position);
    if (tagsOf(cell).includes("remove-cell") || Object(cell.metadata).nbsphinx === "hidden") return hiddenPart(context);
    if (cell.cell_type === "markdown") return readMarkdownCell(cell, place, context);
    if (cell.cell_type === "code") return readCodeCell(cell, language, execute, place.position, context);
    return readRawCell(textAt(cell, "source"), place.position, context);
  });
}
