import { directionOf } from "../../project/language-tags.js";
import { assetUrl, namesIn } from "../../render/assets.js";
import type { BrandView } from "../../render/branding.js";
import { inScript } from "../../render/page-data.js";
import { renderView } from "../../render/views.js";
import { type Strings, stringsOfGroup } from "../../strings/index.js";
import { CLASS_PATH } from "./names.js";

type ClassAssetName = "learner.js" | "board.js" | "screen.js" | "roster.js" | "start.js" | "learner.css" | "class.css";

export function classAssetUrl(base: string, name: ClassAssetName): string {
  return `${base}${CLASS_PATH}/assets/${namesIn("class-assets")[name]}`;
}

/** What all of a class's own pages need. */
export interface ClassSetting {
  base: string;
  /** `/_class`, with the base. */
  root: string;
  /** The guide's title, and the class's name if it has one. */
  name: string;
  language: string;
  strings: Strings;
  brand: BrandView;
  isAhead: boolean;
  /** The last day of people's records, in words. */
  keptUntil?: string;
}

const PAGES = {
  join: { title: "class_title" },
  continue: { title: "carry" },
  board: { title: "board_title", script: "board.js" },
  screen: { title: "class_title", script: "screen.js" },
  report: { title: "board_report" },
  roster: { title: "roster", script: "roster.js" },
  start: { title: "class_title", script: "start.js" },
} satisfies Record<string, { title: keyof Strings; script?: ClassAssetName }>;

export type ClassPageKind = keyof typeof PAGES;

/** `values` go to the page's view. One named `onward` is an address that the browser goes on to at once. */
export function classPage(kind: ClassPageKind, setting: ClassSetting, values: object): string {
  const { base, language, strings } = setting;
  const { title, script }: { title: keyof Strings; script?: ClassAssetName } = PAGES[kind];
  const given = { ...values, ...setting };
  return renderView("class-layout", {
    ...given,
    kind,
    title: strings[title],
    body: renderView(`class-${kind}`, given),
    direction: directionOf(language) ?? "ltr",
    styles: [assetUrl(base, "page.css"), classAssetUrl(base, "class.css")],
    script: script && classAssetUrl(base, script),
    scriptStrings: inScript(stringsOfGroup("board", strings)),
  });
}
