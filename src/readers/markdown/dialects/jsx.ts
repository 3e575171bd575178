import type { Options } from "../../blocks/containers.js";
import type { Scan } from "../scan.js";
export interface JsxTag {
  name: string;
  closes: boolean;
  isEmpty: boolean;
  /** What was written in quotes. */
  texts: Options;
  /** What was written in braces. It is looked at as text, and never run. */
  expressions: Options;
  end: number;
}

const TAG_START = /<(\/?)([A-Za-z][\w.]*)(?=[\s/>])/y;
/** A name, perhaps with a quoted value or an opening brace; or the brace of a spread. */
const ATTRIBUTE = /\s+(?:([\w:@.#-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{)))?|(\{))/y;
const TAG_END = /\s*(\/?)>/y;
const IN_EXPRESSION = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|[{}]/g;
const LONGEST_EXPRESSION = 20_000;

/** The offset after the brace that closes the one at `offset`. */
function endOfBraces({ text, traits }: Scan, offset: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(offset, offset + LONGEST_EXPRESSION).matchAll(IN_EXPRESSION)) {
    if (token === "{") depth++;
    if (token !== "}" || --depth > 0) continue;
    traits.spend(index);
    return offset + index + 1;
  }
  traits.spend(LONGEST_EXPRESSION);
  return undefined;
}

export function jsxTagAt(scan: Scan, offset: number): JsxTag | undefined {
  const [start, slash, name] = scan.at(TAG_START, offset) ?? [];
  if (start === undefined || name === undefined) return undefined;
  const texts: Options = {};
  const expressions: Options = {};
  let at = offset + start.length;
  for (let match = scan.at(ATTRIBUTE, at); match; match = scan.at(ATTRIBUTE, at)) {
    const [whole, key = "", double, single, brace, spread] = match;
    at += whole.length;
    const end = brace || spread ? endOfBraces(scan, at - 1) : at;
    if (end === undefined) return undefined;
    if (end > at) expressions[key] = scan.text.slice(at, end - 1);
    else texts[key] = double ?? single ?? "";
    at = end;
  }
  const ending = scan.at(TAG_END, at);
  return (
    ending && {
      name,
      closes: slash === "/",
      isEmpty: ending[1] === "/",
      texts,
      expressions,
      end: at + ending[0].length,
    }
  );
}
