import { tidyCode } from "../../document/indentation.js";
import { checkNesting } from "../../document/limits.js";
import { element, text, wordsOf } from "../../document/nodes.js";
import { labelHeading } from "../../document/parts.js";
import { contentOnly, plainBox } from "../blocks/containers.js";
import type { PageParser } from "../blocks/directive.js";
import { anchorNamed, warnUnknown } from "../blocks/nodes.js";
import { hiddenPart, type Variables } from "../context.js";
import { close, type OpenPiece, open, type Piece } from "../html/pieces.js";
import { splitMarkup } from "../html/split-markup.js";
import { withAttributes, withMinutes } from "./annotations.js";
import { holds } from "./conditions.js";
import { CONTAINERS } from "./dialects/index.js";
import type { Include, Mark, MarkedPiece, MarkPiece, Opening } from "./marks.js";
/** What pairing needs of the file that it works on. */
export interface Resolver {
  reader: PageParser;
  variables: Variables;
  include(include: Include, piece: MarkPiece): Piece[];
}

/** A container or a condition that has not ended yet. */
interface OpenMark {
  piece: MarkPiece;
  family: string;
  /** The place that is kept for its opening piece. */
  at: number;
  /** How many of Markdown's own elements are open around it. */
  depth: number;
  /** Its end has come, but inside an element that must close first. */
  isEnding?: boolean;
  /** For a condition: whether this branch shows, and whether any has. */
  branch?: { isShown: boolean; wasTaken: boolean };
}

const CONDITION = "{%if";

/** Turns a flat list of marks into pieces that open and close. What is left open ends with the element around it. */
class Pairing {
  private readonly pieces: (Piece | undefined)[] = [];
  private readonly frames: OpenMark[] = [];
  /** Where each of Markdown's open elements starts. */
  private readonly starts: number[] = [];
  /** Where the latest finished block starts. */
  private previous = -1;
  /** A caption or attributes that wait for the next block. */
  private waiting: MarkPiece | undefined;

  constructor(private readonly resolver: Resolver) {}

  run(marked: readonly MarkedPiece[]): Piece[] {
    for (const piece of marked) {
      if (piece.type === "mark") this.mark(piece);
      else this.add(piece);
    }
    this.applyWaiting(undefined);
    this.endFrames(0);
    return this.pieces.filter((piece) => piece !== undefined);
  }

  private add(piece: Piece): void {
    if (piece.type === "close") {
      this.applyWaiting(undefined);
      this.endFrames(this.frames.findLastIndex(({ depth }) => depth < this.starts.length) + 1);
      this.previous = this.starts.pop() ?? -1;
      this.pieces.push(piece);
      this.endThoseEnding();
      return;
    }
    const at = this.pieces.push(this.applyWaiting(piece)) - 1;
    if (piece.type === "open") this.starts.push(at);
    if (piece.type !== "text") this.previous = at;
  }

  private applyWaiting(next: Piece | undefined): Piece | undefined {
    const { mark, position } = this.waiting ?? {};
    this.waiting = undefined;
    if (mark?.role === "attributes" && next) return withAttributes(next, mark.attributes);
    if (mark?.role !== "caption" || !position) return next;
    const words = this.resolver.reader.inline(mark.title.replaceAll("_", "\\_"), position);
    if (next?.type === "code" || next?.type === "command") return { ...next, caption: wordsOf({ children: words }) };
    this.pieces.push(element("p", words, position, { class: "sl-caption" }));
    return next;
  }

  private mark(piece: MarkPiece): void {
    const { mark, position, written } = piece;
    const before = this.pieces[this.previous];
    switch (mark.role) {
      case "open":
      case "single":
        if (mark.anchor) this.add(anchorNamed(mark.anchor, position));
        this.begin(piece, mark.family, mark.isHidden ? { isShown: false, wasTaken: false } : undefined);
        if (mark.role === "single") this.end(mark.family);
        break;
      case "hidden":
        if (mark.isPrivate) hiddenPart(this.resolver.reader.context);
        break;
      case "close":
        this.end(mark.family);
        break;
      case "branch":
        this.branch(piece, mark);
        break;
      case "include":
        if (!this.isHidden()) for (const inner of this.resolver.include(mark, piece)) this.add(inner);
        break;
      case "nodes":
        if (!this.isHidden()) for (const node of mark.read(this.resolver.reader, position)) this.add(node);
        break;
      case "code":
        this.add({ type: "code", text: tidyCode(mark.text), language: mark.language, position });
        break;
      case "text":
        this.add(text(mark.text, position));
        break;
      case "html":
        for (const inner of splitMarkup(mark.markup, () => position)) this.add(inner);
        break;
      case "minutes": {
        const timed = withMinutes(before, mark.minutes);
        if (timed) this.pieces[this.previous] = timed;
        else this.add(element("p", [text(written, position)], position));
        break;
      }
      case "attributes":
      case "caption":
        this.applyWaiting(undefined);
        if (mark.role === "caption" || piece.isSetApart || !before) this.waiting = piece;
        else this.pieces[this.previous] = withAttributes(before, mark.attributes);
    }
  }

  private isHidden(): boolean {
    return this.frames.some(({ branch }) => branch?.isShown === false);
  }

  private begin(piece: MarkPiece, family: string, branch?: OpenMark["branch"]): void {
    this.applyWaiting(undefined);
    const at = this.pieces.push(undefined) - 1;
    checkNesting(this.frames.push({ piece, family, at, depth: this.starts.length, branch }), piece.position);
  }

  private end(family: string): void {
    const index = this.frames.findLastIndex((frame) => frame.family === family && !frame.isEnding);
    const frame = this.frames[index];
    if (!frame) return;
    frame.isEnding = true;
    if (frame.depth === this.starts.length) this.endFrames(index);
  }

  private endThoseEnding(): void {
    const index = this.frames.findIndex(({ isEnding, depth }) => isEnding && depth === this.starts.length);
    if (index !== -1) this.endFrames(index);
  }

  private branch(piece: MarkPiece, { condition, continues }: Mark & { role: "branch" }): void {
    const earlier = continues ? this.frames.findLast(({ family }) => family === CONDITION)?.branch : undefined;
    if (continues && !earlier) return;
    if (continues) this.end(CONDITION);
    const verdict = condition === undefined ? true : holds(condition, this.resolver.variables);
    if (verdict === undefined) this.warnUnknown(piece, "Every branch is shown. Keep the one that is right.");
    const wasTaken = earlier?.wasTaken ?? false;
    this.begin(piece, CONDITION, { isShown: verdict !== false && !wasTaken, wasTaken: wasTaken || verdict === true });
  }

  /** Ends the frames from this one inwards. */
  private endFrames(from: number): void {
    while (this.frames.length > from) {
      const frame = this.frames.pop() as OpenMark;
      const { mark, position, isBlock } = frame.piece;
      if (frame.branch?.isShown === false) {
        this.pieces.splice(frame.at, Infinity, ...hiddenPart(this.resolver.reader.context));
        continue;
      }
      const make = mark.role === "open" || mark.role === "single" ? this.makerOf(mark, frame) : undefined;
      if (!make) continue;
      const tag = isBlock ? "section" : "span";
      this.pieces[frame.at] = { ...open(tag, position), make };
      this.pieces.push(close(tag, position));
    }
  }

  private makerOf({ name, title, options, family, role }: Opening, { piece, isEnding }: OpenMark): OpenPiece["make"] {
    const { position } = piece;
    const known = CONTAINERS.get(name);
    if (!known)
      this.warnUnknown(piece, "Its content is shown without it. Use a container that docs/generators.md lists.");
    const isBoxed = piece.isBlock && isEnding && role === "open" && !family.startsWith("<") && name !== "for";
    const container = known ?? (isBoxed ? plainBox : title && piece.isBlock ? contentOnly : undefined);
    const heading = title ? labelHeading(this.resolver.reader.inline(title, position), position) : undefined;
    return container && ((children) => container({ name, options, heading, title, children, position }));
  }

  private warnUnknown({ written, position }: MarkPiece, hint: string): void {
    if (this.isHidden()) return;
    warnUnknown(written, hint, position, this.resolver.reader.context);
  }
}

export function pairMarks(pieces: MarkedPiece[], resolver: Resolver): Piece[] {
  const isPlain = (piece: MarkedPiece): piece is Piece => piece.type !== "mark";
  return pieces.every(isPlain) ? pieces : new Pairing(resolver).run(pieces);
}
