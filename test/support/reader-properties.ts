import assert from "node:assert/strict";
import fc from "fast-check";
import { isError } from "../../src/document/diagnostics.js";
import { parsePage, toHtml, toText } from "../../src/index.js";

/** Any input gives a tree that can be written, or an error with a place in the file. */
export function givesTreeOrPlacedError(format, source) {
  const document = parsePage(source, { format });
  const lines = source.split(/\r|\n/).length + 1;
  for (const { position, message, hint } of document.diagnostics) {
    assert(
      position.line >= 1 && position.line <= lines && position.column >= 1 && message && hint,
      JSON.stringify(position),
    );
  }
  if (document.diagnostics.some(isError)) return;
  assert.equal(typeof toText(document), "string");
  assert.doesNotMatch(toHtml(document), /steplist-piece|\uFDD0\d+\uFDD1/);
}

/** No page of `pages` loses a word. A page that is refused shows nothing, so most must be read. */
export function keepsWords(format, pages, runs) {
  const tally = { read: 0, refused: 0 };
  const keepsItsWords = ({ source, words }) => {
    const document = parsePage(source, { format });
    const isRefused = document.diagnostics.some(isError);
    tally[isRefused ? "refused" : "read"]++;
    for (const written of isRefused ? [] : [toHtml(document).replace(/<[^>]*>/g, ""), toText(document)]) {
      for (const word of words) assert(written.includes(word), `${word} is lost from ${JSON.stringify(written)}`);
    }
  };
  fc.assert(fc.property(pages, keepsItsWords), runs);
  assert(tally.read > tally.refused, `most pages were refused: ${JSON.stringify(tally)}`);
}
