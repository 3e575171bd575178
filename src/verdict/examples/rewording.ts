// Tools reword their messages from one version to the next.
import { WEIGHTY } from "../../knowledge/compiled/words.js";

const IS_WEIGHTY = new RegExp(`^${WEIGHTY}$`);
const PLAIN_WORD = /^[a-z]+$/;
const FEWEST_WORDS = 5;

function wordsOf(line: string): string[] {
  return line
    .replace(/^[A-Z](?=[a-z]+ )/, (letter) => letter.toLowerCase())
    .replace(/up-to-date/g, "up to date")
    .replace(/([a-z'])[.!]$/, "$1")
    .split(" ");
}

/**
 * Both lines without the words that only one has, if those are few and slight. A line's first and last words are its
 * subject and its value, and a word of the command is what the step is about.
 */
export function withoutRewording(example: string, line: string, command: string): [string, string] | undefined {
  const [ours, theirs] = [wordsOf(example), wordsOf(line)];
  const typed = command.split(/\W+/);
  const kept = (words: string[], others: string[]): string[] =>
    words.filter((word, at) => {
      const isSlight = PLAIN_WORD.test(word) && !IS_WEIGHTY.test(word) && !typed.includes(word);
      return others.includes(word) || !isSlight || at === 0 || at === words.length - 1;
    });
  const [left, right] = [kept(ours, theirs), kept(theirs, ours)];
  const changed = Math.max(ours.length - left.length, theirs.length - right.length);
  return changed <= Math.floor(ours.length / FEWEST_WORDS) ? [left.join(" "), right.join(" ")] : undefined;
}
