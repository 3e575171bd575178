import { BLOCK_TAGS } from "../document/html-names.js";
import { tidyCode } from "../document/indentation.js";
import { flatMapped } from "../document/lists.js";
import { isAnchor, isBlank, isBlock, isElement, plainText } from "../document/nodes.js";
import { nameOf } from "../document/paths.js";
import type { Code, Command, Element, Node, Result } from "../document/tree.js";
import { BY_SETTINGS } from "../document/tree.js";
import { once } from "../once.js";
import { openingPrompt, shellLines, typedText } from "../shell/lines.js";
import { splitWays } from "./alternatives.js";
import {
  commandOf,
  fromCode,
  fromPreformatted,
  isCommandLine,
  isPlain,
  startsWithProgram,
  withLinesAsBlocks,
} from "./commands.js";
import type { Cue } from "./cues.js";
import { cueIn, filesNamedIn } from "./cues.js";
import { firstLineOf, type Overrides, withOptions } from "./hints.js";
import { example, resultOfTranscript } from "./results.js";

/** Files whose lines are commands, so that looking like one says nothing. */
const SCRIPT = /(rc|profile|env|\.sh|\.fish|\.ps1|\.bat|file|PROFILE)$/;

function isInline(node: Node): boolean {
  return node.type === "element"
    ? !BLOCK_TAGS.has(node.tag)
    : node.type === "text" || node.type === "link" || node.type === "image";
}

/** `!pip install`, `%conda install`, `%%bash` */
const NOTEBOOK_MAGIC = /^(?:[!%](?:pip3?|conda|mamba|uv|apt(?:-get)?|python3?|git|wget|curl)|%%[a-z]+)(?=\s|$)/;

function isForNotebook(node: Node, text: string): boolean {
  return (node.type === "code" && node.isForNotebook) || NOTEBOOK_MAGIC.test(text);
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
    const blocks = isWords ? withLinesAsBlocks(node.children, node.position) : undefined;
    if (blocks && isElement(node, "p")) return this.read(blocks);
    if (isWords && !blocks) {
      this.words = node.children;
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
    // A box beside the way does not come between a command and its result.
    if (isBox) Object.assign(this, { words: [], last: this.last && last });
    return node;
  }

  private block(node: Code | Command | Element): Node | Node[] {
    const cue = this.words.length > 0 ? cueIn(plainText(this.words)) : {};
    const { words, named } = this;
    this.words = [];
    this.named = once(
      () =>
        filesNamedIn(`${plainText(words)} ${"text" in node ? firstLineOf(node.text) : ""}`).at(-1) ??
        (words.length > 0 ? undefined : named()),
    );
    const made = this.decide(node, cue, () => cue.file ?? filesNamedIn(plainText(words)).at(-1) ?? named());
    if (made.type !== "command") {
      this.last = undefined;
      return made;
    }
    const result = resultOfTranscript(made);
    this.last = made;
    return result ? [made, result] : (splitWays(made) ?? made);
  }

  private decide(node: Code | Command | Element, cue: Cue, fileNamed: () => string | undefined): Node {
    const { position } = node;
    const { language = undefined, caption = undefined } = node.type === "element" ? {} : node;
    const text = tidyCode(node.type === "element" ? plainText(node.children) : node.text);
    const asCode = (reason: string, typeInto?: string): Code => ({
      type: "code",
      text,
      language: language ?? (node.type === "command" ? "sh" : undefined),
      caption: caption || undefined,
      typeInto,
      position,
      reason,
    });
    const command =
      node.type === "command"
        ? node
        : node.type === "code"
          ? fromCode(node, cue.kind === "command")
          : fromPreformatted(node, cue.kind === "command");

    const given = this.overrides.ofBlock(text);
    if (given === "command" || typeof given === "object") {
      const own = command ?? commandOf(asCode(""), "shell", "");
      return { ...withOptions(own, given === "command" ? {} : given), reason: BY_SETTINGS };
    }
    if (given === "result") return example([text], position, BY_SETTINGS);
    if (given) return asCode(BY_SETTINGS, given === "file" ? (fileNamed() ?? (caption || undefined)) : undefined);

    if (isForNotebook(node, text)) return { ...asCode("it is for a notebook"), isForNotebook: true };
    if (this.last && /^(output|error)$/i.test(language ?? "")) {
      return {
        ...example([text], position, `its language is ${language}`),
        isError: language?.toLowerCase() === "error",
      };
    }
    const isStated =
      (node.type === "command" && (node.run || node.manual || node.checkup || node.systems)) ||
      (node.type === "code" && node.typeInto !== undefined);
    if (isStated || text === "" || !cue.kind || cue.kind === "command") return command ?? node;
    if (command && openingPrompt(text, command.program))
      return (cue.kind === "result" && this.repeated(command)) || command;

    if (cue.kind === "file") {
      const file = fileNamed();
      // `touch a.txt` does the making, and `npm install` is how one adds to package.json.
      const namesIt =
        file !== undefined &&
        command !== undefined &&
        firstLineOf(typedText(shellLines(command))).includes(nameOf(file));
      const doesIt = namesIt || (command !== undefined && !SCRIPT.test(file ?? "") && startsWithProgram(text));
      if (doesIt || caption || node.type === "element" || (!command && !cue.file)) return command ?? node;
      return asCode("the sentence before it says to put it in a file", file);
    }
    if (cue.kind === "fault")
      return command && !isCommandLine(firstLineOf(text))
        ? asCode("the sentence before it speaks of a fault")
        : (command ?? node);
    const mayBeOutput = isPlain(language) || command !== undefined || language === "json";
    // "This will print the version:" leads into the command that does so.
    const leadsToCommand =
      command && cue.weight !== "sure" && (cue.weight === "vague" || !this.last || startsWithProgram(text));
    if (!mayBeOutput || leadsToCommand) return command ?? node;
    const reason = "the sentence before it calls it output";
    return this.last ? example([text], position, reason) : command ? asCode(reason) : node;
  }

  /** "You should see" may show the command again, over its output. */
  private repeated(transcript: Command): Result | undefined {
    const isSame = this.last && typedText(shellLines(this.last)) === typedText(shellLines(transcript));
    const result = isSame ? resultOfTranscript(transcript) : undefined;
    return (
      result && {
        ...result,
        expected: result.expected.slice(0, 1),
        isInTranscript: undefined,
        reason: "it shows the last command again, with its output",
      }
    );
  }
}
