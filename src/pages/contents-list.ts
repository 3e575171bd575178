import { SYSTEM_NAMES } from "../document/systems.js";
import type { Contents } from "../site/contents/index.js";
import { type Entry, type Path, pathsAround } from "../site/contents/tree.js";
import type { Page } from "../site/site.js";
import { escapeAttribute, escapeText } from "../writers/html/escape.js";
import type { Strings } from "../writers/strings/index.js";
import type { Addresses } from "./addresses.js";

/** A site with more pages than this shows each page only its own neighbourhood. */
const MOST_SHOWN = 150;
const NEIGHBOURS = 7;

/** Writes a site's contents as nested lists. */
export class ContentsList {
  private readonly links = new Map<Page, string>();

  constructor(
    private readonly contents: Contents,
    private readonly addresses: Addresses,
    private readonly strings: Strings,
  ) {}

  get isAbridged(): boolean {
    return this.contents.entries.size > MOST_SHOWN;
  }

  whole(): string {
    return this.write(undefined, undefined);
  }

  around(page: Page | undefined): string {
    const current = page && this.contents.entries.get(page);
    if (!this.isAbridged) return this.write(current, undefined);
    // For each list on the way down to the current page, the place in it to centre on.
    const centres = new Map<unknown, number>(
      current
        ? [
            [current.path.entries, current.index],
            [current.branches, 0],
          ]
        : [],
    );
    for (const path of current ? pathsAround(current.path) : []) {
      centres.set(path.siblings, path.index);
      if (path.parent) centres.set(path.parent.path.entries, path.parent.index);
    }
    for (const list of [this.contents.main, this.contents.others, this.contents.main[0]?.entries]) {
      if (!centres.has(list)) centres.set(list, 0);
    }
    return this.write(current, centres);
  }

  private write(current: Entry | undefined, centres: Map<unknown, number> | undefined): string {
    const each = <T>(items: T[], write: (item: T, before?: T, after?: T) => string): string => {
      const [centre, reach] = [centres?.get(items) ?? 0, !centres ? Infinity : centres.has(items) ? NEIGHBOURS : 0];
      const shown = items.slice(Math.max(0, centre - reach), centre + reach + 1);
      const gap = (isCut: boolean): string => (isCut ? '<li class="sl-gap" aria-hidden="true">⋯</li>' : "");
      const html = shown.map((item, index) => write(item, shown[index - 1], shown[index + 1])).join("");
      return gap(shown[0] !== items[0]) + html + gap(shown.at(-1) !== items.at(-1));
    };
    const entry = (one: Entry): string => {
      const systems = one.page.document().facts.systems ?? (one.path.choice ? undefined : one.path.systems);
      const opens = one.branches.length > 0 && (!centres || centres.has(one.branches));
      const link = `<a${one === current ? ' aria-current="page"' : ""}${this.link(one.page)}`;
      return `<li${systems && !(one.path.choice && one.index === 0) ? ` data-os="${systems.join(" ")}"` : ""}>${link}${opens ? list(one.branches) : ""}</li>`;
    };
    const path = (one: Path, before?: Path, after?: Path): string => {
      const items = each(one.entries, entry);
      if (!one.choice) return items;
      const label = `<li class="sl-alternatives"><span>${escapeText(this.strings.one_of)}</span><ul>`;
      const or = `<span class="sl-or">${escapeText(this.strings.or)}</span>`;
      const names =
        one.systems &&
        ` data-os="${one.systems.join(" ")}" title="${one.systems.map((system) => SYSTEM_NAMES[system]).join(", ")}"`;
      const isFirst = before?.choice !== one.choice;
      return `${isFirst ? label : ""}<li${names ?? ""}>${isFirst ? "" : or}<ul>${items}</ul></li>${after?.choice === one.choice ? "" : "</ul></li>"}`;
    };
    const list = (paths: Path[]): string => (paths.length > 0 ? `<ul>${each(paths, path)}</ul>` : "");
    const { main, others } = this.contents;
    return (
      list(main) +
      (others.length > 0 ? `<p class="sl-nav-title">${escapeText(this.strings.other_pages)}</p>${list(others)}` : "")
    );
  }

  /** The rest of a page's `<a`, which every other page repeats. */
  private link(page: Page): string {
    const link =
      this.links.get(page) ?? ` href="${escapeAttribute(this.addresses.ofPage(page))}">${escapeText(page.title())}</a>`;
    this.links.set(page, link);
    return link;
  }
}
