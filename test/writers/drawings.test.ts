import { expect, test } from "vitest";
import { filesIn, folderWith } from "../support/folders.js";
import { html, words } from "../support/pages.js";
import { steplist } from "../support/processes.js";

const formulasIn = (markup) => Array.from(markup.matchAll(/<annotation[^>]*>(.*?)<\/annotation>/gs), ([, tex]) => tex);
const mermaid = (source) => `\`\`\`mermaid\n${source}\n\`\`\``;
const svgOf = (source) => Buffer.from(/base64,([^"]+)/.exec(html("md", mermaid(source)))[1], "base64").toString();

test.each([
  ["md", "$$\na_1 * b_2 * c\n$$", true],
  ["md", "So $$a_1 * b_2 * c$$ holds.", true],
  ["md", "\\[\na_1 * b_2 * c\n\\]", true],
  ["md", "\\\\[ a_1 * b_2 * c \\\\]", true],
  ["md", "```math\na_1 * b_2 * c\n```", true],
  ["md", "```{math}\na_1 * b_2 * c\n```", true],
  ["md", "> $$\n> a_1 * b_2 * c\n> $$", true],
  ["md", "So $a_1 * b_2 * c$ holds.", false],
  ["md", "So $`a_1 * b_2 * c`$ holds.", false],
  ["md", "So \\(a_1 * b_2 * c\\) holds.", false],
  ["md", "So {math}`a_1 * b_2 * c` holds.", false],
  ["qmd", "$$\na_1 * b_2 * c\n$$ {#eq-a}", true],
  ["rst", ".. math::\n\n   a_1 * b_2 * c", true],
  ["rst", "So :math:`a_1 * b_2 * c` holds.", false],
  ["mw", "So <math>a_1 * b_2 * c</math> holds.", false],
  ["adoc", "[latexmath]\n++++\na_1 * b_2 * c\n++++", true],
  ["adoc", "So latexmath:[a_1 * b_2 * c] holds.", false],
])("in %s, %j is MathML", (format, source, isDisplayed) => {
  const page = html(format, source);
  expect([formulasIn(page), page.includes('display="block"')]).toEqual([["a_1 * b_2 * c"], isDisplayed]);
});

test.each([
  "It costs $5 or $6.",
  "It costs $5-$10, or US$20 and CA$30.",
  "Set $HOME and $PATH.",
  "Use $HOME/bin:$PATH there.",
  "Type $a$b or $x/$y.",
  "In a shell, $$ is its id, and so is $$ here.",
  "Use $(pwd) or $(date).",
])("%j stays text", (source) => {
  expect(html("md", source)).toBe(`<p>${source}</p>`);
});

test.each(["Call \\(as you like\\) now", "\\[optional\\]", "`$a^2$`", "\\$a^2\\$"])("%j is no formula", (source) => {
  expect(html("md", source)).not.toContain("<math");
});

test.each([
  "graph TD;\nA-->B;\nB-->C;",
  "flowchart LR\n  A[Start] -- yes --> B(Go) ---> C{Done?}",
  "graph\nA--yes-->B\nB-.->|no| C",
  "%% A comment\ngraph LR; A ==> B --- C",
  "sequenceDiagram\nA->>B: one\nB-->>C: two",
])("%j is drawn with all its parts, and loads nothing", (source) => {
  const svg = svgOf(source);
  expect([...new Set(svg.match(/data-from="\w+" data-to="\w+"/g))]).toEqual([
    'data-from="A" data-to="B"',
    'data-from="B" data-to="C"',
  ]);
  expect(svg.replaceAll("http://www.w3.org/2000/svg", "")).not.toMatch(/https?:|color-mix|<script/);
});

test("a diagram's words stay text, and its source is there for those who cannot see it", () => {
  const source = 'graph TD\nA["a <script> & b"] --> B';
  expect(svgOf(source)).toContain("a &lt;script&gt; &amp; b");
  expect(words(html("md", mermaid(source)))).toContain('A["a <script> & b"] --> B');
});

test("what cannot be drawn shows as its source, and check says so", () => {
  const page = `${mermaid('pie\n"a": 1')}\n\n$$\\nosuch{x}$$`;
  expect(words(html("md", page))).toBe('pie "a": 1 \\nosuch{x}');
  const findings = JSON.parse(steplist(["check", folderWith({ "s/s.md": page }), "--json"]).stdout);
  expect(findings.map(({ line, code }) => `${line} ${code}`)).toEqual(["1 not-drawn", "6 not-drawn"]);
});

test("diagrams stop at their limits, however their links are written", () => {
  const names = (letter, count) => Array.from({ length: count }, (_, index) => letter + index);
  const count = (page) => html("md", page).split("sl-diagram").length - 1;
  expect(count(mermaid(`graph TD\n${names("A", 11).join(" & ")} --> ${names("B", 10).join(" & ")}`))).toBe(0);
  expect(count(mermaid(`graph TD\n${names("A", 102).join("-->")}`))).toBe(0);
  expect(count(`${mermaid(`graph TD\n${names("A", 51).join("-->")}`)}\n\n`.repeat(9))).toBe(8);
});

test.each(["graph TD", "stateDiagram-v2", "classDiagram"])(
  "a %s with far more links than boxes shows as its source",
  (kind) => {
    const page = (links) =>
      mermaid(`${kind}\n${Array.from({ length: links }, (_, at) => `n${at % 9} --> m${at % 7}`).join("\n")}`);
    expect([20, 70].map((links) => html("md", page(links)).includes("sl-diagram"))).toEqual([true, false]);
  },
);

test.each([
  ["$", "$"],
  ["\\(", "\\)"],
  ["$$\n", "\n$$"],
  ["\\[", "\\]"],
  ["\\begin{align}", "\\end{align}"],
])("a long formula between %j and %j is set up to the limit, and then named", (opens, closes) => {
  const page = (terms) => `${opens}${"a_1*".repeat(terms)}b${closes}`;
  expect(html("md", page(2400))).toContain("<math");
  const sites = folderWith({ "s/s.md": page(2600) });
  expect(steplist(["check", sites]).stdout).toContain("more than 10000 characters");
});

test("a picture in a style gets the base, and is published though git ignores it", () => {
  const files = { "s/s.md": "<p style=\"background: url('a.png')\">x</p>", "s/a.png": "x", "s/.gitignore": "*.png" };
  const out = folderWith();
  steplist(["build", folderWith(files), "--out", out, "--base", "g"]);
  expect(filesIn(out)).toMatchObject({ "s/a.png": "x", "s/s/index.html": expect.stringContaining("/g/s/a.png") });
});
