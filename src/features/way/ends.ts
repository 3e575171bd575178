// The two ends of a guide: the button that starts it, and the words that close it.
import type { Guide, Page } from "../../project/model.js";
import { homeOf } from "../../project/pages.js";
import { dateInWords } from "../../render/branding.js";
import type { PagePart, Showing } from "../../render/feature.js";
import { fill } from "../../strings/fill.js";
import { escapeText, startTag } from "../../writers/html/escape.js";
import { homeworkOf } from "./homework.js";
import { leadsOnFrom, nextPages, wayOf } from "./leads.js";
import { stopOf } from "./stops.js";

/** Whether some reader's way may end with this page. */
export function mayEnd(page: Page): boolean {
  const stop = stopOf(page);
  const isForSome = leadsOnFrom(page).every(({ audiences = [], forks = [] }) => audiences.length + forks.length > 0);
  return stop !== undefined && !stop.offWay && isForSome;
}

/** A guide with no first page of its own opens with the list of its pages. */
export function isFront(guide: Guide, { kind, page, nodes }: Showing): boolean {
  return homeOf(guide) ? nodes !== undefined && page === homeOf(guide) : kind === "listing";
}

/** A built page is read on the day too, so the reader's script takes this away then. */
function homeworkEnd({ guide, page, nodes }: Showing): string | undefined {
  const homework = guide && nodes && homeworkOf(guide);
  if (!homework || homework.page !== page) return undefined;
  const words = fill(guide.strings.homework_end, { date: dateInWords(homework.date, guide.language) });
  return `${startTag("p", { class: "sl-end sl-homework", "data-until": homework.date })}${escapeText(words)}</p>\n`;
}

export function endsOf(showing: Showing): Pick<PagePart, "above" | "below"> {
  const { guide, page, nodes, addresses } = showing;
  if (!guide) return {};
  const { start, guide_end } = guide.strings;
  const [first] = isFront(guide, showing) ? wayOf(guide, { machine: {} }).filter((one) => one.page !== page) : [];
  // The reader's script leads it to a step, or to where they left off.
  const button = first && `${startTag("a", { href: addresses.ofPage(first.page) })}${escapeText(start)}</a>`;
  const isLast = page && nodes && !first && mayEnd(page);
  const hidden = isLast && nextPages(page, { machine: {} }).length > 0 ? "" : undefined;
  return {
    above: button && `${startTag("nav", { class: "sl-start", "aria-label": start })}${button}</nav>\n`,
    below: isLast
      ? `${startTag("p", { class: "sl-end", hidden })}${escapeText(guide_end)}</p>\n`
      : homeworkEnd(showing),
  };
}
