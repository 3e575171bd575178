import type { PageFacts } from "../document/document.js";
import { nameFingerprint } from "../document/fingerprints.js";
import { headingLevels } from "../document/headings.js";
import { isOption, wordsOf } from "../document/nodes.js";
import { isWrapper } from "../document/parts.js";
import type { Heading, Node, Step } from "../document/tree.js";
import { holdsSections } from "./sections.js";

// Progress in format 1 was first stored when the steps of a prose page were just its sections at one level. Those
// ticks are found again by the names that steps had then.

/** The headings that were steps: those at the level that was asked for, or else at the highest that has two. */
export function formerSteps(nodes: readonly Node[], asked: PageFacts["steps"]): Heading[] {
  const levels = headingLevels(nodes);
  const level = typeof asked === "number" ? asked : levels.find((one, at) => levels[at + 1] === one);
  const own = nodes.filter((node): node is Heading => node.type === "heading" && node.level === level);
  if (own.length > 0) return own;
  return nodes.flatMap((node) => (isWrapper(node) || holdsSections(node) ? formerSteps(node.children, asked) : []));
}

/** Gives each step the former names whose tick is its own, where that is not simply its name today. */
export function noteFormerNames(nodes: readonly Node[], former: ReadonlySet<Heading>): void {
  const visit = (siblings: readonly Node[], outer: string, outerToday: string): void => {
    let section: { name: string; level: number } | undefined;
    for (const node of siblings) {
      const heading =
        node.type === "heading" ? node : node.type === "step" || node.type === "section" ? node.heading : undefined;
      if (heading?.level && heading.level <= (section?.level ?? 0)) section = undefined;
      if (heading && former.has(heading))
        section = { name: nameFingerprint(wordsOf(heading), outer), level: heading.level };
      const around = section?.name ?? outer;
      if (node.type !== "step") {
        if ("children" in node && node.type !== "heading") visit(node.children, around, outerToday);
        continue;
      }
      // Tabs and the items of a list were steps wherever they stood.
      const wasOwnStep = node.kind !== "choice" && !heading?.decision && (isOption(node) || !node.ruling);
      const own = wasOwnStep ? nameFingerprint(node.name, around) : around;
      const today = nameFingerprint(node.name, outerToday);
      visit(node.children, own, today);
      const ofOptions = node.kind === "choice" ? optionNames(node, former, outer) : [];
      const names = [own, ...ofOptions].filter((name) => name && name !== today);
      // An option inside a section that was ticked was never picked.
      if (names.length > 0 && (!isOption(node) || wasOwnStep || former.has(heading as Heading)))
        node.formerNames = names;
      if (node.heading && section && former.has(node.heading)) section = undefined;
    }
  };
  visit(nodes, "", "");
}

function optionNames({ children: [set] }: Step, former: ReadonlySet<Heading>, outer: string): string[] {
  const options = set?.type === "alternatives" ? set.children.filter(isOption) : [];
  return options.flatMap(({ heading, name }) => (heading && former.has(heading) ? nameFingerprint(name, outer) : []));
}
