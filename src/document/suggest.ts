import editsBetween from "damerau-levenshtein";

/** Names longer than this are no typing slip, and would make each comparison slow. */
const LONGEST_NAME = 80;

/** The candidates that `name` may be a slip for, best first. */
export function nearMatches(name: string, candidates: Iterable<string>): string[] {
  if (name.length > LONGEST_NAME) return [];
  const wanted = name.toLowerCase();
  const most = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)));
  const scored: [number, string][] = [];
  for (const candidate of candidates) {
    const spelling = candidate.toLowerCase();
    const distance = Math.abs(wanted.length - spelling.length) > most ? Infinity : editsBetween(wanted, spelling).steps;
    if (distance <= most) scored.push([distance, candidate]);
    else if (wanted.length > 2 && spelling.includes(wanted)) scored.push([most + 1, candidate]);
  }
  return scored.sort(([a], [b]) => a - b).map(([, candidate]) => candidate);
}

/** A hint that names the nearest candidate, or else `otherwise`. */
export function didYouMean(name: string, candidates: Iterable<string>, otherwise: string): string {
  const [best] = nearMatches(name, candidates);
  return best === undefined ? otherwise : `Did you mean "${best}"?`;
}
