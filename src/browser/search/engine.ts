import MiniSearch from "minisearch";
import type { Audience } from "../../document/systems.js";
import type { SearchPage } from "../../features/search/passages.js";
import { placeOf, type ReaderProfile } from "../../machine/conditions.js";
import { mayBeFor } from "../../machine/machine.js";
import { plain, queriesFor, termsOf, withoutAsking } from "./terms.js";

export interface Hit {
  href: string;
  title: string;
  heading: string;
  excerpt: string;
  /** Whom it is for, where that is not this reader. */
  others?: Audience;
}

const MOST_HITS = 20;

function excerptOf(text: string, terms: string[]): string {
  const found = terms.map((term) => plain(text).indexOf(term)).filter((index) => index >= 0);
  const start = found.length > 0 ? text.lastIndexOf(" ", Math.min(...found) - 30) + 1 : 0;
  const from = found.length > 0 ? Math.max(start, Math.min(...found) - 50) : 0;
  return `${from > 0 ? "…" : ""}${text.slice(from, from + 140)}${text.length > from + 140 ? "…" : ""}`;
}

/** The reader's own way comes first, then what is beside it, and last what is for other machines. */
function scopeOf(place: NonNullable<SearchPage[3]>, reader: ReaderProfile): { rank: number; others?: Audience } {
  const own = placeOf(place, reader);
  const audiences = [
    ...(place.audiences ?? []),
    ...(place.forks ?? []).map(({ options, own: at }) => options[at]?.systems),
  ];
  if (own === "machine") return { rank: 2, others: audiences.findLast((one) => !mayBeFor(one, reader.machine)) };
  return { rank: Number(own === "alternative" || !!place.isOffWay) };
}

export async function createSearch(pages: SearchPage[]): Promise<(query: string, reader?: ReaderProfile) => Hit[]> {
  const passages = pages.flatMap(([title, href, parts, place = {}]) =>
    parts.map(([anchor, heading, text, audiences = []]) => ({
      place: { ...place, audiences: [...(place.audiences ?? []), ...audiences] },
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
  return (query, reader = { machine: {} }) => {
    const options = { tokenize: (term: string) => [term], prefix: true, boost: { title: 4, heading: 3 } };
    const [exact, loose] = queriesFor(withoutAsking(query));
    const found = [...index.search(exact, options), ...index.search(loose, options)];
    const fuzzy = (term: string): number | false => (term.length > 4 ? 1 : false);
    const all = found.length > 0 ? found : index.search(loose, { ...options, fuzzy });
    const results = [...new Map(all.map((result) => [result.id, result])).values()];
    const hits = results.flatMap(({ id, terms }) => {
      const passage = passages[id];
      return passage ? { ...passage, terms, ...scopeOf(passage.place, reader) } : [];
    });
    return hits
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_HITS)
      .map((hit) => ({ ...hit, excerpt: excerptOf(hit.text, hit.terms) }));
  };
}
