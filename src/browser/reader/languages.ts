// A reader's place in a guide is the same in every language.

import { all } from "../dom.js";
import { page, pathOf } from "./page.js";
import type { Bookmark } from "./storage.js";

/** Starts an anchor that names a step as every language knows it. */
export const SHARED_ANCHOR = "at-";

function withoutLanguage(link: Pick<HTMLAnchorElement, "pathname">): string {
  const path = pathOf(link);
  const rests = (page.languages ?? []).flatMap(([folder, suffix]) =>
    `${path}/`.startsWith(`${folder}/`) && path.endsWith(suffix)
      ? path.slice(folder.length, path.length - suffix.length)
      : [],
  );
  return rests.sort((a, b) => a.length - b.length)[0] ?? path;
}

export function sharedAnchorOf(step: HTMLElement | undefined): string {
  return step?.dataset.twin ? `#${SHARED_ANCHOR}${encodeURIComponent(step.dataset.twin)}` : "";
}

/** A bookmark that another language may have made, as it is in this one. */
export function inThisLanguage(bookmark: Bookmark): Bookmark {
  const there = new URL(bookmark.href, location.href);
  const links = page.languages ? all<HTMLAnchorElement>(".sl-contents a") : [];
  const own = links.find((link) => withoutLanguage(link) === withoutLanguage(there));
  if (!own || own.pathname === there.pathname) return bookmark;
  return { href: own.pathname + (bookmark.shared ?? ""), title: own.textContent };
}

/** The links to other languages lead to the step that is in view. */
export function keepPlaceAcrossLanguages(): void {
  for (const link of all<HTMLAnchorElement>(".sl-languages a")) {
    link.addEventListener("click", () => {
      const isReached = (step: HTMLElement): boolean =>
        step.offsetHeight > 0 && !step.closest("[hidden]") && step.getBoundingClientRect().top < innerHeight / 3;
      link.hash = scrollY > 0 ? sharedAnchorOf(all("article [data-twin]").filter(isReached).pop()) : "";
    });
  }
}
