// The script of a guide's page for paper. It leaves only the pages and the parts that are this reader's.
import { mayBeOwn } from "../../machine/conditions.js";
import { all, first } from "../dom.js";
import { isPassedOver, items, openSiblings, pickKey, reader } from "../reader/checklist.js";
import { addMenus } from "../reader/menus.js";
import { onChange, redraw } from "../reader/page.js";
import { prepareForPrinting } from "../reader/printing.js";
import { recall } from "../reader/storage.js";
import { addSystemSwitch, isForReader } from "../reader/system.js";
import { addThemeSwitch } from "../reader/theme.js";

document.documentElement.classList.add("sl-js");
addSystemSwitch();
addThemeSwitch();
addMenus();
prepareForPrinting();
first(".sl-print button")?.addEventListener("click", () => print());
for (const details of all<HTMLDetailsElement>("article details")) details.open = true;

onChange(() => {
  for (const sheet of all(".sl-sheet")) sheet.hidden = !mayBeOwn(JSON.parse(sheet.dataset.way ?? "{}"), reader());
  for (const part of all("article [data-os]")) part.hidden = !isForReader(part);
  for (const item of items.filter(({ rivals }) => rivals)) {
    const open = openSiblings(item);
    const pick = recall(pickKey(item.rivals ?? []) ?? "");
    const picked = open.find(({ element }) => element.dataset.label === pick);
    item.element.hidden = !open.includes(item) || isPassedOver(item, picked);
  }
});
redraw();
