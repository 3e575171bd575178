import { expect, test } from "vitest";
import { nextPages } from "../../src/features/way/leads.js";
import { checkWays, wayItems } from "../../src/features/way/report.js";
import { MACHINES } from "../../src/machine/machine.js";
import { guideNamed } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { machineInGuide } from "../../src/project/page-machines.js";
import { homeOf } from "../../src/project/pages.js";
import { folderWith } from "../support/folders.js";

function guideOf(pages) {
  const files = Object.entries(pages).map(([name, text]) => [`s/${name.includes(".") ? name : `${name}.md`}`, text]);
  return guideNamed(openProject(folderWith(Object.fromEntries(files)), { as: "sites" }), "s");
}

/** The pages that Next leads to from the first. A question ends the walk, as `a?b`. */
function walk(guide, machine, pick) {
  const reader = {
    machine: typeof machine === "string" ? machineInGuide(guide, machine) : machine,
    pickAmong: () => pick,
  };
  const seen = [];
  for (let next = nextPages(homeOf(guide), reader); next[0] && seen.length < 20; next = nextPages(next[0], reader)) {
    seen.push(next.map(({ name }) => name).join("?"));
    if (next[1]) break;
  }
  return seen.join(" ");
}

const list = (pages, indent = "") =>
  Object.entries(pages)
    .map(([name, label]) => `${indent}- [${label}](${name}.md)\n`)
    .join("");
const blank = (...names) => Object.fromEntries(names.map((name) => [name, "Words."]));
const SYSTEMS = { a: "Setup for Mac", b: "Setup for Windows", c: "Setup for Linux" };

test("a list of pages for each system leads to the reader's own, and then to what follows them all", () => {
  const fallbacks = `- Other methods, if the above do not work:\n${list({ d: "From a stick" }, "    ")}`;
  const guide = guideOf({
    index: `${list(SYSTEMS)}${fallbacks}${list({ e: "A virtual machine" })}\n[Check it](f.md)`,
    ...blank("a", "b", "c", "d", "e", "f"),
  });
  expect(["mac", "windows", "linux", {}].map((machine) => walk(guide, machine))).toEqual([
    "a f",
    "b f",
    "c f",
    "a?b?c",
  ]);
  expect(wayItems(guide, MACHINES.mac).map(({ place }) => place)).toEqual([
    ...["way", "way", "machine", "machine", "fallback", "fallback", "way"],
  ]);
  expect(nextPages(guide.pages.get("e"), { machine: {} }).map(({ name }) => name)).toEqual(["f"]);
});

test("a reader is asked where their machine does not settle it, until they say or pick", () => {
  const guide = guideOf({
    index: list({ a: "macOS", b: "Ubuntu", c: "Fedora", d: "FreeBSD", e: "Windows", f: "Your first app" }),
    ...blank("a", "b", "c", "d", "e", "f"),
  });
  const fedora = { ...MACHINES.linux, distribution: "fedora" };
  expect([walk(guide, "linux"), walk(guide, fedora), walk(guide, "linux", "b")]).toEqual(["b?c", "c f", "b f"]);
});

test("with WSL, Linux's page follows Windows' only where that one sends readers there", () => {
  const pages = { index: list({ c: "Linux", b: "Windows", a: "macOS", d: "Go on" }), ...blank("a", "c", "d") };
  const sent = guideOf({ ...pages, b: "Install WSL, and then follow [that page](c.md)." });
  const unsent = guideOf({ ...pages, b: "Install WSL." });
  expect([walk(sent, "wsl"), walk(sent, "windows"), walk(sent, "linux"), walk(unsent, "wsl")]).toEqual([
    ...["b c d", "b d", "c d", "b d"],
  ]);
});

test("pages that the systems' pages share come in each one's order", () => {
  const guide = guideOf({
    index: `${list(SYSTEMS)}\n[Check it](end.md)`,
    a: list({ editor: "Editor", brew: "Homebrew", node: "Node" }),
    b: list({ editor: "Editor", node: "Node", shell: "Shell" }),
    c: list({ editor: "Editor", node: "Node", shell: "Shell" }),
    ...blank("editor", "brew", "node", "shell", "end"),
  });
  expect([walk(guide, "mac"), walk(guide, "linux")]).toEqual(["a editor brew node end", "c editor node shell end"]);
});

test("a guide's own Next links give the order, and what they pass by is not on the way", () => {
  const guide = guideOf({
    index: "See [the history](old.md) some time.\n\nNext: [Tools](z.md)",
    z: "[← Previous](index.md) | [Next →](y.md)",
    y: "If you have it, continue to [the end](x.md).\n\nNow go on to [the keys](w.md).",
    w: "[Next: the end](x.md)",
    ...blank("x", "old"),
  });
  expect(walk(guide, "mac")).toBe("z y w x");
  expect(wayItems(guide, {}).find(({ page }) => page === "old").rule).toBe("passed-by");
});

test.each([
  ["Troubleshooting", "a z"],
  ["Fixes for 2024", "a z"],
  ["Discussion", "a z"],
  ["Instructor notes", "a z"],
  ["Installation (Chromebook)", "a z"],
  ["WSLのセットアップ (Windowsのみ)", "a z"],
  ["Install WSL", "a z"],
  ["FreeBSD", "a z"],
  ["Processes in Linux", "a b z"],
  ["Install VirtualBox", "a b z"],
  ["What's next?", "a b z"],
])("in written contents, a page called %s gives a Mac reader the way %s", (title, way) => {
  const summary = list({ README: "Start", a: "One", b: title, z: "Last" });
  expect(walk(guideOf({ SUMMARY: summary, ...blank("README", "a", "b", "z") }), "mac")).toBe(way);
});

test("contents that say to choose make their pages alternatives", () => {
  const summary = `- [Start](README.md), with one of these:\n${list({ a: "Tea", b: "Milk" }, "  ")}${list({ z: "Z" })}`;
  const guide = guideOf({ SUMMARY: summary, ...blank("README", "a", "b", "z") });
  expect([walk(guide, "mac"), walk(guide, "mac", "a")]).toEqual(["a?b", "a z"]);
});

test("a StepFile's pages that are named for systems part the way, and its side trips lead back", () => {
  const guide = guideOf({
    "s.step": 'message "[A](macintosh) or [B](windows)"',
    "macintosh.step": 'next_step "end"',
    "windows.step": 'link "colours"; link "git"; console "ls"; next_step "end"',
    ...blank("colours", "git", "end"),
  });
  const afterColours = nextPages(guide.pages.get("colours"), { machine: {} }).map(({ name }) => name);
  expect([walk(guide, "windows"), walk(guide, "mac"), afterColours]).toEqual([
    "windows end",
    "macintosh end",
    ["windows"],
  ]);
});

test("slides are not on the way, unless the guide is all slides", () => {
  const decks = { "a.deck.md": "# A", "b.deck.md": "# B" };
  const mixed = guideOf({ "s.step": 'link "a"; link "c"', ...decks, c: "C" });
  const slides = guideOf({ "site.yml": "contents: [a, b]", ...decks });
  expect([walk(mixed, "mac"), walk(slides, "mac")]).toEqual(["c", "b"]);
});

test("Jekyll's contents may be in _data, and leave each system's page to the one that lists them", () => {
  const front = (text) => `---\ntitle: T\n---\n${text}`;
  const links = ["", "install", "one", "two", "three"].map((name) => `    - link: /${name}\n`).join("");
  const guide = guideOf({
    "_config.yml": "title: G",
    "_data/nav.yml": `- title: Start\n  docs:\n${links}`,
    ...Object.fromEntries(["index", "one", "two", "three", "a", "b", "c"].map((name) => [name, front("")])),
    install: front(list(SYSTEMS)),
  });
  expect(walk(guide, "linux")).toBe("install c one two three");
});

test.each([
  ["b: fallback", "a c d"],
  ["b: windows", "a c d"],
  ["b: alternative\n  c: alternative", "a b?c"],
  ["b: {_page: [reference, text]}", "a c d"],
  ["e: way", "a b c d e"],
  ["f: everyone", "a b c d f"],
])("site.yml has the last word: %s", (line, way) => {
  const guide = guideOf({
    "site.yml": `outline:\n  ${line}`,
    SUMMARY: list({ README: "Start", a: "A", b: "B", c: "C", d: "D", e: "FAQ", f: "Git (Windows only)" }),
    ...blank("README", "a", "b", "c", "d", "e", "f"),
  });
  expect(walk(guide, "mac")).toBe(way);
});

test("a pick among a StepFile's options settles Next, and Linux can leave out WSL", () => {
  const guide = guideOf({
    "s.step": 'choice { option("W", os: :windows) { link "w" }; option("L", os: :linux_not_wsl) { link "l" } }',
    "w.step": 'message "Use WSL."; choice { option("Tea") { link "tea" }; option("Milk") { link "milk" } }',
    ...blank("l", "tea", "milk"),
  });
  expect([walk(guide, "wsl"), walk(guide, "wsl", "milk"), walk(guide, "linux")]).toEqual(["w tea?milk", "w milk", "l"]);
});

test("check warns of a system that has no page of its own, whose readers still go on", () => {
  const guide = guideOf({ index: list({ a: "macOS", b: "Windows", d: "App" }), ...blank("a", "b", "d") });
  expect(checkWays(guide)).toMatchObject([
    { code: "way-stops-short", position: { file: "s/index.md" }, message: expect.stringContaining("for Linux") },
  ]);
  expect(walk(guide, "linux")).toBe("d");
  expect(checkWays(guideOf({ index: list(SYSTEMS), ...blank("a", "b", "c") }))).toEqual([]);
});

test("a Next link to a page that is off the way takes no later page off it", () => {
  const guide = guideOf({
    index: "# Start\n1. [Git](git.md)\n2. [Troubleshooting](trouble.md)\n3. [Ruby](ruby.md)",
    git: "# Git\n[Next](trouble.md)",
    trouble: "# Troubleshooting",
    ruby: "# Ruby",
  });
  expect(walk(guide, "mac")).toBe("git ruby");
});
