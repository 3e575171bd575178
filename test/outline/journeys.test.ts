import { expect, test } from "vitest";
import { commandIn, walk } from "../../src/document/nodes.js";
import { allPages } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { documentOf } from "../../src/project/page-reading.js";
import { folderWith } from "../support/folders.js";
import { shape } from "../support/outline.js";
import { html, read, words } from "../support/pages.js";

const sh = (text) => `\n\n\`\`\`sh\n${text}\n\`\`\`\n\n`;
const LS = sh("ls");

/** Only the steps, options and parts. */
function parts(text, settings = "") {
  const [page] = allPages(openProject(folderWith({ "s/page.md": text, "s/site.yml": settings })));
  const found = [];
  walk(documentOf(page).children, (node) => {
    if (node.type === "step" || node.systems)
      found.push(`${node.kind}:${node.name ?? node.title}${node.systems ? `@${node.systems}` : ""}`);
  });
  return found.join(" ");
}

test.each([
  [
    "one needs the other",
    `## pipx${sh("pip install pipx")}## poetry${sh("pipx install poetry")}`,
    "step:pipx step:poetry",
  ],
  ["each installs itself", `## pipx${sh("brew install pipx")}## uv${sh("brew install uv")}`, "step:pipx step:uv"],
  [
    "they install the same, in any language",
    `## Eins${sh("brew install jq")}## Zwei${sh("sudo port install jq")}`,
    "choice: option:Eins option:Zwei",
  ],
  [
    "here or elsewhere",
    `## Run locally${LS}## Run on Colab\nOpen it.`,
    "choice: option:Run locally option:Run on Colab",
  ],
  [
    "here and then elsewhere",
    `## Test locally${LS}## Deploy to the cloud${LS}`,
    "step:Test locally step:Deploy to the cloud",
  ],
  ["numbered in bold", `## Git\n**Option 1**: a${LS}**Option 2**: b${LS}`, "step:Git option:Option 1 option:Option 2"],
  ["a fallback", `## Install${LS}## Alternative methods${LS}### By hand${LS}`, "step:Install"],
  ["a fix", `## Install${LS}## Mac fix for 2023${sh("sudo rm -rf /a")}`, "step:Install"],
  [
    "in Japanese",
    `## macOSの場合${LS}## Windowsの場合${LS}`,
    "choice: option:macOSの場合@mac option:Windowsの場合@windows",
  ],
  ["nobody's system", `## Install${LS}## FreeBSD${LS}`, "step:Install step:FreeBSD@bsd"],
  ["one system's tool", `## Install WSL${LS}## Install Git${LS}`, "step:Install WSL@windows step:Install Git"],
  [
    "a paragraph's opening",
    `## Install\n**Mac.** Open it.\n\n**Windows.** Run it.${LS}`,
    "step:Install option:Mac.@mac option:Windows.@windows",
  ],
  ["a lone sub-step", `## Install Git\n### Installing Git${LS}## Run${LS}`, "step:Install Git step:Run"],
  ["a command before the first heading", `Hello.\n\nFirst:${LS}## Run${LS}`, "step: step:Run"],
  [
    "a system's own command, beside its steps",
    `## macOS${LS}### Run${LS}### Test${LS}## Linux\nNo.`,
    "option:macOS@mac step: step:Run step:Test option:Linux@linux",
  ],
])("sections: %s", (_, page, expected) => {
  expect(parts(page)).toBe(expected);
});

test("sub-steps of prose are 2.1 and 2.2, unless site.yml says otherwise", () => {
  const page = `## A${LS}## B\n### C${LS}### D${LS}`;
  expect(words(html("md", page)).match(/Step [\d.]+/g)).toEqual(["Step 1", "Step 2", "Step 2.1", "Step 2.2"]);
  const plain = html("md", page, { "site/site.yml": "numbering: plain" });
  expect(words(plain).match(/Step [\d.]+/g)).toEqual(["Step 1", "Step 2", "Step 1", "Step 2"]);
});

test.each([
  ["In a terminal, run `brew install go`.", ["brew install go"]],
  ["Type `node a/cli.js` wherever this says `a`.", []],
  ["- Run the `lein version` command, then type `irb`.", ["lein version", "irb"]],
  ["Check your version using `ruby -v`.", ["ruby -v"]],
  ["Have Ruby 3 or newer (check with `ruby -v`, and `make -v`).", ["ruby -v", "make -v"]],
  ["This is the folder in which to run `rails new`. Most people here run `git`.", []],
  ["続いて、`wsl --install`コマンドを実行します。", ["wsl --install"]],
  ["`git` keeps versions, and `git status` shows them.", []],
  ["If it fails, run `brew doctor`. You can run `ls -l` too. Do not run `rm -rf /`.", []],
  ["In the Python console, type `import this`. Type `yes` and `Enter`.", []],
])("the commands in the sentence %j", (page, expected) => {
  const found = [];
  walk(read("md", page).children, (node) => void found.push(commandIn(node)?.text));
  expect(found.filter(Boolean)).toEqual(expected);
});

test.each([
  ["```\nC:\\Users\\me>\n```", "code{C:\\Users\\me>}"],
  [sh("ruby -v\nruby 3.4.1 (2024-12-25)"), "shell{ruby -v\nruby 3.4.1 (2024-12-25)} result{ruby 3.4.1 (2024-12-25)}"],
  [
    `${LS}It should display something like this:\n\n    psql (PostgreSQL) 12.2`,
    "shell{ls} It should display something like this: result{psql (PostgreSQL) 12.2}",
  ],
])("output is no command: %j", (page, expected) => {
  expect(shape("md", page)).toBe(expected);
});

test.each([
  [sh("ruby -v\nruby 3.4.1"), "ruby -v"],
  ["```r\n> sum(1,\n+ 2)\n[1] 3\n```", "sum(1,\n2)"],
])("Copy takes only what is typed of %j", (page, copied) => {
  expect(/data-copy="([^"]*)"/.exec(html("md", page))[1]).toBe(copied);
});

test.each([
  ["ls: code", "step:A step:B step:C step:D"],
  ["B: text", "step:A step:C step:D"],
  ["A: mac", "step:A@mac step:B step:C step:D"],
  ["C: fix", "step:A step:B step:D"],
])("the correction %j changes only what it names", (line, expected) => {
  const page = `## A${LS}## B\nWords.\n## C\n\`\`\`js\nx\n\`\`\`\n## D\n\`\`\`js\ny\n\`\`\``;
  expect(parts(page, `outline:\n  page:\n    ${line}`)).toBe(expected);
});
