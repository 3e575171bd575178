import { percentDecoded } from "../../document/urls.js";
import { all, button, first } from "../dom.js";
import { SHARED_ANCHOR } from "./languages.js";
import { redraw, strings } from "./page.js";

interface Fold {
  toggle: HTMLButtonElement;
  reason: string;
  /** Set when the reader has looked inside. A new reason to fold it folds it again. */
  isOpened: boolean;
}

const folds = new Map<Element, Fold>();

/** The browser's own Find still reaches what is hidden so, where it can. */
export function conceal(element: Element, isHidden: boolean): void {
  if (isHidden) element.setAttribute("hidden", "until-found");
  else element.removeAttribute("hidden");
}

/** Folds a step, a command or a link down to its heading and a button. An empty `reason` unfolds it. */
export function fold(element: HTMLElement, reason: string): void {
  let state = folds.get(element);
  if (!state) {
    if (!reason || !first(":scope > .sl-body", element)) return;
    const made: Fold = {
      reason,
      isOpened: false,
      toggle: button("sl-toggle", "", () => {
        made.isOpened = !made.isOpened;
        redraw();
      }),
    };
    (first(":scope > .sl-head, :scope > .sl-caption", element) ?? element).append(made.toggle);
    folds.set(element, made);
    state = made;
  }
  state.isOpened &&= state.reason === reason;
  state.reason = reason;
  state.toggle.hidden = !reason;
  state.toggle.textContent = state.isOpened ? strings.hide : strings.show;
  state.toggle.setAttribute("aria-expanded", String(state.isOpened));
  const isFolded = element.classList.toggle("sl-folded", reason !== "" && !state.isOpened);
  for (const body of all(":scope > .sl-body, :scope > .sl-caption > .sl-body", element)) conceal(body, isFolded);
}

/** Whether it is folded for being another system's. */
export function isOthers(element: Element): boolean {
  return folds.get(element)?.reason === "system";
}

export function isOpened(element: Element): boolean {
  return !!folds.get(element)?.isOpened;
}

function anchorTarget(): HTMLElement | undefined {
  const name = percentDecoded(location.hash.slice(1));
  const twin = all("[data-twin]").find(({ dataset }) => SHARED_ANCHOR + dataset.twin === name);
  return (name && (document.getElementById(name) ?? document.getElementsByName(name)[0])) || twin;
}

function reveal(target: Element | undefined, scrolls: boolean): void {
  if (!target?.closest("article")) return;
  for (let element: Element | null = target; element; element = element.parentElement) {
    const state = folds.get(element);
    if (state) state.isOpened = true;
    if (element instanceof HTMLDetailsElement) element.open = true;
    if (element.matches(".sl-tabs > .sl-step:not(.sl-taken)"))
      first(`[role=tab][aria-controls="${CSS.escape(element.id)}"]`)?.click();
  }
  redraw();
  if (scrolls) target.scrollIntoView();
}

/** Opens whatever a link points into or Find has found. */
export function unfoldOnDemand(): void {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // After a reload or Back, the browser restores the reader's own place.
  reveal(anchorTarget(), arrival?.type !== "reload" && arrival?.type !== "back_forward");
  addEventListener("beforematch", ({ target }) => reveal(target as Element, false));
  addEventListener("hashchange", () => reveal(anchorTarget(), true));
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a")?.href === location.href) reveal(anchorTarget(), true);
  });
}
