import { isElement, isOption, wordsOf } from "../document/nodes.js";
import type { Part } from "../document/parts.js";
import { labelHeading, sectionFor, withoutOwnNumber } from "../document/parts.js";
import type { Audience } from "../document/systems.js";
import { systemsIn } from "../document/systems.js";
import type { Element, Heading, Node } from "../document/tree.js";
import { audiencesOf, readLabel } from "../machine/labels.js";
import { Overrides } from "./hints.js";

/** HTML's own `<details>`, as its summary and the rest. */
function partOfDetails({ children, position, attributes }: Element): Part | undefined {
  const summary = children.find((child) => isElement(child, "summary"));
  if (!isElement(summary, "summary")) return undefined;
  const [inner] = summary.children.filter((child) => child.type === "heading");
  const heading = inner ?? labelHeading(summary.children, position);
  if (attributes.id) heading.attributes.id ??= attributes.id;
  return { heading, nodes: children.filter((child) => child !== summary) };
}

/** Whom some labels that stand side by side are for, with the author's word first. */
function audiencesFor(headings: readonly (Heading | undefined)[], overrides: Overrides): (Audience | undefined)[] {
  const guessed = audiencesOf(headings.map((heading) => heading && readLabel(wordsOf(heading))));
  return headings.map((heading, at) => {
    const given = heading && overrides.audienceOf(heading);
    return given === undefined ? guessed[at] : (given ?? undefined);
  });
}

/** Whom each sibling is for. A bare name with no other beside it may be a topic, as in a lesson about Linux. */
export function audiencesAmong(siblings: readonly { heading: Heading }[]): (Audience | undefined)[] {
  const labels = siblings.map(({ heading }) => readLabel(withoutOwnNumber(wordsOf(heading))));
  const audiences = audiencesOf(labels);
  const hasOthers = audiences.filter(Boolean).length > 1;
  return audiences.map((audience, at) => (hasOthers || labels[at]?.isMarked ? audience : undefined));
}

/** Makes parts of the spoilers whose labels name machines, and marks such tabs. */
export function findSystems(nodes: Node[], overrides = new Overrides()): Node[] {
  if (!nodes.some((node) => isOption(node) || node.type === "details" || isElement(node, "details"))) return nodes;
  const parts = nodes.map((node): Part | undefined => {
    // A tab's label is its author's word on whom it is for, and a spoiler's may only be a topic.
    if (!overrides.mayGuess && !isOption(node)) return undefined;
    if (isElement(node, "details")) return partOfDetails(node);
    return node.type === "details" || isOption(node) ? { heading: node.heading, nodes: node.children } : undefined;
  });
  const audiences = audiencesFor(
    parts.map((part) => part?.heading),
    overrides,
  );
  return nodes.map((node, at) => {
    const [{ heading, nodes: inner = [] } = {}, systems] = [parts[at], audiences[at]];
    if (isOption(node)) node.systems ??= systems;
    return heading && systemsIn(systems) && !isOption(node) ? sectionFor(heading, inner, systems) : node;
  });
}
