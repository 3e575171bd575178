import { describe, expect, test } from "vitest";
import { shellLines } from "../../src/shell/lines.js";
import { matchOutput } from "../../src/verdict/output-match.js";
import { read } from "../support/pages.js";

const verdict = (result, output, command = "git --version") =>
  matchOutput(read("step", result).children[0].expected, output, { command, isPasted: true });

test("output that repeats a line of its command is still output", () => {
  expect(verdict("result(/hello/)", "hello", "cat <<E\nhello\nE").status === "matches").toBe(true);
});

test("output that was captured, not pasted, has no prompts to lose", () => {
  expect(matchOutput([{ parts: ["ok"] }], "$ error\nok").status === "matches").toBe(false);
});

describe("text", () => {
  test.each([
    "git 2.1\nok",
    "  git   2.1 \r\n\r\n\tok\r\n",
    "\x1b[1;32mgit\x1b[0m\u00a02.1\nwait\rok\n",
    "git --version\ngit 2.1\nok",
    "$ git --version\ngit 2.1\nok\n$ ",
    "me@box:~/a b$ git --version\ngit 2.1\nok\nme@box:~/a b$",
    "me@Mac ~ % git -v\ngit 2.1\nok\nme@Mac ~ %",
    "PS C:\\Users\\me> git --version\ngit 2.1\nok\nPS C:\\Users\\me>",
    "me@PC MINGW64 ~\n$ git --version\ngit 2.1\nok\n\nme@PC MINGW64 ~\n$",
    "~/code on main\n❯ git --version\ngit 2.1\nok\n\n~/code on main\n❯",
  ])("matches %j", (output) => {
    expect(verdict('result "git 2.1\\nok"', output)).toEqual({ status: "matches" });
  });

  test.each([
    ["git 2.1\nnot ok", { line: 2, expected: "ok", got: "not ok" }],
    ["$ git --version\ngit 2.10\nok", { line: 1, expected: "git 2.1", got: "git 2.10" }],
    ["git 2.1", { line: 2, expected: "ok" }],
    ["git 2.1\nok\nerror: but", { line: 3, got: "error: but" }],
  ])("says where %j differs", (output, difference) => {
    expect(verdict('result "git 2.1\\nok"', output)).toEqual({ status: "differs", difference });
  });

  test.each([
    ['fuzzy_result "v2{FUZZY}.1{/FUZZY} (x)"', "v2.44.0 beta (x)", true],
    ['fuzzy_result "v2{FUZZY}.1{/FUZZY} (x)"', "v3.1 (x)", false],
    ['fuzzy_result "a {FUZZY}b{/FUZZY} c"', "a c", true],
    ['fuzzy_result "a\\n{FUZZY}b{/FUZZY}\\nc"', "a\nmany\nlines\nc", true],
    ['fuzzy_result "git {FUZZY}2{/FUZZY}"', "$ git --version\ncommand not found", false],
    ['result "a.c"', "abc", false],
    ['result "a", or: "b"', "b", true],
    ['result "100%"', "100%", true],
    ['result "irb(main):001:0>"', "$ git --version\nirb(main):001:0>", true],
    ['result "$ 5"', "$ 5", true],
    ['result "$ 5"', "$ 5\nerror", false],
    ['result "done"', "> error\ndone", false],
  ])("%s with %j is %s", (result, output, matches) => {
    expect(verdict(result, output).status === "matches").toBe(matches);
  });
});

test.each([
  ["/\\Aa\\z/", "a\n", true],
  ["/\\Ab/", "a\nb", false],
  ["/^b$/", "a\nb\nc", true],
  ["/a\\z/", "a\nb", false],
  ["/\\A\\h+\\z/", "c0FFee", true],
  ["/\\A\\h+\\z/", "hh", false],
  ["/a.b/", "a\nb", false],
  ["/a.b/m", "a\nb", true],
  ["/A b # comment\n/xi", "ab", true],
  ["/(?i)GIT [[:digit:]]/", "git 2", true],
  ["/git/", "$ git --version\ncommand not found", false],
])("the Ruby pattern %s with %j is %s", (pattern, output, matches) => {
  expect(verdict(`result(${pattern})`, output).status === "matches").toBe(matches);
});

test.each([
  ["a\nb", "command command"],
  ["a \\\n  b\nc", "command continuation command"],
  ["a &&\nb |\nc", "command continuation continuation"],
  ["cat <<'X' > f\nit's\nX\nd", "command continuation continuation command"],
  ['echo "a\nb"\n# it\'s\nc', "command continuation remark command"],
  ["for a in b; do\n  c\ndone\nd", "command continuation continuation command"],
  ["cd C:\\Sites\\\ndir", "command command"],
  ["$ a\nout\n$ b", "command output command"],
])("the lines of %j are %s", (text, kinds) => {
  expect(
    shellLines({ text, program: "shell" })
      .map(({ kind }) => kind)
      .join(" "),
  ).toBe(kinds);
});
