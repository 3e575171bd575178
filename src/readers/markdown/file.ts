import { type Diagnostic, fail } from "../../document/diagnostics.js";
import { BLOCK_TAGS } from "../../document/html-names.js";
import { tidyCode } from "../../document/indentation.js";
import { checkNesting } from "../../document/limits.js";
import { element } from "../../document/nodes.js";
import { type Source, startOf } from "../../document/source.js";
import { once } from "../../once.js";
import { missingInclude, openIncluded, partOfFile } from "../blocks/includes.js";
import { type Embedded, embed, type ReadContext, type Variables, warn } from "../context.js";
import { languageOfFile } from "../file-language.js";
import { assemble } from "../html/assemble.js";
import type { Piece } from "../html/pieces.js";
import { readPieces } from "./blocks.js";
import { expandInCode } from "./code-includes.js";
import { DialectState, type Environment, newEnvironment } from "./environment.js";
import { splitFrontMatter } from "./front-matter.js";
import { addInline } from "./inline.js";
import type { Include, MarkedPiece, MarkPiece } from "./marks.js";
import { pairMarks } from "./pair-marks.js";
import { plainFences, tokenizeInline } from "./parser.js";
import { endedNames, type FileTraits, Scan } from "./scan.js";
import { fillVariables } from "./variables.js";
/** A page, or a file that it includes. */
export interface MarkdownFile {
  source: Source;
  /** The text to read, which starts on `line` of the source. */
  body: string;
  line: number;
  variables: Variables;
  /** The files that led to this one, from the page. */
  includers: string[];
  references: object;
}

function includedPieces(include: Include, piece: MarkPiece, outer: MarkdownFile, context: ReadContext): Piece[] {
  const { position, isBlock } = piece;
  const source = openIncluded(include, position, context);
  const isWhole = !include.asCode && Object.values(include.part ?? {}).every((value) => value === undefined);
  const part = source && partOfFile(isWhole ? splitFrontMatter(source).body : source.text, include.part);
  if (!source || !part) {
    const marker = missingInclude(include, position, context);
    return [isBlock ? element("p", [marker], position) : marker];
  }
  if (include.asCode) {
    const { language = languageOfFile(source.file), caption } = include.asCode;
    return [{ type: "code", text: tidyCode(part.text), language, caption, position }];
  }
  const includers = [...outer.includers, outer.source.file];
  if (includers.includes(source.file) && isWhole) {
    const loop = [...includers.slice(includers.indexOf(source.file)), source.file].join(" → ");
    fail("insert-loop", position, `This include makes a loop: ${loop}.`, "Remove one of these includes.");
  }
  checkNesting(includers.length, position);
  context.facts.includes = [...new Set(context.facts.includes).add(source.file)];
  const variables = { ...outer.variables, ...include.values };
  const pieces = readFile({ ...outer, source, body: part.text, line: part.line, variables, includers }, context);
  const isOneParagraph = pieces.filter((one) => one.type === "open" && BLOCK_TAGS.has(one.tag)).length === 1;
  return !isBlock && isOneParagraph && pieces[0]?.type === "open" && pieces[0].tag === "p"
    ? pieces.slice(1, -1)
    : pieces;
}

/** `verify` takes a `console` fence as meant for it only where plain Markdown has one, in the page's own file. */
function markImplied(pieces: Piece[], markdown: Embedded, file: MarkdownFile, environment: Environment): void {
  const fences = once(() => plainFences(markdown.text, { ...environment, references: {} }));
  for (const piece of pieces) {
    if (piece.type !== "command" || piece.isImplied || piece.run) continue;
    if (file.includers.length > 0 || !fences().has(piece.position.line - file.line)) piece.isImplied = true;
  }
}

/** The pieces of one file, with its generator's syntax worked out. */
export function readFile(file: MarkdownFile, context: ReadContext): Piece[] {
  const { source, variables, references } = file;
  const { budget, isTemplated = false } = context;
  const start = { ...startOf(source.file), line: file.line };
  const filled = fillVariables(file.body, variables, context);
  budget.spend("characters", Math.max(0, filled.length - file.body.length) * 4, start);
  const markdown = embed(filled, source.text.split("\n"), start);
  const traits: FileTraits = {
    isMdx: /\.mdx$/i.test(source.file),
    isTemplated,
    ended: endedNames(filled),
    imports: new Map(),
    spend: (characters) => budget.spend("characters", characters, start),
  };
  const dialects = new DialectState(traits, (include) => openIncluded(include, start, context)?.text);
  const environment = {
    ...newEnvironment(markdown, budget, dialects),
    references,
    warn: (found: Diagnostic): void => warn(context, found),
  };

  const marked = readPieces(markdown, environment);
  for (const piece of marked) {
    const code = piece.type === "mark" && piece.mark.role === "code" ? piece.mark : piece;
    if ("text" in code) code.text = expandInCode(code.text, new Scan(code.text, traits), piece.position, context);
  }
  const pieces = pairMarks(marked, {
    context,
    variables,
    include: (include, piece) => includedPieces(include, piece, file, context),
    inline(title, position) {
      const inner: MarkedPiece[] = [];
      addInline(inner, tokenizeInline(title, environment), position, () => position, environment);
      return assemble(
        inner.filter((piece) => piece.type !== "mark"),
        budget,
      );
    },
  });
  markImplied(pieces, markdown, file, environment);
  return pieces;
}
