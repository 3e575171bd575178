import type { Audience, System } from "../../document/systems.js";
import { SYSTEMS } from "../../document/systems.js";
import { overlap } from "../../machine/machine.js";
import type { Page } from "../model.js";
import { systemsOf } from "../page-machines.js";

/** A way into a page, and whom it is for. */
export interface Entrance {
  to: Page;
  systems?: Audience;
}

/** The systems whose readers come to each page, from `starts`. */
export function systemsReaching(
  starts: readonly Page[],
  waysFrom: (page: Page) => readonly Entrance[],
): Map<Page, System[]> {
  const reaching = new Map<Page, System[]>();
  for (const system of SYSTEMS) {
    const isOpen = (page: Page): boolean => overlap(systemsOf(page), [system]);
    const reached = new Set(starts.filter(isOpen));
    for (const page of reached) {
      reaching.set(page, [...(reaching.get(page) ?? []), system]);
      for (const { to, systems } of waysFrom(page)) if (overlap(systems, [system]) && isOpen(to)) reached.add(to);
    }
  }
  return reaching;
}

/** Whether hiding what is for `audience` would hide a page from readers who come to it. */
export function wouldHide(audience: Audience | undefined, readers: readonly System[] = []): boolean {
  return readers.some((system) => !overlap(audience, [system]));
}
