import { append } from "../document/lists.js";
import { element, isBlank, isElement, text, wordsOf } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type { Node, Program } from "../document/tree.js";
import { looksLikeCommand, readsAsOutput } from "../shell/command-words.js";
import { openingPrompt, shellLines } from "../shell/lines.js";
import { PROGRAMS, programOfSession, shellOfLanguage } from "../shell/programs.js";
import { isOr } from "./alternatives.js";

const PLAIN_TEXT = /^(te?xt|plain(text)?|none|no-?highlight|source)$/i;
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

/** One line of output among them, and Copy would run it. */
export function readsAsCommands(text: string): boolean {
  const lines = firstLines(text).filter((line) => !isOr(line));
  return lines.length > 0 && lines.every(isCommandLine);
}

/** The program whose prompt a block opens with, if its language allows that. */
export function promptedProgram(
  text: string,
  language: string | undefined,
  shell = shellOfLanguage(language),
): Program | undefined {
  if (shell) return openingPrompt(text, shell) && shell;
  const session = programOfSession(language);
  const prompted = isPlain(language) || session ? openingPrompt(text, session)?.kind.program : undefined;
  return prompted && (isPlain(language) || !PROGRAMS[prompted].isShell) ? prompted : undefined;
}

/** What a block's lines are typed into, once it is known to be a command. */
export function programOf(text: string, language: string | undefined): Program {
  const stated = shellOfLanguage(language) ?? promptedProgram(text, language);
  return stated ?? (firstLines(text).some((line) => POWERSHELL.test(line)) ? "powershell" : "shell");
}

/** Cuts inline nodes at their line breaks. */
export function linesOf(nodes: readonly Node[]): Node[][] {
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
