import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { steadyOutput } from "../../src/verify/baseline/steady-output.js";
import { folderWith } from "../support/folders.js";
import { fence, verifyAll } from "../support/verify.js";

const shown = (command, output) => fence(command) + fence(output, "output");
const GUIDE = [
  fence("mkdir a\necho $WORD > a/b"),
  shown("cat a/b", "something else"),
  fence("test -z $BROKEN"),
  fence("false"),
  shown("date; mktemp; git version | cut -c1-3", "anything"),
].join("");

/** Accepts `page`, and gives a way to run another against that. */
function accepted(page, env = { WORD: "one" }, flags = []) {
  const file = join(folderWith(), "kept/baseline.yml");
  const first = verifyAll(page, ["--baseline", file, "--accept", ...flags], env);
  const again = (changed = page, more = {}) => verifyAll(changed, ["--baseline", file], { ...env, ...more });
  return { file, first, again };
}
const news = ({ status, stdout }) => [
  status,
  stdout.split("New since the baseline:")[1]?.match(/(?<=^failed +)\S.*/gm),
];

test("a second run is green, lists what was accepted, and would record the same bytes", () => {
  const { file, first, again } = accepted(GUIDE);
  const recorded = readFileSync(file, "utf8");
  expect([first.status, recorded]).toEqual([
    0,
    expect.stringMatching(/version: 1.*run: "false"\s+status: failed\s+exit: 1/s),
  ]);
  expect(again()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Accepted in the baseline:\n.*cat a\/b.*\n.*false/),
  });
  expect(readFileSync(accepted(GUIDE).file, "utf8")).toBe(recorded);
});

test("what is new fails, with its difference", () => {
  const { again } = accepted(GUIDE);
  const drifted = again(GUIDE, { WORD: "two" });
  expect([news(drifted), drifted.stdout]).toEqual([[1, ["cat a/b"]], expect.stringMatching(/- one\n +\+ two/)]);
  expect(news(again(GUIDE, { BROKEN: "x" }))).toEqual([1, ["test -z $BROKEN"]]);
  expect(news(again(GUIDE + fence("ls nothing")))).toEqual([1, ["ls nothing"]]);
  expect(news(again(GUIDE + fence("echo fatal: no room")))).toEqual([1, ["echo fatal: no room"]]);
  expect(news(again(GUIDE.replace("sh\ntest", "sh manual\ntest")))).toEqual([1, ["test -z $BROKEN"]]);
});

test("prose, a step that repeats a command, a removed step and a mended one disturb nothing", () => {
  const { again } = accepted(GUIDE);
  const edited = `# New\nWords.\n## First\n${fence("cd; echo hi")}${GUIDE.replace(fence("false"), "")}${fence("rm a/b; echo new > a/b")}${shown("cat a/b", "new")}`;
  expect(again(edited)).toMatchObject({ status: 0, stdout: expect.stringMatching(/not in this run:\n +s: false/) });
  expect(again(GUIDE, { WORD: "something else" })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Now passing: 1"),
  });
});

test("an accepted failure late in a block does not cover an earlier one", () => {
  const page = fence("true") + fence("test -z $BROKEN\nfalse");
  expect(accepted(page).again(page, { BROKEN: "x" }).status).toBe(1);
});

test("… stands for what varies, and outlasts --accept", () => {
  const page = shown("echo You threw $WORD", "You threw six");
  const { file, again } = accepted(page);
  writeFileSync(file, readFileSync(file, "utf8").replace("threw one", "threw …"));
  verifyAll(page, ["--baseline", file, "--accept"], { WORD: "two" });
  expect(again(page, { WORD: "three" }).status).toBe(0);
});

test("it holds no secret", () => {
  const files = {
    "s/site.yml": "fields: {pin: {label: PIN, replaces: MY_PIN, secret: true}}",
    "s/s.md": shown(`echo MY_PIN $DEPLOY_TOKEN ghp_${"a".repeat(36)}`, "three secrets"),
  };
  const { file } = accepted(files, { DEPLOY_TOKEN: "from-the-runner" }, ["--set", "pin=swordfish"]);
  expect(readFileSync(file, "utf8")).toMatch(/output: MY_PIN •+ •+\n/);
  expect(readFileSync(file, "utf8")).not.toMatch(/swordfish|runner|ghp_a/);
});

test.each([
  [undefined, /no baseline at .*--accept/],
  ["", /is damaged.*--accept/],
  ["version: 1\n<<<<<<< HEAD\n", /is damaged.*line 2.*--accept/],
  ["version: 1\nsystem: linux\npages: {}", /is damaged: end/],
  ["version: 2", /format 2.*Upgrade/],
  ["version: 1\nsystem: mac\npages: {}\nend: true", /is for mac, and this run is for linux/],
])("a baseline of %j is an error, and nothing runs", (text, message) => {
  const files = { "s/s.md": fence("echo ran > $LOG"), ...(text !== undefined && { "b.yml": text }) };
  expect(verifyAll(files, ["--baseline", "b.yml", "--os", "linux"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
    log: "",
  });
});

test.each([
  ["[main 1a2b3c4] Say hello", "[main 9876543] Say hello"],
  ["Date: Tue Mar 4 09:15:02 2025 +0000", "Date: Wed Dec 31 19:00:00 2026 -0800"],
  ["added 57 packages in 1m 2s", "added 58 packages in 950ms"],
  ["1 passed in 0.12s, at 0x7f3a9c1d20", "1 passed in 1.03s, at 0x55aa00bb11"],
  ["hint: new\nat /tmp/pytest-1/a, port 43881", "at /tmp/pytest-22/a, port 51000"],
])("%j is the same output as %j", (one, other) => {
  expect(steadyOutput(one)).toBe(steadyOutput(other));
});

test.each([
  ["git version 2.47.1", "git version 2.48.0"],
  ["3 files changed", "2 files changed"],
  ["localhost:3000", "localhost:3001"],
  ["create views/index.pug", "create views/index.jade"],
])("%j is not %j", (one, other) => {
  expect(steadyOutput(one)).not.toBe(steadyOutput(other));
});
