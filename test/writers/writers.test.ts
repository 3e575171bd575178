import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convertDocument, firstLoss } from "../../src/authoring/convert.js";
import { readSingle } from "../../src/authoring/single-page.js";
import { isError } from "../../src/document/diagnostics.js";
import { parsePage, toHtml, toText } from "../../src/index.js";
import { NAMED_FORMATS } from "../../src/readers/index.js";
import { fill } from "../../src/strings/fill.js";
import { ENGLISH, stringsFor } from "../../src/strings/index.js";
import { wordsInMarkup } from "../support/arbitraries.js";
import { read, serve } from "../support/pages.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const converted = (from, source, to) =>
  convertDocument(
    readSingle(`page.${from}`, Buffer.from(source), NAMED_FORMATS[from], { steps: to === "step" || undefined }),
    "page",
    to,
  );

test("text is laid out for a terminal", () => {
  expect(toText(read("step", fixture("guide.step")), { width: 40 })).toBe(fixture("guide.txt"));
});

test("every part of a transcript stays text in HTML", () => {
  const transcript = "$ cat '<i>' # <b>\n<script>alert(1)</script> & more";
  const written = toHtml(read("md", `\`\`\`console\n${transcript}\n\`\`\``));
  const block = /<code>.*<\/code>/s.exec(written)[0];
  expect(block).toContain('sl-output">&lt;script&gt;alert(1)&lt;/script&gt; &amp; more<');
  expect(block).not.toMatch(/<(script|i|b)>/);
});

test("text holds no control codes", () => {
  expect(toText(read("step", 'console_without_message "\\e[2Jx"'))).toBe("    \uFFFD[2Jx\n");
});

test("a link base goes before internal links only", () => {
  const page = toHtml(read("md", "[a](a.md) [b](/b) [c](#c) [d](https://d.org)"), { linkBase: "https://h/x" });
  expect(page.match(/(?<=href=")[^"]+/g)).toEqual(["https://h/x/a", "https://h/x/b", "#c", "https://d.org"]);
});

const LANGUAGES = readdirSync("knowledge/strings").map((file) => file.replace(".json", ""));
const writtenIn = (language) =>
  Object.assign({}, ...Object.values(JSON.parse(readFileSync(`knowledge/strings/${language}.json`, "utf8"))));

test.each(LANGUAGES)("the catalogue %s has every string, with the same blanks to fill", (language) => {
  const blanks = (strings) =>
    Object.fromEntries(Object.entries(strings).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]));
  expect(blanks(writtenIn(language))).toStrictEqual(blanks(ENGLISH));
});

test.each([
  ["en", 1, "0 of 1 step done"],
  ["en", 2, "0 of 2 steps done"],
  ["ar", 2, "خطوتين"],
  ["ar", 5, "خطوات"],
  ["ar", 11, "11 خطوة"],
  ["zh-TW", 3, "共 3 步"],
])("%s has its plural for %i", (language, total, expected) => {
  expect(fill(stringsFor(language).progress, { done: 0, total }, language)).toContain(expected);
});

test.each(["md", "step"])("a wiki page converts to tidy %s", (to) => {
  expect(converted("mw", fixture("wiki.mw"), to).text).toBe(fixture(`wiki.expected.${to}`));
});

test("text that means something to Ruby survives conversion", () => {
  const code = 'echo "#{x} #$y \\n \\\\"\nSHELL\nSHELL_2\n\ttab';
  const { children } = read("step", converted("md", `## A "#{b}" \\\\\n\n\`\`\`sh\n${code}\n\`\`\``, "step").text);
  expect([children[0].name, children[0].children[0].text]).toEqual(['A "#{b}" \\', code]);
});

test("a lost word or a changed code block is noticed", () => {
  expect(firstLoss(read("md", "one two three"), read("md", "one three"))).toBe("two");
  expect(firstLoss(read("md", "    a  b"), read("md", "    a b"))).toBe("a  b");
});

test.each([
  ["md", "step"],
  ["mw", "md"],
  ["mw", "step"],
])("%s converts to %s with its words, or is refused", (from, to) => {
  let refused = 0;
  const keepsWords = ({ source, words }) => {
    if (read(from, source).diagnostics.some(isError)) return;
    const { text, errors } = converted(from, source, to);
    if (errors.length > 0) refused++;
    else for (const word of words) expect(toHtml(read(to, text))).toContain(word);
  };
  fc.assert(fc.property(wordsInMarkup(from), keepsWords), { seed: 9292, numRuns: 300 });
  expect(refused).toBeLessThan(6);
});

test("convert --to step keeps a command's shell", () => {
  const source = "## A\n```powershell\nwinget install Git.Git\n```\n```bat\ndir\n```\n";
  const { text } = convertDocument(parsePage(source, { format: "md" }), "a.md", "step");
  expect(toHtml(parsePage(text, { format: "step" })).match(/sl-command sl-\w+/g)).toEqual([
    "sl-command sl-powershell",
    "sl-command sl-cmd",
  ]);
});

test("a transcript keeps its command's line, though the sentence before it has that command too", () => {
  const page = toHtml(
    parsePage("## A\nType `make all`. It will look like this:\n```\n$ make all\nBuilt\n```", { format: "md" }),
  );
  expect(page).toContain("<samp>$ make all\nBuilt</samp>");
  expect(page).toContain("parts&quot;:[&quot;Built&quot;]");
});

test.each(["# Set up\nWords.", "---\ntitle: Set up\n---\n## Set Up\nWords."])(
  "the text of %j has its title once",
  async (page) => {
    expect((await serve({ "s/a.md": page }).get("/s/a.txt")).body).toBe("Set up\n======\n\nWords.\n");
  },
);

test.each([
  ["diff", "--- a/a.py\n+++ b/a.py\n@@ -1 +1 @@\n def a():\n-    old()\n+    new()", "def a():\n    new()"],
  ["diff", "  {\n-   old\n+   new\n  }", "{\n  new\n}"],
  ["diff-js", "keep()\n- old()\n+ new()", "keep()\nnew()"],
  ["js", "old() // [!code --]\nnew() // [!code ++]", "new()"],
  ["sh", "docker run \\ # (1)!\n  --rm \\ # (2)!\n  app", "docker run \\\n  --rm \\\n  app"],
  ["powershell", "docker run ` # (1)!\n  app", "docker run `\n  app"],
])("Copy on a %s block takes what is to be there: %#", (language, code, copied) => {
  const page = toHtml(parsePage(`~~~${language}\n${code}\n~~~`, { format: "md" }));
  expect(/data-copy="(.*?)"/s.exec(page)[1]).toBe(copied);
});
