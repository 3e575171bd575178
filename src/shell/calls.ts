import type { ShellLine } from "./lines.js";
import { LEADS_TO_COMMAND, type Token } from "./scanner.js";

/** A stretch of a command's text. */
interface Extent {
  start: number;
  end: number;
}

export interface Word extends Extent {
  /** Without its quotes. Variables stand as they were written. */
  value: string;
}

/** One program that a command starts. `sudo apt update && apt list | less` has three. */
export interface Call extends Extent {
  /** Without its folder or `.exe`. It is empty where only variables are set. */
  program: string;
  args: Word[];
  /** The program as it was written and its arguments, with one space between each two. */
  typed: string;
  isElevated: boolean;
  setsVariables: boolean;
  redirections: { operator: string; target?: Word }[];
  /** What joins it to the call before it, such as `&&` or `|`, or the bracket that it comes first in. */
  after: string;
  /** Whether its output goes to another call: through a pipe, or from inside `$(…)`. */
  feedsAnother: boolean;
}

/** Programs that only start the next word, each with its options that take a value. */
const WRAPPERS = new Map(
  Object.entries({
    sudo: /^-\w*[ugpCD]$/,
    doas: /^-u$/,
    pkexec: /^--user$/,
    env: /^-[uC]$/,
    nice: /^-n$/,
    time: /^$/,
    nohup: /^$/,
    exec: /^-a$/,
  }),
);
const ELEVATES = /^(sudo|doas|pkexec)$/;
const ASSIGNMENT = /^[A-Za-z_]\w*=/;

function nameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).replace(/\.exe$/i, "");
}

/** A call while its tokens come in. */
interface OpenCall extends Pick<Call, "after" | "redirections"> {
  words: Word[];
  /** The word that the next token adds to. */
  word?: Word;
  /** It stands in `$(…)`. */
  isInner: boolean;
}

function finished({ words, after, redirections }: OpenCall, feedsAnother: boolean, end: number): Call {
  let [at, isElevated, setsVariables] = [0, false, false];
  const valueAt = (index: number): string => words[index]?.value ?? "";
  for (; at < words.length; at++) {
    const name = nameOf(valueAt(at));
    const takesValue = WRAPPERS.get(name);
    isElevated ||= ELEVATES.test(name);
    if (ASSIGNMENT.test(valueAt(at))) setsVariables = true;
    else if (takesValue) {
      let last = at;
      while (valueAt(last + 1).startsWith("-")) last += takesValue.test(valueAt(last + 1)) ? 2 : 1;
      // `sudo -i` starts nothing else.
      if (last + 1 >= words.length) break;
      at = last;
    } else if (!LEADS_TO_COMMAND.test(name)) break;
  }
  const own = words.slice(at);
  const typed = own.map(({ value }) => value).join(" ");
  const start = words[0]?.start ?? end;
  const program = nameOf(valueAt(at));
  return {
    program,
    args: own.slice(1),
    typed,
    isElevated,
    setsVariables,
    redirections,
    after,
    feedsAnother,
    start,
    end,
  };
}

/** A backslash before a letter is more likely from a Windows path than an escape. */
function wordPartOf({ kind, text }: Token): string {
  return kind === "quote" ? "" : kind === "escape" && !/^\\[\w.]/.test(text) ? text.slice(1) : text;
}

/** Gathers tokens into words, and words into calls. */
class CallReader {
  readonly calls: Call[] = [];
  private readonly outer: OpenCall[] = [];
  private call: OpenCall = { words: [], redirections: [], after: "", isInner: false };

  take(token: Token, start: number): void {
    const { kind, text } = token;
    const end = start + text.length;
    if (kind === "operator") this.end(text, start);
    else if (kind === "open") this.enter(text, start);
    else if (kind === "close") this.leave(start);
    else if (kind === "space" || kind === "redirect" || kind === "heredoc") {
      this.call.word = undefined;
      if (kind === "redirect") this.call.redirections.push({ operator: text });
      if (kind === "heredoc") this.call.redirections.push({ operator: "<<", target: { value: text, start, end } });
    } else if (kind !== "escape" || text.length > 1) this.extend(wordPartOf(token), start, end);
  }

  /** Half-written text may leave brackets open. */
  finish(at: number): void {
    while (this.outer.length > 0) this.leave(at);
    this.end("", at);
  }

  private extend(value: string, start: number, end: number): void {
    const { call } = this;
    if (!call.word) {
      call.word = { value: "", start, end };
      const waiting = call.redirections.at(-1);
      if (waiting && !waiting.target) waiting.target = call.word;
      else call.words.push(call.word);
    }
    call.word.value += value;
    call.word.end = end;
  }

  private end(joiner: string, at: number): void {
    const { words, after, isInner } = this.call;
    if (words.some(({ value }) => !LEADS_TO_COMMAND.test(value)))
      this.calls.push(finished(this.call, isInner || joiner === "|", at));
    this.call = { words: [], redirections: [], after: words.length === 0 && joiner === "\n" ? after : joiner, isInner };
  }

  private enter(bracket: string, at: number): void {
    const isSubstitution = bracket !== "(" && bracket !== "{";
    if (isSubstitution) this.extend("$(…)", at, at + bracket.length);
    this.outer.push(this.call);
    this.call = { words: [], redirections: [], after: bracket, isInner: this.call.isInner || isSubstitution };
  }

  private leave(at: number): void {
    this.end("", at);
    this.call = this.outer.pop() ?? this.call;
    if (this.call.word) this.call.word.end = at + 1;
  }
}

/** The calls in one command's lines, in the order that they start. Positions count in the lines joined by breaks. */
export function callsIn(lines: readonly ShellLine[]): Call[] {
  const reader = new CallReader();
  let offset = 0;
  for (const line of lines) {
    for (const token of line.tokens) reader.take(token, offset + token.start);
    offset += line.text.length + 1;
    const last = line.tokens.at(-1);
    const isEscaped = last?.kind === "escape" && last.text.length === 1;
    if (line === lines.at(-1)) reader.finish(offset - 1);
    else if (!isEscaped)
      reader.take({ kind: line.endsInQuote ? "word" : "operator", text: "\n", start: 0 }, offset - 1);
  }
  return reader.calls.sort((a, b) => a.start - b.start);
}
