import type { Fingerprints } from "../../document/fingerprints.js";
import type { Audience } from "../../document/systems.js";
import { areRivals, openAmong, overlap } from "../../machine/machine.js";
import { all, first } from "../dom.js";
import { page } from "./page.js";
import { alignMarks, asRecord, type ProgressRecord } from "./progress-record.js";
import { keep, recall } from "./storage.js";
import { audienceOf, isForReader, learnFrom, readerMachine, readerSystem } from "./system.js";

export interface Item {
  element: HTMLElement;
  fingerprints: Fingerprints;
  parent?: Item;
  children: Item[];
  /** For an option: it and the options beside it. */
  rivals?: Item[];
  /** Ticked; or for an option, picked. */
  isMarked: boolean;
  isTab?: boolean;
}

export function progressKey(path: string): string {
  return `progress:${page.base}${path}`;
}

/** Holds the steps of a page that passed the check-up, until that page has ticked them. */
export function passedKey(path: string): string {
  return `${progressKey(path)}#passed`;
}

export const PICK_KEYS = `pick:${page.base}${page.site}/:`;

function readItems(): Item[] {
  const items = new Map<Element | null | undefined, Item>();
  const groups = new Map<Element | null, Item[]>();
  for (const element of all("article .sl-step:not(.sl-fix *)")) {
    const parent = items.get(element.parentElement?.closest(".sl-step"));
    const { name = "", body = "" } = element.dataset;
    const item: Item = { element, fingerprints: [name, body], parent, children: [], isMarked: false };
    if (element.matches(".sl-kind-option")) {
      item.rivals = groups.get(element.parentElement) ?? [];
      groups.set(element.parentElement, item.rivals);
      item.rivals.push(item);
      item.isTab = element.parentElement?.matches(".sl-tabs");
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

/** The options beside this one that may be for the reader. */
export function openBeside({ rivals = [] }: Item): Item[] {
  return openAmong(rivals, ({ element }) => audienceOf(element), readerMachine());
}

/** With WSL, an option for Windows and one for Linux are both the reader's, and no rivals. */
function competing(item: Item): Item[] {
  const open = openBeside(item);
  const own = audienceOf(item.element);
  const isTwoSystems = readerSystem() === "windows";
  const competes = (other: Audience | undefined): boolean =>
    areRivals(own, other) && (!isTwoSystems || overlap(own, other));
  return open.includes(item) ? open.filter(({ element }) => competes(audienceOf(element))) : open;
}

/** Of an option and its rivals: the one that the reader picked, or the only one for their machine, or the first tab. */
export function takenBeside(item: Item): Item | undefined {
  const open = item.isTab ? (item.rivals ?? []) : competing(item);
  const marked = (open.length > 0 ? open : item.rivals)?.find(({ isMarked }) => isMarked);
  return marked ?? (item.isTab ? openBeside(item)[0] : open.length === 1 ? open[0] : undefined);
}

/** A step may also stand in a section that is for another system. */
function isForOthers(element: HTMLElement): boolean {
  return !isForReader(element) || !isForReader(element.closest<HTMLElement>(".sl-section[data-os]") ?? element);
}

function isOnPath(item: Item): boolean {
  return (
    (item.rivals ? takenBeside(item) === item : !isForOthers(item.element)) && (!item.parent || isOnPath(item.parent))
  );
}

/** What counts for this reader: steps on their path, and any choice that no step stands for and is still to be made. */
export function counted(): Item[] {
  const isOpenChoice = (item: Item, rivals: Item[]): boolean =>
    !item.parent &&
    !wholePage.isMarked &&
    !takenBeside(item) &&
    competing(item)[0] === item &&
    rivals.some(({ children }) => children.length > 0);
  const needed = items.filter(({ element }) => !element.closest(".sl-optional"));
  const steps = needed.filter((item) => (item.rivals ? isOpenChoice(item, item.rivals) : isOnPath(item)));
  return steps.length > 0 ? steps : [wholePage];
}

/** The first step still to do that has none to do inside it. */
export function nextItem(among = counted()): Item | undefined {
  const left = among.filter(({ isMarked }) => !isMarked);
  return left.find((item, index) => !item.element.contains(left[index + 1]?.element ?? null));
}

/** One key for all the choices in a site that have the same labels. */
function keyOfLabels(labels: string[]): string | undefined {
  const isNamed = labels.every(Boolean) && new Set(labels).size === labels.length;
  return isNamed && labels.length > 1 ? `${PICK_KEYS}${labels.sort().join("|")}` : undefined;
}

function pickKey(rivals: Item[]): string | undefined {
  return keyOfLabels(rivals.map(({ element }) => element.dataset.label ?? ""));
}

export function pickAmong(labels: string[]): unknown {
  return recall(keyOfLabels(labels) ?? "");
}

/** Having no pick is kept too, or another page's own record would bring the old one back. */
function keepPick(rivals: Item[]): void {
  const key = pickKey(rivals);
  if (key) keep(key, rivals.find(({ isMarked }) => isMarked)?.element.dataset.label ?? "");
}

export function forgetPage(): void {
  for (const path of [page.page ?? "", ...(page.twins ?? [])]) keep(progressKey(path), undefined);
  for (const { rivals } of items) {
    const key = rivals && pickKey(rivals);
    if (key) keep(key, undefined);
  }
}

export function mark(item: Item, isMarked: boolean): void {
  for (const rival of item.rivals ?? []) rival.isMarked = false;
  item.isMarked = isMarked;
  if (item.rivals) {
    keepPick(item.rivals);
    learnFrom(item.element, isMarked);
    return;
  }
  wholePage.isMarked &&= isMarked;
  for (let outer = item.parent; outer; outer = outer.parent) {
    if (!isMarked && item.element.matches(".sl-optional")) break;
    // Ticking a step inside an option picks that option, and a step is not done while one inside it is not.
    if (outer.rivals ? isMarked : !isMarked) {
      for (const rival of outer.rivals ?? []) rival.isMarked = false;
      outer.isMarked = isMarked;
      if (outer.rivals) keepPick(outer.rivals);
    }
  }
  const optional = item.element.closest(".sl-optional");
  const isOwn = (inner: Item): boolean =>
    !inner.rivals && isOnPath(inner) && inner.element.closest(".sl-optional") === optional;
  for (const inner of items) if (item.element.contains(inner.element) && isOwn(inner)) inner.isMarked = isMarked;
}

/** Gives the ticks of a record from before sub-steps to the steps that stand in those sections now. */
function carryOver({ steps, done, total }: ProgressRecord, marks: (boolean | undefined)[]): void {
  const ticked = new Set(steps.flatMap(([name, , mark]) => (mark ? name : [])));
  const isTicked = (item: Item): boolean | undefined => marks[stored.indexOf(item)];
  for (const [at, { element }] of items.entries()) {
    if (element.dataset.was?.split(" ").some((name) => ticked.has(name))) marks[at] ??= true;
  }
  for (const item of [...items].reverse()) {
    const inner = item.children.filter(({ rivals }) => !rivals);
    if (!item.rivals && inner.length > 0 && inner.every(isTicked)) marks[stored.indexOf(item)] ??= true;
  }
  // Where each system's section was a step, and is now an option, the page itself has the tick.
  const isOnlyOptions = items.every(({ rivals }) => rivals);
  if (isOnlyOptions && items.some((item) => !item.isTab && isTicked(item))) marks[items.length] ||= done >= total;
}

/** Moves the ticks that are stored under a name that this page used to have. */
export function takeFormerTicks(): void {
  const own = progressKey(page.page ?? "");
  for (const key of (page.formerly ?? []).map(progressKey).filter(recall)) {
    keep(own, recall(own) ?? recall(key));
    keep(key, undefined);
  }
}

export function loadMarks(): ProgressRecord | undefined {
  const record = asRecord(recall(progressKey(page.page ?? "")));
  const isTranslated =
    record?.isFromTwin && record.steps.length === stored.length && (record.outline || !first("[data-was]"));
  const marks = isTranslated
    ? record.steps.map((step) => step[2] === 1)
    : alignMarks(
        record?.steps ?? [],
        stored.map(({ fingerprints }) => fingerprints),
      );
  if (record && !record.outline && !isTranslated) carryOver(record, marks);
  stored.forEach((item, index) => {
    item.isMarked = marks[index] ?? false;
  });
  // A page that was finished stays so when it gains steps.
  const hasGainedSteps = wholePage.isMarked && items.every((item, index) => item.rivals || marks[index] === undefined);
  for (const item of items) {
    const key = item.rivals && pickKey(item.rivals);
    const pick = key && recall(key);
    if (typeof pick === "string") item.isMarked = item.element.dataset.label === pick;
    // A tab for a shell goes by the reader's machine, which another choice may have changed.
    if (item.isTab && !openBeside(item).includes(item)) item.isMarked = false;
    if (!item.rivals && hasGainedSteps) item.isMarked = true;
  }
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
    outline: 2,
  };
  const hasMarks = stored.some(({ isMarked, isTab }) => isMarked && !isTab);
  keep(progressKey(page.page ?? ""), hasMarks ? record : undefined);
  for (const twin of page.twins ?? []) keep(progressKey(twin), hasMarks ? { ...record, isFromTwin: true } : undefined);
}

export function tickPassed(): void {
  const key = passedKey(page.page ?? "");
  const passed = recall(key);
  if (!Array.isArray(passed)) return;
  loadMarks();
  for (const item of items) if (passed.includes(item.fingerprints.join())) mark(item, true);
  saveMarks();
  keep(key, undefined);
}

export function headOf({ element }: Item): HTMLElement | undefined {
  return first(":scope > .sl-head", element);
}

export function titleOf(item: Item): string {
  return headOf(item)?.firstElementChild?.textContent ?? "";
}
