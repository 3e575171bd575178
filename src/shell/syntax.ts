// How each shell's text is cut into signs. Browsers load this, so it has no lookbehind.
import type { Program } from "../document/tree.js";

export type SignKind =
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

/** The kinds of sign that can stand in one place, the first that fits. No pattern may have a group that captures. */
type SignRows = [SignKind, RegExp][];

export interface SignFinder {
  kinds: SignKind[];
  pattern: RegExp;
}

export interface Syntax {
  /** By the quote that is open, and under "" for none. */
  signs: Record<string, SignFinder>;
  /** Whether an open quote or bracket, or a last `|`, carries a command on to the next line. */
  spansLines?: true;
}

function finder(...rows: SignRows): SignFinder {
  // Any character that no row takes is a part of a word.
  const all: SignRows = [...rows, ["word", /[\w./=:,+~%-]+|[\s\S]/]];
  return {
    kinds: all.map(([kind]) => kind),
    pattern: new RegExp(all.map(([, { source }]) => `(${source})`).join("|"), "y"),
  };
}

const BACKSLASH: SignRows[0] = ["escape", /\\.?/];
const BACKTICK: SignRows[0] = ["escape", /`.?/];
const SINGLE: SignRows[0] = ["quote", /'/];
const DOUBLE: SignRows[0] = ["quote", /"/];
const SUBSTITUTION: SignRows[0] = ["open", /\$\(/];

const IN_EVERY_SHELL: SignRows = [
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
const PROGRAMMING: Syntax = { signs: { "": finder(["escape", /\\./], SINGLE, DOUBLE), ...ESCAPED_QUOTES } };

/** PowerShell reads typographic quotes as plain ones. */
const TYPOGRAPHIC_SINGLE: SignRows[0] = ["quote", /['‘’‚‛]/];
const TYPOGRAPHIC_DOUBLE: SignRows[0] = ["quote", /["“”„]/];

export const SYNTAXES: Record<Program, Syntax> = {
  shell: {
    signs: {
      "": POSIX_CODE,
      ...PLAIN_QUOTES,
      "$'": ESCAPED_QUOTES["'"],
      '"': finder(BACKSLASH, DOUBLE, ["open", /\$\(|`/]),
    },
    spansLines: true,
  },
  fish: { signs: { "": POSIX_CODE, ...ESCAPED_QUOTES, "$'": ESCAPED_QUOTES["'"] }, spansLines: true },
  powershell: {
    signs: {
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
    signs: {
      "": finder(["comment", /^\s*(?:@?(?:rem|Rem|REM)\b|::)/], ["escape", /\^.?/], DOUBLE, ...IN_EVERY_SHELL),
      ...PLAIN_QUOTES,
    },
  },
  sql: { signs: { "": finder(SINGLE, DOUBLE), ...PLAIN_QUOTES } },
  irb: PROGRAMMING,
  python: PROGRAMMING,
  r: PROGRAMMING,
  repl: PROGRAMMING,
};
