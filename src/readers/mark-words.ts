// Whether a comment is a mark, such as `<!-- option mac -->`, a misspelt one, or only a comment.
import { nearMatches } from "../document/suggest.js";
import { BLOCK_VALUES, PAGE_VALUES, SECTION_VALUES } from "../document/vocabulary.js";
import { STATED_SYSTEMS } from "../knowledge/compiled/machines.js";
import { statedKind } from "../machine/names.js";

const KINDS = [...new Set([...SECTION_VALUES, ...PAGE_VALUES, ...BLOCK_VALUES])];
const VOCABULARY = [...KINDS, ...Object.keys(STATED_SYSTEMS)];

export function kindsAmong(words: readonly string[]): string[] {
  return words.filter((word) => !statedKind(word));
}

/** At most one of `kinds`, and any machines. Only "text" and "everyone" can stand beside another kind. */
export function areSound(words: readonly string[], kinds: readonly string[]): boolean {
  const own = kindsAmong(words);
  const rivals = own.filter((word) => word !== "text" && word !== "everyone");
  return words.length > 0 && rivals.length <= 1 && own.every((word) => kinds.includes(word));
}

/** Marks are in lower case, as `<!-- Windows -->` is more often a note for the next author. */
export function isMarkWord(word: string): boolean {
  return word === word.toLowerCase() && (KINDS.includes(word) || statedKind(word) !== undefined);
}

/** The mark that some words are a slip for, as `optoin mac` is for `option mac`. */
export function markMeantBy(words: readonly string[]): string | undefined {
  const hasMarkWord = words.some(isMarkWord);
  const meant = words.map((word) => {
    if (isMarkWord(word)) return word;
    const isAlike = (other: string): boolean =>
      other !== word.toLowerCase() && Math.abs(other.length - word.length) < 3;
    return nearMatches(word, VOCABULARY).find((other) => hasMarkWord || isAlike(other));
  });
  return meant.includes(undefined) ? undefined : meant.join(" ");
}
