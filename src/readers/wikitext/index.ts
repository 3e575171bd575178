import { offsetLocator, type Source, startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import type { ReadContext } from "../context.js";
import { readBlocks } from "./blocks.js";
import { Expander } from "./expander.js";
import { titleOf } from "./links.js";
import { WikiPage } from "./wiki-page.js";

const REDIRECT = /^(\s*)#REDIRECT[ \t]*:?\s*\[\[:?([^[\]|\n]+)[^[\]\n]*\]\]/i;

export function readWikitext(source: Source, context: ReadContext): Node[] {
  const redirect = REDIRECT.exec(source.text.slice(0, 2000));
  if (redirect) {
    const position = offsetLocator(source)(redirect[1]?.length ?? 0);
    const target = { kind: "wiki", value: titleOf(redirect[2] ?? "") } as const;
    context.facts.redirect = { target, position };
    return [{ type: "signpost", role: "unlisted", target, position }];
  }
  const page = new WikiPage(context, source.file, readBlocks);
  const nodes = page.blocks(new Expander(page).expandPage(source), startOf(source.file));
  return nodes.concat(page.footnotes.takeList());
}
