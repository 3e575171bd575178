import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { article, serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";

const rst = (title, body = "") => `${title}\n${"=".repeat(title.length)}\n\n${body}\n`;
const notebook = (text) => JSON.stringify({ cells: [{ cell_type: "markdown", source: text }] });

/** The titles of the pages that Next leads through. */
async function wayThrough({ get }, start = "/") {
  const { headers, body } = await get(start);
  if (headers.location) return wayThrough({ get }, headers.location);
  const next = /rel="next" href="([^"]+)"/.exec(body)?.[1];
  return [/<h1>(.*?)</.exec(body)[1], ...(next ? await wayThrough({ get }, next) : [])];
}

const linksIn = async ({ get }, path) =>
  Array.from(
    article((await get(path)).body).matchAll(/<a href="([^"]*)"[^>]*>([^<]+)</g),
    ([, href, words]) => `${words} → ${href}`,
  );

const BOOKS = {
  Sphinx: {
    "README.rst": rst("Cover"),
    "docs/source/conf.py":
      'import os\nname = "The"\nproject = name + " kit"  # its title\nmaster_doc = \'start\'\nif os.x:\n    project = "Other"\nexclude_patterns = [\n  "old/*",\n]',
    "docs/source/start.rst": rst("One", ".. toctree::\n   :glob:\n\n   z/index\n   Web <https://a.test>\n   a*"),
    "docs/source/z/index.md": "# Two\n```{toctree}\n:hidden:\nlab\n/z/b\n```",
    "docs/source/z/lab.ipynb": notebook("# Three"),
    "docs/source/z/b.rst": rst("Four"),
    "docs/source/a1.rst": rst("Five"),
    "docs/source/old/a.rst": rst("Old"),
  },
  "Jupyter Book": {
    "_config.yml": "title: The kit",
    "_toc.yml":
      "format: jb-book\nroot: z\nparts:\n- caption: P\n  chapters:\n  - file: y\n    sections:\n    - file: x.ipynb\n  - glob: a/*",
    "z.md": "# One",
    "y.md": "# Two",
    "x.ipynb": notebook("# Three"),
    "a/1.md": "# Four",
    "a/2.rst": rst("Five"),
  },
  MyST: {
    "myst.yml":
      "project:\n  title: The kit\n  toc:\n  - file: z.md\n  - title: P\n    children:\n    - file: y.md\n    - file: x.ipynb\n  - pattern: a/*.md",
    "z.md": "# One",
    "y.md": "# Two",
    "x.ipynb": notebook("# Three"),
    "a/1.md": "# Four",
    "a/2.md": "# Five",
  },
  "a Quarto book": {
    "_quarto.yml":
      "metadata-files: [more.yml]\nbook:\n  title: The kit\n  chapters: [index.qmd, {part: z.qmd, chapters: [y.md]}]",
    "more.yml": "book:\n  chapters: [{text: Four, href: x.qmd}]\n  appendices: [a.qmd]",
    "index.qmd": "# One",
    "z.qmd": "---\ntitle: Two\n---",
    "y.md": "# Three",
    "x.qmd": "words",
    "a.qmd": "# Five",
  },
  "a Quarto site": {
    "_quarto.yml":
      "website:\n  title: The kit\n  sidebar:\n    contents: [index.qmd, '---', {section: S, href: z.qmd, contents: b}, {auto: 'a/*.qmd'}]",
    "index.qmd": "# One",
    "z.qmd": "# Two",
    "b/1.qmd": "# Three",
    "b/2.qmd": "# Four",
    "a/1.qmd": "# Five",
  },
  bookdown: {
    "_bookdown.yml": "rmd_subdir: [z]",
    "index.Rmd": "---\ntitle: The kit\n---",
    "02-b.Rmd": "# Three",
    "01-a.Rmd": "# Two",
    "03-c.Rmd": "# Four",
    "z/a.Rmd": "# Five",
  },
  "the Carpentries": {
    "config.yaml": "title: The kit\ncarpentry: dc\nepisodes: [z.Rmd, y.md, x.Rmd]",
    "index.md": "# One",
    "learners/setup.Rmd": "---\nsteps: false\n---\n# Two",
    "episodes/z.Rmd": "# Three",
    "episodes/y.md": "# Four",
    "episodes/x.Rmd": "# Five",
  },
  Antora: {
    "README.adoc": "= Cover",
    "site.yml": "site: {title: The kit}\ncontent: {sources: [{url: .}]}\nasciidoc: {attributes: {last: Five}}",
    "docs/antora.yml": "name: kit\nstart_page: z.adoc\nnav: [modules/ROOT/nav.adoc, modules/more/nav.adoc]",
    "docs/modules/ROOT/nav.adoc": "* Part\n** xref:y.adoc[]\n*** xref:y.adoc#a[A]\n** xref:more:x.adoc[]",
    "docs/modules/more/nav.adoc": "* xref:b/a.adoc[]\n* xref::a.adoc[]",
    "docs/modules/ROOT/pages/z.adoc": "= One",
    "docs/modules/ROOT/pages/y.adoc": "= Two",
    "docs/modules/more/pages/x.adoc": "= Three",
    "docs/modules/more/pages/b/a.adoc": "= Four",
    "docs/modules/ROOT/pages/a.adoc": "= {last}",
    "docs/modules/ROOT/partials/p.adoc": "include::gone[]",
  },
};

test.each(Object.keys(BOOKS))("%s gives the order and the title, and checks clean", async (name) => {
  const server = serve(BOOKS[name]);
  expect(await wayThrough(server)).toEqual([name === "bookdown" ? "The kit" : "One", "Two", "Three", "Four", "Five"]);
  expect((await server.get("/_contents")).body).toMatch(/class="sl-site"[^>]*><span>The kit</);
  expect(steplist(["check", server.sites, "--strict", "--json"]).stdout.trim()).toBe("[]");
});

test("Sphinx's links find pages, labels and terms, and show their titles", async () => {
  const server = serve({
    "conf.py": `v = "2"\nrst_epilog = f"""\n.. |v| replace:: {v}\n"""\nextlinks = {"issue": ("https://a.test/%s", "#%s")}\nmyst_substitutions = {"tool": "git"}`,
    "index.rst": rst(
      "Home",
      ":doc:`a/b` :ref:`Get-It` :ref:`mine <get-it>` :term:`shell` :ref:`elsewhere` :issue:`7` |v|\n\n.. toctree::\n   :hidden:\n\n   a/b",
    ),
    "a/b.md":
      "# Bee\n% hidden\n\n(get-it)=\n## Get {{ tool }}\n[](/index.rst) [here](get-it)\n```{glossary}\nShell\n  A program\n```",
  });
  expect(await linksIn(server, "/index")).toEqual([
    "Bee → /a/b",
    "Get git → /a/b#get-it",
    "mine → /a/b#get-it",
    "shell → /a/b#term-Shell",
    "#7 → https://a.test/7",
  ]);
  expect([await linksIn(server, "/a/b"), await server.text("/a/b")]).toEqual([
    expect.arrayContaining(["Home → /index", "here → #get-it"]),
    expect.not.stringContaining("hidden"),
  ]);
  expect(await server.text("/index")).toContain("shell Elsewhere #7 2");
  expect(JSON.parse(steplist(["check", server.sites, "--json"]).stdout)).toMatchObject([
    { severity: "warning", line: 4, code: "missing-anchor" },
  ]);
});

test("Quarto's and bookdown's references, includes and variables", async () => {
  const server = serve({
    "_quarto.yml": "book: {chapters: [index.qmd, b.qmd]}",
    "_variables.yml": "r: {version: '4.4'}",
    "_part.qmd": "```{bash}\nrig add {{< var r.version >}}\n```",
    "index.qmd": "@sec-git, \\@ref(sec-git), [it](#sec-git), me@sec-ure.test\n\n{{< include _part.qmd >}}",
    "b.qmd": "# Bee\n## Git {#sec-git}",
  });
  expect((await linksIn(server, "/index")).slice(0, 3)).toEqual([
    "Git → /b#sec-git",
    "Git → /b#sec-git",
    "it → /b#sec-git",
  ]);
  expect(await server.text("/index")).toMatch(/me@sec-ure.test.*rig add 4.4/);
});

test("Antora's names find pages, partials and pictures in their modules", async () => {
  const server = serve({
    "antora.yml": "name: kit\nversion: '2.0'",
    "modules/ROOT/pages/index.adoc":
      "= Home\n\nxref:more:a/b.adoc[]\n\ninclude::more:partial$p.adoc[]\n\nimage::x.png[X]",
    "modules/ROOT/assets/images/x.png": "",
    "modules/more/partials/p.adoc": "include::example$run.sh[]",
    "modules/more/examples/run.sh": "From the example",
    "modules/more/pages/a/b.adoc": "= Bee",
  });
  expect(article((await server.get("/modules/ROOT/pages")).body)).toMatch(
    /href="\/modules\/more\/pages\/a\/b">Bee<.*From the example.*src="\/modules\/ROOT\/assets\/images\/x.png"/s,
  );
  expect(await server.where(["/kit/2.0/more/a/b.html"])).toEqual(["/modules/more/pages/a/b"]);
});

test("no address changes its page or its file, and what a guide hands out stays a file", async () => {
  const server = serve({
    "notes.ipynb": notebook("# Stray"),
    "s/README.md": "# Home\n[lab](lab.ipynb) [a](a.md)",
    "s/index.ipynb": notebook("# Binder"),
    "s/lab.ipynb": notebook("# Lab"),
    "s/a.md": "# Markdown",
    "s/a.rst": rst("Later"),
    "s/b/README.md": "# Folder",
    "s/b/index.rst": rst("Inner"),
    "s/b.adoc": "= Beside",
    "s/LICENSE": "Plain",
    "s/LICENSE.rst": "Marked up",
  });
  const titleAt = async (path) => (await wayThrough(server, path))[0];
  expect(await Promise.all(["/s/", "/s/a", "/s/b", "/s/b/index", "/s/lab"].map(titleAt))).toEqual([
    "Home",
    "Markdown",
    "Folder",
    "Inner",
    "Lab",
  ]);
  for (const file of ["s/lab.ipynb", "s/a.rst", "s/b.adoc", "s/LICENSE"])
    expect((await server.get(`/${file}`)).body).toBe(readFileSync(join(server.sites, file), "utf8"));
  expect(await linksIn(server, "/s/README")).toEqual(["lab → /s/lab.ipynb", "a → /s/a"]);
  expect(await wayThrough(server, "/s/")).not.toContain("Lab");
});

test.each([
  [
    { "README.md": "# Cover", "a.org": "", "b/c.org": "", "d.pdf": "" },
    1,
    "but its README. Its files are 2 .org, 1 .pdf.",
  ],
  [{ "a.tex": "", "CONTRIBUTING.md": "" }, 2, "Its files are 1 .md, 1 .tex."],
  [{ "README.md": "## Install\n```sh\nls\n```", "slides.pdf": "" }, 0, "1 page"],
])("a guide of %j", (files, status, words) => {
  expect(steplist(["check", folderWith(files)])).toMatchObject({ status, output: expect.stringContaining(words) });
});

test.each([
  [
    "a.rst",
    "Install\n=======\n\nGreet\n-----\n\n.. code:: console\n\n   $ echo hi\n   hi\n\nCheck\n-----\n\n.. code:: sh\n\n   true",
  ],
  [
    "a.adoc",
    "= Install\n\n== Greet\n\n[.console-input]\n----\necho hi\n----\n[.console-output]\n----\nhi\n----\n\n== Check\n\n[source,sh]\ntrue",
  ],
  [
    "a.qmd",
    "# Install\n## Greet\n```{bash}\necho hi\n```\nYou should see:\n```\nhi\n```\n## Check\n```{bash}\ntrue\n```",
  ],
])("%s is searched, verified and converted as any page is", async (name, text) => {
  const server = serve({ [`s/${name}`]: text });
  const file = join(server.sites, "s", name);
  expect((await server.get("/s/_search.json")).body).toContain("echo hi");
  expect(steplist(["verify", file, "--yes", "--all"]).output).toMatch(/2 passed/);
  expect(steplist(["convert", file, "--to", "step"]).status).toBe(0);
  expect(readFileSync(join(server.sites, "s/a.step"), "utf8")).toMatch(/step "Greet".*echo hi/s);
});
