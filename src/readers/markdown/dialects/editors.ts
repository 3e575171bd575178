// What Notion exports, and what HackMD adds.

import type { Attributes } from "../../../document/tree.js";
import { callout } from "../../blocks/containers.js";
import { fromElement } from "../../html/from-element.js";
import { type Dialect, spelled } from "../marks.js";

/** `![alt](a.png =400x)` */
const SIZED_PICTURE = /!\[([^[\]\n]{0,300})\]\(\s*<?([^\s()<>]{1,2000})>?(?: +"[^"\n]*")? +=(\d*%?)x(\d*%?)\s*\)/y;

export const WEB_EDITORS: Dialect = {
  spellings: [
    spelled("!", SIZED_PICTURE, ([, alt, src = "", width, height]) => ({
      role: "nodes",
      isInline: true,
      read: (_, position) => {
        const size: Attributes = width ? { width } : height ? { height } : {};
        return [fromElement("img", { src, ...(alt && { alt }), ...size }, [], position)];
      },
    })),
  ],
  rewrite: ({ tag, attributes, children, position }) =>
    tag === "aside" && Object.keys(attributes).length === 0
      ? callout({ name: "note", options: {}, children, position })
      : undefined,
};
