import { expect, test } from "vitest";
import { instructionsIn, runsAmong } from "../../src/outline/instructions.js";
import { whenOf } from "../../src/outline/scope.js";
import { read } from "../support/pages.js";

const sh = (text, language = "sh") => `\n\n\`\`\`${language}\n${text}\n\`\`\`\n\n`;
const listOf = (source, format = "md") => instructionsIn(read(format, source).children);
const runsOf = (source, format) => runsAmong(listOf(source, format));

test.each([
  [`Do not run this:${sh("wibble --version")}Run this:${sh("ls")}`, ["never", "always"]],
  [
    `${sh("git --version")}${sh("apt install git")}${sh("git --version")}${sh("apt install git")}`,
    ["look", "always", "always", "always"],
  ],
  [`${sh("git --version")}${sh("not found", "error")}`, ["look"]],
  [`## Mac${sh("git --version")}## Linux${sh("apt install git")}`, ["always", "always"]],
  [
    `## Build${sh("make")}## Troubleshooting\n### Stale files${sh("make clean")}## Run${sh("./app")}`,
    ["always", "error", "always"],
  ],
  [`## Install${sh("make")}## Uninstalling${sh("make uninstall")}`, ["always", "never"]],
  [`## Copying files${sh("cp a b")}## Removing files and folders${sh("rm a")}`, ["always", "always"]],
])("when the commands of %j are run", (source, expected) => {
  expect(runsOf(source).map(({ scope }) => whenOf(scope))).toEqual(expected);
});

test("a fix's command is for after its error, and does not take the result of the command before it", () => {
  const [main, fix] = runsOf('console "a"\nif_you_see "oops" do\n console "b"\nend\nresult "ok"', "step");
  expect([whenOf(fix.scope), main.results.length, fix.results.length]).toEqual(["error", 1, 0]);
});

test("one result serves each option's command, and no command before them", () => {
  const runs = runsOf(`${sh("cd app")}${sh("npm start\n# or\nyarn start")}You should see:${sh("Ready", "")}`);
  expect(runs.map(({ results, scope }) => [scope.picks[0]?.own.name, results.length])).toEqual([
    [undefined, 0],
    ["npm", 1],
    ["yarn", 1],
  ]);
});

test("files, downloads, folders and new terminals are instructions too", () => {
  const source = `Get [it](https://a.test/a.dmg). Open a new terminal in the \`app\` folder.\n\nAdd this to \`a.py\`:${sh("x = 1", "py")}`;
  expect(listOf(source).map(({ kind, url, path }) => [kind, url ?? path])).toEqual([
    ["download", "https://a.test/a.dmg"],
    ["enter", "app"],
    ["reopen", undefined],
    ["write", "a.py"],
  ]);
});
