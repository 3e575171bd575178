import { expect, test } from "vitest";
import { shape } from "../support/outline.js";
import { html, problems, read } from "../support/pages.js";

const source = (language, code, more = "") => `[source,${language}${more}]\n----\n${code}\n----\n`;

test.each([
  [`= Top\n\n== Install it\n\n${source("bash", "ls")}`, "h1:Top step1:Install it(shell{ls})"],
  [
    `:v: 1\n\n${source("sh", "a {v}", ',subs="+attributes"')}:v: 2\n\n* b {v}\n\n${source("sh", "c {v}")}`,
    "shell{a 1} b 2 shell{c {v}}",
  ],
  [":a:\n\nifdef::a[]\nb\nendif::[]\nifdef::env-github[c]", "b"],
  [
    `[.console-input]\n----\nfrob it\n----\n[.console-output]\n${source("bash", "ls: done")}`,
    "shell{frob it} result{ls: done}",
  ],
  [`[.console-output]\n${source("bash", "git status")}`, "output{git status}"],
  [
    `${source("sh", "a \\ # <1>\n  b <2>")}<1> c\n<2> d\n\n${source("java", "e(); // <1>")}<1> f`,
    "shell{a \\\n  b} c d java{e(); // (1)} f",
  ],
  ["TIP: a\n\n.T\n[WARNING]\n====\nb\n====", "tip(a) warning:T(b)"],
  [".More\n[%collapsible]\n====\na\n====", "details:More(a)"],
  ["[tabs]\n====\nmacOS::\n+\n--\na\n--\nLinux:: b\n====", "[option:macOS@mac(a) option:Linux@linux(b)]"],
  [
    `.Maven\n${source("sh", "mvn", ",role=primary")}.Gradle\n${source("sh", "gradle", ",role=secondary")}`,
    "[option:Maven(shell{mvn}) option:Gradle(shell{gradle})]",
  ],
  [`|===\na|\n${source("sh", "ls")}|===`, "shell{ls}"],
  ["a footnote:[b]", "a [1] [1] b"],
])("%j", (text, expected) => {
  expect([shape("adoc", text), problems("adoc", text)]).toEqual([expected, []]);
});

test("tables, pictures and keys", () => {
  expect(html("adoc", "[%header]\n|===\n|a |b\n2+|*c* & d\n|===")).toBe(
    '<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td colspan="2"><strong>c</strong> &amp; d</td></tr></tbody></table>',
  );
  expect(html("adoc", ":imagesdir: img\n\nimage::a.png[A]\n\nimage:b.png[B] kbd:[C]")).toMatch(
    /<img src="img\/a.png" alt="A".*<img src="img\/b.png" alt="B".*<kbd>C<\/kbd>/,
  );
});

const TAGGED = "a\n// tag::one[]\nb\n// tag::two[]\nc\n// end::two[]\n// end::one[]\nd";

test.each([
  ["tag=one", "b\nc"],
  ["tags=one;!two", "b"],
  ["tags=!two", "a\nb\nd"],
  ["tags=**", "a\nb\nc\nd"],
  ["lines=1;8..-1", "a\nd"],
])("an include with %s", (attributes, part) => {
  expect(shape("adoc", source("java", `include::A.java[${attributes}]`), { "site/A.java": TAGGED })).toBe(
    `java{${part}}`,
  );
});

test("an include keeps to its folder, cannot loop, and has its own file and line in a warning", () => {
  const files = { "site/_part.adoc": "a\n\ninclude::gone.adoc[]\n\n----\nb", "site/.env": "SECRET" };
  const including = (path) => read("adoc", `include::${path}[]`, files);
  const places = including("_part.adoc").diagnostics.map(
    ({ code, position: { file, line } }) => `${file}:${line} ${code}`,
  );
  expect(places).toEqual(["site/_part.adoc:3 missing-include", "site/_part.adoc:5 invalid-asciidoc"]);
  for (const path of [".env", "/etc/passwd"])
    expect(including(path).diagnostics).toMatchObject([{ code: "missing-include" }]);
  expect(including("page.adoc").diagnostics).toMatchObject([{ code: "insert-loop", severity: "error" }]);
  expect(html("adoc", ":allow-uri-read:\n\ninclude::https://a.test/b.adoc[]")).toBe(
    '<p><a href="https://a.test/b.adoc">https://a.test/b.adoc</a></p>',
  );
});

test("an unknown macro keeps its text, and is a warning", () => {
  expect([shape("adoc", "a\n\ngist::12[]"), problems("adoc", "a\n\ngist::12[]")]).toEqual([
    "a gist::12[]",
    ["3:1 unknown-syntax"],
  ]);
});

test.each([
  ["300,000 characters", "Some words.\n\n".repeat(30_000)],
  ["500 [ in a row", "xref:a[".repeat(600)],
])("a page past the limit of %s is refused", (limit, source) => {
  expect(read("adoc", source).diagnostics).toMatchObject([{ code: "limit", message: expect.stringContaining(limit) }]);
});
