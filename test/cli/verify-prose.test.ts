import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { fence, verifyAll } from "../support/verify.js";

const typed = (text) => fence(`$ ${text}`, "console");

test.each([
  ["its author's home", typed("cd /Users/kim/work"), typed("cd /usr/kim/work")],
  ["words its help", typed("cat --help\nUsage: dog"), typed("cat --hop\nUsage: dog")],
])("a failure is cannot tell where the page gives cause: %s", (reason, doubtful, plain) => {
  const run = verifyAll(doubtful, ["--timeout", "2"]);
  expect(run).toMatchObject({ status: 0, statuses: ["cannot tell"], stdout: expect.stringContaining(reason) });
  expect(verifyAll(plain, ["--timeout", "2"])).toMatchObject({ status: 1, statuses: ["failed"] });
});

test("a command that works only in a folder that the text names is no pass", () => {
  const page = (words) => `${typed("mkdir -p work/data && echo 1 > work/data/a.txt")}${words}\n\n${typed("cat a.txt")}`;
  const run = verifyAll(page("Go to the `data` folder."));
  expect(run.statuses).toEqual(["passed", "cannot tell"]);
  expect(run.stdout).toContain("it works only in data");
  expect(verifyAll(page("Go to the `work` folder.")).statuses).toEqual(["passed", "failed"]);
});

test("what the text warns against is not run, unless the warning has a condition", () => {
  const after = (words) => verifyAll(`${words}\n\n${typed("echo ran >> $LOG")}`, ["--allow-empty"]);
  expect(after("Never run this:")).toMatchObject({ statuses: ["skipped"], log: "" });
  expect(after("Do not run this as root:")).toMatchObject({ statuses: ["passed"], log: "ran\n" });
});

test.each([
  ["a sentence", "Write a poem in your editor, and save it as `poem.txt`.\n\n"],
  ["a caption", fence("Roses are red", 'text title="poem.txt"')],
])("a file that %s leaves to the reader excuses only what needs it", (_, words) => {
  const run = verifyAll(words + typed("cat poem.txt") + typed("cat prose.txt"));
  expect(run.statuses.slice(-2)).toEqual(["cannot tell", "failed"]);
});

test("a failure that has nothing to do with an earlier one is not said to follow from it", () => {
  const run = verifyAll(typed("mkdir no/such") + typed("echo one\ntwo"), ["--keep-going"]);
  expect(run.statuses).toEqual(["failed", "failed"]);
  expect(run.stdout).not.toContain("may follow");
});

test("a folder of a guide is verified to its own end", () => {
  const cwd = folderWith({
    "SUMMARY.md": "- [A](a/README.md)\n- [More](a/more.md)\n- [B](b/README.md)",
    "README.md": "# Guide",
    "a/README.md": typed("echo first"),
    "a/more.md": typed("echo second"),
    "b/README.md": typed("echo third"),
  });
  const { stdout } = steplist(["verify", "a", "--all", "--yes"], { cwd });
  expect(stdout.match(/(?<=^passed +echo )\w+/gm)).toEqual(["first", "second"]);
});

test("a spinner that wipes itself leaves no output", () => {
  expect(verifyAll(typed(`${String.raw`printf '⠙\033[1G\033[0Kready\n'`}\nready`)).statuses).toEqual(["passed"]);
});
