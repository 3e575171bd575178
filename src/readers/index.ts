import { posix } from "node:path";
import { assignAnchors } from "../document/anchors.js";
import { diagnosticOf } from "../document/diagnostics.js";
import type { Document } from "../document/document.js";
import { Budget, failNesting, LIMITS } from "../document/limits.js";
import { folderOf } from "../document/paths.js";
import { type Source, startOf } from "../document/source.js";
import type { Node } from "../document/tree.js";
import { load, packagePath } from "../installation.js";
import { onceEach } from "../once.js";
import type { ReadContext, Surroundings, Variables } from "./context.js";
import { readDeck } from "./markdown/deck.js";
import { frontMatterEntries } from "./markdown/front-matter.js";
import { MARKDOWN_SERVICE, readMarkdown, readMarkdownPart } from "./markdown/index.js";
import { skimMarkdown } from "./markdown/skim.js";
import { attachMarks } from "./marks.js";
import { readMwparse, usesMwparse } from "./mwparse/index.js";
import { sourceWithVariables } from "./own-variables.js";
import { recipeReader } from "./recipes/index.js";
import { RecipeLibrary } from "./recipes/library.js";
import { readStepFile } from "./step/index.js";
import { readWikitext } from "./wikitext/index.js";

export interface Format {
  extension: string;
  read(source: Source, context: ReadContext): Node[];
  /** How its source is highlighted. Prose is not. */
  language?: string;
  /** Whether its author marks the steps, commands and next pages. In prose they have to be found. */
  isExplicit?: boolean;
  /** Whether it is shown as slides, which have commands but no steps. */
  isDeck?: boolean;
  /** Whether a link names a page of the guide wherever that is, as well as one beside it. */
  linksFromTop?: boolean;
  /** Whether a page may do nothing but redirect. */
  mayRedirect?: boolean;
  /** Whether its file is sent too, wherever it stands. */
  isAlsoFile?: boolean;
  /** Such a file may stand in a guide of the other formats without being meant as a page, and takes no address from one. */
  givesWay?: boolean;
  /** Whether learners open and run such files themselves, so that a guide may only be handing it out. */
  isWorksheet?: boolean;
  /** What a page says of itself before its text. */
  frontMatter?(source: Source): Variables;
  /** What it says of itself, where that can be told with no parsing. */
  skim?: typeof skimMarkdown;
}

const step: Format = { extension: ".step", read: readStepFile, language: "ruby", isExplicit: true, linksFromTop: true };
const md: Format = { extension: ".md", read: readMarkdown, frontMatter: frontMatterEntries, skim: skimMarkdown };
const deck: Format = { ...md, extension: ".deck.md", read: readDeck, isDeck: true, skim: undefined };
const mw: Format = {
  extension: ".mw",
  read: (source, context) => (usesMwparse(context) ? readMwparse : readWikitext)(source, context),
  linksFromTop: true,
  mayRedirect: true,
};

/** These are bundled apart, and loaded only for a guide that needs them. */
const rstReader = (): typeof import("./rst/index.js") => load(packagePath("dist/rst-reader.js"));
const asciidocReader = (): typeof import("./asciidoc/index.js") => load(packagePath("dist/asciidoc-reader.js"));
const notebookReader = (): typeof import("./notebook/index.js") => load(packagePath("dist/notebook-reader.js"));

const MAY_BE_DRAFT = /(?:draft|published|unlisted)"?:/;

/** Its YAML, and the attributes of its header that say whether it is published. */
function asciidocFrontMatter(source: Source): Variables {
  const header = source.text.slice(0, 5000).split(/\n\n(?![:=/\n])/)[0] ?? "";
  const stated = Array.from(header.matchAll(/^:(?:page-)?(draft|published): *(\w*)/gm), ([, key, value]) => [
    key,
    value || "true",
  ]);
  return { ...frontMatterEntries(source), ...Object.fromEntries(stated) };
}

const LATER = { isAlsoFile: true, givesWay: true };
const qmd: Format = { ...md, ...LATER, extension: ".qmd", isWorksheet: true, skim: undefined };
const ipynb: Format = {
  ...LATER,
  extension: ".ipynb",
  read: (...given) => notebookReader().readNotebook(...given),
  // Few say either, and a notebook is slow to parse.
  frontMatter: (source) => (MAY_BE_DRAFT.test(source.text) ? notebookReader().notebookFrontMatter(source) : {}),
  language: "json",
  isWorksheet: true,
};
const rst: Format = { ...LATER, extension: ".rst", read: (source, context) => rstReader().readRst(source, 1, context) };
const adoc: Format = {
  ...LATER,
  extension: ".adoc",
  frontMatter: asciidocFrontMatter,
  read: (...given) => asciidocReader().readAsciidoc(...given),
};

/** In priority order: of two files with the same name, the earlier format is the page. */
export const FORMATS: readonly Format[] = [
  step,
  md,
  deck,
  mw,
  { ...md, extension: ".markdown", isAlsoFile: true },
  { ...md, extension: ".mdx", isAlsoFile: true },
  qmd,
  { ...qmd, extension: ".rmd" },
  rst,
  adoc,
  { ...adoc, extension: ".asciidoc" },
  ipynb,
];

/** For text that has no file name to tell its format by. */
export const NAMED_FORMATS = { step, md, deck, mw, mwparse: { ...mw, read: readMwparse }, qmd, rst, adoc, ipynb };

export type FormatName = keyof typeof NAMED_FORMATS;

const LONGEST_EXTENSION_FIRST = FORMATS.toSorted((a, b) => b.extension.length - a.extension.length);

export function formatOf(fileName: string): Format | undefined {
  const lowerCase = fileName.toLowerCase();
  return LONGEST_EXTENSION_FIRST.find((format) => lowerCase.endsWith(format.extension));
}

/** A page's path less its extension. */
export function stemOf(path: string): string | undefined {
  const format = formatOf(path);
  return format && path.slice(0, -format.extension.length);
}

/** Everything after the readers may recurse through the tree, because this has bounded it. */
function checkDepth(nodes: readonly Node[], depth: number): void {
  for (const node of nodes) {
    if (depth > LIMITS.treeDepth) failNesting(node.position);
    if ("children" in node) checkDepth(node.children, depth + 1);
  }
}

function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}

/** Reads one page. An author's mistakes come back as diagnostics, never as exceptions. */
export function readDocument(written: Source, format: Format, surroundings: Surroundings): Document {
  const filled = onceEach((file: Source) => sourceWithVariables(file, surroundings.ownVariables));
  const source = filled(written);
  const budget = new Budget();
  const folder = posix.dirname(source.file);
  const { root = folderOf(source.file) } = surroundings;
  const context: ReadContext = {
    ...surroundings,
    open(path) {
      const file = surroundings.open(path);
      return file && filled(file);
    },
    root,
    folder,
    budget,
    markdown: MARKDOWN_SERVICE,
    recipe: recipeReader(new RecipeLibrary(surroundings, root)),
    readers: { markdown: readMarkdownPart, rst: (...given) => rstReader().readRst(...given) },
    facts: {},
    diagnostics: [],
  };
  const { facts, diagnostics } = context;
  try {
    try {
      const children = format.read(source, context);
      checkDepth(children, 0);
      attachMarks(children, source, context);
      if (surroundings.guess === false) facts.guess ??= false;
      const labels = assignAnchors(children);
      if (labels) facts.labels = labels;
      return { children, facts, diagnostics };
    } catch (thrown) {
      // Libraries recurse too, on nesting that our own counts never get to see.
      if (isStackOverflow(thrown)) failNesting(startOf(source.file));
      throw thrown;
    }
  } catch (thrown) {
    return { children: [], facts, diagnostics: [...diagnostics, diagnosticOf(thrown)] };
  }
}
