import { isFix } from "../document/fixes.js";
import { commandIn, hasClass, isElement, isOption, walk, wordsOf } from "../document/nodes.js";
import { isWrapper, labelHeading, withoutOwnNumber } from "../document/parts.js";
import type { Position } from "../document/source.js";
import type { Command, Element, Heading, Node } from "../document/tree.js";
import { plainly, WORDS } from "../knowledge/words.js";
import { isInstallerAddress } from "../shell/downloads.js";
import { isPlain } from "./commands.js";

/** A heading, with the evidence in what stands under it. */
export interface HeadingSection {
  heading: Heading;
  /** In lower case, and without its number or the signs around it. */
  title: string;
  isNumbered: boolean;
  /** The strongest sign of work in it, outside its subsections. */
  work?: WorkKind;
  /** Its own commands. */
  commands: Command[];
  /** Its own last paragraph. */
  lastWords?: Node;
  /** Its subsections: those of its own, and then those of each tab or part in it. */
  groups: [HeadingSection[], ...HeadingSection[][]];
}

/** The strongest first. */
export const WORK = [
  "a command",
  "a file to edit",
  "steps",
  "a download",
  "an ordered list",
  "parts for different systems",
  "code",
  "an instruction",
] as const;
export type WorkKind = (typeof WORK)[number];

const ONLY_SHOWN = /^(math|mermaid|output)$/;

/** What holds sections of its own, apart from those around it. */
export function holdsSections(node: Node): node is Node & { children: Node[] } {
  return node.type === "alternatives" || isOption(node) || node.type === "section";
}

/** In "Make is a tool" and "Setup has two parts", the first word is no verb. */
const SAYS_OF_A_NAME = /^\s+(is|are|was|has|will|can|provides|supports|lets|allows|uses|comes)\b/;

/** Whether a paragraph starts by telling the reader to do something. */
function givesInstruction({ children: [first, second] }: Element): boolean {
  const start = first?.type === "text" ? first.value : first && "children" in first ? wordsOf(first) : "";
  const [verb] = WORDS.doing().exec(start.slice(0, 24).toLowerCase()) ?? [];
  if (verb === undefined) return false;
  const rest = start.slice(verb.length, 40) + (second?.type === "text" ? second.value.slice(0, 20) : "");
  return !SAYS_OF_A_NAME.test(rest) && !/ing$|^(set|test|link|check|get|go|try|find)$|[^\0-\u024f]/.test(verb);
}

export function workIn(node: Node): WorkKind | undefined {
  // A correction to one block must not take the tick from its section, or from any other.
  if (commandIn(node) || node.guessed === "command") return "a command";
  if (node.type === "code" && node.typeInto !== undefined) return "a file to edit";
  if (node.type === "code") return isPlain(node.language) || ONLY_SHOWN.test(node.language ?? "") ? undefined : "code";
  if (node.type === "element" && /^(p|li)$/.test(node.tag))
    return givesInstruction(node) ? "an instruction" : undefined;
  if (node.type === "link")
    return isInstallerAddress(node.target.value) || /\bdownloads?\b/i.test(node.target.value)
      ? "a download"
      : undefined;
  if ((node.type === "step" && node.kind === "step") || (node.type === "element" && node.recipe)) return "steps";
  if (node.type === "step" || node.type === "section") return node.systems && "parts for different systems";
  // A list of links to the page's own parts is its contents.
  const isContents = (item: Node): boolean =>
    "children" in item && item.children[0]?.type === "link" && item.children[0].target.value.startsWith("#");
  return isElement(node, "ol") && !hasClass(node, "references") && !node.children.some(isContents)
    ? "an ordered list"
    : undefined;
}

function note(found: HeadingSection, node: Node): void {
  const work = workIn(node);
  if (work && (!found.work || WORK.indexOf(work) < WORK.indexOf(found.work))) found.work = work;
  const command = commandIn(node);
  if (command) found.commands.push(command);
}

export function headingSection(heading: Heading): HeadingSection {
  const words = plainly(wordsOf(heading))
    .slice(0, 200)
    .replace(/^[^\p{L}\p{N}(（[]+/u, "");
  const bare = withoutOwnNumber(words);
  const title = bare.replace(/^[^\p{L}(（[]+|[^\p{L}\p{N})）\]]{1,9}$/gu, "") || words;
  return { heading, title, isNumbered: bare !== words, commands: [], groups: [[]] };
}

function gather(nodes: readonly Node[], outer: HeadingSection, siblings: HeadingSection[]): void {
  const open: HeadingSection[] = [];
  for (const node of nodes) {
    if (node.type === "heading") while ((open.at(-1)?.heading.level ?? 0) >= node.level) open.pop();
    const current = open.at(-1) ?? outer;
    const subsections = current === outer ? siblings : current.groups[0];
    if (node.type === "heading") {
      open.push(headingSection(node));
      subsections.push(open.at(-1) as HeadingSection);
    } else if (isWrapper(node)) gather(node.children, current, subsections);
    else if (holdsSections(node)) {
      note(current, node);
      gather(node.children, current, current.groups[current.groups.push([]) - 1] as HeadingSection[]);
    } else {
      if (isElement(node, "p")) current.lastWords = node;
      walk([node], (inner) => {
        note(current, inner);
        return inner.type !== "text" && !isFix(inner);
      });
    }
  }
}

/** The whole page as one section, with all the others in it. */
export function sectionsOf(nodes: readonly Node[], position: Position): HeadingSection {
  const page = headingSection(labelHeading([], position));
  gather(nodes, page, page.groups[0]);
  return page;
}

export function allUnder(found: HeadingSection): HeadingSection[] {
  return found.groups.flat().flatMap((inner) => [inner, ...allUnder(inner)]);
}
