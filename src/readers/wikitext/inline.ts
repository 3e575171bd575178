import { text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import { assemble } from "../html/assemble.js";
import type { Piece } from "../html/pieces.js";
import type { Locate } from "./fragments.js";
import { closingTag, decodeEntities, openingTag } from "./html-tags.js";
import { wikiImage } from "./images.js";
import { bareUrl, cutUrl, linkAround, urlTarget, wikiLink } from "./links.js";
import { type QuoteRun, resolveQuotes } from "./quotes.js";
import { type Inline, type InlineOf, splitAt } from "./tokens.js";
import type { WikiPage } from "./wiki-page.js";

/** Turns the tokens inside the lines of one text into pieces. */
export class WikiInlineParser {
  /** The colons that were written as such, and so may end a definition list's term. */
  readonly colons = new Set<Piece>();

  constructor(
    private readonly page: WikiPage,
    private readonly wikitext: string,
    readonly locate: Locate,
  ) {}

  pieces(tokens: readonly Inline[]): Piece[] {
    return resolveQuotes(tokens.flatMap((token) => this.read(token)));
  }

  /** The text that `tokens` were read from. */
  written(tokens: readonly Inline[]): string {
    const start = tokens[0]?.offset ?? 0;
    const end = tokens.at(-1)?.end ?? 0;
    return this.page.release(this.wikitext.slice(start, end), this.locate(start));
  }

  openingTag(tag: string, attributes: string, position: Position): Piece {
    return openingTag(tag, this.page.release(attributes, position), position);
  }

  private read(token: Inline): (Piece | QuoteRun)[] {
    const position = this.locate(token.offset);
    switch (token.type) {
      case "text":
      case "separator": {
        const piece = text(decodeEntities(token.value), position);
        if (token.type === "separator" && token.value === ":") this.colons.add(piece);
        return [piece];
      }
      case "quotes":
        return [{ type: "quotes", count: token.count, position }];
      case "held": {
        const held = this.page.held[token.index];
        this.page.context.budget.spend("characters", (held?.text.length ?? 0) * 4, position);
        return held?.pieces() ?? [];
      }
      case "tag":
        return [
          token.closes ? closingTag(token.name, position) : this.openingTag(token.name, token.attributes, position),
        ];
      case "switch":
        if (token.name === "NOTOC") this.page.context.facts.hideOutline = true;
        return token.name === "TOC" ? [{ type: "outline", position }] : [];
      case "wikiLink":
        return wikiLink(token, this.pieces(token.label?.flat() ?? []), position);
      case "fileLink":
        return [this.image(token, position)];
      case "externalLink":
        return this.externalLink(token, position);
      case "bareUrl":
        return bareUrl(token, position);
    }
  }

  private image({ name, options }: InlineOf<"fileLink">, position: Position): Piece {
    const parts = splitAt(options, "|", "||").map((tokens) => ({
      written: decodeEntities(this.written(tokens)).trim(),
      nodes: () => assemble(this.pieces(tokens), this.page.context.budget),
    }));
    return wikiImage(name, parts, position);
  }

  /** Its label shares the line's apostrophes, where a wiki link's label has its own. */
  private externalLink({ url: written, label }: InlineOf<"externalLink">, position: Position): (Piece | QuoteRun)[] {
    const [url, rest] = cutUrl(written);
    const content = label.flatMap((token) => this.read(token));
    if (rest) content.unshift(text(`${decodeEntities(rest)} `, position));
    if (content.length === 0) content.push(text(`[${++this.page.unlabelledLinks}]`, position));
    return linkAround(urlTarget(url), content, position);
  }
}
