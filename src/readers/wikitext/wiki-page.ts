import { checkNesting } from "../../document/limits.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { ReadContext } from "../context.js";
import type { Piece } from "../html/pieces.js";
import { Footnotes } from "./footnotes.js";
import { type Fragment, fragmentAt } from "./fragments.js";

/** Something that the first pass has dealt with, and that the second must not read as markup. */
export interface SetAside {
  /** What it stands for inside an attribute or a command. */
  text: string;
  /** Made anew for each use, in reading order. */
  pieces(): Piece[];
}

/** Unicode keeps these two for a program's own use. */
export const MARKER_CHARACTERS = /[\uFDD0\uFDD1]/g;
const MARKER = /\uFDD0(\d+)\uFDD1/g;

/** What the two passes over one page, and over its templates, share. */
export class WikiPage {
  readonly held: SetAside[] = [];
  readonly footnotes = new Footnotes();
  unlabelledLinks = 0;
  private depth = 0;

  constructor(
    readonly context: ReadContext,
    readonly file: string,
    private readonly secondPass: (page: WikiPage, fragments: readonly Fragment[], position: Position) => Node[],
  ) {}

  /** A marker that stands in the text for `held`. */
  hold(held: SetAside, position: Position): Fragment {
    this.context.budget.spend("nodes", 1, position);
    return fragmentAt(`\uFDD0${this.held.push(held) - 1}\uFDD1`, position);
  }

  /** `text` with what was held put back. */
  release(text: string, position: Position): string {
    return text.replace(MARKER, (_, index) => {
      const held = this.held[Number(index)]?.text ?? "";
      this.context.budget.spend("characters", held.length, position);
      return held;
    });
  }

  blocks(fragments: readonly Fragment[], position: Position): Node[] {
    return this.nested(position, () => this.secondPass(this, fragments, position));
  }

  /** As `blocks`, but a single paragraph gives only its content. */
  inline(fragments: readonly Fragment[], position: Position): Node[] {
    const [first, ...rest] = this.blocks(fragments, position);
    if (first?.type === "element" && first.tag === "p" && rest.length === 0) return first.children;
    return first ? [first, ...rest] : [];
  }

  nested<T>(position: Position, run: () => T): T {
    // The page itself is the first level.
    checkNesting(this.depth++, position);
    const result = run();
    this.depth--;
    return result;
  }
}
