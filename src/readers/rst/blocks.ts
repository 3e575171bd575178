import { slug } from "../../document/anchors.js";
import { warning } from "../../document/diagnostics.js";
import { tidyCode } from "../../document/indentation.js";
import { element, isElement, wordsOf } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { codeIn } from "../blocks/code-directives.js";
import { warn } from "../context.js";
import { explicitMarkup } from "./explicit.js";
import { bulletList, definitionList, fieldList, lineBlock, numberedList, optionList } from "./lists.js";
import { keyOf } from "./names.js";
import { endOfIndented, indented, indentOf, positionIn, type RstPassage } from "./passage.js";
import type { Cursor, RstRule } from "./rule.js";
import { GRID_BORDER, gridTable, SIMPLE_BORDER, simpleTable } from "./tables.js";

const PUNCTUATION = /^[!-/:-@[-`{-~]/;
const SHORTEST_RULE = 4;

/** A line of one sign, such as `=====`. */
function isAdornment(line = ""): boolean {
  return PUNCTUATION.test(line) && line === line.charAt(0).repeat(line.length);
}

/** The index of the first line from `index` that fits, or the end. */
function firstWhere({ lines }: RstPassage, index: number, fits: (line: string, index: number) => boolean): number {
  let at = index;
  while (at < lines.length && !fits(lines[at] ?? "", at)) at++;
  return at;
}

function upTo({ passage, index, position }: Cursor, end: number): RstPassage {
  return { lines: passage.lines.slice(index, end), start: position };
}

/** Authors indent a list or a directive for tidiness, which by the rules makes it a quotation. */
const quotation: RstRule = ({ passage, index, line, position }, { read }) => {
  if (indentOf(line) === 0) return undefined;
  const content = read(indented(passage, index));
  const isQuoted = content.some((node) => isElement(node, "p"));
  return [isQuoted ? [element("blockquote", content, position)] : content, endOfIndented(passage, index)];
};

const title: RstRule = ({ passage, index, line, position }, { inline, titleStyles, names }) => {
  const [second = "", third = ""] = passage.lines.slice(index + 1, index + 3);
  const isOverlined = isAdornment(line) && second !== "" && isAdornment(third) && third[0] === line[0];
  const [words, under] = isOverlined ? [second.trim(), third] : [line, second];
  if (!isAdornment(under) || under.length < Math.min(SHORTEST_RULE, words.length)) return undefined;
  const style = `${under[0]}${isOverlined}`;
  if (!titleStyles.includes(style)) titleStyles.push(style);
  const children = inline(words, position);
  const name = wordsOf({ children });
  if (!names.titles.has(keyOf(name))) names.titles.set(keyOf(name), { url: `#${slug(name)}` });
  const level = Math.min(6, titleStyles.indexOf(style) + 1);
  return [[{ type: "heading", level, attributes: {}, children, position }], index + (isOverlined ? 3 : 2)];
};

const transition: RstRule = ({ index, line, position }) =>
  isAdornment(line) && line.length >= SHORTEST_RULE ? [[element("hr", [], position)], index + 1] : undefined;

const doctest: RstRule = (at) => {
  if (!/^>>>( |$)/.test(at.line)) return undefined;
  const end = firstWhere(at.passage, at.index, (line) => line === "");
  return [[codeIn("python", upTo(at, end).lines.join("\n"), at.position)], end];
};

const table: RstRule = (at, { read, context }) => {
  const { passage, index, line, position } = at;
  const isSimple = SIMPLE_BORDER.test(line);
  if (!isSimple && !GRID_BORDER.test(line)) return undefined;
  const end = isSimple
    ? firstWhere(passage, index + 1, (one, y) => SIMPLE_BORDER.test(one) && !passage.lines[y + 1]) + 1
    : firstWhere(passage, index, (one) => !/^[+|]/.test(one));
  const made = (isSimple ? simpleTable : gridTable)(upTo(at, end), read);
  const hint = "It is shown as it was typed. Keep each cell between its borders, with a border under the last row.";
  if (!made) warn(context, warning("broken-table", position, "This table's borders do not line up.", hint));
  return [[made ?? codeIn("text", upTo(at, end).lines.join("\n"), position)], end];
};

/** One that ends in `::` has code after it: indented, or with one sign in front of each line. */
const paragraph: RstRule = (at, { inline, language }) => {
  const { passage, index, position } = at;
  const end = firstWhere(passage, index + 1, (line) => indentOf(line) !== 0);
  const written = upTo(at, end).lines.join("\n");
  const words = written.endsWith("::")
    ? written.slice(0, /(^|\s)::$/.test(written.slice(-3)) ? -2 : -1).trimEnd()
    : written;
  const nodes: Node[] = words ? [element("p", inline(words, position), position)] : [];
  if (words === written) return [nodes, end];
  const start = firstWhere(passage, end, Boolean);
  const sign = PUNCTUATION.exec(passage.lines[start] ?? "")?.[0];
  const isQuoted = sign && !/^(\.\.|[-*+]) /.test(passage.lines[start] ?? "");
  const last = isQuoted ? firstWhere(passage, start, (line) => !line.startsWith(sign)) : endOfIndented(passage, end);
  const code = tidyCode(passage.lines.slice(end, last).join("\n"));
  return [code ? [...nodes, codeIn(language, code, positionIn(passage, start))] : nodes, last];
};

/** The first that fits a line reads the block that starts there. */
export const RULES: RstRule[] = [
  quotation,
  explicitMarkup,
  bulletList,
  numberedList,
  table,
  title,
  transition,
  fieldList,
  optionList,
  doctest,
  lineBlock,
  definitionList,
  paragraph,
];
