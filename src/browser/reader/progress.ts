import { all, button, first, make, setText } from "../dom.js";
import {
  counted,
  headOf,
  type Item,
  isPassedOver,
  items,
  mark,
  nextItem,
  openSiblings,
  skip,
  takenSibling,
  tally,
  titleOf,
  wholePage,
} from "./checklist.js";
import { fold } from "./folding.js";
import { bar, onChange, redraw, say, strings } from "./page.js";
import { pickOwnWay } from "./pager.js";
import { noteWhereLeftOff } from "./progress-overview.js";
import { forgetPage, loadMarks, progressKey, saveMarks, takeFormerTicks, tickPassed } from "./saved-marks.js";
import { isSaving, keep, recall } from "./storage.js";
import { isForReader } from "./system.js";

type Draw = (next: Item | undefined) => void;

/** Brings back what Reset took, until the reader marks something else. */
let undoReset: (() => void) | undefined;

export function change(item: Item, isMarked: boolean, inView: Element = item.element, how = mark): void {
  // Folding above the step would otherwise move it from under the reader's pointer.
  const before = inView.getBoundingClientRect().top;
  how(item, isMarked);
  undoReset = undefined;
  if (isMarked) pickOwnWay();
  saveMarks();
  noteWhereLeftOff();
  redraw();
  if (item !== wholePage) scrollBy({ top: inView.getBoundingClientRect().top - before, behavior: "instant" });
}

function checkbox(item: Item, attributes: Record<string, string>): HTMLInputElement {
  const box = make("input", { type: "checkbox", class: "sl-tick", autocomplete: "off", ...attributes });
  box.addEventListener("change", () => change(item, box.checked));
  return box;
}

function addStepControls(item: Item): Draw {
  const label = say("mark_done", { title: titleOf(item) });
  const box = checkbox(item, { "aria-label": label, title: label });
  const state = make("span", { class: "sl-state" });
  const skipper = button("sl-quiet sl-skip-step", "", () => change(item, !item.isSkipped, item.element, skip));
  headOf(item)?.append(box, state, skipper);
  return (next) => {
    const { element, isMarked, isSkipped = false } = item;
    box.checked = isMarked;
    state.textContent = isMarked ? strings.done : isSkipped ? strings.skipped : item === next ? strings.up_next : "";
    skipper.textContent = isSkipped ? strings.undo : strings.skip_step;
    skipper.setAttribute("aria-label", `${skipper.textContent}: ${titleOf(item)}`);
    skipper.hidden = isMarked || !isForReader(element);
    element.classList.toggle("sl-skipped", isSkipped);
    element.classList.toggle("sl-done", isMarked);
    element.classList.toggle("sl-later", !isMarked && !element.contains(next?.element ?? null));
    fold(element, !isForReader(element) ? "system" : isMarked && recall("fold") === true ? "done" : "");
  };
}

function addOptionControls(item: Item, rivals: Item[]): Draw {
  const pick = button("sl-pick", "", () => change(item, !item.isMarked));
  if (rivals.length > 1) headOf(item)?.append(pick);
  return () => {
    const taken = takenSibling(item);
    const isOwn = openSiblings(item).includes(item);
    pick.textContent = taken === item ? strings.picked : strings.pick;
    pick.hidden = !isOwn || (taken === item && !item.isMarked);
    pick.setAttribute("aria-pressed", String(taken === item));
    pick.setAttribute("aria-label", `${pick.textContent}: ${titleOf(item)}`);
    item.element.classList.toggle("sl-taken", taken === item);
    item.element.classList.toggle("sl-only", isOwn && openSiblings(item).length === 1);
    fold(item.element, !isOwn ? "system" : isPassedOver(item, taken) ? "option" : "");
  };
}

function addPageCheckbox(): Draw {
  const box = checkbox(wholePage, {});
  const label = make("label", { class: "sl-page-tick" }, box, strings.mark_page_done);
  return () => {
    if (counted()[0] !== wholePage) label.remove();
    else if (!label.isConnected) first(".sl-footer")?.prepend(label);
    box.checked = wholePage.isMarked;
  };
}

function addMeter(): Draw {
  const meter = make("progress", { "aria-hidden": "true" });
  const words = make("span", { "aria-live": "polite" });
  const foldDone = button("sl-quiet sl-fold-done", strings.fold_done, () => {
    keep("fold", recall("fold") !== true);
    redraw();
  });
  const reset = button("sl-quiet", strings.reset, () => {
    undoReset?.();
    undoReset = undoReset ? undefined : forgetPage();
    loadMarks();
    noteWhereLeftOff();
    redraw();
  });
  const row = make("div", { class: "sl-meter" }, meter, words, foldDone, reset);
  const warning = make("p", { class: "sl-notice" }, strings.not_saved);
  bar.prepend(row, warning);
  return () => {
    const { done, total } = tally();
    meter.max = total;
    meter.value = done;
    const count = counted().filter(({ isSkipped }) => isSkipped).length;
    setText(words, say("progress", { done, total }) + (count > 0 ? ` · ${say("skipped_count", { count })}` : ""));
    reset.textContent = undoReset ? strings.undo : strings.reset;
    row.classList.toggle("sl-fresh", !undoReset && !items.some(({ isMarked, isSkipped }) => isMarked || isSkipped));
    row.hidden = counted()[0] === wholePage;
    warning.hidden = isSaving();
    foldDone.setAttribute("aria-pressed", String(recall("fold") === true));
  };
}

/** The outline shows each step's state too, and leaves out what is folded away. */
export function drawOutline(): void {
  for (const link of all<HTMLAnchorElement>(".sl-outline a")) {
    const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    (link.parentElement ?? link).hidden =
      !!target?.parentElement?.closest(".sl-folded, .sl-tabs > .sl-step:not(.sl-taken)") ||
      !!target?.matches(":is(.sl-section, .sl-kind-option[data-os]).sl-folded, .sl-only");
    for (const name of ["sl-done", "sl-next", "sl-skipped"])
      link.classList.toggle(name, !!target?.classList.contains(name));
  }
}

export function addProgress(): void {
  takeFormerTicks();
  const draws = [
    ...items
      .filter(({ isTab }) => !isTab)
      .map((item) => (item.rivals ? addOptionControls(item, item.rivals) : addStepControls(item))),
    addPageCheckbox(),
    addMeter(),
  ];
  onChange(() => {
    tickPassed();
    const record = loadMarks();
    const next = nextItem();
    const { done, total } = tally();
    // Another system, or an edit, changes the count that other pages show. Only the tab in use writes, or two
    // tabs with different versions of the page would correct each other for ever.
    const isStale = record && (record.done !== done || record.total !== total);
    if (isStale && document.hasFocus()) keep(progressKey(), { ...record, done, total });
    for (const item of items) {
      item.element.classList.toggle("sl-next", item === next);
      if (item === next) item.element.setAttribute("aria-current", "step");
      else item.element.removeAttribute("aria-current");
    }
    for (const draw of draws) draw(next);
  });
}
