import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { ReadContext } from "../context.js";
import { assemble } from "../html/assemble.js";
import type { Piece } from "../html/pieces.js";

/** Collects what a StepFile's directives write, and counts its steps. */
export class PageBuilder {
  private pieces: Piece[] = [];
  /** One count for each level. A situation has a level, but is no step to be numbered after. */
  private readonly levels = [{ count: 0, isInStep: false }];

  constructor(private readonly context: ReadContext) {}

  get last(): Piece | undefined {
    return this.pieces.at(-1);
  }

  emit(pieces: readonly Piece[], position: Position): void {
    this.context.budget.spend("nodes", pieces.length, position);
    for (const piece of pieces) this.pieces.push(piece);
  }

  /** What `write` emits, as the content of an element named `parentTag`. */
  capture(write: () => void, parentTag?: string): Node[] {
    const outer = this.pieces;
    this.pieces = [];
    try {
      write();
      return assemble(this.pieces, this.context.budget, parentTag);
    } finally {
      this.pieces = outer;
    }
  }

  takeNumber(): { numbers: number[]; anchor: string } {
    const current = this.levels.at(-1);
    if (current) current.count++;
    const numbered = this.levels.filter((_, index) => this.levels[index + 1]?.isInStep ?? true);
    return {
      numbers: numbered.map((level) => level.count),
      anchor: `step${this.levels.map((level) => level.count).join("-")}`,
    };
  }

  withNewCount(isInStep: boolean, read: () => Node[]): Node[] {
    this.levels.push({ count: 0, isInStep });
    try {
      return read();
    } finally {
      this.levels.pop();
    }
  }
}
