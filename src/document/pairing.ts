// Pairs the parts of a translation with those of its original.
import { groupedBy } from "./lists.js";

type KeyOf<Part> = (part: Part) => string | undefined;

/**
 * Parts pair up by each of `clues` in turn: what a translator leaves as it is, such as an anchor. The parts between two
 * such pairs then pair up in order, where both sides have as many of one kind.
 */
export function pairParts<Part>(
  own: readonly Part[],
  theirs: readonly Part[],
  clues: KeyOf<Part>[],
  kindOf: (part: Part) => string,
): Map<Part, Part> {
  const pairs = new Map<Part, Part>();
  const pairBy = (keyOf: KeyOf<Part>, some = own, others = theirs): void => {
    const taken = new Set(pairs.values());
    const free = others.filter((part) => !taken.has(part));
    const unpaired = some.filter((part) => !pairs.has(part));
    const candidates = groupedBy(free, keyOf);
    for (const [key, alike] of groupedBy(unpaired, keyOf)) {
      const matches = candidates.get(key) ?? [];
      if (matches.length !== alike.length) continue;
      for (const [at, part] of alike.entries()) pairs.set(part, matches[at] as Part);
    }
  };

  const isParallel = own.map(kindOf).join() === theirs.map(kindOf).join();
  for (const clue of isParallel ? [] : clues) pairBy(clue);
  let start = 0;
  let theirStart = 0;
  for (const [at, part] of [...own, undefined].entries()) {
    const end = part ? theirs.indexOf(pairs.get(part) as Part) : theirs.length;
    if (end < theirStart) continue;
    pairBy(kindOf, own.slice(start, at), theirs.slice(theirStart, end));
    start = at + 1;
    theirStart = end + 1;
  }
  return pairs;
}
