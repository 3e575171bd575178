import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { serve } from "../support/pages.js";
import { start, steplist } from "../support/processes.js";

const sh = (text) => `\`\`\`sh\n${text}\n\`\`\`\n`;
const PAGE = `## Get Git\n### macOS\n${sh("brew install git")}### Linux\n${sh("apt install git")}## Check\n${sh("git --version")}You should see:\n${sh("git version 2")}## Credits\nAll.`;

function flat(items) {
  return items.flatMap(({ kind, title, systems, optional, folded, children }) => [
    [kind, title, systems, optional && "optional", folded && "folded"].filter(Boolean).join(" "),
    ...flat(children),
  ]);
}

function outline(files, target, ...flags) {
  const { stdout, stderr } = steplist(["outline", target, "--json", ...flags], { cwd: folderWith(files) });
  return { pages: JSON.parse(stdout), items: flat(JSON.parse(stdout)[0].items), stderr };
}

test("prints a tree, with each line and reason", () => {
  const { stdout, status } = steplist(["outline", "s/s.md"], { cwd: folderWith({ "s/s.md": PAGE }) });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ +1 {2}step {2}Get Git {2}\(it holds a command\)\n +2 {4}option {2}macOS {2}\[for macOS\]/m);
  expect(stdout).toMatch(/^ +15 {4}result {2}git version 2 {2}\(the sentence before it calls it output\)/m);
});

test("--json gives each decision's rule, and each instruction with whom it is for and when", () => {
  const [{ items, instructions }] = outline({ "s/s.md": `${PAGE}\n## FAQ\n${sh("sudo rm a")}` }, "s/s.md").pages;
  expect(items.map(({ rule }) => rule)).toEqual([
    "holds-work",
    "own-command",
    "opens-or-closes",
    "trouble",
    "shell-language",
  ]);
  expect(instructions).toMatchObject([
    { kind: "run", line: 3, step: "get-git", machines: [["mac"]], picks: ["macOS"], when: "always" },
    { kind: "run", picks: ["Linux"] },
    { kind: "run", commands: [{ text: "git --version", shell: "shell" }], machines: [] },
    { kind: "expect", text: "git version 2" },
    { kind: "run", commands: [{ rights: "sudo" }], when: "error" },
  ]);
});

test("the check-up and verify agree on a command that the text warns against", async () => {
  const files = { "s/s.md": `Do not run this:\n${sh("wibble --version")}Run:\n${sh("git --version")}` };
  const { body } = await serve(files).get("/s/_checkup");
  expect([body.includes("git --version"), body.includes("wibble")]).toEqual([true, false]);
  const { stdout } = steplist(["verify", "s/s.md", "--all", "--yes"], { cwd: folderWith(files) });
  expect(stdout).toMatch(/wibble --version.*warns against it/);
});

test("--os marks what is folded, and a folder gives all its pages", () => {
  const { items, pages } = outline({ "s/s.md": PAGE, "s/t.md": "Words" }, "s", "--os", "wsl");
  expect(items.filter((item) => item.endsWith("folded"))).toEqual([
    "option macOS mac folded",
    "command brew install git folded",
  ]);
  expect(pages.map(({ page }) => page)).toEqual(["s", "t"]);
});

test("site.yml has the last word, by text, anchor or first line", () => {
  const settings = `outline:
  s:
    Get Git: text
    "#check": optional
    Credits: mac
    brew install git: code
    git version 2: command`;
  expect(outline({ "s/s.md": PAGE, "s/site.yml": settings }, "s/s.md").items).toEqual([
    "text Get Git",
    "step Step 1: Choose between...",
    "option macOS mac",
    "code brew install git",
    "option Linux linux",
    "command apt install git",
    "step Check optional",
    "command git --version",
    "command git version 2",
    "part Credits mac",
  ]);
});

test("a page that site.yml calls text has no steps, and keeps its commands", () => {
  const files = { "s/install.md": PAGE, "s/site.yml": "outline: {install: text}" };
  const kinds = outline(files, "s/install.md").items.map((item) => item.split(" ")[0]);
  expect([kinds.includes("step"), kinds.includes("command")]).toEqual([false, true]);
  expect(steplist(["check", folderWith(files), "--strict"]).status).toBe(0);
});

test.each([
  ["s: step", /site\.yml:2:.*must be one of text, way/s],
  ["s: {Chek: step}", /site\.yml:2:.*"Check".*/s],
  ["ss: {Check: step}", /site\.yml:2:.*"ss"/s],
  ["s: {Check: stap}", /site\.yml:2:.*must be one of text, step/s],
])("check reports the override %j", (line, expected) => {
  const { stdout } = steplist(["check", folderWith({ "s/s.md": PAGE, "s/site.yml": `outline:\n  ${line}` })]);
  expect(stdout).toMatch(expected);
});

test("a translation gets its original's outline", () => {
  const files = {
    "s/site.yml": "languages: [en, fi]",
    "s/en/s.md": `## Next steps\n${sh("ls")}## Download files\nA.\n## Install software\nB.`,
    "s/fi/s.md": `## Johdanto\n${sh("ls")}## Lataa tiedostot\nA.\n## Asenna ohjelmat\nB.`,
  };
  expect(outline(files, "s/fi/s.md").items.filter((item) => !item.startsWith("command"))).toEqual([
    "text Johdanto",
    "step Lataa tiedostot",
    "step Asenna ohjelmat",
  ]);
});

test("the outline is beside the page only in dev", async () => {
  const { get, sites } = serve({ "s/s.md": PAGE });
  const { url } = await start(["dev", sites, "--port", "0"]);
  expect(await (await fetch(`${url}/s/s`)).text()).toContain("it holds a command");
  expect((await get("/s/s")).body).not.toContain("it holds a command");
});

test.each([
  ["wsl", ["linux", "one"]],
  ["chromebook", ["linux", "one"]],
  ["mac", ["mac", "one"]],
])("verify --os %s runs %j, and no file's text or result", (os, made) => {
  const touch = (name) => `touch "$MADE/${name}"`;
  const page = `## Get it\n### macOS\n${sh(touch("mac"))}### Linux\n${sh(touch("linux"))}## Use it
Add this to ~/.bashrc:\n${sh(touch("file"))}Then run:\n${sh(`${touch("one")}\n# or\n${touch("two")}`)}`;
  const cwd = folderWith({ "s/s.md": page });
  const { status } = steplist(["verify", "s", "--yes", "--all", "--os", os], { cwd, env: { MADE: cwd } });
  const found = ["mac", "linux", "file", "one", "two"].filter((name) => existsSync(join(cwd, name)));
  expect([status, found]).toEqual([0, made]);
});
