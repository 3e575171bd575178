import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";
import { fence, remedyIn, verifyAll } from "../support/verify.js";

const blocks = (...commands) => commands.map((command) => fence(command)).join("");
const SHELLS = ["bash", "zsh"].filter(isInstalled);

describe.each(SHELLS)("in %s", (shell) => {
  test("a failure anywhere in a pipeline fails it, but a reader that has had enough does not", () => {
    const cases = {
      "sh -c 'exit 6' | sh": "failed",
      "true | false | cat": "failed",
      "cat nothing | cat && echo done": "failed",
      'sh -c "$(no-such-fetcher x)"': "failed",
      "yes | head -1": "passed",
      "seq 100000 | grep -q 1": "passed",
      "echo a | grep b || echo none": "passed",
      "echo 'a | b'": "passed",
    };
    const run = verifyAll(blocks(...Object.keys(cases)), ["--keep-going", "--shell", shell]);
    expect(run.statuses).toEqual(Object.values(cases));
    expect(run.stdout).toContain("a part of its pipeline exited with status 6");
  });

  test("an error reads as it does at a reader's prompt", () => {
    const page = `console "ks"\nresult "${shell === "zsh" ? "zsh: command not found: ks" : "bash: ks: command not found"}"`;
    expect(verifyAll({ "s/s.step": page }, ["--shell", shell]).statuses).toEqual(["passed"]);
  });
});

describe("no false pass", () => {
  test("a run in which nothing ran fails and says why, unless that is allowed", () => {
    const page = fence("Get-Date", "powershell");
    const run = verifyAll(page, ["--os", "windows"]);
    expect(run).toMatchObject({ status: 1, stdout: expect.stringMatching(/Nothing ran.*PowerShell.*--shell pwsh/) });
    expect(verifyAll(page, ["--os", "windows", "--allow-empty"]).status).toBe(0);
    expect(verifyAll("Only words.")).toMatchObject({ status: 1, stdout: expect.stringContaining("no command for") });
  });

  test.each(["# only a remark", "$ ", ""])("the empty command %j is no pass", (text) => {
    const run = verifyAll({ "s/s.step": `console ${JSON.stringify(text)}` });
    expect([run.status, run.statuses.includes("passed")]).toEqual([1, false]);
  });

  test("without --all, it says how many outputs were not compared", () => {
    const cwd = folderWith({ "s.md": fence("$ echo a\nb\n$ echo c\nd", "console") });
    expect(steplist(["verify", "s.md", "-y"], { cwd }).stdout).toContain("2 shown outputs were not compared");
  });

  test.each([
    ["an older version", "$ echo Python 3.6.9\nPython 3.14.3"],
    ["an error with a status of 0", "$ printf 'fat%s: no room\\n' al"],
  ])("%s is listed as cannot tell, and fails only with --strict", (_, text) => {
    const page = fence("$ true", "console") + fence(text, "console");
    expect(verifyAll(page)).toMatchObject({ status: 0, statuses: ["passed", "cannot tell"] });
    const strict = verifyAll(page, ["--strict", "--junit", "j.xml"]);
    expect(strict).toMatchObject({ status: 1, statuses: ["passed", "cannot tell"] });
    expect(readFileSync(join(strict.cwd, "j.xml"), "utf8")).toContain('failures="1" errors="0" skipped="0"');
  });

  test("a silent failure is not excused by an example that takes anything", () => {
    expect(verifyAll(fence("$ false\n...", "console")).statuses).toEqual(["failed"]);
  });
});

describe("no false failure", () => {
  test("a reader's folders, terminal, prompt and time zone", () => {
    const page = [
      "box:~$ ls\nDesktop  Documents  Downloads",
      "$ test -t 0 && test -t 1 && echo $PAGER $GIT_PAGER\ncat cat",
      "$ date\nTue Mar  4 09:15:02 CET 2025",
      "$ cd nowhere\n-bash: cd: nowhere: No such file or directory\n$ echo on\non",
      "$ echo chatter\n$ echo shown\nshown",
    ];
    const run = verifyAll(page.map((text) => fence(text, "console")).join(""), [], { TZ: "Asia/Tehran", LC_ALL: "C" });
    expect(run.statuses).toEqual(Array(6).fill("passed"));
  });

  test("what needs a person is skipped with its reason, and the rest of its block runs", () => {
    const cases = {
      "echo a >> $LOG\nnano notes.txt\necho b >> $LOG": "it opens an editor",
      "echo c >> $LOG && code .": "it opens an editor",
      "python3\nprint(1)": "it starts a REPL",
      "man ls": "it opens a viewer",
      exit: "it closes the terminal",
      "git clone <your-url>": "a reader must replace <your-url>",
      "$EDITOR x": "it opens an editor",
      "sh -c 'printf \">>> \"; read line'": "it starts a program that waits for a person",
      "sh -c 'printf \"\\033[?1049h\"; sleep 60'": "it starts a program that waits for a person",
    };
    const exercise = `::: challenge\nTry it.\n\n${fence("rm nothing")}:::\n\n`;
    const run = verifyAll(blocks(...Object.keys(cases)) + exercise + fence("echo d >> $LOG"));
    const reasons = Array.from(run.stdout.matchAll(/^skipped .* {2}\(([^:)]*)/gm), ([, reason]) => reason);
    expect(reasons).toEqual([...Object.values(cases), "it is in an exercise"]);
    expect(run).toMatchObject({ status: 0, log: "a\nb\nc\nd\n" });
  });

  test("what needs a file that a person would have written is not held against the guide", () => {
    const run = verifyAll(blocks("nano draft.txt", "mv draft.txt final.txt", "cat final.txt", "cat other.txt"));
    expect(run.statuses).toEqual(["skipped", "cannot tell", "cannot tell", "failed"]);
    expect(run.stdout).toContain("final.txt is left to a person, by s/s.md:1");
  });

  test("a new terminal reads the start-up file", () => {
    const page = `${fence("echo 'greet() { echo hi; }' >> ~/.bashrc")}Now open a new terminal.\n\n${fence("greet")}`;
    expect(verifyAll(page).statuses).toEqual(["passed", "passed"]);
  });

  test("a question gets the answer that the guide shows, or its default", () => {
    const shown = fence("$ touch f; rm -i f; ls f*\nrm: remove regular empty file 'f'? n\nf", "console");
    const run = verifyAll(shown + fence('printf "Go on? [Y/n] "; read a; echo $a > $LOG'), [], { LC_ALL: "C" });
    expect(run).toMatchObject({ statuses: ["passed", "passed"], log: "y\n" });
  });

  test("warns before running a program that reaches the real home", () => {
    const cwd = folderWith({ "a.md": fence("ssh-keygen -t ed25519"), "b.md": fence("ssh-keygen -f ~/.ssh/key") });
    const asked = (page) => steplist(["verify", page, "--all"], { cwd, input: "n\n" }).stdout;
    expect(asked("a.md")).toMatch(/ssh-keygen can reach your real home.*Run them\?/s);
    expect(asked("b.md")).not.toContain("real home");
  });
});

describe("--keep-going and --from", () => {
  const steps = [
    ["Make it", "mkdir no/such/project"],
    ["Wait", "sleep 60"],
    ["Enter it", "cd project"],
    ["Greet", "echo hi >> $LOG"],
  ];
  const page = steps.map(([title, command]) => `## ${title}\n\n${fence(command)}`).join("");

  test("runs on, past a hang too, and marks what may follow from a failure", () => {
    const run = verifyAll(page, ["--keep-going", "--timeout", "1"]);
    expect(run).toMatchObject({ status: 1, statuses: ["failed", "failed", "skipped", "passed"], log: "hi\n" });
    expect(run.stdout).toMatch(/cd project .*may follow from the failure at s\/s\.md:3:/);
  });

  test.each(["greet", "4", "Gre"])("--from %s starts there", (from) => {
    expect(verifyAll(page, ["--from", from])).toMatchObject({ status: 0, statuses: ["passed"], log: "hi\n" });
  });

  test("an unknown step is misuse", () => {
    expect(verifyAll(page, ["--from", "Greot"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"Greet"'),
    });
  });
});

describe.each([
  ["md", (command) => fence(`$ ${command}`, "console")],
  ["step", (command) => `console <<'E'\n${command}\nE\n`],
])("the lines that a failure prints for site.yml get a .%s page through", (format, block) => {
  test.each([
    ["manual: true", 'echo "a: #b"; false', "skipped"],
    ["answers:", 'printf "Your name: "; read name', "passed"],
    ["until: Listening on", "echo Listening on 3000; sleep 60", "passed"],
    ["timeout: 60", "sleep 3", "passed"],
  ])("%s", (option, command, status) => {
    const files = { [`s/s.${format}`]: block(command) };
    const remedy = remedyIn(verifyAll(files, ["--timeout", "2.5"]));
    expect(remedy).toContain(option);
    const again = verifyAll({ ...files, "s/site.yml": remedy }, ["--timeout", "2.5", "--allow-empty"]);
    expect(again).toMatchObject({ status: 0, statuses: [status] });
    expect(steplist(["check", "s"], { cwd: again.cwd }).output).not.toContain("unused-outline");
  });
});

test("--report writes one page with each command, output, time and verdict, all as text", () => {
  const page = `## Say it\n\n${fence("echo '<b>'bold")}${fence("$ echo got\nwanted", "console")}${fence("nano x")}`;
  const run = verifyAll(page, ["--report", "out/r.html"]);
  const html = readFileSync(join(run.cwd, "out/r.html"), "utf8");
  expect(html).toMatch(
    /Say it.*passed.*\d\.\d\d s.*echo &#39;&lt;b&gt;&#39;bold.*&lt;b&gt;bold.*failed.*- wanted.*\+ got.*skipped/s,
  );
  expect(html).not.toMatch(/<script|<link|<b>bold/);
});

test("a block that fails halfway fails, though what it printed so far is its result", () => {
  const block = (commands) => verifyAll(`## Run\n${fence(commands)}${fence("hello", "output")}`).statuses;
  const failing = "sh -c 'echo hello; exit 3'";
  expect([block(`${failing}\ntouch later`), block(`touch first\n${failing}`)]).toEqual([["failed"], ["passed"]]);
});
