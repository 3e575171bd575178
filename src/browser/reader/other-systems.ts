import { all, button, first } from "../dom.js";
import { fold } from "./folding.js";
import { onChange, redraw, say, strings } from "./page.js";
import { isForReader } from "./system.js";

/** Folds the commands, sections, links and contents entries that are for other systems. Steps fold with their progress. */
export function foldOtherSystems(): void {
  const inPage = all("article :is(.sl-command, .sl-signpost, .sl-section)[data-os]");
  const entries = all(".sl-contents [data-os]").filter((entry) => !first("[aria-current]", entry));
  let showsAll = false;
  const toggle = button("sl-quiet", "", () => {
    showsAll = !showsAll;
    redraw();
  });
  first(".sl-contents")?.append(toggle);

  onChange(() => {
    for (const element of inPage) fold(element, isForReader(element) ? "" : "system");
    for (const copy of all(".sl-room[data-os]")) copy.hidden = !isForReader(copy);
    const others = entries.filter((entry) => !isForReader(entry));
    for (const entry of entries) entry.hidden = !showsAll && others.includes(entry);
    // With only one way left in view, there is nothing to choose between.
    for (const choice of all(".sl-contents .sl-alternatives"))
      choice.classList.toggle("sl-decided", all(":scope > ul > li:not([hidden])", choice).length < 2);
    const count = new Set(others.flatMap((entry) => all("a", entry))).size;
    toggle.hidden = count === 0;
    toggle.textContent = `${showsAll ? strings.hide : strings.show} ${say("other_systems", { count })}`;
    toggle.setAttribute("aria-expanded", String(showsAll));
  });
}
