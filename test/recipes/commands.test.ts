// init --tools, init --devcontainer and steplist recipes.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { spawn } from "@lydell/node-pty";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { filesIn, folderWith } from "../support/folders.js";
import { serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";

const contentsIn = (cwd, name = "my-guide") =>
  parse(readFileSync(join(cwd, "sites", name, "site.yml"), "utf8")).contents.join(" ");

test.each([
  ["node,github", "index terminal homebrew node git github last-check"],
  ["uv, wsl,uv", "index wsl terminal uv last-check"],
  ["own", "index terminal uv own last-check"],
])("init --tools %s adds what they need, in a working order", (tools, contents) => {
  const cwd = folderWith({ "sites/_recipes/own.md": "---\nneeds: [uv]\n---\n## Do it\n" });
  expect([steplist(["init", "--tools", tools], { cwd }).status, contentsIn(cwd)]).toEqual([0, contents]);
  expect(steplist(["check", "--strict"], { cwd }).status).toBe(0);
});

test.each([
  [["--tools", "git,nodejs"], /no recipe "nodejs".*The recipes are conda/],
  [["--tools", "python@2.7"], /cannot serve version "2.7".*3\.12/],
  [["--tools", "git@2"], /takes none/],
  [["--tools", ","], /must name tools/],
  [["--tools", "git", "--format", "step"], /writes Markdown/],
  [["--devcontainer"], /no folder sites/],
])("init %j writes nothing, and says why", (options, message) => {
  const cwd = folderWith();
  expect(steplist(["init", ...options], { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(filesIn(cwd)).toEqual({});
});

/** Types each answer once its question has appeared. */
function initInTerminal(cwd, answers) {
  const terminal = spawn(process.execPath, [resolve("dist/cli.js"), "init"], { cwd, cols: 120, rows: 40 });
  let screen = "";
  terminal.onData((text) => {
    screen += text;
    if (answers[0] && screen.includes(answers[0][0])) terminal.write(answers.shift()[1]);
  });
  return new Promise((done) => terminal.onExit(({ exitCode }) => done(exitCode)));
}

test("in a terminal, plain init asks for the title and the tools", async () => {
  const [cwd, cancelled] = [folderWith(), folderWith()];
  const statuses = await Promise.all([
    initInTerminal(cwd, [
      ["title?", "Data: Day 1\r"],
      ["Which tools", " \r"],
    ]),
    initInTerminal(cancelled, [["title?", "\x03"]]),
  ]);
  expect([statuses, contentsIn(cwd, "data-day-1"), filesIn(cancelled)]).toEqual([
    [0, 2],
    "index terminal conda last-check",
    {},
  ]);
  expect(parse(filesIn(cwd)["sites/data-day-1/site.yml"]).title).toBe("Data: Day 1");
});

test("recipes lists each with its record, and prints one that works as a copy", () => {
  const cwd = folderWith({ "sites/_recipes/own.md": "## Do it\n", "sites/_recipes/README.md": "# Ours" });
  const { stdout } = steplist(["recipes"], { cwd });
  expect(stdout).toMatch(
    /^git: Git.*\n {2}needs +homebrew on macOS.*\n {2}tested +mac, .*: Not run\n +debian: Run on/m,
  );
  expect([/^own:.*\n.*_recipes\/own.md\n.*It does not say/m.test(stdout), /readme:/i.test(stdout)]).toEqual([
    true,
    false,
  ]);
  expect(steplist(["recipes", "gti"], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('"git"') });

  steplist(["init", "--tools", "git"], { cwd });
  const steps = () => steplist(["render", "sites/my-guide/git.md"], { cwd }).stdout;
  const before = steps();
  const copy = steplist(["recipes", "git"], { cwd }).stdout;
  writeFileSync(join(cwd, "sites/_recipes/git.md"), copy.replace("Git signs", "Git marks"));
  const names = (page) => page.match(/data-name="\w+"/g);
  expect([steps().includes("Git marks"), names(steps())]).toEqual([true, names(before)]);
});

const CONTAINER = ".devcontainer/devcontainer.json";
const GUIDE = {
  "sites/g/site.yml": "guess: false\nrepository: https://github.com/org/day/tree/main/sites/g\ntools: [psql, gh]",
  "sites/g/index.md": ["homebrew", "python version=3.12", "go", "node", 'vscode extensions="ms-python.python"']
    .map((one) => `{% recipe ${one} %}\n\n`)
    .join(""),
};

test("init --devcontainer writes the stated tools, names what it lacks, and overwrites nothing", async () => {
  const cwd = folderWith(GUIDE);
  const offer = async () => /codespaces\.new[^"]*/.exec((await serve(join(cwd, "sites")).get("/g/index")).body)?.[0];
  expect(await offer()).toBeUndefined();
  expect(steplist(["init", "--devcontainer"], { cwd }).stdout).toContain("It cannot supply: psql.");
  const written = filesIn(cwd)[CONTAINER];
  expect(JSON.parse(written)).toEqual({
    name: "G",
    image: "mcr.microsoft.com/devcontainers/base:noble",
    features: {
      "ghcr.io/devcontainers/features/github-cli:1": {},
      "ghcr.io/devcontainers/features/python:1": { version: "3.12" },
      "ghcr.io/devcontainers/features/go:1": {},
      "ghcr.io/devcontainers/features/node:2": { version: "24" },
    },
    customizations: { vscode: { extensions: ["ms-python.python"] } },
  });
  expect([steplist(["check", "--strict"], { cwd }).status, await offer()]).toEqual([
    0,
    "codespaces.new/org/day?quickstart=1",
  ]);
  expect([steplist(["init", "--devcontainer"], { cwd }).status, filesIn(cwd)[CONTAINER]]).toEqual([2, written]);
});

test("check says how a dev container has drifted, and leaves one with another image alone", () => {
  const features = { "python:1": { version: "3.11" }, "node:1": { version: "lts" }, "ruby:2": {}, "github-cli:1": {} };
  const entries = Object.entries(features).map(([name, own]) => [`ghcr.io/devcontainers/features/${name}`, own]);
  const driftOf = (image) => {
    const file = `// Ours\n${JSON.stringify({ image, features: Object.fromEntries(entries) })}`;
    const cwd = folderWith({ ...GUIDE, [CONTAINER]: file });
    return steplist(["check", "--all"], { cwd }).stdout.match(/(?<=\.devcontainer.*The dev container ).*(?=\. \[)/gm);
  };
  expect(driftOf("mcr.microsoft.com/devcontainers/base:noble")).toEqual([
    "has python 3.11, but the guide wants 3.12",
    "lacks go",
    "installs ruby, which no guide lists",
    "lacks the extension ms-python.python",
  ]);
  expect(driftOf("python:3.12")).toBeNull();
});

test("a guessed list of tools makes no dev container", () => {
  const cwd = folderWith({ "sites/g/install.md": "```sh\nbrew install node\n```" });
  expect([steplist(["init", "--devcontainer"], { cwd }).stderr, existsSync(join(cwd, CONTAINER))]).toEqual([
    expect.stringContaining("No guide here states its tools"),
    false,
  ]);
});

test.skipIf(!isInstalled("actionlint"))("actionlint passes the workflow of init --deploy, and our own", () => {
  const cwd = folderWith({ "sites/s/s.md": "Hello" });
  steplist(["init", "--deploy"], { cwd });
  const files = [join(cwd, ".github/workflows/steplist.yml"), ".github/workflows/recipes.yml"];
  expect(spawnSync("actionlint", files, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});
