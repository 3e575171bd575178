import type { Program } from "../document/tree.js";
import { looksLikeCommand, startsWithRootProgram } from "./command-words.js";
import { PROGRAMS } from "./programs.js";
import { type Prompt, promptOf } from "./prompts.js";
import { Scanner, type Token } from "./scanner.js";

/** One line of a block of commands. As it was written, it is `prompt + text + comment`. */
export interface ShellLine {
  /** A `command` starts one; a `continuation` carries it on; a `remark` is a comment or blank. */
  kind: "command" | "continuation" | "remark" | "output";
  program: Program;
  /** A prompt that the author wrote into the text. */
  prompt: string;
  text: string;
  /** With the spaces before it. */
  comment: string;
  /** Of `text`. */
  tokens: Token[];
  endsInQuote?: boolean;
}

/** Commands as they were written, and what they are for if no prompt says otherwise. */
export interface TypedText {
  text: string;
  program: Program;
}

const LINES_BEFORE_PROMPT = 50;
/** `docker run \ # (1)!`. No shell goes on after such a comment, but its author means the command to. */
const CONTINUED_BEFORE_COMMENT = /^(?:[^"'#]|"[^"]*"|'[^']*')*\s[\\`](?= +# )/;

function isRoots(prompt: Prompt | undefined): boolean {
  return prompt?.text.trim() === "#";
}

/** `# ` is root's prompt before one of root's programs, unless commands with no prompt show it to be a comment. */
function opensAsRoot(lines: string[]): boolean {
  const typed = (lines[0] ?? "").slice(1).trim();
  const hasBareCommands = lines.some(looksLikeCommand);
  const isBeforeOutput = !/^(#|$)/.test(lines[1] ?? "") && !promptOf(lines[1] ?? "");
  const isPlain = /^(id|pwd|ls|uname|mount|echo|cat)\b/.test(typed) && isBeforeOutput;
  return looksLikeCommand(typed) && (startsWithRootProgram(typed) || isPlain) && !hasBareCommands;
}

/** The first prompt of a copy of a terminal. Other text has none. */
export function openingPrompt(text: string, program?: Program): Prompt | undefined {
  const lines = text.split("\n", LINES_BEFORE_PROMPT);
  for (const [index, line] of lines.entries()) {
    const prompt = promptOf(line, program);
    if (isRoots(prompt) && opensAsRoot(lines.slice(index))) return prompt;
    if (/^\s*(#|$)/.test(line)) continue;
    if (!prompt?.kind.isDoubtful || prompt.kind.program === program) {
      const isSign = prompt?.kind.isDoubtful && program === "shell" && !/^[%❯➜]/.test(line);
      return isSign && !looksLikeCommand(line.slice(prompt.text.length)) ? undefined : prompt;
    }
    const isLikely =
      (program === "powershell" && prompt.text.trim() === ">") || looksLikeCommand(line.slice(prompt.text.length));
    return isLikely ? prompt : undefined;
  }
  return undefined;
}

/** A doubtful prompt counts where the block opened with it, and root's before what reads as a command. */
function promptInTranscript(line: string, opening: Prompt): Prompt | undefined {
  const prompt = promptOf(line, opening.kind.program);
  if (!prompt?.kind.isDoubtful) return prompt;
  if (!isRoots(prompt)) return prompt.kind === opening.kind ? prompt : undefined;
  const typed = line.slice(prompt.text.length);
  const isCommand = isRoots(opening) ? /^[a-z./]/.test(typed) : looksLikeCommand(typed) && startsWithRootProgram(typed);
  return isCommand ? prompt : undefined;
}

/** `$` and `>` stand for any shell's prompt, so the block's own language says more than they do. */
function programAfter({ text, kind }: Prompt, declared: Program): Program {
  return /^[$>] *$/.test(text) && declared !== "shell" && PROGRAMS[declared].isShell ? declared : kind.program;
}

const ASKS_VERSION = /^[\w./-]+(?: [\w-]+){0,2} (?:--?version|version|-[vV]) *(?:#.*)?$/;

/** `ruby 3.4.1 (2024-12-25)`, `v22.1.0`: what stands under a question where its author pasted the answer too. */
function isVersionLine(line: string): boolean {
  return /\d\.\d/.test(line) && !/^\s*#|^\S+=|--?v(ersion)?\b/.test(line) && !looksLikeCommand(line);
}

export function shellLines({ text, program: declared }: TypedText): ShellLine[] {
  const opening = openingPrompt(text, declared);
  let program = declared;
  let scanner = new Scanner(program);
  let more: RegExp | undefined;
  let isAfterCommand = false;
  let isAfterQuestion = false;

  return text.split("\n").map((line): ShellLine => {
    const isShell = PROGRAMS[program].isShell;
    const morePrompt = scanner.isUnfinished || (isAfterCommand && !isShell) ? more?.exec(line)?.[0] : undefined;
    const continues = scanner.isUnfinished || morePrompt !== undefined;
    const own = opening && !continues ? promptInTranscript(line, opening) : undefined;
    if (own) {
      program = programAfter(own, declared);
      more = own.kind.more;
    }
    if (!continues) scanner = new Scanner(program);
    isAfterCommand = continues || own !== undefined;
    const isAnswer = isAfterQuestion && !continues && isVersionLine(line);
    isAfterQuestion = isAnswer || (!opening && ASKS_VERSION.test(line));
    if (isAnswer || (opening && !isAfterCommand))
      return { kind: "output", program, prompt: "", text: line, comment: "", tokens: [] };

    const prompt = morePrompt ?? own?.text ?? "";
    const rest = line.slice(prompt.length);
    const remarkAt = isShell && scanner.open.length === 0 ? CONTINUED_BEFORE_COMMENT.exec(rest)?.[0].length : undefined;
    const tokens = scanner.read(rest.slice(0, remarkAt));
    const commentAt = tokens.at(-1)?.kind === "comment" ? tokens.pop()?.start : remarkAt;
    const typed = commentAt === undefined ? rest : rest.slice(0, commentAt).trimEnd();
    const endsInQuote = /^[$@]?['"]$/.test(scanner.open.at(-1) ?? "");
    const isRemark = typed.trim() === "" && (!continues || commentAt !== undefined);
    const kind = isRemark ? "remark" : continues ? "continuation" : "command";
    return { kind, program, prompt, text: typed, comment: rest.slice(typed.length), tokens, endsInQuote };
  });
}

export function isTyped({ kind }: ShellLine): boolean {
  return kind === "command" || kind === "continuation";
}

/** What the reader types: no prompts, comments or output. */
export function typedText(lines: readonly ShellLine[]): string {
  return lines
    .filter(isTyped)
    .map(({ text }) => text)
    .join("\n");
}
