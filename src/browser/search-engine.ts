import MiniSearch from "minisearch";
import type { SearchPage } from "../site/search-index.js";

export interface Hit {
  href: string;
  title: string;
  heading: string;
  excerpt: string;
}

const MOST_HITS = 20;
/** These scripts put no spaces between words, so they are indexed by single characters and by pairs. */
const UNSPACED = "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Hangul}\\p{scx=Thai}";
const WORDS = new RegExp(`((?:(?=[\\p{L}\\p{M}])[${UNSPACED}])+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");

function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()
    .toLowerCase();
}

function tokenize(text: string, isQuery: boolean): string[] {
  return [...plain(text).matchAll(WORDS)].flatMap(([word, unspaced]) => {
    if (!unspaced) return word;
    const characters = [...word];
    const pairs = characters.slice(1).map((character, index) => characters[index] + character);
    return isQuery && pairs.length > 0 ? pairs : [...characters, ...pairs];
  });
}

function excerptOf(text: string, terms: string[]): string {
  const found = terms.map((term) => plain(text).indexOf(term)).filter((index) => index >= 0);
  const start = found.length > 0 ? text.lastIndexOf(" ", Math.min(...found) - 30) + 1 : 0;
  const from = found.length > 0 ? Math.max(start, Math.min(...found) - 50) : 0;
  return `${from > 0 ? "…" : ""}${text.slice(from, from + 140)}${text.length > from + 140 ? "…" : ""}`;
}

export async function createSearch(pages: SearchPage[]): Promise<(query: string) => Hit[]> {
  const passages = pages.flatMap(([title, href, parts]) =>
    parts.map(([anchor, heading, text]) => ({
      title,
      heading,
      text,
      href: anchor ? `${href}#${encodeURIComponent(anchor)}` : href,
    })),
  );
  const index = new MiniSearch({ fields: ["title", "heading", "text"], tokenize: (text) => tokenize(text, false) });
  // A page's title leads to the page, and not to each of its steps.
  const entries = passages.map(({ title, heading, text }, id) => ({ id, heading, text, title: heading ? "" : title }));
  await index.addAllAsync(entries, { chunkSize: 500 });
  return (query) => {
    const options = {
      tokenize: (text: string) => tokenize(text, true),
      prefix: true,
      combineWith: "AND",
      boost: { title: 4, heading: 3 },
    } as const;
    const exact = index.search(query, options);
    const results =
      exact.length > 0 ? exact : index.search(query, { ...options, fuzzy: (term) => (term.length > 4 ? 1 : false) });
    return results.slice(0, MOST_HITS).flatMap(({ id, terms }) => {
      const passage = passages[id];
      return passage ? { ...passage, excerpt: excerptOf(passage.text, terms) } : [];
    });
  };
}
