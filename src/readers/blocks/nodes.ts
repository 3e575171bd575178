// Nodes that several formats spell in their own ways.
import { warning } from "../../document/diagnostics.js";
import { flatMapped } from "../../document/lists.js";
import { element, isAnchor, isBlank, isElement, oneLine, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Node, Target } from "../../document/tree.js";
import { shellOfLanguage } from "../../shell/programs.js";
import { fencedCode } from "../code-block.js";
import { type ReadContext, warn } from "../context.js";

export function anchorNamed(label: string, position: Position): Node {
  return element("span", [], position, { id: oneLine(label).replaceAll(" ", "-") });
}

/** An anchor above a heading goes into it, so that it stays with that section and takes its title. */
export function withAnchorsInHeadings(siblings: Node[]): Node[] {
  if (!siblings.some(isAnchor)) return siblings;
  let waiting: Node[] = [];
  const placed = flatMapped(siblings, (node): Node | Node[] => {
    if (isAnchor(node) || (waiting.length > 0 && isBlank(node))) {
      waiting.push(node);
      return [];
    }
    const anchors = waiting;
    waiting = [];
    return node.type === "heading"
      ? { ...node, children: [...node.children, ...anchors.filter(isAnchor)] }
      : [...anchors, node];
  });
  return [...placed, ...waiting];
}

/** A cell or an item that is one paragraph needs no margins. */
export function tight(nodes: Node[]): Node[] {
  const [only, other] = nodes;
  return isElement(only, "p") && !other ? only.children : nodes;
}

/** With no words, a link to a page or a label shows the title of what it leads to. */
export function linkTo(kind: Target["kind"], value: string, children: Node[], position: Position): Node {
  const ownKind = kind === "page" && children.length > 0 ? "url" : kind;
  return { type: "link", target: { kind: ownKind, value }, attributes: {}, children, position };
}

/** Only Markdown's own `console` fence asks `verify` to run it. */
export function codeBlock(code: string, language: string | undefined, position: Position, caption?: string): Node {
  const node = fencedCode(code, language || undefined, position, caption || undefined);
  return node.type === "command" ? { ...node, isImplied: true } : node;
}

/** In a notebook for a shell, the cells are commands like any others. */
export function notebookCell(code: string, language: string | undefined, position: Position): Node {
  return { type: "code", text: code, language, isForNotebook: !shellOfLanguage(language), position };
}

export function savedOutput(output: string, position: Position): Node {
  return { type: "code", text: output, language: "output", position };
}

/** A formula in TeX. One that is displayed has a line to itself, even inside a paragraph. */
export function formula(tex: string, isDisplayed: boolean, position: Position): Node {
  return element("code", [text(tex.trim(), position)], position, {
    class: isDisplayed ? "language-math sl-formula" : "language-math",
  });
}

export function formulaBlock(tex: string, position: Position): Node {
  return { type: "code", text: tex.trim(), language: "math", position };
}

export function warnUnknown(written: string, hint: string, position: Position, context: ReadContext): void {
  const shown = oneLine(written.slice(0, 200)).slice(0, 60);
  warn(context, warning("unknown-syntax", position, `Steplist does not know "${shown}".`, hint));
}

/** A row of a table under several names. */
export function named<Row>(names: string, row: Row): [string, Row][] {
  return names.split(" ").map((name) => [name, row]);
}
