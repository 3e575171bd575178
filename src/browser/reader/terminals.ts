// Tells a beginner what a terminal is, and which of theirs a command is for.
import { TERMINAL_NAMES, terminalFor, type WindowsTerminal } from "../../machine/terminals.js";
import { all, first, make } from "../dom.js";
import { OUT_OF_SIGHT, onChange, page, strings } from "./page.js";
import { keep, recall } from "./storage.js";
import { readerMachine } from "./system.js";
import { programOf, writtenIn } from "./typing.js";

const COMMANDS = "article :is(.sl-shell, .sl-powershell) > .sl-body pre";
const FIRST_PART = "article :is(.sl-step, .sl-alternatives, .sl-command, [data-os], [data-for])";

function terminalOf(block: HTMLElement): WindowsTerminal | undefined {
  return terminalFor(writtenIn(block), programOf(block), readerMachine());
}

/** Once in a guide: on the first page where the reader meets a command. `sudo` is explained once a page. */
export function addTerminalHelp(): void {
  const key = `terminal:${page.base}${page.site}`;
  const answer = make("div");
  const help = make("details", { class: "sl-help" }, make("summary", {}, strings.terminal_question), answer);
  onChange(() => {
    const hints = all(".sl-sudo-hint").filter((one) => !one.closest(OUT_OF_SIGHT));
    for (const hint of hints) hint.hidden = hint !== hints[0];
    const block = all(COMMANDS).find((one) => !one.closest(OUT_OF_SIGHT));
    if (!block || (recall(key) ?? page.page) !== page.page) return;
    if (!recall(key)) keep(key, page.page);
    const place = terminalOf(block) ?? readerMachine().system;
    const ways = place
      ? [strings[`terminal_${place}`]]
      : [strings.terminal_mac, strings.terminal_windows, strings.terminal_linux];
    answer.replaceChildren(...[strings.terminal_answer, ...ways].map((text) => make("p", {}, text)));
    // It stands outside the steps, which keep their few controls.
    if (!help.isConnected) first(FIRST_PART)?.before(help);
  });
}

/** Only a Windows reader with WSL or Git Bash has two. */
export function nameTerminals(): void {
  for (const block of all(COMMANDS)) {
    const name = make("p", { class: "sl-terminal" });
    block.parentElement?.before(name);
    onChange(() => {
      const { wsl, shell = "" } = readerMachine();
      const terminal = wsl === "wsl" || /bash/.test(shell) ? terminalOf(block) : undefined;
      name.textContent = terminal ? TERMINAL_NAMES[terminal] : "";
      name.hidden = !terminal;
    });
  }
}
