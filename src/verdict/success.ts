// Whether a command worked, by its program's own signs.

import { RUNS_SCRIPT, SUCCESS_SIGNS } from "../knowledge/compiled/commands.js";
import { LISTENING, TROUBLE } from "../knowledge/compiled/errors.js";
import type { SuccessSigns } from "../knowledge/tables.js";
import { isSilent, keepsTerminal } from "../shell/behaviour.js";
import type { Call } from "../shell/calls.js";
import { callsOf } from "../shell/commands.js";
import { asPattern } from "../shell/fields.js";
import { packagesOf } from "../shell/managers.js";
import { usualSpelling } from "../shell/spelling.js";
import { isNoise } from "./line-kinds.js";
import { squeeze } from "./terminal-text.js";
import type { Success } from "./verdict.js";

export interface Succeeded {
  success: Success;
  /** The lines that could still speak against it. */
  rest: Set<string>;
}

interface Texts {
  lines: readonly string[];
  /** The guide's example. */
  shown: readonly string[];
}

const STAND_IN = /[<{]|your|\.\.\.|^[A-Z_]+$/;
/** A try that failed, before one that worked. */
const RETRY = /\bRetrying\b|\bwill retry\b|\btry again\.$|passwords didn.t match/i;
const ASKS_PASSWORD = /^(?:\[sudo\] password for \S+|Password):$/;
const LONGEST_LINE = 4000;
const MOST_SIGNS = 2000;

/** `Django-5.2`, `git:amd64` and `/Cellar/jq/1.7` name their packages, but `requests-oauthlib` is not `requests`. */
function names(line: string, name: string, version = ""): boolean {
  const word = asPattern(name.replace(/[-_.]/g, "-")).replace(/\\?-/g, "[-_.]");
  const numbers = /^\d+(?:\.\d+)?/.exec(version)?.[0];
  const found = new RegExp(`(?:^|[^\\w-])${word}(?![\\w]|[-_.][a-z])(?:\\W{1,3}v?(\\d[\\d.]*))?`, "i").exec(line);
  return !!found && (!numbers || !found[1] || `${found[1]}.`.startsWith(`${numbers}.`));
}

function valueIn(lines: readonly string[], pattern: RegExp | undefined): string | undefined {
  const value = lines.map((line) => pattern?.exec(line)?.[1]).find(Boolean);
  return value === "master" ? "main" : value;
}

/** Whether the output is about what the call asked for, and what the guide shows. */
function isAbout(call: Call, row: SuccessSigns, signs: string[], { lines, shown }: Texts): boolean {
  const [got, wanted] = [valueIn(lines, row.same), valueIn(shown, row.same)];
  if (got && wanted && got !== wanted && !STAND_IN.test(wanted)) return false;
  const named = row.runs.exec(usualSpelling(call))?.[1];
  if (named) return signs.some((line) => names(line, named));
  // These say that nothing had to be done, and name nothing.
  if (!row.names || lines.some((line) => /^(?:Audited|Checked|Found an existing) /.test(line))) return true;
  const naming = [...signs, ...lines.filter((line) => row.names instanceof RegExp && row.names.test(line))].map(
    (line) => line.replace(/^(?=v\d)/, "node ").replace(/ \(from .*| in [./~A-Za-z]\S*[/\\].*/, ""),
  );
  const isNamed = (name: string, version?: string): boolean => naming.some((line) => names(line, name, version));
  const asked = packagesOf(call);
  if (asked.length > 0) return asked.every(({ name, version }) => isNamed(name.replace(/.*\//, ""), version));
  // The packages are in a file, so only the example names them.
  const listed = shown.flatMap((line) => (row.worked?.test(line) && line.match(/[\w-]+(?=-\d)/g)) || []);
  return listed.length === 0 || listed.some((name) => isNamed(name));
}

function successOfCall(call: Call, texts: Texts): Succeeded | undefined {
  const { lines } = texts;
  if (keepsTerminal(call)) {
    const at = lines.findLastIndex((line) => LISTENING.test(line) && !/already|error/i.test(line));
    // It got over whatever it said before, such as a port that was taken. Ctrl+C is how it is stopped.
    const rest = lines.slice(at + 1);
    const stopped = rest.findIndex((line) => line.startsWith("^C"));
    return at === -1
      ? undefined
      : { success: "running", rest: new Set(stopped === -1 ? rest : rest.slice(0, stopped)) };
  }
  const row = SUCCESS_SIGNS.find(({ runs }) => runs.test(usualSpelling(call)));
  const worked = lines.filter((line) => row?.worked?.test(line));
  const signs = [...worked, ...lines.filter((line) => row?.already?.test(line))].slice(0, MOST_SIGNS);
  if (!row || signs.length === 0 || !isAbout(call, row, signs, texts)) return undefined;
  return {
    success: worked.length > 0 ? "worked" : "already",
    rest: new Set(lines.filter((line) => !signs.includes(line))),
  };
}

/** Each call that prints anything must have given its sign. */
export function successOf(command: string, output: readonly string[], example = ""): Succeeded | undefined {
  const lines = output
    .map((line) => squeeze(line.slice(0, LONGEST_LINE)))
    .filter((line) => line && !ASKS_PASSWORD.test(line));
  const calls = callsOf(command);
  const isRunner = ({ program, after, typed }: Call): boolean =>
    RUNS_SCRIPT.test(program) && (after === "|" || typed.includes("$(…)"));
  const speaking = calls.filter((call) => !isSilent(call) && !isRunner(call));
  if (speaking.length === 0)
    return calls.length > 0 && lines.length === 0 ? { success: "silent", rest: new Set() } : undefined;
  const succeeded = speaking.map((call) => successOfCall(call, { lines, shown: example.split("\n").map(squeeze) }));
  if (!succeeded.every((one) => one !== undefined)) return undefined;
  const rest = lines.filter((line) => !RETRY.test(line) && succeeded.every((one) => one.rest.has(line)));
  if (rest.some((line) => TROUBLE.test(line) && !isNoise(line))) return undefined;
  const news = succeeded.findLast(({ success }) => success !== "already");
  return { success: news?.success ?? "already", rest: new Set(rest) };
}
