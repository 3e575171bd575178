import type { System } from "../../document/systems.js";
import type { Program } from "../../document/tree.js";
import { once } from "../../once.js";
import { commandsOf } from "../../shell/commands.js";
import { promptOf } from "../../shell/prompts.js";
import { screenLines, squeeze } from "../terminal-text.js";
import type { Failure, Failures } from "./failure.js";
import { GENERAL } from "./general.js";
import { GIT } from "./git.js";
import { LINUX } from "./linux.js";
import { MAC } from "./mac.js";
import { NOT_FOUND } from "./messages.js";
import { CONNECTIONS, NETWORK } from "./network.js";
import { NODE } from "./node.js";
import { PYTHON } from "./python.js";
import { RUBY } from "./ruby.js";
import { SERVICES } from "./services.js";
import { SHELLS, TYPING } from "./shells.js";
import { WINDOWS } from "./windows.js";

/** From the most telling to the most general. */
const TABLES = [TYPING, NETWORK, MAC, WINDOWS, SHELLS, LINUX, GIT, PYTHON, NODE, RUBY, SERVICES, CONNECTIONS, GENERAL];

export const CATALOGUE: [name: string, row: Failure][] = TABLES.flatMap((table: Failures) => Object.entries(table));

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

/** The row of the catalogue that explains an output. */
export function knownFailure(output: string, setting: FailureContext = {}): KnownFailure | undefined {
  const texts = readingsOf(output);
  const missing = missingProgram(texts);
  const isWindows = missing?.shell === "windows" || FROM_WINDOWS.test(texts[0] ?? "");
  const isInWsl = setting.system === "windows" && setting.mayUseWsl && !isWindows;
  const system = isInWsl ? "linux" : (setting.system ?? (isWindows ? "windows" : undefined));
  // The paste may show the command as it was really typed.
  const prompted = (texts[0] ?? "").split("\n").filter((line) => promptOf(line));
  const typed = once(() =>
    [setting.command ?? "", ...prompted].flatMap((text) => commandsOf({ text, program: "shell" })),
  );
  const startsProgram = /^(python3?|py|irb|node|rails c\w*)$/m.test(setting.command ?? "");
  const isInProgram = startsProgram || /^(irb|python|repl)$/.test(setting.program ?? "");

  for (const [name, row] of CATALOGUE) {
    if (row.systems && !(system && row.systems.includes(system))) continue;
    if (row.missing && !(missing && row.missing.test(missing.name))) continue;
    if ((row.shell && row.shell !== missing?.shell) || (row.typed && !typed().some(row.typed))) continue;
    if (isInProgram && "why" in row && row.why === "why_repl") continue;
    const found = row.sign && firstMatch(row.sign, texts);
    if (row.sign && !found) continue;
    const blanks = { name: missing?.name ?? "", ...found?.groups, ...("why" in row && row.blanks) };
    // The string for a typed prompt calls it its sign.
    return { name, row, blanks: { sign: blanks.name, ...blanks } };
  }
  return undefined;
}

/** `fatal: …`, `npm error …`, `TypeError: …`, apt's `E: …` */
const ERROR_LINE =
  /^(?:[\w./-]+: )?(?:(?:[Ff]atal|FATAL|[Ee]rror|ERROR|panic|E)(?:: |\[)|ERROR \d|npm (?:ERR!|error)|Traceback \(|[\w.:]*[a-z](?:Error|Exception):)/;

/** Whether a line calls itself an error, though the catalogue may not know it. */
export function isErrorLine(line: string): boolean {
  return ERROR_LINE.test(line.trim().slice(0, LONGEST_LINE));
}
