// Editors with no blocks for code, such as Google Docs, leave commands in plain lines and in tables of one cell.

import { element, isBlank, isElement, plainText, walk } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type { Code, Element, Node } from "../document/tree.js";
import { NEVER_PROSE } from "../knowledge/compiled/commands.js";
import { isCommandLine, linesOf, startsWithProgram } from "./commands.js";
import { firstLineOf } from "./hints.js";

const PROMPTED = /^(?:\([\w.-]+\) ?)?\$ +(?=[^\d\s])/;
/** No sentence starts like one of these. */
const SURE_START = `(?:sudo [a-z][\\w-]*|${NEVER_PROSE.source.slice(1)}) `;
const SURELY_TYPED = new RegExp(`^${SURE_START}.*[^\\s.:!?]$`);
const MAY_HOLD_ONE = new RegExp(`(?:^|\\n|\\))\\s*(?:\\$\\s|${SURE_START})`);
/** "Then open it." and "You should see:" are the text going on. */
const SENTENCE = /^\p{Lu}\p{Ll}*(?: \S+)* \S*\p{L}[.:!]$/u;

function textOf(line: readonly Node[]): string {
  return plainText(line).replaceAll("\u00a0", " ").trim();
}

function isPrompted(line: string): boolean {
  return PROMPTED.test(line) && isCommandLine(firstLineOf(line).replace(PROMPTED, ""));
}

/** Takes out of a paragraph its lines that start with `$ ` or are plainly commands, with the output under them. Undefined if there is none. */
export function withPromptsAsBlocks(inline: readonly Node[], position: Position): Node[] | undefined {
  if (!MAY_HOLD_ONE.test(plainText(inline)) || inline.some((node) => isElement(node, "code", "tt"))) return undefined;
  const blocks: (Code | Element)[] = [];
  for (const line of linesOf(inline)) {
    const [typed, last] = [textOf(line), blocks.at(-1)];
    if (typed === "" && !line.some(({ type }) => type === "image")) continue;
    const isCommand = isPrompted(typed) || SURELY_TYPED.test(typed);
    const isOutput = last?.type === "code" && isPrompted(last.text) && typed !== "" && !SENTENCE.test(typed);
    if (last?.type === "code" && (isCommand || isOutput || (isCommandLine(typed) && startsWithProgram(typed))))
      last.text += `\n${typed}`;
    else if (isCommand) blocks.push({ type: "code", text: typed, position });
    else if (last?.type === "element") last.children.push(...line);
    else blocks.push(element("p", [...line], position));
  }
  return blocks.some(({ type }) => type === "code") ? blocks : undefined;
}

function textOfCell({ children }: Element): string {
  // Google Docs joins a cell's lines with spaces.
  return linesOf(children)
    .map(textOf)
    .join("\n")
    .replace(/(?<=^\$ .*\S) +(?=\$ [a-z])/gm, "\n");
}

function isTyped(text: string): boolean {
  return isPrompted(text) || (text.includes(" ") && startsWithProgram(text) && !/[a-z][.:]$/.test(text));
}

/** A table of one column as blocks, if it starts with a command, or is one cell that the words before it call output. */
export function cellsAsBlocks(table: Element, isCalledOutput: boolean): Node[] | undefined {
  const rows: Element[][] = [];
  walk([table], (node) => {
    if (isElement(node, "tr")) rows.push(node.children.filter((cell) => isElement(cell, "td", "th")) as Element[]);
  });
  const cells = rows.flat().filter(({ children }) => !children.every(isBlank));
  const [first] = cells;
  const isOutput = isCalledOutput && cells.length === 1;
  if (!first || rows.some((row) => row.length > 1) || !(isOutput || isTyped(textOfCell(first)))) return undefined;
  return cells.map((cell): Node => {
    const text = textOfCell(cell);
    const { position } = cell;
    return isOutput || isTyped(text) ? { type: "code", text, position } : element("p", cell.children, position);
  });
}
