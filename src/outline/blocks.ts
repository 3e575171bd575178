import { BLOCK_TAGS } from "../document/html-names.js";
import { tidyCode } from "../document/indentation.js";
import { flatMapped } from "../document/lists.js";
import { isAnchor, isBlank, isBlock, isElement, plainText } from "../document/nodes.js";
import type { Code, Command, Element, Node, Ruling } from "../document/tree.js";
import { once } from "../once.js";
import { fileEditedBy } from "../shell/behaviour.js";
import { callsOf } from "../shell/commands.js";
import { isTyped, shellLines } from "../shell/lines.js";
import { splitWays } from "./alternatives.js";
import type { BlockEvidence, BlockKind } from "./block-rules.js";
import { BLOCK_RULES, isForNotebook, STATED_BLOCK_RULES } from "./block-rules.js";
import { programOf, promptedProgram, startsWithProgram, withLinesAsBlocks } from "./commands.js";
import { cueIn, filesNamedIn, leadsIntoText } from "./cues.js";
import { firstLineOf, inTurn, type Overrides, withOptions } from "./hints.js";
import { cellsAsBlocks, withPromptsAsBlocks } from "./plain-commands.js";
import { example, resultOfTranscript } from "./results.js";
import { BY_MARK, BY_SETTINGS, decide } from "./rules.js";
import { markSpokenCommands } from "./spoken-commands.js";

function isInline(node: Node): boolean {
  return node.type === "element"
    ? !BLOCK_TAGS.has(node.tag)
    : node.type === "text" || node.type === "link" || node.type === "image";
}

const UNMARKED: Ruling = { id: "unmarked", rank: "wording", reason: "nothing says that it is typed, or printed" };

/** The node that a block becomes. */
function blockAs(kind: BlockKind, ruling: Ruling, evidence: BlockEvidence): Node {
  const { node, text, language, caption, last } = evidence;
  const { position } = node;
  const isGiven = ruling.rank === "override";
  if (kind === "command" && node.type === "command") return isGiven ? { ...node, ruling } : node;
  const asCommand = (): Command => ({
    type: "command",
    program: programOf(text, language),
    language,
    // A wiki's indented block can hold links and emphasis.
    ...(node.type === "element" ? { text: plainText(node.children), markup: node.children } : { text }),
    caption: caption ?? "",
    isImplied: true,
    position,
    ruling,
  });
  if (kind === "command") return asCommand();
  if (kind === "result" && (last || isGiven)) {
    const [shown] = (evidence.hasPrompt && !isGiven && resultOfTranscript(asCommand())?.expected) || [];
    const result = example([text], position, ruling);
    const lines = shown ? shellLines(asCommand()).filter(isTyped) : [];
    const typed = lines.map(({ prompt, text, comment }) => prompt + text + comment).join("\n");
    return shown
      ? { ...result, expected: [shown], typed }
      : { ...result, isError: language?.toLowerCase() === "error" || undefined };
  }
  const typeInto = kind === "file" ? (evidence.file() ?? (caption || undefined)) : undefined;
  const marks = { ruling, isForNotebook: (!isGiven && isForNotebook(evidence)) || undefined };
  if (node.type === "code" && kind === "code" && !isGiven) return { ...node, ...marks };
  if (node.type === "code" && node.typeInto !== undefined && !isGiven) return node;
  if (node.type === "element" && !isGiven && !marks.isForNotebook) return node;
  const written = language ?? (node.type === "command" ? "sh" : undefined);
  return { type: "code", text, language: written, caption: caption || undefined, typeInto, position, ...marks };
}

/** Goes through a page in order, and decides what each block is by its look and by the sentence before it. */
export class BlockReader {
  /** What stands directly before the node in hand. */
  private words: readonly Node[] = [];
  /** The command that a result would belong to. */
  private last: Command | undefined;
  /** The file that the section named last. */
  private named: () => string | undefined = () => undefined;

  constructor(private readonly overrides: Overrides) {}

  read(nodes: Node[]): Node[] {
    let run: Node[] = [];
    return flatMapped(nodes, (node): Node | Node[] => {
      if (node.type === "code" || node.type === "command" || isElement(node, "pre")) {
        if (!run.every((one) => isBlank(one) || isAnchor(one))) this.words = run;
        this.last = markSpokenCommands(run, this.overrides) ?? this.last;
        run = [];
        return this.block(node);
      }
      if (isInline(node)) {
        run.push(node);
        return node;
      }
      return this.container(node);
    });
  }

  private container(node: Node): Node | Node[] {
    if (node.type === "heading" || node.type === "result") this.last = undefined;
    if (node.type === "heading") this.words = [];
    if (node.type === "heading" || !("children" in node)) return node;
    const isWords = (isElement(node, "p") || isElement(node, "li")) && !node.children.some(isBlock);
    const { mayGuess } = this.overrides;
    const blocks =
      isWords && mayGuess
        ? (withLinesAsBlocks(node.children, node.position) ?? withPromptsAsBlocks(node.children, node.position))
        : undefined;
    const cells =
      mayGuess &&
      isElement(node, "table") &&
      cellsAsBlocks(node, !!this.last && cueIn(plainText(this.words)).kind === "result");
    if (cells) return this.read(cells);
    if (blocks && isElement(node, "p")) return this.read(blocks);
    if (isWords && !blocks) {
      this.words = node.children;
      this.last = markSpokenCommands(node.children, this.overrides) ?? this.last;
      return node;
    }
    const { words, last } = this;
    // Each tab follows the sentence before them all.
    const readOption = (one: Node): Node | Node[] => {
      Object.assign(this, { words, last });
      return this.container(one);
    };
    const isBox = node.type === "callout" || node.type === "details" || isElement(node, "details");
    if (isBox) this.words = ("heading" in node && node.heading?.children) || [];
    node.children =
      node.type === "alternatives" ? flatMapped(node.children, readOption) : this.read(blocks ?? node.children);
    // A box off the way does not come between a command and its result.
    if (isBox) Object.assign(this, { words: [], last: this.last && last });
    return node;
  }

  private block(node: Code | Command | Element): Node | Node[] {
    const { words, named, last } = this;
    const cue = words.length > 0 ? cueIn(plainText(words)) : {};
    const text = tidyCode(node.type === "element" ? plainText(node.children) : node.text);
    const { language = undefined, caption = undefined } = node.type === "element" ? {} : node;
    const hasPrompt = !!promptedProgram(text, language, node.type === "command" ? node.program : undefined);
    const edited = last && fileEditedBy(callsOf(last).at(-1));
    const isForEditor = !!edited && (words.length > 0 ? leadsIntoText(plainText(words)) : !startsWithProgram(text));
    const file = (): string | undefined =>
      (isForEditor ? edited : cue.file) ?? filesNamedIn(plainText(words)).at(-1) ?? named();
    const made = this.decided({ node, text, language, caption, hasPrompt, cue, last, file, isForEditor });
    this.words = [];
    this.named = once(
      () => filesNamedIn(`${plainText(words)} ${firstLineOf(text)}`).at(-1) ?? (words.length > 0 ? undefined : named()),
    );
    this.last = made.type === "command" ? made : undefined;
    if (made.type !== "command") return made;
    const result = resultOfTranscript(made);
    if (!this.overrides.mayGuess) made.isLiteral = true;
    return result ? [made, result] : made.isLiteral ? made : (splitWays(made) ?? made);
  }

  private decided(evidence: BlockEvidence): Node {
    const rules = this.overrides.mayGuess ? BLOCK_RULES : STATED_BLOCK_RULES;
    const { kind = "code", ruling = UNMARKED } = decide(rules, evidence) ?? {};
    const { given: inSettings, turn } = this.overrides.ofBlock(evidence.text, evidence.node.position);
    const given = inSettings ?? evidence.node.mark;
    if (!given) return inTurn(blockAs(kind, ruling, evidence), turn);
    const stated = typeof given === "object" ? "command" : (given as BlockKind);
    const made = blockAs(stated, inSettings ? BY_SETTINGS : BY_MARK, evidence);
    return inTurn({ ...(typeof given === "object" ? withOptions(made as Command, given) : made), guessed: kind }, turn);
  }
}
