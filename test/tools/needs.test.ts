import { expect, test } from "vitest";
import { checkTools } from "../../src/features/checkup/report.js";
import { guideNamed } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { runsOf } from "../../src/project/page-reading.js";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { toolListers } from "../support/tools.js";

const sh = (text, info = "sh") => `\n\n\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const filesOf = (pages) =>
  Object.fromEntries(
    Object.entries(typeof pages === "string" ? { "setup.md": pages } : pages).map(([name, text]) => [
      `s/${name}`,
      text,
    ]),
  );
const guideOf = (pages) => guideNamed(openProject(folderWith(filesOf(pages)), { as: "sites" }), "s");
const { itemsOf, toolsOf } = toolListers(guideOf);

test.each([
  ["brew install postgresql@15 hashicorp/tap/terraform libyaml", "mac", "psql>=15 terraform"],
  ["brew install --cask visual-studio-code", "mac", "code"],
  ["sudo apt-get install -y build-essential libssl-dev python3-pip", "linux", "gcc make pip"],
  ["sudo apt install git", "mac", ""],
  ["sudo dnf install nodejs; sudo pacman -Syu go", "linux", "node go"],
  [
    "winget install -e --id Git.Git --source winget; choco install nodejs-lts; scoop install main/uv",
    "native",
    "git node uv",
  ],
  ["npm install -g aws-cdk wibble; npm install express", "mac", "cdk wibble"],
  ["python3 -m pip install --user pipx; pip install -r requirements.txt", "mac", "pipx"],
  ["gem install rails -v 8.0.1 sqlite3", "mac", "rails>=8.0"],
  [
    "rbenv install 3.4.7; nvm install --lts; mise use -g python@3.12; rbenv install -l",
    "mac",
    "ruby>=3.4 node python>=3.12",
  ],
  ['/bin/bash -c "$(curl -fsSL https://raw.githubusercontent.com/Homebrew/install/HEAD/install.sh)"', "mac", "brew"],
  ["curl --proto '=https' -sSf https://sh.rustup.rs | sh", "linux", "rustc"],
  [`R -e 'install.packages(c("dplyr", "sf"))'`, "mac", "dplyr sf"],
])("%s gives a reader on %s: %s", (command, os, expected) => {
  expect(toolsOf(`## Do it${sh(command)}`, os)).toBe(expected);
});

test.each([
  ["a title", "## Install Git and Node.js 20\nA.\n## Install Ruby with rbenv\nB.", "git node>=20 ruby"],
  ["a link to an installer", "## First\nGet [it](https://www.python.org/downloads/).\n## Run it\nGo.", "python"],
  ["a question in a sentence", "Check it with `go version`.", "go"],
  ["a stated minimum", `You need Ruby 3.1 or newer.${sh("rbenv install 3.4.7")}`, "ruby>=3.1"],
  ["an optional step", `## Install jq (optional)${sh("brew install jq")}`, "jq?"],
  ["words that leave it to the reader", `## Extras\nIf you want more, run:${sh("brew install jq")}`, "jq?"],
  ["a fix", `## Look${sh("ls")}If you get an error, run:${sh("brew install jq")}`, ""],
  ["options", `## With Homebrew${sh("brew install jq git")}## With MacPorts${sh("sudo port install jq")}`, "jq git|"],
])("tools by %s", (_, page, expected) => {
  expect(toolsOf(page)).toBe(expected);
});

test("what a later lesson installs is an example", () => {
  const lessons = Array.from({ length: 14 }, (_, n) => [
    `${n + 1}.md`,
    n === 13 ? `## Deploy${sh("brew install heroku")}` : "Words.",
  ]);
  expect(toolsOf({ "0-install.md": sh("brew install git"), ...Object.fromEntries(lessons) })).toBe("git");
});

test("a package with no row is asked of its manager, or not at all, and never run", () => {
  const page = sh(
    `brew install wibble 'a;b'\ngo install example.org/wobble@latest\nconda activate work\npip install numpy`,
  );
  expect(itemsOf(page).map(({ tool, checks }) => [tool, checks])).toEqual([
    ["wibble", ["brew list --versions wibble || brew list --cask --versions wibble"]],
    ["wobble", []],
    ["numpy", ["conda list --name work"]],
  ]);
});

test("each system is asked in its own words", () => {
  const page = `## Install Python${sh("python3 --version")}## Install curl\nA.\n## Install RStudio\nB.`;
  const checksOn = (os, more = "") =>
    itemsOf(page + more, os).flatMap(({ checks }) => checks.map((one) => one.slice(0, 26)));
  expect(checksOn("mac")).toEqual([
    "python3 --version",
    "python --version",
    "curl --version",
    'ls -d "/Applications/RStud',
  ]);
  expect(checksOn("native")).toEqual([
    "python --version",
    "py --version",
    "curl.exe --version",
    '(Get-Item "$env:PROGRAMFIL',
  ]);
  expect(checksOn("native", " Open Git Bash. In Git Bash, go on.").at(-1)).toBe('ls -d "$PROGRAMFILES/RStud');
});

test.each([
  ["## Install VS Code\nA.", "wsl", "command -v code", /code --version/],
  ["## Install nano\nA.", "mac", "command -v nano", /nano --version/],
  ["## Install nano\nA.", "linux", "nano --version", /command -v/],
  ["## Install Postman\nA.", "wsl", 'ls -d "/mnt/c/Program Files/Postman"', /Applications/],
  ["## Install Postman\nA.", "linux", "command -v postman", /mnt/],
  ["## Install MySQL\nA.", "wsl", "mysql --version", /mnt/],
  [sh("wsl --install", "powershell"), "native", "wsl --status", /--list/],
  [sh("uv python install 3.12.4"), "mac", "python3.12 --version", /[{}]/],
])("%j on %s is asked by %s", (page, os, asked, never) => {
  const checks = itemsOf(page, os)
    .flatMap((item) => item.checks)
    .join("\n");
  expect(checks).toContain(asked);
  expect(checks).not.toMatch(never);
});

test("any two editors side by side are a choice", () => {
  const page = `# Install an editor\n## VS Code${sh("brew install --cask visual-studio-code")}## Cursor${sh("brew install --cask cursor")}`;
  expect(toolsOf(page)).toBe("code| cursor|");
});

test("site.yml has the last word, and outline --tools gives reasons", () => {
  const settings =
    'tools:\n  ruby: {at_least: "3.2", at_most: "3.3"}\n  emacs: false\n  wibble: {check: wibble about}\n  postgres: true';
  const pages = { "setup.md": sh("brew install ruby emacs"), "site.yml": settings };
  expect(itemsOf(pages)).toMatchObject([
    { tool: "ruby", at_least: "3.2", at_most: "3.3" },
    { tool: "wibble", checks: ["wibble about"] },
    { tool: "psql" },
  ]);
  const { stdout } = steplist(["outline", folderWith(filesOf(pages)), "--tools", "--os", "mac"]);
  expect(stdout).toMatch(
    /required +ruby {2}\[at least 3\.2; at most 3\.3\] {2}\(a command installs it, at s\/setup\.md:\d\)/,
  );
});

test.each([
  ["tools: {ruby: {at_least: new}}", /site\.yml:1:.*must be a version/],
  ["tools: {a: {check: sudo a}}", /administrator/],
  ["tools: {rubby: true}", /unknown-tool.*Did you mean "ruby"/s],
  ["needs: {disk: lots}", /must be a size/],
  ["fallback: clowd", /no such page.*Did you mean "cloud"/s],
])("check explains the setting %s", (line, expected) => {
  expect(
    steplist(["check", folderWith({ "s/s.md": "[A](cloud.md)", "s/cloud.md": "A", "s/site.yml": line })]).stdout,
  ).toMatch(expected);
});

test.each([
  [`${sh("rbenv install 3.4.7")}${sh("$ ruby -v\nruby 3.2.1", "console")}`, ["version-mismatch"]],
  [`${sh("rbenv install 3.4.7")}${sh("$ ruby -v\nruby 3.4.1", "console")}`, []],
  [`## Clone${sh("git clone a")}## Then${sh("brew install git")}`, ["used-before-install"]],
  [`## Look${sh("git --version")}## Then${sh("brew install git\ngit clone a")}`, []],
])("check on %j finds %j", (page, codes) => {
  expect(checkTools(guideOf(page)).map(({ code }) => code)).toEqual(codes);
});

test.each([
  ["Python 3.10 or newer will do.", "", "3.10"],
  ["", "tools: {python: {at_least: 3.9}}", "3.9"],
  ["", "", undefined],
])("after %j and %j, the output check's minimum is %s", (words, settings, least) => {
  const guide = guideOf({ "setup.md": words + sh("$ python3 -V\nPython 3.13.1", "console"), "site.yml": settings });
  expect(runsOf(guide.pages.get("setup"))[0].results[0].atLeast).toBe(least);
});

test.each([
  ["3.9", "3.11"],
  ["3.11", "3.9"],
])("of the minimums %s and %s the lowest counts, whether stated or installed", (...versions) => {
  const stated = versions.map((version) => `You need Python ${version} or newer.`).join("\n\n");
  const installed = versions.map((version) => sh(`brew install python@${version}`)).join("");
  expect([toolsOf(`${stated}${sh("brew install python")}`), toolsOf(installed)]).toEqual([
    "python>=3.9",
    "python>=3.9",
  ]);
});
