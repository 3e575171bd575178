import { trimBlankLines } from "../../document/indentation.js";
import { element, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes, Node } from "../../document/tree.js";
import { formula } from "../blocks/nodes.js";
import { fencedCode } from "../code-block.js";
import { type Fragment, fragmentAt, textOf, trimmed } from "./fragments.js";
import { decodeEntities, withFrenchSpaces } from "./html-tags.js";
import type { SetAside, WikiPage } from "./wiki-page.js";

interface ExtensionCall {
  /** The whole of it, tags included. */
  written: string;
  body: string;
  attributes: Attributes;
  position: Position;
  page: WikiPage;
  /** The body, read as wikitext with its templates expanded. */
  expandBody(): Fragment[];
}

function highlighted({ body, attributes, position }: ExtensionCall): SetAside {
  const isInline = "inline" in attributes || attributes.enclose === "none";
  return {
    text: body,
    pieces: () => [
      isInline
        ? element("code", [text(body.trim(), position)], position)
        : fencedCode(trimBlankLines(body), attributes.lang?.toLowerCase(), position),
    ],
  };
}

function gallery({ written, expandBody, page, position }: ExtensionCall): SetAside {
  const links = textOf(expandBody())
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => `[[File:${line.trim().replace(/^(File|Image):/i, "")}|thumb|none]]`);
  const figures = (): Node[] => page.blocks([fragmentAt(links.join(""), position)], position);
  return { text: written, pieces: () => [element("div", figures(), position, { class: "gallery" })] };
}

/** Tags whose content is not ordinary wikitext. */
export const EXTENSIONS: Record<string, (call: ExtensionCall) => SetAside> = {
  nowiki: ({ body, position }) => ({ text: body, pieces: () => [text(decodeEntities(body), position)] }),
  pre({ body, position }) {
    const content = body.replace(/<\/?nowiki>/gi, "");
    const code = withFrenchSpaces(trimBlankLines(decodeEntities(content)));
    return { text: content, pieces: () => [{ type: "code", text: code, position }] };
  },
  syntaxhighlight: highlighted,
  source: highlighted,
  math: ({ body, attributes, position }) => ({
    text: body,
    pieces: () => [formula(body, attributes.display === "block", position)],
  }),
  gallery,
  ref({ written, attributes, expandBody, page, position }) {
    const content = trimmed(expandBody());
    return {
      text: written,
      pieces: () => [page.footnotes.cite(attributes.name, page.inline(content, position), position)],
    };
  },
  references({ written, expandBody, page, position }) {
    const definitions = expandBody();
    return {
      text: written,
      pieces() {
        // Reading them gives the named notes their text.
        page.blocks(definitions, position);
        return page.footnotes.takeList();
      },
    };
  },
};
