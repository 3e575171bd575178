import type { Fingerprints } from "../../document/fingerprints.js";
import type { Audience } from "../../document/systems.js";
import type { ReaderProfile } from "../../machine/conditions.js";
import { areRivals, openAmong, overlap } from "../../machine/machine.js";
import { all, first } from "../dom.js";
import { page } from "./page.js";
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
  isSkipped?: boolean;
  isTab?: boolean;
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
export const stored = [...items, wholePage];

/** The options beside this one that may be for the reader. */
export function openSiblings({ rivals = [] }: Item): Item[] {
  return openAmong(rivals, ({ element }) => audienceOf(element), readerMachine());
}

/** Whether another option was taken in its place. What we only took for options may all be needed. */
export function isPassedOver(item: Item, taken: Item | undefined): boolean {
  return !!taken && taken !== item && !item.element.matches("[data-guessed]");
}

/** With WSL, an option for Windows and one for Linux are both the reader's, and no rivals. */
function competing(item: Item): Item[] {
  const open = openSiblings(item);
  const own = audienceOf(item.element);
  const isTwoSystems = readerSystem() === "windows";
  const competes = (other: Audience | undefined): boolean =>
    areRivals(own, other) && (!isTwoSystems || overlap(own, other));
  return open.includes(item) ? open.filter(({ element }) => competes(audienceOf(element))) : open;
}

/** Of an option and its rivals: the one that the reader picked, or the only one for their machine, or the first tab. */
export function takenSibling(item: Item): Item | undefined {
  const open = item.isTab ? (item.rivals ?? []) : competing(item);
  const marked = (open.length > 0 ? open : item.rivals)?.find(({ isMarked }) => isMarked);
  return marked ?? (item.isTab ? openSiblings(item)[0] : open.length === 1 ? open[0] : undefined);
}

/** A step may also stand in a section that is for another system. */
function isForOthers(element: HTMLElement): boolean {
  return !isForReader(element) || !isForReader(element.closest<HTMLElement>(".sl-section[data-os]") ?? element);
}

function isOnPath(item: Item): boolean {
  return (
    (item.rivals ? takenSibling(item) === item : !isForOthers(item.element)) && (!item.parent || isOnPath(item.parent))
  );
}

/** What counts for this reader: steps on their path, and any choice that no step stands for and is still to be made. */
export function counted(): Item[] {
  const isOpenChoice = (item: Item, rivals: Item[]): boolean =>
    !item.parent &&
    !wholePage.isMarked &&
    !takenSibling(item) &&
    competing(item)[0] === item &&
    rivals.some(({ children }) => children.length > 0);
  const needed = items.filter(({ element }) => !element.closest(".sl-optional"));
  const steps = needed.filter((item) => (item.rivals ? isOpenChoice(item, item.rivals) : isOnPath(item)));
  return steps.length > 0 ? steps : [wholePage];
}

/** The first step still to do that has no steps inside it. One whose parts are done is behind the reader. */
export function nextItem(among = counted()): Item | undefined {
  return among.find(
    ({ isMarked, isSkipped, element }, at) =>
      !isMarked && !isSkipped && !element.contains(among[at + 1]?.element ?? null),
  );
}

/** One key for all the choices in a site that have the same labels. */
export function keyOfLabels(labels: string[]): string | undefined {
  const isNamed = labels.every(Boolean) && new Set(labels).size === labels.length;
  return isNamed && labels.length > 1 ? `${PICK_KEYS}${labels.sort().join("|")}` : undefined;
}

export function pickKey(rivals: Item[]): string | undefined {
  return keyOfLabels(rivals.map(({ element }) => element.dataset.label ?? ""));
}

export function pickAmong(labels: string[]): unknown {
  return recall(keyOfLabels(labels) ?? "");
}

/** Having no pick is kept too, or another page's own record would bring the old one back. */
export function keepPick(rivals: Item[]): void {
  const key = pickKey(rivals);
  if (key) keep(key, rivals.find(({ isMarked }) => isMarked)?.element.dataset.label ?? "");
}

/** The steps inside one that this reader must do for it to be done. */
function stepsWithin({ element }: Item): Item[] {
  const optional = element.closest(".sl-optional");
  const isOwn = (inner: Item): boolean =>
    !inner.rivals && isOnPath(inner) && inner.element.closest(".sl-optional") === optional;
  return items.filter((inner) => inner.element !== element && element.contains(inner.element) && isOwn(inner));
}

/** A step with no work of its own is done when those in it are, and passed over when each is done or skipped. */
function settleAround({ parent }: Item): void {
  if (!parent) return;
  const inner = parent.element.dataset.groups === undefined ? [] : stepsWithin(parent);
  if (inner.length > 0) {
    parent.isMarked = inner.every(({ isMarked }) => isMarked);
    parent.isSkipped = !parent.isMarked && !nextItem(inner);
  }
  settleAround(parent);
}

export function skip(item: Item, isSkipped: boolean): void {
  for (const one of [item, ...stepsWithin(item)]) one.isSkipped = isSkipped && !one.isMarked;
  for (let outer = item.parent; outer; outer = outer.parent) outer.isSkipped &&= isSkipped;
  settleAround(item);
}

export function mark(item: Item, isMarked: boolean): void {
  for (const rival of item.rivals ?? []) rival.isMarked = false;
  Object.assign(item, { isMarked, isSkipped: false });
  if (item.rivals) {
    keepPick(item.rivals);
    learnFrom(audienceOf(item.element), isMarked);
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
  for (const inner of stepsWithin(item)) Object.assign(inner, { isMarked, isSkipped: false });
  if (!item.element.matches(".sl-optional")) settleAround(item);
}

export function tally(): { done: number; total: number } {
  const steps = counted();
  return { done: steps.filter(({ isMarked }) => isMarked).length, total: steps.length };
}

export function reader(): ReaderProfile {
  return { machine: readerMachine(), pickAmong };
}

export function headOf({ element }: Item): HTMLElement | undefined {
  return first(":scope > .sl-head", element);
}

export function titleOf(item: Item): string {
  return headOf(item)?.firstElementChild?.textContent ?? "";
}
