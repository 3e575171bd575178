import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@babel/parser";
import { expect, test } from "vitest";
import { KNOWLEDGE } from "../../scripts/knowledge/files.ts";
import { compileKnowledge } from "../../scripts/knowledge/index.ts";
import { readPrograms } from "../../scripts/knowledge/programs.ts";
import { TOOLS } from "../../src/knowledge/tools.js";
import { looksLikeCommand } from "../../src/shell/command-words.js";
import { folderWith } from "../support/folders.js";

function compiledWith(files) {
  const root = folderWith(files);
  cpSync(KNOWLEDGE, root, { recursive: true });
  return compileKnowledge(root);
}

test("the manual's example, as one file, reaches every table", () => {
  const [, example] = /```yaml\n(.*?)\n```\n/s.exec(readFileSync("docs/knowledge.md", "utf8"));
  const { tools, commands, errors } = compiledWith({ "programs/wibble.yml": example });
  const row = tools.TOOL_ROWS[1].find(({ name }) => name === "wibble");
  expect([row.probes[0].command, row.packages.test("wibble-cli")]).toEqual(["wibble --version", true]);
  expect(commands.PROGRAM_NAMES[1].split(" ")).toContain("wibble");
  expect(commands.KEEPS_RUNNING[1].test("wibble serve --open")).toBe(true);
  expect(commands.SUCCESS_SIGNS[1].filter(({ runs }) => runs.test("wibble new shop"))).toHaveLength(1);
  expect(errors.KNOWN_ERRORS[1].filter(({ family }) => family === "wibble")).toHaveLength(1);
});

test.each([
  ["title: A\ndocs: https://example.org\nrole: [editor]\n", /a\.yml:3: role: /],
  ["title: A\ndocs: https://example.org\nerrors:\n  - name: b\n    sign: (\n", /a\.yml:5: .*regular expression/],
  ["title: A\ntitle: B\n", /a\.yml:2: /],
])("a mistake in %j is named with its line", (text, message) => {
  expect(() => compiledWith({ "programs/a.yml": text })).toThrow(message);
});

test("each tool's programs are taken for commands", () => {
  const programs = [...TOOLS.values()].flatMap((tool) => tool.programs);
  expect([programs.length > 100, programs.filter((one) => !looksLikeCommand(`${one} --version`))]).toEqual([true, []]);
});

/** Shells, and the few programs whose ways the code itself must know. */
const MAY_BE_NAMED = "bash curl fish git pwsh wsl zsh".split(" ");
const ALSO_WORDS = "convert go kind make node tree".split(" ");
/** As a file's ending, a language, a network's name, a secret's place, or a word in a heading or a message. */
const NAMED_IN = {
  "features/class/stores/redis.ts": "lua",
  "authoring/check/unread.ts": "pandoc",
  "features/downloads/fetching/file-names.ts": "php",
  "machine/labels.ts": "brew scoop winget",
  "outline/files.ts": "python ruby",
  "project/discover/roles.ts": "composer gradle",
  "features/downloads/wanted.ts": "R",
  "features/checkup/fallback.ts": "vagrant",
  "features/checkup/version-files.ts": "mise",
  "server/room-address.ts": "docker podman",
  "shell/commands.ts": "ssh",
  "shell/holes.ts": "ansible",
  "verdict/known-errors.ts": "python R",
  "verdict/secrets.ts": "gh mysql",
  "verify/commands.ts": "ssh",
};
/** These name languages and generators, run programs of their own, or give examples to authors. */
const OTHER_MEANINGS =
  /^(?:readers|writers|cli|project\/(?:generators|settings)|verify\/clean|knowledge\/compiled)\/|^(?:document\/(?:titles|html-names|tree)|shell\/(?:programs|prompts))\.ts$/;

function literalsIn(node) {
  if (!(node instanceof Object) || (/^(Import|Export\w+)Declaration$/.test(node.type) && node.source)) return [];
  const own = node.type === "StringLiteral" ? node.value : (node.pattern ?? node.value?.raw);
  return typeof own === "string" ? [own] : Object.values(node).flatMap(literalsIn);
}

test("logic names no tool outside a short list", () => {
  const names = readPrograms(KNOWLEDGE).flatMap(({ tool, roles, programs }) =>
    tool && !roles.includes("ambiguous_name") ? programs : [],
  );
  const files = readdirSync("src", { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const named = files
    .filter((file) => file.endsWith(".ts") && !OTHER_MEANINGS.test(file))
    .flatMap((file) => {
      const { program } = parse(readFileSync(join("src", file), "utf8"), {
        sourceType: "module",
        plugins: [["typescript", { dts: file.endsWith(".d.ts") }]],
      });
      const words = new Set(literalsIn(program).flatMap((text) => text.replace(/\\\w/g, " ").match(/[\w+-]+/g) ?? []));
      const allowed = [...MAY_BE_NAMED, ...ALSO_WORDS, ...(NAMED_IN[file]?.split(" ") ?? [])];
      return names.filter((name) => words.has(name) && !allowed.includes(name)).map((name) => `${file} ${name}`);
    });
  expect([names.length > 100, named]).toEqual([true, []]);
});
