import { nameSet } from "../document/html-names.js";
import type { Program } from "../document/tree.js";

/** Reads a command line by line, far enough to know where it ends and where its comments are. */
export interface Scanner {
  /** Whether the next line carries the command on. */
  readonly isUnfinished: boolean;
  /** Gives the offset of the line's comment, if it has one. */
  read(line: string): number | undefined;
}

/** An escape, a here-string, arithmetic, a heredoc's start with its marker, `${…}`, an operator, or a word. */
const TOKENS =
  /\\.?|<<<|\$?\(\([^()]*\)\)|<<-?[ \t]*(?:\\?([A-Za-z_][\w-]*)|'([^']+)'|"([^"]+)")|\$\{[^{}]*\}|\$#|&&|\|\||[;&|(){}'"`]|[^\s\\;&|(){}'"`<$]+|\S/g;
const OPENERS = nameSet("if for while until case select");
const CLOSERS = nameSet("fi done esac");
const BEFORE_COMMAND = nameSet("&& || ; & | ( { ! then do else elif if while until");
const ENDS_IN_WINDOWS_PATH = /[A-Za-z]:(\\[^\s\\]*)*\\$/;

class PosixScanner implements Scanner {
  private quote = "";
  private brackets = 0;
  private blocks = 0;
  private dangling = false;
  private readonly heredocs: string[] = [];

  get isUnfinished(): boolean {
    return this.quote !== "" || this.brackets > 0 || this.blocks > 0 || this.dangling || this.heredocs.length > 0;
  }

  read(line: string): number | undefined {
    if (this.heredocs.length > 0 && !this.dangling) {
      if (line.trim() === this.heredocs[0]) this.heredocs.shift();
      return undefined;
    }
    let previous = "";
    let comment: number | undefined;
    // `matchAll` would copy the pattern for each line, which costs more than the reading.
    TOKENS.lastIndex = 0;
    for (let match = TOKENS.exec(line); match; match = TOKENS.exec(line)) {
      const token = match[0];
      if (this.quote) {
        if (token === this.quote.at(-1) || (this.quote === "'" && token === "\\'")) this.quote = "";
        continue;
      }
      const before = line.charAt(match.index - 1);
      if (token[0] === "#" && /^[\s;]?$/.test(before) && previous !== `\\${before}`) {
        comment = match.index;
        break;
      }
      const heredoc = match[1] ?? match[2] ?? match[3];
      if (heredoc) this.heredocs.push(heredoc);
      // In $'…', a backslash escapes the quote.
      else if (token === "'" && before === "$") this.quote = "$'";
      else this.readToken(token, previous);
      previous = token;
    }
    // A line that is only a comment leaves the command as open as it was.
    if (previous === "" && comment !== undefined) return comment;
    this.dangling = /^(\\|&&|\|\||\|)$/.test(previous) && !ENDS_IN_WINDOWS_PATH.test(line.slice(-260));
    return comment;
  }

  private readToken(token: string, previous: string): void {
    if (token === "'" || token === '"' || token === "`") this.quote = token;
    else if (token === "(" || token === "{") this.brackets++;
    else if (token === ")" || token === "}") this.brackets = Math.max(0, this.brackets - 1);
    else if (previous === "" ? this.dangling : !BEFORE_COMMAND.has(previous)) return;
    else if (OPENERS.has(token)) this.blocks++;
    else if (CLOSERS.has(token)) this.blocks = Math.max(0, this.blocks - 1);
  }
}

interface Syntax {
  /** Strings, brackets and, as the first group, a comment's start. */
  tokens: RegExp;
  /** The end of a line that goes on in the next. */
  goesOn: RegExp;
  /** The first and last lines of a text that spans lines. */
  longText?: [start: RegExp, end: RegExp];
}

/** Only shells have comments that break a paste, so other programs' are left alone. */
const SYNTAXES: Partial<Record<Program, Syntax>> = {
  fish: { tokens: /\\.|'[^']*'|"[^"]*"|(?<!\S)(#)/g, goesOn: /(\\|&&|\|)$/ },
  powershell: { tokens: /`.|'[^']*'|"[^"]*"|[(){}]|(?<!\S)(#)(?!>)/g, goesOn: /[`|]$/, longText: [/@["']$/, /^["']@/] },
  cmd: { tokens: /"[^"]*"|^\s*(@?rem\b|::)/gi, goesOn: /\^$/ },
};

class SimpleScanner implements Scanner {
  private brackets = 0;
  private dangling = false;
  private isInLongText = false;

  constructor(private readonly syntax: Syntax | undefined) {}

  get isUnfinished(): boolean {
    return this.brackets > 0 || this.dangling || this.isInLongText;
  }

  read(line: string): number | undefined {
    if (!this.syntax) return undefined;
    const { tokens, goesOn, longText } = this.syntax;
    if (this.isInLongText) {
      this.isInLongText = !longText?.[1].test(line);
      return undefined;
    }
    let comment: number | undefined;
    for (const { 0: token, 1: remark, index } of line.matchAll(tokens)) {
      if (remark) comment = index;
      if (remark) break;
      if (token === "(" || token === "{") this.brackets++;
      if (token === ")" || token === "}") this.brackets = Math.max(0, this.brackets - 1);
    }
    const typed = line.slice(0, comment).trimEnd();
    this.dangling = goesOn.test(typed);
    this.isInLongText = longText?.[0].test(typed) ?? false;
    return comment;
  }
}

export function scannerFor(program: Program): Scanner {
  return program === "shell" ? new PosixScanner() : new SimpleScanner(SYNTAXES[program]);
}
