// What authors write in a command for readers to replace. Browsers load this, so it has no lookbehind.
import { asPattern, type Field, spotsIn } from "./fields.js";
import type { Token } from "./scanner.js";

/** These say by their words that they are one, even in quotes. */
const BY_WORDS = [
  /<(?:your|my)[\w -]*>/,
  /<(?:[a-z]+[-_ ]){0,5}[a-z]*(?:name|e-?mail|token|password|key|id)>|<user>/,
  /[[{]your[-_ ][\w -]+[\]}]/,
  /\byour[-_ ]?(?:[a-z]+[-_ ])?(?:(?:user)?name|e-?mail|token|password|key)\b(?:@[\w.]+)?/,
  /\b[\w.]+@example\.com/,
];
const NAMED = new RegExp(BY_WORDS.map(({ source }) => source).join("|"), "gi");

/** "What is your name?" and `admin@example.com` may be meant as they stand. */
const MAY_BE_MEANT = /^[a-z]+ [a-z ]+$|^(?!you|me\b|my|name|e-?mail|user)[\w.]+@/;

const LONGEST_LINE = 2000;

export interface Placeholder {
  text: string;
  start: number;
  /** It stands in bare angles, which a shell takes for redirections. */
  breaksCommand?: true;
}

/** Those of a line that no field fills in, in order. `toReplace` has those that its page names. */
export function placeholdersIn(
  line: { text: string; tokens?: Token[] },
  fields: readonly Field[] = [],
  toReplace: readonly string[] = [],
): Placeholder[] {
  const { text: whole, tokens = [] } = line;
  if (whole.length > LONGEST_LINE) return [];
  const bare = tokens.filter(({ kind }) => kind === "placeholder");
  const all: Placeholder[] = [
    ...bare.map(({ text, start }) => ({ text, start, breaksCommand: true as const })),
    ...Array.from(whole.matchAll(NAMED), ({ 0: text, index: start }) => ({ text, start })),
    ...toReplace.flatMap((text) =>
      Array.from(
        whole.matchAll(new RegExp(`(^|[^\\w$])${asPattern(text)}(?![\\w=])`, "g")),
        ({ 1: before = "", index }) => ({ text, start: index + before.length }),
      ),
    ),
  ];
  const spots = all.length > 0 ? spotsIn(whole, fields) : [];
  const taken = spots.map(({ placeholder: text, start }) => ({ text, start }));
  return all
    .sort((a, b) => a.start - b.start)
    .filter((one) => {
      const isTaken = taken.some(
        ({ text, start }) => start < one.start + one.text.length && one.start < start + text.length,
      );
      if (MAY_BE_MEANT.test(one.text) || whole[one.start - 1] === "<") return false;
      taken.push(one);
      return !isTaken;
    });
}
