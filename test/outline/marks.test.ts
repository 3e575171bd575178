import { describe, expect, test } from "vitest";
import { checkPage } from "../../src/authoring/check/index.js";
import { wayItems } from "../../src/features/way/report.js";
import { guideNamed } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { filesIn, folderWith, under } from "../support/folders.js";
import { shape } from "../support/outline.js";
import { article, html, problems, serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";

const sh = (text, info = "sh") => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const guideOf = (files) => guideNamed(openProject(folderWith(under("s", files)), { as: "sites" }), "s");

describe("a mark", () => {
  const page = (gap) =>
    `## Install Git\n### With Homebrew\n${gap}<!-- option mac -->\n${gap}${sh("a")}### Add it\n${gap}<!-- part -->\n${gap}${sh("b")}` +
    `### By hand\n${gap}<!-- option -->\n${gap}${sh("c")}## Why\n${gap}<!-- text -->\n${gap}${sh("d")}`;

  test.each(["", "\n"])("says what the section under a heading is, with %j around it", (gap) => {
    const expected =
      "step1:Install Git([option:With Homebrew@mac(shell{a} h4:Add it shell{b}) option:By hand(shell{c})]) h2:Why shell{d}";
    expect([shape("md", page(gap)), problems("md", page(gap))]).toEqual([expected, []]);
  });

  test.each([
    ["mdx", "## A\n{/* optional mac_arm */}\n\nRead."],
    ["mw", "== A ==\n<!-- optional mac_arm -->\nRead."],
    ["rst", "T\n===\n\nA\n---\n\n.. optional mac_arm\n\nRead.\n"],
    ["adoc", "== A\n// optional mac_arm\n\nRead.\n"],
  ])("is a comment of %s", (format, source) => {
    expect(shape(format, source, {})).toContain("step1:A@mac+arm(Read.)");
  });

  test("says what a block is, and whom a paragraph or an item is for", () => {
    const source = `## A\n\n<!-- windows -->\nOne.\n\nTwo.\n\n<!-- command -->\n${sh("wibble", "")}<!-- result -->\n${sh("ls")}\n- x\n  <!-- linux -->\n- y\n`;
    expect(shape("md", source)).toBe(
      "step1:A(section:Windows@windows(One.) Two. shell{wibble} result{ls} x section:Linux@linux(y))",
    );
    expect(shape("step", 'message "One.", os: :mac_intel')).toBe("section:macOS (Intel, AMD)@mac+intel(One.)");
  });

  test("may stand on two lines, and beside another comment", () => {
    expect(shape("md", "## A\n<!-- optional -->\n<!-- mac -->\n\n<!-- linux -->\n<!-- prettier-ignore -->\nOne.")).toBe(
      "step1:A@mac(section:Linux@linux(One.))",
    );
  });

  test.each(["md", "step"])("outlasts a conversion to %s", (to) => {
    const cwd = folderWith({ "a.adoc": "== A\n// step windows\n\nOne.\n\n// windows_arm\nTwo.\n" });
    expect(steplist(["convert", "a.adoc", "--to", to], { cwd }).status).toBe(0);
    expect(shape(to, filesIn(cwd)[`a.${to}`])).toBe("step1:A@windows(One. section:Windows (ARM)@windows+arm(Two.))");
  });

  test("holds in an included file, and is only text in a block of code", () => {
    expect(shape("md", '--8<-- "_a.md"\n', { "site/_a.md": `## A\n<!-- text -->\n${sh("a")}` })).toBe("h2:A shell{a}");
    const shown = `## A\n${sh("<!-- text -->", "html")}${sh("a")}\n    <!-- mac -->\n\nEnd.`;
    expect([shape("md", shown).match(/^step1|@mac/g), problems("md", shown)]).toEqual([["step1"], []]);
  });

  test.each([
    ["## A\n<!-- optoin mac -->", ["2:1 misspelt-mark"]],
    ["## A\n<!-- option mac arm -->", ["2:1 misspelt-mark"]],
    ["Words.\n\n<!-- option -->\nMore.", ["3:1 misplaced-mark"]],
    ["## A\n<!-- step option -->", ["2:1 misplaced-mark"]],
    [sh("git 2.1", "output at_lest=2"), ["1:1 misspelt-option"]],
    [sh("ls", 'sh title="a" linenums="1" copy'), []],
    ["## A\n<!-- TODO: fix this -->\n<!-- more -->\n<!-- Windows -->\n<!-- prettier-ignore -->\nWords.", []],
  ])("in %j, check finds %j", (source, found) => {
    expect(problems("md", source)).toEqual(found);
  });

  test("of an option with no rival is warned of, and site.yml overrules any", () => {
    const files = { "index.md": `## A\n<!-- option -->\n${sh("a")}## B\n${sh("b")}` };
    const codes = (more) => checkPage(guideOf({ ...files, ...more }).pages.get("index")).map(({ code }) => code);
    expect([codes(), codes({ "site.yml": "outline: {index: {A: step}}" })]).toEqual([["lone-option"], []]);
  });

  test("under the title is about the page", () => {
    const files = {
      "site.yml": "contents: [index, a, b]",
      "index.md": "# I",
      "a.md": "# A\n<!-- fallback -->",
      "b.md": "# B\n\n<!-- linux -->\n\nHi",
    };
    expect(wayItems(guideOf(files), { system: "mac" }).map(({ place }) => place)).toEqual([
      "way",
      "fallback",
      "machine",
    ]);
  });
});

describe("guess: false", () => {
  test("leaves levels, fences and marks, and no words", () => {
    const source = `---\nguess: false\n---\n# T\n## Introduction\nRun \`git status\` now.\n\n**For Windows:** click.\n### macOS\n${sh("a")}You should see:\n${sh("b", "")}### Linux\n#### Deep\n${sh("c")}${sh("d", "output")}## Troubleshooting\n<!-- fix -->\n### Inner\n`;
    expect(shape("md", source)).toBe(
      "h1:T step1:Introduction(Run git status now. For Windows: click. step1.1:macOS(shell{a} You should see: code{b}) step1.2:Linux(h4:Deep shell{c} result{d})) h2:Troubleshooting h3:Inner",
    );
    expect(html("md", source)).not.toContain("sl-inline");
  });

  test("has Next follow the contents, or else the files' names", () => {
    const files = {
      "index.md": "# I\n[Next](c.md)",
      "a.md": "# macOS",
      "b.md": "# Windows",
      "c.md": "# Troubleshooting",
    };
    const way = (settings) =>
      wayItems(guideOf({ ...files, "site.yml": settings }), { system: "mac" }).map(
        ({ page, place }) => `${page} ${place}`,
      );
    expect(way("guess: false")).toEqual(["index way", "a way", "b way", "c way"]);
    expect(way("guess: false\ncontents: [index, c, b]")).toEqual(["index way", "c way", "b way", "a reference"]);
  });
});

describe("a guess does no harm", () => {
  test("the step that installs WSL is for all of Windows", () => {
    const source = `## WSL\n### Get it\n${sh("wsl --install", "powershell")}## Node\n${sh("a")}`;
    expect(shape("md", source)).toMatch(/WSL@windows\(/);
    expect(shape("md", source.replace("wsl --install", "ls"))).toMatch(/WSL@windows\+wsl\(/);
  });

  test("Next names the pages that it passes on a guess, and not those that its author put aside", async () => {
    const files = { "index.md": "# I", "pip.md": "# Upgrade pip", "b.md": "# B", "faq.md": "# Troubleshooting" };
    const passed = async (outline, path) => {
      const { get } = serve(under("s", { ...files, "site.yml": `contents: [index, pip, b, faq]\n${outline}` }));
      return /class="sl-passed">.*?<\/p>/s.exec((await get(path)).body)?.[0].match(/(?<=href=")[^"]+/g);
    };
    expect([await passed("", "/s/index"), await passed("", "/s/b")]).toEqual([["/s/pip"], ["/s/faq"]]);
    expect(await passed("outline: {pip: reference}", "/s/index")).toBeUndefined();
  });
});

test("variables fill titles, prose, commands, links, StepFiles and site.yml, and leave other names alone", async () => {
  const { get, text } = serve({
    "s/site.yml": `variables: {python: "3.13", odd: 'a"b'}\ntitle: Python {{ python }} day\ncontents: [index, a, b]`,
    "s/index.md": `# Get {{ python }}\n[It](https://example.org/{{ python }}/) {{ other }} {% raw %}{{ python }}{% endraw %}\n${sh(`uv python install {{python}} \${{ python }}`)}`,
    "s/a.step": 'console "a {{ odd }} #{python}"',
    "s/b.mw": "Get {{ python }}.",
  });
  const { body } = await get("/s/index");
  expect(await text("/s/index")).toMatch(
    /It \{\{ other \}\} \{\{ python \}\}.*uv python install 3\.13 \$\{\{ python \}\}/,
  );
  expect(article(body)).toContain('href="https://example.org/3.13/"');
  expect((await get("/s/a")).body).toMatch(/Python 3\.13 day.*Get 3\.13/s);
  expect([await text("/s/a"), await text("/s/b")]).toEqual([
    expect.stringContaining('a a"b 3.13'),
    expect.stringContaining("Get 3.13."),
  ]);
});
