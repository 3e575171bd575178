import type { Program } from "../../document/tree.js";
import type { Quoting } from "../quoting/index.js";
import { audienceOf, readerMachine } from "./system.js";

declare global {
  interface Window {
    /** Set in a page that has a field, or a command of several lines. */
    steplistQuoting?: Quoting;
  }
}

/** Whether the reader may be typing into PowerShell or cmd. */
function mayBeInWindowsShell(): boolean {
  const { system, wsl, shell = "" } = readerMachine();
  return system === "windows" && wsl !== "wsl" && !/bash|zsh|fish/.test(shell);
}

/** What a block is typed into. Authors write `sh` over any command, even in their part for Windows. */
export function programOf(element: HTMLElement): Program {
  const written = element.dataset.program as Program | undefined;
  const part = element.closest<HTMLElement>("[data-os], [data-for]");
  const kinds = (part && audienceOf(part)) ?? [""];
  const isForWindows = kinds.every((kind) => /^windows|powershell/.test(kind) && !/wsl|bash|cmd/.test(kind));
  const { system, shell } = readerMachine();
  const isPowerShell = mayBeInWindowsShell()
    ? isForWindows || shell === "powershell"
    : isForWindows && system !== "windows";
  return written ?? (isPowerShell ? "powershell" : "shell");
}

/** What is typed of a block, with its placeholders. A wiki's no-break spaces would break a command. */
export function writtenIn(element: HTMLElement): string {
  element.dataset.copy ??= element.textContent ?? "";
  return element.dataset.copy.replaceAll("\u00a0", " ");
}

/** A command as this reader's shell takes it. */
export function forReadersShell(text: string, block: HTMLElement): string {
  const isJoined = mayBeInWindowsShell() || programOf(block) === "powershell";
  const program = (block.dataset.program as Program | undefined) ?? "shell";
  return (isJoined && window.steplistQuoting?.withLinesJoined(text, program)) || text;
}
