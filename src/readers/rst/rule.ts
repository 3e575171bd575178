import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { PageParser } from "../blocks/directive.js";
import type { RstInlineParser } from "./inline.js";
import type { Names } from "./names.js";
import type { RstPassage } from "./passage.js";

/** One reading of a page. */
export interface Reading extends PageParser {
  read(passage: RstPassage): Node[];
  words: RstInlineParser;
  /** What this reading has found defined. */
  names: Names;
  /** How the titles of each level are adorned, from the top. */
  titleStyles: string[];
  labelNote(written: string): string;
}

/** The line that a block may start on. */
export interface Cursor {
  passage: RstPassage;
  index: number;
  line: string;
  position: Position;
}

/** Gives the block that starts here, if it is of this kind, and the index after it. */
export type RstRule = (at: Cursor, reading: Reading) => [nodes: Node[], end: number] | undefined;
