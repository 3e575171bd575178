import { describe, expect, test } from "vitest";
import { instructionsIn, runsAmong } from "../../src/outline/instructions.js";
import { holesIn } from "../../src/shell/holes.js";
import { folderWith } from "../support/folders.js";
import { read } from "../support/pages.js";
import { steplist } from "../support/processes.js";
import { built } from "../support/published.js";

const commandsIn = (markdown) =>
  runsAmong(instructionsIn(read("md", markdown).children)).map(({ block }) => block.text);
const articleOf = (files, page) => /<article.*<\/article>/s.exec(files[`${page}/index.html`])[0];
const shown = (markdown, others = {}) => articleOf(built(folderWith({ "index.md": markdown, ...others })), "index");
const codesIn = (files) => JSON.parse(steplist(["check", folderWith(files), "--json"]).stdout).map(({ code }) => code);

describe("Google Docs' Markdown", () => {
  test.each([
    ["| brew install python@3.12 \\--force |\n| :---- |", ["brew install python@3.12 --force"]],
    ["| $ cd my\\_app $ ls \\-l |\n| :---- |", ["$ cd my_app\n$ ls -l"]],
    ["| sudo apt update |\n| --- |\n| It takes a minute. |", ["sudo apt update"]],
    ["Type this:  \n$ git \\--version  \ngit version 2.40  \nThen go on.", ["$ git --version\ngit version 2.40"]],
    ["$ echo \\[a\\] $HOME \\> a\\_b.txt", ["$ echo [a] $HOME > a_b.txt"]],
    ["sudo apt install \\-y git  \ngit \\--version", ["sudo apt install -y git\ngit --version"]],
    ["| Tip: save often |\n| :---- |\n\n$ 5 is the price.\n\nsudo asks for a password.", []],
  ])("%j", (markdown, commands) => {
    expect(commandsIn(markdown)).toEqual(commands);
  });

  test("a heading's own anchor is no part of its title, and a package is no address", () => {
    const html = shown("# A\n\n## **1\\. Get it (now)** {#1.-get-it-(now)}\n\nTake python@3.12, or ask a@example.org.");
    expect([html.includes("{#"), html.match(/mailto:[^"]*/g)]).toEqual([false, ["mailto:a@example.org"]]);
  });

  test("a picture in the text is no part of the page's size, and is in no finding", () => {
    const data = "QUJD".repeat(1_000_000);
    const files = { "index.md": `![][image1]\n\n[image1]: <data:image/png;base64,${data}>` };
    expect(shown(files["index.md"])).toContain(`src="data:image/png;base64,${data}"`);
    const { stdout } = steplist(["check", folderWith(files)]);
    expect([stdout.includes("no alt text"), stdout.includes("QUJD")]).toEqual([true, false]);
  });

  test("check names a command that the export broke", () => {
    const files = { "index.md": "| sudo apt updatesudo apt upgrade |\n| :-- |\n\n```sh\npython3 \\-m venv a\n```" };
    expect(codesIn(files)).toEqual(["exported-command", "exported-command"]);
  });
});

test("a wiki starts at Home, in its sidebar's order, and its links may have their words first or last", () => {
  const files = built(
    folderWith({
      "Home.md":
        "[[Install Git]] [[the editor|Your-Editor]] [[Install Git#On Linux|Linux]] ![[a b.png|300]] [[Nowhere]]",
      "_Sidebar.md": "- [[Home]]\n- [[Your Editor]]\n- [[Install Git]]",
      "Install-Git.md": "## On Linux\n\nWords.",
      "Your-Editor.md": "![A](a%20b.png)",
      "pictures/a b.png": "",
    }),
  );
  const home = articleOf(files, "Home");
  expect(files["index.html"]).toBe(files["Home/index.html"]);
  expect(home.match(/(?<=href=")[^"]*">[^<]*/g)).toEqual([
    '/Install-Git/">Install Git',
    '/Your-Editor/">the editor',
    '/Install-Git/#on-linux">Linux',
  ]);
  expect(home).toMatch(/src="\/pictures\/a%20b.png"[^>]*width="300".*\[\[Nowhere\]\]/s);
  expect(files["_contents/index.html"]).toMatch(/sl-listing.*Your-Editor.*Install-Git/s);
  expect(articleOf(files, "Your-Editor")).toContain('src="/pictures/a%20b.png"');
});

test.each([
  ["> [!tip] Be **quick**\n> Words", /sl-box-tip.*Be <strong>quick<\/strong>.*<p>Words/s],
  ["> [!faq]- Why?\n> Words", /<details.*Why\?.*Words/s],
  ["<aside>\n💡 Be **quick**\n\n</aside>", /sl-box-note.*Be <strong>quick/s],
  ["![A](https://example.org/a.png =400x)", /<img[^>]*width="400"/],
  ["```bash=\nls -l\n```", /sl-command/],
])("%j", (markdown, html) => {
  expect(shown(markdown)).toMatch(html);
});

describe("holes", () => {
  const fence = (text) => `\`\`\`sh\n${text}\n\`\`\`\n`;

  test.each([
    ["{{ site.data.tools.ruby.v }}", { "_config.yml": "title: A", "_data/tools/ruby.yml": "v: 3.3" }],
    [
      '{{< param "Ruby" >}}',
      { "config/_default/hugo.toml": 'contentDir = "."', "config/_default/params.toml": 'ruby = "3.3"' },
    ],
    ["{{< var ruby >}}", { "_quarto.yml": "", "_variables.yml": "ruby: 3.3" }],
    ["{{< meta ruby >}}", { "_quarto.yml": "ruby: 3.3" }],
  ])("%s is filled", (hole, settings) => {
    expect(shown(fence(`ruby-install ruby ${hole}`), settings)).toContain(" ruby 3.3</span>");
  });

  test("one that is left is marked, and comes first in check", () => {
    const page = `[A](nowhere)\n\n${fence("ruby-install ruby {{ site.data.v }}")}`;
    expect(shown(page)).toMatch(/<mark[^>]*>\{\{ site.data.v \}\}<\/mark>.*meant to fill in/s);
    expect(steplist(["check", folderWith({ "index.md": page })]).stdout).toMatch(/unfilled-template.*broken-link/s);
  });

  test.each([
    "docker inspect -f {{.State}} a",
    "echo '{{ name }}'",
    "git switch {{branch}}",
    "ansible a -m b -a c={{ d }}",
  ])("%s has none", (command) => expect(holesIn(command)).toEqual([]));

  test("an _index.md is a page if it has front matter, and is named if it has none", () => {
    const files = { "index.md": "[A](a/)", "a/_index.md": "---\ntitle: A\n---\nWords", "b/_index.md": "Words" };
    expect(codesIn(files)).toEqual(["unread-index"]);
  });
});

test("a wiki that Sphinx builds too has its links, with spaces inside them or none", () => {
  const page = "[[Git]] [[ the tool | Git ]] [[ -f a || -f b ]]";
  const files = { "conf.py": "", "_Sidebar.md": "- [[Git]]", "index.md": page, "Git.md": "Words." };
  expect(articleOf(built(folderWith(files)), "index")).toMatch(
    /"\/Git\/">Git<.*"\/Git\/">the tool<.*\[\[ -f a \|\| -f b \]\]/s,
  );
});

describe("a Quarto site", () => {
  const site = (settings) =>
    built(
      folderWith({
        "_quarto.yml": settings,
        "_variables.yml": "n: 101",
        "index.qmd": "Hi.",
        "README.md": "ForTeachers",
      }),
    );

  test("has its variables in its title and its contents", () => {
    const sidebar = '{contents: [{section: "Part {{< var n >}}", contents: [index.qmd]}]}';
    const page = site(`website: {title: "R {{< var n >}}", sidebar: ${sidebar}}`)["_contents/index.html"];
    expect(page).toMatch(/R 101.*Part 101/s);
  });

  test("has a README only where render names it", () => {
    const hasNotes = (render) =>
      Object.values(site(`project: {render: ${render}}`))
        .join()
        .includes("ForTeachers");
    expect(["[]", '["*.md", "*.qmd"]', "[index.qmd, README.md]"].map(hasNotes)).toEqual([false, false, true]);
  });
});
