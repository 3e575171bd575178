import { describe, expect, test } from "vitest";
import { shape } from "../support/outline.js";
import { html, problems, read, serve, words } from "../support/pages.js";

const F = "```";

test.each([
  [":::tip[A *b*]\nx\n:::", "tip:A b(x)"],
  ["::: warning Look out\nx\n:::", "warning:Look out(x)"],
  ["::::: challenge\n\n## Try\n\nx\n\n::: solution\ny\n:::\n:::::\nz", "exercise:Try(x details:solution(y)) z"],
  ['::: {.callout-tip title="T"}\nx\n:::', "tip:T(x)"],
  [":::note\n- a\n- b\n:::\nc", "note(a b) c"],
  ["- a\n  :::note\n  never closed\n- b", "a note(never closed) b"],
  [`:::note\n${F}\n:::\n${F}\n:::`, "note(code{:::})"],
  ['!!! tip "T"\n\n    x\n\n    y\n\nz', "tip:T(x y) z"],
  ["??? note\n    x", "details:Note(x)"],
  ["!!! DO NOT SKIP THIS", "!!! DO NOT SKIP THIS"],
  ['{% hint style="danger" %}\nx\n{% endhint %}', "caution(x)"],
  ['<Aside type="tip" title="T">x</Aside>', "tip:T(x)"],
  ['<aside class="negative">\nx\n</aside>', "warning(x)"],
  ["Positive\n: x", "tip(x)"],
  ['<!--sec data-title="More"\ndata-collapse=true ces-->\nx\n<!--endsec-->', "details:More(x)"],
  ["> ## T\n> x\n{: .callout}", "note:T(x)"],
  ["{: .warning }\nx", "warning(x)"],
  ["{{< hint >}}\nx\n{{< /hint >}}", "tip(x)"],
])("the container %j", (source, expected) => {
  expect(shape("md", source)).toBe(expected);
});

test.each([
  '=== "npm"\n\n    a\n\n=== "Yarn"\n\n    b',
  "::: tab\n### npm\na\n### Yarn\nb\n:::",
  "::: group-tab\n### npm\na\n### Yarn\nb\n:::",
  ":::: tabs\n::: tab npm\na\n:::\n::: tab Yarn\nb\n:::\n::::",
  '<Tabs>\n    <TabItem label="npm">\n        a\n    </TabItem>\n    <TabItem value="yarn">b</TabItem>\n</Tabs>',
  '<Tabs values={[\n {label: "npm", value: "n"},\n {label: "Yarn", value: "y"}]}>\n<TabItem value="n">\na\n</TabItem>\n<TabItem value="y">\nb\n</TabItem>\n</Tabs>',
  '{% tabs %}\n{% tab title="npm" %}\na\n{% endtab %}\n{% tab title="Yarn" %}\nb\n{% endtab %}\n{% endtabs %}',
])("the alternatives %j", (source) => {
  expect(shape("md", source)).toBe("[option:npm(a) option:Yarn(b)]");
});

test.each([
  [`::: code-group\n${F}sh [npm]\na\n${F}\n${F}js [b.js]\nb\n${F}\n:::`, "[option:npm(shell{a}) option:b.js(js{b})]"],
  [
    '<div class="os-specific">\n  <div class="mac nix">\n    {% highlight sh %}\n    ls\n    {% endhighlight %}\n  </div>\n  <div class="win">dir</div>\n</div>',
    "[option:macOS, Linux@mac+linux(shell{ls}) option:Windows@windows(dir)]",
  ],
  ['=== "a"\n    1\n=== "b"\n    2\n=== "a"\n    3', "[option:a(1) option:b(2)] [option:a(3)]"],
  ["{% highlight ruby linenos %}\n{% raw %}{{ a }}{% endraw %}\n\n*b*\n{% endhighlight %}", "ruby{{{ a }}\n\n*b*}"],
  [`> {% filename %}a_b_.py{% endfilename %}\n> ${F}python\n> x\n> ${F}`, "python:a_b_.py{x}"],
  [`${F}js title="a.js" {1}\nx\n${F}`, "js:a.js{x}"],
  [`${F}sh title="~/.zshrc"\nx\n${F}`, "sh:~/.zshrc{x}"],
  ["~~~\nls\n~~~\n{: .language-bash}\n\n~~~\na\n~~~\n{: .output}", "shell{ls} result{a}"],
  ["{% raw %}{% x %} and {% endx %}{% endraw %}", "{% x %} and {% endx %}"],
  ["import A, {B} from 'x';\nimport 'a.css'\n\nexport const c = {\n  d: 1,\n}\n\n{/* e\n\nf */}\nkept", "kept"],
  ["export PATH=/bin\n\nimport this", "export PATH=/bin import this"],
  ["id: lab\nsummary: S\n\n# T\n\nx", "h1:T x"],
  ['<head><base target="_blank"></head>\n\nx, in the <head> element', "x, in the <head> element"],
  ["Press <Enter> as <Your name>, at host:a:b", "Press <Enter> as <Your name>, at host:a:b"],
  ["<script setup>\nalert(1)\n</script>\n\nx", "x"],
])("%j", (source, expected) => {
  expect(shape("md", source)).toBe(expected);
});

test.each([
  ["## Git {#vcs}", '<h2 id="vcs">Git</h2>'],
  ["## :warning: Git", '<h2 id="warning-git"><span role="img" aria-label="warning">⚠️</span> Git</h2>'],
  ["a\n{: .x #y}", '<p class="x" id="y">a</p>'],
  ["![](a.png){alt='A\nb'}", '<p><img src="a.png" alt="A b"></p>'],
  [`\`cd\`\${HOME} \`a\`{b}`, `<p><code>cd</code>\${HOME} <code>a</code>{b}</p>`],
  ["[word]{#w}\n: meaning", '<dl><dt><span id="w">word</span></dt><dd>meaning</dd></dl>'],
  ["請按**「好」**繼續", "<p>請按<strong>「好」</strong>繼續</p>"],
  ['a <base target="_blank">x', "<p>a x</p>"],
  ['<img src={require("./a.png").default} style={{a: 1}} alt="A" />', '<p><img src="./a.png" alt="A"></p>'],
  ["<style\n  media=print>\n\na{}\n</style>\nb", '<style media="print">\n\na{}\n</style><p>b</p>'],
  ['<a h*#ref="x">', '<p>&lt;a h*#ref="x"&gt;</p>'],
])("%j is %j", (source, expected) => {
  expect(html("md", source)).toBe(expected);
});

test("footnotes are listed in the order of their numbers, and one that nothing cites is kept", () => {
  expect(words(html("md", "[^z]: last\n\n[^b]: two\n\n[^a]: one\n\nx[^a] y[^b] ^[a-z]"))).toBe(
    "x [1] y [2] ^[a-z] one two last",
  );
});

test("front matter may follow a blank line, or be TOML", () => {
  expect(read("md", "\n\n---\ntitle: A\n---\nx").facts.title).toBe("A");
  expect(read("md", '+++\ntitle = "A"\nweight = 2\n+++\nx').facts).toEqual({ title: "A", order: 2 });
});

test.each([
  ":::mystery\nkept\n:::",
  "{% mystery %}\nkept\n{% endmystery %}",
  "<Mystery a={run()}>\nkept\n</Mystery>",
  "{% if mystery %}kept{% endif %}",
])("%j keeps its content, loses its marks, and is a warning", (source) => {
  expect([shape("md", source), problems("md", source)]).toEqual(["kept", ["1:1 unknown-syntax"]]);
});

describe("includes", () => {
  const files = {
    "site/_a.md": "---\ntitle: no\n---\nincluded",
    "site/_includes/b.html": "<b>{{ include.who }}</b>",
    "site/_includes/links.md": "[ref]: https://example.org",
    "site/c.rs": "one\n// ANCHOR: part\ntwo\n// ANCHOR_END: part\nthree",
    "site/.env": "secret",
  };

  test.each([
    ['{% include "/_a.md" %}', "included"],
    ['x {% include b.html who="me" %} y', "x me y"],
    ['--8<-- "_a.md"', "included"],
    ["<!--@include: ./_a.md-->", "included"],
    ["import A from './\\_a.md';\n\n<A/>", "included"],
    ["<<< @/c.rs#part{1} [T]", "rs:T{two}"],
    [`${F}rust\n{{#include c.rs:part}}\n{{#include c.rs:5}}\n${F}`, "rust{two\nthree}"],
    [`${F}\n{% include "_a.md" %} \\{{#include c.rs}}\n${F}`, 'code{{% include "_a.md" %} {{#include c.rs}}}'],
    ["[it][ref]\n\n{% include links.md %}", "it"],
  ])("%j", (source, expected) => {
    expect([shape("md", source, files), problems("md", source, files)]).toEqual([expected, []]);
  });

  test.each(["gone.md", ".env", "../../../../../../etc/passwd", "/etc/passwd"])(
    "%s is missing, and its place is marked",
    (path) => {
      const source = `a\n\n{% include "${path}" %}\n\nb`;
      expect([shape("md", source, files), problems("md", source, files)]).toEqual([
        `a ⚠ ${path} b`,
        ["3:1 missing-include"],
      ]);
    },
  );

  test("a loop is an error, and so are files that each include the next twice", () => {
    expect(problems("md", '{% include "_l.md" %}', { "site/_l.md": '{% include "page.md" %}' })).toEqual([
      "1:1 insert-loop",
    ]);
    const doubling = Array.from({ length: 40 }, (_, n) => [
      `site/_${n}.md`,
      `{% include "_${n + 1}.md" %}\n`.repeat(2),
    ]);
    expect(read("md", '{% include "_0.md" %}', Object.fromEntries(doubling)).diagnostics.at(-1).code).toBe("limit");
  });
});

describe("variables", () => {
  const django = `${F}html\n{% if post %}{{ post.title }}{% endif %}{% include "x.html" %}\n${F}`;

  test("a guide's own are filled in, in links and code too, and a lesson's survive", async () => {
    const { get, text } = serve({
      "s/book.json": '{"variables": {"v": "3.14"}}',
      "s/p.md": `{% set who = 'you' %}\n[{{ who }}](https://a.org/{{ book.v }}/) {{ book.gone }} \`{{ book.v }}\`\n\n${django}`,
    });
    expect(await text("/s/p")).toBe(
      'you {{ book.gone }} 3.14 {% if post %}{{ post.title }}{% endif %}{% include "x.html" %}',
    );
    expect((await get("/s/p")).body).toContain('href="https://a.org/3.14/"');
  });

  test("conditions choose a branch by the guide's own variables", async () => {
    const { text } = serve({
      "s/_config.yml": "flavour: r",
      "s/p.md":
        "---\nk: 1\n---\n{% if site.flavour == 'py' %}\nA\n{% elsif page.k %}\nB\n{% else %}\nC\n{% endif %}\n\n{% unless site.no %}D{% endunless %}{% comment %}E{% endcomment %}",
    });
    expect(await text("/s/p")).toBe("B D");
  });

  test.each([
    ["site.on and site.on", "yes"],
    ["site.on and site.off", "no"],
    ["site.off and site.on", "no"],
    ["site.on or site.off", "yes"],
    ["site.off or site.on", "yes"],
    ["site.off or site.off", "no"],
  ])("the condition %s gives %s", async (condition, expected) => {
    const { text } = serve({
      "s/_config.yml": "on: 1\noff: false",
      "s/p.md": `---\nk: 1\n---\n{% if ${condition} %}yes{% else %}no{% endif %}`,
    });
    expect(await text("/s/p")).toBe(expected);
  });

  test("with no generator that would expand them, code keeps them", () => {
    expect(
      shape("md", `---\ntitle: T\n---\n{{ page.title }} \`{{ page.title }}\`\n\n${F}\n{% raw %}{{ page.title }}\n${F}`),
    ).toBe("T {{ page.title }} code{{% raw %}{{ page.title }}}");
  });
});

test.each([
  ":::",
  "::: a\n",
  ":::\n",
  "{%",
  "{% a %}",
  "{% highlight a %}",
  "<Tabs>",
  "<Tabs>\n",
  "<A b={",
  "!!!",
  "!!! note\n",
  "{{",
  "{/*",
  "{:",
])("50,000 unclosed %j end in a page or a stated limit", (bit) => {
  const { diagnostics, children } = read("md", `${bit.repeat(50_000)}\n\nend`);
  const error = diagnostics.find(({ severity }) => severity === "error");
  expect(error?.code ?? JSON.stringify(children.at(-1)).includes('"end"')).toBeOneOf(["limit", true]);
});
