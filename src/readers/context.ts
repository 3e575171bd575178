import { posix } from "node:path";
import type { Diagnostic } from "../document/diagnostics.js";
import type { PageFacts } from "../document/document.js";
import type { Budget } from "../document/limits.js";
import { foldersUpTo } from "../document/paths.js";
import type { Position, Source } from "../document/source.js";
import type { Element, Node, TemplateFunction } from "../document/tree.js";

export type Variables = Record<string, unknown>;

/** What all the pages of a guide are read with. */
export interface GuideFacts {
  /** The guide's own folder. Without it, that is the page's. */
  root?: string;
  language?: string;
  /** For files that are neither UTF-8 nor UTF-16. */
  encoding?: string;
  /** What its generator's settings define. */
  variables?: Variables;
  /** What `variables` in site.yml defines. */
  ownVariables?: Record<string, string>;
  /** Stands in for a page's `guess` where it has none. */
  guess?: boolean;
  /** Whether its generator runs every page through Liquid or Nunjucks, code and all. */
  isTemplated?: boolean;
  /** Whether it fills variables into code, as one that `isTemplated` does. */
  fillsCode?: boolean;
  /** Whether its Markdown is MyST, where a line that starts with `%` is a comment. */
  isMyst?: boolean;
  /** Whether `[[Page]]` in its Markdown is a link. */
  hasWikiLinks?: boolean;
  /** Stands in for a page's `steps` where it has none. */
  steps?: PageFacts["steps"];
}

export interface Files {
  /**
   * The file at `path`, relative to the sites folder, in any letter case; undefined if there is none.
   * It throws a PageError for a file that cannot be read as text.
   */
  open(path: string): Source | undefined;
  /** The names of the files in a folder. */
  list(folder: string): string[];
}

/** A reader's only way to the world outside the text that it was given. */
export interface Surroundings extends GuideFacts, Files {
  /** The Ruby and the translations of the RailsBridge app that holds the sites, by their paths from its root. */
  checkout?: Files | "unnamed";

  now(): Date;
  templates?: Record<string, TemplateFunction>;
}

/** Whether an author's path, once `joined` to its folder, leads outside the sites folder or to a dotfile. */
export function isForbiddenPath(written: string, joined: string): boolean {
  return written.startsWith("/") || joined.split("/").some((part) => part.startsWith("."));
}

/** Text inside another file, and where its lines came from. */
export interface Embedded {
  text: string;
  /** The position of `column` (from 0) in `lineText`, which is line `line` (from 0) of the text or its end. */
  locate(line: number, lineText: string, column: number): Position;
}

/** What the readers of one page and its partials share. */
export interface ReadContext extends Surroundings {
  /** The page's folder. */
  folder: string;
  root: string;
  budget: Budget;
  facts: PageFacts;
  diagnostics: Diagnostic[];
  /** Handed over, so that no reader imports another. */
  markdown: {
    file(source: Source, context: ReadContext): Node[];
    embedded(markdown: Embedded, context: ReadContext): Node[];
    toHtml(markdown: string, context: ReadContext): string;
  };
  recipe(name: string, given: Record<string, string>, position: Position, context: ReadContext): Element;
  /** For text in one format inside a page of another. It starts on `line` of its file. */
  readers: Record<"markdown" | "rst", (part: Source, line: number, context: ReadContext) => Node[]>;
}

/** The file of this name that is nearest above the page, within its guide. */
export function openNearest(name: string, { root, folder, open }: ReadContext): Source | undefined {
  for (const one of foldersUpTo(root, folder)) {
    const source = open(posix.join(one, name));
    if (source) return source;
  }
  return undefined;
}

const MOST_WARNINGS = 100;

export function warn({ diagnostics }: ReadContext, finding: Diagnostic): void {
  if (diagnostics.length < MOST_WARNINGS) diagnostics.push(finding);
}

/** Locates embedded text whose first line stands at `origin` in a file with these `fileLines`. */
export function embed(text: string, fileLines: readonly string[], origin: Position): Embedded {
  // Long lines hold many nodes, so each line is looked for once.
  let last = { line: -1, lineText: "", start: -1 };
  return {
    text,
    locate(line, lineText, column) {
      if (last.line !== line || last.lineText !== lineText) {
        const from = line === 0 ? origin.column - 1 : 0;
        last = { line, lineText, start: fileLines[origin.line - 1 + line]?.indexOf(lineText.slice(0, 20), from) ?? -1 };
      }
      // A file's line is still right where a variable has changed its words.
      if (last.start === -1) return origin.column === 1 ? { ...origin, line: origin.line + line } : origin;
      return { file: origin.file, line: origin.line + line, column: last.start + column + 1 };
    },
  };
}

/** What stands for a part that the generator does not publish. The page's source is then not handed out. */
export function hiddenPart({ facts }: ReadContext): [] {
  facts.hasHiddenPart = true;
  return [];
}
