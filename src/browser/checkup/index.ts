// The script of a guide's check-up page. It holds the reader's script too, whose state it shares.
import "../reader/index.js";
import type { CheckupOutcome } from "../../classroom/records.js";
import { groupedBy } from "../../document/lists.js";
import type { CheckupData } from "../../render/checkup-data.js";
import { filledIn } from "../../shell/filling.js";
import { fill } from "../../strings/fill.js";
import type { CheckupShell } from "../../tools/probe.js";
import { answersIn, checkupScript } from "../../tools/script.js";
import { isChatter } from "../../verdict/examples/chatter.js";
import { squeeze } from "../../verdict/terminal-text.js";
import type { Status } from "../../verdict/verdict.js";
import { button, first, make, PRIVATE_INPUT } from "../dom.js";
import { machineWords, masked, settingOf } from "../matcher/reader-facts.js";
import {
  adviceCommand,
  adviceWords,
  commandBlock,
  STATUS_CLASSES,
  textToSend,
  verdictWords,
} from "../matcher/words.js";
import { pickAmong } from "../reader/checklist.js";
import { CHECKUP_KEY } from "../reader/class-link.js";
import { fields, fieldValues, valueAt } from "../reader/fields.js";
import { onChange, page, redraw, strings } from "../reader/page.js";
import { passedKey } from "../reader/saved-marks.js";
import { keep } from "../reader/storage.js";
import { readerMachine } from "../reader/system.js";
import { type Planned, planCheckup } from "./plan.js";
import { judgeCheckup, type ToolRow } from "./rows.js";

const { probes, usesGitBash, strings: words } = page.checkup as CheckupData;
const STATES: Record<Status, string> = {
  matches: words.checkup_right,
  unsure: words.checkup_unknown,
  differs: words.checkup_wrong,
};
const LONGEST_FINDING = 160;

const shells = make(
  "select",
  {},
  make("option", { value: "posix" }, "bash, zsh"),
  make("option", { value: "powershell" }, "PowerShell"),
);
const script = make("div");
const box = make("textarea", { rows: "3", ...PRIVATE_INPUT });
const headline = make("p", { role: "status" });
const findings = make("div");
const whereToType = make("p", { class: "sl-hint" });
const form = make(
  "div",
  { class: "sl-checkup" },
  make(
    "div",
    { class: "sl-checkup-lead" },
    make("p", {}, words.checkup_copy),
    make("label", { class: "sl-system" }, words.checkup_terminal, shells),
  ),
  script,
  whereToType,
  make("label", {}, strings.check_label, box),
  headline,
  findings,
);
const nothing = make("p", {}, words.checkup_nothing);

let chosenShell: CheckupShell | undefined;
let planned: Planned[] = [];

function usualShell(): CheckupShell {
  const { system, wsl, shell } = readerMachine();
  const isInWindows = shell ? /powershell|cmd/.test(shell) : wsl === "native" && !usesGitBash;
  return system === "windows" && isInWindows ? "powershell" : "posix";
}

/** The line of its answer that says most. */
function foundIn({ answer }: ToolRow): string {
  const lines = (answer?.output ?? "").split("\n").map(squeeze).filter(Boolean);
  const line = lines.find((one) => !isChatter(one)) ?? lines[0] ?? "";
  return masked(line.replace(/^(?:\(eval\):\d+|\S+: line \d+): /, ""), fieldValues()).slice(0, LONGEST_FINDING);
}

function adviceFor(row: ToolRow): (Node | string)[] {
  const { answer, failure, probe } = row;
  if (!answer) return [words.checkup_absent];
  if (row.isSpare) return [words.checkup_spare];
  if (failure) return adviceWords(failure);
  if (answer.output === "") return [words.checkup_silent];
  const hasReason = probe.wanted ?? row.placeholder ?? row.errorLine;
  const plain = row.status === "unsure" ? strings.check_unsure : strings.check_fails;
  return [masked(hasReason ? verdictWords(row, probe.wanted) : plain, fieldValues())];
}

function drawRow(row: ToolRow): HTMLElement {
  const { status, probe, failure, isSpare } = row;
  const head = make(
    "p",
    {},
    make("b", { translate: "no" }, probe.tool),
    " ",
    make("samp", {}, foundIn(row)),
    " ",
    make("span", {}, STATES[status]),
  );
  const item = make("li", { class: STATUS_CLASSES[status] }, head);
  if (status !== "matches")
    item.append(make("p", {}, ...adviceFor(row)), ...(failure && !isSpare ? adviceCommand(failure) : []));
  item.append(make("p", {}, make("a", { href: probe.link.href }, probe.link.title)));
  return item;
}

/** The steps that only tools which passed lead to. Their pages tick them when they are next opened. */
function tickButton(rows: readonly ToolRow[]): HTMLElement[] {
  const stepsOf = ({ probes: own }: ToolRow) => own.flatMap(({ source, link }) => [source, link]);
  const open = new Set(rows.flatMap((row) => (row.status === "matches" ? [] : stepsOf(row).map(({ href }) => href))));
  const passed = rows.flatMap(stepsOf).filter(({ href, prints }) => prints && !open.has(href));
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
  return passed.length > 0 ? [make("p", {}, control)] : [];
}

let drawnFor = "";

function judge(): void {
  const paste = box.value;
  const { answers, isWhole } = answersIn(
    paste,
    planned.map(({ run }) => run),
  );
  const { rows, status } = judgeCheckup(planned, answers, { ...settingOf(readerMachine()), fields, valueAt });
  const toolsThat = (wanted: Status): string[] =>
    rows.flatMap((row) => (row.status === wanted && !row.isSpare ? row.probe.tool : []));
  const tools = toolsThat(status).join(", ");
  const verdicts = { matches: words.checkup_ready, unsure: words.checkup_unsure, differs: words.checkup_not_ready };
  const line = isWhole ? fill(verdicts[status], { tools: tools || "–" }) : words.checkup_cut;
  headline.textContent = paste.trim() && line;
  headline.className = headline.textContent && `sl-headline sl-headline-${isWhole ? status : "unsure"}`;
  findings.replaceChildren();
  if (!answers.some(Boolean)) return;
  const lines = rows.map(
    (row) => `${row.probe.tool}: ${[STATES[row.status], foundIn(row)].filter(Boolean).join(", ")}`,
  );
  const summary = [document.title, machineWords(readerMachine()), line, "", ...lines].join("\n");
  findings.append(
    make("ul", {}, ...rows.map(drawRow)),
    ...tickButton(rows),
    textToSend(words.checkup_summary, summary),
  );
  if (isWhole) keep(CHECKUP_KEY, { status, lacking: toolsThat("differs") } satisfies CheckupOutcome);
}

function draw(): void {
  const shell = chosenShell ?? usualShell();
  const machine = readerMachine();
  const withValues = (one: Planned): Planned => ({ ...one, run: filledIn(one.run, fields, valueAt, one.program) });
  planned = planCheckup(probes, { machine, shell, pickAmong }).map(withValues);
  const text = checkupScript(
    planned.map(({ run }) => run),
    shell,
  );
  // Drawing again would take the focus away.
  const state = JSON.stringify([text, machine, box.value]);
  if (state === drawnFor) return;
  drawnFor = state;
  shells.value = shell;
  // On a Mac or on Linux there is nothing to choose.
  (shells.parentElement ?? shells).hidden = machine.system !== undefined && machine.system !== "windows";
  if (first("pre", script)?.textContent !== text) script.replaceChildren(commandBlock(text));
  whereToType.textContent = machine.system ? strings[`terminal_${machine.system}`] : "";
  nothing.hidden = planned.length > 0;
  for (const part of [script, whereToType, box.parentElement ?? box]) part.hidden = planned.length === 0;
  judge();
}

shells.addEventListener("change", () => {
  chosenShell = shells.value as CheckupShell;
  draw();
});
box.addEventListener("input", () => {
  draw();
  // A class hears of the outcome.
  redraw();
});
first("article")?.append(form, nothing);
onChange(draw);
draw();
