// The script of a guide's check-up page. It holds the reader's script too, whose state it shares.
import type { CheckupShell } from "../../knowledge/tables.js";
import "../reader/index.js";
import { commandFor, probesIn, toolsNeeded, usualShell } from "../../features/checkup/plan.js";
import { checkupScript } from "../../features/checkup/script.js";
import { filledIn } from "../../shell/filling.js";
import type { Probe } from "../../tools/needs.js";
import { first, make, PRIVATE_INPUT } from "../dom.js";
import { commandBlock } from "../matcher/words.js";
import { reader } from "../reader/checklist.js";
import { fields, valueAt } from "../reader/fields.js";
import { onChange, redraw, strings } from "../reader/page.js";
import { tools, words } from "./data.js";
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
const script = make("div");
const box = make("textarea", { rows: "3", ...PRIVATE_INPUT });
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

/** The paste is kept with this entry in the tab's history, so that it is there after Back and nowhere else. */
const kept: { paste?: string; shell?: CheckupShell } = { ...history.state };
let drawnFor = "";

function draw(): void {
  const own = reader();
  const { system } = own.machine;
  const shell = (system !== "mac" && system !== "linux" && kept.shell) || usualShell(own.machine, tools);
  const needed = toolsNeeded(tools, own, shell);
  const commandOf = (probe: Probe): string => filledIn(commandFor(probe, shell), fields, valueAt, probe.program);
  const commands = [...new Set(probesIn(needed).map(commandOf))];
  const text = checkupScript(commands, shell);
  // Drawing again would take the focus away.
  const state = JSON.stringify([text, own.machine, box.value, vouchedFor()]);
  if (state === drawnFor) return;
  drawnFor = state;
  shells.value = shell;
  (shells.lastElementChild as Element).textContent = system ? SHELL_NAMES.posix : "bash, zsh";
  // On a Mac or on Linux there is nothing to choose.
  (shells.parentElement ?? shells).hidden = system !== undefined && system !== "windows";
  if (first("pre", script)?.textContent !== text) script.replaceChildren(commandBlock(text));
  const inWindows = {
    powershell: strings.terminal_powershell,
    gitbash: strings.terminal_gitbash,
    posix: strings.terminal_wsl,
  };
  const early = system === "windows" && shell !== "powershell" ? ` ${words.checkup_early}` : "";
  whereToType.textContent =
    (system === "windows" ? inWindows[shell] : system ? strings[`terminal_${system}`] : "") + early;
  drawFindings(box.value, needed, commands, commandOf);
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
first("article")?.append(form);
onChange(draw);
draw();
