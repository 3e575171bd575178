import { percentDecoded } from "../../document/urls.js";
import type { CheckupLinks } from "../../features/checkup/page-data.js";
import type { ClassData } from "../../features/class/protocol.js";
import type { SearchData } from "../../features/search/index.js";
import type { WayData } from "../../features/way/page-data.js";
import type { PageData } from "../../render/page-data.js";
import { type Blanks, fill } from "../../strings/fill.js";
import type { BrowserStrings } from "../../strings/index.js";
import { first, make } from "../dom.js";

export const page: PageData & WayData & CheckupLinks & SearchData & ClassData = JSON.parse(
  document.getElementById("sl-data")?.textContent ?? "{}",
);
// In a portable build the base is relative, and what is stored must be found from every page.
if (page.base.startsWith(".")) page.base = new URL(`${page.base}/`, location.href).pathname.slice(0, -1);
/** A script before this one sets them, so that no page has to carry them. */
declare const slStrings: BrowserStrings;
export const strings: BrowserStrings = { ...slStrings, ...page.strings };

/** A string of the page's language, with its blanks filled in. */
export function say(key: keyof BrowserStrings, values: Blanks): string {
  return fill(strings[key], values, document.documentElement.lang.replace("_", "-"));
}

/** The page that a link leads to, as its path in `page.page`'s form. */
export function pathOf({ pathname }: Pick<HTMLAnchorElement, "pathname">): string {
  return percentDecoded(pathname.slice(page.base.length)).replace(/\/(index\.html)?$/, "");
}

/** The strip above the page, which stays in view. */
export const bar = make("aside", { class: "sl-bar", "aria-label": strings.progress_bar });

const listeners: (() => void)[] = [];

/** Has `draw` called whenever the reader's system, choices or ticks change. */
export function onChange(draw: () => void): void {
  listeners.push(draw);
}

/** Tells one joining of the class from the next. It is empty once they have left, in whichever tab. */
export function membershipNow(): string {
  return (page.class && new RegExp(`${page.class.cookie}=(\\w+)`).exec(document.cookie)?.[1]) ?? "";
}

/** The styles hide instructions only under `sl-js`. If this browser cannot run us, they must all show. */
export function safely(work: () => void): void {
  try {
    work();
  } catch (thrown) {
    document.documentElement.classList.remove("sl-js");
    throw thrown;
  }
}

export function redraw(): void {
  safely(() => {
    for (const draw of listeners) draw();
  });
  bar.hidden = !first(":scope > :not([hidden])", bar);
}

/** Selects what hides its content until the reader opens it. */
export const OUT_OF_SIGHT = ".sl-folded, .sl-slide, details, .sl-tabs > :not(.sl-taken)";
