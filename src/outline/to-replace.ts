// "Replace GITHUB_NICKNAME" beside a command makes a placeholder of that word.
import { isElement, plainText } from "../document/nodes.js";
import type { Node } from "../document/tree.js";

const REPLACE = /\b(?:replac(?:e|ing)|substitut(?:e|ing)|reemplaz|sustitu|substitu|remplace|ersetze)[^\n]{0,200}/gi;
/** What follows these is the reader's value, and a full stop ends the request. */
const END = / (?:with|by|por|con|par|durch) |[.:!](?: |$)/;
const CAPITALS = /\b[A-Z][A-Z\d]*(?:[-_][A-Z\d]+)+\b|\b[A-Z]{4,}\b/g;
/** A word in small letters counts only as in "replace ada with your username". */
const FOR_YOURS = /^\S+ (?:the (?:word|text|name) )?["“']?([\w.@-]{3,})["”']? (?:with|by) your\b/i;

function wordsToReplace(prose: string): string[] {
  return (prose.match(REPLACE) ?? []).flatMap((request) => [
    ...(request.split(END)[0]?.slice(1).match(CAPITALS) ?? []),
    ...(FOR_YOURS.exec(request)?.slice(1) ?? []),
  ]);
}

export function noteWordsToReplace(siblings: Node[]): Node[] {
  for (const [at, node] of siblings.entries()) {
    if (node.type !== "command") continue;
    // The paragraph after a command is about the next one, if one follows it.
    const after = siblings[at + 2]?.type === "command" ? undefined : siblings[at + 1];
    const neighbours = [siblings[at - 1], after].filter((one) => isElement(one, "p", "blockquote"));
    const words = neighbours
      .flatMap((one) => wordsToReplace(plainText([one])))
      .filter((word) => node.text.includes(word));
    if (words.length > 0) node.toReplace = [...new Set(words)];
  }
  return siblings;
}
