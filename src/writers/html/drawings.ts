// Formulas and diagrams are drawn here, so that readers load nothing for them.
import type Temml from "temml";
import { hasClass, isElement, plainText } from "../../document/nodes.js";
import type { Code, Node } from "../../document/tree.js";
import { load, packagePath } from "../../installation.js";
import type { Strings } from "../../strings/index.js";
import { escapeText, startTag } from "./escape.js";
import type { Drawn } from "./mermaid.js";
import type { HtmlOutput } from "./output.js";

const LONGEST_FORMULA = 10_000;

function mathml(tex: string, displayMode: boolean): string {
  if (tex.length > LONGEST_FORMULA) throw new Error(`it has more than ${LONGEST_FORMULA} characters`);
  const temml: typeof Temml = load("temml");
  // Nothing is numbered, and a label would be an id that comes twice.
  const unnumbered = tex
    .replace(/\\(begin|end)\{(equation|align|gather|multline)\}/g, "\\$1{$2*}")
    .replace(/\\label\{[^{}]*\}/g, "");
  return temml.renderToString(unnumbered, {
    displayMode: displayMode || /^\s*\\begin\{/.test(tex),
    throwOnError: true,
    annotate: true,
  });
}

function diagram(source: string, strings: Strings, drawn: Drawn): string {
  const { drawMermaid }: typeof import("./mermaid.js") = load(packagePath("dist/mermaid.js"));
  const { svg, width, height } = drawMermaid(source, drawn);
  // As a picture, it can run nothing and fetch nothing.
  const src = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  const picture = startTag("img", { src, alt: strings.diagram, width: `${width}`, height: `${height}` });
  const asText = `<summary>${escapeText(strings.diagram_text)}</summary><pre data-copy=""><code>${escapeText(source)}</code></pre>`;
  return `<figure class="sl-diagram">${picture}<details class="sl-help">${asText}</details></figure>\n`;
}

function isDiagram(node: Node): node is Code & { language: "mermaid" } {
  return node.type === "code" && node.language === "mermaid";
}

/** Undefined if `node` is no formula or diagram. It throws for one that cannot be drawn. */
export function draw(node: Node, strings: Strings, drawn: Drawn): string | undefined {
  if (isDiagram(node)) return diagram(node.text, strings, drawn);
  if (node.type === "code" && node.language === "math")
    return `<div class="sl-formula">${mathml(node.text, true)}</div>\n`;
  if (!isElement(node, "code") || !hasClass(node, "language-math")) return undefined;
  const isDisplayed = hasClass(node, "sl-formula");
  const html = mathml(plainText(node.children), isDisplayed);
  return isDisplayed ? `<span class="sl-formula">${html}</span>` : html;
}

/** What cannot be drawn is shown as its source, and `check` says why. */
export function drawingHtml(node: Node, out: HtmlOutput): string | undefined {
  try {
    const html = draw(node, out.context.strings, out.drawn);
    out.hasFormulas ||= html !== undefined && !isDiagram(node);
    return html;
  } catch {
    return undefined;
  }
}
