import { all, first } from "../dom.js";

interface ListRow {
  element: HTMLElement;
  /** What it was drawn from. */
  json: string;
  goneAt?: number;
}

/** How long a card that has gone keeps its place, so that those below it stay still. */
const LINGER_MS = 10_000;

const drawn = new WeakMap<Element, Map<string, ListRow>>();

/** Keeps the element, what is open in it, its focus, and at least its height. */
function redraw(element: HTMLElement, fresh: HTMLElement): void {
  const active = element.contains(document.activeElement) ? (document.activeElement as HTMLElement) : undefined;
  // What a helper is typing stays.
  for (const field of all<HTMLInputElement>("[name]", fresh))
    field.replaceWith(first(`[name="${field.name}"]`, element) ?? field);
  first("details", fresh)?.toggleAttribute("open", first("details[open]", element) !== undefined);
  element.style.minHeight = first("details[open]", element) ? "" : `${element.getBoundingClientRect().height}px`;
  element.className = fresh.className;
  element.replaceChildren(...fresh.childNodes);
  if (!active) return;
  // A second Enter must not press another button that has taken the first one's place.
  element.tabIndex = -1;
  const same = all("button, a, summary", element).find(({ textContent }) => textContent === active.textContent);
  (active.isConnected && active !== element ? active : (same ?? element)).focus({ preventScroll: true });
}

/** Someone who asks anew gets a new card, at the back. */
function keyOf(item: { id?: string; askedAt?: number }): string {
  return item.id ? `${item.id} ${item.askedAt ?? ""}` : JSON.stringify(item);
}

/**
 * A row with an `id` is redrawn where it stands, and any other is replaced when it changes.
 * With `markGone`, rows keep their order, and one that has gone lingers.
 */
export function drawList<Item extends object>(
  selector: string,
  items: Item[],
  draw: (item: Item) => HTMLElement,
  markGone?: (element: HTMLElement) => void,
): void {
  const list = first(selector);
  if (!list) return;
  const rows = drawn.get(list) ?? new Map<string, ListRow>();
  drawn.set(list, rows);
  const wanted = new Map(items.map((item) => [keyOf(item), item]));
  for (const [key, row] of rows) {
    if (wanted.has(key)) continue;
    if (!row.goneAt) markGone?.(row.element);
    rows.set(key, { ...row, json: "", goneAt: row.goneAt ?? Date.now() });
    if (markGone && Date.now() - (row.goneAt ?? Date.now()) < LINGER_MS) continue;
    row.element.remove();
    rows.delete(key);
  }
  let next: HTMLElement | null = null;
  for (const [key, item] of [...wanted].reverse()) {
    const json = JSON.stringify(item);
    const known = rows.get(key);
    const element = known?.element ?? draw(item);
    if (known && known.json !== json) redraw(element, draw(item));
    if (!known || (!markGone && element.nextElementSibling !== next)) list.insertBefore(element, next);
    rows.set(key, { element, json });
    next = element;
  }
}
