import { element, text } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { tight } from "../blocks/nodes.js";
import { afterMarker, endOfIndented, indented, indentOf, positionIn, type RstPassage } from "./passage.js";
import type { Cursor, Reading, RstRule } from "./rule.js";

const BULLET = /^([-*+•‣⁃])(?: +|$)/;
/** `1.`, `#.`, `(a)`, `iv)` */
const NUMBER = /^(\(?)(\d{1,9}|#|[A-Za-z]|[ivxlc]{2,7}|[IVXLC]{2,7})([.)])(?: +|$)/;
const FIELD = /^:([^\s:](?:[^:`]|:(?![\s`]))*?):(?: +|$)/;
/** `-v, --verbose=N  Words` */
const OPTION =
  /^((?:--?|\/)\w[\w-]*(?:[ =](?:\w[\w-]*|<[^<>]+>))?(?:, (?:--?|\/)\w[\w-]*(?:[ =](?:\w[\w-]*|<[^<>]+>))?){0,9})(?: {2,}|$)/;

/** Takes items for as long as `itemAt` gives one for the next line at the margin. */
function itemsFrom(
  { passage, index }: Cursor,
  itemAt: (index: number, line: string) => Node[] | undefined,
): [Node[], number] | undefined {
  const items: Node[] = [];
  let end = index;
  for (let at = index; at < passage.lines.length; at++) {
    const line = passage.lines[at];
    if (!line) continue;
    const item = itemAt(at, line);
    if (!item) break;
    items.push(...item);
    end = endOfIndented(passage, at + 1);
    at = end - 1;
  }
  return items.length > 0 ? [items, end] : undefined;
}

function listItem(passage: RstPassage, index: number, marker: string, { read }: Reading): Node[] {
  return [element("li", tight(read(afterMarker(passage, index, marker.length, true))), positionIn(passage, index))];
}

function entry(term: Node[], meaning: RstPassage, position: Node["position"], { read }: Reading): Node[] {
  return [element("dt", term, position), element("dd", tight(read(meaning)), position)];
}

function listOf(
  tag: string,
  at: Cursor,
  itemAt: Parameters<typeof itemsFrom>[1],
  attributes = {},
): ReturnType<RstRule> {
  const found = itemsFrom(at, itemAt);
  return found && [[element(tag, found[0], at.position, attributes)], found[1]];
}

export const bulletList: RstRule = (at, reading) =>
  listOf("ul", at, (index, line) => {
    const [marker, sign] = BULLET.exec(line) ?? [];
    return marker && sign === at.line[0] ? listItem(at.passage, index, marker, reading) : undefined;
  });

export const numberedList: RstRule = (at, reading) => {
  const [, opens, first = "", closes] = NUMBER.exec(at.line) ?? [];
  if (!first) return undefined;
  const type = /^[a-z]/i.test(first) && (/^i$|../i.test(first) ? "i" : "a");
  const attributes = {
    ...(type && { type: /[A-Z]/.test(first) ? type.toUpperCase() : type }),
    ...(Number(first) > 1 && { start: first }),
  };
  const itemAt = (index: number, line: string): Node[] | undefined => {
    const [marker, before, , after] = NUMBER.exec(line) ?? [];
    const next = at.passage.lines[index + 1] ?? "";
    // "A. Einstein was…" over a line at the margin is a sentence.
    const isItem = marker && before === opens && after === closes && (indentOf(next) !== 0 || NUMBER.test(next));
    return isItem ? listItem(at.passage, index, marker, reading) : undefined;
  };
  return listOf("ol", at, itemAt, attributes);
};

export const fieldList: RstRule = (at, reading) =>
  listOf("dl", at, (index, line) => {
    const [marker, name = ""] = FIELD.exec(line.slice(0, 500)) ?? [];
    const position = positionIn(at.passage, index);
    return marker
      ? entry(reading.inline(name, position), afterMarker(at.passage, index, marker.length), position, reading)
      : undefined;
  });

export const optionList: RstRule = (at, reading) =>
  listOf("dl", at, (index, line) => {
    const [marker, names = ""] = OPTION.exec(line.slice(0, 500)) ?? [];
    const meaning = marker ? afterMarker(at.passage, index, marker.length) : undefined;
    const position = positionIn(at.passage, index);
    if (!meaning?.lines.some(Boolean)) return undefined;
    return entry([element("code", [text(names, position)], position)], meaning, position, reading);
  });

/** A line with indented ones straight under it. One that ends in `::` has only forgotten the blank line before its code. */
export const definitionList: RstRule = (at, reading) =>
  listOf("dl", at, (index, line) => {
    const isOther = [BULLET, NUMBER, FIELD, /^(\.\.|__|\||>>>)( |$)|::$/].some((start) => start.test(line));
    if (isOther || indentOf(at.passage.lines[index + 1] ?? "") <= 0) return undefined;
    const position = positionIn(at.passage, index);
    return entry(reading.inline(line, position), indented(at.passage, index + 1), position, reading);
  });

export const lineBlock: RstRule = (at, reading) => {
  const found = itemsFrom(at, (index, line) => {
    const { lines, start } = afterMarker(at.passage, index, 2);
    const goesOn = /^\|( |$)/.test(line) && (index === at.index || at.passage.lines[index - 1]);
    return goesOn ? [...reading.inline(lines.join("\n"), start), element("br", [], start)] : undefined;
  });
  return found && [[element("p", found[0].slice(0, -1), at.position)], found[1]];
};
