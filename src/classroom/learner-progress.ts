import { type GuideMap, inGuideOrder, pathIn } from "./guide-map.js";
import { TIMING } from "./limits.js";
import type { Happening } from "./protocol.js";
import type { LearnerProgress, StepRef, Visit } from "./records.js";

export const NO_PROGRESS: LearnerProgress = { system: "unknown", visits: {}, lastEvent: 0 };

export function visitAt({ visits }: Pick<LearnerProgress, "visits">, step: StepRef): Visit {
  const visit = visits[step] ?? { seconds: 0, fails: 0, requests: 0 };
  visits[step] = visit;
  return visit;
}

/** A copy that names its steps as the guide does now. */
export function upToDate(progress: LearnerProgress, map: GuideMap): LearnerProgress {
  const renamed = <Part extends { step: StepRef }>(part?: Part): Part | undefined =>
    part && { ...part, step: map.stopAt(part.step).ref };
  const copy: LearnerProgress = {
    ...progress,
    visits: {},
    at: renamed(progress.at),
    failing: renamed(progress.failing),
  };
  for (const [ref, { seconds, fails, requests, isDone, isPassed }] of Object.entries(progress.visits)) {
    const visit = visitAt(copy, map.stopAt(ref).ref);
    visit.seconds += seconds;
    visit.fails += fails;
    visit.requests += requests;
    visit.isDone ||= isDone;
    visit.isPassed ||= isPassed;
  }
  return copy;
}

export function hasFinished({ isFinished, visits }: LearnerProgress): boolean {
  return isFinished === true && !Object.values(visits).some(({ isDone }) => isDone === false);
}

export function hasGoneHome({ activeAt, at }: LearnerProgress, time = Date.now()): boolean {
  return time - (activeAt ?? at?.since ?? time) > TIMING.goneHome;
}

/** Time away is no time spent on a step. */
export function afterAbsence(progress: LearnerProgress, seen: number, time: number): LearnerProgress {
  const { at, activeAt } = progress;
  if (!at || time - seen <= TIMING.away) return progress;
  return { ...progress, activeAt: activeAt ?? at.since, at: { ...at, since: Math.min(time, at.since + time - seen) } };
}

/** On another day, yesterday's clock and failures say nothing. */
export function startAfresh(progress: LearnerProgress, time: number): void {
  progress.at &&= { ...progress.at, since: time };
  progress.failing = undefined;
}

function moveTo(progress: LearnerProgress, to: NonNullable<LearnerProgress["at"]>, map: GuideMap): void {
  const { at } = progress;
  if (at?.step === to.step && at.isPageDone === to.isPageDone) return;
  progress.at = to;
  if (!to.isPageDone) visitAt(progress, to.step);
  if (!at) return;
  const from = map.stopAt(at.step);
  const next = map.stopAt(to.step);
  // To have finished one guide is not to have finished the next.
  if (from.order[0] !== next.order[0]) progress.isFinished = undefined;
  if (at.isPageDone) return;
  const left = visitAt(progress, at.step);
  left.seconds += Math.max(0, Math.round((to.since - at.since) / 100) / 10);
  if (inGuideOrder(from, next) < 0) left.isPassed = true;
}

/** `ticked` is all that is ticked on the page at `path`. */
function noteTicks(progress: LearnerProgress, path: string, ticked: Set<StepRef>): void {
  for (const [ref, visit] of Object.entries(progress.visits)) {
    if (visit.isDone && !ticked.has(ref) && pathIn(ref) === path) visit.isDone = false;
  }
  for (const ref of ticked) {
    // Ticking the step that failed says that it is over.
    if (ref === progress.failing?.step && !progress.visits[ref]?.isDone) progress.failing = undefined;
    visitAt(progress, ref).isDone = true;
  }
}

export function noteWhereabouts(
  progress: LearnerProgress,
  event: Happening & { kind: "at" },
  time: number,
  map: GuideMap,
): void {
  const [step, ...ticked] = map.refsOn(event.page, [event.step, ...event.done]);
  if (!step) return;
  const isPageDone = event.step === undefined;
  moveTo(progress, { step, since: time, isPageDone }, map);
  noteTicks(progress, pathIn(step), new Set(ticked));
  progress.system = event.system ?? "unknown";
  if (!map.isLastPage(event.page, event.system)) return;
  if (isPageDone && !progress.isFinished) {
    // What failed or was unticked on the way is behind them.
    progress.failing = undefined;
    for (const visit of Object.values(progress.visits)) visit.isDone ||= undefined;
  }
  progress.isFinished = isPageDone;
}

export function noteCheck(progress: LearnerProgress, event: Happening & { kind: "check" }, map: GuideMap): void {
  const step = map.refOf(event);
  if (!step) return;
  const { failing } = progress;
  const earlier = failing?.step === step && failing.check === event.check ? failing.count : 0;
  if (event.hasPassed) {
    progress.failing = undefined;
    return;
  }
  visitAt(progress, step).fails++;
  progress.failing = { step, check: event.check, count: earlier + 1 };
}
