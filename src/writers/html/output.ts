import { failLimit, LIMITS } from "../../document/limits.js";
import { isElement } from "../../document/nodes.js";
import type { Audience } from "../../document/systems.js";
import type { Attributes, Heading, Node } from "../../document/tree.js";
import type { TypedText } from "../../shell/lines.js";
import { fill } from "../../strings/fill.js";
import type { WriteContext } from "../context.js";
import { systemsLabel } from "../labels.js";
import { escapeText } from "./escape.js";

export interface OutlineEntry {
  level: number;
  anchor: string;
  title: string;
}

export type HtmlRules<Type extends Node["type"] = Node["type"]> = {
  [One in Type]: (node: Extract<Node, { type: One }>, out: HtmlOutput) => string;
};

function mayFold(node: Node): boolean {
  if (node.type === "step" || node.type === "section") return node.systems !== undefined || node.kind === "option";
  return node.type === "details" || isElement(node, "details");
}

/** The state of writing one page. */
export class HtmlOutput {
  readonly outline: OutlineEntry[] = [];
  /** The level of the step or section in hand, and the author's levels of the headings open inside it. */
  headings = { base: 1, open: [] as number[] };
  /** The names of the steps around the one in hand. */
  stepNames = "";
  /** What the reader typed to get the next result. */
  lastCommand: TypedText = { text: "", program: "shell" };
  highlighted = 0;
  hasExplainedSudo = false;
  isInRecipe = false;
  hasFormulas = false;
  readonly drawn = { parts: 0 };
  /** The heading that opens the page as its title. */
  topHeading: Heading | undefined;
  images = 0;
  /** How much of the HTML is pictures, up to what a file may hold. */
  pictureBytes = 0;
  /** How many of the parts around the one in hand may be folded away. */
  foldsAround = 0;
  /** How much has been written. */
  size = 0;

  constructor(
    readonly context: WriteContext,
    private readonly rules: HtmlRules,
    /** Set when a layout shows this as the only `<h1>`, so that the page's own headings must fit under it. */
    readonly title?: string,
  ) {}

  write(nodes: readonly Node[]): string {
    let html = "";
    for (const node of nodes) {
      const sizeBefore = this.size;
      const folds = Number(mayFold(node));
      this.foldsAround += folds;
      const written = (this.rules[node.type] as (node: Node, out: HtmlOutput) => string)(node, this);
      this.foldsAround -= folds;
      this.size = sizeBefore + written.length;
      if (this.size - this.pictureBytes > LIMITS.outputBytes)
        failLimit(node.position, `${LIMITS.outputBytes / 1024 ** 2} MB of HTML`);
      html += this.context.annotate?.(node, written) ?? written;
    }
    return html;
  }

  /** Writes a step or a section. `write` gets the tag for its heading. Without an anchor it is not in the outline. */
  titled(anchor: string | undefined, title: string, write: (headingTag: string) => string): string {
    const outer = this.headings;
    const level = outer.base + 1;
    if (anchor) this.outline.push({ level, anchor, title });
    outer.open = [];
    this.headings = { base: level, open: [] };
    const html = write(`h${Math.min(level, 6)}`);
    this.headings = outer;
    return html;
  }

  /** In a whole page, a browser's translator is told to leave code alone. */
  get codeAttributes(): Attributes {
    return this.title === undefined ? {} : { translate: "no" };
  }

  /** A title, with its links and emphasis if it was made from a heading. */
  titleHtml(words: string, heading: Heading | undefined): string {
    return heading?.children.length ? this.write(heading.children) : escapeText(words);
  }

  badge(words: string): string {
    return `<span class="sl-systems">${escapeText(words)}</span>`;
  }

  minutesBadge(heading: Heading | undefined): string {
    return heading?.minutes ? this.badge(fill(this.context.strings.minutes, { minutes: heading.minutes })) : "";
  }

  systemsBadge(systems: Audience | undefined): string {
    return systems ? this.badge(systemsLabel(systems, this.context.strings)) : "";
  }
}
