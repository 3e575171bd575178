import type { Diagnostic } from "../../document/diagnostics.js";
import { BLOCK_TAGS } from "../../document/html-names.js";
import { tidyCode } from "../../document/indentation.js";
import { checkNesting } from "../../document/limits.js";
import { element } from "../../document/nodes.js";
import { type Source, startOf } from "../../document/source.js";
import { once, onceEach } from "../../once.js";
import type { PageParser } from "../blocks/directive.js";
import { enterInclude, isWholeFile, missingInclude, openIncluded, partOfFile } from "../blocks/includes.js";
import { type Embedded, embed, hiddenPart, type ReadContext, type Variables, warn } from "../context.js";
import { languageOfFile } from "../file-language.js";
import { assemble } from "../html/assemble.js";
import type { Piece } from "../html/pieces.js";
import { readPieces } from "./blocks.js";
import { expandInCode } from "./code-includes.js";
import { operandValue } from "./conditions.js";
import { withoutDeadBranches } from "./dead-branches.js";
import { withoutComments } from "./dialects/obsidian.js";
import { DialectState, type Environment, newEnvironment } from "./environment.js";
import { splitFrontMatter } from "./front-matter.js";
import { addInline } from "./inline.js";
import { type Include, type MarkedPiece, type MarkPiece, PRIVATE } from "./marks.js";
import { pairMarks, type Resolver } from "./pair-marks.js";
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
  /** What a page shares with all that is read inside it. */
  references: object;
  footnotes?: object;
  /** How many directives stand around the text. */
  depth?: number;
}

const linesOf = onceEach(({ text }: Source) => text.split("\n"));

function includedPieces(
  include: Include,
  piece: Pick<MarkPiece, "position" | "isBlock">,
  outer: MarkdownFile,
  context: ReadContext,
): Piece[] {
  const { position, isBlock } = piece;
  const source = openIncluded(include, position, context);
  const isWhole = !include.asCode && isWholeFile(include);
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
  enterInclude(include, source.file, includers, position, context);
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

function readerIn(file: MarkdownFile, environment: Environment, context: ReadContext): PageParser {
  const { budget } = context;
  const reader: PageParser = {
    context,
    blocks(body, line) {
      const depth = (file.depth ?? 0) + 1;
      const start = { ...startOf(file.source.file), line };
      checkNesting(depth, start);
      // Each level reads the text inside it again.
      budget.spend("characters", body.length * 4, start);
      return assemble(readFile({ ...file, body, line, depth, footnotes: environment.footnotes }, context), budget);
    },
    inline(words, position) {
      const inner: MarkedPiece[] = [];
      addInline(inner, tokenizeInline(words, environment), position, () => position, environment);
      const pieces = inner.flatMap((piece): Piece | Piece[] => {
        if (piece.type !== "mark") return piece;
        if (piece.mark === PRIVATE) return hiddenPart(context);
        return piece.mark.role === "nodes" ? piece.mark.read(reader, position) : [];
      });
      return assemble(pieces, budget);
    },
    include: (included, position) =>
      assemble(includedPieces({ role: "include", ...included }, { position, isBlock: true }, file, context), budget),
  };
  return reader;
}

/** The pieces of one file, with its generator's syntax worked out. */
export function readFile(file: MarkdownFile, context: ReadContext): Piece[] {
  const { source, variables, references } = file;
  const { budget, isTemplated = false } = context;
  const start = { ...startOf(source.file), line: file.line };
  const uncommented = withoutComments(file.body, variables.isVault === "true");
  const body = isTemplated ? withoutDeadBranches(uncommented) : uncommented;
  if (body !== file.body) hiddenPart(context);
  const filled = fillVariables(body, variables, context);
  budget.spend("characters", Math.max(0, filled.length - file.body.length) * 4, start);
  const markdown = embed(filled, linesOf(source), start);
  const traits: FileTraits = {
    isMdx: /\.mdx$/i.test(source.file),
    isTemplated,
    isMyst: context.isMyst,
    hasChunks: /\.[qr]md$/i.test(file.includers[0] ?? source.file),
    hasWikiLinks: context.hasWikiLinks,
    variables,
    hidesChunks: operandValue("meta.execute.echo", variables) === "false",
    ended: endedNames(filled),
    imports: new Map(),
    spend: (characters) => budget.spend("characters", characters, start),
  };
  const dialects = new DialectState(traits, (include) => openIncluded(include, start, context)?.text);
  const environment: Environment = {
    ...newEnvironment(markdown, budget, dialects),
    references,
    footnotes: file.footnotes,
    warn: (found: Diagnostic): void => warn(context, found),
  };

  const marked = readPieces(markdown, environment);
  for (const piece of marked) {
    const code = piece.type === "mark" && piece.mark.role === "code" ? piece.mark : piece;
    if ("text" in code) code.text = expandInCode(code.text, new Scan(code.text, traits), piece.position, context);
  }
  const reader = readerIn(file, environment, context);
  const include: Resolver["include"] = (mark, piece) => includedPieces(mark, piece, file, context);
  const pieces = pairMarks(marked, { reader, variables, include });
  markImplied(pieces, markdown, file, environment);
  return pieces;
}
