import { CATALOGUES, STRING_NAMES } from "../knowledge/compiled/strings.js";

/** `page` is written by the server. The others go to the scripts for readers, the check-up, a class and its helpers. */
type StringGroup = keyof typeof STRING_NAMES;
type StringsOf<Group extends StringGroup> = Record<(typeof STRING_NAMES)[Group][number], string>;

/** The helpers' scripts show these too. */
const BORROWED_BY_BOARD = [
  "checkup",
  "checkup_unknown",
  "class_answer",
  "class_name",
  "class_send",
  "class_whole_page",
  "copy",
  "qr_code",
] as const;

export type Strings = StringsOf<StringGroup>;
/** Those of a verdict come only with the script that judges a paste. */
export type BrowserStrings = StringsOf<"reader" | "verdict">;
export type CheckupStrings = StringsOf<"checkup">;
export type ClassStrings = StringsOf<"class">;
export type BoardStrings = StringsOf<"board"> & Pick<Strings, (typeof BORROWED_BY_BOARD)[number]>;

export const ENGLISH = CATALOGUES.en as Strings;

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

export function stringsOfGroup<Group extends StringGroup>(group: Group, strings: Strings): StringsOf<Group> {
  const names = [...STRING_NAMES[group], ...(group === "board" ? BORROWED_BY_BOARD : [])];
  return Object.fromEntries(names.map((name) => [name, strings[name]])) as StringsOf<Group>;
}
