import type { Page } from "../../project/model.js";
import type { Correction, SettingPlace, SettingValue } from "./protocol.js";

/** What it would cost a reader if we were wrong, the most first. From `smaller` on, a question can wait. */
export const COSTS = ["stranded", "hidden", "misled", "falsely-unready", "falsely-ready", "smaller", "tick"] as const;

export interface OfferedReply {
  label: string;
  corrections: Correction[];
}

export interface ReviewQuestion {
  cost: (typeof COSTS)[number];
  text: string;
  /** What readers get now, and why. */
  now: string;
  page?: Page;
  anchor?: string;
  /** The first agrees with us. */
  replies: OfferedReply[];
}

/** A reply that says the same of each of these. */
export function reply(label: string, places: SettingPlace | SettingPlace[], value: SettingValue): OfferedReply {
  return { label, corrections: [places].flat().map((place) => ({ ...place, value })) };
}

const AND = new Intl.ListFormat("en-GB");

/** As in "both pipx and poetry" and "all of A, B and C". */
export function allOf(names: readonly string[]): string {
  return `${names.length === 2 ? "both" : "all of"} ${AND.format(names)}`;
}

/** As in "A, B, C and 9 more". */
export function someOf(names: readonly string[]): string {
  return AND.format(names.length > 5 ? [...names.slice(0, 4), `${names.length - 4} more`] : names);
}

export function quoted(title: string): string {
  return `“${title.length > 70 ? `${title.slice(0, 69)}…` : title}”`;
}
