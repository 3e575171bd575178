// A page's marks, to and from the browser's storage.

import { first } from "../dom.js";
import {
  counted,
  type Item,
  items,
  keepPick,
  mark,
  openSiblings,
  pickKey,
  stored,
  tally,
  wholePage,
} from "./checklist.js";
import { page } from "./page.js";
import { alignSteps, asRecord, type ProgressRecord, type StepMark } from "./progress-record.js";
import { keep, recall } from "./storage.js";

/** Undefined for a step that the record does not have. */
type Marks = (StepMark | undefined)[];

let sharedBefore: Record<string, StepMark> = {};

export function progressKey(path = page.page ?? ""): string {
  return `progress:${page.base}${path}`;
}

/** Holds the steps of a page that passed the check-up, until that page has ticked them. */
export function passedKey(path?: string): string {
  return `${progressKey(path)}#passed`;
}

const markOf = ({ isMarked, isSkipped }: Item): StepMark => (isMarked ? 1 : isSkipped ? 2 : 0);
const isFinished = ({ done, total }: Pick<ProgressRecord, "done" | "total">): boolean => done > 0 && done >= total;

/** Gives the ticks of a record from before sub-steps to the steps that stand in those sections now. */
function carryOver({ steps, done, total }: ProgressRecord, marks: Marks): void {
  const ticked = new Set(steps.flatMap(([name, , mark]) => (mark ? name : [])));
  const isTicked = (item: Item): unknown => marks[stored.indexOf(item)];
  for (const [at, { element }] of items.entries()) {
    if (element.dataset.was?.split(" ").some((name) => ticked.has(name))) marks[at] ??= 1;
  }
  for (const item of [...items].reverse()) {
    const inner = item.children.filter(({ rivals }) => !rivals);
    if (!item.rivals && inner.length > 0 && inner.every(isTicked)) marks[stored.indexOf(item)] ??= 1;
  }
  // Where each system's section was a step, and is now an option, the page itself has the tick.
  const isOnlyOptions = items.every(({ rivals }) => rivals);
  if (isOnlyOptions && items.some((item) => !item.isTab && isTicked(item)) && done >= total) marks[items.length] = 1;
}

function marksIn(record: ProgressRecord): Marks {
  const { steps, outline, isFromTwin } = record;
  if (isFromTwin && steps.length === stored.length && (outline || !first("[data-was]")))
    return steps.map((step) => step[2]);
  const found = alignSteps(
    steps,
    stored.map(({ fingerprints }) => fingerprints),
  );
  const marks = found.map((step) => step?.[2]);
  if (!outline) carryOver(record, marks);
  if (outline === 3) return marks;
  for (const [at, { rivals, fingerprints }] of items.entries()) {
    const [old, after] = [found[at], found[at] && steps[steps.indexOf(found[at]) + 1]];
    // A lone sub-step has become part of its step, whose words have grown by it.
    if (after?.[2] && !rivals && !found.includes(after) && old?.[1] !== fingerprints[1]) marks[at] = 1;
    if (!rivals && isFinished(record)) marks[at] ??= 1;
  }
  return marks;
}

/** Adds what was marked in another language, or on another device. */
function withOthers({ twins, carried, ...record }: ProgressRecord, own: Marks): Marks {
  const isParallel = carried?.length === stored.length;
  const isAllDone = twins ? twins[""] === 1 : !!carried && !isParallel && isFinished(record);
  return stored.map((item, at) => {
    const known = twins?.[item.element.dataset.twin ?? " "];
    const mark = known ?? (isAllDone && !item.rivals ? 1 : item === wholePage && twins?.[""] === 0 ? 0 : own[at]);
    const isPickedHere = item.rivals?.some((rival) => own[stored.indexOf(rival)]);
    return isParallel && mark !== 1 && !isPickedHere ? (Number(carried[at]) as StepMark) || mark : mark;
  });
}

/** Moves the ticks that are stored under a name that this page used to have. */
export function takeFormerTicks(): void {
  for (const key of (page.formerly ?? []).map(progressKey).filter(recall)) {
    keep(progressKey(), recall(progressKey()) ?? recall(key));
    keep(key, undefined);
  }
}

export function loadMarks(): ProgressRecord | undefined {
  const record = asRecord(recall(progressKey()));
  const hasOthers = record?.twins ?? record?.carried;
  const marks = !record ? [] : hasOthers ? withOthers(record, marksIn(record)) : marksIn(record);
  stored.forEach((item, index) => {
    Object.assign(item, { isMarked: marks[index] === 1, isSkipped: marks[index] === 2 });
  });
  // A page that was finished stays so when it gains steps.
  const hasGainedSteps = wholePage.isMarked && items.every((item, index) => item.rivals || marks[index] === undefined);
  for (const item of items) {
    if (record?.twins && item.rivals && item.isMarked) keepPick(item.rivals);
  }
  for (const item of items) {
    const key = item.rivals && pickKey(item.rivals);
    const pick = key && recall(key);
    if (typeof pick === "string") item.isMarked = item.element.dataset.label === pick;
    // A tab for a shell goes by the reader's machine, which another choice may have changed.
    if (item.isTab && !openSiblings(item).includes(item)) item.isMarked = false;
    if (!item.rivals && hasGainedSteps) item.isMarked = true;
  }
  sharedBefore = sharedMarks();
  if (hasOthers) saveMarks();
  return hasOthers ? undefined : record;
}

/** By the names that steps have in every language. The empty name is the page's own. */
function sharedMarks(): Record<string, StepMark> {
  const shared = items.map((item) => [item.element.dataset.twin ?? "", markOf(item)]);
  return { ...Object.fromEntries(shared), "": Number(counted().every(({ isMarked }) => isMarked)) };
}

/** Passes on this page's marks, and those that were just taken back. The rest of another language's marks stay. */
function tellTranslations(): void {
  const news = Object.entries(sharedMarks()).filter(([name, mark]) => mark || sharedBefore[name]);
  for (const key of news.length > 0 ? (page.translations ?? []).map(progressKey) : []) {
    const theirs = asRecord(recall(key));
    const twins = { ...theirs?.twins, ...Object.fromEntries(news) };
    const hasOwnMarks = theirs?.steps.length || theirs?.carried;
    // That page corrects its count when it is next opened.
    const counts = hasOwnMarks && !("" in twins) ? {} : tally();
    const isEmpty = !hasOwnMarks && !Object.values(twins).some(Boolean);
    keep(key, isEmpty ? undefined : { steps: [], outline: 3, ...theirs, ...counts, twins });
  }
}

export function saveMarks(): void {
  const hasMarks = stored.some((item) => markOf(item) && !item.isTab);
  const steps = stored.map((item) => [...item.fingerprints, markOf(item)]);
  keep(progressKey(), hasMarks ? { steps, ...tally(), outline: 3 } : undefined);
  tellTranslations();
  sharedBefore = sharedMarks();
}

/** Gives a function that brings back what was forgotten. */
export function forgetPage(): () => void {
  const picks = items.flatMap(({ rivals }) => (rivals && pickKey(rivals)) || []);
  const keys = [...[page.page, ...(page.translations ?? [])].map(progressKey), ...new Set(picks)];
  const before = keys.map(recall);
  for (const key of keys) keep(key, undefined);
  return () => {
    for (const [at, key] of keys.entries()) keep(key, before[at] ?? undefined);
  };
}

export function tickPassed(): void {
  const passed = recall(passedKey());
  if (!Array.isArray(passed)) return;
  loadMarks();
  for (const item of items) if (passed.includes(item.fingerprints.join())) mark(item, true);
  saveMarks();
  keep(passedKey(), undefined);
}
