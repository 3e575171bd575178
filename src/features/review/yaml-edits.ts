// Changes one entry in the text of a YAML file. Writing the whole document anew would respell its other lines.
import { isMap, isNode, isScalar, isSeq, Lexer, type Pair, parseDocument, stringify, type YAMLMap } from "yaml";
import type { SettingValue } from "./protocol.js";

const ONE_LINE = { schema: "failsafe", collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 } as const;

const LONGEST_FLOW = 80;

/** Quoted wherever it would need that between braces, so that it may stand anywhere. */
function spelled(value: SettingValue): string {
  return stringify([value], { ...ONE_LINE, blockQuote: false })
    .trim()
    .slice(1, -1)
    .trim();
}

function asFlow([key = "", ...rest]: string[], value: SettingValue): string {
  return `${spelled(key)}: ${rest.length > 0 ? `{${asFlow(rest, value)}}` : spelled(value)}`;
}

function asBlock([key = "", ...rest]: string[], value: SettingValue, indent: string, step: string): string {
  const inner = rest.length > 0 ? `\n${asBlock(rest, value, indent + step, step)}` : ` ${spelled(value)}\n`;
  return `${indent}${spelled(key)}:${inner}`;
}

/** From its key's start to its value's end, without the comments and line breaks after that. */
function extentOf({ key, value }: Pair, text: string): [start: number, end: number] {
  const [start = 0, keyEnd = 0] = (isNode(key) && key.range) || [];
  const last = isMap(value) && !value.flow && value.items.at(-1);
  if (last) return [start, extentOf(last, text)[1]];
  const item = isSeq(value) && !value.flow && value.items.at(-1);
  if (item) return [start, extentOf({ key, value: item } as Pair, text)[1]];
  const [valueStart = 0, valueEnd = 0] = (isNode(value) && value.range) || [];
  const end = valueEnd > valueStart ? valueEnd : text.indexOf(":", keyEnd) + 1;
  return [start, text.slice(0, end).trimEnd().length];
}

const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf("\n") + 1;
const lineEnd = (text: string, at: number): number => text.indexOf("\n", at) + 1;

function splice(text: string, [start, end]: [number, number], added = ""): string {
  return text.slice(0, start) + added + text.slice(end);
}

/** The entries that are there along `path`, each with its map. */
function trailOf(top: unknown, path: string[]): [YAMLMap, Pair][] {
  const [name, ...rest] = path;
  const pair = isMap(top) ? top.items.find(({ key }) => isScalar(key) && key.value === name) : undefined;
  return isMap(top) && pair ? [[top, pair], ...trailOf(pair.value, rest)] : [];
}

function indentOf(pair: Pair, text: string): string {
  const [start] = extentOf(pair, text);
  return " ".repeat(start - lineStart(text, start));
}

function addedTo(map: YAMLMap, text: string, path: string[], value: SettingValue, step: string): string {
  const last = map.items.at(-1);
  const end = last ? extentOf(last, text)[1] : (map.range?.[0] ?? 0) + 1;
  if (map.flow || !last) return splice(text, [end, end], `${last ? ", " : ""}${asFlow(path, value)}`);
  const after = lineEnd(text, end);
  return splice(text, [after, after], asBlock(path, value, indentOf(last, text), step));
}

/** `text` ends with a line break, unless it is empty. What stands in the way, as text where a map is needed, goes. */
export function withEntry(text: string, path: string[], value: SettingValue): string {
  const top = parseDocument(text, { schema: "failsafe" }).contents;
  const step = /^ {2,}(?=[^\s#-])/m.exec(text)?.[0] ?? "  ";
  const trail = trailOf(top, path);
  const [map, pair] = trail.at(-1) ?? [];
  const rest = path.slice(trail.length);
  const inner = pair ? pair.value : top;
  if (rest.length > 0 && isMap(inner)) return addedTo(inner, text, rest, value, step);
  if (!map || !pair) return text + asBlock(path, value, "", step);
  const [start, end] = extentOf(pair, text);
  const own = path.slice(trail.length - 1);
  if (map.flow || rest.length === 0) return splice(text, [start, end], asFlow(own, value));
  const after = lineEnd(text, end);
  const below = splice(text, [after, after], asBlock(rest, value, indentOf(pair, text) + step, step));
  return splice(below, [start, end], `${spelled(own[0] ?? "")}:`);
}

function asItems(items: SettingValue[], indent: string): string {
  const asItem = (item: SettingValue): string => {
    const [only, other] = typeof item === "string" ? [] : Object.entries(item);
    if (!only || other) return `${indent}- ${spelled(item)}\n`;
    const [key, value] = only;
    const isLong = Array.isArray(value) && spelled(value).length > LONGEST_FLOW;
    return `${indent}- ${spelled(key)}:${isLong ? `\n${asItems(value, `${indent}    `)}` : ` ${spelled(value)}\n`}`;
  };
  return items.map(asItem).join("");
}

/** Sets a whole setting to a list, with an item a line. The comments that were inside it go above its items. */
export function withList(text: string, setting: string, items: SettingValue[]): string {
  const top = parseDocument(text, { schema: "failsafe" }).contents;
  const [, pair] = trailOf(top, [setting])[0] ?? [];
  if ((isMap(top) && top.flow) || items.length === 0) return withEntry(text, [setting], items);
  const [start, end] = pair ? extentOf(pair, text) : [text.length, text.length];
  const after = lineEnd(text, end) || text.length;
  const comments = [...new Lexer().lex(text.slice(start, after))].filter((token) => token.startsWith("#"));
  const lines = `${setting}:\n${comments.map((comment) => `  ${comment}\n`).join("")}${asItems(items, "  ")}`;
  return splice(text, [start, after], lines);
}

/** A map that it leaves empty goes too, unless that would take a comment along. */
export function withoutEntry(text: string, path: string[]): string {
  const trail = trailOf(parseDocument(text, { schema: "failsafe" }).contents, path);
  const [map, pair] = trail[path.length - 1] ?? [];
  if (!map || !pair) return text;
  const [start, end] = extentOf(pair, text);
  const [, outer] = trail[path.length - 2] ?? [];
  const opening = outer && text.slice(extentOf(outer, text)[0], start);
  if (map.items.length === 1 && opening && !/\s#/.test(opening)) return withoutEntry(text, path.slice(0, -1));
  if (!map.flow) return splice(text, [lineStart(text, start), lineEnd(text, end)]);
  const comma = /^\s*, */.exec(text.slice(end))?.[0];
  return splice(text, comma ? [start, end + comma.length] : [text.slice(0, start).replace(/, *$/, "").length, end]);
}
