import type { Position } from "../../document/source.js";
import type { Attributes, Element, Node } from "../../document/tree.js";
import type { Container, Options } from "../blocks/containers.js";
import type { PageParser } from "../blocks/directive.js";
import type { Included } from "../blocks/includes.js";
import type { Variables } from "../context.js";
import type { Piece } from "../html/pieces.js";
import type { Scan } from "./scan.js";
/** The start of a container, or the whole of one that has no content. */
export interface Opening {
  role: "open" | "single";
  /** What its end has in common with it. */
  family: string;
  /** In lower case. The table of containers goes by this. */
  name: string;
  /** Markdown. */
  title?: string;
  options: Options;
  anchor?: string;
  /** Its content is the indented lines under it, and it has no end. */
  isIndented?: boolean;
  /** Its content is under a condition that does not hold. */
  isHidden?: boolean;
}

export interface Include extends Included {
  role: "include";
  /** Set where the file is shown as code, and not read as Markdown. */
  asCode?: { language?: string; caption?: string };
  /** Variables for the file. */
  values?: Variables;
  /** Whether its generator expands it inside code too. */
  worksInCode?: boolean;
}

/** What a generator's syntax means, whichever generator spelled it. */
export type Mark =
  | Opening
  | Include
  | { role: "close"; family: string }
  /** `if` has a condition, `else` has none, and `elsif` has one and continues. */
  | { role: "branch"; condition?: string; continues: boolean }
  | { role: "code"; text: string; language?: string }
  | { role: "caption"; title: string }
  | { role: "attributes"; attributes: Attributes }
  | { role: "minutes"; minutes: number }
  | { role: "text"; text: string }
  | { role: "html"; markup: string }
  /** It needs no partner, and gives its nodes itself. */
  | { role: "nodes"; isInline?: boolean; read(reader: PageParser, position: Position): Node[] }
  | { role: "hidden"; isPrivate?: boolean };

export interface FoundMark {
  mark: Mark;
  end: number;
}

/** A mark in its place among a page's pieces. */
export interface MarkPiece {
  type: "mark";
  mark: Mark;
  written: string;
  position: Position;
  /** Whether it stands between blocks, and not inside a paragraph. */
  isBlock: boolean;
  /** Whether a blank line stands above it. */
  isSetApart?: boolean;
}

export type MarkedPiece = Piece | MarkPiece;

export interface Spelling {
  /** The characters that it may start with. */
  starts: string;
  /** Whether it must have its lines to itself. */
  isLine?: boolean;
  find(scan: Scan, offset: number): FoundMark | undefined;
}

/** One generator's rows for the shared rules. */
export interface Dialect {
  spellings?: Spelling[];
  containers?: Record<string, Container>;
  /** What the generator makes of an element that Markdown or HTML gave. */
  rewrite?(node: Element): Node | Node[] | undefined;
}

/** A spelling that one sticky pattern finds. */
export function spelled(
  starts: string,
  pattern: RegExp,
  read: (match: RegExpExecArray, scan: Scan) => Mark | undefined,
): Spelling {
  return {
    starts,
    find(scan, offset) {
      const match = scan.at(pattern, offset);
      const mark = match && read(match, scan);
      return mark && { mark, end: offset + match[0].length };
    },
  };
}

export function spelledAsLine(...row: Parameters<typeof spelled>): Spelling {
  return { ...spelled(...row), isLine: true };
}

/** A spelling that runs from `start` to the next `end`, over any number of lines. */
export function spanning(
  starts: string,
  start: RegExp,
  end: RegExp,
  read: (body: string, match: RegExpExecArray) => Mark | undefined,
): Spelling {
  return {
    starts,
    find(scan, offset) {
      const match = scan.at(start, offset);
      const last = match && scan.next(end, offset + match[0].length);
      const mark = last && read(scan.text.slice(offset + match[0].length, last.index), match);
      return mark && { mark, end: last.index + last[0].length };
    },
  };
}

/** Syntax that shows nothing. */
export const HIDDEN: Mark = { role: "hidden" };
/** An author's words that are not for readers. */
export const PRIVATE: Mark = { role: "hidden", isPrivate: true };
