// The dialog in which one heading, block or page is corrected.
import type { Correctable, Correction, SettingValue } from "../../features/review/protocol.js";
import { button, make, showOnce } from "../dom.js";
import { answer } from "./answering.js";
import { KINDS, MACHINES } from "./choices.js";

type Give = (value: SettingValue | undefined, place?: Correction) => void;

/** Such as `optional mac linux`, in its parts. */
function wordsOf({ place: { was } }: Correctable): { kinds: string[]; whom: string[] } {
  const words: string[] = (typeof was === "string" || Array.isArray(was) ? `${was}` : "").match(/[^\s,]+/g) ?? [];
  const kinds = words.filter(
    (word) => word === "text" || word === "alternative" || Object.hasOwn({ ...KINDS.page, ...KINDS.heading }, word),
  );
  return { kinds, whom: words.filter((word) => !kinds.includes(word)) };
}

function optionsOf({ place: { was } }: Correctable): Record<string, SettingValue> {
  return typeof was === "object" && !Array.isArray(was) ? was : {};
}

/** What else site.yml says of it stays. */
export function asKind(spot: Correctable, kind: string): SettingValue {
  const { kinds, whom } = wordsOf(spot);
  const keepsOptions = kind === "command" && Object.keys(optionsOf(spot)).length > 0;
  if (spot.kind === "block") return keepsOptions ? optionsOf(spot) : kind;
  if (spot.kind === "page") return [kind, ...kinds.filter((word) => word === "text"), ...whom].join(" ");
  // By itself, `text` also says that it is for everyone.
  return [kind, ...(kind === "text" && whom.length === 0 ? (spot.machines ?? []) : whom)].join(" ");
}

function forMachines(spot: Correctable, machines: string[]): SettingValue {
  if (spot.kind !== "block") return [...wordsOf(spot).kinds, ...(machines[0] ? machines : ["everyone"])].join(" ");
  const { os: _, ...others } = optionsOf(spot);
  const options = machines[0] ? { ...others, os: machines.join(" ") } : others;
  return Object.keys(options).length > 0 ? options : "command";
}

function group(title: string, ...content: (Node | string)[]): HTMLElement {
  return make("fieldset", {}, make("legend", {}, title), ...content);
}

function form(title: string, action: string, onSubmit: () => void, ...content: (Node | string)[]): HTMLElement {
  const made = make("form", {}, group(title, ...content, make("button", { class: "rv-button" }, action)));
  made.addEventListener("submit", (event) => {
    event.preventDefault();
    onSubmit();
  });
  return made;
}

function kindButtons(spot: Correctable, give: Give): HTMLElement[] {
  return Object.entries(KINDS[spot.kind]).map(([kind, [name, meaning]]) => {
    const made = button("rv-choice", "", () => give(asKind(spot, kind)));
    made.append(make("b", {}, name), " ", make("span", {}, meaning));
    made.setAttribute("aria-pressed", `${kind === spot.now}`);
    made.autofocus = kind === spot.now;
    return made;
  });
}

function machinesForm(spot: Correctable, give: Give): HTMLElement {
  const boxes = Object.keys(MACHINES).map((value) =>
    Object.assign(make("input", { type: "checkbox", value }), { checked: spot.machines?.includes(value) }),
  );
  const ticked = (): string[] => boxes.filter(({ checked }) => checked).map(({ value }) => value);
  const labels = boxes.map((box) => make("label", {}, box, ` ${MACHINES[box.value]}`));
  const everyone = button("rv-button", "For everyone", () => give(forMachines(spot, [])));
  const save = (): void => give(forMachines(spot, ticked()));
  return form("For whom", "Only for these", save, make("div", { class: "rv-machines" }, ...labels), everyone);
}

function fieldForms({ blanks = [] }: Correctable, give: Give): HTMLElement[] {
  return blanks.map(({ text, label, ...place }) => {
    const box = make("input", { value: label, required: "" });
    const save = (): void => give({ label: box.value, replaces: text }, place);
    return form(`Readers must replace ${text}`, "Make it a field", save, make("label", {}, "Ask them for ", box));
  });
}

function stepsButton(spot: Correctable, give: Give): HTMLElement {
  const { kinds, whom } = wordsOf(spot);
  const words = [...(kinds.includes("text") ? kinds.filter((word) => word !== "text") : [...kinds, "text"]), ...whom];
  const name = kinds.includes("text") ? "Give it steps again" : "Make it text, with no steps";
  return button("rv-button", name, () => give(words.join(" ") || undefined));
}

export function openSpot(spot: Correctable, from: HTMLElement): void {
  const give: Give = (value, place = spot.place) => {
    dialog.close();
    answer([{ ...place, value }], from);
  };
  const kinds = kindButtons(spot, give);
  const hasMachines = spot.kind !== "block" || spot.now === "command";
  const dialog = make(
    "dialog",
    { class: "sl-dialog rv-dialog", lang: "en", dir: "ltr", "aria-label": `Correct ${spot.title}` },
    make("p", {}, make("bdi", {}, spot.title)),
    make("p", { class: "rv-reason" }, `Why: ${spot.reason}.`),
    kinds[0] ? group("What it is", ...kinds) : "",
    hasMachines ? machinesForm(spot, give) : "",
    ...fieldForms(spot, give),
    make(
      "p",
      { class: "rv-actions" },
      spot.kind === "page" ? stepsButton(spot, give) : "",
      spot.place.was === undefined ? "" : button("rv-button", "Remove my answer", () => give(undefined)),
      button("rv-button", "Close", () => dialog.close()),
    ),
  );
  showOnce(dialog);
}
