import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { shown } from "../../src/cli/init.js";
import { filesIn, folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";

const HOST_FILES = [".dockerignore", ".github", ".gitignore", ".steplist", "Dockerfile", "Procfile", "package.json"];

test.each([[[]], [["sites"]], [["."]]])(
  "init %j --deploy writes beside a sites folder, and adds no guide to it",
  (folder) => {
    const cwd = folderWith({ "sites/s/s.md": "Hello" });
    expect(steplist(["init", ...folder, "--deploy"], { cwd }).stdout).toMatch(/Next:\s+npm install\s+npm start/);
    expect([readdirSync(cwd).sort(), readdirSync(join(cwd, "sites"))]).toEqual([[...HOST_FILES, "sites"], ["s"]]);
    const { on, jobs } = parse(readFileSync(join(cwd, ".github/workflows/steplist.yml"), "utf8"));
    const commands = Object.values(jobs).flatMap(({ steps }) =>
      steps.flatMap(({ run }) => /steplist (\w+ \w+)/.exec(run)?.[1] ?? []),
    );
    expect(commands).toEqual(["check sites", "verify sites", "verify sites", "verify sites", "build sites"]);
    expect([on.schedule.length, jobs.verify.steps.at(-2).run]).toEqual([1, expect.stringContaining("--clean")]);
    expect(jobs["verify-laptops"].strategy.matrix.runner).toEqual(["macos-latest", "windows-latest"]);
  },
);

test("--class has each host start a class in the organiser's time zone, and names a file of theirs that would not", () => {
  const cwd = folderWith({ "sites/s/s.md": "Hello", Dockerfile: "FROM mine" });
  steplist(["init", "--deploy"], { cwd });
  const { stdout } = steplist(["init", "--deploy", "--class"], { cwd, env: { TZ: "Pacific/Auckland" } });
  const files = filesIn(cwd);
  const [web, store] = parse(files["render.yaml"]).services;
  expect([web.startCommand, web.envVars[1].fromService.name]).toEqual([expect.stringContaining("--class"), store.name]);
  const [, command] = /^web: (.*)/.exec(files.Procfile);
  const echoed = execFileSync("sh", ["-c", `echo ${command}`], { env: { REDIS_URL: "rediss://h" }, encoding: "utf8" });
  expect(echoed).toMatch(/TZ=Pacific\/Auckland .* --class --trust-proxy --class-store rediss:\/\/h#unverified/);
  expect([files.Dockerfile, stdout]).toEqual([
    "FROM mine",
    expect.stringContaining("Your own Dockerfile starts no class"),
  ]);
});

test("inside a repository, the workflow goes to its top, and works in the guide's folder", () => {
  const cwd = folderWith({ ".git/HEAD": "ref: refs/heads/main", "docs/README.md": "# Guide" });
  steplist(["init", "docs", "--deploy"], { cwd });
  const { defaults } = parse(readFileSync(join(cwd, ".github/workflows/steplist.yml"), "utf8"));
  expect([defaults.run["working-directory"], readdirSync(join(cwd, "docs")).includes(".github")]).toEqual([
    "docs",
    false,
  ]);
});

test("in a guide's own folder it overwrites nothing, and says what is left to do", () => {
  const own = { "README.md": "# Guide", "package.json": '{"name":"mine"}', Dockerfile: "FROM mine" };
  const cwd = folderWith(own);
  const { stdout } = steplist(["init", ".", "--deploy"], { cwd });
  expect(stdout).toMatch(
    /Left as they were: package.json, Dockerfile.*npm install \.\/\.steplist\/steplist-[\d.]+\.tgz/s,
  );
  expect(filesIn(cwd)).toMatchObject({ ...own, Procfile: expect.stringContaining("serve . --as guide") });
  expect(steplist(["check", "."], { cwd }).stdout).toContain("1 page checked: 0 errors");
});

test.skipIf(!isInstalled("git")).each([
  ["*.tgz\n*.log", "utf8"],
  [".*\r\n!.gitignore\r\n*.log\r\npackage-lock.json\r\n", "utf8"],
  ["\ufeff*.log\r\n*.tgz\r\n", "utf16le"],
  ["node_modules\n.steplist/\n*.log\n", "utf8"],
])("with the .gitignore %j, git takes what a host needs, and no more", (ignored, encoding) => {
  const own = { "README.md": "# Guide", ".gitignore": Buffer.from(ignored, encoding) };
  const cwd = folderWith({ ...own, "a.log": "", "node_modules/a/a.js": "", "package-lock.json": "{}" });
  expect(steplist(["init", ".", "--deploy"], { cwd }).stdout).toContain("Added to .gitignore: ");
  const mended = filesIn(cwd)[".gitignore"];
  const staged = execFileSync("sh", ["-c", "git init -q && git add -A && git ls-files"], { cwd, encoding: "utf8" });
  expect(new Set(staged.match(/^[^/\n]+/gm))).toEqual(new Set([...HOST_FILES, "README.md", "package-lock.json"]));
  steplist(["init", ".", "--deploy"], { cwd });
  expect(filesIn(cwd)[".gitignore"]).toBe(mended);
});

test("every range of Node.js that it gives a host has an upper bound", () => {
  const cwd = folderWith({ "README.md": "# Guide" });
  steplist(["init", ".", "--deploy"], { cwd });
  expect(JSON.parse(filesIn(cwd)["package.json"]).engines.node).toMatch(/^\^[\d.]+( \|\| \^[\d.]+)*$/);
});

test.each([
  ["win32", "sites\\my-guide", "sites\\my-guide"],
  ["win32", "C:\\My Guides\\a", '"C:\\My Guides\\a"'],
  ["linux", "my $guides/a", "'my $guides/a'"],
])("on %s, %s is printed as it is typed", (platform, path, typed) => {
  expect(shown(path, platform)).toBe(typed);
});

test("with no guide yet, it adds the starter", () => {
  const cwd = folderWith();
  steplist(["init", "my guides", "--deploy"], { cwd });
  expect(filesIn(cwd)).toMatchObject({
    "my guides/my-guide/site.yml": expect.any(String),
    Procfile: expect.stringContaining("'./my guides'"),
  });
});

test("convert expands a wildcard that the shell did not", () => {
  const cwd = folderWith({ "s/a.md": "a", "s/b.md": "b", "s/c.mw": "c" });
  expect(steplist(["convert", "*/*.md", "--to", "step"], { cwd }).stdout).toBe(
    "s/a.md → s/a.step\ns/b.md → s/b.step\n",
  );
  expect(steplist(["convert", "s/*.none", "--to", "step"], { cwd }).status).toBe(2);
});
