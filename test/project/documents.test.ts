import { expect, test } from "vitest";
import { allPages } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { documentOf, sharedOutlineOf } from "../../src/project/page-reading.js";
import { titleOf } from "../../src/project/pages.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { serve } from "../support/pages.js";

test("a reader that crashes gives that page an error, and throws nothing", () => {
  const { documents } = openProject(folderWith({ "s/a.md": "" }));
  const crash = () => {
    throw new TypeError("oops");
  };
  expect(documents.get("s/a.md", { read: crash }, {}).diagnostics).toMatchObject([
    { code: "internal", position: { file: "s/a.md" } },
  ]);
});

test("a page that shows the date is read again on the next day", () => {
  let today = new Date("2030-01-01T10:00Z");
  const project = openProject(folderWith({ "s/a.step": 'text Time.now.strftime("%d")' }), { now: () => today });
  const { file, format } = allPages(project)[0];
  const day = () => project.documents.get(file, format, {}).children[0].value;
  expect(day()).toBe("01");
  today = new Date("2030-01-02T10:00Z");
  expect(day()).toBe("02");
});

test.each([
  ["site.yml", "encoding: windows-1251", "encoding: koi8-r", Buffer.from([0xe0]), "а", "Ю"],
  ["mkdocs.yml", "extra: {version: one}", "extra: {version: two}", "{{ version }}", "one", "two"],
])("pages are read again after %s changes", async (name, before, after, page, ...shown) => {
  const { sites, text } = serve({ [`s/${name}`]: before, "s/a.md": page });
  expect(await text("/s/a")).toBe(shown[0]);
  writeFiles(sites, { [`s/${name}`]: after });
  await expect.poll(() => text("/s/a")).toBe(shown[1]);
});

test("only some trees are kept, and summaries outlast them", () => {
  const names = ["a", "b", "c"];
  const files = Object.fromEntries(names.map((name) => [`s/${name}.md`, `# ${name}\n${"word ".repeat(20)}`]));
  const project = openProject(folderWith(files), { keptText: 250 });
  const pages = allPages(project);
  const readingsAfter = (act) => [act(), project.documents.conversions][1];
  expect(readingsAfter(() => pages.map(documentOf))).toBe(3);
  expect(readingsAfter(() => [pages.map(titleOf), documentOf(pages[1]), documentOf(pages[2])])).toBe(3);
  expect(readingsAfter(() => documentOf(pages[0]))).toBe(4);
});

test("the contents outline only the pages that can add to every page", () => {
  const files = { "s/a.md": "## Build\n```sh\nmake\n```", "s/b.md": "## macOS only\nA.", "s/c.md": "`git --version`" };
  const pages = allPages(openProject(folderWith(files)));
  expect(pages.map((page) => "anchors" in sharedOutlineOf(page))).toEqual([false, true, true]);
});
