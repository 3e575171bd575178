import { expect, test } from "vitest";
import { shape } from "../support/outline.js";
import { html, problems, read } from "../support/pages.js";

test.each([
  [
    "*a* **b** ``c *d*`` `e` 2*x (*) a\\ *b* \\*c*",
    "<em>a</em> <strong>b</strong> <code>c *d*</code> <em>e</em> 2*x (*) a<em>b</em> *c*",
  ],
  ["`a <https://a.test/\nb>`_ and `A`_", '<a href="https://a.test/b">a</a> and <a href="https://a.test/b">A</a>'],
  [
    "Git_ b__\n\n.. _git:\n.. _other: https://g.test\n__ https://b.test",
    '<a href="https://g.test">Git</a> <a href="https://b.test">b</a>',
  ],
  ["See https://a.test/b_c. __init__", 'See <a href="https://a.test/b_c">https://a.test/b_c</a>. __init__'],
  [
    "|a|_ |copy| |c|\n\n.. |a| replace:: *x*\n.. _a: /y\n.. |c| unicode:: U+2192 .. arrow",
    '<a href="/y"><em>x</em></a> © →',
  ],
  [".. role:: sh(code)\n\n:sh:`a\\b`", "<code>a\\b</code>"],
  ["| a\n| b", "a<br>b"],
])("the words %j", (source, expected) => {
  expect([html("rst", source).replace(/<span id="git"><\/span>/, ""), problems("rst", source)]).toEqual([
    `<p>${expected}</p>`,
    [],
  ]);
});

test.each([
  ["* a\n\n  - b\n* c", "<ul><li><p>a</p><ul><li>b</li></ul></li><li>c</li></ul>"],
  ["3. a\n#. b\n   c", '<ol start="3"><li>a</li><li>b\nc</li></ol>'],
  ["A. Smith wrote\nthis", "<p>A. Smith wrote\nthis</p>"],
  ["a\n\tb\n\n:c: d", "<dl><dt>a</dt><dd>b</dd></dl><dl><dt>c</dt><dd>d</dd></dl>"],
  ["a\n\n  b\n\n..\n\n  * c\n\n.. hidden\n   too", "<p>a</p><blockquote><p>b</p></blockquote><ul><li>c</li></ul>"],
  [
    "+----+---+\n| 日 | b |\n+====+===+\n| c      |\n+--------+",
    '<table><thead><tr><th>日</th><th>b</th></tr></thead><tbody><tr><td colspan="2">c</td></tr></tbody></table>',
  ],
  [
    "+---+---+\n| a | b |\n+---+   |\n| c | d |\n+---+---+",
    '<table><tbody><tr><td>a</td><td rowspan="2"><p>b</p><p>d</p></td></tr><tr><td>c</td></tr></tbody></table>',
  ],
  [
    "==  ==\na   b\n==  ==\nc   long one\n    goes on\n==  ==",
    "<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>c</td><td>long one\ngoes on</td></tr></tbody></table>",
  ],
])("the blocks %j", (source, expected) => {
  expect(html("rst", source)).toBe(expected);
});

test("titles take their levels in order, and the first is the page's", () => {
  const source = ":orphan:\n\n=====\n Top\n=====\n\nOne\n=====\n\nInner\n~~~~\n\nTwo\n===\n\nInner_";
  expect([read("rst", source).facts.title, shape("rst", source), problems("rst", source)]).toEqual([
    "Top",
    "h1:Top h2:One h3:Inner h2:Two Inner",
    [],
  ]);
});

test.each([
  ["Run::\n\n    git status\n\nDone", "Run: shell{git status} Done"],
  ["Run ::\n    git status", "Run shell{git status}"],
  [".. highlight:: ruby\n\n::\n\n  a", "ruby{a}"],
  ["Run::\n\n$ ls\n$ pwd", "Run: shell{$ ls\n$ pwd}"],
  [">>> 1\n1", "python{>>> 1\n1} result{1}"],
  [".. code:: sh\n   ls -l", "shell{ls -l}"],
  [".. code-block:: text\n\n   > .venv\\Scripts\\activate", "cmd{> .venv\\Scripts\\activate}"],
])("the code %j", (source, expected) => {
  expect(shape("rst", source)).toBe(expected);
});

test("footnotes are numbered round those that have a number", () => {
  const page = html("rst", "[#]_ [1]_ [#b]_\n\n.. [1] one\n.. [#] two\n.. [#b] three");
  expect(page.match(/\[\d\]( \w+)?/g)).toEqual(["[2]", "[1]", "[3]", "[1] one", "[2] two", "[3] three"]);
});

test("a link may be defined in a file that is included at the end", () => {
  expect(html("rst", "a_\n\n.. include:: links.txt", { "site/links.txt": ".. _a: https://a.test" })).toBe(
    '<p><a href="https://a.test">a</a></p>',
  );
});

test("what is undefined or out of line keeps its text, and is a warning at its place", () => {
  const source = "a\nclass_ |b|\n\n+--+\n| c |\n+--+";
  expect([shape("rst", source), problems("rst", source)]).toEqual([
    "a class_ |b| text{+--+\n| c |\n+--+}",
    ["2:1 undefined-link", "2:8 undefined-link", "4:1 broken-table"],
  ]);
});

test.each([
  ["|a|\n\n.. |a| replace:: |a|"],
  [`|a0|\n\n${Array.from({ length: 40 }, (_, n) => `.. |a${n}| replace:: |a${n + 1}| |a${n + 1}|`).join("\n")}`],
  [`${"* ".repeat(5000)}a`],
])("a page with no end meets a limit: %#", (source) => {
  expect(read("rst", source).diagnostics.at(-1)).toMatchObject({ code: "limit", severity: "error" });
});
