import type { Program } from "../document/tree.js";
import { type SignFinder, type SignKind, SYNTAXES } from "./syntax.js";

/** The least piece of a line that means something to its shell. */
export interface Sign {
  kind: SignKind;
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

  /** A line of a heredoc has no signs. */
  read(line: string): Sign[] {
    if (this.heredocs.length > 0 && !this.isDangling) return this.readHeredoc(line);
    const { signs: finders, spansLines } = SYNTAXES[this.program];
    const signs: Sign[] = [];
    let last: Sign | undefined;
    for (let start = 0; start < line.length; ) {
      const { kinds, pattern } = finders[this.open.at(-1) ?? ""] ?? (finders[""] as SignFinder);
      pattern.lastIndex = start;
      const found = pattern.exec(line) as RegExpExecArray;
      const sign = { kind: kinds[found.indexOf(found[0], 1) - 1] as SignKind, text: found[0], start };
      const before = signs.at(-1);
      if (sign.kind === "comment" && before && before.kind !== "space" && before.text !== ";") sign.kind = "word";
      signs.push(sign);
      // A line that is only a comment leaves the command as open as it was.
      if (sign.kind === "comment" && !last) return signs;
      if (sign.kind === "comment") break;
      start += sign.text.length;
      if (sign.kind === "space") continue;
      this.take(sign, line[start]);
      last = sign;
    }
    const isEscaped = last?.kind === "escape" && last.text.length === 1 && !ENDS_IN_WINDOWS_PATH.test(line.slice(-260));
    const isJoined = last?.kind === "operator" && /&&|\|/.test(last.text) && !!spansLines;
    this.isDangling = isEscaped || isJoined;
    this.isAtCommand ||= !this.isDangling;
    return signs;
  }

  private readHeredoc(line: string): Sign[] {
    const [start = ""] = this.heredocs;
    if (this.open.at(-1)?.[0] !== "<") this.open.push(/["'\\]/.test(start) ? "<<'" : "<<");
    if (line.trim() === start.replace(/^<<-?\s*|["'\\]/g, "")) {
      this.heredocs.shift();
      this.open.pop();
    }
    return [];
  }

  private take(sign: Sign, next = " "): void {
    const { open } = this;
    const { kind, text } = sign;
    const inner = open.at(-1) ?? "";
    const isQuoted = /['"]/.test(inner);
    const isKeyword = this.isAtCommand && !isQuoted && this.program === "shell" && /[\s;)&|]/.test(next);
    if (kind === "heredoc") this.heredocs.push(text);
    else if (kind === "quote" && !isQuoted) open.push(text.replace(/[‘’‚‛]/, "'").replace(/[“”„]/, '"'));
    else if (kind === "open" && inner + text !== "``") open.push(text.slice(-1));
    else if (kind === "quote") open.pop();
    else if (/^(``|\(\)|\{\})$/.test(inner + text)) {
      open.pop();
      sign.kind = "close";
    }
    // It closes nothing, as after a pattern of `case`.
    else if (kind === "close") sign.kind = "operator";
    else if (isKeyword && OPENS_BLOCK.test(text)) open.push("if");
    else if (isKeyword && inner === "if" && CLOSES_BLOCK.test(text)) open.pop();
    this.isAtCommand = sign.kind === "operator" || sign.kind === "open" || (isKeyword && LEADS_TO_COMMAND.test(text));
  }
}

/** What is open at the end of `text`, the innermost last. */
export function openAtEnd(text: string, program: Program): string[] {
  const scanner = new Scanner(program);
  // The letter stands for what comes next, so that the last line does not end here.
  for (const line of `${text}x`.split("\n")) scanner.read(line);
  return scanner.open;
}
