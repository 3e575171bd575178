// The only ways to read and to change a tally. None of them takes anything away.
import type { GuideMap } from "./guide-map.js";
import type { ReaderSystem, StepCounts, StepRef, Tally } from "./records.js";

export interface TalliedStep {
  system: ReaderSystem;
  step: StepRef;
  counts: StepCounts;
}

/** With nothing more, it says only that the step was reached. */
export function addTo(tally: Tally, system: ReaderSystem, step: StepRef, more: Partial<StepCounts> = {}): void {
  const steps = tally.steps[system] ?? {};
  const { seconds = 0, fails = 0, requests = 0, isOver } = steps[step] ?? {};
  steps[step] = {
    seconds: Math.round((seconds + (more.seconds ?? 0)) * 10) / 10,
    fails: fails + (more.fails ?? 0),
    requests: requests + (more.requests ?? 0),
    isOver: isOver || more.isOver || undefined,
  };
  tally.steps[system] = steps;
}

export function stepsIn({ steps }: Tally): TalliedStep[] {
  return Object.entries(steps).flatMap(([system, own]) =>
    Object.entries(own).map(([step, counts]) => ({ system: system as ReaderSystem, step, counts })),
  );
}

/** For two records that turn out to be one person's. */
export function joinedTallies(own: Tally, other: Tally): Tally {
  const joined: Tally = { steps: {}, hasFinished: own.hasFinished || other.hasFinished };
  for (const { system, step, counts } of [...stepsIn(own), ...stepsIn(other)]) addTo(joined, system, step, counts);
  return joined;
}

export function isOverAnywhere({ steps }: Tally, step: StepRef): boolean {
  return Object.values(steps).some((own) => own[step]?.isOver);
}

/** A copy that names its steps as the guide does now. */
export function tallyNow(tally: Tally, map: GuideMap): Tally {
  const copy: Tally = { ...tally, steps: {} };
  for (const { system, step, counts } of stepsIn(tally)) addTo(copy, system, map.stopAt(step).ref, counts);
  return copy;
}

/** A step that was ticked along with others was never the one in hand, and has no time. */
export function isTimed({ isOver, seconds }: StepCounts): boolean {
  return isOver === true && seconds > 0;
}
