import type { Program } from "../document/tree.js";
import { SYNTAXES, type TokenFinder, type TokenKind } from "./syntax.js";

/** The least piece of a line that means something to its shell. */
export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
}

const OPENS_BLOCK = /^(if|for|while|until|case|select)$/;
const CLOSES_BLOCK = /^(fi|done|esac)$/;
/** The words after which another command starts. */
export const LEADS_TO_COMMAND = /^(!|if|then|elif|else|while|until|do)$/;
const ENDS_IN_WINDOWS_PATH = /[A-Za-z]:(\\[^\s\\]*)*\\$/;

/** Reads one command line by line. It is the only code that knows where a quote, a bracket or a comment ends. */
export class Scanner {
  /** What is open, the innermost last: quotes, `(`, `{`, a backtick, `if` for any block, and `<<` or `<<'` for a heredoc. */
  readonly open: string[] = [];
  private readonly heredocs: string[] = [];
  private isDangling = false;
  private isAtCommand = true;

  constructor(private readonly program: Program) {}

  /** Whether the next line carries the command on. */
  get isUnfinished(): boolean {
    return this.isDangling || (!!SYNTAXES[this.program].spansLines && this.open.length + this.heredocs.length > 0);
  }

  /** A line of a heredoc has no tokens. */
  read(line: string): Token[] {
    if (this.heredocs.length > 0 && !this.isDangling) return this.readHeredoc(line);
    const { tokens: finders, spansLines } = SYNTAXES[this.program];
    const tokens: Token[] = [];
    let last: Token | undefined;
    for (let start = 0; start < line.length; ) {
      const { kinds, pattern } = finders[this.open.at(-1) ?? ""] ?? (finders[""] as TokenFinder);
      pattern.lastIndex = start;
      const found = pattern.exec(line) as RegExpExecArray;
      const token = { kind: kinds[found.indexOf(found[0], 1) - 1] as TokenKind, text: found[0], start };
      const before = tokens.at(-1);
      if (token.kind === "comment" && before && before.kind !== "space" && before.text !== ";") token.kind = "word";
      tokens.push(token);
      // A line that is only a comment leaves the command as open as it was.
      if (token.kind === "comment" && !last) return tokens;
      if (token.kind === "comment") break;
      start += token.text.length;
      if (token.kind === "space") continue;
      this.take(token, line[start]);
      last = token;
    }
    const isEscaped = last?.kind === "escape" && last.text.length === 1 && !ENDS_IN_WINDOWS_PATH.test(line.slice(-260));
    const isJoined = last?.kind === "operator" && /&&|\|/.test(last.text) && !!spansLines;
    this.isDangling = isEscaped || isJoined;
    this.isAtCommand ||= !this.isDangling;
    return tokens;
  }

  private readHeredoc(line: string): Token[] {
    const [start = ""] = this.heredocs;
    if (this.open.at(-1)?.[0] !== "<") this.open.push(/["'\\]/.test(start) ? "<<'" : "<<");
    if (line.trim() === start.replace(/^<<-?\s*|["'\\]/g, "")) {
      this.heredocs.shift();
      this.open.pop();
    }
    return [];
  }

  private take(token: Token, next = " "): void {
    const { open } = this;
    const { kind, text } = token;
    const inner = open.at(-1) ?? "";
    const isQuoted = /['"]/.test(inner);
    const isKeyword = this.isAtCommand && !isQuoted && this.program === "shell" && /[\s;)&|]/.test(next);
    if (kind === "heredoc") this.heredocs.push(text);
    else if (kind === "quote" && !isQuoted) open.push(text.replace(/[‘’‚‛]/, "'").replace(/[“”„]/, '"'));
    else if (kind === "open" && inner + text !== "``") open.push(text.slice(-1));
    else if (kind === "quote") open.pop();
    else if (/^(``|\(\)|\{\})$/.test(inner + text)) {
      open.pop();
      token.kind = "close";
    }
    // It closes nothing, as after a pattern of `case`.
    else if (kind === "close") token.kind = "operator";
    else if (isKeyword && OPENS_BLOCK.test(text)) open.push("if");
    else if (isKeyword && inner === "if" && CLOSES_BLOCK.test(text)) open.pop();
    this.isAtCommand = token.kind === "operator" || token.kind === "open" || (isKeyword && LEADS_TO_COMMAND.test(text));
  }
}

/** What is open at the end of `text`, the innermost last. */
export function openAtEnd(text: string, program: Program): string[] {
  const scanner = new Scanner(program);
  // The letter stands for what comes next, so that the last line does not end here.
  for (const line of `${text}x`.split("\n")) scanner.read(line);
  return scanner.open;
}
