// Editors with no blocks for code, such as Google Docs, leave commands in plain lines and in tables of one cell.

import { element, isElement, plainText, walk, wordsOf } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type { Code, Element, Node } from "../document/tree.js";
import { isCommandLine, linesOf, startsWithProgram } from "./commands.js";

const PROMPTED = /^\$[ \u00a0]+(?=[^\d\s])/;
/** "Then open it." and "You should see:" are the text going on. */
const SENTENCE = /^\p{Lu}\p{Ll}*(?: \S+)* \S*\p{L}[.:!]$/u;

function textOf(line: readonly Node[]): string {
  return plainText(line).replaceAll("\u00a0", " ").trim();
}

function isPrompted(line: string): boolean {
  return PROMPTED.test(line) && isCommandLine(line.replace(PROMPTED, ""));
}

/** Takes out of a paragraph its lines that start with `$ `, with the output under them. Undefined if there is none. */
export function withPromptsAsBlocks(inline: readonly Node[], position: Position): Node[] | undefined {
  if (!/(?:^|\n)\s*\$\s/.test(plainText(inline)) || inline.some((node) => isElement(node, "code", "tt")))
    return undefined;
  const blocks: (Code | Element)[] = [];
  for (const line of linesOf(inline)) {
    const [typed, last] = [textOf(line), blocks.at(-1)];
    if (typed === "" && !line.some(({ type }) => type === "image")) continue;
    const isOutput = typed !== "" && !SENTENCE.test(typed);
    if (last?.type === "code" && (isPrompted(typed) || isOutput)) last.text += `\n${typed}`;
    else if (isPrompted(typed)) blocks.push({ type: "code", text: typed, position });
    else if (last?.type === "element") last.children.push(...line);
    else blocks.push(element("p", [...line], position));
  }
  return blocks.some(({ type }) => type === "code") ? blocks : undefined;
}

/** The text of a table that has one cell, if that is a command or the words before it call it output. */
export function cellAsBlock(table: Element, isCalledOutput: boolean): Code | undefined {
  const cells: Element[] = [];
  walk([table], (node) => void (isElement(node, "td", "th") && cells.push(node)));
  const [cell, other] = cells.filter((one) => wordsOf(one) !== "");
  if (!cell || other || cells.length > 2) return undefined;
  // Google Docs joins a cell's lines with spaces.
  const text = linesOf(cell.children)
    .map(textOf)
    .join("\n")
    .replace(/(?<=^\$ .*\S) +(?=\$ [a-z])/gm, "\n");
  const isCode =
    isPrompted(text.split("\n")[0] ?? "") || (startsWithProgram(text) && !/[a-z][.:]$/.test(text)) || isCalledOutput;
  return isCode ? { type: "code", text, position: table.position } : undefined;
}
