import { text } from "../../document/nodes.js";
import { labelHeading } from "../../document/parts.js";
import { nameOf } from "../../document/paths.js";
import { startOf } from "../../document/source.js";
import type { Audience } from "../../document/systems.js";
import { audiencesOf, systemInPath } from "../../machine/labels.js";
import { type HeadingSection, headingSection } from "../../outline/sections.js";
import { audiencesAmong } from "../../outline/systems.js";
import type { Edge } from "../../project/contents/edges.js";
import { edgesOf } from "../../project/contents/edges.js";
import type { Entry, Path } from "../../project/contents/tree.js";
import type { Page } from "../../project/model.js";
import { mayGuess } from "../../project/page-index.js";
import { systemsOf } from "../../project/page-machines.js";
import { titleOf } from "../../project/pages.js";

/** A page or a group of pages, with all that stands under it in the contents. The way takes it or leaves it whole. */
export interface Branch {
  /** A heading of the contents, with no page of its own, has none. */
  entry?: Entry;
  /** The page that it starts with. */
  first: Page;
  /** What it is called, in the contents, in the page and in a list of links. */
  names: HeadingSection[];
  systems?: Audience;
  /** The links to it from the page above. */
  links: Edge[];
  /** The alternatives that the contents make it one of. */
  choice?: Path[];
  children: Branch[];
}

function named(page: Page, ...titles: (string | undefined)[]): HeadingSection[] {
  const position = startOf(page.file);
  return [...new Set(titles)].flatMap((title) =>
    title ? headingSection(labelHeading([text(title, position)], position)) : [],
  );
}

function branchOf(entry: Entry, above: Page | undefined): Branch {
  const { page, label, branches, incoming } = entry;
  const links = incoming ?? (above ? edgesOf(above).filter(({ to }) => to === page) : []);
  const listedAs = links.find(({ list, isToPart }) => list && !isToPart)?.words;
  return {
    entry,
    first: page,
    names: named(page, label, titleOf(page), listedAs),
    systems: systemsOf(page),
    links,
    children: branchesIn(branches, page),
  };
}

export function branchesIn(paths: readonly Path[], above?: Page): Branch[] {
  const branches = paths.flatMap(({ entries, label, edge, choice, systems }): Branch[] => {
    const children = entries.map((entry) => branchOf(entry, above));
    const [first] = children;
    if (!first) return [];
    if (label)
      return [{ first: first.first, names: named(first.first, label.split(" › ").at(-1)), links: [], children }];
    if (!edge && !choice) return children;
    // The pages that follow a linked one go with it.
    return [
      { ...first, systems: systems ?? first.systems, choice, children: [...first.children, ...children.slice(1)] },
    ];
  });
  const groups = branches.filter(({ entry, first }) => !entry && mayGuess(first));
  const audiences = audiencesAmong(groups.flatMap(({ names }) => names));
  for (const [at, group] of groups.entries()) group.systems = audiences[at];
  // StepFiles called `mac` and `linux` are alternatives, though nothing inside them says so.
  const bare = branches.filter(
    ({ first, entry }) => entry && mayGuess(first) && systemInPath(nameOf(first.name))?.rest === "*",
  );
  const byName = audiencesOf(bare.map(({ first }) => systemInPath(nameOf(first.name))?.label));
  for (const [at, branch] of bare.length > 1 ? bare.entries() : [])
    if (branch.first.format.isExplicit) branch.systems ??= byName[at];
  return branches;
}
