// Turns the files' phrases and patterns into regular expressions.

/** Chinese and Japanese have no spaces, so a word may start or end at any of their characters. */
const LETTER = "[a-zà-ɏа-я\\u0600-\\u06ff]";

const SLOTS = {
  word: "\\S+",
  name: "(\\S+)",
  letter: LETTER,
  letters: `${LETTER}*`,
  digit: "\\d",
  version: "[\\d.]*",
  options: "(?: -\\S+)*",
  start: "^",
  end: "$",
};
const SIGNS = { "(": "(?:", "[": "(?:", "]": ")?", "*": ".*" };
const PIECE = new RegExp(`\\\\(.)|<(${Object.keys(SLOTS).join("|")})>|[([\\]*.+?^\${}]`, "g");

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function sourceOf(phrase): string {
  if (phrase.pattern) return phrase.pattern.join("|");
  if (phrase.each) return sourceOf(phrase.in.replace("…", `(${phrase.each.join("|")})`));
  if (phrase.runs) return `(?!.* ${anyOf(phrase.without)}(?: |$))${anyOf(phrase.runs)}`;
  return phrase.replace(PIECE, (sign, plain, slot) =>
    plain ? escaped(plain) : (SLOTS[slot] ?? SIGNS[sign] ?? escaped(sign)),
  );
}

/** The source of a group that matches any of these phrases. With none, it matches nothing. */
export function anyOf(phrases): string {
  return phrases.length > 0 ? `(?:${[...new Set(phrases.map(sourceOf))].join("|")})` : "(?!)";
}

/** For a whole name. */
export function wholeOf(phrases, flags = ""): RegExp {
  return new RegExp(`^${anyOf(phrases)}$`, flags);
}

/** For the first words of a command. */
export function startOf(phrases): RegExp {
  return new RegExp(`^${anyOf(phrases)}(?= |$)`);
}

/** For output. `(?i)` in front of the first makes them all ignore case, and `{{name}}` is one of `messages`. */
export function patternOf(sources: string[] | undefined, flags = "", messages = {}): RegExp | undefined {
  const whole = sources?.join("|").replace(/\{\{(\w+)\}\}/g, (_, name) => anyOf(messages[name] ?? []));
  return whole === undefined
    ? undefined
    : new RegExp(whole.replace(/^\(\?i\)/, ""), flags + (whole.startsWith("(?i)") ? "i" : ""));
}
