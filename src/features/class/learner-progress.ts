// What each thing that a learner does makes of their progress.
import { type GuideMap, inGuideOrder, pathIn } from "./guide-map.js";
import { TIMING } from "./limits.js";
import type { Happening } from "./protocol.js";
import type { LearnerProgress, StepInHand, StepRef } from "./records.js";
import { addTo, isOverAnywhere, tallyNow } from "./tally.js";

export const NO_PROGRESS: LearnerProgress = { system: "unknown", tally: { steps: {} }, lastEvent: 0 };

/** A copy that names its steps as the guide does now. */
export function upToDate(progress: LearnerProgress, map: GuideMap): LearnerProgress {
  const { tally, at, failing, finished, ticked = {} } = progress;
  const now = (ref: StepRef): StepRef => map.stopAt(ref).ref;
  return {
    ...progress,
    tally: tallyNow(tally, map),
    ticked: Object.fromEntries(Object.entries(ticked).map(([browser, refs]) => [browser, refs.map(now)])),
    at: at && { ...at, step: now(at.step) },
    failing: failing && { ...failing, step: now(failing.step) },
    finished: finished && { ...finished, unticked: finished.unticked.map(now) },
  };
}

export function hasFinished({ finished }: LearnerProgress): boolean {
  return finished?.unticked.length === 0;
}

function isInFinishedGuide({ finished }: LearnerProgress, step: StepRef, map: GuideMap): boolean {
  return finished !== undefined && map.stopAt(finished.page).order[0] === map.stopAt(step).order[0];
}

/** The step whose clock is running. Someone who looks back over a guide that they have finished is at work on none. */
export function stepAtWork(progress: LearnerProgress, map: GuideMap): StepInHand | undefined {
  const { at } = progress;
  const isIdle = !at || at.isPageDone || (hasFinished(progress) && isInFinishedGuide(progress, at.step, map));
  return isIdle ? undefined : at;
}

export function hasGoneHome({ activeAt, at }: LearnerProgress, time = Date.now()): boolean {
  return time - (activeAt ?? at?.since ?? time) > TIMING.goneHome;
}

/** Time away is no time spent on a step. Says whether there was any between these two signs of life. */
export function noteAbsence(progress: LearnerProgress, from: number, to: number): boolean {
  const { at } = progress;
  if (!at || to - from <= TIMING.away) return false;
  progress.activeAt ??= at.since;
  progress.at = { ...at, since: Math.min(to, at.since + to - from), absence: { from, to } };
  return true;
}

/** A sign of life from within an absence shows that only the network was away. Gives when that began. */
export function revokeAbsence(progress: LearnerProgress, signAt: number): number | undefined {
  const { at } = progress;
  if (!at?.absence || signAt >= at.absence.to) return undefined;
  const { from, to } = at.absence;
  progress.at = { ...at, since: at.since - (to - from), absence: undefined };
  return from;
}

/** On another day, yesterday's clock and failures say nothing. */
export function startAfresh(progress: LearnerProgress, time: number): void {
  progress.at &&= { ...progress.at, since: time, absence: undefined };
  progress.failing = undefined;
}

/** The step that they leave counts under the system that they had on it. */
function moveTo(progress: LearnerProgress, to: StepInHand, system: LearnerProgress["system"], map: GuideMap): void {
  const { at, tally } = progress;
  if (at?.step === to.step && at.isPageDone === to.isPageDone && progress.system === system) return;
  const left = stepAtWork(progress, map);
  if (left) {
    const isOver = inGuideOrder(map.stopAt(left.step), map.stopAt(to.step)) < 0 && progress.system === system;
    addTo(tally, progress.system, left.step, { seconds: Math.max(0, to.since - left.since) / 1000, isOver });
  }
  progress.at = to;
  progress.system = system;
  if (stepAtWork(progress, map)) addTo(tally, system, to.step);
}

/** Puts a learner where this browser of theirs is. A phone names no system, so it takes their laptop's. */
export function followBrowser(
  progress: LearnerProgress,
  { time, browser }: { time: number; browser: string },
  map: GuideMap,
): void {
  const { browsers = {} } = progress;
  const own = browsers[browser];
  if (!own) return;
  const hasLaptop = Object.values(browsers).some(({ system }) => system === progress.system);
  const system = own.system ?? (hasLaptop ? progress.system : "unknown");
  moveTo(progress, { step: map.stopAt(own.step).ref, since: time, isPageDone: own.isPageDone }, system, map);
}

/** `now` is all that `browser` has ticked on `page`. Gives what is new there. */
function noteTicks(
  progress: LearnerProgress,
  browser: string,
  page: StepRef,
  now: StepRef[],
  map: GuideMap,
): StepRef[] {
  const { tally, finished, ticked } = progress;
  const before = new Set(ticked?.[browser]);
  const isOnPage = (ref: StepRef): boolean => pathIn(ref) === pathIn(page);
  const added = now.filter((ref) => !before.has(ref));
  const removed = [...before].filter((ref) => isOnPage(ref) && !now.includes(ref));
  progress.ticked = { ...ticked, [browser]: [...before, ...added].filter((ref) => !removed.includes(ref)) };
  for (const ref of added) {
    // Ticking the step that failed says that it is over.
    if (ref === progress.failing?.step) progress.failing = undefined;
    // A tick that was carried to another browser was not earned again on its system.
    if (!isOverAnywhere(tally, ref)) addTo(tally, progress.system, ref, { isOver: true });
  }
  if (finished && isInFinishedGuide(progress, page, map))
    finished.unticked = [...finished.unticked.filter((ref) => !added.includes(ref)), ...removed];
  return added;
}

export function noteWhereabouts(
  progress: LearnerProgress,
  event: Happening & { kind: "at" },
  { time, browser }: { time: number; browser: string },
  map: GuideMap,
): void {
  const [step, ...ticked] = map.refsOn(event.page, [event.step, ...event.done]);
  if (!step) return;
  const isPageDone = event.step === undefined;
  // Someone who looks up a fix is still at the step that needs it.
  if (progress.at && map.hasFixes(event.page)) addTo(progress.tally, progress.system, step);
  else {
    progress.browsers = { ...progress.browsers, [browser]: { step, isPageDone, system: event.system } };
    followBrowser(progress, { time, browser }, map);
  }
  const added = noteTicks(progress, browser, step, ticked, map);
  const isNews = added.length > 0 || !isInFinishedGuide(progress, step, map);
  if (!isPageDone || !isNews || !map.isLastPage(event.page, event.system)) return;
  // What failed or was unticked on the way is behind them.
  progress.failing = undefined;
  progress.finished = { page: step, unticked: [] };
  progress.tally.hasFinished = true;
}

export function noteCheck(progress: LearnerProgress, event: Happening & { kind: "check" }, map: GuideMap): void {
  const step = map.refOf(event);
  if (!step) return;
  const { failing } = progress;
  const earlier = failing?.step === step && failing.check === event.check ? failing.count : 0;
  progress.failing = event.hasPassed ? undefined : { step, check: event.check, count: earlier + 1 };
  if (!event.hasPassed) addTo(progress.tally, progress.system, step, { fails: 1 });
}
