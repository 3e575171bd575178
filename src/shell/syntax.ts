// How each shell's text is cut into tokens. Browsers load this, so it has no lookbehind.
import type { Program } from "../document/tree.js";

export type TokenKind =
  | "word"
  | "space"
  | "escape"
  | "quote"
  | "open"
  | "close"
  | "operator"
  | "redirect"
  | "heredoc"
  | "placeholder"
  | "comment";

/** The kinds of token that can stand in one place, the first that fits. No pattern may have a group that captures. */
type TokenRows = [TokenKind, RegExp][];

export interface TokenFinder {
  kinds: TokenKind[];
  pattern: RegExp;
}

export interface Syntax {
  /** By the quote that is open, and under "" for none. */
  tokens: Record<string, TokenFinder>;
  /** Whether an open quote or bracket, or a last `|`, carries a command on to the next line. */
  spansLines?: true;
}

function finder(...rows: TokenRows): TokenFinder {
  // Any character that no row takes is a part of a word.
  const all: TokenRows = [...rows, ["word", /[\w./=:,+~%-]+|[\s\S]/]];
  return {
    kinds: all.map(([kind]) => kind),
    pattern: new RegExp(all.map(([, { source }]) => `(${source})`).join("|"), "y"),
  };
}

const BACKSLASH: TokenRows[0] = ["escape", /\\.?/];
const BACKTICK: TokenRows[0] = ["escape", /`.?/];
const SINGLE: TokenRows[0] = ["quote", /'/];
const DOUBLE: TokenRows[0] = ["quote", /"/];
const SUBSTITUTION: TokenRows[0] = ["open", /\$\(/];

const IN_EVERY_SHELL: TokenRows = [
  ["space", /\s+/],
  // <your-name>, and not `< file`. Outside quotes, no shell takes it for anything else.
  ["placeholder", /<[A-Za-z](?:[\w .@/-]{0,80}[\w.])?>/],
  ["redirect", /<<<|[\d&]?>>?&?|<&?/],
  ["operator", /&&|\|\||[;&|]/],
];

const POSIX_CODE = finder(
  BACKSLASH,
  // Arithmetic, a variable in braces, `$#`, and `{a,b}`.
  ["word", /\$?\(\([^()]*\)\)|\$\{[^{}]*\}|\$#|\{[^\s{}'"]*\}/],
  ["heredoc", /<<-?[ \t]*(?:\\?[A-Za-z_][\w-]*|'[^']+'|"[^"]+")/],
  ["quote", /\$'|['"]/],
  ["open", /[$<>]?\(|[{`]/],
  ["close", /[)}]/],
  ["comment", /#/],
  ...IN_EVERY_SHELL,
);

const ESCAPED_QUOTES = { "'": finder(BACKSLASH, SINGLE), '"': finder(BACKSLASH, DOUBLE) };
const PLAIN_QUOTES = { "'": finder(SINGLE), '"': finder(DOUBLE) };
/** Only shells have comments that break a paste, so other programs' are left alone. */
const PROGRAMMING: Syntax = { tokens: { "": finder(["escape", /\\./], SINGLE, DOUBLE), ...ESCAPED_QUOTES } };

/** PowerShell reads typographic quotes as plain ones. */
const TYPOGRAPHIC_SINGLE: TokenRows[0] = ["quote", /['‘’‚‛]/];
const TYPOGRAPHIC_DOUBLE: TokenRows[0] = ["quote", /["“”„]/];

export const SYNTAXES: Record<Program, Syntax> = {
  shell: {
    tokens: {
      "": POSIX_CODE,
      ...PLAIN_QUOTES,
      "$'": ESCAPED_QUOTES["'"],
      '"': finder(BACKSLASH, DOUBLE, ["open", /\$\(|`/]),
    },
    spansLines: true,
  },
  fish: { tokens: { "": POSIX_CODE, ...ESCAPED_QUOTES, "$'": ESCAPED_QUOTES["'"] }, spansLines: true },
  powershell: {
    tokens: {
      "": finder(
        BACKTICK,
        ["quote", /@["']$/],
        TYPOGRAPHIC_SINGLE,
        TYPOGRAPHIC_DOUBLE,
        ["open", /\$?\(|\{/],
        ["close", /[)}]/],
        ["comment", /#(?!>)/],
        ...IN_EVERY_SHELL,
      ),
      "'": finder(TYPOGRAPHIC_SINGLE),
      '"': finder(BACKTICK, TYPOGRAPHIC_DOUBLE, SUBSTITUTION),
      "@'": finder(["quote", /^'@/]),
      '@"': finder(["quote", /^"@/], BACKTICK, SUBSTITUTION),
    },
    spansLines: true,
  },
  cmd: {
    tokens: {
      "": finder(["comment", /^\s*(?:@?(?:rem|Rem|REM)\b|::)/], ["escape", /\^.?/], DOUBLE, ...IN_EVERY_SHELL),
      ...PLAIN_QUOTES,
    },
  },
  sql: { tokens: { "": finder(SINGLE, DOUBLE), ...PLAIN_QUOTES } },
  irb: PROGRAMMING,
  python: PROGRAMMING,
  r: PROGRAMMING,
  repl: PROGRAMMING,
};
