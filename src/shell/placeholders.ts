// What authors write in a command for readers to replace. Browsers load this, so it has no lookbehind.

/** `<your-name>`, in the second group, and not `<<END` or `< file`. Outside quotes, no shell takes it for anything else. */
export const IN_ANGLES = /(^|[^<])(<[a-z](?:[\w .@/-]{0,80}[\w.])?>)/i;
const ALL_IN_ANGLES = new RegExp(IN_ANGLES, "gi");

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

export interface Placeholder {
  text: string;
  start: number;
}

/** In order. Give `isShell` for a line that starts a shell's command, and not for a line of a file that it writes. */
export function placeholdersIn(line: string, isShell: boolean): Placeholder[] {
  const unquoted = isShell ? line.replace(/"(?:\\.|[^"\\])*"|'[^']*'/g, (quoted) => "'".repeat(quoted.length)) : "";
  const inAngles = Array.from(unquoted.matchAll(ALL_IN_ANGLES), ({ 1: before = "", 2: text = "", index }) => ({
    text,
    start: index + before.length,
  }));
  const named = Array.from(line.matchAll(NAMED), ({ 0: text, index: start }) => ({ text, start }));
  const found: Placeholder[] = [];
  for (const one of [...inAngles, ...named].sort((a, b) => a.start - b.start)) {
    const last = found.at(-1);
    const isInside = last !== undefined && one.start < last.start + last.text.length;
    if (!isInside && !MAY_BE_MEANT.test(one.text) && line[one.start - 1] !== "<") found.push(one);
  }
  return found;
}
