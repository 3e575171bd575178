// The options of commands, files and results, as Markdown and wikitext spell them: all as text.

import { fail } from "../document/diagnostics.js";
import { MOST_TIMEOUT_SECONDS } from "../document/limits.js";
import type { Position } from "../document/source.js";
import type { Code, CommandOptions, Expectation, RunOptions } from "../document/tree.js";
import { parseSystems } from "./page-systems.js";
import { translatePattern } from "./step/ruby-pattern.js";
import { Pattern } from "./step/values.js";

export type OptionNamed = (name: string) => string | undefined;

export const RUN_OPTIONS = ["until", "answers", "timeout", "retries", "compare"];
export const COMMAND_OPTIONS = ["os", "manual", "checkup", ...RUN_OPTIONS];

const PATTERN = /^\/((?:\\.|[^\\/])+)\/([imx]*)$/;
/** `"Question" => "answer"`, or with a colon. */
const ANSWER = /("(?:\\.|[^"\\])*"|'[^']*')\s*(?:=>|:)\s*("(?:\\.|[^"\\])*"|'[^']*')/g;

function refuse(name: string, given: string, example: string, position: Position): never {
  return fail("wrong-arguments", position, `"${name}" cannot be "${given}".`, `Give ${example}.`);
}

/** Words to look for in output, or a pattern between slashes. */
export function parseSought(name: string, given: string, position: Position): Expectation {
  const [, source, flags = ""] = PATTERN.exec(given) ?? [];
  if (given.trim() === "") refuse(name, given, "some words, or a /pattern/", position);
  return source ? translatePattern(new Pattern(source, flags), position) : { parts: [given] };
}

function parseAnswers(given: string, position: Position): RunOptions["answers"] {
  const unquoted = (text = ""): string => (text[0] === '"' ? text.replace(/\\(["\\])/g, "$1") : text).slice(1, -1);
  const answers = Array.from(given.matchAll(ANSWER), (pair): [string, string] => [
    unquoted(pair[1]),
    unquoted(pair[2]),
  ]);
  const isWhole = /^[\s{},]*$/.test(given.replace(ANSWER, "")) && answers.every(([question]) => question.trim());
  return isWhole && answers.length > 0 ? answers : refuse("answers", given, '{"Question" => "answer"}', position);
}

export function parseLimits(option: OptionNamed, position: Position): Pick<RunOptions, "timeout" | "retries"> {
  const timeout = option("timeout");
  const retries = option("retries");
  if (timeout !== undefined && !(Number(timeout) > 0 && Number(timeout) <= MOST_TIMEOUT_SECONDS))
    refuse("timeout", timeout, `a number of seconds, up to ${MOST_TIMEOUT_SECONDS}`, position);
  if (retries !== undefined && !/^\d\d?$/.test(retries))
    refuse("retries", retries, "a whole number below 100", position);
  return { timeout: timeout ? Number(timeout) : undefined, retries: retries ? Number(retries) : undefined };
}

export function parseAtLeast(given: string | undefined, position: Position): string | undefined {
  if (given === undefined || /^v?\d+(\.\d+)*$/.test(given)) return given?.replace("v", "");
  return refuse("at_least", given, 'a version such as "2.30"', position);
}

export function parseWrite(given: string | undefined, position: Position): Code["write"] {
  if (given === undefined || given === "replace" || given === "append") return given;
  return refuse("write", given, "replace or append", position);
}

function parseRunOptions(option: OptionNamed, position: Position): RunOptions {
  const until = option("until");
  const answers = option("answers");
  return {
    until: until === undefined ? undefined : parseSought("until", until, position),
    answers: answers === undefined ? undefined : parseAnswers(answers, position),
    ...parseLimits(option, position),
    compare: parseFlag("compare", option, position),
  };
}

function parseFlag(name: string, option: OptionNamed, position: Position): boolean | undefined {
  const given = option(name);
  if (given !== undefined && !/^(true|false)$/.test(given)) refuse(name, given, "true or false", position);
  return given === undefined ? undefined : given === "true";
}

export function parseCommandOptions(option: OptionNamed, position: Position): CommandOptions {
  const os = option("os");
  return {
    manual: parseFlag("manual", option, position),
    checkup: parseFlag("checkup", option, position),
    systems: os === undefined ? undefined : parseSystems(os.match(/[^\s,]+/g) ?? [], position),
    run: RUN_OPTIONS.some((name) => option(name) !== undefined) ? parseRunOptions(option, position) : undefined,
  };
}
