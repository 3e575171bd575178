import type { Query } from "minisearch";

/** These scripts put no spaces between words, so they are indexed by single characters and by pairs. */
const UNSPACED = "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Hangul}\\p{scx=Thai}";
const WORDS = new RegExp(`((?:(?=[\\p{L}\\p{M}])[${UNSPACED}])+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");

export function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()
    .replace(/[يىك]/g, (letter) => (letter === "ك" ? "ک" : "ی"))
    .toLowerCase();
}

function wordsIn(text: string, isQuery: boolean): string[] {
  return [...plain(text).matchAll(WORDS)].flatMap(([word, unspaced]) => {
    if (!unspaced) return word;
    const characters = [...word];
    const pairs = characters.slice(1).map((character, index) => characters[index] + character);
    return isQuery && pairs.length > 0 ? pairs : [...characters, ...pairs];
  });
}

/** `c#`, `c++`, `node.js`, `apt-get`, `--global`, `.bashrc`; or symbols alone, such as `&&`. */
const NAMES = /(?:\B[-.$@]{1,2})?[a-z\d]+(?:[-._'+][a-z\d]+){0,9}[+#]{0,2}|[&|<>$*?!=~+%#]{1,3}/g;
/** Marks a name that has had its symbols taken out. */
const JOINED = "·";

function namesIn(text: string): string[] {
  return (plain(text).match(NAMES) ?? []).filter((name) => /[^a-z\d]/.test(name));
}

function joined(name: string): string {
  return name.replace(/[^a-z\d]/g, "");
}

/** A name with symbols in it is indexed as it stands, without them, and by its words. */
export function termsOf(text: string): string[] {
  const names = namesIn(text);
  return [...wordsIn(text, false), ...names, ...names.filter(joined).map((name) => JOINED + joined(name))];
}

/** The words that turn a search into a question. The answer is unlikely to have them. */
const ASKING =
  /^(?:how|what|where|why|which|do|does|did|can|should|i|my|me|to|is|are|the|an?|please|como|que|donde|puedo|el|la|comment|je|le|wie|kann|ich|چطور|چگونه|کیف|کنم|را)$/;

export function withoutAsking(query: string): string {
  const words = query.trim().split(/\s+/);
  const isAsking = (word = ""): boolean => ASKING.test(plain(word).replace(/^¿|[?؟]$/g, ""));
  const left = words.filter((word) => !isAsking(word));
  // `which git` is a command.
  return words.length > 2 && left.length > 0 ? left.join(" ") : query;
}

function all(queries: Query[]): Query {
  return { combineWith: "AND", queries };
}

/** What to search for: first each name as it was typed, and then with or without its symbols. */
export function queriesFor(query: string): [exact: Query, loose: Query] {
  // The ? of a question is no term.
  const names = namesIn(query.replace(/\b[?!]+(?= |$)/g, ""));
  const words = wordsIn(
    plain(query).replace(NAMES, (name) => (names.includes(name) ? " " : name)),
    true,
  );
  const either = (...queries: Query[]): Query => ({ combineWith: "OR", queries });
  const whole = (terms: string[]): Query => ({ combineWith: "AND", queries: terms, prefix: false });
  const loosely = (name: string): Query =>
    joined(name).length > 1
      ? either(name, joined(name), JOINED + joined(name), whole(wordsIn(name, true)))
      : whole([name]);
  const exact: Query[] = names.length > 0 ? [whole(names), ...words] : words;
  return [all(exact), all([...names.map(loosely), ...words.map((word) => either(word, JOINED + word))])];
}
