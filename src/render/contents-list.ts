import { onceEach } from "../once.js";
import { type Contents, type Entry, type Path, pathsAround } from "../project/contents/tree.js";
import type { Page } from "../project/model.js";
import { indexed } from "../project/page-index.js";
import { systemsOf } from "../project/page-machines.js";
import { titleOf } from "../project/pages.js";
import type { Strings } from "../strings/index.js";
import { audienceAttributes, escapeAttribute, escapeText, startTag } from "../writers/html/escape.js";
import type { Addresses } from "./addresses.js";
import type { Feature } from "./feature.js";

/** A site with more pages than this shows each page only its own neighbourhood. */
const MOST_SHOWN = 150;
const NEIGHBOURS = 7;
const GAP = '<li class="sl-gap" aria-hidden="true">&#8943;</li>';
/** Only authors see it, in `dev`. */
const DRAFT_MARK = ' <span class="sl-draft-mark" lang="en">draft</span>';

interface View {
  current?: Entry;
  /** When abridged: each list on the way down to the current page, and the place in it to centre on. */
  centres?: Map<unknown, number>;
}

function centresAround({ main, others }: Contents, current: Entry | undefined): Map<unknown, number> {
  const centres = new Map([main, others, main[0]?.entries, current?.branches].map((list) => [list as unknown, 0]));
  if (!current) return centres;
  centres.set(current.path.entries, current.index);
  for (const { siblings, index, parent } of pathsAround(current.path)) {
    centres.set(siblings, index);
    if (parent) centres.set(parent.path.entries, parent.index);
  }
  return centres;
}

/** Writes the items that the view shows. Of a list that is off its way, that is only the first. */
function each<T>(items: T[], { centres }: View, write: (item: T, before?: T, after?: T) => string): string {
  const centre = centres?.get(items) ?? 0;
  const reach = centres ? (centres.has(items) ? NEIGHBOURS : 0) : Infinity;
  const shown = items.slice(Math.max(0, centre - reach), centre + reach + 1);
  const html = shown.map((item, index) => write(item, shown[index - 1], shown[index + 1])).join("");
  return (shown[0] === items[0] ? "" : GAP) + html + (shown.at(-1) === items.at(-1) ? "" : GAP);
}

/** Writes a site's contents as nested lists. */
export class ContentsList {
  /** What follows each page's `<a`, since every other page repeats it. */
  private readonly link = onceEach(({ page, label }: Entry): string => {
    const text = escapeText(label ?? indexed(page).facts.label ?? titleOf(page));
    return ` href="${escapeAttribute(this.addresses.ofPage(page))}">${text}${page.reason ? DRAFT_MARK : ""}</a>`;
  });

  private readonly start = onceEach(({ page, path }: Entry): string => {
    const marks = Object.assign({}, ...this.features.map(({ inContents }) => inContents?.(page)));
    return startTag("li", {
      ...audienceAttributes(systemsOf(page) ?? path.systems ?? marks.systems),
      class: marks.class,
    });
  });

  constructor(
    private readonly contents: Contents,
    private readonly addresses: Addresses,
    private readonly strings: Strings,
    private readonly features: readonly Feature[],
  ) {}

  get isAbridged(): boolean {
    return this.contents.entries.size > MOST_SHOWN;
  }

  whole(): string {
    return this.write({});
  }

  around(page: Page | undefined): string {
    const current = page && this.contents.entries.get(page);
    return this.write({ current, centres: this.isAbridged ? centresAround(this.contents, current) : undefined });
  }

  private write(view: View): string {
    const others = this.list(this.contents.others, view);
    const heading = others && `<p class="sl-nav-title">${escapeText(this.strings.other_pages)}</p>`;
    return this.list(this.contents.main, view) + heading + others;
  }

  private list(paths: Path[], view: View): string {
    if (paths.length === 0) return "";
    return `<ul>${each(paths, view, (path, before, after) => this.path(path, view, before, after))}</ul>`;
  }

  /** The first of several alternatives opens their box, and the last closes it. */
  private path({ entries, choice, systems, label }: Path, view: View, before?: Path, after?: Path): string {
    const items = each(entries, view, (entry) => this.entry(entry, view));
    if (label) return `<li class="sl-group"><span>${escapeText(label)}</span><ul>${items}</ul></li>`;
    if (!choice) return items;
    const start = startTag("li", audienceAttributes(systems));
    const opening =
      before?.choice === choice
        ? `${start}<span class="sl-or">${escapeText(this.strings.or)}</span>`
        : `<li class="sl-alternatives"><span>${escapeText(this.strings.one_of)}</span><ul>${start}`;
    return `${opening}<ul>${items}</ul></li>${after?.choice === choice ? "" : "</ul></li>"}`;
  }

  private entry(entry: Entry, view: View): string {
    const { branches } = entry;
    const link = `<a${entry === view.current ? ' aria-current="page"' : ""}${this.link(entry)}`;
    const below = !view.centres || view.centres.has(branches) ? this.list(branches, view) : "";
    return `${this.start(entry)}${link}${below}</li>`;
  }
}
