// Runs every example in knowledge/ against the pattern that it stands beside.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { writtenErrors } from "../../scripts/knowledge/errors.ts";
import { KNOWLEDGE } from "../../scripts/knowledge/files.ts";
import { patternOf } from "../../scripts/knowledge/phrases.ts";
import { readPrograms } from "../../scripts/knowledge/programs.ts";
import { failuresIn, knownFailure, knownWait, nameOfFailure } from "../../src/verdict/known-errors.js";

const PROGRAMS = readPrograms(KNOWLEDGE);
const { general, rows: ERRORS } = writtenErrors(KNOWLEDGE, PROGRAMS);
const MESSAGES = Object.assign({}, ...general.map(({ messages }) => messages));

function patternsIn(value) {
  if (!(value instanceof Object)) return [];
  return "pattern" in value ? [value] : Object.values(value).flatMap(patternsIn);
}

test("each pattern matches its examples", () => {
  const files = readdirSync(KNOWLEDGE, { recursive: true }).filter((path) => path.endsWith(".yml"));
  const written = files.flatMap((file) => patternsIn(parse(readFileSync(join(KNOWLEDGE, file), "utf8"))));
  const misses = written.flatMap(({ pattern, example }) => {
    const compiled = patternOf([pattern].flat(), "m", MESSAGES);
    return [example].flat().filter((one) => !compiled.test(one));
  });
  expect([written.length > 50, misses]).toEqual([true, []]);
});

test.each(ERRORS.flatMap(({ name, example, kind }) => example.map((one) => [name, one, kind === "waiting"])))(
  "%s: %j",
  (name, example, isWaiting) => {
    const { output, on = "linux", after: command } = example;
    const setting = { command, system: on.replace("wsl", "windows"), mayUseWsl: on === "wsl" };
    const failure = (isWaiting ? knownWait : knownFailure)(output, setting);
    expect(failure && nameOfFailure(failure)).toBe(name);
    const tied = failuresIn(output, setting, isWaiting).filter(({ order }) => String(order) === String(failure.order));
    expect(tied.map(nameOfFailure), "only the order of the files would decide").toEqual([name]);
    if (name === "not found") expect(failure.blanks.name).toBe("git");
  },
);

test("each known error has a name of its own", () => {
  const names = ERRORS.map(({ name }) => name);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test("a file names only programs that have a file", () => {
  const names = PROGRAMS.map(({ name }) => name);
  const named = PROGRAMS.flatMap(({ brings = [], comes_with = [], uses, installs }) =>
    [brings, comes_with, uses, installs.flatMap(({ like = [] }) => like)].flat(),
  );
  expect([named.length > 10, named.filter((name) => !names.includes(name))]).toEqual([true, []]);
});
