import { TERMINAL_NAMES } from "../../machine/terminals.js";
import { fill } from "../../strings/fill.js";
import type { KnownFailure } from "../../verdict/known-errors.js";
import type { Wanted } from "../../verdict/result-match.js";
import type { Difference, Status, Verdict } from "../../verdict/verdict.js";
import { copyable } from "../clipboard.js";
import { make } from "../dom.js";
import { say, strings } from "../reader/page.js";

export const STATUS_CLASSES: Record<Status, string> = { matches: "sl-right", unsure: "sl-unsure", differs: "sl-wrong" };

function differenceWords(difference: Difference | undefined): string | undefined {
  const { expected, got } = difference ?? {};
  if ((expected ?? got) === undefined) return undefined;
  const key = got === undefined ? "check_missing" : expected === undefined ? "check_extra" : "check_differs";
  return say(key, { ...difference });
}

/** What was found, and what to do next. */
export function verdictWords(verdict: Verdict, wanted?: Wanted): string {
  const { status, tooOld, older, placeholder, errorLine, unlisted } = verdict;
  const { success = "matches", terminal, unexpanded, notFork } = verdict;
  if (status === "matches") return strings[`check_${success}`];
  if (terminal) {
    const names = { got: TERMINAL_NAMES[terminal.got], wanted: TERMINAL_NAMES[terminal.wanted] };
    return `${say("check_terminal", names)} ${strings[`terminal_${terminal.wanted}`]}`;
  }
  if (verdict.isEmpty) return strings.check_empty;
  if (unexpanded) return say("check_unexpanded", { text: unexpanded });
  if (notFork) return say("check_not_fork", { name: notFork });
  if (tooOld) return say("check_too_old", { got: tooOld, least: wanted?.atLeast });
  if (verdict.tooNew) return say("checkup_too_new", { got: verdict.tooNew, most: wanted?.atMost });
  if (placeholder) return say("check_placeholder", { placeholder });
  if (errorLine) return say("check_error", { got: errorLine.slice(0, 200) });
  if (older) return `${strings.check_unsure} ${say("check_older", older)}`;
  if (!wanted) return strings.check_unknown;
  const found = unlisted ? say("check_unlisted", { name: unlisted }) : differenceWords(verdict.difference);
  const words =
    status === "unsure"
      ? [strings.check_unsure, found, strings.check_example]
      : [found ?? strings.check_fails, strings.check_again];
  return words.filter(Boolean).join(" ");
}

function withCode(text: string): (Node | string)[] {
  return text.split("`").map((piece, at) => (at % 2 ? make("code", {}, piece) : piece));
}

/** The cause of a known error and its fix. */
export function adviceWords({ row, blanks }: KnownFailure): (Node | string)[] {
  if ("why" in row) return [say(row.why, blanks)];
  const cause = make("b", {}, ...withCode(fill(row.cause, blanks)));
  return [make("span", { lang: "en", dir: "ltr" }, cause, " ", ...withCode(fill(row.fix, blanks)))];
}

/** The command that goes with a fix, if there is one. */
export function adviceCommand({ row, blanks }: KnownFailure): HTMLElement[] {
  if (!("run" in row) || !row.run) return [];
  return [commandBlock(fill(row.run, blanks))];
}

export function commandBlock(text: string): HTMLElement {
  return make(
    "div",
    { class: "sl-command" },
    copyable(make("pre", { translate: "no", tabindex: "0" }, make("code", {}, text))),
  );
}

/** A text to send to someone, shown whole so that its sender can read it first. */
export function textToSend(label: string, text: string): HTMLElement {
  const block = make("pre", { translate: "no", tabindex: "0" }, text);
  const hint = make("p", { class: "sl-hint" }, strings.check_report_hint);
  return make("div", { class: "sl-report" }, hint, copyable(block, undefined, label));
}
