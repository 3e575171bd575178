import { text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import { close, open, type Piece } from "../html/pieces.js";

/** Two or more apostrophes, before it is known which are markup. */
export interface QuoteRun {
  type: "quotes";
  count: number;
  position: Position;
}

interface Toggle {
  /** 2 for italic, 3 for bold, 5 for both. */
  width: number;
  /** The apostrophes before it that are only text. */
  literal: number;
  /** The two characters before it. */
  before: string;
}

/** With an odd number of both bolds and italics, one bold is really an apostrophe and an italic, as in l'''amour''. */
function balance(toggles: Toggle[]): void {
  const isOdd = (width: number): boolean => toggles.filter((one) => [width, 5].includes(one.width)).length % 2 === 1;
  if (!isOdd(2) || !isOdd(3)) return;
  const bolds = toggles.filter(({ width }) => width === 3);
  const chosen =
    bolds.find(({ before }) => /^ [^ ]$/.test(before)) ?? bolds.find(({ before }) => !before.endsWith(" ")) ?? bolds[0];
  if (!chosen) return;
  chosen.width = 2;
  chosen.literal++;
}

function togglesOf(items: readonly (Piece | QuoteRun)[]): Toggle[] {
  const toggles: Toggle[] = [];
  let before = "";
  for (const item of items) {
    if (item.type !== "quotes") {
      before = (before + (item.type === "text" && item.value ? item.value.slice(-2) : "<>")).slice(-2);
      continue;
    }
    const width = item.count === 4 ? 3 : Math.min(item.count, 5);
    const literal = item.count - width;
    toggles.push({ width, literal, before: (before + "'".repeat(Math.min(literal, 2))).slice(-2) });
    before = "";
  }
  balance(toggles);
  return toggles;
}

/** Turns one line's apostrophes into bold and italic. What is still open closes with the line. */
export function resolveQuotes(items: readonly (Piece | QuoteRun)[]): Piece[] {
  const toggles = togglesOf(items).reverse();
  const pieces: Piece[] = [];
  const opened: string[] = [];
  const flip = (tag: string, position: Position): void => {
    const closed = opened.includes(tag) ? opened.splice(opened.indexOf(tag)) : [];
    for (const inner of closed.toReversed()) pieces.push(close(inner, position));
    for (const again of closed.length > 0 ? closed.slice(1) : [tag]) {
      opened.push(again);
      pieces.push(open(again, position));
    }
  };

  for (const item of items) {
    if (item.type !== "quotes") {
      pieces.push(item);
      continue;
    }
    const { width = 2, literal = 0 } = toggles.pop() ?? {};
    if (literal > 0) pieces.push(text("'".repeat(literal), item.position));
    // Of two that open together, the one that closes first goes inside.
    const both = new Set([...opened.toReversed(), ...(toggles.at(-1)?.width === 2 ? "bi" : "ib")]);
    for (const tag of width === 5 ? both : [width === 2 ? "i" : "b"]) flip(tag, item.position);
  }
  const end = items.at(-1)?.position;
  if (end) for (const tag of opened.reverse()) pieces.push(close(tag, end));
  return pieces;
}
