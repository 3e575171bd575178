// What every recipe of ours promises, on every kind of laptop.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkProject } from "../../src/authoring/check/index.js";
import { guideOfRecipes, recipesAt, settingsOfRecipe } from "../../src/authoring/recipe-guide.js";
import { toolItems } from "../../src/features/checkup/report.js";
import { mayBeFor } from "../../src/machine/machine.js";
import { instructionsIn } from "../../src/outline/instructions.js";
import { originalGuides } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { documentOf } from "../../src/project/page-reading.js";
import { parametersOf } from "../../src/readers/recipes/parameters.js";
import { finish } from "../../src/work.js";
import { folderWith, under } from "../support/folders.js";
import { isInstalled } from "../support/programs.js";

const NAMES = readdirSync("knowledge/recipes").map((file) => file.replace(".md", ""));
const LIBRARY = recipesAt("knowledge");
const LAPTOPS = {
  mac_arm: { system: "mac", chip: "arm" },
  mac_intel: { system: "mac", chip: "intel" },
  windows: { system: "windows", wsl: "native" },
  wsl: { system: "windows", wsl: "wsl" },
  debian: { system: "linux", device: "laptop", distribution: "debian" },
  fedora: { system: "linux", device: "laptop", distribution: "fedora" },
};
/** Each recipe with no version, and with each that it takes. */
const TOOLS = NAMES.flatMap((name) => [
  name,
  ...(parametersOf(LIBRARY.find(name)).version?.one_of ?? []).map((version) => `${name}@${version}`),
]);

function guideOf(...tools) {
  return originalGuides(openProject(folderWith(under("guide", guideOfRecipes(LIBRARY, "Guide", tools))), {}))[0];
}

/** What one laptop's reader is shown. */
function shownTo(machine, page) {
  return instructionsIn(documentOf(page).children).filter(({ scope }) =>
    [...scope.audiences, ...scope.picks.map(({ own }) => own.systems)].every((one) => mayBeFor(one, machine)),
  );
}

test("the recipes are these", () => {
  expect(NAMES.join(" ")).toBe(
    "conda docker git github go homebrew java node postgres python r ruby rust terminal uv vscode wsl",
  );
});

describe.each(TOOLS)("%s", (tool) => {
  const name = tool.split("@")[0];

  test("makes a guide with nothing for check to say, and gives each laptop one way and a result", () => {
    const guide = guideOf(tool);
    expect(finish(checkProject(guide.project))).toEqual([]);
    const own = { homebrew: ["mac_arm"], wsl: ["wsl"] }[name] ?? Object.keys(LAPTOPS);
    for (const laptop of own) {
      const shown = shownTo(LAPTOPS[laptop], guide.pages.get(name));
      const ways = shown.flatMap(({ options }) =>
        options ? options.filter(({ systems }) => mayBeFor(systems, LAPTOPS[laptop])).length : [],
      );
      expect([laptop, ways.filter((count) => count !== 1)]).toEqual([laptop, []]);
      expect([laptop, shown.some(({ results }) => results?.length > 0)]).toEqual([laptop, true]);
    }
  });
});

test("all of them together, in either order, leave check nothing to say", () => {
  for (const tools of [TOOLS, NAMES.toReversed()]) expect(finish(checkProject(guideOf(...tools).project))).toEqual([]);
});

test("an Intel Mac is never asked for Homebrew, whose installer refuses it", () => {
  const guide = guideOf(...NAMES);
  const commands = (laptop) =>
    [...guide.pages.values()].flatMap((page) => shownTo(LAPTOPS[laptop], page).flatMap((one) => one.block?.text ?? []));
  const asked = (laptop) => toolItems(guide, LAPTOPS[laptop]).map(({ tool }) => tool);
  expect([commands("mac_intel").filter((text) => /brew/i.test(text)), asked("mac_intel").includes("brew")]).toEqual([
    [],
    false,
  ]);
  expect([
    commands("mac_arm").some((text) => text.startsWith("brew install")),
    asked("mac_arm").includes("brew"),
  ]).toEqual([true, true]);
});

test("the check-up can ask about each tool on each laptop, and leads to a step", () => {
  const guide = guideOf(...NAMES);
  for (const [laptop, machine] of Object.entries(LAPTOPS)) {
    const lacking = toolItems(guide, machine).filter(({ checks, step }) => !checks[0] || !step?.includes(" › "));
    expect([laptop, lacking]).toEqual([laptop, []]);
  }
});

test("each records its sources and its tests, and says that a password will not show", () => {
  for (const name of NAMES) {
    const { sources, tested } = settingsOfRecipe(LIBRARY, name);
    const { text } = LIBRARY.find(name);
    const asksPassword = text.includes("sudo ");
    expect([name, sources.length > 0, Object.keys(tested).length > 0]).toEqual([name, true, true]);
    expect([name, !asksPassword || /nothing shows while you\stype/i.test(text)]).toEqual([name, true]);
    expect([name, text.includes("winget install") && !sources.some((one) => one.includes("winget-pkgs"))]).toEqual([
      name,
      false,
    ]);
  }
});

// Readers' ticks are stored under these names. To rename a step, leave its text as it is for one release.
test("steps keep their names", async () => {
  const guide = guideOf(...NAMES);
  const names = NAMES.map((name) => {
    const parts = instructionsIn(documentOf(guide.pages.get(name)).children).flatMap(({ part }) => part ?? []);
    return `${name}: ${parts.flatMap((part) => (part.kind === "step" ? part.name : [])).join(" | ")}\n`;
  });
  await expect(names.join("")).toMatchFileSnapshot("fixtures/step-names.txt");
});

function blocksFor(program) {
  const guides = [guideOf(...NAMES), guideOf(...TOOLS)];
  const blocks = guides.flatMap(({ pages }) =>
    [...pages.values()].flatMap((page) =>
      instructionsIn(documentOf(page).children).flatMap(({ block }) => block ?? []),
    ),
  );
  return blocks.filter((block) => block.program === program).map(({ text }) => text);
}

test.each(["bash", "zsh"].filter(isInstalled))("%s can parse every command", (shell) => {
  const blocks = blocksFor("shell");
  const { status, stderr } = spawnSync(shell, ["-n"], { input: blocks.join("\n"), encoding: "utf8" });
  expect([blocks.length > 100, status, stderr]).toEqual([true, 0, ""]);
});

test.skipIf(!isInstalled("pwsh"))("PowerShell can parse every command", () => {
  const blocks = blocksFor("powershell");
  const parse = "$null = [scriptblock]::Create([Console]::In.ReadToEnd())";
  const { status, stderr } = spawnSync("pwsh", ["-NoProfile", "-Command", parse], { input: blocks.join("\n") });
  expect([blocks.length > 20, status, `${stderr}`]).toEqual([true, 0, ""]);
});

test("the sample guide is what init writes", () => {
  const files = guideOfRecipes(LIBRARY, "Coding Workshop", ["git", "github", "python@3.12", "vscode", "node"]);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(`sites/workshop/${name}`, "utf8")).toBe(text);
});
