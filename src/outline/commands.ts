import { tidyCode } from "../document/indentation.js";
import { append } from "../document/lists.js";
import { element, isBlank, isElement, plainText, text, wordsOf } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type { Code, Command, Element, Node, Program } from "../document/tree.js";
import { looksLikeCommand, readsAsOutput } from "../shell/command-words.js";
import { openingPrompt, shellLines } from "../shell/lines.js";
import { isSessionLanguage, PROGRAMS, shellOfLanguage } from "../shell/programs.js";
import { promptOf } from "../shell/prompts.js";
import { isOr } from "./alternatives.js";

const PLAIN_TEXT = /^(te?xt|plain(text)?|none|no-?highlight|source)$/i;
/** A caption such as `~/.zshrc` or `bin/setup.sh`. */
const FILE_CAPTION = /^(?:\S*\.\w+|\S*\/\S+|\w+file)$/;
/** A program's name and its arguments, and not a call, an assignment or a sentence. */
const COMMAND_SHAPE = /^(?:[a-z][\w.+-]*|[.~]{0,2}[/\\]\S+|\w+[/\\]\S+)(?: +[^\s=(].*)?(?<![:;{,])$/;
const POWERSHELL =
  /^(?:(?:Get|Set|New|Add|Remove|Install|Invoke|Start|Enable|Import|Expand|Test)-[A-Z]\w+(?: |$)|\$env:|irm |iwr )/;

export function isPlain(language: string | undefined): boolean {
  return language === undefined || PLAIN_TEXT.test(language);
}

/** The lines that start a command, as a shell would read the block. */
function firstLines(text: string): string[] {
  const lines = shellLines({ text, program: "shell" });
  return lines.flatMap(({ kind, text: typed }) => (kind === "command" ? typed.trim() : []));
}

/** Whether a line could be typed, though its program may be unknown to us. */
export function isCommandLine(line: string): boolean {
  return looksLikeCommand(line) || POWERSHELL.test(line) || (COMMAND_SHAPE.test(line) && !readsAsOutput(line));
}

export function startsWithProgram(text: string): boolean {
  const [first = ""] = firstLines(text.slice(0, 2000));
  return looksLikeCommand(first) || POWERSHELL.test(first);
}

/** The program that a block's lines are typed into, and what says so. */
function programOf(
  text: string,
  language: string | undefined,
  isAskedFor: boolean,
): [Program, reason: string] | undefined {
  const shell = shellOfLanguage(language);
  if (shell) return [shell, `its language is ${language}`];
  if (!isPlain(language) && !isSessionLanguage(language ?? "")) return undefined;
  const prompted = openingPrompt(text)?.kind.program;
  if (prompted)
    return isPlain(language) || !PROGRAMS[prompted].isShell ? [prompted, "it starts with a prompt"] : undefined;
  const isKnown = isPlain(language) && startsWithProgram(text);
  if (!isKnown && !(isAskedFor && isPlain(language))) return undefined;
  // One line of output among them, and Copy would run it.
  const lines = firstLines(text).filter((line) => !isOr(line));
  if (lines.length === 0 || !lines.every(isCommandLine)) return undefined;
  const program = lines.some((line) => POWERSHELL.test(line)) ? "powershell" : "shell";
  return [program, isKnown ? "it starts with a well-known program" : "the sentence before it says to run it"];
}

export function commandOf({ text, language, caption = "", position }: Code, program: Program, reason: string): Command {
  return { type: "command", program, language, text: tidyCode(text), caption, isImplied: true, position, reason };
}

/** The command that a block of code is, if it is one. */
export function fromCode(code: Code, isAskedFor: boolean): Command | undefined {
  const text = tidyCode(code.text);
  const found = code.typeInto === undefined && text ? programOf(text, code.language, isAskedFor) : undefined;
  // A script is for a file, not for the prompt.
  const isScript = (text.startsWith("#!") || FILE_CAPTION.test(code.caption ?? "")) && !openingPrompt(text, found?.[0]);
  const isOnlyPrompt = text.length < 100 && promptOf(text)?.text === text;
  return found && !isScript && !isOnlyPrompt ? commandOf(code, ...found) : undefined;
}

/** A wiki's indented block can hold links and emphasis. */
export function fromPreformatted(pre: Element, isAskedFor: boolean): Command | undefined {
  const text = plainText(pre.children);
  const command = fromCode({ type: "code", text, position: pre.position }, isAskedFor);
  return command && { ...command, text, markup: pre.children };
}

/** Cuts inline nodes at their line breaks. */
function linesOf(nodes: readonly Node[]): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    const pieces =
      node.type === "text" ? node.value.split(/(?<=\n)/).map((value) => text(value, node.position)) : [node];
    for (const piece of pieces) {
      lines.at(-1)?.push(piece);
      if (isElement(piece, "br") || (piece.type === "text" && piece.value.endsWith("\n"))) lines.push([]);
    }
  }
  return lines;
}

/**
 * Takes out of a paragraph each line that is only inline code and may be a command, as a block. A line that a sentence
 * merely wrapped onto stays. Undefined if there is none.
 */
export function withLinesAsBlocks(inline: readonly Node[], position: Position): Node[] | undefined {
  if (!inline.some((node) => isElement(node, "code", "tt"))) return undefined;
  const blocks: Node[] = [];
  let words: Node[] = [];
  const flush = (): void => {
    if (wordsOf({ children: words }) !== "" || words.some(({ type }) => type === "image"))
      blocks.push(element("p", words, position));
    words = [];
  };
  const lines = linesOf(inline);
  for (const [at, line] of lines.entries()) {
    const [only, other] = line.filter((node) => !isBlank(node) && !isElement(node, "br"));
    const typed = isElement(only, "code", "tt") && !other ? wordsOf(only) : "";
    const [next] = lines[at + 1]?.filter((node) => !isBlank(node)) ?? [];
    const goesOn =
      !line.some((node) => isElement(node, "br")) && next?.type === "text" && /^\s*[\p{Ll}.,;)]/u.test(next.value);
    const standsAlone = typed !== "" && /(^|[:：.])$/.test(wordsOf({ children: words.slice(-3) })) && !goesOn;
    const isCommand =
      standsAlone && typed.includes(" ") && (startsWithProgram(typed) || openingPrompt(typed) !== undefined);
    if (isCommand) flush();
    if (isCommand) blocks.push({ type: "code", text: typed, position: only?.position ?? position });
    else append(words, line);
  }
  if (blocks.length === 0) return undefined;
  flush();
  return blocks;
}
