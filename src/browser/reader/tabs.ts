import { button, make, setAttributes } from "../dom.js";
import { type Item, items, takenSibling, titleOf } from "./checklist.js";
import { conceal } from "./folding.js";
import { onChange } from "./page.js";
import { change } from "./progress.js";

const MOVES: Record<string, (index: number, toRight: number) => number> = {
  ArrowRight: (index, toRight) => index + toRight,
  ArrowLeft: (index, toRight) => index - toRight,
  Home: () => 0,
  End: () => -1,
};

function addTabList(rivals: Item[], group: HTMLElement): void {
  const list = make("div", { role: "tablist" });
  const tabs = rivals.map((item) => {
    const panel = item.element;
    const tab = button("", titleOf(item), () => change(item, true, list));
    panel.id ||= `sl-panel-${items.indexOf(item)}`;
    tab.id = `sl-tab-${items.indexOf(item)}`;
    setAttributes(tab, { role: "tab", "aria-controls": panel.id });
    return tab;
  });
  list.append(...tabs);
  list.addEventListener("keydown", (event) => {
    const toRight = getComputedStyle(list).direction === "rtl" ? -1 : 1;
    const to = MOVES[event.key]?.(tabs.indexOf(event.target as HTMLButtonElement), toRight);
    if (to === undefined) return;
    event.preventDefault();
    tabs.at(to % tabs.length)?.focus();
    tabs.at(to % tabs.length)?.click();
  });
  group.prepend(list);

  onChange(() => {
    const taken = takenSibling(rivals[0] as Item);
    rivals.forEach((item, index) => {
      conceal(item.element, !item.element.classList.toggle("sl-taken", item === taken));
      // What Find can reach is still there for a screen reader, which would meet an empty panel.
      const asPanel = { role: "tabpanel", "aria-labelledby": tabs[index]?.id ?? "", tabindex: "0" };
      if (item === taken) setAttributes(item.element, asPanel);
      else for (const name of Object.keys(asPanel)) item.element.removeAttribute(name);
      setAttributes(tabs[index] as HTMLElement, {
        "aria-selected": String(item === taken),
        tabindex: item === taken ? "0" : "-1",
      });
    });
  });
}

/** Alternatives that are for no system in particular show one at a time, by the ARIA pattern for tabs. */
export function addTabs(): void {
  for (const item of items) {
    const group = item.element.parentElement;
    if (item.isTab && group && item.rivals?.[0] === item) addTabList(item.rivals, group);
  }
}
