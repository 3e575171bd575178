import { existsSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { filesIn, folderWith, writeFiles } from "../support/folders.js";
import { serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";

const SITES = {
  "sites/site.yml": "redirects: {old: s}",
  "sites/s/site.yml": "redirects: {was: b, ../../../escape: b}",
  "sites/s/s.md": "[b](/s/b) ![i](img/i.png)",
  "sites/s/b.step": 'insert "part"',
  "sites/s/_part.md": "part",
  "sites/s/.env": "",
  "sites/s/img/i.png": "png",
  "sites/s/k.zip-manifest": "img/i.png",
};
const build = (cwd, ...flags) => steplist(["build", ...flags], { cwd });

test("writes every address, and the same bytes each time", async () => {
  const one = folderWith(SITES);
  const two = folderWith(SITES);
  expect(build(one, "--base", "/sub/").status).toBe(0);
  steplist(["build", "--base", "sub"], { cwd: two, env: { TZ: "Asia/Tokyo" } });
  const files = filesIn(join(one, "out"));
  expect(filesIn(join(two, "out"))).toEqual(files);
  expect(
    Object.keys(files)
      .filter((path) => !path.startsWith("_steplist/"))
      .join(" "),
  ).toBe(
    ".nojekyll .steplist-build.json 404.html index.html llms.txt old/b/index.html old/index.html old/s/index.html old/was/index.html " +
      "s/_checkup/index.html s/_contents/index.html s/_guide.js s/_print/index.html s/_search.json s/_tools.js s/b.txt s/b/index.html s/b/src/index.html s/img/i.png s/index.html s/k.zip s/k.zip-manifest " +
      "s/llms.txt s/s.txt s/s/index.html s/s/src/index.html s/was/index.html",
  );
  expect(files["s/s/index.html"]).toContain('<a href="/sub/s/b/">b</a> <img src="/sub/s/img/i.png"');
  expect(files["s/b.txt"]).toBe((await serve(join(one, "sites")).get("/s/b.txt")).body);
  expect(existsSync(join(one, "escape"))).toBe(false);
});

test("says when it had to guess an encoding", () => {
  const cwd = folderWith({ "sites/s/s.md": Buffer.from("caf\xe9", "latin1") });
  expect(build(cwd)).toMatchObject({ status: 0, stderr: expect.stringContaining("Windows-1252") });
});

test("removes its own stale files, and no one else's", () => {
  const cwd = folderWith({ ...SITES, "out/CNAME": "mine", "out/s/b/notes.txt": "mine" });
  build(cwd);
  rmSync(join(cwd, "sites/s/b.step"));
  expect(build(cwd).status).toBe(0);
  expect(Object.keys(filesIn(join(cwd, "out"))).filter((path) => /^(CNAME|s\/b)/.test(path))).toEqual([
    "CNAME",
    "s/b/notes.txt",
  ]);
});

test("a failed build leaves the last good one whole", () => {
  const cwd = folderWith(SITES);
  build(cwd);
  const good = filesIn(join(cwd, "out"));
  writeFiles(cwd, { "sites/s/s.md": "changed", "sites/s/z.step": "nope" });
  expect(build(cwd)).toMatchObject({ status: 1, stderr: expect.stringContaining("s/z.step:1:1") });
  expect(filesIn(join(cwd, "out"))).toEqual(good);
});

test("refuses to overwrite a file that it did not write, or to write among the sites", () => {
  const cwd = folderWith({ ...SITES, "out/index.html": "mine" });
  expect(build(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("in the way") });
  expect(filesIn(join(cwd, "out"))).toEqual({ "index.html": "mine" });
  expect(build(cwd, "--out", "sites/s/out").status).toBe(2);
});

test("marks plain text with accents as UTF-8, for hosts that name no charset", () => {
  const cwd = folderWith({ "sites/s/s.md": "café" });
  build(cwd);
  expect(filesIn(join(cwd, "out"))["s/s.txt"]).toMatch(/^\xef\xbb\xbf.*caf\xc3\xa9/s);
});

test("names Git Bash when --base comes as a drive path", () => {
  expect(build(folderWith(SITES), "--base", "C:/Program Files/Git/guides/")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Git Bash.*MSYS_NO_PATHCONV/),
  });
});

describe("on a disk that ignores case", () => {
  const buildThere = (cwd) => {
    const env = {
      IGNORE_CASE_IN: join(cwd, "out"),
      NODE_OPTIONS: `--require "${resolve("test/support/ignore-case.cjs")}"`,
    };
    const { status, stderr } = steplist(["build"], { cwd, env });
    return { status, stderr, files: status === 0 && filesIn(join(cwd, "out")) };
  };

  test("a page that is renamed only in case gets its new name, and no redirect overwrites it", () => {
    const cwd = folderWith({ "sites/s/s.md": "home", "sites/s/Setup.md": "old words" });
    expect(buildThere(cwd).files["s/Setup/index.html"]).toContain("old words");
    renameSync(join(cwd, "sites/s/Setup.md"), join(cwd, "sites/s/setup.md"));
    writeFiles(cwd, { "sites/s/setup.md": "new words", "sites/s/site.yml": "redirects: {Setup: setup}" });
    const { files } = buildThere(cwd);
    expect(Object.keys(files).filter((path) => /setup/i.test(path))).toEqual([
      "s/setup.txt",
      "s/setup/index.html",
      "s/setup/src/index.html",
    ]);
    expect(files["s/setup/index.html"]).toContain("new words");
  });

  test("two files that differ only in case are refused, as one would be lost", () => {
    const cwd = folderWith({ "sites/s/s.md": "", "sites/s/a.png": "1", "sites/s/A.png": "2" });
    expect(buildThere(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("differ only in case") });
  });
});

test.each([
  ["book.json", "// A comment\n{}", /book\.json:\d.*warning/],
  ["mkdocs.yml", Buffer.from("site_name: caf\xe9", "latin1"), /mkdocs\.yml:1.*Windows-1252/],
])("says what it could not read in %s", (file, content, warning) => {
  expect(build(folderWith({ [file]: content, "index.md": "Hello" }), ".").stderr).toMatch(warning);
});

test("a guide that has only a cover that can be read is not built, until its other files are excluded", () => {
  const cwd = folderWith({ "README.md": "# Cover", "a.org": "* Install" });
  const { status, stderr } = steplist(["build", "."], { cwd });
  expect([status, existsSync(join(cwd, "out"))]).toEqual([1, false]);
  expect(stderr).toMatch(/error: .*Its files are 1 \.org/);
  writeFiles(cwd, { "site.yml": "exclude: [a.org]" });
  expect(steplist(["build", "."], { cwd }).status).toBe(0);
});
