import type { PagerLink } from "../../features/way/page-data.js";
import { type Conditions, firstOwn, firstSettled, labelsOf, readerAt } from "../../machine/conditions.js";
import { all, first, make } from "../dom.js";
import { keyOfLabels, reader } from "./checklist.js";
import { onChange, page, strings } from "./page.js";
import { keep } from "./storage.js";
import { learnFrom } from "./system.js";

function pickWayTo({ forks = [] }: Conditions = {}): void {
  for (const fork of forks) {
    const key = keyOfLabels(labelsOf(fork));
    if (key) keep(key, fork.options[fork.own]?.label);
  }
}

/** To work on a page is to take the way that it is on. Only to look at it is not. */
export function pickOwnWay(): void {
  pickWayTo(page.way?.here);
}

function linkTo({ href, title }: PagerLink, lead: string, attributes = {}): HTMLElement {
  return make("a", { href, ...attributes }, make("span", {}, lead), ` ${title}`);
}

function answerFor(link: PagerLink): HTMLElement {
  const answer = linkTo(link, link.whose ?? "");
  answer.addEventListener("click", () => {
    pickWayTo(link);
    for (const { options, own } of link.forks ?? []) learnFrom(options[own]?.systems, true);
  });
  return answer;
}

/** Previous and Next keep to the reader's way. Where that forks, the reader is asked. */
export function steerPager(): void {
  const [{ way }, pager] = [page, first(".sl-pager")];
  if (!way || !pager) return;
  let drawn = "";
  onChange(() => {
    const here = readerAt(way.here, reader());
    const [previous, next] = [firstSettled(way.previous, here), firstOwn(way.next, here)];
    // Drawing again would take the focus away.
    if (drawn === JSON.stringify([previous, next])) return;
    drawn = JSON.stringify([previous, next]);
    for (const old of all(":scope > :not(.sl-to-checkup, p)", pager)) old.remove();
    if (next[1])
      pager.prepend(make("div", { class: "sl-fork" }, make("p", {}, strings.which_way), ...next.map(answerFor)));
    else if (next[0]) pager.prepend(linkTo(next[0], strings.next, { rel: "next" }));
    if (previous) pager.prepend(linkTo(previous, strings.previous, { rel: "prev" }));
    // The first of these is the paragraph around the links, which shows if any of them does.
    for (const [at, one] of all(".sl-passed, .sl-passed a").entries())
      one.hidden = (at || 1) > (next[0]?.passes ?? Infinity);
    for (const last of all(".sl-footer :is(.sl-to-checkup, .sl-end)")) last.hidden = next.length > 0;
  });
}
