import { ARABIC } from "./ar.js";
import { GERMAN } from "./de.js";
import { ENGLISH, type Strings } from "./en.js";
import { SPANISH } from "./es.js";
import { PERSIAN } from "./fa.js";
import { FRENCH } from "./fr.js";
import { JAPANESE } from "./ja.js";
import { PORTUGUESE } from "./pt.js";
import { SIMPLIFIED_CHINESE } from "./zh-hans.js";
import { TRADITIONAL_CHINESE } from "./zh-hant.js";

export const CATALOGUES: Record<string, Strings> = {
  en: ENGLISH,
  es: SPANISH,
  fr: FRENCH,
  de: GERMAN,
  pt: PORTUGUESE,
  "zh-hans": SIMPLIFIED_CHINESE,
  "zh-hant": TRADITIONAL_CHINESE,
  ja: JAPANESE,
  ar: ARABIC,
  fa: PERSIAN,
};

export function catalogueNameOf(language: string): string | undefined {
  const [base = "", ...others] = language.toLowerCase().split(/[-_]/);
  const isTraditional = !others.includes("hans") && others.some((part) => /^(hant|tw|hk|mo)$/.test(part));
  const name = base === "zh" ? (isTraditional ? "zh-hant" : "zh-hans") : base;
  return Object.hasOwn(CATALOGUES, name) ? name : undefined;
}

/** The first of these language tags that has a catalogue. */
export function shippedLanguage(languages: readonly string[]): string {
  return languages.find((tag) => /^[a-z]{2}(-[a-z]{2,4}){0,2}$/i.test(tag) && catalogueNameOf(tag)) ?? "en";
}

/** The catalogue for a language tag such as `es-MX`. A language that does not ship starts from English. */
export function stringsFor(language: string, overrides: Partial<Strings> = {}): Strings {
  return { ...(CATALOGUES[catalogueNameOf(language) ?? "en"] as Strings), ...overrides };
}

/** Those of `strings` that one of the English groups names. */
export function stringsLike<Group extends Partial<Strings>>(group: Group, strings: Strings): Group {
  return Object.fromEntries(Object.keys(group).map((key) => [key, strings[key as keyof Strings]])) as Group;
}
