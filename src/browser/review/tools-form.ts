// The checklist of tools, as the list that Confirm writes.
import type { Correction, SettingPlace, SettingValue } from "../../features/review/protocol.js";
import { all, first } from "../dom.js";

type WrittenOptions = Record<string, SettingValue>;

const field = (row: HTMLElement, name: string): HTMLInputElement => first(`[name=${name}]`, row) as HTMLInputElement;

/** What the form has no box for, such as a `check`, stays as it was written. */
function itemOf(row: HTMLElement): SettingValue {
  const written: WrittenOptions = JSON.parse(row.dataset.written ?? "{}");
  const [tool = "", atLeast, machines, need] = ["tool", "at_least", "machines", "need"].map((name) =>
    field(row, name).value.trim(),
  );
  const given = {
    ...written,
    at_least: atLeast,
    for: machines,
    optional: need === "optional" ? "true" : need !== "needed" && written.optional,
  };
  const options = Object.entries(given).filter(([, value]) => value);
  return options.length > 0 ? { [tool]: Object.fromEntries(options) as WrittenOptions } : tool;
}

function toolsIn(form: HTMLElement): SettingValue[] {
  const rows = all("[data-written]", form);
  const ticked = rows.filter((row) => field(row, "ticked").checked && field(row, "tool").value.trim());
  const list = ticked.flatMap((row): SettingValue[] => {
    const need = field(row, "need").value;
    const rivals = need.length === 1 ? ticked.filter((other) => field(other, "need").value === need) : [];
    if (rivals.length < 2) return [itemOf(row)];
    return rivals[0] === row ? [{ one_of: rivals.map(itemOf) }] : [];
  });
  const dropped = rows.filter((row) => row.matches("[data-installed]") && !ticked.includes(row));
  return [...list, ...dropped.map((row) => ({ [field(row, "tool").value]: "false" }))];
}

/** A list that site.yml has already keeps its own spelling, unless it is changed. */
export function toolsReader(form: HTMLElement): () => Correction[] {
  const shown = JSON.stringify(toolsIn(form));
  const place: SettingPlace = JSON.parse(form.dataset.place ?? "");
  return () => {
    const tools = toolsIn(form);
    return [{ ...place, value: Array.isArray(place.was) && JSON.stringify(tools) === shown ? place.was : tools }];
  };
}

/** Only a ticked row shows its boxes. The last row is empty, and typing a tool's name there ticks it and brings another. */
export function followTicks(form: HTMLElement): void {
  const blank = first(".rv-new", form)?.cloneNode(true);
  const draw = (): void => {
    for (const row of all("[data-written]", form)) row.classList.toggle("rv-unticked", !field(row, "ticked").checked);
  };
  form.addEventListener("input", ({ target }) => {
    const row = (target as HTMLElement).closest<HTMLElement>(".rv-new");
    if (row && blank && target === field(row, "tool")) {
      field(row, "ticked").checked = field(row, "tool").value !== "";
      if (!row.nextElementSibling) row.after(blank.cloneNode(true));
    }
    draw();
  });
  draw();
}
