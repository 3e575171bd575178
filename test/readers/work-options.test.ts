import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { contentOf } from "../support/outline.js";
import { problems, read, withoutPositions } from "../support/pages.js";
import { steplist } from "../support/processes.js";

const SPELLINGS = {
  step: `console "serve", until: /up \\d/, answers: {"Go?" => "y"}, timeout: 5, retries: 2
    result "v2.1", at_least: "2"\nif_you_see("a *b*: c=d {e}") { message "Fix." }`,
  md: '```sh until=/up \\d/ answers={"Go?" => "y"} timeout=5 retries=2\nserve\n```\n```output at_least=2\nv2.1\n```\n::: if-you-see a *b*: c=d {e}\nFix.\n:::',
  mw: '{{console|serve|until=/up \\d/|answers={"Go?" => "y"} |timeout=5|retries=2}}\n{{result|v2.1|at_least=2}}\n{{if_you_see|a *b*: c=d {e} |Fix.}}',
};
const MEANING = [
  { text: "serve", run: { until: { written: "/up \\d/" }, answers: [["Go?", "y"]], timeout: 5, retries: 2 } },
  { expected: [{ parts: ["v2.1"] }], atLeast: "2" },
  { symptom: { parts: ["a *b*: c=d {e}"] }, children: [{ children: [{ value: "Fix." }] }] },
];
const workIn = (format, source) =>
  withoutPositions(contentOf(read(format, source))).filter(({ type }) => /command|result|details/.test(type));

test.each(Object.keys(SPELLINGS))("%s spells run options, a least version and a known error", (format) => {
  expect(workIn(format, SPELLINGS[format])).toMatchObject(MEANING);
});

test.each([
  ["md", "step"],
  ["mw", "md"],
])("convert keeps them from %s to %s", (from, to) => {
  const cwd = folderWith({ [`s/p.${from}`]: SPELLINGS[from] });
  steplist(["convert", `s/p.${from}`, "--to", to], { cwd });
  expect(workIn(to, readFileSync(join(cwd, `s/p.${to}`), "utf8"))).toMatchObject(MEANING);
});

test.each([
  ["step", 'result "v2.30", at_least: 2.30'],
  ["step", 'console "x", timeout: 0'],
  ["step", 'console "x", answers: "y"'],
  ["step", 'type_in_file "a", "b", write: :prepend'],
  ["step", 'if_you_see("") {}'],
  ["md", "```sh timeout=soon\nx\n```"],
  ["md", "```js write=replace\nx\n```"],
  ["mw", "{{console|x|retries=many}}"],
])("%s refuses %j", (format, source) => {
  expect(problems(format, source)).toEqual(["1:1 wrong-arguments"]);
});

test("a container that was pasted with no-break spaces is still one", () => {
  expect(workIn("md", ":::\u00a0if-you-see\u00a0no\u00a0space\nFix.\n:::\u00a0")).toMatchObject([
    { summary: "no space" },
  ]);
});
