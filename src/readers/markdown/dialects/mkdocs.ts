import { COMMON_CONTAINERS } from "../../blocks/containers.js";
import { type Dialect, type Mark, spelledAsLine } from "../marks.js";
import type { Scan } from "../scan.js";

/** `!!! tip "Title"`, `???+ note` */
const ADMONITION = /(!!!|\?\?\?\+?) *([\w-]+)(.*)/y;
/** `=== "Label"` */
const TAB = /===[!+]{0,2} +(["'])(.*)\1/y;
/** `/// tab | Label` */
const BLOCK = /(\/{3,}) *([a-z][\w-]*)(?: *\| *(.*))?/y;
/** `--8<-- "a.md"`, `--8<-- "a.py:3:9"`, `--8<-- "a.py:section"` */
const SNIPPET = /-+8<-+ +(["'])([^:\n]+?)(?::(\d*)(?::(\d*))?|:([\w-]+))?\1/y;
const INDENTED_LINE = /\n(?:[ \t>]*\n){0,9}[> ]*?(?: {2}|\t)/y;

function admonition(match: RegExpExecArray, scan: Scan): Mark | undefined {
  const [whole, sign = "", word = "", rest = ""] = match;
  const name = word.toLowerCase();
  // "!!! DO NOT SKIP THIS" is only emphatic.
  const isMeant = /^( +"[^"]*")? *$/.test(rest) && Object.hasOwn(COMMON_CONTAINERS, name);
  if (!isMeant && !scan.at(INDENTED_LINE, match.index + whole.length)) return undefined;
  const title = /"(.*)"/.exec(rest.slice(0, 1000))?.[1] ?? rest.replace(/^ +inline( end)?/, "").trim();
  const opening = { role: "open", family: sign, options: {}, isIndented: true } as const;
  if (sign === "!!!") return { ...opening, name, title };
  return { ...opening, name: "details", title: title || word.replace(/^./, (first) => first.toUpperCase()) };
}

export const MKDOCS: Dialect = {
  spellings: [
    spelledAsLine("!?", ADMONITION, admonition),
    spelledAsLine("=", TAB, ([, , title]) => ({
      role: "open",
      family: "===",
      name: "tab",
      title,
      options: {},
      isIndented: true,
    })),
    spelledAsLine("/", BLOCK, ([, family = "", name = "", title]) => ({
      role: "open",
      family,
      name,
      title,
      options: {},
    })),
    spelledAsLine("/", /\/{3,}(?=[ \t]*$)/my, ([family]) => ({ role: "close", family })),
    spelledAsLine("-", SNIPPET, ([, , path = "", from, to, region]) => ({
      role: "include",
      path,
      part: region ? { region } : { from: Number(from) || undefined, to: Number(to) || undefined },
      worksInCode: true,
    })),
  ],
};
