import type { Attributes } from "../../document/tree.js";
import type { Destination } from "../context.js";
import { audienceAttributes, escapeText, startTag } from "./escape.js";
import type { HtmlOutput, HtmlRules } from "./output.js";
import { roomCopiesHtml } from "./room-copies.js";

function anchor(to: Destination, content: string, { context }: HtmlOutput, attributes: Attributes = {}): string {
  const missing = to.isMissing && {
    class: `${attributes.class ?? ""} sl-missing`.trim(),
    title: context.strings.missing_link,
  };
  return `${startTag("a", { href: to.href, ...attributes, ...missing })}${content}</a>`;
}

export const LINK_RULES: HtmlRules<"link" | "signpost" | "prerequisites" | "siteCard"> = {
  link({ target, attributes, children }, out) {
    const to = out.context.resolve(target, "link");
    if (to.isMissing && target.orText) return escapeText(target.orText);
    const showsTitle = children.length === 0 && target.kind !== "url";
    const content = showsTitle ? escapeText(to.title ?? target.value) : out.write(children);
    // On paper, other links have their addresses after them.
    const own =
      out.title !== undefined && content === escapeText(to.href)
        ? { class: "sl-bare-link", ...attributes }
        : attributes;
    // It may be in another project, whose list of labels is never fetched.
    if (target.kind === "label" && to.isMissing) return content;
    return anchor(to, content, out, own) + (out.context.copiesOf ? roomCopiesHtml([to.href], out) : "");
  },
  signpost({ role, target, caption, systems }, out) {
    const { strings, resolve } = out.context;
    const to = resolve(target, "link");
    const start = startTag("p", { class: `sl-signpost sl-signpost-${role}`, ...audienceAttributes(systems) });
    const label = role === "next" ? `<b>${escapeText(strings.next_step)}</b> ` : "";
    const link = anchor(to, escapeText(to.title ?? target.value), out);
    const words = `<span class="sl-body">${label}${escapeText(caption ?? strings.go_on_to)} ${link}</span>`;
    return `${start}${words} ${out.systemsBadge(systems)}</p>\n`;
  },
  prerequisites({ targets }, out) {
    const items = targets.map((target) => {
      const to = out.context.resolve(target, "link");
      return `<li>${anchor(to, escapeText(to.title ?? target.value), out)}</li>`;
    });
    const title = `<p class="sl-box-title">${escapeText(out.context.strings.prerequisites)}</p>`;
    return `<div class="sl-box sl-prerequisites">${title}<ul>${items.join("")}</ul></div>\n`;
  },
  siteCard({ site, children }, out) {
    const to = out.context.resolve({ kind: "page", value: `/${site}` }, "link");
    const title = `<p class="sl-card-title">${anchor(to, escapeText(to.title ?? site), out)}</p>`;
    return `<div class="sl-card">${title}${out.write(children)}</div>\n`;
  },
};
