// The controls of `steplist dev` that correct a guide, on its review and on each of its pages.
import type { Correctable, Correction } from "../../features/review/protocol.js";
import { all, button, first, make } from "../dom.js";
import { answer, data, showLastAnswer, undoByKeyboard } from "./answering.js";
import { KINDS } from "./choices.js";
import { moveOnClick, moveOnDrop, pagesReader } from "./pages-form.js";
import { asKind, openSpot } from "./spot-dialog.js";
import { followTicks, toolsReader } from "./tools-form.js";

/** A small button that says what something was taken for. */
function chipFor(spot: Correctable, label?: string): HTMLElement {
  const { kind, now, title, audience, isDoubtful, place } = spot;
  const name = label ?? KINDS[kind][now]?.[0] ?? "For whom";
  const chip = button(`rv-chip${isDoubtful ? " rv-doubtful" : ""}`, name + (isDoubtful ? "?" : ""), () =>
    openSpot(spot, chip),
  );
  chip.setAttribute("aria-label", `${name}${audience ? `, for ${audience}` : ""}: correct ${title}`);
  chip.setAttribute("aria-haspopup", "dialog");
  chip.lang = "en";
  chip.dataset.control = `${place.page} ${place.key}`;
  return chip;
}

/** On the review's own page, the usual kinds take one press. */
function quickButtons(spot: Correctable): HTMLElement[] {
  const kinds = new Set(["step", "option", "part", "text", spot.now]);
  return Array.from(kinds, (kind) => {
    const name = KINDS.heading[kind]?.[0] ?? kind;
    const made = button("rv-button", name, () => answer([{ ...spot.place, value: asKind(spot, kind) }], made));
    made.setAttribute("aria-label", `${name}: ${spot.title}`);
    made.setAttribute("aria-pressed", `${kind === spot.now}`);
    made.dataset.control = `${spot.place.page} ${spot.place.key} ${kind}`;
    return made;
  });
}

function addChip(element: HTMLElement, spot: Correctable): void {
  const chip = chipFor(spot, element.matches(".rv-slot") ? "More" : undefined);
  const head = first(":scope > .sl-head", element);
  if (element.matches(".rv-slot")) element.append(...quickButtons(spot), chip);
  else if (head && !element.matches(".sl-tabs > *")) head.append(chip);
  else if (spot.kind === "block") element.before(make("div", { class: "rv-holder rv-on-block" }, chip));
  else if (element.matches("h2, h3, h4, h5, h6"))
    element.after(make("div", { class: "rv-holder rv-by-heading" }, chip));
  else element.prepend(make("div", { class: "rv-holder" }, chip));
}

function showScreen(): void {
  const screens = all(".rv-screen");
  const shown = screens.find(({ id }) => `#${id}` === location.hash) ?? screens[0];
  for (const screen of screens) screen.hidden = screen !== shown;
  for (const link of all<HTMLAnchorElement>(".rv-screens a"))
    link.setAttribute("aria-current", link.hash === `#${shown?.id}` ? "step" : "false");
}

function confirmOnSubmit(form: HTMLElement, read: () => Correction[]): void {
  const goOn = (): void => {
    history.replaceState(null, "", `#${form.nextElementSibling?.id}`);
    showScreen();
    scrollTo(0, 0);
  };
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer(read(), undefined, goOn);
  });
}

function addScreens(): void {
  const [tools, pages] = all("form.rv-screen");
  if (!tools || !pages) return;
  followTicks(tools);
  confirmOnSubmit(tools, toolsReader(tools));
  moveOnClick(pages);
  moveOnDrop(pages);
  confirmOnSubmit(pages, pagesReader(pages));
}

function addControls(): void {
  for (const element of all("[data-spot]")) {
    const spot = data.spots[Number(element.dataset.spot)];
    if (spot) addChip(element, spot);
  }
  for (const one of all("[data-answer]")) {
    const corrections: Correction[] = JSON.parse(one.dataset.answer ?? "");
    one.addEventListener("click", () => answer(corrections, one.closest("[data-control]") ?? one));
  }
  addScreens();
  for (const one of all<HTMLButtonElement>(".rv-review button")) one.disabled = false;
  if (!data.page) return;
  const toReview = make("a", { href: data.href }, "Review the whole guide");
  const attributes = { class: "rv-bar", lang: "en", dir: "ltr", "aria-label": "Review" };
  first("main")?.before(make("aside", attributes, "This page: ", chipFor(data.page), toReview));
}

/** Another site could lay its own page over ours, and have the organiser's clicks. */
function isFramedElsewhere(): boolean {
  try {
    return top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

async function start(): Promise<void> {
  const loaded = new Promise((resolve) => addEventListener("load", resolve));
  const { mayAnswer } = await (await fetch(data.endpoint)).json();
  if (!mayAnswer || isFramedElsewhere()) return first(".rv-elsewhere")?.removeAttribute("hidden");
  addControls();
  undoByKeyboard();
  // The page's own place is restored as it loads.
  await loaded;
  showLastAnswer();
}

showScreen();
addEventListener("hashchange", showScreen);
// With no server, the page stays as readers have it.
start().catch(() => {});
