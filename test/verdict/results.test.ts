import { expect, test } from "vitest";
import { appearsIn, matchResult } from "../../src/verdict/result-match.js";
import { read } from "../support/pages.js";

const resultOf = (source) => read("step", source).children[0];

test.each([
  ["git version 2.100", { status: "matches" }],
  ["git version 2.30", { status: "matches" }],
  ["$ git --version\ngit version 2.39.5 (Apple Git-154)\n$", { status: "matches" }],
  ["git version 2.47.1.windows.1", { status: "matches" }],
  ["git version 2.9.5", { status: "differs", tooOld: "2.9.5" }],
  ["error 3.5: no git", { status: "differs", tooOld: undefined }],
])("at_least 2.30 on %j", (output, verdict) => {
  expect(
    matchResult(resultOf('result "git version 2.47.1", at_least: "2.30"'), output, {
      command: "git --version",
      isPasted: true,
    }),
  ).toMatchObject(verdict);
});

test.each([
  ['result "Python 3.12.1"', "python --version", "(venv) C:\\site>python --version\nPython 3.12.1\n\n(venv) C:\\site>"],
  [`result "${"word".repeat(25)}"`, "x", `$ x\n${"word".repeat(20)}\n${"word".repeat(5)}\n$`],
  ["result(/\\Akey \\S{64}\\z/)", "x", `key ${"A".repeat(46)}\n${"A".repeat(18)}`],
])("%s takes a paste from a real terminal", (source, command, paste) => {
  expect(matchResult(resultOf(source), paste, { command, isPasted: true }).status === "matches").toBe(true);
});

test.each([
  ['result "Hi you@example.com"', "a@b.c", "Hi a@b.c", { status: "matches" }],
  ['result "Hi you@example.com"', "a@b.c", "Hi x@y.z", { status: "differs" }],
  ['result "Hi you@example.com"', "a@b.c", "Hi you@example.com", { placeholder: "you@example.com" }],
  ['result "Hi you@example.com"', undefined, "Hi you@example.com", { placeholder: "you@example.com" }],
  ['result "Hi you@example.com"', undefined, "Hi x@y.z", { status: "matches" }],
  ['result(/\\S+@\\S+/, example: "you@example.com")', "a@b.c", "you@example.com", { placeholder: "you@example.com" }],
  ['result(/\\S+@\\S+/, example: "you@example.com")', "a@b.c", "x@y.z", { status: "differs" }],
  ["result(/^Hi you@example\\.com$/)", "a+1@b.c", "Hi a+1@b.c", { status: "matches" }],
])("%s, with the value %s, on %j", (source, value, output, verdict) => {
  const fields = [{ name: "email", replaces: ["you@example.com"] }];
  expect(matchResult(resultOf(source), output, { fields, valueAt: () => value })).toMatchObject(verdict);
});

test("an error's words are found in any case, and across a broken line", () => {
  expect(appearsIn({ parts: ["invalid active developer path"] }, "xcrun: Invalid active deve\nloper path (/x)")).toBe(
    true,
  );
  expect(appearsIn({ parts: ["invalid path"] }, "invalid active path")).toBe(false);
});
