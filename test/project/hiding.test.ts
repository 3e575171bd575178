import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { GUIDE_FEATURES } from "../../src/features/index.js";
import { allRoutes } from "../../src/project/addresses/routes.js";
import { settingsFindings } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { Renderer } from "../../src/render/renderer.js";
import { finish } from "../../src/work.js";
import { empty, folderWith, writeFiles } from "../support/folders.js";
import { HIDING_SITES, wordsIn } from "../support/hiding-sites.js";
import { serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";
import { built } from "../support/published.js";

/** The marked words at every address. */
function published(folder) {
  const project = openProject(folder);
  const renderer = new Renderer(project, { features: GUIDE_FEATURES });
  const answers = [...allRoutes(project).keys()].map((path) => finish(renderer.respond(path)));
  return wordsIn(
    answers.map((answer) => String(answer.file?.read() ?? answer.body)),
    "(?:SHOWN|SECRET)",
  );
}

test.each(Object.entries(HIDING_SITES))("%s: no address has a word that it keeps back", (_, { files }) => {
  expect(published(folderWith(files))).toEqual(wordsIn(Object.values(files), "SHOWN"));
});

test("a build leaves out the source of a page with a hidden part, and the link to it", () => {
  const files = built(folderWith({ "index.md": "A", "a/b.md": "B %% SECRETword %%" }));
  expect(wordsIn(Object.values(files), "SECRET")).toEqual([]);
  expect([files["index/index.html"], files["a/b/index.html"]].map((html) => html.includes("/src/"))).toEqual([
    true,
    false,
  ]);
});

test("a file that is excluded is served if a page links to it, and a page if site.yml includes it", () => {
  const files = {
    "conf.py": 'exclude_patterns = ["data/*", "b.rst"]',
    "index.rst": "`Data <data/a.csv>`_",
    "data/a.csv": "SHOWNa",
    "data/b.csv": "SECRETb",
    "b.rst": ".. todo:: SHOWNsource",
    "site.yml": "include: [b.rst]",
  };
  expect(published(folderWith(files))).toEqual(["SHOWNa", "SHOWNsource"]);
});

test.each([
  ["MkDocs", "docs", { "mkdocs.yml": "site_name: A\nexclude_docs: b.md" }],
  ["mdBook", "src", { "book.toml": "", "src/SUMMARY.md": "- [A](index.md)" }],
])("%s's settings count when its folder of pages is named", (_, pages, settings) => {
  const top = folderWith({ ...settings, [`${pages}/index.md`]: "SHOWNa", [`${pages}/b.md`]: "SECRETb" });
  expect(published(join(top, pages))).toEqual(["SHOWNa"]);
});

const ANSWERS = { "index.md": "", "answer1.md": "SECRETone", "answers.md": "SHOWNall", "k/a.md": "SECRETa" };

test.each([
  ['exclude: ["answer[0-9].md", k/]', []],
  ['exclude: ["*.md", "!index.md", "!answers.md"]', []],
  ['exclude: ["*", "!*/", "!*s.md"]', []],
  ["exclude: [./ANSWER1.md, 'k\\*.md']", []],
  ['exclude: ["answer?.md", k]\ninclude: [answers.md, k/a.md]', ["SECRETa"]],
  ["exclude: [answer1.md, k/a.md]\ninclude: [answer1.md, k]", []],
])("%s", (settings, more) => {
  expect(published(folderWith({ ...ANSWERS, "site.yml": settings }))).toEqual([...more, "SHOWNall"]);
});

test("what the last release excluded stays so, though .gitignore would read its pattern otherwise", () => {
  const files = { "index.md": "SHOWNa", "a[1].txt": "SECRETa", "#b.txt": "SECRETb", "c/d/e.txt": "SECRETc" };
  expect(published(folderWith({ ...files, "site.yml": 'exclude: ["a[1].txt", "#b.txt", "c/**.txt"]' }))).toEqual([
    "SHOWNa",
  ]);
});

test.each([
  ["exclude", { "s/site.yml": "exclude: [staff]" }],
  ["git", { ".gitignore": "staff/" }],
])("a symbolic link does not publish what %s hides, in its own guide or another", (_, rules) => {
  const top = folderWith({
    ...rules,
    "s/s.md": "SHOWNs",
    "t/t.md": "SHOWNt",
    "s/staff/a.md": "SECRETa",
    "s/staff/b.txt": "SECRETb",
  });
  symlinkSync("staff/a.md", join(top, "s/page.md"));
  symlinkSync("../s/staff", join(top, "t/folder"));
  expect(published(top)).toEqual(["SHOWNs", "SHOWNt"]);
  writeFiles(top, { "t/site.yml": "include: [folder/b.txt]" });
  expect(published(top)).toEqual(["SECRETb", "SHOWNs", "SHOWNt"]);
});

test("a link, a zip or include brings back what a generator would not publish", () => {
  const files = built(
    folderWith({
      "docusaurus.config.js": "",
      "site.yml": "include: [b.txt]",
      "docs/index.md": "[A](a.txt) [Why](../notes/why.md) [Kit](../kit.zip)",
      "kit.zip-manifest": "docs/c.txt",
      ...empty("docs/a.txt", "docs/b.txt", "docs/c.txt", "notes/why.md", "notes/other.md"),
    }),
  );
  const paths = ["docs/a.txt", "docs/b.txt", "notes/why/index.html", "docs/c.txt", "notes/other/index.html"];
  expect(paths.map((path) => path in files)).toEqual([true, true, true, false, false]);
  expect(files["kit.zip"]).toContain("c.txt");
});

test("what init --deploy writes is published only if a page links to it", () => {
  const top = folderWith({ "index.md": "[Ours](Dockerfile)" });
  expect(steplist(["init", top, "--deploy"]).status).toBe(0);
  const files = built(top);
  expect(["Dockerfile", "Procfile", "package.json"].filter((name) => name in files)).toEqual(["Dockerfile"]);
});

test("while site.yml has a typo, no address names a page", async () => {
  const { get } = serve({
    "site.yml": "languages: [en, es]",
    "en/s/site.yml": "exclude: [answers.md",
    "en/s/index.md": "A",
    "en/s/answers.md": "# SECRETtitle",
    "es/s/index.md": "B",
  });
  const inGuide = ["index", "answers", "answer", "_contents", "_search.json", "llms.txt"];
  const paths = ["/nothing", "/llms.txt", ...inGuide.flatMap((name) => [`/en/s/${name}`, `/es/s/${name}`])];
  const replies = await Promise.all(paths.map((path) => get(path)));
  expect(
    wordsIn(
      replies.map(({ body }) => body),
      "SECRET",
    ),
  ).toEqual([]);
  expect(replies[2]).toMatchObject({ statusCode: 500, body: expect.stringContaining("site.yml:") });
});

test.each([
  [".gitignore", "staff/"],
  ["site.yml", "exclude: [staff]"],
])("what %s withholds stays so while a checkout replaces that file", async (name, rules) => {
  const { sites, where } = serve({ [name]: rules, "index.md": "", "staff/a.csv": "" });
  const statuses = () => where(["/staff/a.csv", "/new"]);
  expect(await statuses()).toEqual([404, 404]);
  rmSync(join(sites, name));
  writeFiles(sites, { "new.md": "" });
  await expect.poll(async () => (await statuses())[1]).toBe(200);
  expect(await statuses()).toEqual([404, 200]);
  await expect.poll(statuses).toEqual([200, 200]);
});

describe("git", () => {
  function repository(files) {
    const top = folderWith({ "docs/index.md": "SHOWNhome", ...files });
    execFileSync("git", ["init", "-q"], { cwd: top });
    return top;
  }

  test("every file of rules counts, the nearest most, but not for a file that is tracked", () => {
    const top = repository({
      ".gitignore": "*.csv\n/docs/keys/\n",
      "docs/.gitignore": "!sample.csv\n",
      "user/git/ignore": "*.bak\n",
      "docs/a.csv": "SECRETtop",
      "docs/keys/a.md": "SECRETfolder",
      "docs/sample.csv": "SHOWNsample",
      "docs/tracked.csv": "SHOWNtracked",
      "docs/mine.txt": "SECRETexclude",
      "docs/a.bak": "SECRETuser",
    });
    writeFileSync(join(top, ".git/info/exclude"), "mine.txt\n");
    execFileSync("git", ["add", "-f", "docs/tracked.csv"], { cwd: top });
    vi.stubEnv("XDG_CONFIG_HOME", join(top, "user"));
    vi.stubEnv("GIT_CONFIG_GLOBAL", join(top, "none"));
    expect(published(join(top, "docs"))).toEqual(["SHOWNhome", "SHOWNsample", "SHOWNtracked"]);
    vi.unstubAllEnvs();
  });

  test("rules from above do not count in a folder that they ignore", () => {
    const top = repository({ ".gitignore": "docs/\n*.csv\n", "docs/a.csv": "SHOWNdata" });
    expect(published(join(top, "docs"))).toEqual(["SHOWNdata", "SHOWNhome"]);
  });
});

test.each([
  [{ "site.yml.txt": "exclude: [a]" }, "warning unread-settings"],
  [{ "site.yml": "title: A", "site.yaml": "title: B" }, "error unread-settings"],
  [{ "conf.py": "exclude_patterns = find()", "index.rst": "A" }, "warning unknown-exclusions"],
])("settings that cannot be followed are named: %j", (files, finding) => {
  const project = openProject(folderWith({ "a.md": "A", ...files }));
  expect(settingsFindings(project).map(({ severity, code }) => `${severity} ${code}`)).toEqual([finding]);
});

test("one file is published with what it shows and links to, and no more", () => {
  const top = folderWith({
    "mkdocs.yml": "site_name: A\nnav: [index.md]",
    "docs/index.md": "SECRETdocs",
    "README.md": "SHOWNreadme ![A](img/a.svg) [More](more.md)",
    "more.md": "SHOWNmore",
    "img/a.svg": "SHOWNpicture",
    "img/b.svg": "SECRETpicture",
    "index.md": "SECRETindex",
  });
  expect(published(join(top, "README.md"))).toEqual(["SHOWNmore", "SHOWNpicture", "SHOWNreadme"]);
  expect(built(join(top, "README.md"))["index.html"]).toContain("/README/");
});
