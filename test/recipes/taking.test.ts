// How a page takes a recipe, and what that brings.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkProject } from "../../src/authoring/check/index.js";
import { toolsOf as placedTools } from "../../src/features/checkup/guide-tools.js";
import { machineChoices } from "../../src/features/way/machine-choices.js";
import { originalGuides } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { fieldsOf } from "../../src/project/recipes.js";
import { finish } from "../../src/work.js";
import { filesIn, folderWith, under } from "../support/folders.js";
import { html, read, serve, words } from "../support/pages.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";
import { toolListers } from "../support/tools.js";

const guideOf = (files) => originalGuides(openProject(folderWith(under("guide", files)), { as: "sites" }))[0];
const { itemsOf, toolsOf } = toolListers(guideOf);
const findingsOf = (files) =>
  finish(checkProject(guideOf(files).project)).map(({ code, position }) => `${position.file}:${position.line} ${code}`);
const stepsIn = (markup) => Array.from(markup.matchAll(/sl-kind-step.*?<h\d>(.*?)<\/h\d>/g), ([, one]) => words(one));

const OWN = `---
title: Wibble
parameters:
  size: {one_of: [big, small], default: small}
tools:
  - wibble: {check: wibble --version, link: "#get-it"}
fields:
  team: {replaces: TEAM}
---
## Why not

## Get it
\`\`\`sh
wibble get {{ size }} TEAM
\`\`\`
`;

test("a Markdown page takes a recipe's steps among its own, with no guessing in them", () => {
  const page = "{% recipe uv %}\n\n## Make a folder\n```sh\nmkdir a\n```\n";
  expect(stepsIn(html("md", page))).toEqual([
    "Step 1: Look for uv",
    "Step 2: Install uv",
    "Step 3: Check uv",
    "Step 4: Make a folder",
  ]);
  const own = html("md", "{% recipe wibble size=big %}", { "site/_recipes/wibble.md": OWN });
  expect([stepsIn(own), words(own)]).toEqual([
    ["Step 1: Why not", "Step 2: Get it"],
    expect.stringContaining("wibble get big"),
  ]);
});

test("in a StepFile a recipe is one step, so that those after it keep their numbers", () => {
  const page = html("step", 'step "First"\nrecipe "python", version: "3.12"\nstep "Last"');
  expect(stepsIn(page).join(", ")).toBe(
    "Step 1: First, Step 2: Python, Step 2.1: Look for Python, Step 2.2: Install Python, Step 2.3: Check Python, Step 3: Last",
  );
  expect(words(page)).toContain("brew install python@3.12");
});

test.each([
  ["md", '{% recipe vscode extensions="a.b, c.d" %}'],
  ["step", 'recipe "vscode", extensions: ["a.b", "c.d"]'],
])("a list gives a line for each value (%s)", (format, page) => {
  expect(words(html(format, page))).toMatch(/code --install-extension a\.b\s*code --install-extension c\.d/);
  expect(toolsOf({ [`index.${format}`]: page }, "linux")).toBe("code a.b c.d");
  expect(words(html("md", "{% recipe vscode %}"))).not.toContain("--install-extension");
});

test.each([
  ["{% recipe pyton %}", /no recipe "pyton"/, /Did you mean "python"\? The recipes are conda, docker, .*, wsl\./],
  ["{% recipe python vesion=3.12 %}", /no parameter "vesion"/, /are: version/],
  ['{% recipe python version="2.7" %}', /cannot serve version "2.7"/, /3\.11, 3\.12, 3\.13, 3\.14/],
  ["{% recipe python 3.12 %}", /no parameter/, /are: version/],
  ["{% recipe git version=2 %}", /no parameter "version"/, /takes none/],
  ['{% recipe vscode extensions="a.b;rm" %}', /cannot serve extensions/, /ms-python\.python/],
  ["{% recipe ../secret %}", /no recipe/, /The recipes are/],
])("%s is an error at its line, which lists what is right", (tag, message, hint) => {
  expect(read("md", `Hello\n\n${tag}\n`).diagnostics).toMatchObject([
    {
      severity: "error",
      position: { line: 3 },
      message: expect.stringMatching(message),
      hint: expect.stringMatching(hint),
    },
  ]);
});

test("a tag in code, and another generator's paired tag, are left alone", () => {
  const page = "`{% recipe git %}`\n\n```md\n{% recipe git %}\n```\n";
  const { diagnostics } = read("md", "{% recipe cake %}\nFlour\n{% endrecipe %}");
  expect([stepsIn(html("md", page)), diagnostics.map(({ code }) => code)]).toEqual([[], ["unknown-syntax"]]);
});

test("the nearest _recipes wins, is no page, and a recipe cannot take itself", async () => {
  const { text, where } = serve({
    "_recipes/git.md": "## Ours\nThe team's",
    "_recipes/README.md": "# Shared",
    "a/index.md": "{% recipe git %}",
    "b/index.md": "{% recipe git %}",
    "b/_recipes/git.md": "## Mine\nThis guide's",
    "c/index.md": "{% recipe git %}",
    "c/_recipes/git.md": "{% recipe git %}",
  });
  expect([await text("/a/index"), await text("/b/index"), await text("/c/index")]).toEqual([
    expect.stringContaining("The team's"),
    expect.stringContaining("This guide's"),
    expect.stringContaining("takes itself"),
  ]);
  expect(await where(["/_recipes/git", "/b/_recipes/git"])).toEqual([404, 404]);
});

test("a recipe brings its tools and fields, and site.yml has the last word", () => {
  const page = { "index.md": "{% recipe node version=22 %}\n\n{% recipe wibble %}", "_recipes/wibble.md": OWN };
  expect(toolsOf(page)).toBe("node>=22 npm wibble");
  expect(toolsOf({ ...page, "site.yml": "tools: [jq, npm: false, node: {at_least: '24'}]" })).toBe(
    "jq node>=24 wibble",
  );
  expect(itemsOf(page).at(-1)).toMatchObject({ checks: ["wibble --version"], step: expect.stringMatching(/Get it$/) });
  const fieldsWith = (settings) => fieldsOf(guideOf({ ...page, "site.yml": settings }).pages.get("index"));
  expect([fieldsWith(""), fieldsWith("fields: {club: {replaces: TEAM}}")]).toMatchObject([
    [{ name: "team" }],
    [{ name: "club" }],
  ]);
});

test("a recipe is needed only by those whom its place is for", () => {
  const files = { "site.yml": "guess: false", "index.md": "Hi", "a.md": "---\nos: linux\n---\n{% recipe uv %}" };
  expect([toolsOf(files, "linux"), toolsOf(files, "mac")]).toEqual(["uv", ""]);
  expect(toolsOf({ ...files, "a.md": "## Extra\n<!-- optional -->\n\n{% recipe uv %}" })).toBe("uv?");
});

test("a guide's variable fills a tag, but not a recipe's parameter of the same name", () => {
  const files = { "site/site.yml": "variables: {size: huge, mine: big}", "site/_recipes/wibble.md": OWN };
  expect(words(html("md", '{% recipe wibble size="{{ mine }}" %}', files))).toContain("wibble get big");
});

test("a slip in a recipe's own front matter is an error at its line, and no laptop is called ready meanwhile", () => {
  const files = { "site.yml": "guess: false", "index.md": "{% recipe wibble %}" };
  const broken = { ...files, "_recipes/wibble.md": OWN.replace("tools:", "tols:") };
  expect(findingsOf(broken)).toEqual(["guide/_recipes/wibble.md:5 invalid-setting"]);
  const confirmed = [{ ...files, "_recipes/wibble.md": OWN }, broken, files].map(
    (one) => placedTools(guideOf(one)).isConfirmed,
  );
  expect(confirmed).toEqual([true, false, false]);
});

test.each([
  ["{% recipe git %}\n\n{% recipe homebrew %}", ["guide/index.md:1 recipe-needs"]],
  ["{% recipe homebrew %}\n\n{% recipe git %}", []],
  ["---\nos: linux\n---\n{% recipe git %}", []],
  ["## Git\n```sh\nsudo apt install git\n```\n\n{% recipe github %}", []],
  ["{% recipe github %}", ["guide/index.md:1 recipe-needs"]],
])("check warns where a need does not come earlier: %j", (page, findings) => {
  expect(findingsOf({ "site.yml": "guess: false", "index.md": page })).toEqual(findings);
});

test("Windows readers are not asked about WSL for a recipe's sake", () => {
  const windowsIn = (page, settings = "") => {
    const { windows, systems } = machineChoices(guideOf({ "site.yml": settings, "index.md": page }));
    return `${windows}: ${systems.map(([name]) => name).join(" ")}`;
  };
  expect([
    windowsIn("{% recipe uv %}"),
    windowsIn("{% recipe wsl %}\n\n{% recipe uv %}"),
    windowsIn("{% recipe uv %}", "windows: wsl"),
    windowsIn("{% recipe wsl %}", "windows: ask"),
    windowsIn("You may use WSL.\n\n{% recipe uv %}"),
  ]).toEqual([
    "native: mac wsl native linux",
    "wsl: mac wsl native linux",
    "wsl: mac wsl native linux",
    "windows: mac windows wsl native linux",
    "windows: mac windows wsl native linux",
  ]);
});

test("in a guide of another language, our recipes say that they are in English", async () => {
  const page = { "index.md": "{% recipe uv %}" };
  const { get } = serve({ ...under("curso", { ...page, "site.yml": "language: es" }), ...under("plain", page) });
  const [spanish, english] = [(await get("/curso/index")).body, (await get("/plain/index")).body];
  expect(spanish).toMatch(/Estos pasos están en inglés.*class="sl-recipe" lang="en"/s);
  expect(english).not.toContain("are in English");
});

test("convert keeps the recipe, and not a copy of its steps", () => {
  const cwd = folderWith({ "a.md": 'Hello\n\n{% recipe python version="3.12" %}\n' });
  expect(steplist(["convert", "a.md", "--to", "step"], { cwd }).status).toBe(0);
  expect(filesIn(cwd)["a.step"]).toMatch(/^message "Hello"\s+recipe "python", version: "3.12"\n$/);
});

test.each(["bash", "pwsh"].filter(isInstalled))("%s finds an extension only where it is installed", (shell) => {
  const page = { "index.md": '{% recipe vscode extensions="REditorSupport.r" %}' };
  const [check] = itemsOf(page, shell === "pwsh" ? "windows" : "linux").at(-1).checks;
  const statusWith = (folder) => {
    const HOME = folderWith({ [join(".vscode/extensions", folder, "package.json")]: "{}" });
    return spawnSync(shell, ["-c", check], { env: { ...process.env, HOME } }).status;
  };
  const own = shell === "pwsh" ? "REditorSupport.r-2.8.6" : "reditorsupport.r-2.8.6";
  expect([statusWith(own), statusWith("REditorSupport.r-syntax-0.1.0")]).toEqual([0, 1]);
});
