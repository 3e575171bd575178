import { once } from "../../once.js";
import { asPattern } from "../../shell/fields.js";
import { MATCHES, type Verdict, worstOf } from "../verdict.js";
import { SLOTS, type Slot } from "./slots.js";
import type { Topic } from "./topics.js";

/** Stands for any text, such as a field with no value. Terminal text has had this character removed. */
export const ANYTHING = "\0";

const LONGEST_LINE = 1000;
/** Past this many slots that take any text, trying every way to fill them would take too long. */
const MOST_OPEN_SLOTS = 3;
const OPEN_SLOT: Slot = { shown: ANYTHING, takes: ".*?", after: /(?:)/ };
const WORD_START = /(?:^|\W)$/;

interface LinePiece {
  text: string;
  slot?: Slot;
}

const finders = once(() => [OPEN_SLOT, ...SLOTS].map((slot) => ({ slot, pattern: new RegExp(slot.shown, "y") })));

function slotAt(line: string, at: number, topic: Topic | undefined): LinePiece | undefined {
  for (const { slot, pattern } of finders()) {
    pattern.lastIndex = at;
    const text = slot.topic && slot.topic !== topic ? undefined : pattern.exec(line)?.[0];
    if (text && (slot.after ?? WORD_START).test(line.slice(0, at))) return { text, slot };
  }
  return undefined;
}

/** A line of an example, as literal pieces with a slot between each two. */
export function piecesOf(line: string, topic?: Topic): LinePiece[] {
  if (line.length > LONGEST_LINE) return [{ text: line }];
  const pieces: LinePiece[] = [];
  let start = 0;
  let open = 0;
  for (let at = 0; at < line.length; at++) {
    const found = slotAt(line, at, topic);
    if (!found || (found.slot?.takes === OPEN_SLOT.takes && ++open > MOST_OPEN_SLOTS)) continue;
    pieces.push({ text: line.slice(start, at) }, found);
    start = at + found.text.length;
    at = start - 1;
  }
  return [...pieces, { text: line.slice(start) }];
}

/** Windows turns its slashes round, and programs differ in their quotes and in the slash that ends a folder. */
function literalPattern(text: string): string {
  return asPattern(text)
    .replace(/\\[\\/]/g, "[\\\\/]")
    .replace(/['‘’`"“”]/g, "['‘’`\"“”]")
    .replace(/\[\\\\\/\]$/, "$&?");
}

/** Holds lines of output against one line of an example. Undefined for a line that is not that one at all. */
export type LineJudge = (line: string) => Verdict | undefined;

export interface Context {
  topic?: Topic;
  /** `verify` types a guide's stand-ins as they are, so only for a reader is it a fault that one comes back. */
  isReader?: boolean;
  command?: string;
}

export function lineJudge(example: string, { topic, isReader }: Context = {}): LineJudge {
  const pieces = piecesOf(example, topic);
  const slots = pieces.filter(({ slot }) => slot);
  const sources = pieces.map(({ text, slot }, at) => {
    if (slot) return `(${slot.takes ?? slot.shown})`;
    return at === pieces.length - 1 ? literalPattern(text) : literalPattern(`${text}\n`).slice(0, -1);
  });
  const pattern = new RegExp(`^${sources.join("")}$`);
  return (line) => {
    if (line.length > LONGEST_LINE) return line === example ? MATCHES : undefined;
    const found = pattern.exec(line);
    if (!found) return line === example ? { status: "unsure" } : undefined;
    const verdicts = slots.flatMap(({ text, slot }, at) => slot?.judge?.(text, found[at + 1] ?? "") ?? []);
    return worstOf(MATCHES, isReader ? verdicts : verdicts.filter(({ placeholder }) => !placeholder));
  };
}
