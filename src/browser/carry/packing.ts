// Ticks and picks as text for an address: deflated JSON, in base64url.
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";
import { alignMarks, asRecord } from "../reader/progress-record.js";
import { keep, keysStarting, recall } from "../reader/storage.js";

/** A link can be made to unpack to any size. */
const MOST_BYTES = 2_000_000;

function joinedProgress(theirs: unknown, own: unknown): unknown {
  const brought = asRecord(theirs);
  const kept = asRecord(own);
  if (!brought || !kept) return brought ?? own ?? undefined;
  const marks = alignMarks(
    kept.steps,
    brought.steps.map(([name, body]) => [name, body]),
  );
  const steps = brought.steps.map(([name, body, mark], index) => [name, body, marks[index] ? 1 : mark]);
  // The page corrects the count when it is next opened.
  return { ...brought, steps, done: Math.max(brought.done, kept.done) };
}

/** What is carried, and how it joins what the browser has. The system and fields belong to one machine, and stay. */
const JOINS: Record<string, (theirs: unknown, own: unknown) => unknown> = {
  progress: joinedProgress,
  pick: (theirs, own) => (typeof theirs === "string" && theirs ? theirs : (own ?? undefined)),
};

/** Keys are packed without the base, which differs between two copies of a guide. */
export function packTicks(base: string): string {
  const entries = Object.keys(JOINS).map((kind) => {
    const start = `${kind}:${base}/`;
    return [kind, Object.fromEntries(keysStarting(start).map((key) => [key.slice(start.length), recall(key)]))];
  });
  const bytes = zlibSync(strToU8(JSON.stringify(Object.fromEntries(entries))), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function unpacked(text: string): Record<string, object | undefined> | undefined {
  try {
    const bytes = strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
    return Object(JSON.parse(strFromU8(unzlibSync(bytes, { out: new Uint8Array(MOST_BYTES) }))));
  } catch {
    return undefined;
  }
}

/** Never takes a tick away. False if `text` is not whole. */
export function takeTicks(text: string, base: string): boolean {
  const brought = unpacked(text);
  for (const [kind, join] of Object.entries(JOINS)) {
    for (const [path, theirs] of Object.entries(brought?.[kind] ?? {})) {
      const key = `${kind}:${base}/${path}`;
      keep(key, join(theirs, recall(key)));
    }
  }
  return brought !== undefined;
}
