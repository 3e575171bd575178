import { CLASS_LIMITS } from "../../features/class/limits.js";
import { type FieldValue, withoutValues } from "../../shell/fields.js";
import { fill } from "../../strings/fill.js";
import type { ClassStrings } from "../../strings/index.js";
import { withoutSecrets } from "../../verdict/secrets.js";
import { button, filled, make, PRIVATE_INPUT, setText } from "../dom.js";
import type { Item } from "../reader/checklist.js";
import type { ReaderState } from "../reader/class-link.js";
import { page, strings as readerStrings } from "../reader/page.js";
import { keysStarting, recall } from "../reader/storage.js";
import type { Place } from "./place.js";

const MOST_READ = 100_000;

/** Without secrets, this site's values, or those that other sites' fields have in this browser. */
export function masked(text: string, reader: ReaderState): string {
  const stored = keysStarting("field:").map(
    (key): FieldValue => [{ name: key, label: "", replaces: ["…"] }, String(recall(key) ?? "")],
  );
  return withoutSecrets(withoutValues(text.slice(-MOST_READ), [...reader.fieldValues(), ...stored])).trim();
}

/** The end of a text is where its error is. */
function endOf(text: string, most: number): string {
  return text.length > most ? `…${text.slice(1 - most)}` : text;
}

function indentOf({ parent }: Item): string {
  return parent ? indentOf(parent) + (parent.rivals ? "" : "\u2003") : "";
}

/** Gives the way to open it, with what was last pasted. */
export function stuckDialog(
  reader: ReaderState,
  strings: ClassStrings,
  place: Place,
  onAsk: (step: Item | undefined, said: { note: string; output: string; seat?: string }) => void,
): (pasted: string, needsSeat?: boolean) => void {
  let steps: Item[] = [];
  const choice = make("select");
  const note = make("textarea", { rows: "3", dir: "auto", ...PRIVATE_INPUT });
  const seat = make("input", {
    maxlength: `${CLASS_LIMITS.seat}`,
    placeholder: strings.class_seat_hint,
    ...PRIVATE_INPUT,
  });
  const seatLabel = make("label", {}, strings.class_seat, seat);
  const cutting = make("p", { class: "cl-cutting", role: "status" });
  const sendsOutput = make("input", { type: "checkbox" });
  const output = make("pre", { tabindex: "0", dir: "ltr", translate: "no" });
  const offer = make("div", {}, make("label", { class: "cl-choice" }, sendsOutput, strings.class_send_output), output);

  const drawCutting = (): void => {
    const most = CLASS_LIMITS.note;
    setText(cutting, masked(note.value, reader).length > most ? fill(strings.class_note_long, { most }) : "");
  };
  note.addEventListener("input", drawCutting);
  const ask = button("cl-primary", strings.class_ask, () => {
    const step = steps[choice.selectedIndex];
    place.moveTo(step);
    const words = endOf(masked(note.value, reader), CLASS_LIMITS.note);
    onAsk(step, {
      note: words,
      seat: seat.value || undefined,
      output: sendsOutput.checked ? (output.textContent ?? "") : "",
    });
    note.value = "";
    seat.value = "";
    dialog.close();
  });
  const where = make("span", {}, make("bdi", {}, page.title), choice);
  const close = button("cl-plain", readerStrings.close, () => dialog.close());
  const dialog: HTMLDialogElement = make(
    "dialog",
    { class: "sl-dialog cl-dialog", "aria-label": strings.class_stuck },
    make("label", {}, ...filled(strings.class_at, { step: where })),
    seatLabel,
    make("label", {}, strings.class_note, note),
    cutting,
    offer,
    make("p", { class: "cl-buttons" }, ask, close),
  );
  document.body.append(dialog);

  return (pasted, needsSeat) => {
    seatLabel.hidden = !needsSeat;
    const own = place.likeliest;
    const shown = place.shown();
    steps = reader.items.filter((item) => item === own || shown.includes(item));
    const titles = [...steps.map((step) => indentOf(step) + reader.titleOf(step)), strings.class_whole_page];
    choice.replaceChildren(...titles.map((title) => make("option", {}, title)));
    choice.selectedIndex = own && steps.includes(own) ? steps.indexOf(own) : steps.length;
    choice.hidden = steps.length === 0;
    output.textContent = endOf(masked(pasted, reader), CLASS_LIMITS.output);
    offer.hidden = output.textContent === "";
    sendsOutput.checked = false;
    drawCutting();
    dialog.showModal();
  };
}
