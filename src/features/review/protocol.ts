// What goes between the review's script and `steplist dev`.

export type SettingValue = string | SettingValue[] | { [key: string]: SettingValue };

/** One entry of site.yml. */
export interface SettingPlace {
  setting: "outline" | "fields" | "tools" | "contents";
  /** For `outline`, the page's name. */
  page?: string;
  /** With none, it is the whole setting. */
  key?: string;
  /** What the entry was when the page was made. If it is something else by now, someone has edited it. */
  was?: SettingValue;
}

/** With no value, the entry is taken out. */
export interface Correction extends SettingPlace {
  value?: SettingValue;
}

/** `guide` is the path of any address in it. */
export type ReviewRequest = { guide: string; corrections: Correction[] } | { undo: number };

export interface WrittenLines {
  /** What to send to undo it. */
  id?: number;
  file: string;
  lines: { number: number; text: string; isRemoved?: boolean }[];
}

/** Something in a page that can be corrected where it stands. */
export interface Correctable {
  kind: "page" | "heading" | "label" | "block";
  title: string;
  /** What it is now, in site.yml's word. */
  now: string;
  reason: string;
  isDoubtful?: boolean;
  place: SettingPlace;
  /** Whom it is for now, in site.yml's words, and in a reader's. */
  machines?: string[];
  audience?: string;
  /** For each placeholder in a command, the field that it could be. */
  blanks?: (SettingPlace & { text: string; label: string })[];
}

export interface ReviewData {
  guide: string;
  /** Where answers go. */
  endpoint: string;
  href: string;
  /** By the number in an element's `data-spot`. The page's own is in `page`. */
  spots: Correctable[];
  page?: Correctable;
}
