/** docs/stored-data.md describes what is kept. A new format takes a new number, and must bring this one's data along. */
const PREFIX = "steplist:v1:";

/** What the browser refused to keep. It lasts as long as the page. */
const unsaved = new Map<string, string | undefined>();

export function isSaving(): boolean {
  return unsaved.size === 0;
}

/** Whatever is there: callers check its shape. */
export function recall(key: string): unknown {
  try {
    return JSON.parse((unsaved.has(key) ? unsaved.get(key) : localStorage.getItem(PREFIX + key)) ?? "null");
  } catch {
    return null;
  }
}

/** Undefined removes it. */
export function keep(key: string, value: unknown): void {
  const text = value === undefined ? undefined : JSON.stringify(value);
  try {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
}

export function keysStarting(start: string): string[] {
  const keys = [...unsaved.keys()];
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) keys.push(key.slice(PREFIX.length));
  } catch {
    // Storage is blocked, so all that there is, is in `unsaved`.
  }
  return keys.filter((key) => key.startsWith(start));
}

export interface Bookmark {
  href: string;
  title: string;
  /** The anchor of its step in other languages. */
  shared?: string;
}

/** Only a path on this host counts, whatever else has written to the storage. */
export function recallBookmark(key: string): Bookmark | undefined {
  const { href, title, shared } = (recall(key) ?? {}) as Partial<Record<keyof Bookmark, unknown>>;
  return typeof href === "string" && typeof title === "string" && /^\/[^/\\\s]/.test(href)
    ? { href, title, shared: /^#\S+$/.exec(String(shared))?.[0] }
    : undefined;
}
