// What the page makes of a paste: its verdict, its rows, and what to do next.

import { groupedBy } from "../../document/lists.js";
import { SYSTEM_NAMES } from "../../document/systems.js";
import { judgeTools } from "../../features/checkup/judge.js";
import { judgeLaptop, type LaptopFacts, laptopIn } from "../../features/checkup/laptop.js";
import { outcomeOf } from "../../features/checkup/outcome.js";
import type { NeededTool } from "../../features/checkup/plan.js";
import { answersIn, LAPTOP } from "../../features/checkup/script.js";
import type { CheckupOutcome } from "../../features/class/records.js";
import type { Facet } from "../../machine/machine.js";
import { fill } from "../../strings/fill.js";
import type { Probe } from "../../tools/needs.js";
import { copy } from "../clipboard.js";
import { all, button, make } from "../dom.js";
import { fallbackOffer } from "../matcher/guide-advice.js";
import { machineWords, settingOf } from "../matcher/reader-facts.js";
import { CHECKUP_KEY } from "../reader/class-link.js";
import { fields, valueAt } from "../reader/fields.js";
import { membershipNow, page, redraw, strings } from "../reader/page.js";
import { passedKey } from "../reader/saved-marks.js";
import { keep, recall } from "../reader/storage.js";
import { readerMachine, setTrait } from "../reader/system.js";
import { contact, homework, isConfirmed, needs, words } from "./data.js";
import { type CheckupRow, drawRow, laptopInWords, rowOfNeed, rowOfTool, stateOf } from "./rows.js";

const VOUCHED_KEY = `vouched:${page.base}${page.site}`;
const LONGEST_MAILTO = 2000;

export const headline = make("p", { role: "status" });
export const findings = make("div");

export function vouchedFor(): unknown[] {
  const names = recall(VOUCHED_KEY);
  return Array.isArray(names) ? names : [];
}

/** What a reader vouched for may be stored under its program's name. */
const namesOf = ({ name, tool }: CheckupRow): unknown[] => [name, tool?.name];

function vouch(row: CheckupRow, isVouched: boolean): void {
  const { name } = row;
  keep(VOUCHED_KEY, [...vouchedFor().filter((other) => !namesOf(row).includes(other)), ...(isVouched ? [name] : [])]);
  redraw();
  all("[data-vouch]")
    .find(({ dataset }) => dataset.vouch === name)
    ?.focus();
}

/** A paste from the reader's own system answers the header's questions. One from another may be a helper's trial. */
export function learnFromPaste(paste: string): void {
  const { system, wsl, ...traits } = laptopIn(answersIn(paste, [LAPTOP]).answers[0]?.output ?? "").machine;
  const known = readerMachine().system;
  if (!system || (known && known !== system)) return;
  if (wsl || !known) keep("system", wsl ?? system);
  for (const [facet, trait] of Object.entries(traits)) if (trait) setTrait(facet as Facet, trait);
}

/** The steps that only tools which passed lead to. Their pages tick them when they are next opened. */
function tickButton(rows: readonly CheckupRow[]): HTMLElement[] {
  const stepsOf = ({ tool }: CheckupRow) => (tool?.mentions ?? []).flatMap(({ link }) => link ?? []);
  const open = new Set(rows.flatMap((row) => (row.status === "matches" ? [] : stepsOf(row).map(({ href }) => href))));
  const passed = rows.flatMap(stepsOf).filter(({ href, isLeaf }) => isLeaf && !open.has(href));
  const control = button("sl-pick", words.checkup_tick, () => {
    for (const [path, steps] of groupedBy(passed, (step) => step.page))
      keep(
        passedKey(path),
        steps.map(({ prints }) => prints?.join()),
      );
    control.textContent = words.checkup_ticked;
    control.setAttribute("aria-pressed", "true");
    redraw();
  });
  return passed.length > 0 ? [control] : [];
}

/** What stands beside the verdict: what it does not cover, and the way out. */
function notesOn(rows: readonly CheckupRow[], facts: LaptopFacts, isUnfit: boolean): HTMLElement[] {
  const unchecked = rows.filter(({ status, isVouched, isSpare }) => isVouched || (status === "unsure" && !isSpare));
  const [pasted, own] = [facts.machine.system, readerMachine().system];
  const notes = [
    pasted &&
      own &&
      pasted !== own &&
      make(
        "p",
        { class: "sl-notice" },
        fill(words.checkup_other_system, { pasted: SYSTEM_NAMES[pasted], system: SYSTEM_NAMES[own] }),
      ),
    unchecked[0] &&
      make("p", {}, fill(words.checkup_not_checked, { tools: unchecked.map(({ name }) => name).join(", ") })),
    isUnfit && fallbackOffer(),
  ];
  return notes.filter((note) => note instanceof HTMLElement);
}

/** What is to fix comes first, and what passed is folded. */
function rowLists(rows: readonly CheckupRow[]): HTMLElement[] {
  const listOf = (some: CheckupRow[]): HTMLElement =>
    make("ul", {}, ...some.map((row) => drawRow(row, (isVouched) => vouch(row, isVouched))));
  // A row that the reader vouched for stays in sight, with its Undo.
  const hasPassed = ({ status, isVouched }: CheckupRow): boolean => status === "matches" && !isVouched;
  const rank = ({ status, isVouched }: CheckupRow): number => Number(status !== "differs" && !isVouched);
  const open = rows.filter((row) => !hasPassed(row)).sort((a, b) => rank(a) - rank(b));
  const passed = rows.filter(hasPassed);
  const title = make("summary", {}, fill(words.checkup_passed, { count: passed.length }));
  return [
    ...(open[0] ? [listOf(open)] : []),
    ...(passed[0] ? [make("details", { class: "sl-passed-rows" }, title, listOf(passed))] : []),
  ];
}

/** Mail programs refuse a long address, so the last rows may be left out. The verdict comes before them. */
function mailLink(to: string, summary: string): HTMLElement {
  const hrefOf = (some: string[]): string =>
    `mailto:${to}?${`${new URLSearchParams({ subject: document.title, body: some.join("\r\n") })}`.replaceAll("+", "%20")}`;
  let kept = summary.split("\n");
  while (hrefOf(kept).length > LONGEST_MAILTO && kept.length > 4) kept = [...kept.slice(0, -2), "…"];
  return make("a", { class: "sl-pick", href: hrefOf(kept) }, words.checkup_email);
}

function summaryControls(summary: HTMLElement): HTMLElement[] {
  const control = button("sl-pick", words.checkup_summary, async () => {
    control.textContent = await copy(summary.textContent ?? "", summary);
    (summary.parentElement as HTMLDetailsElement).open ||= control.textContent === strings.copy_failed;
  });
  // In a class, the helpers have the outcome already.
  return contact && !membershipNow() ? [control, mailLink(contact, summary.textContent ?? "")] : [control];
}

export function drawFindings(
  paste: string,
  tools: readonly NeededTool[],
  commands: string[],
  commandOf: (probe: Probe) => string,
  isHalf: boolean,
): void {
  const {
    answers: [laptop, ...answers],
    isLocked,
  } = answersIn(paste, [LAPTOP, ...commands]);
  const isWhole = answers.every(Boolean) && (commands.length > 0 || !!laptop);
  const machine = readerMachine();
  const facts = laptopIn(laptop?.output ?? "");
  const virtualisation =
    machine.system === "windows" &&
    (isHalf || tools.some(({ need, needsVirtualisation }) => need === "required" && needsVirtualisation));
  const judged = judgeTools(tools, (probe) => answers[commands.indexOf(commandOf(probe))], {
    ...settingOf(machine),
    fields,
    valueAt,
  });
  const withVouches = (row: CheckupRow): CheckupRow =>
    row.status !== "matches" && namesOf(row).some((name) => vouchedFor().includes(name))
      ? { ...row, status: "matches", isVouched: true, isSpare: false }
      : row;
  const ofLaptop = judgeLaptop(facts, { ...needs, virtualisation }).map((need) => withVouches(rowOfNeed(need, facts)));
  const rows = [...ofLaptop, ...judged.map(rowOfTool).map(withVouches)];

  const outcome = outcomeOf(rows, isConfirmed, words);
  const { status, line: verdict } =
    isHalf && outcome.status !== "differs" ? ({ status: "unsure", line: words.checkup_half } as const) : outcome;
  const line = isWhole ? verdict : words.checkup_cut;
  headline.textContent = isLocked ? words.checkup_locked : paste.trim() && line;
  headline.className = headline.textContent && `sl-headline sl-headline-${isWhole ? status : "unsure"}`;
  findings.replaceChildren((isLocked && fallbackOffer()) || "");
  if (!laptop && !answers.some(Boolean)) return;
  const lines = rows.map((row) => `${row.name}: ${[stateOf(row), row.found].filter(Boolean).join(", ")}`);
  const about = laptopInWords(facts);
  const summary = make(
    "pre",
    { tabindex: "0" },
    [document.title, about || machineWords(machine), line, "", ...lines].join("\n"),
  );
  findings.append(
    ...notesOn(rows, facts, facts.admin === false || ofLaptop.some((row) => row.status === "differs")),
    ...rowLists(rows),
    make("p", { class: "sl-hint" }, about),
    make("p", { class: "sl-actions" }, ...tickButton(rows), ...summaryControls(summary)),
    make(
      "details",
      { class: "sl-help" },
      make("summary", {}, words.checkup_read),
      make("p", {}, strings.check_report_hint),
      summary,
    ),
  );
  const lacking = rows.flatMap((row) => (row.status === "differs" && !row.isSpare ? (row.tool?.name ?? row.name) : []));
  if (isWhole && !(isHalf && status === "unsure"))
    keep(CHECKUP_KEY, { status, lacking, isHomework: homework && true } satisfies CheckupOutcome);
}
