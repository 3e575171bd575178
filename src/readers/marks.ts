// A mark is a comment that says what the heading above it, or the block below it, is. Each format's parser drops
// comments, so marks are found in the source, and joined to the tree by their lines.
import { posix } from "node:path";
import { warning } from "../document/diagnostics.js";
import { groupedBy } from "../document/lists.js";
import { isBlock, isElement, plainText } from "../document/nodes.js";
import { lastAtOrBelow, type Position, type Source } from "../document/source.js";
import type { Node } from "../document/tree.js";
import { BLOCK_VALUES, PAGE_VALUES, SECTION_VALUES } from "../document/vocabulary.js";
import { audienceIn } from "../machine/names.js";
import { type ReadContext, warn } from "./context.js";
import { areSound, isMarkWord, kindsAmong, markMeantBy } from "./mark-words.js";
import { partForMachines } from "./page-systems.js";

const WORDS = "([A-Za-z][A-Za-z_,\\t -]{1,100}?)";
const commentOf = (start: string, end = ""): RegExp =>
  new RegExp(`^[ \\t>]*${start} *${WORDS}${end && ` *${end}`}[ \\t]*$`, "m");

/** MDX has no HTML comments, and writes them as JavaScript's. */
const HTML_COMMENT = commentOf(String.raw`(?:<!--|\{/\*)`, String.raw`(?:-->|\*/\})`);
const COMMENTS: [extension: RegExp, comment: RegExp][] = [
  [/^\.(md|markdown|mdx|qmd|rmd|mw)$/, HTML_COMMENT],
  [/^\.rst$/, commentOf(String.raw`\.\. `)],
  [/^\.(adoc|asciidoc)$/, commentOf("//")],
];

/** A blank line, a heading's underline, AsciiDoc's `[source,sh]`, or another comment. */
const FILLER = /^[\s>]*$|^(\W)\1{2,}$|^\[.*\]$|^ *<!--.*--> *$/;
const MOST_LINES_BETWEEN = 5;

interface Block {
  node: Node;
  siblings: Node[];
}

/** In reading order. Of the blocks that start on one line, as a list and its first item do, only the outermost. */
function blocksIn(siblings: Node[], outer?: Position): Block[] {
  return siblings.flatMap((node) => {
    if (!isBlock(node)) return [];
    const { file, line } = node.position;
    const inner = "children" in node ? blocksIn(node.children, node.position) : [];
    return file === outer?.file && line === outer.line ? inner : [{ node, siblings }, ...inner];
  });
}

function isCode(node: Node): boolean {
  return /^(code|command|result)$/.test(node.type) || isElement(node, "pre");
}

function foldForOthers({ node, siblings }: Block, words: string[]): void {
  const systems = audienceIn(words);
  if (!systems) return;
  if (isElement(node, "li")) node.children = [partForMachines(node.children, systems, node.position)];
  else if (siblings.includes(node)) siblings[siblings.indexOf(node)] = partForMachines([node], systems, node.position);
}

interface Neighbours {
  heading?: Node;
  /** Whether that heading is the page's title. */
  isTitle: boolean;
  block?: Block;
}

/** Gives what could be said there, if the words do not fit. */
function attach(words: string[], { heading, isTitle, block }: Neighbours, { facts }: ReadContext): string | undefined {
  if (heading) {
    const kinds = isTitle ? PAGE_VALUES : SECTION_VALUES;
    const holder = isTitle ? facts : heading;
    const all = [...(holder.mark?.split(" ") ?? []), ...words];
    if (!areSound(all, kinds)) return `Under this heading, write one of ${kinds.join(", ")}, and any machines.`;
    holder.mark = all.join(" ");
    return undefined;
  }
  if (!block) return "Put it on the line after a heading, or on the line before a block.";
  const kinds = isCode(block.node) ? BLOCK_VALUES : [];
  if (!areSound(words, kinds))
    return `Before this block, write only ${[...kinds, "machines"].join(", ")}. A section's mark goes under its heading.`;
  block.node.mark = kindsAmong(words)[0] ?? block.node.mark;
  foldForOthers(block, words);
  return undefined;
}

function attachIn(
  { file, text }: Source,
  comment: RegExp,
  blocks: Block[],
  { title, isPage }: { title?: Node; isPage: boolean },
  context: ReadContext,
): void {
  const lines = ["", ...text.split("\n")];
  const starts = blocks.map(({ node }) => node.position.line);
  const adjoin = (above: number, below: number): boolean =>
    below - above <= MOST_LINES_BETWEEN && lines.slice(above + 1, below).every((one) => FILLER.test(one));

  for (const [line, written] of lines.entries()) {
    const words = comment.exec(written)?.[1]?.match(/[^\s,]+/g);
    const meant = words && markMeantBy(words);
    if (!words || !meant) continue;
    const at = (starts[0] ?? line) < line ? lastAtOrBelow(starts, line) : -1;
    const [before, after] = [blocks[at]?.node, blocks[at + 1]];
    if (before && isCode(before) && plainText([before]).includes(written.replace(/^[\s>]+/, ""))) continue;

    const block = after && adjoin(line, after.node.position.line) && after.node.type !== "heading" ? after : undefined;
    const [kind] = kindsAmong(words);
    // `<!-- mac -->` could mark either, so it goes with the one that it touches. Formatters leave it touching neither.
    const touchesOnlyBlock = !lines[line - 1]?.trim() && !!lines[line + 1]?.trim();
    const isForBlock = block && (kind ? BLOCK_VALUES.includes(kind) : touchesOnlyBlock);
    // reStructuredText may have a line over a title too.
    const isUnderHeading =
      before?.type === "heading" &&
      adjoin(before.position.line + Number(FILLER.test(lines[before.position.line] ?? "")), line);
    const heading = isUnderHeading && !isForBlock ? before : undefined;

    const position = { file, line, column: written.search(/[^\s>]/) + 1 };
    // Only a part of an included file may be shown.
    if (!heading && !block && !isPage) continue;
    if (words.every(isMarkWord)) {
      const hint = attach(words, { heading, isTitle: heading === title, block }, context);
      if (hint) warn(context, warning("misplaced-mark", position, `The mark "${meant}" does nothing here.`, hint));
    } else if (heading || block) {
      const message = `"${words.join(" ")}" is no mark, so it does nothing.`;
      warn(context, warning("misspelt-mark", position, message, `Did you mean "${meant}"?`));
    }
  }
}

/** Notes each mark on its node, in a page and in the files that it includes. */
export function attachMarks(nodes: Node[], page: Source, context: ReadContext): void {
  const files = new Set([page.file, ...nodes.map(({ position }) => position.file), ...(context.facts.includes ?? [])]);
  const marked = [...files].flatMap((file) => {
    const comment = COMMENTS.find(([extension]) => extension.test(posix.extname(file).toLowerCase()))?.[1];
    const source = comment && (file === page.file ? page : context.open(file));
    return source && comment.test(source.text) ? { source, comment } : [];
  });
  if (marked.length === 0) return;
  const blocks = blocksIn(nodes);
  const [top, rival] = blocks.filter(({ node }) => node.type === "heading" && node.level === 1);
  const title = top === blocks[0] && !rival ? top?.node : undefined;
  const byFile = groupedBy(blocks, ({ node }) => node.position.file);
  for (const { source, comment } of marked) {
    const own = (byFile.get(source.file) ?? []).toSorted((a, b) => a.node.position.line - b.node.position.line);
    attachIn(source, comment, own, { title, isPage: source === page }, context);
  }
}
