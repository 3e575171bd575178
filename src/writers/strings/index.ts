import { BROWSER_STRINGS, PAGE_STRINGS } from "./en.js";
import { SPANISH } from "./es.js";

export type BrowserStrings = typeof BROWSER_STRINGS;
export type Strings = typeof PAGE_STRINGS & BrowserStrings;

export const ENGLISH: Strings = { ...PAGE_STRINGS, ...BROWSER_STRINGS };

/** The catalogue for a language tag such as `es-MX`. A language that does not ship starts from English. */
export function stringsFor(language: string, overrides: Partial<Strings> = {}): Strings {
  return { ...(/^es(-|$)/i.test(language) ? SPANISH : ENGLISH), ...overrides };
}

export function browserStrings(strings: Strings): BrowserStrings {
  const keys = Object.keys(BROWSER_STRINGS) as (keyof BrowserStrings)[];
  return Object.fromEntries(keys.map((key) => [key, strings[key]])) as BrowserStrings;
}
