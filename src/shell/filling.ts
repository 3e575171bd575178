import type { Program } from "../document/tree.js";
import { type Field, type Spot, spotsIn } from "./fields.js";
import { quotedBetween } from "./quoting.js";

/** What takes a spot's place in `text`. In a command, that is the value quoted for where it stands. */
export function writtenAt(text: string, { start, placeholder }: Spot, value: string, program?: Program): string {
  const after = text.slice(start + placeholder.length);
  return program ? quotedBetween(text.slice(0, start), value, after, program) : value;
}

/** `text` with a value in place of each placeholder that has one. Give `program` for a command. */
export function filledIn(
  text: string,
  fields: readonly Field[],
  valueAt: (spot: Spot) => string | undefined,
  program?: Program,
): string {
  let filled = text;
  for (const spot of spotsIn(text, fields).reverse()) {
    const value = valueAt(spot);
    if (value === undefined) continue;
    const rest = filled.slice(spot.start + spot.placeholder.length);
    filled = filled.slice(0, spot.start) + writtenAt(text, spot, value, program) + rest;
  }
  return filled;
}
