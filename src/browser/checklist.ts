import { all, first, page } from "./page.js";
import { alignMarks, asRecord, type Fingerprints, type ProgressRecord } from "./progress-record.js";
import { keep, recall } from "./storage.js";
import { isForReader } from "./system.js";

export interface Item {
  element: HTMLElement;
  fingerprints: Fingerprints;
  parent?: Item;
  children: Item[];
  /** For an option: it and the options beside it. */
  rivals?: Item[];
  /** Ticked; or for an option, picked. */
  isMarked: boolean;
}

export function progressKey(path: string): string {
  return `progress:${page.base}${path}`;
}

function readItems(): Item[] {
  const items = new Map<Element | null | undefined, Item>();
  const groups = new Map<Element | null, Item[]>();
  for (const element of all("article .sl-step")) {
    const parent = items.get(element.parentElement?.closest(".sl-step"));
    const { name = "", body = "" } = element.dataset;
    const item: Item = { element, fingerprints: [name, body], parent, children: [], isMarked: false };
    if (element.matches(".sl-kind-option")) {
      item.rivals = groups.get(element.parentElement) ?? [];
      groups.set(element.parentElement, item.rivals);
      item.rivals.push(item);
    }
    parent?.children.push(item);
    items.set(element, item);
  }
  return [...items.values()];
}

export const items = readItems();
/** Stands for the page itself, when it has no step to tick. */
export const wholePage: Item = { element: document.body, fingerprints: ["page", ""], children: [], isMarked: false };
const stored = [...items, wholePage];

/** The option that the reader picked, or the only one that is for their system. */
export function takenAmong(rivals: Item[]): Item | undefined {
  const open = rivals.filter(({ element }) => isForReader(element));
  return (
    open.find(({ isMarked }) => isMarked) ??
    (open.length === 1 ? open[0] : rivals.find(({ isMarked }) => isMarked && open.length === 0))
  );
}

function isOnPath(item: Item): boolean {
  return (
    (item.rivals ? takenAmong(item.rivals) === item : isForReader(item.element)) &&
    (!item.parent || isOnPath(item.parent))
  );
}

/** What counts for this reader: steps on their path, and any choice that no step stands for and is still to be made. */
export function counted(): Item[] {
  const isOpenChoice = (item: Item, rivals: Item[]): boolean =>
    !item.parent &&
    !takenAmong(rivals) &&
    rivals.find(({ element }) => isForReader(element)) === item &&
    rivals.some(({ children }) => children.length > 0);
  const steps = items.filter((item) => (item.rivals ? isOpenChoice(item, item.rivals) : isOnPath(item)));
  return steps.length > 0 ? steps : [wholePage];
}

/** The first step still to do that has none to do inside it. */
export function nextItem(): Item | undefined {
  const left = counted().filter(({ isMarked }) => !isMarked);
  return left.find((item, index) => !item.element.contains(left[index + 1]?.element ?? null));
}

export function mark(item: Item, isMarked: boolean): void {
  for (const rival of item.rivals ?? []) rival.isMarked = false;
  item.isMarked = isMarked;
  if (item.rivals) return;
  for (let outer = item.parent; outer; outer = outer.parent) {
    // Ticking a step inside an option picks that option, and a step is not done while one inside it is not.
    if (outer.rivals ? isMarked : !isMarked) {
      for (const rival of outer.rivals ?? []) rival.isMarked = false;
      outer.isMarked = isMarked;
    }
  }
  for (const inner of counted()) if (item.element.contains(inner.element)) inner.isMarked = isMarked;
}

export function loadMarks(): ProgressRecord | undefined {
  const record = asRecord(recall(progressKey(page.page ?? "")));
  const marks = alignMarks(
    record?.steps ?? [],
    stored.map(({ fingerprints }) => fingerprints),
  );
  stored.forEach((item, index) => {
    item.isMarked = marks[index] ?? false;
  });
  return record;
}

export function tally(): { done: number; total: number } {
  const steps = counted();
  return { done: steps.filter(({ isMarked }) => isMarked).length, total: steps.length };
}

export function saveMarks(): void {
  const record: ProgressRecord = {
    steps: stored.map(({ fingerprints, isMarked }) => [...fingerprints, isMarked ? 1 : 0]),
    ...tally(),
  };
  keep(progressKey(page.page ?? ""), stored.some(({ isMarked }) => isMarked) ? record : undefined);
}

export function headOf({ element }: Item): HTMLElement | undefined {
  return first(":scope > .sl-head", element);
}

export function titleOf(item: Item): string {
  return headOf(item)?.firstElementChild?.textContent ?? "";
}
