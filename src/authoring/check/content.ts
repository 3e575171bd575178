import { type Diagnostic, warning } from "../../document/diagnostics.js";
import { isBlank, isElement, plainText, walk, wordsOf } from "../../document/nodes.js";
import { withoutPictureData } from "../../document/picture-data.js";
import type { Element, Expectation, Image, Link, Node, Result, Text } from "../../document/tree.js";
import { NEVER_PROSE } from "../../knowledge/compiled/commands.js";
import { holesIn } from "../../shell/holes.js";
import { ENGLISH } from "../../strings/index.js";
import { matchResult, shownText } from "../../verdict/result-match.js";
import { draw } from "../../writers/html/drawings.js";
import type { Drawn } from "../../writers/html/mermaid.js";

const STOCK_ALT =
  /^(alt|alt[ _-]?(text|tag)|image( description)?|img|picture|pic|photo|screen ?shot|figure|graphic|untitled|enter image description here)[ _-]?\d*$/i;
const FILE_NAME = /\.(png|jpe?g|gif|svg|webp|avif|bmp)$|^screen ?shot \d{4}-/i;
/** Markdown takes no address with a space in it. */
const IMAGE_AS_TEXT = /!\[[^\][]{0,200}\]\([^()<>]{0,200} [^()<>]{0,200}\)/;

function checkImage({ attributes: { alt }, target, position }: Image): Diagnostic[] {
  const hint = "Say what it shows, for readers who cannot see it or whose wifi has not brought it.";
  if (alt === undefined)
    return [warning("missing-alt", position, `The image "${withoutPictureData(target.value)}" has no alt text.`, hint)];
  if (!STOCK_ALT.test(alt.trim()) && !FILE_NAME.test(alt.trim())) return [];
  return [warning("poor-alt", position, `The alt text "${alt}" says nothing about the image.`, hint)];
}

function acceptsAnything(one: Expectation): boolean {
  return "parts" in one && one.parts.length > 1 && one.parts.every((part, index) => index % 2 || part.trim() === "");
}

function checkResult(result: Result): Diagnostic[] {
  const { expected, example, atLeast, position } = result;
  if (!atLeast && expected.some(acceptsAnything)) {
    const hint = "Leave the words that are always the same outside {FUZZY}.";
    return [
      warning("all-fuzzy", position, "All of this result is FUZZY, so it accepts anything but a known error.", hint),
    ];
  }
  const shown = example ?? (atLeast && expected[0] && "parts" in expected[0] ? expected[0].parts.join("") : undefined);
  if (shown === undefined || matchResult(result, shown).status === "matches") return [];
  return [warning("wrong-example", position, "This example does not match its own result.", "Correct one of the two.")];
}

/** `[words][name]`, which Markdown leaves as it is when nothing defines the name. `a[0][1]` is none. */
const UNDEFINED_LINK = /(?<![\w\]\\])\[(?=[^\][]*\p{L})[^\][]{1,200}\]\[[^\][]{0,100}\]/u;

function checkReferences({ children }: Element): Diagnostic[] {
  const isWords = (node: Node): boolean => node.type === "text" || isElement(node, "em", "strong", "code");
  const first = children.find((node) => node.type === "text" && node.value.includes("["));
  const shown =
    first &&
    children.map((node) => (isElement(node, "code") ? "code" : isWords(node) ? plainText([node]) : "\0")).join("");
  const [written] = UNDEFINED_LINK.exec(shown ?? "") ?? [];
  if (!first || !written) return [];
  return [
    warning(
      "undefined-link",
      first.position,
      `${written} shows as text, as nothing defines where it leads.`,
      'Add a line such as "[name]: https://…", or correct the name.',
    ),
  ];
}

function checkLink({ target, children, position }: Link): Diagnostic[] {
  if (target.kind !== "url") return [];
  if (target.value.trim() === "")
    return [
      warning(
        "empty-link",
        position,
        `The link "${wordsOf({ children })}" has no address.`,
        "Put one between its brackets.",
      ),
    ];
  const isUnseen = children.every(isBlank) && !target.value.startsWith("#");
  return isUnseen
    ? [
        warning(
          "empty-link",
          position,
          `The link to "${target.value}" has no words, so nobody can see it.`,
          "Give it some.",
        ),
      ]
    : [];
}

function checkText({ value, position }: Text): Diagnostic[] {
  const [written] = IMAGE_AS_TEXT.exec(value) ?? [];
  const hint = "Write %20 for each space in its address, or put < and > around the address.";
  return written ? [warning("image-as-text", position, `${written} shows as text, and not as an image.`, hint)] : [];
}

function checkDrawing(node: Node, drawn: Drawn): Diagnostic[] {
  try {
    draw(node, ENGLISH, drawn);
    return [];
  } catch (thrown) {
    const [cause] = (thrown as Error).message.trim().split("\n");
    const message = `This formula or diagram shows as its source, as it cannot be drawn: ${cause?.replace(/\.$/, "")}.`;
    return [warning("not-drawn", node.position, message, "Correct it, or show it as a picture.")];
  }
}

/** What an export from an editor does to a command. */
const EXPORT_MARKS: [RegExp, string][] = [
  [/ \\--?[a-z]/i, "has a backslash that an export put before its dash"],
  [
    new RegExp(
      `[\\w)](?<!\\b(?:vi|gk|kde|g))sudo [a-z]|\\w{3}(?<!home|linux|mini|ana)${NEVER_PROSE.source.slice(1)} `,
      "i",
    ),
    "has lines that an export ran together",
  ],
];

function checkExported(node: Node): Diagnostic[] {
  const [, fault] = (node.type === "command" && EXPORT_MARKS.find(([mark]) => mark.test(node.text))) || [];
  const hint = "Write it as it is typed, in a block of code, with a line for each command.";
  return fault ? [warning("exported-command", node.position, `This command ${fault}.`, hint)] : [];
}

function checkHoles(node: Node): Diagnostic[] {
  const isShown = node.type === "result" && !node.isInTranscript;
  const [hole] = holesIn(node.type === "command" ? node.text : isShown ? shownText(node) : "");
  const hint = "Define it under variables in site.yml or in the generator's settings, or write its value here.";
  return hole
    ? [
        warning(
          "unfilled-template",
          node.position,
          `Nothing fills in ${hole.text}, so readers get it as it stands.`,
          hint,
        ),
      ]
    : [];
}

/** What a page shows that will trip a reader up, though the page renders. */
export function checkContent(nodes: readonly Node[]): Diagnostic[] {
  const found: Diagnostic[] = [];
  const drawn = { parts: 0 };
  walk(nodes, (node) => {
    found.push(...checkDrawing(node, drawn));
    found.push(...checkHoles(node), ...checkExported(node));
    if (node.type === "image") found.push(...checkImage(node));
    if (node.type === "result") found.push(...checkResult(node));
    if (node.type === "link") found.push(...checkLink(node));
    if (node.type === "element" && /^(p|li|td)$/.test(node.tag)) found.push(...checkReferences(node));
    if (node.type === "text") found.push(...checkText(node));
    if (node.type === "todo")
      found.push(warning("todo", node.position, `TODO: ${wordsOf(node)}`, "Do it, then remove the todo."));
    return !isElement(node, "code") || node.children.some((child) => child.type !== "text");
  });
  return found;
}
