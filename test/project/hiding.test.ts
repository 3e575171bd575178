import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { allRoutes } from "../../src/project/addresses/routes.js";
import { settingsFindings } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { Renderer } from "../../src/render/renderer.js";
import { finish } from "../../src/work.js";
import { folderWith } from "../support/folders.js";
import { HIDING_SITES, wordsIn } from "../support/hiding-sites.js";
import { built } from "../support/published.js";

/** The marked words at every address. */
function published(folder) {
  const project = openProject(folder);
  const renderer = new Renderer(project);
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
