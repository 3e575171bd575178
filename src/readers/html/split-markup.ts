import type { Position } from "../../document/source.js";
import type { MarkupPiece } from "./pieces.js";

/** No part of a tag may hold `<`, except in quotes, so a search that fails ends soon. */
const TAG = /<(\/?)([A-Za-z][^\s/<>]*)(?:[\s/](?:=\s*"[^"]{0,100000}"|=\s*'[^']{0,100000}'|[^<>=]|=(?!\s*["']))*)?>/y;
const ENDS_OF_RAW_TEXT: Record<string, RegExp> = {
  script: /<\/script\s*>/gi,
  style: /<\/style\s*>/gi,
  textarea: /<\/textarea\s*>/gi,
};
/** parse5 compares each attribute with all before it. */
const MOST_ATTRIBUTES = 200;

function hasTooManyAttributes(tag: string): boolean {
  return tag.length > MOST_ATTRIBUTES && tag.replace(/"[^"]*"|'[^']*'/g, " ").split(/[\s/]+/).length > MOST_ATTRIBUTES;
}

/** The tag that starts at `offset`, if one does. */
export function tagAt(html: string, offset: number): { markup: string; tag: string; closes: boolean } | undefined {
  TAG.lastIndex = offset;
  const match = TAG.exec(html);
  if (!match || hasTooManyAttributes(match[0])) return undefined;
  return { markup: match[0], tag: (match[2] ?? "").toLowerCase(), closes: match[1] === "/" };
}

/**
 * Cuts HTML into tags and the text between them, and drops comments. A `<` that starts no tag is text, and so is a tag
 * that `isTag` refuses.
 */
export function splitMarkup(
  html: string,
  locate: (offset: number) => Position,
  isTag: (markup: string, tag: string) => boolean = () => true,
): MarkupPiece[] {
  const pieces: MarkupPiece[] = [];
  const lastCommentEnd = html.lastIndexOf("-->");
  let done = 0;
  const takeText = (end: number): void => {
    const markup = html.slice(done, end).replaceAll("<", "&lt;");
    if (markup) pieces.push({ type: "markup", markup, position: locate(done) });
  };

  for (let at = html.indexOf("<"); at !== -1; at = html.indexOf("<", Math.max(done, at + 1))) {
    if (html.startsWith("<!--", at) && lastCommentEnd > at + 1) {
      takeText(at);
      done = html.indexOf("-->", at + 2) + 3;
      continue;
    }
    const found = tagAt(html, at);
    if (!found || !isTag(found.markup, found.tag)) continue;
    takeText(at);
    pieces.push({ type: "markup", ...found, position: locate(at) });
    done = at + found.markup.length;

    const end = found.closes || !Object.hasOwn(ENDS_OF_RAW_TEXT, found.tag) ? undefined : ENDS_OF_RAW_TEXT[found.tag];
    if (end) {
      end.lastIndex = done;
      const stop = end.exec(html)?.index ?? html.length;
      pieces.push({ type: "markup", markup: html.slice(done, stop), position: locate(done) });
      done = stop;
    }
  }
  takeText(html.length);
  return pieces;
}
