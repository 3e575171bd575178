import { LRUCache } from "lru-cache";

/** A text may be a slice that keeps its whole page in memory, so only so many are kept. */
const MOST_KEPT = 500;

/** `read`, remembered for the latest texts. Pages repeat their headings, and each is read by several rules. */
export function recently<T>(read: (text: string) => T): (text: string) => T {
  const known = new LRUCache<string, [T]>({ max: MOST_KEPT, memoMethod: (text) => [read(text)] });
  return (text) => known.memo(text)[0];
}
