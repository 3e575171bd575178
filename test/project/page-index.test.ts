import fc from "fast-check";
import { expect, test } from "vitest";
import { GUIDE_FEATURES } from "../../src/features/index.js";
import { guideNamed } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { indexed } from "../../src/project/page-index.js";
import { summaryOf } from "../../src/project/page-reading.js";
import { Renderer } from "../../src/render/renderer.js";
import { finish } from "../../src/work.js";
import { folderWith } from "../support/folders.js";

const NAMES = Array.from({ length: 20 }, (_, at) => `p${at}`);
const pageCalled = (name) =>
  `# Title of ${name}\n\n## macOS\n\n\`\`\`sh\n# a comment\nbrew install git\ngit --version\n\`\`\`\n\n## Windows\n\nSee [this](p0.md).\n`;
const LISTED = {
  ...Object.fromEntries(NAMES.map((name) => [`s/${name}.md`, pageCalled(name)])),
  "s/site.yml": `contents: [${NAMES}]`,
};

function opened(files) {
  const project = openProject(folderWith(files), { as: "sites" });
  const renderer = new Renderer(project, { features: GUIDE_FEATURES });
  return { project, get: (path) => finish(renderer.respond(path)) };
}

test("a page of a listed guide is served with no other page parsed", () => {
  const { project, get } = opened(LISTED);
  expect(get("/s/p10").body).toMatch(/rel="next" href="\/s\/p11"><span>Next<\/span> Title of p11/);
  expect(project.documents.conversions).toBe(1);
});

test("a page is the same before and after the whole guide has been read", () => {
  const [early, late] = [opened(LISTED), opened(LISTED)];
  expect(late.get("/s/_guide.js").body).toMatch(/"systems":\[\["mac".*"hasCheckup":true/);
  expect(late.get("/s/p10").body).toBe(early.get("/s/p10").body);
});

test("to learn whether an ignored file is linked to, only the pages that may name it are parsed", () => {
  const { project, get } = opened({
    ...LISTED,
    ".gitignore": "*.pdf\nnotes.md\n",
    "s/Hand out.pdf": "a",
    "s/in-part.pdf": "a",
    "s/answers.pdf": "a",
    "s/notes.md": "# Private title",
    "s/p1.md": "[a](Hand%20out.pdf)",
    "s/p2.md": "{% include_relative _part.md %}",
    "s/_part.md": "[b](in-part.pdf)",
  });
  expect(project.documents.conversions).toBeLessThan(5);
  const isServed = (name) => "file" in get(`/s/${name}`);
  expect(["Hand out.pdf", "in-part.pdf", "answers.pdf"].map(isServed)).toEqual([true, true, false]);
  expect(get("/s/p3").body).not.toContain("Private title");
});

const BLOCKS = [
  "# One *and* two",
  "# Other {#id}",
  "# Summary",
  "Setext\n===",
  "<h1>Tag</h1>",
  "## Lower",
  "Words.",
  "<!-- a comment -->",
  "```sh\n# no title\n```",
  "~~~\n```\n# no title\n~~~",
  "- ```\n  # no title\n  ```",
  "```\n# never closed",
  "<!--\n# hidden\n-->",
  "On Windows, see [this](b.md).",
  "[Ubuntu][ref]\n\n[ref]: b.md",
  "[macOS](https://example.org)",
  "{% include_relative b.md %}",
  '--8<-- "b.md"',
];

test("the index says of a Markdown page what parsing it would", () => {
  const tops = fc.constantFrom("", "---\ntitle: Given\nos: mac\n---\n", "---\nsidebar_label: Short\n---\n\n");
  const pages = fc.tuple(tops, fc.array(fc.constantFrom(...BLOCKS), { maxLength: 4 }));
  const texts = fc.sample(pages, { seed: 1, numRuns: 400 }).map(([top, blocks]) => top + blocks.join("\n\n"));
  const files = Object.fromEntries(texts.map((text, at) => [`s/p${at}.md`, text]));
  const { project } = opened({ ...files, "s/b.md": "# B" });
  const said = ({ facts: { title, label, systems, includes } }) => ({ title, label, systems, includes });
  const all = [...guideNamed(project, "s").pages.values()];
  const entries = all.map(indexed);
  expect(project.documents.conversions).toBeLessThan(all.length * 0.9);
  for (const [at, page] of all.entries()) {
    const namesMachine = summaryOf(page).references.some(({ words, before }) => /Windows|Ubuntu/.test(words + before));
    expect([said(entries[at]), !!entries[at].linksToMachines], files[page.file]).toEqual([
      said(summaryOf(page)),
      namesMachine,
    ]);
  }
});
