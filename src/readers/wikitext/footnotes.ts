import { element, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { fromElement } from "../html/from-element.js";

interface Footnote {
  anchor: string;
  number: number;
  content: Node[];
  position: Position;
}

/** Collects each `<ref>` until a `<references/>` lists them. */
export class Footnotes {
  private waiting = new Map<string | symbol, Footnote>();
  private total = 0;

  /** The mark in the text. Notes with the same `name` are one. */
  cite(name: string | undefined, content: Node[], position: Position): Node {
    const key = name ?? Symbol();
    const known = this.waiting.get(key);
    const note = known ?? { anchor: `note-${++this.total}`, number: this.waiting.size + 1, content, position };
    if (note.content.length === 0) note.content = content;
    this.waiting.set(key, note);
    const link = fromElement("a", { href: `#${note.anchor}` }, [text(`[${note.number}]`, position)], position);
    return element("sup", [link], position, { class: "reference" });
  }

  takeList(): Node[] {
    const items = [...this.waiting.values()].map(({ anchor, content, position }) =>
      element("li", content, position, { id: anchor }),
    );
    this.waiting = new Map();
    return items[0] ? [element("ol", items, items[0].position, { class: "references" })] : [];
  }
}
