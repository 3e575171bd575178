import { formerPathsOf } from "../project/addresses/former-paths.js";
import { translationsOf } from "../project/guides.js";
import type { Guide, Page } from "../project/model.js";
import { inEachLanguage } from "../project/pages.js";
import { fieldsOf } from "../project/recipes.js";
import type { Field } from "../shell/fields.js";
import type { Strings } from "../strings/index.js";
import type { Addresses } from "./addresses.js";
import { assetUrl, wordsAsset } from "./assets.js";

/** What a page tells the reader's script. Each feature adds its own. */
export interface PageData {
  base: string;
  /** The site's path, such as `/installfest`. */
  site: string;
  /** The page's path, such as `/installfest/ruby`. Error pages and lists have none. */
  page?: string;
  title: string;
  /** The paths of this page in the other languages. */
  translations?: string[];
  /** What sets each language's paths apart, in front and behind; and what `site` is there. */
  languages?: [folder: string, suffix: string, site: string][];
  /** The paths that redirect to it, which readers' ticks may be stored under. */
  formerly?: string[];
  fields?: Field[];
  /** Those that site.yml words differently. */
  strings?: Partial<Strings>;
  /** The URLs of the words of a verdict, and of the script that reads pasted output. */
  matcher: string[];
  /** The URL of the script that takes ticks to another device. */
  carry: string;
}

function unlessEmpty<Item>(items: Item[] | undefined): Item[] | undefined {
  return items?.length ? items : undefined;
}

/** `page` is unset for error pages and lists. */
export function pageDataOf(guide: Guide, title: string, { base }: Addresses, page?: Page): PageData {
  const languages = translationsOf(guide);
  return {
    base,
    site: guide.root && `/${guide.root}`,
    page: page?.path,
    title,
    translations: unlessEmpty(page && inEachLanguage(page).flatMap((other) => (other === page ? [] : other.path))),
    languages:
      languages.length > 1
        ? languages.map(({ folder, suffix, root }) => [folder && `/${folder}`, suffix, root && `/${root}`])
        : undefined,
    formerly: unlessEmpty(page && formerPathsOf(page)),
    fields: unlessEmpty(page ? fieldsOf(page) : guide.fields),
    strings: guide.settings.values.strings,
    matcher: [assetUrl(base, wordsAsset("verdicts", guide.language)), assetUrl(base, "matcher.js")],
    carry: assetUrl(base, "carry.js"),
  };
}

/** One curly quote would make a whole page a string of two bytes a character, which is slower at every later stage. */
export function inScript(data: unknown): string {
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(data).replace(/[<\u2010-\u2027]/g, escaped);
}
