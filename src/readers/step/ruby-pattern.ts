import { fail } from "../../document/diagnostics.js";
import type { Position } from "../../document/source.js";
import type { Expectation } from "../../document/tree.js";
import type { Pattern } from "./values.js";

const SPACE = " \\t\\r\\n\\f\\v";
const HEX = "0-9a-fA-F";
const WORD = "\\p{L}\\p{M}\\p{Nd}\\p{Pc}";
const POSIX_CLASSES: Record<string, string> = {
  alnum: "\\p{Alphabetic}\\p{Nd}",
  alpha: "\\p{Alphabetic}",
  ascii: "\\x00-\\x7f",
  blank: "\\p{Zs}\\t",
  cntrl: "\\p{Cc}",
  digit: "\\p{Nd}",
  graph: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  lower: "\\p{Lowercase}",
  print: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}",
  punct: "\\p{P}$+<=>\\^`|~",
  space: "\\p{White_Space}",
  upper: "\\p{Uppercase}",
  word: WORD,
  xdigit: HEX,
};
const ESCAPES_ANYWHERE: Record<string, string> = { a: "\\x07", e: "\\x1b" };
const ESCAPES_IN_CLASS: Record<string, string> = { h: HEX, s: SPACE, S: "\\S", b: "\\x08" };
const ESCAPES_OUTSIDE: Record<string, string> = {
  A: "(?<![^])",
  z: "(?![^])",
  Z: "(?=\\n?(?![^]))",
  h: `[${HEX}]`,
  H: `[^${HEX}]`,
  s: `[${SPACE}]`,
  S: `[^${SPACE}]`,
  R: "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])",
  // Ruby's word boundary knows every alphabet, and JavaScript's only ASCII.
  b: `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
  B: `(?:(?<=[${WORD}])(?=[${WORD}])|(?<![${WORD}])(?![${WORD}]))`,
};
const ESCAPE = /\\(?:[pP]\{[^}]*\}|k<\w+>|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|0[0-7]{0,2}|[\s\S])/y;
const POSIX_CLASS = /\[:\^?\w+:\]/y;
const QUANTIFIER = /(?:[*+?]|\{\d+,?\d*\}|\{,\d+\})[?+]?/y;
const GROUP = /\(\?(?:#[^)]*\)|[mix]*(?:-[mix]*)?[:)]|<?[=!]|<\w+>|[\s\S])|\(/y;

/** Rewrites a Ruby pattern for JavaScript's engine, which runs it in the reader's browser. */
class Translator {
  ignoresCase: boolean;
  private at = 0;
  /** The flags in force, and those to go back to as each group closes. */
  private flags: string;
  private readonly outerFlags: string[] = [];

  constructor(
    private readonly source: string,
    flags: string,
    private readonly refuse: (what: string) => never,
  ) {
    this.flags = flags;
    this.ignoresCase = flags.includes("i");
  }

  translate(): string {
    let result = "";
    while (this.at < this.source.length) result += this.next();
    return result;
  }

  private take(token: RegExp): string | undefined {
    token.lastIndex = this.at;
    const found = token.exec(this.source)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private next(): string {
    if (this.flags.includes("x") && this.take(/\s+|#.*/y)) return "";
    const escaped = this.take(ESCAPE);
    if (escaped) return this.escape(escaped, ESCAPES_OUTSIDE);
    const group = this.take(GROUP);
    if (group) return this.group(group);
    const quantifier = this.take(QUANTIFIER);
    if (quantifier && /^(.+\+|\{\d+\}\?)$/.test(quantifier)) this.refuse(`the quantifier ${quantifier}`);
    if (quantifier) return quantifier.replace("{,", "{0,");

    const character = this.source.charAt(this.at++);
    if (character === "[") return this.characterClass();
    if (character === ")") this.flags = this.outerFlags.pop() ?? this.flags;
    if (character === ".") return this.flags.includes("m") ? "[^]" : "[^\\n]";
    return "]{}".includes(character) ? `\\${character}` : character;
  }

  private group(opener: string): string {
    if (opener.startsWith("(?#")) return "";
    const change = /^\(\?([mix]*)-?([mix]*)([:)])$/.exec(opener);
    if (!change && !/^\((\?<?[=!]|\?<\w+>)?$/.test(opener)) this.refuse(`the group ${opener}…)`);
    if (change?.[3] !== ")") this.outerFlags.push(this.flags);
    if (!change) return opener;
    const [, on = "", off = "", end] = change;
    this.flags = [...this.flags, ...on].filter((flag) => !off.includes(flag)).join("");
    if (end === ")" && this.at === opener.length) this.ignoresCase = this.flags.includes("i");
    if (this.ignoresCase !== this.flags.includes("i")) this.refuse("ignoring case in only a part of the pattern");
    return end === ":" ? "(?:" : "";
  }

  private characterClass(): string {
    let result = `[${this.take(/\^/y) ?? ""}${this.take(/\]/y) ? "\\]" : ""}`;
    while (this.at < this.source.length && !this.take(/\]/y)) {
      const escaped = this.take(ESCAPE);
      const posix = escaped ? undefined : this.take(POSIX_CLASS);
      if (escaped) result += this.escape(escaped, ESCAPES_IN_CLASS);
      else if (posix) result += POSIX_CLASSES[posix.slice(2, -2)] ?? this.refuse(posix);
      else if (this.take(/\[|&&/y)) this.refuse("a class inside a class");
      else result += this.source.charAt(this.at++);
      // After a whole class such as \w, a dash is only a dash.
      if ((posix || /^\\[dDwWsShpP]/.test(escaped ?? "")) && this.take(/-/y)) result += "\\-";
    }
    return `${result}]`;
  }

  private escape(written: string, special: Record<string, string>): string {
    const letter = written.charAt(1);
    const known = special[letter] ?? ESCAPES_ANYWHERE[letter];
    if (known) return known;
    if (/^\\[pP]\{/.test(written)) return this.property(written, special === ESCAPES_IN_CLASS);
    if (letter === "x") return `\\x${written.slice(2).padStart(2, "0")}`;
    if (letter === "0") return `\\u{${Number.parseInt(written.slice(1), 8).toString(16)}}`;
    if (/[dDwWfnrtvku1-9]/.test(letter)) return written;
    if (/[A-Za-z]/.test(letter)) this.refuse(written);
    return letter < "\x80" ? `\\x${letter.charCodeAt(0).toString(16).padStart(2, "0")}` : letter;
  }

  private property(written: string, inClass: boolean): string {
    const name = written.slice(3, -1).replace(/^\^/, "");
    const negated = (written[1] === "P") !== (written[3] === "^");
    const posix = Object.hasOwn(POSIX_CLASSES, name.toLowerCase()) && POSIX_CLASSES[name.toLowerCase()];
    if (posix && inClass) return negated ? this.refuse(written) : posix;
    if (posix) return `[${negated ? "^" : ""}${posix}]`;
    const spellings = [name, `Script=${name}`].map((spelling) => `\\${negated ? "P" : "p"}{${spelling}}`);
    return spellings.find(compiles) ?? this.refuse(written);
  }
}

function compiles(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}

export function translatePattern({ source, flags }: Pattern, position: Position): Expectation {
  const refuse = (what: string): never =>
    fail(
      "unsupported-pattern",
      position,
      `This regular expression cannot be checked in a browser: ${what} is not supported there.`,
      "Write the pattern without it.",
    );
  const translator = new Translator(source, flags, refuse);
  const pattern = translator.translate();
  if (!compiles(pattern)) refuse("some of its syntax");
  // In Ruby ^ and $ always match at each line, which is JavaScript's m.
  return { pattern, flags: translator.ignoresCase ? "imu" : "mu", written: `/${source}/${flags}` };
}
