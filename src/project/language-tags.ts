import { nameSet } from "../document/html-names.js";

/** Languages that guides are often put into. The rest, such as `os` and `sh`, more often name something else. */
const COMMON = nameSet(
  "ar bg bn ca cs da de el en es et eu fa fi fil fr gl he hi hr hu hy id it ja ka ko lt lv ms nb nl no pl pt ro ru sk sl sr sv sw ta th tr uk ur vi zh",
);
const RIGHT_TO_LEFT = nameSet("ar ckb dv fa he ps sd ug ur yi");

/** `pt_BR` and `zh-tw` as HTML writes them. Undefined for a name that is no language tag. */
export function languageTag(name: string): string | undefined {
  if (!/^([a-z]{2}|fil|yue|ckb|kab|ast)([-_]([a-z]{2}|[a-z]{4}|\d{3})){0,2}$/i.test(name)) return undefined;
  const [language = "", ...others] = name.toLowerCase().split(/[-_]/);
  const isKnown =
    COMMON.has(language) || new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(language);
  const cased = others.map((part) =>
    part.length === 4 ? part.replace(/^./, (first) => first.toUpperCase()) : part.toUpperCase(),
  );
  const isRealScript = cased.every((part) => part.length !== 4 || /^(Han[st]|Latn|Cyrl|Arab)$/.test(part));
  return isKnown && isRealScript ? [language, ...cased].join("-") : undefined;
}

function baseOf(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0] ?? "";
}

export function isCommonLanguage(tag: string): boolean {
  return COMMON.has(baseOf(tag));
}

export function directionOf(tag: string): "rtl" | undefined {
  return RIGHT_TO_LEFT.has(baseOf(tag)) ? "rtl" : undefined;
}

/** A language's name in its own words. */
export function ownName(tag: string): string {
  try {
    const name = new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
    return name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
  } catch {
    return tag;
  }
}

/** The first of `offered` that suits the first wish that any suits: the same tag, or else the same language. */
export function bestFor<T extends { language: string }>(
  preferences: readonly string[],
  offered: readonly T[],
): T | undefined {
  for (const wish of preferences) {
    const tag = wish.toLowerCase().replaceAll("_", "-");
    const found =
      offered.find(({ language }) => language.toLowerCase() === tag) ??
      offered.find(({ language }) => baseOf(language) === baseOf(tag));
    if (found) return found;
  }
  return undefined;
}
