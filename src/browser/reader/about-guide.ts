// What takes the whole guide to work out comes in a script of its own, which may arrive after this one.
import type { MachineChoices, PageWork } from "../../features/way/page-data.js";
import { first } from "../dom.js";
import { page, redraw } from "./page.js";

interface AboutGuide {
  machines: MachineChoices;
  hasCheckup: boolean;
  work?: PageWork[];
}

declare global {
  interface Window {
    steplistGuide?: AboutGuide;
  }
}

const KEY = `steplist:about:${page.base}${page.site}:${document.documentElement.lang}`;

/** The tab keeps the last answer, so that the next page is drawn once. An author's next page may have changed it. */
function latest(): AboutGuide | undefined {
  try {
    if (window.steplistGuide) sessionStorage.setItem(KEY, JSON.stringify(window.steplistGuide));
    if (!first("[name=steplist-version]")) return JSON.parse(sessionStorage.getItem(KEY) ?? "");
  } catch {
    // A browser may forbid storage, and a new tab has none.
  }
  return window.steplistGuide;
}

export let aboutGuide = latest();

/** Calls `use` once: now, or when the answer comes. */
export function withAboutGuide(use: (about: AboutGuide) => void): void {
  if (aboutGuide) use(aboutGuide);
  addEventListener("sl-guide", () => {
    const isNews = !aboutGuide;
    aboutGuide = latest();
    if (!isNews || !aboutGuide) return;
    use(aboutGuide);
    redraw();
  });
}
