import { expect, test } from "vitest";
import { element, text } from "../../src/document/nodes.js";
import { noteWordsToReplace } from "../../src/outline/to-replace.js";
import { commandsOf } from "../../src/shell/commands.js";
import { shape } from "../support/outline.js";

const fence = (text, language = "bash") => `\n\n\`\`\`${language}\n${text}\n\`\`\`\n\n`;
const RUN = fence("git --version");

test.each([
  [`${RUN}You should see:${fence("git version 2")}`, "shell{git --version} You should see: result{git version 2}"],
  [`${RUN}It returns:${fence("2", "")}`, "shell{git --version} It returns: result{2}"],
  [`${RUN}The result:${fence("2")}`, "shell{git --version} The result: result{2}"],
  [`Edit /etc/hosts:${fence("::1 a", "")}`, "Edit /etc/hosts: file:/etc/hosts{::1 a}"],
  [`You should see:${fence("Welcome")}`, "You should see: bash{Welcome}"],
  [
    `${RUN}To print its path, run:${fence("which git")}`,
    "shell{git --version} To print its path, run: shell{which git}",
  ],
  [`Add this to \`~/.bashrc\`:${fence("export A=1")}`, "Add this to ~/.bashrc: file:~/.bashrc{export A=1}"],
  [`Add it to ~/.zshrc:${fence("echo a >> ~/.zshrc")}`, "Add it to ~/.zshrc: shell{echo a >> ~/.zshrc}"],
  [`Add it to package.json:${fence("npm install a")}`, "Add it to package.json: shell{npm install a}"],
  [
    `${RUN}You should see the server start when you type:${fence("npm start")}`,
    "shell{git --version} You should see the server start when you type: shell{npm start}",
  ],
  [`${RUN}You should see:${fence("npm start")}`, "shell{git --version} You should see: shell{npm start}"],
  [
    `${RUN}You should see it start when you type:${fence("wibble go")}`,
    "shell{git --version} You should see it start when you type: shell{wibble go}",
  ],
  [
    `${RUN}You will see:${fence("git clone a\nCloning into 'a'...")}`,
    "shell{git --version} You will see: result{git clone a\nCloning into 'a'...}",
  ],
  [`Create a.txt:${fence("app\n└── a.txt")}`, "Create a.txt: bash{app\n└── a.txt}"],
  [fence("brew install git", ""), "shell{brew install git}"],
  [fence("Make sure it works", ""), "code{Make sure it works}"],
  [`Then type:${fence("frobnicate now", "")}`, "Then type: shell{frobnicate now}"],
  ["`brew install git`", "shell{brew install git}"],
  ["- `sudo apt install git`\n- `README.md`", "shell{sudo apt install git} README.md"],
  ["Use `brew install git` here.", "Use brew install git here."],
  [fence("npm install a\n# or\nyarn add a"), "[option:npm(shell{npm install a}) option:yarn(shell{yarn add a})]"],
  [fence("cd app\nnpm install\n# or\nyarn"), "shell{cd app} [option:npm(shell{npm install}) option:yarn(shell{yarn})]"],
  [fence("cat <<E\na\n# or\nb\nE"), "shell{cat <<E\na\n# or\nb\nE}"],
  [
    fence("# macOS\nbrew install a\n# Windows\nwinget install a"),
    "[option:macOS@mac(shell{brew install a}) option:Windows@windows(shell{winget install a})]",
  ],
])("the blocks in %j", (source, expected) => {
  expect(shape("md", source)).toBe(expected);
});

const BOOTSTRAP = `<ul class="nav nav-tabs"><li><a data-toggle="tab" href="#w">Windows</a></li>
<li><a data-toggle="tab" href="#m">macOS</a></li></ul>
<div class="tab-content"><div class="tab-pane" id="w">a</div><div class="tab-pane" id="m">b</div></div>`;

test.each([
  ["md", "### Windows\na\n### Linux\nb\n### Then", "[option:Windows@windows(a) option:Linux@linux(b)] h3:Then"],
  ["md", "### Windows\na\n### Then", "h3:Windows a h3:Then"],
  ["md", "### Shell (OS X only)\na\n### Then", "section:Shell (OS X only)@mac(a) h3:Then"],
  ["md", "<details>\n<summary>On a Mac</summary>\n\na\n</details>", "section:On a Mac@mac(a)"],
  ["md", "### Ubuntu\na\n### Fedora\nb", "[option:Ubuntu@linux+debian(a) option:Fedora@linux+fedora(b)]"],
  ["mw", "=== Windows ===\na\n=== OS X ===\nb", "[option:Windows@windows(a) option:OS X@mac(b)]"],
  [
    "md",
    `**For Windows:**${fence("a")}Linux, macOS:${fence("b")}Then everyone:${fence("c")}`,
    "[option:For Windows:@windows(shell{a}) option:Linux, macOS:@linux+mac(shell{b})] Then everyone: shell{c}",
  ],
  ["md", "> **On a Mac:** Do this.\n>\n> And this.", "section:On a Mac:@mac(Do this. And this.)"],
  ["md", "**Windows:** as on Linux.", "Windows: as on Linux."],
  ["md", BOOTSTRAP, "[option:Windows@windows(a) option:macOS@mac(b)]"],
])("systems in %s %j", (format, source, expected) => {
  expect(shape(format, source)).toBe(expected);
});

test.each([
  ["Replace GITHUB_NICKNAME with yours:", "cd ~/code/GITHUB_NICKNAME", ["GITHUB_NICKNAME"]],
  ["Run this, replacing ada with your username:", "cd /home/ada/adapter", ["ada"]],
  ["Replace the line with JAVA_HOME in it:", "unset JAVA_HOME", []],
  ["This will replace PATH:", "export PATH=/bin:$PATH", []],
])("after %j, the placeholders of %j are %j", (words, command, expected) => {
  const [node] = noteWordsToReplace([
    element("p", [text(words)]),
    { type: "command", text: command, program: "shell" },
  ]).slice(1);
  expect(commandsOf(node)[0].placeholders.map((one) => one.text)).toEqual(expected);
});
