import { all, button, first, make } from "../dom.js";
import { nextItem, PICK_KEYS, tally, wholePage } from "./checklist.js";
import { inThisLanguage, sharedAnchorOf } from "./languages.js";
import { bar, onChange, page, pathOf, redraw, say, strings } from "./page.js";
import { asRecord } from "./progress-record.js";
import { progressKey } from "./saved-marks.js";
import { type Bookmark, keep, keysStarting, recall, recallBookmark } from "./storage.js";

const RESUME_KEY = `resume:${page.base}${page.site}`;

function keysOfGuide(): string[] {
  return keysStarting(progressKey(`${page.site}/`)).filter((key) => recall(key));
}

/** The next step here or, once this page is finished, the next page. */
export function noteWhereLeftOff(): void {
  const next = nextItem();
  const link = first<HTMLAnchorElement>('.sl-pager [rel="next"]');
  const here = {
    href: location.pathname + (next && next !== wholePage ? `#${next.element.id}` : ""),
    title: page.title,
    shared: sharedAnchorOf(next?.element) || undefined,
  };
  const bookmark: Bookmark =
    !next && link ? { href: link.pathname, title: link.lastChild?.textContent?.trim() ?? "" } : here;
  for (const site of new Set([page.site, ...(page.languages ?? []).map((language) => language[2])]))
    keep(`resume:${page.base}${site}`, keysOfGuide().length > 0 ? bookmark : undefined);
}

/** On the first page it is the one button, which says Start until there is something to continue. */
function addResumeLink(): void {
  const start = first<HTMLAnchorElement>(".sl-start a");
  const link = start ?? bar.appendChild(make("a", { class: "sl-resume" }));
  const { href: firstPage, textContent: startWords } = link;
  const atArrival = recallBookmark(RESUME_KEY);
  onChange(() => {
    const bookmark = recallBookmark(RESUME_KEY);
    const { href = "", title = "" } = bookmark ? inThisLanguage(bookmark) : {};
    const step = nextItem()?.element.id;
    link.href = href || (step ? `#${step}` : (first<HTMLAnchorElement>('.sl-pager [rel="next"]')?.href ?? firstPage));
    link.textContent = bookmark ? `${strings.resume}: ${title}` : startWords;
    // It is for coming back. Someone who is already there, or is ticking steps, does not need it.
    const isThere = link.pathname === location.pathname && (link.hash === location.hash || tally().done === 0);
    link.hidden = !start && (!bookmark || isThere || bookmark.href !== atArrival?.href);
  });
  addEventListener("hashchange", redraw);
}

/** A badge after a link to another page, with how far the reader got there. */
function addBadge(link: HTMLAnchorElement, showsUnstarted: boolean): void {
  const badge = make("span", { class: "sl-badge" });
  link.after(badge);
  onChange(() => {
    const { done = 0, total = 0 } = asRecord(recall(progressKey(pathOf(link)))) ?? {};
    const isDone = done > 0 && done >= total;
    badge.classList.toggle("sl-done", isDone);
    badge.hidden = done === 0 && !showsUnstarted;
    badge.title = done > 0 ? say("progress", { done, total }) : "";
    badge.textContent = isDone ? strings.done : showsUnstarted ? strings.not_done : done > 0 ? `${done}/${total}` : "";
  });
}

export function addProgressOverview(): void {
  addResumeLink();
  for (const link of all<HTMLAnchorElement>(".sl-contents li > a, .sl-listing li > a")) addBadge(link, false);
  for (const link of all<HTMLAnchorElement>(".sl-prerequisites a")) addBadge(link, true);
  const reset = button("sl-quiet", strings.reset_all, () => {
    if (!confirm(strings.reset_question)) return;
    for (const key of [...keysOfGuide(), ...keysStarting(PICK_KEYS), RESUME_KEY]) keep(key, undefined);
    redraw();
  });
  first(".sl-contents")?.append(reset);
  onChange(() => {
    reset.hidden = keysOfGuide().length === 0;
  });
}
