import { fill } from "../writers/strings/fill.js";
import { fold } from "./folding.js";
import { all, button, first, onChange, redraw, strings } from "./page.js";
import { isForReader } from "./system.js";

/** Folds the commands, links and contents entries that are for other systems. Steps fold with their progress. */
export function foldOtherSystems(): void {
  const inPage = all("article .sl-command[data-os], article .sl-signpost[data-os]");
  const entries = all(".sl-contents [data-os]").filter((entry) => !first("[aria-current]", entry));
  let showsAll = false;
  const toggle = button("sl-quiet", "", () => {
    showsAll = !showsAll;
    redraw();
  });
  first(".sl-contents")?.append(toggle);

  onChange(() => {
    for (const element of inPage) fold(element, isForReader(element) ? "" : "system");
    const others = entries.filter((entry) => !isForReader(entry));
    for (const entry of entries) entry.hidden = !showsAll && others.includes(entry);
    const count = new Set(others.flatMap((entry) => all("a", entry))).size;
    toggle.hidden = count === 0;
    toggle.textContent = `${showsAll ? strings.hide : strings.show} ${fill(strings.other_systems, { count })}`;
    toggle.setAttribute("aria-expanded", String(showsAll));
  });
}
