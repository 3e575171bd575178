import { button, make, setAttributes } from "../dom.js";
import { type Item, items, takenBeside, titleOf } from "./checklist.js";
import { conceal } from "./folding.js";
import { onChange } from "./page.js";
import { change } from "./progress.js";

const MOVES: Record<string, (index: number, count: number) => number> = {
  ArrowRight: (index) => index + (document.dir === "rtl" ? -1 : 1),
  ArrowLeft: (index) => index + (document.dir === "rtl" ? 1 : -1),
  Home: () => 0,
  End: (_, count) => count - 1,
};

function addTabList(rivals: Item[], group: HTMLElement): void {
  const list = make("div", { role: "tablist" });
  const tabs = rivals.map((item) => {
    const panel = item.element;
    const tab = button("", titleOf(item), () => change(item, true, list));
    panel.id ||= `sl-panel-${items.indexOf(item)}`;
    tab.id = `sl-tab-${items.indexOf(item)}`;
    setAttributes(tab, { role: "tab", "aria-controls": panel.id });
    setAttributes(panel, { role: "tabpanel", "aria-labelledby": tab.id });
    return tab;
  });
  list.append(...tabs);
  list.addEventListener("keydown", (event) => {
    const to = MOVES[event.key]?.(tabs.indexOf(event.target as HTMLButtonElement), tabs.length);
    if (to === undefined) return;
    event.preventDefault();
    tabs.at(to % tabs.length)?.focus();
    tabs.at(to % tabs.length)?.click();
  });
  group.prepend(list);

  onChange(() => {
    const taken = takenBeside(rivals[0] as Item);
    rivals.forEach((item, index) => {
      conceal(item.element, !item.element.classList.toggle("sl-taken", item === taken));
      item.element.tabIndex = item === taken ? 0 : -1;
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
