import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { PageReader } from "../blocks/directive.js";
import type { InlineReader } from "./inline.js";
import type { Names } from "./names.js";
import type { Passage } from "./passage.js";

/** One reading of a page. */
export interface Reading extends PageReader {
  read(passage: Passage): Node[];
  words: InlineReader;
  /** What this reading has found defined. */
  names: Names;
  /** How the titles of each level are adorned, from the top. */
  titleStyles: string[];
  labelNote(written: string): string;
}

/** The line that a block may start on. */
export interface Cursor {
  passage: Passage;
  index: number;
  line: string;
  position: Position;
}

/** Gives the block that starts here, if it is of this kind, and the index after it. */
export type Rule = (at: Cursor, reading: Reading) => [nodes: Node[], end: number] | undefined;
