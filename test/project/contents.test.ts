import { expect, test } from "vitest";
import { titleMaker } from "../../src/document/titles.js";
import { leadsBackFrom, nextPages } from "../../src/features/way/leads.js";
import { stopOf } from "../../src/features/way/stops.js";
import { firstSettled, readerAt } from "../../src/machine/conditions.js";
import { contentsOf as contentsOfSite } from "../../src/project/contents/index.js";
import { allPages, guideNamed } from "../../src/project/guides.js";
import { loadProject, openFolder, openProject } from "../../src/project/load.js";
import { documentOf } from "../../src/project/page-reading.js";
import { finish } from "../../src/work.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { serve } from "../support/pages.js";

const ANYONE = { machine: {} };

const inGuide = (pages) =>
  Object.fromEntries(
    Object.entries(pages).map(([name, text]) => [`s/${name.includes(".") ? name : `${name}.step`}`, text]),
  );

/** Children are in brackets, and alternatives have a bar between them. */
function contentsOf(pages) {
  const project = openProject(folderWith(inGuide(pages)));
  const site = guideNamed(project, "s");
  const contents = contentsOfSite(site);
  const entry = ({ page, branches }) => page.name + (branches.length > 0 ? `(${list(branches)})` : "");
  const list = (paths) =>
    paths
      .map(
        (path, at) =>
          (at === 0 ? "" : path.choice && path.choice === paths[at - 1].choice ? " | " : ", ") +
          path.entries.map(entry).join(" "),
      )
      .join("");
  return {
    shape: list(contents.main),
    others: list(contents.others),
    next: (name) =>
      nextPages(site.pages.get(name), ANYONE)
        .map((page) => page.name)
        .join(" | ") || undefined,
    previous(name) {
      const page = site.pages.get(name);
      return firstSettled(leadsBackFrom(page), readerAt(stopOf(page), ANYONE))?.page.name;
    },
  };
}

test("next_step gives the order, links give children, and the rest are other pages", () => {
  const { shape, others, next, previous } = contentsOf({
    s: 'next_step "z"; link "b"; message "[x](a.md)"; link_without_toc "u"',
    z: 'next_step "y"',
    ...{ y: "", b: "", "a.md": "", u: "", _partial: "" },
  });
  expect([shape, others]).toEqual(["s(b, a) z y", "u"]);
  expect([next("s"), next("b"), next("a"), next("y"), previous("z"), previous("s")]).toEqual([
    "z",
    "a",
    "z",
    undefined,
    "s",
    undefined,
  ]);
});

test("cycles and diamonds list each page once", () => {
  const { shape } = contentsOf({
    s: 'link "a"; link "b"',
    a: 'link "c"; link "s"',
    b: 'link "c"',
    c: 'next_step "a"; link "c"',
  });
  expect(shape).toBe("s(a(c), b)");
});

test("an index of pages that follow one another lists them in that order", () => {
  expect(contentsOf({ "s.md": "[c](c) [a](a) [b](b)", a: 'next_step "b"', b: 'next_step "c"', c: "" }).shape).toBe(
    "s(a b c)",
  );
});

test.each([
  ["options", 'choice { option("A") { link "a" }; option("B") { link "b" } }'],
  ["systems", 'link "a", os: :mac; link "b", os: :linux'],
  ["links to paths that meet again", 'simple_link "a"; simple_link "b"'],
  ["two next steps", 'next_step "a"; next_step "b"'],
])("%s make alternatives, and Next never crosses between them", (_, s) => {
  const { shape, next, previous } = contentsOf({
    s,
    a: 'next_step "a2"',
    a2: 'next_step "end"',
    b: 'next_step "end"',
    end: "",
  });
  expect(shape).toBe("s(a a2 | b) end");
  expect([next("s"), next("a2"), previous("b"), previous("end")]).toEqual(["a | b", "end", "s", "s"]);
});

test("pages named for systems are alternatives, also when they meet again at different pages", () => {
  const pages = { s: 'link "mac"; link "windows"; link "linux"', mac: 'next_step "git"', linux: 'next_step "git"' };
  expect(contentsOf({ ...pages, windows: 'next_step "key"', git: 'next_step "key"', key: "" }).shape).toBe(
    "s(mac | windows | linux) git key",
  );
  expect(contentsOf({ s: 'link "on_mac"; link "on_linux"', on_mac: "", on_linux: "" }).next("on_mac")).toBeUndefined();
});

test("a page that two alternatives share leads back to the reader's own", () => {
  const { next, previous } = contentsOf({
    s: 'option { link "a" }; option { link "b" }',
    a: 'link "git"; console "x"',
    b: 'link "git"',
    git: "",
  });
  expect([next("git"), previous("git")]).toEqual(["a | b", "s"]);
});

test("a side trip leads back to the page that has more to do", () => {
  expect(contentsOf({ s: 'link "a"; console "x"; link "b"', a: "", b: "" }).next("a")).toBe("s");
});

test("a broken page keeps its place, and the pages after it", () => {
  expect(contentsOf({ s: 'next_step "a"', a: 'nope\nnext_step "b"', b: 'step do\nnext_step "c"', c: "" }).shape).toBe(
    "s a b c",
  );
});

test.each([
  ["in a row", (n) => [`p${n}.step`, `next_step "p${n + 1}"`], 'next_step "p0"'],
  ["each linking the next", (n) => [`p${n}.md`, `[on](p${n + 1})`], 'link "p0"'],
  ["that nothing reaches", (n) => [`p${n}.md`, "x"], ""],
])("2,000 pages %s put few links on each, and all on one list", async (_, page, s) => {
  const { get } = serve(inGuide({ s, ...Object.fromEntries(Array.from({ length: 2000 }, (_, n) => page(n))) }));
  const { body } = await get("/s/p1000");
  expect(body).toContain('aria-current="page" href="/s/p1000"');
  expect(body.match(/<a /g).length).toBeLessThan(80);
  expect(new Set((await get("/s/_contents")).body.match(/href="\/s\/p\d+"/g)).size).toBe(2000);
});

test("an edit converts again only what depends on it", () => {
  const root = folderWith(inGuide({ a: 'insert "part"', b: 'link "a"', "c.md": "c", _part: "step" }));
  const folder = openFolder(root);
  const conversionsAfter = (files) => {
    writeFiles(root, inGuide(files));
    folder.store.refresh();
    const before = folder.documents.conversions;
    allPages(finish(loadProject(folder))).forEach(documentOf);
    return folder.documents.conversions - before;
  };
  const edits = [
    {},
    {},
    { "c.md": "d" },
    { _part: "tip" },
    { "new.md": "" },
    { _helpers: "" },
    { "site.yml": "title: T" },
  ];
  expect(edits.map(conversionsAfter)).toEqual([3, 0, 1, 1, 1, 2, 0]);
});

test.each([
  ["create_an_ssh_key", "Create an SSH Key"],
  ["osx_rvm", "OS X RVM"],
  ["install-on-os-x", "Install on OS X"],
  ["macos_and_html", "macOS and HTML"],
  ["CRUD_with_scaffolding", "CRUD with Scaffolding"],
  ["écrire_ubuntu-24.04", "Écrire Ubuntu 24.04"],
  ["what_it_is_for", "What It Is For"],
  ["use_ngrok", "Use ngrok"],
])("%s is titled %s", (name, title) => {
  expect(titleMaker(["ngrok"])(name)).toBe(title);
});
