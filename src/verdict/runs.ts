// A paste is often a whole terminal. This finds the part of it that the step is about.

import type { Program } from "../document/tree.js";
import { ECHOES_SCRIPTS } from "../knowledge/compiled/commands.js";
import type { WindowsTerminal } from "../machine/terminals.js";
import { callsOf } from "../shell/commands.js";
import { PROGRAMS } from "../shell/programs.js";
import { promptOf } from "../shell/prompts.js";
import { usualSpelling } from "../shell/spelling.js";
import { LINE_ABOVE_PROMPT, promptBefore, squeeze } from "./terminal-text.js";

/** One command that was typed, with what it printed. */
export interface Run {
  /** From the line of its prompt on. What comes before a paste's first prompt is a run with no prompt. */
  lines: string[];
  prompt?: string;
  typed?: string;
  terminal?: WindowsTerminal;
}

/** A prompt that is only a sign, as programs also print before a command that they run or suggest. */
const BARE = /^\W$/;
const MOST_RUNS = 200;

function terminalOf(prompt: string, above: string): WindowsTerminal | undefined {
  if (/\bMINGW\d\d /.test(`${above} ${prompt}`)) return "gitbash";
  if (/(?:^|\) ?)(?:PS )?(?:[A-Za-z]:\\|\S+::\\\\)/.test(prompt)) return "powershell";
  return /[\w.-]+@[\w.-]+:[~/]/.test(prompt) ? "wsl" : undefined;
}

/** This one goes on with its folder's name. Vite draws the same arrow before a label. */
function styleOf(prompt = ""): string {
  return prompt.replace(/^➜ .*[^:]$/, "➜");
}

/** `typed` has the lines of the step's command, which give away a prompt of any style. */
export function runsIn(lines: readonly string[], typed: readonly string[], program: Program = "shell"): Run[] {
  const texts = lines.map(squeeze);
  const echoes = texts.map((text) => typed.map((one) => promptBefore(text, one)).find(Boolean));
  const seen = new Set([...echoes, promptOf(texts.find(Boolean) ?? "")?.text.trim()].map(styleOf));
  const promptAt = (at: number): string | undefined => {
    const { text = "", kind } = promptOf(texts[at] ?? "", program) ?? {};
    const prompt = text.trim();
    // What is typed into a program that the step starts is a part of that run.
    if (!kind || !(PROGRAMS[kind.program].isShell || kind.program === program)) return echoes[at];
    const isKnown =
      seen.has(styleOf(prompt)) && !/^[#>]$/.test(prompt) && !ECHOES_SCRIPTS.test(typed[0]?.split(" ")[0] ?? "");
    const isTelling = !BARE.test(prompt) && !kind.isDoubtful;
    return echoes[at] || isKnown || isTelling || LINE_ABOVE_PROMPT.test(texts[at - 1] ?? "") ? prompt : undefined;
  };
  const runs: Run[] = [{ lines: [] }];
  for (const [at, line] of lines.entries()) {
    const prompt = promptAt(at);
    const rest = texts[at]?.slice(prompt?.length).trim();
    // Enter alone starts nothing.
    if (prompt && rest)
      runs.push({ lines: [], prompt, typed: rest, terminal: terminalOf(prompt, texts[at - 1] ?? "") });
    runs.at(-1)?.lines.push(line);
  }
  return runs.filter((run) => run.lines.some(squeeze)).slice(-MOST_RUNS);
}

function wordsOf(command: string): string[] {
  return callsOf(command).flatMap((call) =>
    usualSpelling(call)
      .replace(/^(\S+) -[vV]$/, "$1 --version")
      .split(" "),
  );
}

/** 2 for the same command, with `sudo` or more options too. 1 for one that starts alike, as with the reader's own value. */
function likeness(wanted: readonly string[], got: readonly string[]): number {
  if (wanted.length === 0 || wanted[0] !== got[0]) return 0;
  const added = got.filter((word) => !wanted.includes(word));
  if (wanted.every((word) => got.includes(word)) && added.every((word) => word.startsWith("-"))) return 2;
  const differsAt = wanted.findIndex((word, at) => word !== got[at]);
  return differsAt === -1 || differsAt >= Math.max(2, wanted.length / 2) ? 1 : 0;
}

/** Quoted text, an address and a stand-in are for the reader to change. */
const OWN_VALUES = /"[^"]*"|'[^']*'|<[^<>]*>|\S*(?:@\w+\.|:\/\/|[Yy]our|[A-Z_]{4})\S*/g;

/** Whether a run shows that something else was typed than any of the step's commands, such as another package. */
export function isOtherCommand({ typed: got }: Run, typed: readonly string[]): boolean {
  const words = wordsOf(got ?? "");
  const isIn = (word: string): boolean => word.startsWith("-") || words.includes(word);
  return got !== undefined && !typed.some((one) => one === got || wordsOf(one.replace(OWN_VALUES, "-")).every(isIn));
}

/** The last run of each of the step's commands, in the paste's order. */
export function lastRunsOf(typed: readonly string[], runs: readonly Run[]): Run[] {
  const words = runs.map((run) => wordsOf(run.typed ?? ""));
  const chosen = typed.map((command) => {
    const wanted = wordsOf(command);
    const scores = runs.map((run, at) => (run.typed === command ? 2 : likeness(wanted, words[at] ?? [])));
    return runs[scores.lastIndexOf(Math.max(1, ...scores))];
  });
  return runs.filter((run) => chosen.includes(run));
}
