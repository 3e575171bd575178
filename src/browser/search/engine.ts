import MiniSearch from "minisearch";
import type { SearchPage } from "../../render/passages.js";
import { plain, queriesFor, termsOf } from "./terms.js";

export interface Hit {
  href: string;
  title: string;
  heading: string;
  excerpt: string;
}

const MOST_HITS = 20;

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
  const index = new MiniSearch({ fields: ["title", "heading", "text"], tokenize: termsOf });
  // A page's title leads to the page, and not to each of its steps.
  const entries = passages.map(({ title, heading, text }, id) => ({ id, heading, text, title: heading ? "" : title }));
  await index.addAllAsync(entries, { chunkSize: 500 });
  return (query) => {
    const options = { tokenize: (term: string) => [term], prefix: true, boost: { title: 4, heading: 3 } };
    const [exact, loose] = queriesFor(query);
    const found = [...index.search(exact, options), ...index.search(loose, options)];
    const fuzzy = (term: string): number | false => (term.length > 4 ? 1 : false);
    const all = found.length > 0 ? found : index.search(loose, { ...options, fuzzy });
    const results = [...new Map(all.map((result) => [result.id, result])).values()];
    return results.slice(0, MOST_HITS).flatMap(({ id, terms }) => {
      const passage = passages[id];
      return passage ? { ...passage, excerpt: excerptOf(passage.text, terms) } : [];
    });
  };
}
