import type { Fingerprints } from "../../document/fingerprints.js";
import { LIKENESSES } from "../../document/likeness.js";

/** Nothing; ticked or picked; skipped. */
export type StepMark = 0 | 1 | 2;

/** One page's progress, as it is stored. */
export interface ProgressRecord {
  /** Every step and option in order, with its mark. */
  steps: [...Fingerprints, mark: StepMark][];
  done: number;
  total: number;
  /** Marks made in another language since, by their steps' shared names. The empty name is the page's own. */
  twins?: Record<string, StepMark>;
  /** Marks from another device, a digit for each step in order. */
  carried?: string;
  /** An older release wrote it for the same page in another language, so its steps count by their places. */
  isFromTwin?: boolean;
  /** Which rules found the steps. Absent where prose had steps at one level only. */
  outline?: 2 | 3;
}

export function asRecord(stored: unknown): ProgressRecord | undefined {
  const { steps, done, total } = (stored ?? {}) as Partial<ProgressRecord>;
  const isWhole =
    Array.isArray(steps) && steps.every(Array.isArray) && Number.isInteger(done) && Number.isInteger(total);
  return isWhole ? (stored as ProgressRecord) : undefined;
}

/**
 * The stored step for each of today's, though the page may have been edited since. Each stored step goes to one step
 * at most: first to one that is unchanged, then to one of the same name, then to one with the same words.
 * A step that is new is undefined.
 */
export function alignSteps(
  stored: ProgressRecord["steps"],
  steps: Fingerprints[],
): (ProgressRecord["steps"][number] | undefined)[] {
  const matches = new Map<number, ProgressRecord["steps"][number]>();
  for (const keyOf of LIKENESSES) {
    const taken = new Set(matches.values());
    const waiting = new Map<string, ProgressRecord["steps"]>();
    for (const old of stored)
      if (!taken.has(old) && !waiting.get(keyOf(old))?.push(old)) waiting.set(keyOf(old), [old]);
    steps.forEach((step, index) => {
      const old = matches.has(index) || !keyOf(step) ? undefined : waiting.get(keyOf(step))?.shift();
      if (old) matches.set(index, old);
    });
  }
  return steps.map((_, index) => matches.get(index));
}
