import { isBlank, oneLine, ownText, walk } from "../../document/nodes.js";
import type { Node, Step } from "../../document/tree.js";
import { sectionTitle, stepHeading } from "../labels.js";
import { escapeText, startTag } from "./escape.js";
import type { Rules } from "./output.js";

/** FNV-1a. Readers' saved progress holds these values, so it must never change. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The step's own words, without those of the steps inside it. */
function bodyOf(step: Step): string {
  let words = "";
  walk(step.children, (node: Node) => {
    if (node.type === "step") return false;
    words += node.type === "signpost" ? node.target.value : ownText(node);
    return true;
  });
  return words.replace(/\s+/g, "");
}

export const STEP_RULES: Rules<"step" | "section" | "slide"> = {
  step(node, out) {
    const [label, name] = stepHeading(node, out.context);
    const [outerNames, body] = [out.stepNames, bodyOf(node)];
    out.stepNames = fingerprint(`${outerNames}\n${oneLine(node.name)}`);
    const html = out.titled(node.anchor, `${label} ${name}`.trim(), (tag) => {
      const start = startTag("section", {
        class: `sl-step sl-kind-${node.kind}`,
        id: node.anchor,
        "data-os": node.systems?.join(" "),
        "data-name": out.stepNames,
        "data-body": body && fingerprint(body),
      });
      const alias = node.alias && node.alias !== node.anchor ? `${startTag("span", { id: node.alias })}</span>` : "";
      const heading = `<${tag}><span class="sl-label">${escapeText(label)}</span>${name && ` ${escapeText(name)}`}</${tag}>`;
      const content = node.children.every(isBlank) ? "" : `<div class="sl-body">${out.write(node.children)}</div>`;
      return `${start}${alias}<div class="sl-head">${heading}${out.systemsBadge(node.systems)}</div>${content}</section>\n`;
    });
    out.stepNames = outerNames;
    return html;
  },
  section(node, out) {
    const title = sectionTitle(node, out.context.strings);
    return out.titled(node.kind === "column" ? undefined : node.anchor, title, (tag) => {
      const start = startTag("section", { class: `sl-section sl-section-${node.kind}`, id: node.anchor });
      return `${start}<${tag}>${escapeText(title)}</${tag}>\n${out.write(node.children)}</section>\n`;
    });
  },
  slide({ classes, children }, out) {
    out.headings.open = [];
    return `${startTag("section", { class: ["sl-slide", ...classes].join(" ") })}${out.write(children)}</section>\n`;
  },
};
