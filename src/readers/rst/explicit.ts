// What starts with two dots: directives, targets, footnotes, substitutions and comments.

import { element, isElement, text } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import type { DirectiveCall } from "../blocks/directive.js";
import { HAS_NO_ARGUMENT, readDirective, takeOptions } from "../blocks/directives.js";
import { anchorNamed } from "../blocks/nodes.js";
import { hiddenPart } from "../context.js";
import { destinationOf, keyOf } from "./names.js";
import { afterMarker, endOfIndented, indented, type RstPassage } from "./passage.js";
import type { Cursor, Reading, RstRule } from "./rule.js";

/** These take one line for their argument, so that text straight under it is not lost in it. */
const HAS_SHORT_ARGUMENT =
  /^(code|code-block|sourcecode|prompt|tabs?|group-tab|tab-item|tab-set|only|console|raw|container|rst-class|mermaid)$/;
const OPTION = /^:[\w-]+:(\s|$)/;

/** `block` starts just after the two colons. */
function callOf(name: string, block: RstPassage, { position }: Cursor, reader: Reading): DirectiveCall {
  const { lines, start } = block;
  const isPastArgument = (line: string, index: number): boolean =>
    index > 0 &&
    (line === "" ||
      OPTION.test(line) ||
      HAS_SHORT_ARGUMENT.test(name) ||
      (index === 1 && !lines[0] && HAS_NO_ARGUMENT.test(name)));
  const argumentEnd = lines.some(isPastArgument) ? lines.findIndex(isPastArgument) : lines.length;
  const { options, count } = takeOptions(name, lines.slice(argumentEnd));
  const first = lines.slice(0, argumentEnd);
  const rest = indented(block, argumentEnd + count, lines.length);
  const call = { name, options, position, reader };
  if (!HAS_NO_ARGUMENT.test(name))
    return { ...call, argument: first.join("\n").trim(), body: rest.lines.join("\n"), line: rest.start.line };
  const body = [...first, ...Array(count).fill(""), ...(first[0] ? lines.slice(argumentEnd + count) : rest.lines)].join(
    "\n",
  );
  return { ...call, argument: "", body, line: start.line };
}

function directive(name: string, block: RstPassage, at: Cursor, reading: Reading): Node[] {
  const call = callOf(name.toLowerCase(), block, at, reading);
  const [, role = "", like = "span"] = /^([\w-]*)(?:\(([\w-]+)\))?/.exec(call.argument) ?? [];
  if (call.name === "role") reading.words.roles.set(role, like === "raw" ? "span" : like);
  else if (call.name === "default-role") reading.words.roles.set("", call.argument || "title-reference");
  else return readDirective(call);
  return [];
}

function footnote(label: string, block: RstPassage, { position }: Cursor, reading: Reading): Node[] {
  const key = reading.labelNote(label);
  reading.names.notes.push(key);
  const sign = reading.words.noteSigns().get(key) ?? label;
  const content = reading.read(block);
  if (!isElement(content[0], "p")) content.unshift(element("p", [], position));
  if (isElement(content[0], "p")) content[0].children.unshift(text(`[${sign}] `, position));
  return [element("div", content, position, { id: `note-${sign}`, class: "references" })];
}

/** With no address it marks its own place, unless another target follows and gives it one. */
function target(written: string, { lines }: RstPassage, at: Cursor, { names }: Reading): Node[] {
  const name = written.replace(/^`(.*)`$/, "$1").replace(/\\(.)/g, "$1");
  const address = lines.join(" ").trim();
  const anchor = anchorNamed(name, at.position);
  const [, next] = /^\.\. +_(`[^`]+`|[^:`]+):(?= |$)/.exec(at.passage.lines[at.index + 1] ?? "") ?? [];
  const own = next ? { alias: next.replaceAll("`", "") } : { url: `#${name.trim().replace(/\s+/g, "-")}` };
  const destination = address ? destinationOf(address) : own;
  if (name === "_") names.anonymous.push(destination);
  else names.targets.set(keyOf(name), destination);
  return address ? [] : [anchor];
}

function substitution(written: string, block: RstPassage, at: Cursor, reading: Reading): Node[] {
  const [, own = "", name = ""] = /^(.*)\|\s+(\S+)$/s.exec(written) ?? [];
  const { argument, body, options } = callOf(name, block, at, reading);
  reading.names.substitutions.set(keyOf(own), { name, argument: `${argument} ${body}`.trim(), options });
  return [];
}

/** Each pattern's group goes to its function, with all that follows it. What fits none is a comment. */
const KINDS: [RegExp, (written: string, block: RstPassage, at: Cursor, reading: Reading) => Node[]][] = [
  [/^\.\. +\[(#[\w.-]*|\*|[\w.-]+)\](?: +|$)/, footnote],
  [/^\.\. +_(`[^`]+`|(?:[^:\\]|\\.|:(?=\S))+?) ?:(?: +|$)/, target],
  [/^_(_)(?: +|$)/, target],
  [/^\.\. +\|([^|]+\| +[\w-]+)::(?: +|$)/, substitution],
  [/^\.\. +(\w+(?:[-.:+]\w+)*) ?::(?: +|$)/, directive],
];

export const explicitMarkup: RstRule = (at, reading) => {
  const { passage, index, line } = at;
  if (!/^(\.\.|__)( |$)/.test(line)) return undefined;
  // Two dots alone, with a blank line under them, only end what stands above.
  if (line === ".." && !passage.lines[index + 1]) return [[], index + 1];
  const end = endOfIndented(passage, index + 1);
  for (const [pattern, read] of KINDS) {
    const [marker, written = ""] = pattern.exec(line.slice(0, 1000)) ?? [];
    if (marker) return [read(written, afterMarker(passage, index, marker.length), at, reading), end];
  }
  return [hiddenPart(reading.context), end];
};
