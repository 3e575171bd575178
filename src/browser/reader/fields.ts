import type { Program } from "../../document/tree.js";
import { type Field, type FieldValue, isValid, type Spot, spotsIn } from "../../shell/fields.js";

import { all, first, make, PRIVATE_INPUT } from "../dom.js";
import { OUT_OF_SIGHT, onChange, page, redraw, strings } from "./page.js";
import { keep, recall } from "./storage.js";
import { forReadersShell, programOf, writtenIn } from "./typing.js";

/** Something on the page that may hold fields: a command, a file, a file's name or a result. */
interface FieldHolder {
  element: HTMLElement;
  /** What Copy takes of it, with its placeholders. */
  text: string;
  marks: { mark: HTMLElement; spot: Spot; typedSpot?: Spot }[];
}

const MASK = "••••••";

export const fields = page.fields ?? [];
/** Secrets last only as long as the page. */
const secrets = new Map<Field, string>();
const boxes = new Map<Field, { box: HTMLElement; input: HTMLInputElement; status: HTMLElement }>();

function keyOf({ name }: Field): string {
  return `field:${page.base}${page.site}/:${name}`;
}

function fieldValue(field: Field): string {
  const value = field.secret ? secrets.get(field) : recall(keyOf(field));
  return typeof value === "string" ? value : "";
}

export function valueAt({ field }: Spot): string | undefined {
  return fieldValue(field) || undefined;
}

export function fieldValues(): FieldValue[] {
  return fields.map((field) => [field, fieldValue(field)]);
}

/** Values are quoted only in a command. */
function typedInto(element: HTMLElement): Program | undefined {
  return element.matches(".sl-command pre, .sl-inline") ? programOf(element) : undefined;
}

const holders = new Map<HTMLElement, FieldHolder>();

/** A placeholder may run through several elements, such as highlighting makes. */
function markSpot(element: HTMLElement, { start, placeholder }: Spot): HTMLElement {
  const range = new Range();
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const end = start + placeholder.length;
  for (let at = 0; at < end && walker.nextNode(); at += (walker.currentNode as Text).length) {
    const node = walker.currentNode as Text;
    if (at <= start) range.setStart(node, Math.min(start - at, node.length));
    range.setEnd(node, Math.min(end - at, node.length));
  }
  const mark = make("mark", { class: "sl-field" }, range.extractContents());
  range.insertNode(mark);
  return mark;
}

function markFields(element: HTMLElement): void {
  const holder: FieldHolder = { element, text: writtenIn(element), marks: [] };
  const typedSpots = spotsIn(holder.text, fields);
  for (const spot of spotsIn(element.textContent?.replaceAll("\u00a0", " ") ?? "", fields)) {
    const mark = markSpot(element, spot);
    const isTyped = !mark.closest(".sl-comment, .sl-output, .sl-written") && typedSpots[0]?.field === spot.field;
    holder.marks.push({ mark, spot, typedSpot: isTyped ? typedSpots.shift() : undefined });
  }
  if (holder.marks.length > 0) holders.set(element, holder);
}

function boxFor(field: Field): HTMLElement {
  const known = boxes.get(field);
  if (known) return known.box;
  const type = field.secret ? "password" : "text";
  const input = make("input", { type, placeholder: field.replaces[0] ?? "", ...PRIVATE_INPUT });
  const status = make("p", { role: "status" });
  const hint = make("p", { class: "sl-hint" }, strings.field_kept);
  const box = make("div", { class: "sl-field-box" }, make("label", {}, field.label, input), hint, status);
  input.addEventListener("input", () => {
    const value = input.value.trim();
    if (field.secret) secrets.set(field, value);
    else keep(keyOf(field), value || undefined);
    if (isValid(field, value)) complain(field, "");
    redraw();
  });
  input.addEventListener("change", () => complain(field, input.value && faultOf(field)));
  boxes.set(field, { box, input, status });
  return box;
}

function faultOf(field: Field): string {
  const value = fieldValue(field);
  return value === "" ? strings.field_needed : isValid(field, value) ? "" : strings.field_invalid;
}

function complain(field: Field, fault: string): void {
  const { input, status } = boxes.get(field) ?? {};
  status?.replaceChildren(fault);
  input?.setAttribute("aria-invalid", String(fault !== ""));
}

function placeBox(field: Field, element: HTMLElement): void {
  const box = boxFor(field);
  const block = element.closest(".sl-command, .sl-code, .sl-result") ?? element;
  let next = box.nextElementSibling;
  while (next?.matches(".sl-field-box")) next = next.nextElementSibling;
  // Moving it would take the focus away.
  if (next !== block && document.activeElement?.closest(".sl-field-box") !== box) block.before(box);
}

function draw(): void {
  for (const { element, text, marks } of holders.values()) {
    for (const { mark, spot, typedSpot } of marks) {
      const value = valueAt(spot);
      const written =
        value && typedSpot ? window.steplistQuoting?.writtenAt(text, typedSpot, value, typedInto(element)) : value;
      mark.textContent = written ? (spot.field.secret ? MASK : written) : spot.placeholder;
      mark.classList.toggle("sl-filled", value !== undefined);
    }
  }
  // Their boxes stand in the order in which the page uses them.
  for (const field of new Set([...holders.values()].flatMap(({ marks }) => marks.map(({ spot }) => spot.field)))) {
    const users = [...holders.values()].filter(({ marks }) => marks.some(({ spot }) => spot.field === field));
    const shown = users.filter(({ element }) => !element.closest(OUT_OF_SIGHT));
    const user = shown.find(({ element }) => typedInto(element)) ?? shown[0] ?? users[0];
    if (user) placeBox(field, user.element);
    const input = boxes.get(field)?.input;
    if (input && input.value.trim() !== fieldValue(field)) input.value = fieldValue(field);
  }
}

/** What to copy of a text in a block. Undefined if the reader must fill in a field first, who is then asked for it. */
export function textToCopy(block: HTMLElement, written: string): string | undefined {
  const program = typedInto(block);
  const text = program ? forReadersShell(written, block) : written;
  const lacking = spotsIn(text, fields).find(({ field }) => faultOf(field))?.field;
  if (!lacking) return window.steplistQuoting?.filledIn(text, fields, valueAt, program) ?? text;
  const box = boxFor(lacking);
  if (!box.offsetParent || box.closest(OUT_OF_SIGHT)) placeBox(lacking, block);
  complain(lacking, faultOf(lacking));
  first("input", box)?.focus();
  return undefined;
}

export function addFields(): void {
  if (fields.length === 0) return;
  for (const element of all("article :is(pre, .sl-inline, .sl-code > .sl-caption > code)")) markFields(element);
  onChange(draw);
}
