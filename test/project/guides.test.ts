import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { allPages } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { titleOf } from "../../src/project/pages.js";
import { empty, folderWith, under } from "../support/folders.js";
import { article, serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";

/** The labels in a site's contents, in order. */
async function contents(files) {
  const page = article((await serve(under("s", files)).get("/s/_contents")).body);
  return Array.from(page.matchAll(/>([^<>\n]+)<\/(?:a|span|p)>/g), ([, label]) => label).join(", ");
}

test("pages are at any depth, and README and index are their folder's", async () => {
  const { where } = serve(
    under(
      "s",
      empty("README.md", "a/b/c.mdx", "d/README.markdown", "e/index.md", "e/README.md", "f.md", "f.mdx", "g/1.md"),
    ),
  );
  const paths = [
    "/s",
    "/s/a/b/c",
    "/s/d",
    "/s/d/README",
    "/s/d/index.html",
    "/s/e/",
    "/s/e/README",
    "/s/f.html",
    "/s/g",
    "/s/d/src",
  ];
  expect(await where(paths)).toEqual(["/s/README", 200, 200, "/s/d", "/s/d", "/s/e", 200, "/s/f", "/s/g/1", 200]);
});

test("Jekyll's _pages stand at their permalinks", async () => {
  const { where } = serve(
    under("s", {
      "_pages/a.md": "---\npermalink: /x/y/\nredirect_from: [old]\n---\n",
      "_pages/b.md": "",
      "_drafts/c.md": "",
    }),
  );
  expect(await where(["/s/x/y", "/s/old", "/s/b", "/s/_drafts/c"])).toEqual([200, "/s/x/y", 200, 404]);
});

test.each([
  [
    {
      "site.yml": "contents: [b, {Part: [a.md, {Sea: c}]}]",
      "SUMMARY.md": "- [A](a.md)",
      ...empty("a.md", "b.md", "c.md", "d.md"),
    },
    "B, Part, A, Sea, Other pages, D",
  ],
  [
    {
      "SUMMARY.md":
        "# Summary\n[Z](z.md)\n- [Bee](b/README.md)\n  - [Again](b/README.md#x)\n  - [A](a.md)\n# Part\n- [C](c.md)\n- [Draft]()",
      ...empty("a.md", "b/README.md", "c.md", "z.md"),
    },
    "Z, Bee, A, Part, C",
  ],
  [
    {
      "mkdocs.yml":
        "x: !!python/name:a.b\nnav:\n  - index.md\n  - Go:\n    - g/index.md\n    - Bee: g/b.md\n  - Web: https://a.org",
      ...empty("docs/index.md", "docs/g/b.md", "docs/g/index.md", "README.md"),
    },
    "S, Go, Bee",
  ],
  [
    {
      "config.yaml": "title: L\nepisodes: [z.md, a.md]",
      ...empty("index.md", "episodes/a.md", "episodes/z.md", "learners/setup.md", "learners/more.md"),
    },
    "L, Setup, Z, A, Learners, More",
  ],
  [
    {
      "a.md": "---\nsidebar_position: 10\n---",
      "b.md": "---\nsidebar: {order: 2}\n---",
      "c/d.md": "---\nweight: 2\n---",
      "c/e.md": "---\nnav_order: 1\n---",
      "c/_category_.json": '{"position": 3, "label": "Sea"}',
    },
    "B, Sea, E, D, A",
  ],
  [
    {
      "_config.yml": "",
      "_includes/menu.md": [..."edcba"].map((name) => `- [${name}](/${name})`).join("\n"),
      ...empty(...[..."abcde"].map((name) => `_pages/${name}.md`)),
    },
    "e, d, c, b, a",
  ],
  [empty("index.md", "10-c.md", "2-b.md", "CONTRIBUTING.md", "LICENSE.md"), "S, 2 B, 10 C"],
  [{ "site.yml": 'exclude: [drafts, "*.wip.md"]', ...empty("a.md", "drafts/b.md", "x/c.wip.md") }, "A"],
  [{ "index.md": '{% include "part.md" %}', "part.md": "", "docusaurus.config.js": "process.exit(1)" }, "S"],
])("the contents of %j", async (files, expected) => {
  expect(await contents(files)).toBe(expected);
});

test("a title comes from front matter, a lone top heading, the navigation, or the name", () => {
  const files = {
    "site.yml": "contents: [{L: a}, {L: b}, {L: c}, d_e]",
    "a.md": "---\ntitle: F\n---\n# H",
    "b.md": "# H `x`\n## i",
    "c.md": "# H\n# I",
    "d_e.md": "text\n# H",
  };
  const project = openProject(folderWith(under("s", files)));
  expect(allPages(project).map(titleOf)).toEqual(["F", "H x", "L", "D E"]);
});

test.each([
  ["next.html", "/s/docs/a/next"],
  ["../b/", "/s/docs/b"],
  ["../b/README.md#x", "/s/docs/b#x"],
  ["../next/", "/s/docs/a/next"],
  ["/b/", "/s/docs/b"],
  ["/b/index.html", "/s/docs/b"],
  ["/logo.png", "/s/docs/public/logo.png"],
  ["/other/page", "/other/page"],
  ["renamed", "/s/docs/a/02-c"],
])("the link %s arrives at %s", async (link, expected) => {
  const files = {
    "docs/a/page.md": `[x](${link})`,
    "docs/a/02-c.md": "---\nid: renamed\n---",
    ...empty("docs/a/next.md", "docs/b/README.md", "docs/public/logo.png", "docs/other/page.md"),
  };
  const { get } = serve({ ...under("s", files), "other/page.md": "" });
  expect(/href="([^"]*)"/.exec(article((await get("/s/docs/a/page")).body))[1]).toBe(expected);
});

describe("a guide's own folder", () => {
  test.each([
    [["mkdocs.yml", "docs/index.md"], "guide", true],
    [["README.md", "docs/.vitepress/config.js", "docs/index.md"], "guide", true],
    [["README.md", "docs/install.md"], "guide", true],
    [["index.md", "install/index.md"], "guide", true],
    [["a.md", "img/b.png"], "guide", false],
    [["a/index.md", "b/b.step"], "sites", false],
    [["README.md", "a/index.md"], "sites", false],
    [["stray.md", "a/a.step"], "sites", true],
  ])("%j is taken for %s", (paths, kind, isExplained) => {
    const verdict = openProject(folderWith(empty(...paths))).verdict;
    expect([verdict.kind, verdict.reason !== undefined]).toEqual([kind, isExplained]);
  });

  const repository = {
    "mkdocs.yml": "site_name: Kit",
    "docs/index.md": "[go](a/b.md)",
    "docs/a/b.md": "```console\necho hi\n```",
    "src/secret.py": "",
    "README.md": "[x](gone.md)",
  };

  test("is served from the root, without the rest of its repository", async () => {
    const { where, sites } = serve(repository);
    const paths = ["/", "/docs/a/b", "/a/b/", `/${basename(sites)}/docs/a/b`, "/src/secret.py", "/_search.json"];
    expect(await where(paths)).toEqual(["/docs", 200, "/docs/a/b", "/docs/a/b", 404, 200]);
  });

  test("works in every command, which says what it took the folder for", () => {
    const cwd = folderWith(repository);
    const checked = steplist(["check", "."], { cwd });
    expect([checked.status, checked.stderr]).toEqual([
      0,
      expect.stringMatching(/own folder, since it has mkdocs.yml.*--as sites/),
    ]);
    expect(steplist(["check", ".", "--withheld"], { cwd }).stdout).toContain("README.md: MkDocs would not publish it");
    expect(steplist(["verify", ".", "--all", "--yes"], { cwd }).stdout).toContain("1 passed");
    expect(steplist(["check", ".", "--as", "sites"], { cwd }).stderr).toBe("");
    for (const _ of [1, 2]) expect(steplist(["build", "."], { cwd }).status).toBe(0);
    expect(["docs/a/b/index.html", "out", "src"].map((path) => existsSync(join(cwd, "out", path)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test("a starter project's README is still a file, and fails neither check nor build", async () => {
  const readme = "---\nos: beos\n---\n[broken](gone.md)";
  const files = under("s", {
    "s.step": 'message "[Read me](files/README.md)"',
    "files/README.md": readme,
    "app/README.md": readme,
    "app/Gemfile": "",
  });
  const { get, sites } = serve(files);
  expect((await get("/s/files/README.md")).body).toBe(readme);
  expect(article((await get("/s/s")).body)).toContain('href="/s/files/README.md"');
  const out = join(folderWith(), "out");
  expect([steplist(["check", sites, "--strict"]).status, steplist(["build", sites, "--out", out]).status]).toEqual([
    0, 0,
  ]);
  expect(readFileSync(join(out, "s/files/README.md"), "utf8")).toBe(readme);
});

test("check finds a nested page's faults, a page that nothing leads to, and one that the contents lack", () => {
  const files = { "s/SUMMARY.md": "- [A](a/b.md)\n- [C](gone.md)", "s/a/b.md": "[x](gone.md)", "s/a/alone.md": "" };
  const found = JSON.parse(steplist(["check", folderWith(files), "--json"]).stdout);
  expect(found.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
    "s/SUMMARY.md:2 missing-page",
    "s/a/alone.md:1 unreachable-page",
    "s/a/b.md:1 broken-link",
  ]);
});

describe("verify on prose", () => {
  const page = [
    "```console\n$ echo plain\nwrong\n```",
    "```sh\necho implied\n```",
    '=== "A"\n\n    ```console\n    echo tabbed\n    ```',
    '=== "B"\n\n    ```console\n    echo other\n    ```',
    '{% include "_part.md" %}',
    "```powershell\ndir\n```",
  ].join("\n\n");
  const run = (...flags) =>
    steplist([
      "verify",
      join(folderWith({ "s/p.md": page, "s/_part.md": "```console\necho included\n```" }), "s/p.md"),
      "--yes",
      ...flags,
    ]);
  const reports = ({ stdout }) =>
    stdout.match(/^(passed|failed|skipped) +\S+( \w+)?/gm).map((line) => line.replace(/ +/, " "));

  test("runs only plain console fences, and says what it left out", () => {
    const result = run();
    expect([result.status, reports(result)]).toEqual([0, ["passed echo plain"]]);
    expect(result.stdout).toContain("4 commands were left out, and 1 shown output was not compared. Add --all");
  });

  test("--all runs and compares the rest", () => {
    expect(reports(run("--all", "--choose", "B"))).toEqual([
      "failed echo plain",
      "passed echo implied",
      "passed echo other",
      "passed echo included",
      "skipped dir",
    ]);
  });

  test("the Markdown starter passes", () => {
    const cwd = folderWith();
    expect(
      [
        ["init", "--format", "md"],
        ["check", "--strict"],
      ].map((args) => steplist(args, { cwd }).status),
    ).toEqual([0, 0]);
    expect(steplist(["verify", "sites/my-guide", "--all", "--yes", "--os", "linux"], { cwd }).stdout).toContain(
      "3 passed, 0 failed",
    );
  });
});

test("convert makes a step of each section under the page's one title", () => {
  const source =
    '# T\n\n## 1. A\n\n```sh\ngit -v\n```\n\n```output\ngit 2.1\n```\n\n## 2. B\n\n=== "Windows"\n\n    w\n\n## See also\n';
  const cwd = folderWith({ "p.md": source });
  expect(steplist(["convert", "p.md", "--to", "step"], { cwd }).status).toBe(0);
  const directives = readFileSync(join(cwd, "p.step"), "utf8").match(/(step|option|console|fuzzy_result) "[^"]*"/g);
  expect(directives).toEqual([
    'step "A"',
    'console "git -v"',
    'fuzzy_result "git {FUZZY}2.1{/FUZZY}"',
    'step "B"',
    'option "Windows"',
  ]);
});
