import { all, button, first } from "../dom.js";
import { conceal, fold, isOpened, isOthers } from "./folding.js";
import { onChange, redraw, say, strings } from "./page.js";
import { isForReader } from "./system.js";

/** Where several parts side by side are for other systems, one line names them all, and brings them back. */
function tuckAway(siblings: HTMLElement[]): void {
  let isShown = false;
  const line = button("sl-quiet sl-others", "", () => {
    isShown = !isShown;
    redraw();
  });
  siblings.at(-1)?.after(line);
  onChange(() => {
    const others = siblings.filter(isOthers);
    const names = others.map((one) => first(".sl-head > *, .sl-systems", one)?.textContent);
    line.hidden = others.length < 2;
    line.textContent = say("for_others", { systems: names.join(" · ") });
    line.setAttribute("aria-expanded", `${isShown}`);
    for (const one of siblings) conceal(one, !line.hidden && !isShown && isOthers(one) && !isOpened(one));
  });
}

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
  const runs: HTMLElement[][] = [];
  for (const part of all("article :is([data-os], [data-for]):not(.sl-tabs > *, .sl-room)")) {
    const run = runs.find((one) => one.at(-1) === part.previousElementSibling);
    if (run) run.push(part);
    else runs.push([part]);
  }
  for (const run of runs) if (run[1]) tuckAway(run);
}
