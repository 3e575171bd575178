import type { Program } from "../document/tree.js";
import { WINDOWS_ONLY } from "../knowledge/compiled/commands.js";
import type { Machine } from "./machine.js";

/** Only Windows has several to tell apart. */
export type WindowsTerminal = "powershell" | "gitbash" | "wsl";

export const TERMINAL_NAMES: Record<WindowsTerminal, string> = {
  powershell: "PowerShell",
  gitbash: "Git Bash",
  wsl: "Ubuntu",
};

/** Authors write `sh` over these too, and over the programs that only Windows has. */
const CMDLET = /^(?:irm|iwr|[A-Z][a-z]+-[A-Z]\w+)(?: |$)/;
/** Ubuntu starts Windows' programs by their whole names, so such a line may be for either. */
const FOR_EITHER = /^\S+\.exe\b|\w\\\w/;

/** Where a reader types a block, if that is known. */
export function terminalFor(block: string, program: Program, machine: Machine): WindowsTerminal | undefined {
  const { system, wsl, shell } = machine;
  if (system !== "windows") return undefined;
  if (program !== "shell") return program === "powershell" ? program : undefined;
  const own = wsl === "wsl" ? "wsl" : shell === "bash" ? "gitbash" : undefined;
  const lines = block.split("\n").filter((line) => /^\S/.test(line));
  const terminals = lines.map((line) =>
    CMDLET.test(line) || WINDOWS_ONLY.test(line) ? "powershell" : FOR_EITHER.test(line) ? undefined : own,
  );
  return new Set(terminals).size === 1 ? terminals[0] : undefined;
}
