import { looseAnchor } from "../../document/anchors.js";
import { failLimit, LIMITS } from "../../document/limits.js";
import { blocksAndRuns, isElement, plainText } from "../../document/nodes.js";
import type { Audience } from "../../document/systems.js";
import { outsideCells } from "../../document/tables.js";
import type { Element, Node } from "../../document/tree.js";
import { fill } from "../../strings/fill.js";
import { harmless } from "../../verdict/terminal-text.js";
import type { WriteContext } from "../context.js";
import {
  calloutTitle,
  commandCaption,
  detailsSummary,
  fileCaption,
  sectionTitle,
  shownResult,
  stepTitle,
  systemsLabel,
} from "../labels.js";
import { InlineText } from "./inline.js";
import { tableLines } from "./table.js";
import { indent, spaced, underlined, wrap } from "./wrap.js";

const NARROWEST = 20;
const UNDERLINES = ["=", "-", "~"];

function codeLines(code: string): string[] {
  return indent(code.replaceAll("\u00a0", " ").split("\n"), "    ");
}

class TextWriter {
  readonly inline: InlineText;
  private depth = 0;
  private written = 0;

  constructor(private readonly context: WriteContext) {
    this.inline = new InlineText(context);
  }

  blocks(nodes: readonly Node[], width: number, isTight = false): string[] {
    const blocks = blocksAndRuns(nodes).map((part) => {
      if (Array.isArray(part)) return wrap(this.inline.write(part), width);
      const lines = this.block(part, width);
      // Each level of nesting copies every line inside it.
      this.written += lines.length;
      if (this.written > LIMITS.outputBytes / 8) failLimit(part.position, "size for plain text");
      return lines;
    });
    return isTight ? blocks.flat() : spaced(blocks);
  }

  private inset(nodes: readonly Node[], width: number, first: string, rest = first, isTight = false): string[] {
    return indent(this.blocks(nodes, Math.max(Math.min(width, NARROWEST), width - rest.length), isTight), first, rest);
  }

  private titled(title: string, children: Node[], width: number): string[] {
    const heading = underlined(wrap(title, width), UNDERLINES[Math.min(++this.depth, 2)] ?? "");
    const body = this.blocks(children, width);
    this.depth--;
    return spaced([heading, body]);
  }

  private forSystems(words: string, systems: Audience | undefined): string {
    return systems ? `${words} (${systemsLabel(systems, this.context.strings)})` : words;
  }

  private block(node: Node, width: number): string[] {
    const { strings, todos } = this.context;
    switch (node.type) {
      case "element":
        return this.element(node, width);
      case "heading":
        return underlined(wrap(this.inline.write(node.children), width), UNDERLINES[Math.min(node.level - 1, 2)] ?? "");
      case "step":
        return this.titled(this.forSystems(stepTitle(node, this.context), node.systems), node.children, width);
      case "section":
        return this.titled(sectionTitle(node, strings), node.children, width);
      case "code": {
        const caption =
          node.typeInto === undefined
            ? (node.caption ?? "")
            : fill(fileCaption(node, strings), { path: node.typeInto });
        return spaced([wrap(caption, width), codeLines(node.text)]);
      }
      case "command":
        return spaced([
          wrap(this.forSystems(commandCaption(node, strings), node.systems), width),
          codeLines(node.text),
        ]);
      case "result": {
        if (node.isInTranscript) return [];
        const { caption, texts } = shownResult(node, strings);
        return spaced([
          ...texts.flatMap((parts, at) => [wrap(at ? strings.or : caption, width), codeLines(parts.join(""))]),
          node.atLeast ? wrap(fill(strings.at_least, { version: node.atLeast }), width) : [],
        ]);
      }
      case "callout":
        return [
          ...indent(wrap(calloutTitle(node, strings), width - 2), "| "),
          ...this.inset(node.children, width, "| "),
        ];
      case "details":
        return spaced([wrap(detailsSummary(node, strings), width), this.inset(node.children, width, "  ")]);
      case "todo":
        return todos === "hide" ? [] : wrap(`[${strings.todo}: ${plainText(node.children)}]`, width);
      case "signpost": {
        const words = `${node.role === "next" ? strings.next_step : ""} ${node.caption ?? strings.go_on_to}`;
        return wrap(this.forSystems(`${words} ${this.inline.link(node.target)}`, node.systems), width);
      }
      case "prerequisites":
        return wrap(`${strings.prerequisites}: ${node.targets.map((one) => this.inline.link(one)).join(", ")}`, width);
      case "siteCard":
        return [
          ...wrap(this.inline.link({ kind: "page", value: `/${node.site}` }), width),
          ...this.inset(node.children, width, "  "),
        ];
      case "link":
        return spaced([this.blocks(node.children, width), wrap(this.inline.link(node.target), width)]);
      default:
        return "children" in node ? this.blocks(node.children, width) : [];
    }
  }

  private element(node: Element, width: number): string[] {
    switch (node.tag) {
      case "hr":
        return ["-".repeat(Math.min(width, 200))];
      case "pre":
        return codeLines(plainText(node.children));
      case "blockquote":
        return this.inset(node.children, width, "> ");
      case "dd":
        return this.inset(node.children, width, "    ");
      case "dl":
        return this.blocks(node.children, width, true);
      case "table": {
        const caption = this.blocks(outsideCells(node.children), width);
        return spaced([caption, tableLines(node, width, (cell, limit) => this.blocks(cell, limit))]);
      }
      case "ul":
      case "ol":
        return this.list(node, width);
      default:
        return this.blocks(node.children, width);
    }
  }

  private list({ tag, attributes, children }: Element, width: number): string[] {
    let number = Number(attributes.start ?? 1) || 0;
    return blocksAndRuns(children).flatMap((item) => {
      if (Array.isArray(item) || !isElement(item, "li")) return this.inset([item].flat(), width, "  ");
      const marker = tag === "ol" ? `${number++}. ` : "- ";
      const isTight = item.children.every((child) => child.type !== "code" && !isElement(child, "p"));
      return this.inset(item.children, width, marker, " ".repeat(marker.length), isTight);
    });
  }
}

/** A page for a terminal. `title`, if given, heads it. */
export function writeText(nodes: readonly Node[], context: WriteContext, width: number, title = ""): string {
  const writer = new TextWriter(context);
  const first = nodes.find((node) => plainText([node]).trim() !== "");
  const repeatsTitle =
    first?.type === "heading" && title !== "" && looseAnchor(plainText([first])) === looseAnchor(title);
  const body = repeatsTitle ? nodes.filter((node) => node !== first) : nodes;
  const lines = spaced([underlined(wrap(title, width), "="), writer.blocks(body, width), writer.inline.footnotes()]);

  return lines.length === 0 ? "" : `${harmless(lines.join("\n"))}\n`;
}
