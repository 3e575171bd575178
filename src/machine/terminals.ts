import type { Program } from "../document/tree.js";
import type { Machine } from "./machine.js";

/** Only Windows has several to tell apart. */
export type WindowsTerminal = "powershell" | "gitbash" | "wsl";

export const TERMINAL_NAMES: Record<WindowsTerminal, string> = {
  powershell: "PowerShell",
  gitbash: "Git Bash",
  wsl: "Ubuntu",
};

/** Authors write `sh` over these too. */
const WINDOWS_OWN = /^(?:wsl|winget|choco|scoop|dism|bcdedit|irm|iwr|[A-Z][a-z]+-[A-Z]\w+)(?:\.exe)?(?: |$)/m;

/** Where a reader types a command, if that is known. */
export function terminalFor(
  command: string,
  program: Program,
  { system, wsl, shell }: Machine,
): WindowsTerminal | undefined {
  if (system !== "windows") return undefined;
  if (program === "powershell" || (program === "shell" && WINDOWS_OWN.test(command))) return "powershell";
  if (program !== "shell") return undefined;
  return wsl === "wsl" ? "wsl" : shell === "bash" ? "gitbash" : undefined;
}
