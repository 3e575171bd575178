import { tidyCode } from "../../document/indentation.js";
import { element, plainText } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { hiddenPart } from "../context.js";
import { languageOfFile } from "../file-language.js";
import type { Options } from "./containers.js";
import type { DirectiveCall } from "./directive.js";
import { type FilePart, missingInclude, openIncluded, partOfFile } from "./includes.js";
import { codeBlock, notebookCell } from "./nodes.js";

/** Pygments' names that mean something else, or nothing, to us. */
const LANGUAGES: Record<string, string> = {
  default: "",
  guess: "",
  python3: "python",
  ipython3: "python",
  ipython: "python",
};

function languageNamed(written = ""): string {
  const name = written.trim().split(/\s/)[0]?.toLowerCase() ?? "";
  return Object.hasOwn(LANGUAGES, name) ? (LANGUAGES[name] ?? "") : name;
}

export function codeIn(language: string | undefined, text: string, position: Position, caption?: string): Node {
  return codeBlock(text, languageNamed(language), position, caption);
}

function captionOf({ options, reader, position }: DirectiveCall): string {
  return plainText(reader.inline(options.caption ?? options.filename ?? "", position));
}

export function code(
  call: DirectiveCall,
  language = call.argument || call.options.language || call.reader.language,
): Node {
  const { body, options, position, reader } = call;
  const filled = (written: string): string => plainText(reader.inline(written, position));
  const text = "substitutions" in options ? body.replace(/\|[\w-]+\|/g, filled) : body;
  return codeIn(language, tidyCode(text), position, captionOf(call));
}

export function parsedLiteral({ body, position, reader }: DirectiveCall): Node {
  return codeBlock(tidyCode(plainText(reader.inline(body, position))), undefined, position);
}

export function codeCell({ argument, body, options, position, reader }: DirectiveCall): Node[] {
  const isRemoved = /remove[-_](cell|input)/.test(options.tags ?? "") || "hide-code" in options;
  return isRemoved
    ? hiddenPart(reader.context)
    : [notebookCell(tidyCode(body), languageNamed(argument) || "python", position)];
}

function partNamedBy(options: Options): FilePart {
  const edge = (dropped?: string, kept?: string): FilePart["start"] =>
    dropped || kept ? { words: dropped || kept || "", isKept: !dropped } : undefined;
  return {
    definition: options.pyobject,
    start: edge(options["start-after"], options["start-at"]),
    end: edge(options["end-before"], options["end-at"]),
    // These two count from 0, and stop short of the second.
    from: Number(options["start-line"]) + 1 || undefined,
    to: Number(options["end-line"]) || undefined,
    ranges: options.lines,
  };
}

export function literalInclude(call: DirectiveCall): Node {
  const { argument: path, options, position, reader } = call;
  const included = { path, part: partNamedBy(options) };
  const source = openIncluded(included, position, reader.context);
  const part = source && partOfFile(source.text, included.part);
  if (!part) return element("p", [missingInclude(included, position, reader.context)], position);
  const language = languageNamed(options.language || options.code) || languageOfFile(path);
  return codeBlock(tidyCode(part.text), language, position, options.caption === "" ? path : captionOf(call));
}

export function include(call: DirectiveCall): Node | Node[] {
  const { argument: path, options, position, reader } = call;
  // These are docutils' own lists of signs, whose names are HTML's.
  if (/^<[\w.-]+>$/.test(path)) return [];
  if ("literal" in options || "code" in options) return literalInclude(call);
  return reader.include({ path, part: partNamedBy(options) }, position);
}
