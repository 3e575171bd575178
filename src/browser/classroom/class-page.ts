// What the board, the roster and the projector know of their own page.

import { type Blanks, fill } from "../../strings/fill.js";
import type { BoardStrings } from "../../strings/index.js";
import { first, setText } from "../dom.js";

export const base = document.body.dataset.base ?? "";
export const language = document.documentElement.lang;
export const strings: BoardStrings = JSON.parse(first("#sl-strings")?.textContent ?? "{}");

export function say(key: keyof BoardStrings, values: Blanks): string {
  return fill(strings[key], values, language);
}

export function show(selector: string, isShown: boolean): void {
  first(selector)?.toggleAttribute("hidden", !isShown);
}

const NOTICE_MS = 8000;
let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export function notify(text: string): void {
  setText(first("#notice"), text);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => setText(first("#notice"), ""), NOTICE_MS);
}
