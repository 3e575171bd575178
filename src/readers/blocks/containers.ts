import { fix } from "../../document/fixes.js";
import { headingLevels } from "../../document/headings.js";
import { element, isBlank, isElement, isOption, text, wordsOf } from "../../document/nodes.js";
import { labelHeading, listsToSteps, option, partsAt } from "../../document/parts.js";
import type { Position } from "../../document/source.js";
import type { Alternatives, Callout, Heading, Node } from "../../document/tree.js";
import { fromElement } from "../html/from-element.js";
import { parseSought } from "../work-options.js";

export type Options = Record<string, string>;

export interface ContainerCall {
  name: string;
  options: Options;
  /** Its title, if it was given one. */
  heading?: Heading;
  /** That title as it was written. */
  title?: string;
  children: Node[];
  position: Position;
}

export type Container = (call: ContainerCall) => Node | Node[];

/** The generators' names for each kind of callout. */
const CALLOUT_NAMES: Partial<Record<Callout["kind"], string>> = {
  note: "note info information abstract summary tldr seealso example quote cite callout notice alert admonition aside secondary todo testimonial new see-also type-along typealong demo",
  tip: "tip hint success check done positive highlight",
  important: "important",
  warning: "warning warn attention negative",
  caution: "caution danger error failure fail missing bug",
  discussion: "discussion",
  objectives: "objectives",
  questions: "questions question help faq",
  keypoints: "keypoints",
  exercise: "challenge exercise exercises checklist homework",
  prerequisites: "prereq prerequisites",
};

const KINDS_BY_NAME = new Map(
  Object.entries(CALLOUT_NAMES).flatMap(([kind, names]) =>
    names.split(" ").map((name) => [name, kind as Callout["kind"]]),
  ),
);

export function callout(call: ContainerCall): Node {
  const { name, options, heading, children, position } = call;
  const byClass = options.class?.split(" ").find((one) => KINDS_BY_NAME.has(one));
  const kind =
    KINDS_BY_NAME.get(options.type ?? options.style ?? options.color ?? byClass ?? "") ??
    KINDS_BY_NAME.get(name) ??
    "note";
  const title = heading && wordsOf(heading);
  // `::: tip NOTE` only names another kind.
  const titleKind = /^(note|tip|important|warning|caution)$/i.test(title ?? "")
    ? KINDS_BY_NAME.get(title?.toLowerCase() ?? "")
    : undefined;
  const isOwnTitle = title && !titleKind;
  // Quarto's and Sphinx's ways to have a box closed until it is opened.
  const isClosed =
    /^(true|closed)$/.test(options.collapse ?? options.collapsible ?? "") ||
    /\b(dropdown|toggle)\b/.test(options.class ?? "");
  if (isClosed && isOwnTitle) return details(call);
  return { type: "callout", kind: titleKind ?? kind, children, position, ...(isOwnTitle && { title, heading }) };
}

export function details({ name, heading, children, position }: ContainerCall): Node {
  const kind = name === "solution" || name === "instructor" ? name : undefined;
  return { type: "details", kind, summary: heading ? wordsOf(heading) : "", heading, children, position };
}

/** An error's words are not Markdown, but authors may put quotes or backticks around them. */
function ifYouSee({ title = "", children, position }: ContainerCall): Node {
  return fix(parseSought("if-you-see", title.replace(/^(["`])(.*)\1$/, "$2"), position), children, position);
}

export function contentOnly({ heading, children, position }: ContainerCall): Node[] {
  return heading ? [element("p", [element("strong", heading.children, position)], position), ...children] : children;
}

/** A box for what we have no name for. The author's name for it is drawn above it. */
export function plainBox(call: ContainerCall): Node {
  return element("div", contentOnly(call), call.position, { class: "sl-box sl-box-plain", "data-name": call.name });
}

/** A component or a shortcode that is only a link. */
export function link({ options, heading, children, position }: ContainerCall): Node[] {
  const href = options.href ?? options.to ?? options.relref ?? options.url ?? options.link;
  const words = [
    ...(heading?.children ?? []),
    ...children.flatMap((node) => (isElement(node, "p") ? node.children : node)),
  ];
  const description = options.description ? [text(`: ${options.description}`, position)] : [];
  return href
    ? [
        fromElement("a", { href }, words.length > 0 ? words : [text(options.text ?? href, position)], position),
        ...description,
      ]
    : words;
}

export function tab({ heading, children, position }: ContainerCall): Node {
  return option(heading ?? labelHeading([], position), children);
}

/** Its options are the tabs in it, or else its labelled code blocks, or else its sections. */
export function tabs({ children, position }: ContainerCall): Node[] {
  const asOption = (node: Node): Node => {
    if (node.type !== "code" && node.type !== "command") return node;
    const label = node.caption || (node.type === "code" && node.language) || "sh";
    return option(labelHeading([text(label, position)], position), [{ ...node, caption: "" }]);
  };
  const [level] = headingLevels(children);
  const fromSections = (): Node[] =>
    partsAt(children, level ?? 0).flatMap((part) => (part.heading ? option(part.heading, part.nodes) : part.nodes));
  const nodes = children.some(isOption) ? children : level ? fromSections() : children.map(asOption);
  const options = nodes.filter(isOption);
  const rest = nodes.filter((node) => !isOption(node) && !isBlank(node));
  return options.length > 0 ? [...rest, { type: "alternatives", children: options, position }] : rest;
}

/** Some generators set tabs side by side with nothing around them. A label that comes again starts a new set. */
export function groupLooseTabs(nodes: Node[]): Node[] {
  const grouped: Node[] = [];
  let group: { alternatives: Alternatives; labels: Set<string> } | undefined;
  for (const node of nodes) {
    if (group && isBlank(node)) continue;
    if (!isOption(node) || group?.labels.has(node.name)) group = undefined;
    if (isOption(node) && !group) {
      group = { alternatives: { type: "alternatives", children: [], position: node.position }, labels: new Set() };
      grouped.push(group.alternatives);
    }
    (group?.alternatives.children ?? grouped).push(node);
    if (isOption(node)) group?.labels.add(node.name);
  }
  return grouped;
}

/** The containers that several generators share. */
export const COMMON_CONTAINERS: Record<string, Container> = {
  ...Object.fromEntries(Array.from(KINDS_BY_NAME.keys(), (name) => [name, callout])),
  details,
  spoiler: details,
  "if-you-see": ifYouSee,
  if_you_see: ifYouSee,
  tabs,
  // With no title, it holds its tabs as sections.
  tab: (call) => (call.heading ? tab(call) : tabs(call)),
  steps: ({ children }) => listsToSteps(children),
};
