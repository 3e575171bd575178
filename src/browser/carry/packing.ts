// Ticks and picks as text for an address: deflated JSON, in base64url.
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";
import { alignSteps, asRecord, type ProgressRecord } from "../reader/progress-record.js";
import { keep, keysStarting, recall } from "../reader/storage.js";

/** A link can be made to unpack to any size. */
const MOST_BYTES = 2_000_000;

function joinedProgress(theirs: unknown, own: unknown): unknown {
  const brought = asRecord(theirs);
  const kept = asRecord(own);
  if (!brought || !kept) return brought ?? own ?? undefined;
  const found = alignSteps(
    kept.steps,
    brought.steps.map(([name, body]) => [name, body]),
  );
  // Only the page knows which steps are options, whose picks here must stay. It adds the marks, and corrects the count.
  const steps = brought.steps.map(([name, body], index) => [name, body, found[index]?.[2] ?? 0]);
  return { ...brought, steps, carried: digitsOf(brought), twins: kept.twins, done: Math.max(brought.done, kept.done) };
}

function digitsOf({ steps, carried }: ProgressRecord): string {
  return steps.length > 0 ? steps.map((step, at) => step[2] || carried?.[at] || 0).join("") : (carried ?? "");
}

/** A record in brief: its marks in order, with no fingerprints, which cannot be compressed. */
function briefOf(stored: unknown): unknown {
  const record = asRecord(stored);
  return record && digitsOf(record) ? [digitsOf(record), record.done, record.total] : undefined;
}

function joinedBrief(theirs: unknown, own: unknown): unknown {
  const [carried, done, total] = Array.isArray(theirs) ? theirs : [];
  const kept = asRecord(own) ?? { steps: [], done: 0, outline: 3 };
  const joined =
    /^[012]+$/.test(carried) && asRecord({ ...kept, carried: `${carried}`, done: Math.max(done, kept.done), total });
  return joined || (own ?? undefined);
}

/** What is carried, and how it joins what the browser has. The system and fields belong to one machine, and stay. */
const JOINS: Record<string, [key: string, join: (theirs: unknown, own: unknown) => unknown]> = {
  progress: ["progress", joinedProgress],
  brief: ["progress", joinedBrief],
  pick: ["pick", (theirs, own) => own || (typeof theirs === "string" && theirs ? theirs : (own ?? undefined))],
};

/**
 * Keys are packed without the base, which differs between two copies of a guide. Ticks in brief go by their places, so
 * unlike whole ones they do not survive a step being added before the other device has opened the page.
 */
export function packTicks(base: string, isBrief = false): string {
  const entries = [isBrief ? "brief" : "progress", "pick"].map((kind) => {
    const start = `${JOINS[kind]?.[0]}:${base}/`;
    const valueAt = (key: string): unknown => (kind === "brief" ? briefOf(recall(key)) : recall(key));
    return [
      kind,
      Object.fromEntries(
        keysStarting(start)
          .sort()
          .map((key) => [key.slice(start.length), valueAt(key)]),
      ),
    ];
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
  for (const [kind, [name, join]] of Object.entries(JOINS)) {
    for (const [path, theirs] of Object.entries(brought?.[kind] ?? {})) {
      const key = `${name}:${base}/${path}`;
      keep(key, join(theirs, recall(key)));
    }
  }
  return brought !== undefined;
}
