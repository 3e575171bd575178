import { TIMING } from "../../features/class/limits.js";
import type { Happening } from "../../features/class/protocol.js";
import type { CheckupOutcome } from "../../features/class/records.js";
import { STATUSES } from "../../verdict/verdict.js";
import { all, first } from "../dom.js";
import type { ReaderState } from "../reader/class-link.js";
import { page } from "../reader/page.js";
import { keep, recall } from "../reader/storage.js";
import { Place } from "./place.js";

type Tell = (happening: Happening) => void;

/** A check-up counts even if it was run before joining. */
export function watchCheckup(reader: ReaderState, membership: string, tell: Tell): void {
  const { base, site } = page;
  const tellOutcome = (): void => {
    const { status, lacking, isHomework } = (reader.checkup() ?? {}) as Partial<CheckupOutcome>;
    const said = JSON.stringify([membership, site, status, lacking, ...(isHomework ? [true] : [])]);
    if (!status || !STATUSES.includes(status) || !Array.isArray(lacking) || recall(`class-checkup:${base}`) === said)
      return;
    keep(`class-checkup:${base}`, said);
    tell({ kind: "checkup", site, status, lacking: lacking.map(String), isHomework });
  };
  reader.onChange(tellOutcome);
  tellOutcome();
}

/** Tells of the learner's step whenever it changes, and now and then while they use the page. */
export function watchPlace(reader: ReaderState, tell: Tell): Place {
  let told = { what: "", at: 0 };
  const tellWhere = (): void => {
    const done = reader.counted().flatMap(({ isMarked, fingerprints }) => (isMarked ? [fingerprints] : []));
    const step = place.step?.fingerprints;
    const at: Happening = { kind: "at", page: page.page ?? "", step, system: reader.readerSystem(), done };
    // A tab in the background is not where the learner is, and nor is a list or the check-up.
    const what = document.hidden || !page.page ? "" : JSON.stringify(at);
    if (what === told.what) return;
    told = { what, at: Date.now() };
    if (what) tell(at);
  };
  const tellActivity = (): void => {
    if (Date.now() - told.at < TIMING.stillActive) return;
    told.what = "";
    tellWhere();
  };
  const place = new Place(reader, tellWhere);
  document.addEventListener("visibilitychange", tellWhere);
  for (const type of ["pointerdown", "keydown", "scroll"]) addEventListener(type, tellActivity);
  tellWhere();
  return place;
}

/** Tells of each check, and gives the way to what was last pasted. */
export function watchChecks(place: Place, tell: Tell): () => string {
  let latest: HTMLTextAreaElement | undefined;
  const untold = new Set<Element>();
  const onCheck = (event: Event): void => {
    const box = event.target;
    const check = box instanceof HTMLTextAreaElement && box.closest(".sl-check");
    if (!check) return;
    latest = box;
    const verdict = first(":scope > [role=status]", check)?.className;
    const { data, inputType = "" } = event as InputEvent;
    // What is typed key by key is wrong until it is whole, so it counts once the box is left.
    const isKeystroke = data?.length === 1 || /^delete|LineBreak|Composition/.test(inputType);
    if (isKeystroke) untold.add(box);
    if (isKeystroke || (!untold.delete(box) && event.type === "change") || !/right|wrong/.test(verdict ?? "")) return;
    const index = all(".sl-check").indexOf(check as HTMLElement);
    const step = place.around(box)?.fingerprints;
    tell({ kind: "check", page: page.page ?? "", step, check: index, hasPassed: verdict === "sl-right" });
  };
  for (const type of ["input", "change"]) document.addEventListener(type, onCheck);
  return () => (latest ?? all<HTMLTextAreaElement>(".sl-check textarea").findLast(({ value }) => value))?.value ?? "";
}
