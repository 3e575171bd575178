import type * as Entities from "entities/decode";
import { nameSet } from "../../document/html-names.js";
import type { Position } from "../../document/source.js";
import type { Attributes } from "../../document/tree.js";
import { load } from "../../installation.js";
import type { MarkupPiece } from "../html/pieces.js";

/** The HTML that MediaWiki allows. Any other tag is text. */
export const WIKI_TAGS = nameSet(`
  abbr b bdi bdo big blockquote br caption center cite code data dd del dfn div dl dt em font h1 h2 h3 h4 h5 h6 hr i
  ins kbd li mark ol p pre q rb rp rt rtc ruby s samp small span strike strong sub sup table td th time tr tt u ul var
  wbr`);

const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;
const MOST_ATTRIBUTES = 100;

export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  const { decodeHTMLStrict }: typeof Entities = load("entities/decode");
  // A number that is no character, or is a control character, stays as it was written.
  return text.replace(/&#?\w+;/g, (entity) => {
    const decoded = decodeHTMLStrict(entity);
    return /[\x00-\x08\x0b-\x1f\x7f\uFFFD]/.test(decoded) ? entity : decoded;
  });
}

/** MediaWiki's French spacing, which it applies even to a `<pre>`. The copy button gives ordinary spaces back. */
export function withFrenchSpaces(code: string): string {
  return code.replace(/ (?=[?:;!%»›](?![\p{L}\p{N}_]))|(?<=(?<![\p{L}\p{N}_])[«‹]) /gu, "\u00a0");
}

/** As in MediaWiki, event handlers and names that are no names are dropped, and the last of a name wins. */
export function parseAttributes(written: string): Attributes {
  const pairs = Array.from(written.matchAll(ATTRIBUTE), ([, name = "", ...values]) => [
    name.toLowerCase(),
    decodeEntities(values.find((value) => value !== undefined) ?? "").trim(),
  ]);
  return Object.fromEntries(
    pairs.filter(([name = ""]) => /^(?!on)[a-z][\w:.-]*$/.test(name)).slice(0, MOST_ATTRIBUTES),
  );
}

export function openingTag(tag: string, writtenAttributes: string, position: Position): MarkupPiece {
  const attributes = Object.entries(parseAttributes(writtenAttributes)).map(
    ([name, value]) => ` ${name}="${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`,
  );
  return { type: "markup", tag, markup: `<${tag}${attributes.join("")}>`, position };
}

export function closingTag(tag: string, position: Position): MarkupPiece {
  return { type: "markup", tag, closes: true, markup: `</${tag}>`, position };
}
