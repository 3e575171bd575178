import { looseAnchor } from "../../document/anchors.js";
import { BLOCK_TAGS, CODE_TAGS, VOID_TAGS } from "../../document/html-names.js";
import { plainText, wordsOf } from "../../document/nodes.js";
import type { Attributes, Element, Node } from "../../document/tree.js";
import { withUrls } from "../../document/urls.js";
import { calloutLead, detailsSummary } from "../labels.js";
import { callTemplate } from "../template-call.js";
import { drawingHtml } from "./drawings.js";
import { escapeText, startTag } from "./escape.js";
import { imageTag } from "./images.js";
import type { HtmlOutput, HtmlRules } from "./output.js";

/** A page is served from other addresses than the one its author had in mind, so every URL in it is resolved. */
function withUrlsResolved(attributes: Attributes, { context }: HtmlOutput): Attributes {
  return withUrls(attributes, (value) => context.resolve({ kind: "url", value }, "image").href);
}

function writeElement({ tag, attributes, children }: Element, out: HtmlOutput): string {
  // It would change where all of the layout's links lead.
  if (tag === "base") return "";
  const isCode = /^(code|tt|kbd|samp|pre)$/.test(tag);
  const start = startTag(tag, withUrlsResolved(isCode ? { ...out.codeAttributes, ...attributes } : attributes, out));
  if (VOID_TAGS.has(tag)) return start;
  const content = CODE_TAGS.has(tag)
    ? plainText(children).replace(/<\/(?=script|style)/gi, "<\\/")
    : out.write(children);
  return `${start}${content}</${tag}>${BLOCK_TAGS.has(tag) ? "\n" : ""}`;
}

function isOnlyWords(node: Node): boolean {
  return node.type === "text" || (node.type === "element" && node.children.every(isOnlyWords));
}

export const PROSE_RULES: HtmlRules<
  "text" | "element" | "heading" | "image" | "callout" | "details" | "todo" | "templateCall"
> = {
  text: (node) => escapeText(node.value),
  element(node, out) {
    const { isInRecipe } = out;
    out.isInRecipe ||= node.recipe !== undefined;
    const html = drawingHtml(node, out) ?? writeElement(node, out);
    out.isInRecipe = isInRecipe;
    if (node.recipe && node.attributes.lang)
      return `<p class="sl-find-out">${escapeText(out.context.strings.recipe_in_english)}</p>\n${html}`;
    if (!node.command) return html;
    const { text, program } = node.command;
    out.lastCommand = { text, program };
    const attributes = {
      class: "sl-command sl-inline",
      "data-copy": text,
      "data-program": program === "shell" ? undefined : program,
    };
    return `${startTag("span", attributes)}${html}</span>`;
  },
  heading(node, out) {
    const { level: written, attributes, children } = node;
    const title = wordsOf(node);
    if (children.length === 0) return `${startTag("span", attributes)}</span>`;
    const { base, open } = out.headings;
    const isFirst = out.outline.length === 0 && children.every(isOnlyWords);
    if (isFirst && out.title !== undefined && looseAnchor(title) === looseAnchor(out.title)) {
      return `${startTag("h2", { ...attributes, class: "sl-unseen" })}${out.write(children)}</h2>\n`;
    }
    // Under a title from front matter, the page's own is a subtitle.
    if (node === out.topHeading)
      return `${startTag("h2", { ...attributes, class: "sl-subtitle" })}${out.write(children)}</h2>\n`;
    while ((open.at(-1) ?? 0) >= written) open.pop();
    const level = base + open.push(written);
    const tag = `h${out.title === undefined && base === 1 ? written : Math.min(level, 6)}`;
    if (title && attributes.id) out.outline.push({ level, anchor: attributes.id, title });
    return `${startTag(tag, attributes)}${out.write(children)}</${tag}>${out.minutesBadge(node)}\n`;
  },
  image: (node, out) => imageTag(node, withUrlsResolved(node.attributes, out), out),
  callout(node, out) {
    const words = escapeText(calloutLead(node, out.context.strings)) + out.titleHtml(node.title ?? "", node.heading);
    const title = `${startTag("p", { class: "sl-box-title", id: node.heading?.attributes.id })}${words}</p>`;
    return `<div class="sl-box sl-box-${node.kind}">${title}${out.write(node.children)}</div>\n`;
  },
  details(node, out) {
    const summary = out.titleHtml(detailsSummary(node, out.context.strings), node.heading);
    const asFix = node.symptom && { class: "sl-fix", "data-symptom": JSON.stringify(node.symptom) };
    const start = startTag("details", { id: node.anchor ?? node.heading?.attributes.id, ...asFix });
    const { lastCommand } = out;
    const content = out.write(node.children);
    // A result after a fix is still that of the command before it.
    if (asFix) out.lastCommand = lastCommand;
    return `${start}<summary>${summary}</summary>${content}</details>\n`;
  },
  todo({ children }, out) {
    const { todos, strings } = out.context;
    return todos === "hide"
      ? ""
      : `<p class="sl-todo"><i>[${escapeText(strings.todo)}: ${out.write(children)}]</i></p>\n`;
  },
  templateCall: (node, out) => callTemplate(node, "html", (nodes) => out.write(nodes)),
};
