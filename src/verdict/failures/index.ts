import type { System } from "../../document/systems.js";
import type { Program } from "../../document/tree.js";
import { commandsOf } from "../../shell/commands.js";
import { promptOf } from "../../shell/prompts.js";
import { screenLines, squeeze } from "../terminal-text.js";
import { BUILDING } from "./building.js";
import { CONDA } from "./conda.js";
import type { Failure, Failures } from "./failure.js";
import { GENERAL } from "./general.js";
import { GIT } from "./git.js";
import { JAVA } from "./java.js";
import { APT, LINUX } from "./linux.js";
import { BREW, MAC } from "./mac.js";
import { NOT_FOUND } from "./messages.js";
import { CONNECTIONS, NETWORK } from "./network.js";
import { NODE } from "./node.js";
import { PYTHON } from "./python.js";
import { R } from "./r.js";
import { RUBY } from "./ruby.js";
import { DATABASES, DOCKER } from "./services.js";
import { SHELLS, TYPING } from "./shells.js";
import { speakersOf } from "./speakers.js";
import { SSH } from "./ssh.js";
import { WINDOWS } from "./windows.js";

/** A cause comes before what follows from it. Within a rank, order does not count. */
const RANKS: Failures[][] = [
  [TYPING],
  [NETWORK, BUILDING],
  [APT, BREW, CONDA, DATABASES, DOCKER, GIT, JAVA, LINUX, MAC, NODE, PYTHON, R, RUBY, SHELLS, SSH, WINDOWS],
  [CONNECTIONS],
  [GENERAL],
];

export const CATALOGUE: [name: string, row: Failure, rank: number][] = RANKS.flatMap((tables, rank) =>
  tables.flatMap((table) => Object.entries(table).map(([name, row]): [string, Failure, number] => [name, row, rank])),
);

/** What is known of where the output came from. */
export interface FailureContext {
  command?: string;
  program?: Program;
  system?: System;
  /** Whether a Windows reader may be typing into WSL. */
  mayUseWsl?: boolean;
}

export interface KnownFailure {
  name: string;
  row: Failure;
  /** For the `{blanks}` in its words. */
  blanks: Record<string, string>;
}

const LONGEST_LINE = 500;
/** Of a longer output, this much of its start and of its end is read. */
const MOST_LINES = 150;

/** The output as it is, and as it was if a terminal broke its lines at a space or in a word. */
function readingsOf(output: string): string[] {
  const all = screenLines(output);
  const kept = all.length > 2 * MOST_LINES ? [...all.slice(0, MOST_LINES), ...all.slice(-MOST_LINES)] : all;
  // PowerShell 7 draws a bar before each line of an error.
  const lines = kept.map((line) => squeeze(line.slice(0, LONGEST_LINE)).replace(/^\| /, ""));
  return ["\n", " ", ""].map((gap) => lines.join(gap));
}

function firstMatch(pattern: RegExp, texts: readonly string[]): RegExpExecArray | undefined {
  return texts.map((text) => pattern.exec(text)).find(Boolean) ?? undefined;
}

function missingProgram(texts: readonly string[]): { name: string; shell: Failure["shell"] } | undefined {
  for (const shell of ["windows", "posix"] as const) {
    const readings = shell === "windows" ? texts : texts.slice(0, 1);
    const name = NOT_FOUND[shell].map((pattern) => firstMatch(pattern, readings)?.[1]).find(Boolean);
    if (name) return { name, shell };
  }
  return undefined;
}

/** `PS C:\>`, a path on a drive, or Git Bash's prompt */
const FROM_WINDOWS = /\b[A-Z]:\\|MINGW\d\d/;

/** Lowest first: a notice last, then by rank, by how much the row asks, and by which complaint came first and is longest. */
function orderOf(
  { isNotice, systems, missing, shell, typed }: Failure,
  rank: number,
  found?: RegExpExecArray,
): number[] {
  const asked = [systems, systems, missing, shell, typed].filter(Boolean).length;
  return [Number(!!isNotice), rank, -asked, found?.index ?? 0, -(found?.[0].length ?? 0)];
}

/** The rows of the catalogue that apply to an output, each with its place in the order. */
export function failuresIn(output: string, setting: FailureContext = {}): (KnownFailure & { order: number[] })[] {
  const texts = readingsOf(output);
  const missing = missingProgram(texts);
  const isWindows = missing?.shell === "windows" || FROM_WINDOWS.test(texts[0] ?? "");
  const isInWsl = setting.system === "windows" && setting.mayUseWsl && !isWindows;
  const system = isInWsl ? "linux" : (setting.system ?? (isWindows ? "windows" : undefined));
  const [lines = ""] = texts;
  // The paste may show the command as it was really typed.
  const prompted = lines.split("\n").filter((line) => promptOf(line));
  const commands = [setting.command ?? "", ...prompted].flatMap((text) => commandsOf({ text, program: "shell" }));
  const programs = commands.flatMap(({ calls }) => calls.map(({ program }) => program));
  const speakers = speakersOf(setting.program === "r" ? ["R"] : programs, lines);
  const startsProgram = /^(python3?|py|irb|node|rails c\w*)$|manage\.py shell$/m.test(setting.command ?? "");
  const isInProgram = startsProgram || /^(irb|python|repl)$/.test(setting.program ?? "");
  const npm = programs.find((one) => /^(pnpm|yarn|bun)$/.test(one)) ?? (/ERR_PNPM/.test(lines) ? "pnpm" : "npm");

  const mayApply = (row: Failure): boolean =>
    (!row.of || !speakers || speakers.includes(row.of)) &&
    (!row.systems || (!!system && row.systems.includes(system))) &&
    (!row.notOn || (row.notOn === "wsl" ? !isInWsl : row.notOn !== system)) &&
    (!row.shell || row.shell === missing?.shell) &&
    (!row.typed || commands.some(row.typed)) &&
    !(isInProgram && "why" in row && row.why === "why_repl");

  return CATALOGUE.flatMap(([name, row, rank]) => {
    if (!mayApply(row)) return [];
    const lacking = row.missing && missing ? row.missing.exec(missing.name) : undefined;
    const found = row.sign && firstMatch(row.sign, texts);
    if ((row.missing && !lacking) || (row.sign && !found)) return [];
    const blanks = { name: missing?.name ?? "", npm, ...found?.groups, ...("why" in row && row.blanks) };
    // The string for a typed prompt calls it its sign.
    return {
      name,
      row,
      blanks: { sign: blanks.name, ...blanks },
      order: orderOf(row, rank, found ?? lacking ?? undefined),
    };
  });
}

/** The row that explains an output best. */
export function knownFailure(output: string, setting: FailureContext = {}): KnownFailure | undefined {
  const difference = (a: number[], b: number[]): number => a.map((one, at) => one - (b[at] ?? 0)).find(Boolean) ?? 0;
  return failuresIn(output, setting).sort((a, b) => difference(a.order, b.order))[0];
}
