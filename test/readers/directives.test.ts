import { describe, expect, test } from "vitest";
import { shape } from "../support/outline.js";
import { html, problems, read } from "../support/pages.js";

const indented = (text) => text.replace(/^(?=.)/gm, "   ");
const optionLines = (options) =>
  Object.entries(options)
    .map(([name, value]) => `:${name}: ${value}\n`)
    .join("");
const fenced =
  (sign) =>
  (name, argument, body, options = {}) => {
    const fence = sign.repeat(3 + (body.match(/^(`|:)\1\1/gm)?.length ?? 0));
    return `${fence}{${name}} ${argument}\n${optionLines(options)}\n${body}\n${fence}\n`;
  };

/** Each way to write a directive and a role. */
const SPELLINGS = [
  ["MyST's backticks", "md", fenced("`"), (name, text) => `{${name}}\`${text}\``],
  ["MyST's colons", "md", fenced(":"), (name, text) => `{${name}}\`${text}\``],
  [
    "reStructuredText",
    "rst",
    (name, argument, body, options = {}) =>
      `.. ${name}:: ${argument}\n${indented(`${optionLines(options)}\n${body}`)}\n\n`,
    (name, text) => `:${name}:\`${text}\``,
  ],
];

const SCRIPT = "import a\n# one\n@cached\ndef run():\n    go()\n# two\nend()";

describe.each(SPELLINGS)("in %s", (_, format, directive, role) => {
  test.each([
    [directive("warning", "", "Look *out*"), "warning(Look out)"],
    [directive("note", "First words", "More"), "note(First words More)"],
    [directive("note", "", "", { smile: "kept" }), expect.stringMatching(/^note\(.* kept\)$/)],
    [directive("admonition", "Why", "x", { class: "tip" }), "tip:Why(x)"],
    [directive("admonition", "Why", "x", { class: "dropdown" }), "details:Why(x)"],
    [directive("code-block", "console", "$ ls\na"), "shell{$ ls\na} result{a}"],
    [directive("code-block", "python", "a\n  b", { caption: "app.py" }), "python:app.py{a\n  b}"],
    [directive("code-cell", "", "!pip install a"), "python{!pip install a}"],
    [
      directive("tab-set", "", directive("tab-item", "npm", "a") + directive("tab-item", "Yarn", "b")),
      "[option:npm(a) option:Yarn(b)]",
    ],
    [directive("tab", "npm", "a") + directive("tab", "Yarn", "b"), "[option:npm(a) option:Yarn(b)]"],
    [
      directive("tabs", "", directive("group-tab", "macOS", "a") + directive("code-tab", "bat Windows", "dir")),
      "[option:macOS@mac(a) option:Windows@windows(cmd{dir})]",
    ],
    [directive("only", "html and not epub", "a") + directive("only", "latex or not html", "b"), "a"],
    [directive("only", "windows", "a"), "section:windows@windows(a)"],
    [directive("raw", "latex", "a") + directive("raw", "html", "<b>b</b>"), "b"],
  ])("%j", (source, expected) => {
    expect([shape(format, source), problems(format, source)]).toEqual([expected, []]);
  });

  test("tables are made of lists and of commas", () => {
    const table =
      "<table><thead><tr><th>a</th><th>b, c</th></tr></thead><tbody><tr><td>d</td><td><em>e</em></td></tr></tbody></table>";
    const options = { "header-rows": 1 };
    expect(html(format, directive("list-table", "", "* - a\n  - b, c\n* - d\n  - *e*", options))).toBe(table);
    expect(html(format, directive("csv-table", "", 'a, "b, c"\nd,*e*', options))).toBe(table);
  });

  test.each([
    [{ lines: "1,5-" }, "import a\n    go()\n# two\nend()"],
    [{ "start-after": "# one", "end-before": "# two" }, "@cached\ndef run():\n    go()"],
    [{ "start-at": "def", "end-at": "go" }, "def run():\n    go()"],
    [{ pyobject: "run" }, "@cached\ndef run():\n    go()"],
  ])("literalinclude takes %j", (options, part) => {
    expect(shape(format, directive("literalinclude", "a.py", "", options), { "site/a.py": SCRIPT })).toBe(
      `py{${part}}`,
    );
  });

  test("an include keeps to its folder, cannot loop, and from the web is a link", () => {
    const files = {
      [`site/_part.${format}`]: `a\n\n${role("odd", "b")}`,
      "site/.env": "SECRET",
      "outside.txt": "SECRET",
    };
    const including = (path) => read(format, directive("include", path, ""), files);
    expect(including(`_part.${format}`).diagnostics).toMatchObject([
      { position: { file: `site/_part.${format}`, line: 3 } },
    ]);
    for (const path of [".env", "../../etc/passwd"])
      expect(including(path).diagnostics).toMatchObject([{ code: "missing-include" }]);
    expect(including(`page.${format}`).diagnostics).toMatchObject([{ code: "insert-loop", severity: "error" }]);
    expect(html(format, directive("include", "https://a.test/b", ""))).toBe(
      '<p><a href="https://a.test/b">https://a.test/b</a></p>',
    );
  });

  test("what is unknown keeps its text, and is a warning on its line", () => {
    const source = `a\n\n${directive("note", "", directive("odd", "Title", `kept ${role("strange", "too")}`))}`;
    expect(shape(format, source)).toBe("a note(Title kept too)");
    expect(problems(format, source).map((one) => one.replace(/:\d+/, ""))).toEqual([
      "5 unknown-syntax",
      "7 unknown-syntax",
    ]);
  });

  test.each([
    ["kbd", "Ctrl+C", "<kbd>Ctrl+C</kbd>"],
    ["menuselection", "&File --> Open", "<strong>File › Open</strong>"],
    ["py:meth", "~a.B.run", "<code>run</code>"],
    ["download", "the data <a.zip>", '<a href="a.zip">the data</a>'],
    ["abbr", "WSL (A Linux)", '<abbr title="A Linux">WSL</abbr>'],
  ])("the role %s", (name, text, expected) => {
    expect(html(format, role(name, text))).toBe(`<p>${expected}</p>`);
  });
});

const F = "```";

test("MyST takes YAML options, indented content, substitutions and reStructuredText", () => {
  const source = `---\nsubstitutions: {tool: git}\n---\n${F}{code-block} js\n---\ncaption: "a.js"\n---\nb\n${F}\n::::{tabs}\n  :::{tab} A\n      Use {{ tool }}\n  :::\n::::\n${F}{eval-rst}\n.. tip:: c\n${F}`;
  expect(shape("md", source)).toBe("js:a.js{b} [option:A(Use git)] tip(c)");
});

test("in plain Markdown, a knitted fence is code, and a shell's braces and prompt are text", () => {
  expect(shape("md", `${F}{r, echo=FALSE}\na\n${F}\n${F}{python}\nb\n${F}\n% c \${d}\`e\``)).toBe(
    `r{a} python{b} % c \${d}e`,
  );
});

test.each([
  [`${F}{bash, eval = FALSE}\ngit status\n${F}`, "shell{git status}"],
  [`${F}{r setup, include=FALSE}\na\n${F}\n${F}{python}\n#| echo: false\nb\n${F}\nc`, "c"],
  [`${F}{python}\n#| filename: a b.py\n#| eval: false\nb\n${F}`, "python:a b.py{b}"],
  [
    `${F}{r include=F}\nknitr::opts_chunk$set(echo = FALSE)\n${F}\n${F}{r}\na\n${F}\n${F}{r, echo=TRUE}\nb\n${F}`,
    "r{b}",
  ],
  [`---\nexecute: {echo: false}\n---\n${F}{r}\na\n${F}\nb`, "b"],
  [`${F}{block2, type='rmdtip'}\n*a*\n${F}`, "tip(a)"],
  [`${F}{=latex}\na\n${F}\n\n\\newpage\n\nb {{< kbd Ctrl-C >}}`, "b Ctrl-C"],
  ['::: {.callout-tip collapse="true" title="T"}\na\n:::', "details:T(a)"],
  ["::: {.panel-tabset}\n## R\na\n\n## Julia\nb\n:::", "[option:R(a) option:Julia(b)]"],
  ['::: {.content-visible when-format="pdf"}\na\n:::\n::: {.content-hidden when-format="pdf"}\nb\n:::', "b"],
  ["# (PART) One {-}\n\n## Two {-}\n\n## Three {#three -}", "h2:Two h2:Three"],
])("Quarto and R Markdown: %j", (source, expected) => {
  expect([shape("qmd", source), problems("qmd", source)]).toEqual([expected, []]);
});

test("a hidden chunk still shows the picture that it names", () => {
  const source = `${F}{r menu, echo=FALSE, fig.cap="The menu"}\nknitr::include_graphics("img/a.png")\n${F}`;
  expect(html("qmd", source)).toMatch(/^<span id="menu"><\/span><p><img src="img\/a.png" alt="The menu"[^>]*><\/p>$/);
});
