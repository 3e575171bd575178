import { type Dialect, type Mark, spelledAsLine } from "../marks.js";
import { parseOptions } from "../options.js";
import type { Scan } from "../scan.js";
import { isConditionedAway } from "./quarto.js";

/** `:::tip[Title]`, `::: tip Title`, `::::: callout`, `::: {.tip title="Title"}` */
const OPENING = /:{3,}[ \t\u00a0]*(?:([A-Za-z][\w.-]*)|(?=\{))(.*)/y;
const FAMILY = ":::";

function opening([, word, written = ""]: RegExpExecArray, { traits }: Scan): Mark {
  // An error's own words may end in a colon or in braces.
  if (/^if.you.see$/.test(word ?? "") && /^\s/.test(written))
    return { role: "open", family: FAMILY, name: "if-you-see", title: written.slice(0, 1000).trim(), options: {} };
  const rest = written
    .slice(0, 1000)
    .replace(/:+\s*$/, "")
    .trim();
  const [, before = rest, list = ""] = /^(.*?)\s*\{([^{}]*)\}$/.exec(rest) ?? [];
  const options = parseOptions(list.replace(/(^|\s)[.#]\S+/g, ""));
  // Quarto writes `.callout-note` and `.g-col-4`, and a div with no class only lays out what it holds.
  const [, ownClass = "column"] = /(?:^|\s)\.(callout-[\w-]+)/.exec(list) ?? /(?:^|\s)\.([\w-]+)/.exec(list) ?? [];
  const name = (word ?? ownClass).replace(/^callout-|(?<=^g-col)-.*/, "");
  const title = before.replace(/^\[(.*)\]$/, "$1") || options.title;
  return {
    role: "open",
    family: FAMILY,
    name: name.toLowerCase(),
    title,
    options,
    isHidden: name === "hidden" || isConditionedAway(`${list} .${word}`, traits.variables),
    anchor: /(?:^|\s)#([\w:.-]+)/.exec(list)?.[1],
  };
}

/** Pandoc's fenced divs, which Docusaurus, Starlight, VitePress and the Carpentries all took up. */
export const COLON_FENCES: Dialect = {
  spellings: [
    spelledAsLine(":", /:{3,}(?=[ \t\u00a0]*$)/my, () => ({ role: "close", family: FAMILY })),
    spelledAsLine(":", OPENING, opening),
  ],
};
