/** Items by a key. Of two with the same, the first counts. */
export function firstByKey<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T> {
  return new Map([...items].reverse().map((item) => [keyOf(item), item]));
}

/** Items in groups by a key, in order. One whose key is undefined is in none. */
export function groupedBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const LONGEST_RUN = 50;

/** Cuts sibling pages or sections into runs of alternatives, such as "macOS", "Windows". Any other item is a run of one. */
export function runsOfAlternatives<Item>(
  siblings: readonly Item[],
  mayBeOne: (item: Item) => boolean,
  isRival: (item: Item, run: readonly Item[]) => boolean,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of siblings) {
    const run = runs.at(-1);
    const isOpen = run !== undefined && run.length < LONGEST_RUN && mayBeOne(run[0]);
    if (isOpen && mayBeOne(item) && isRival(item, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** As `flatMap`, which V8 runs several times slower. For passes that see every node. */
export function flatMapped<Item>(items: readonly Item[], rewrite: (item: Item, at: number) => Item | Item[]): Item[] {
  const rewritten: Item[] = [];
  for (let at = 0; at < items.length; at++) {
    const made = rewrite(items[at] as Item, at);
    if (Array.isArray(made)) append(rewritten, made);
    else rewritten.push(made);
  }
  return rewritten;
}

/** Like `push(...items)`, which overflows the stack on a long list. */
export function append<T>(list: T[], items: Iterable<T>): void {
  for (const item of items) list.push(item);
}
