// The tree of pages, as the `contents` and the `outline` that Confirm writes.
import type { Correction, SettingPlace, SettingValue } from "../../features/review/protocol.js";
import { all, first } from "../dom.js";

const own = <One extends HTMLElement>(item: HTMLElement, name: string): One | undefined =>
  first<One>(`:scope > .rv-row [name=${name}]`, item);

/** An unlabelled `a/index` that comes first would stand for its whole list. */
const HEADS_A_LIST = /(^|\/)(index|readme)(\.\w+)?$/i;

function contentsIn(holder: HTMLElement): SettingValue[] {
  return all(":scope > ol > li", holder).flatMap((item, at): SettingValue[] => {
    const { path, label, title = "" } = item.dataset;
    const inner = contentsIn(item);
    if (own<HTMLInputElement>(item, "listed")?.checked === false) return inner;
    if (inner.length > 0) return [{ [path ?? title]: inner }];
    if (path === undefined) return [];
    const needsLabel = at === 0 && holder.matches("li") && HEADS_A_LIST.test(path);
    return [label || needsLabel ? { [label ?? title]: path } : path];
  });
}

function isChanged(select: HTMLSelectElement): boolean {
  return !select.selectedOptions[0]?.defaultSelected;
}

/** A page that is simply on everyone's way needs no line. */
function correctionOf(item: HTMLElement): Correction[] {
  const [role, machines] = ["role", "machines"].map((name) => own<HTMLSelectElement>(item, name));
  const isListed = own<HTMLInputElement>(item, "listed")?.checked;
  if (!role || !machines || !isListed || !(item.matches("[data-guessed]") || isChanged(role) || isChanged(machines)))
    return [];
  const place: SettingPlace = JSON.parse(item.dataset.place ?? "");
  const words = [
    (role.value !== "way" || isChanged(role)) && role.value,
    /\btext\b/.test(`${place.was}`) && "text",
    machines.value || (isChanged(machines) && "everyone"),
  ];
  const value = words.filter(Boolean).join(" ");
  return value ? [{ ...place, value }] : [];
}

/** Contents that site.yml has already keep their own spelling, unless the order is changed. */
export function pagesReader(form: HTMLElement): () => Correction[] {
  const shown = JSON.stringify(contentsIn(form));
  const place: SettingPlace = JSON.parse(form.dataset.place ?? "");
  return () => {
    const contents = contentsIn(form);
    const value = JSON.stringify(contents) === shown ? (place.was ?? contents) : contents;
    return [{ ...place, value }, ...all("li", form).flatMap(correctionOf)];
  };
}

export function moveOnClick(form: HTMLElement): void {
  form.addEventListener("click", ({ target }) => {
    const control = (target as HTMLElement).closest<HTMLElement>("[data-move]");
    const item = control?.closest("li");
    // The neighbour moves, so that the button keeps the focus.
    if (control?.dataset.move === "up") item?.after(item.previousElementSibling ?? "");
    else item?.before(item.nextElementSibling ?? "");
    control?.scrollIntoView({ block: "nearest" });
  });
}

/** A page is dropped on one of its siblings, and takes that one's place. */
export function moveOnDrop(form: HTMLElement): void {
  let dragged: HTMLElement | undefined;
  const siblingAt = ({ target }: Event): Element | undefined =>
    [...(dragged?.parentElement?.children ?? [])].find((item) => item.contains(target as Node));
  for (const item of all("li", form)) item.draggable = true;
  form.addEventListener("dragstart", ({ target }) => {
    dragged = (target as HTMLElement).closest?.("li") ?? undefined;
  });
  form.addEventListener("dragover", (event) => siblingAt(event) && event.preventDefault());
  form.addEventListener("drop", (event) => {
    const sibling = siblingAt(event);
    if (!dragged || !sibling || sibling === dragged) return;
    event.preventDefault();
    const isAbove = dragged.compareDocumentPosition(sibling) & Node.DOCUMENT_POSITION_PRECEDING;
    sibling[isAbove ? "before" : "after"](dragged);
  });
}
