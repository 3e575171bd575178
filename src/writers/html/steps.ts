import { fingerprintsOf } from "../../document/fingerprints.js";
import { isBlank, isOption, walk } from "../../document/nodes.js";
import type { Step } from "../../document/tree.js";
import { audienceName } from "../../machine/names.js";
import { holdsStep } from "../../outline/options.js";
import { BY_MARK, BY_SETTINGS, isGuess } from "../../outline/rules.js";
import { workIn } from "../../outline/sections.js";
import { areTabs, sectionTitle, stepHeading } from "../labels.js";
import { audienceAttributes, escapeText, startTag } from "./escape.js";
import type { HtmlRules } from "./output.js";

/** Whether all its work is in the steps inside it. */
function onlyGroups(step: Step): boolean {
  if (isOption(step) || !holdsStep(step.children)) return false;
  let hasWork = false;
  walk(step.children, (node) => {
    if (node.type === "step" && !isOption(node)) return false;
    // Whoever picks an option with no steps ticks the choice itself.
    if (node.type === "step" && step.kind === "choice" && !holdsStep(node.children)) return false;
    hasWork ||= node.type === "signpost" || /command|file|download|list/.test(workIn(node) ?? "");
    return !hasWork;
  });
  return !hasWork;
}

export const STEP_RULES: HtmlRules<"step" | "alternatives" | "section" | "slide"> = {
  step(node, out) {
    const [label, name] = stepHeading(node, out.context);
    const outerNames = out.stepNames;
    const [ownName, body] = fingerprintsOf(node, outerNames);
    const isTab = isOption(node) && node.heading !== undefined && !node.heading.level;
    const ruling = node.heading?.decision?.ruling;
    out.stepNames = ownName;
    const html = out.titled(isTab ? undefined : node.anchor, `${label} ${name}`.trim(), (tag) => {
      const start = startTag("section", {
        class: `sl-step sl-kind-${node.kind}${node.isOptional ? " sl-optional" : ""}`,
        "data-groups": onlyGroups(node) ? "" : undefined,
        "data-guessed": isOption(node) && isGuess(ruling) ? "" : undefined,
        "data-twin": out.context.sharedNameOf?.(node),
        id: node.anchor || undefined,
        ...audienceAttributes(node.systems),
        "data-name": out.stepNames,
        "data-body": body,
        "data-was": node.formerNames?.join(" "),
        "data-label": isOption(node) ? node.name.toLowerCase() : undefined,
      });
      const alias = node.alias && node.alias !== node.anchor ? `${startTag("span", { id: node.alias })}</span>` : "";
      const words = [label && `<span class="sl-label">${escapeText(label)}</span>`, out.titleHtml(name, node.heading)];
      const heading = `<${tag}>${words.filter(Boolean).join(" ") || "…"}</${tag}>`;
      // A title that names its system, or says that it is optional, needs no badge for that.
      const isUnsaid = !node.heading || [BY_SETTINGS.id, BY_MARK.id].includes(ruling?.id ?? "");
      const isNamed = node.systems && (name === audienceName(node.systems) || (out.isInRecipe && isOption(node)));
      const optional = node.isOptional && isUnsaid ? out.badge(out.context.strings.optional) : "";
      const badges =
        out.minutesBadge(node.heading) + (isUnsaid && !isNamed ? out.systemsBadge(node.systems) : "") + optional;
      const content = node.children.every(isBlank) ? "" : `<div class="sl-body">${out.write(node.children)}</div>`;
      return `${start}${alias}<div class="sl-head">${heading}${badges}</div>${content}</section>\n`;
    });
    out.stepNames = outerNames;
    return html;
  },
  alternatives: (node, out) =>
    `<div class="sl-alternatives-set${areTabs(node) ? " sl-tabs" : ""}">${out.write(node.children)}</div>\n`,
  section(node, out) {
    const title = sectionTitle(node, out.context.strings);
    return out.titled(node.kind === "column" ? undefined : node.anchor, title, (tag) => {
      const start = startTag("section", {
        class: `sl-section sl-section-${node.kind}`,
        id: node.anchor,
        ...audienceAttributes(node.systems),
      });
      const heading = `<${tag}>${out.titleHtml(title, node.heading)}</${tag}>`;
      const content = out.write(node.children);
      const inner = node.systems
        ? `<div class="sl-head">${heading}</div><div class="sl-body">${content}</div>`
        : `${heading}\n${content}`;
      return `${start}${inner}</section>\n`;
    });
  },
  slide({ classes, children }, out) {
    out.headings.open = [];
    return `${startTag("section", { class: ["sl-slide", ...classes].join(" ") })}${out.write(children)}</section>\n`;
  },
};
