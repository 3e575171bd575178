// The script of a guide's check-up page. It holds the reader's script too, whose state it shares.
import type { CheckupShell } from "../../knowledge/tables.js";
import "../reader/index.js";
import { BEFORE_START } from "../../features/checkup/page-data.js";
import { commandFor, type NeededTool, probesIn, toolsNeeded, usualShell } from "../../features/checkup/plan.js";
import { checkupScript } from "../../features/checkup/script.js";
import { filledIn } from "../../shell/filling.js";
import { fill } from "../../strings/fill.js";
import type { Probe } from "../../tools/needs.js";
import { copy, SHOWN_MILLISECONDS } from "../clipboard.js";
import { button, first, make, PRIVATE_INPUT, setText } from "../dom.js";
import { aboutGuide } from "../reader/about-guide.js";
import { reader } from "../reader/checklist.js";
import { fields, valueAt } from "../reader/fields.js";
import { onChange, redraw, strings } from "../reader/page.js";
import { homework, tools, words } from "./data.js";
import { drawFindings, findings, headline, learnFromPaste, vouchedFor } from "./findings.js";

const SHELL_NAMES: Record<CheckupShell, string> = {
  powershell: "PowerShell",
  gitbash: "Git Bash",
  posix: "WSL (Ubuntu)",
};

const shells = make(
  "select",
  {},
  ...Object.entries(SHELL_NAMES).map(([value, name]) => make("option", { value }, name)),
);
const script = make("pre", { translate: "no", tabindex: "0" });
const box = make("textarea", { rows: "3", ...PRIVATE_INPUT });
const whereToType = make("p");
const fold = make(
  "details",
  { class: "sl-help" },
  make("summary", {}, words.checkup_see),
  make("div", { class: "sl-command" }, script),
);
const copyButton = button("sl-primary", strings.copy, async () => {
  copyButton.textContent = await copy(script.textContent ?? "", script);
  // The reader must then copy it by hand.
  fold.open ||= copyButton.textContent === strings.copy_failed;
  setTimeout(() => copyButton.replaceChildren(strings.copy), SHOWN_MILLISECONDS);
});
copyButton.setAttribute("aria-live", "polite");

const stepOf = (title: string, ...body: HTMLElement[]): HTMLElement => make("li", {}, make("h2", {}, title), ...body);
const form = make(
  "div",
  { class: "sl-checkup" },
  make(
    "ol",
    {},
    stepOf(words.checkup_open, make("label", { class: "sl-system" }, words.checkup_terminal, shells), whereToType),
    stepOf(words.checkup_copy, copyButton, fold),
    stepOf(words.checkup_paste, make("label", {}, strings.check_label, box)),
  ),
  headline,
  findings,
);

/** The paste is kept with this entry in the tab's history, so that it is there after Back and nowhere else. */
const kept: { paste?: string; shell?: CheckupShell } = { ...history.state };
let drawnFor = "";

/** A tool that no page is known to install may be needed at home. */
function isDue({ link }: NeededTool): boolean {
  return !homework?.later.includes(link?.page ?? "");
}

function draw(): void {
  const own = reader();
  const { system } = own.machine;
  const isInWsl = own.machine.wsl === "wsl" && aboutGuide?.machines.windows === "wsl";
  // Someone who comes from the first page, before they start, has no Ubuntu yet.
  const usual = isInWsl && location.hash === BEFORE_START ? "powershell" : usualShell(own.machine, tools);
  const shell = (system !== "mac" && system !== "linux" && kept.shell) || usual;
  // Their tools go into Ubuntu, so Windows' own terminals can tell only of the laptop.
  const isHalf = isInWsl && shell !== "posix";
  const needed = isHalf ? [] : toolsNeeded(tools, own, shell).filter(isDue);
  const commandOf = (probe: Probe): string => filledIn(commandFor(probe, shell), fields, valueAt, probe.program);
  const commands = [...new Set(probesIn(needed).map(commandOf))];
  const text = checkupScript(commands, shell);
  // Drawing again would take the focus away.
  const state = JSON.stringify([text, isHalf, own.machine, box.value, vouchedFor()]);
  if (state === drawnFor) return;
  drawnFor = state;
  shells.value = shell;
  (shells.lastElementChild as Element).textContent = system ? SHELL_NAMES.posix : "bash, zsh";
  // On a Mac or on Linux there is nothing to choose.
  (shells.parentElement ?? shells).hidden = system !== undefined && system !== "windows";
  setText(script, text);
  const inWindows = {
    powershell: strings.terminal_powershell,
    gitbash: strings.terminal_gitbash,
    posix: strings.terminal_wsl,
  };
  const anywhere = [strings.terminal_mac, strings.terminal_windows, strings.terminal_linux].join(" ");
  const early = system === "windows" && shell !== "powershell" ? ` ${words.checkup_early}` : "";
  whereToType.textContent =
    (system === "windows" ? inWindows[shell] : system ? strings[`terminal_${system}`] : anywhere) + early;
  drawFindings(box.value, needed, commands, commandOf, isHalf);
}

function remember(changes: typeof kept): void {
  Object.assign(kept, changes);
  try {
    history.replaceState(kept, "");
  } catch {
    // A browser limits how often, and how much. The paste is still judged.
  }
  // A class hears of the outcome.
  redraw();
}

shells.addEventListener("change", () => remember({ shell: shells.value as CheckupShell }));
box.addEventListener("input", () => {
  learnFromPaste(box.value);
  remember({ paste: box.value });
});
box.value = kept.paste ?? "";
first("article")?.append(homework ? make("p", {}, fill(words.checkup_homework, { page: homework.title })) : "", form);
onChange(draw);
draw();
