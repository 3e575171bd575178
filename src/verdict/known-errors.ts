import type { System } from "../document/systems.js";
import type { Program } from "../document/tree.js";
import { OPENS_CONSOLE } from "../knowledge/compiled/commands.js";
import { ERROR_NAMES, FAMILIES, KNOWN_ERRORS, NOT_FOUND, OWN_WORDS } from "../knowledge/compiled/errors.js";
import type { KnownError } from "../knowledge/tables.js";
import { callsOf, commandsOf, type ShellCommand } from "../shell/commands.js";
import { promptOf } from "../shell/prompts.js";
import { openAtEnd } from "../shell/scanner.js";
import { usualSpelling } from "../shell/spelling.js";
import { isErrorLine } from "./line-kinds.js";
import { screenLines, squeeze } from "./terminal-text.js";

/** What is known of where the output came from. */
export interface FailureContext {
  command?: string;
  program?: Program;
  system?: System;
  /** Whether a Windows reader may be typing into WSL. */
  mayUseWsl?: boolean;
}

export interface KnownFailure {
  row: KnownError;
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

function missingProgram(texts: readonly string[]): { name: string; shell: KnownError["shell"] } | undefined {
  for (const shell of ["windows", "posix"] as const) {
    const readings = shell === "windows" ? texts : texts.slice(0, 1);
    const name = NOT_FOUND[shell].map((pattern) => firstMatch(pattern, readings)?.[1]).find(Boolean);
    if (name) return { name, shell };
  }
  return undefined;
}

/** `PS C:\>`, a path on a drive, or Git Bash's prompt or home */
const WINDOWS_PROMPT_OR_PATH = /\b[A-Z]:\\|MINGW\d\d|[ :]\/c\/Users\//;

/** Guides show Python's own lines in a terminal's block too. */
const IS_CODE = /^(?:[\w.]+(?:\(|\[| [-+*/=]=? )|(?:import|from|def|class|for|if) .*[^;]$|[\d"'[(])/;

const CONDITIONS: Record<NonNullable<KnownError["onlyIf"]>, (command: ShellCommand) => boolean> = {
  placeholder: ({ placeholders }) => placeholders.some(({ breaksCommand }) => breaksCommand),
  "shell-command": ({ text }) => !IS_CODE.test(text),
  unfinished: ({ text, shell }) => openAtEnd(text, shell).length > 0,
};

/** Those that ran or spoke. Undefined if no program is known, as a script of the guide's own may start anything. */
function familiesOf(programs: readonly string[], output: string): string[] | undefined {
  const ran = FAMILIES.filter(({ runs }) => programs.some((program) => runs.test(program)));
  const spoke = FAMILIES.filter(({ speaks }) => speaks.some((pattern) => pattern.test(output)));
  return ran.length > 0 ? [...ran, ...spoke].map(({ name }) => name) : undefined;
}

/** Lowest first: a notice last, then by rank, by how much the row asks, and by which complaint came first and is longest. */
function orderOf(
  { kind, rank, systems, missing, sign, shell, after, onlyIf }: KnownError,
  found?: RegExpExecArray,
): number[] {
  const asked = [systems, systems, missing, missing && sign, shell, after ?? onlyIf].filter(Boolean).length;
  return [Number(kind === "notice"), rank, -asked, found?.index ?? 0, -(found?.[0].length ?? 0)];
}

/** The known errors that apply to an output, each with its place in the order. */
export function failuresIn(
  output: string,
  setting: FailureContext = {},
  isWaiting = false,
): (KnownFailure & { order: number[] })[] {
  const texts = readingsOf(output);
  const [lines = ""] = texts;
  const searched = isWaiting ? lines.trim().split("\n").slice(-1) : texts;
  const missing = missingProgram(texts);
  const isWindows = missing?.shell === "windows" || WINDOWS_PROMPT_OR_PATH.test(lines);
  const isInWsl = setting.system === "windows" && setting.mayUseWsl && !isWindows;
  const system = isInWsl ? "linux" : (setting.system ?? (isWindows ? "windows" : undefined));
  // The paste may show the command as it was really typed.
  const prompted = lines.split("\n").filter((line) => promptOf(line));
  const commands = [setting.command ?? "", ...prompted].flatMap((text) => commandsOf({ text, program: "shell" }));
  const calls = commands.flatMap((command) => command.calls);
  const programs = calls.map(({ program }) => program);
  const families = familiesOf(setting.program === "r" ? ["R"] : programs, lines);
  const opensConsole = callsOf(setting.command ?? "").some(
    (call) => call.after !== "|" && OPENS_CONSOLE.test(usualSpelling(call)),
  );
  const isInConsole = opensConsole || /^(irb|python|repl)$/.test(setting.program ?? "");

  const mayApply = (row: KnownError): boolean =>
    (row.kind === "waiting") === isWaiting &&
    (!row.family || !families || families.includes(row.family)) &&
    (!row.systems || (!!system && row.systems.includes(system))) &&
    (!row.notOn || (row.notOn === "wsl" ? !isInWsl : row.notOn !== system)) &&
    (!row.shell || row.shell === missing?.shell) &&
    (!row.after || calls.some((call) => row.after?.test(usualSpelling(call)))) &&
    (!row.onlyIf || commands.some(CONDITIONS[row.onlyIf])) &&
    (row.rank !== OWN_WORDS || (!missing && lines.split("\n").some(isErrorLine))) &&
    !(isInConsole && "why" in row && row.why === "why_repl");

  return KNOWN_ERRORS.filter(mayApply).flatMap((row) => {
    const lacking = row.missing && missing ? row.missing.exec(missing.name) : undefined;
    const found = row.sign && firstMatch(row.sign, row.rank === OWN_WORDS ? [lines] : searched);
    if ((row.missing && !lacking) || (row.sign && !found)) return [];
    const program = programs.find((one) => row.programs?.includes(one)) ?? row.programs?.[0] ?? "";
    const blanks = { name: missing?.name ?? "", program, ...found?.groups, ...("why" in row && row.blanks) };
    // The string for a typed prompt calls it `sign`.
    return { row, blanks: { sign: blanks.name, ...blanks }, order: orderOf(row, found ?? lacking ?? undefined) };
  });
}

/** What its file in knowledge/ calls it. */
export function nameOfFailure({ row }: KnownFailure): string {
  return ERROR_NAMES[KNOWN_ERRORS.indexOf(row)] ?? "";
}

function firstOf(failures: ReturnType<typeof failuresIn>): KnownFailure | undefined {
  const difference = (a: number[], b: number[]): number => a.map((one, at) => one - (b[at] ?? 0)).find(Boolean) ?? 0;
  return failures.sort((a, b) => difference(a.order, b.order))[0];
}

/** The row that explains an output best. */
export function knownFailure(output: string, setting: FailureContext = {}): KnownFailure | undefined {
  return firstOf(failuresIn(output, setting));
}

/** The row that says what a terminal is waiting for, by its last line. */
export function knownWait(output: string, setting: FailureContext = {}): KnownFailure | undefined {
  return firstOf(failuresIn(output, setting, true));
}
