// Redis may come back empty, or from an older snapshot. Each instance then gives it what that instance alone holds.
import { ONLY, type Records } from "./records.js";
import type { Changes, StoredEntry } from "./stores/store.js";

function classAmong(entries: readonly StoredEntry[]): Records["class"] | undefined {
  const json = entries.find(({ key }) => key === `class/${ONLY}`)?.value;
  return json === undefined ? undefined : JSON.parse(json);
}

/**
 * What to put back, of all that an instance knows in `epoch`. Every instance must come to the same class, whichever
 * reaches the store first, so that is decided by the two classes alone.
 */
export function lostFrom(found: Changes, epoch: string, known: StoredEntry[]): StoredEntry[] {
  if (found.epoch === epoch) {
    const stored = new Map(found.entries.map(({ key, revision }) => [key, revision]));
    return known.filter(({ key, revision }) => revision > (stored.get(key) ?? 0));
  }
  const [ours, theirs] = [classAmong(known), classAmong(found.entries)];
  if (!ours || !theirs) return known;
  // End class hands the key on, so the later of these two has ended the other.
  if (ours.key === theirs.key) return ours.startedAt > theirs.startedAt ? known : [];
  // An instance that knew nothing began the later one on the empty store. Whoever has joined that joins ours.
  const joined = found.entries.filter(({ key }) => key !== `class/${ONLY}`);
  return ours.startedAt < theirs.startedAt ? [...known, ...joined.map(withExpiry)] : [];
}

function withExpiry(entry: StoredEntry): StoredEntry {
  return { ...entry, expiresAt: entry.value && JSON.parse(entry.value).expiresAt };
}
