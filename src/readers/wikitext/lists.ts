import { VOID_TAGS } from "../../document/html-names.js";
import { checkNesting } from "../../document/limits.js";
import type { Position } from "../../document/source.js";
import { close, open, type Piece } from "../html/pieces.js";

const LIST_TAGS: Record<string, string> = { "*": "ul", "#": "ol", ":": "dl", ";": "dl" };
const ITEM_TAGS: Record<string, string> = { "*": "li", "#": "li", ":": "dd", ";": "dt" };

/** Opens and closes lists as the marks at the start of each line change. */
export class Lists {
  /** The mark of the open item at each level. */
  private readonly marks: string[] = [];

  constructor(
    private readonly pieces: Piece[],
    private readonly colons: ReadonlySet<Piece>,
  ) {}

  addItem(prefix: string, content: Piece[], position: Position): void {
    checkNesting(prefix.length, position);
    const differs = [...prefix].findIndex((mark, level) => LIST_TAGS[mark] !== LIST_TAGS[this.marks[level] ?? ""]);
    const shared = differs === -1 ? prefix.length : differs;
    this.closeTo(shared, position);
    const lastShared = prefix.charAt(shared - 1);
    // What is nested under ":" belongs to the definition, not to the term before it.
    if (shared === prefix.length || (lastShared === ":" && this.marks.at(-1) === ";"))
      this.nextItem(lastShared, position);
    for (const mark of prefix.slice(shared)) {
      this.marks.push(mark);
      this.pieces.push(open(LIST_TAGS[mark] ?? "", position), open(ITEM_TAGS[mark] ?? "", position));
    }

    const colon = prefix.endsWith(";") ? this.endOfTerm(content) : undefined;
    for (const piece of content) {
      if (piece === colon) this.nextItem(":", position);
      else this.pieces.push(piece);
    }
  }

  closeTo(depth: number, position: Position): void {
    for (const mark of this.marks.splice(depth).reverse()) {
      this.pieces.push(close(ITEM_TAGS[mark] ?? "", position), close(LIST_TAGS[mark] ?? "", position));
    }
  }

  private nextItem(mark: string, position: Position): void {
    this.pieces.push(close(ITEM_TAGS[this.marks.pop() ?? ""] ?? "", position), open(ITEM_TAGS[mark] ?? "", position));
    this.marks.push(mark);
  }

  /** The first colon outside any link or tag. */
  private endOfTerm(content: Piece[]): Piece | undefined {
    let depth = 0;
    return content.find((piece) => {
      const isTag = piece.type === "markup" && !VOID_TAGS.has(piece.tag ?? "");
      if (piece.type === "close" || (isTag && piece.closes)) depth = Math.max(0, depth - 1);
      else if (piece.type === "open" || isTag) depth++;
      return depth === 0 && this.colons.has(piece);
    });
  }
}
