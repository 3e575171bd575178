const page = (words, frontMatter = "title: Page") => `---\n${frontMatter}\n---\n\n${words}\n`;
const cell = (cell_type, source, tags = []) => ({
  cell_type,
  source,
  metadata: { tags },
  ...(cell_type === "code" && { outputs: [], execution_count: null }),
});
const KERNEL = { kernelspec: { name: "python3", language: "python", display_name: "Python" } };
const notebook = (...cells) => JSON.stringify({ cells, metadata: KERNEL, nbformat: 4, nbformat_minor: 4 });
const rst = (words) => `Title\n=====\n\n${words}\n`;

/**
 * A site for each generator. Every word that starts with SHOWN is one that it publishes, and every SECRET one that it
 * keeps back. `command` builds it into `out`, for the slow test that holds this against the generator itself.
 */
export const HIDING_SITES = {
  hugo: {
    command: ["hugo", "--quiet", "--destination", "out"],
    files: {
      "config/_default/config.toml": `disableKinds = ["RSS"]
ignoreFiles = ['\\.notes\\.md$', 'content/old/']
[[cascade]]
draft = true
[cascade._target]
path = "/answers/**"`,
      "layouts/_default/single.html": "{{ .Content }}",
      "layouts/_default/list.html": "{{ .Content }}",
      "content/_index.md": page("SHOWNhome"),
      "content/past.md": page("SHOWNpast", "publishDate: 2020-01-01\nexpiryDate: 2999-01-01"),
      "content/future.md": page("SECRETfuture", "publishDate: 2999-01-01"),
      "content/dated.md": "+++\ndate = 2999-01-01T10:00:00Z\n+++\nSECRETdated",
      "content/expired.md": page("SECRETexpired", "ExpiryDate: 2020-01-01"),
      "content/capital.md": page("SECRETcapital", "Draft: true"),
      "content/never.md": page("SECRETnever", "_build: {render: never}"),
      "content/link.md": page("SECRETlink", "_build: {render: link}"),
      "content/parts/index.md": page("SECRETheadless", "headless: true"),
      "content/parts/one.md": page("SECRETpart"),
      "content/lab/index.md": page("SHOWNbundle"),
      "content/lab/solution.md": page("SECRETresource"),
      "content/a.notes.md": page("SECRETignored"),
      "content/old/a.md": page("SECRETold"),
      "content/answers/a.md": page("SECRETcascade"),
      "content/answers/b.md": page("SHOWNexcepted", "draft: false"),
      "content/staff/_index.md": page("SECRETstaff", "cascade: {_build: {render: never}}"),
      "content/staff/deep/a.md": page("SECRETdeep"),
      "content/json.md": '{\n\t"title": "A } B",\n\t"params": {"a": 1},\n\t"draft": true\n}\nSECRETjson',
      "content/json2.md": '{"title": "A"}\n\nSHOWNjson',
      "static/a.txt": "SHOWNstatic",
      "assets/a.svg": "SECRETasset",
      "notes/a.md": "SECRETnotes",
      "content/page.html": page("<p>SECREThtml</p>", "draft: true"),
    },
  },
  jekyll: {
    command: ["jekyll", "build", "--quiet", "--destination", "out"],
    files: {
      "_config.yml": "collections: {labs: {output: true}}",
      "index.md": page(`SHOWNhome

{% if false %}
SECRETif
{% else %}
SHOWNelse
{% endif %}

A {% unless true %}SECRETunless{% endunless %} and {% if nil or 1 == 2 %}SECRETnil{% endif %}.

{% if false and jekyll.environment %}SECRETand{% endif %}

\`\`\`sh
echo SHOWNcode {% if false %}SECRETcode{% endif %}
{% unless true %}
echo SECRETlines
{% endunless %}
{% raw %}{% if false %}SHOWNraw{% endif %}{% endraw %}
\`\`\``),
      "dated.md": page("SHOWNdated", "date: 2999-01-01"),
      "_labs/past.md": page("SHOWNpast", "date: 2020-01-01 10:00:00 +0100"),
      "_labs/next.md": page("SECRETfuture", "date: 2999-01-01 10:00:00 +0100"),
      "_labs/2999-01-01-named.md": page("SECRETnamed"),
      "_staff/a.svg": "SECRETpicture",
      "data/a.csv": "SHOWNdata",
    },
  },
  mkdocs: {
    command: ["mkdocs", "build", "--quiet", "--site-dir", "out"],
    files: {
      "mkdocs.yml": "site_name: A\nexclude_docs: '*.csv'",
      "docs/index.md": "SHOWNhome",
      "docs/a.txt": "SHOWNfile",
      "docs/templates/a.md": "SECRETtemplate",
      "docs/lab/templates/a.md": "SHOWNinner",
      "staff/answers.md": "SECRETbeside",
      "staff/a.svg": "SECRETpicture",
    },
  },
  quarto: {
    command: ["quarto", "render", "--no-execute", "--output-dir", "out"],
    files: {
      "_quarto.yml": `project: {type: website, render: ["*.qmd", "*.ipynb", "!skip/"]}
profile: {default: student}
website: {drafts: [later.qmd]}
public: true`,
      "unit/README.qmd": page("SECRETreadme"),
      "index.qmd": page(`SHOWNhome

::: {.content-visible when-profile="teacher"}
SECRETprofile
:::

::: {.content-visible when-profile="student"}
SHOWNprofile
:::

::: {.content-hidden unless-profile="teacher"}
SECRETunless
:::

::: {.content-visible when-format="html" when-profile="teacher"}
SECRETboth
:::

::: {.content-visible when-meta="public"}
SHOWNmeta
:::

A [SECRETspan, with [a link](https://example.org) and
two lines]{.content-hidden} and a [SHOWNspan]{.content-visible when-format="html"}.

\`\`\`{.python .content-visible when-profile="teacher"}
SECRETcode
\`\`\``),
      "cells.ipynb": notebook(
        cell("markdown", "# Cells\n\nSHOWNcells"),
        cell("code", "#| include: false \nSECRETspace"),
        cell("code", "#| include: false # for staff\nSECRETcomment"),
      ),
      "draft.ipynb": notebook(cell("raw", "---\ndraft: true\n---"), cell("markdown", "SECRETnotebook")),
      "quiet/_metadata.yml": "execute: {echo: false}",
      "quiet/a.ipynb": notebook(cell("markdown", "SHOWNquiet"), cell("code", "SECRETecho")),
      "later.qmd": page("SECRETlater"),
      "wip/_metadata.yml": "draft: true",
      "wip/a.qmd": page("SECRETmetadata"),
      "deep/a.qmd": page("SHOWNdeep"),
      "skip/a.qmd": page("SECRETskipped"),
      "notes.md": page("SECRETunlisted"),
      "_answers/a.qmd": page("SECRETunderscore"),
      "_answers/a.csv": "SECRETdata",
      "marks.csv": "SECRETmarks",
    },
  },
  sphinx: {
    command: ["sphinx-build", "-q", "-d", "../trees", ".", "out"],
    files: {
      "conf.py": `extensions = ["sphinx.ext.todo", "sphinx.ext.ifconfig"]
html_copy_source = False
release = "1"
exclude_patterns = ["out", "keys/*.txt"]
exclude_patterns += ["added.rst"]
exclude_patterns.append("appended.rst")
if release:
    exclude_patterns.extend(["week[2-4].rst"])
include_patterns = ["*.rst", "labs/**"]
html_extra_path = ["labs/extra"]
tags.add("student")
def setup(app):
    app.add_config_value("answers", False, "env")`,
      "index.rst": rst(`.. only:: teacher

   SECRETtag

.. only:: student and not (latex or teacher)

   SHOWNtag

.. ifconfig:: answers

   SECRETconfig

.. ifconfig:: release in ("1", "2")

   SHOWNconfig

.. include:: labs/part.inc

.. todo:: SECRETtodo`),
      "labs/part.inc": "SHOWNpart\n\n.. only:: teacher\n\n   SECRETpart\n",
      "labs/solution.py": "SECRETsolution",
      "labs/extra/a.txt": "SHOWNextra",
      "comment.rst": rst(".. SECRETcomment\n\nSHOWNcomment"),
      "week1.rst": rst("SHOWNweek"),
      "week2.rst": rst("SECRETweek"),
      "added.rst": rst("SECRETadded"),
      "appended.rst": rst("SECRETappended"),
      "labs/a.rst": rst("SHOWNlab"),
      "staff/a.rst": rst("SECRETstaff"),
      "keys/a.txt": "SECRETkey",
    },
  },
  "jupyter-book": {
    command: ["jupyter-book", "build", "-q", "--path-output", "out", "."],
    files: {
      "_config.yml": "only_build_toc_files: true\nexecute: {execute_notebooks: 'off'}",
      "_toc.yml": "format: jb-book\nroot: index\nchapters: [{file: cells}, {glob: labs/*}]",
      "index.md": "# Home\n\nSHOWNhome",
      "labs/a.md": "# Lab\n\nSHOWNlab",
      "other.md": "# Other\n\nSECRETother",
      "cells.ipynb": notebook(
        cell("markdown", "# Cells\n\nSHOWNcells"),
        ...["markdown", "raw", "code"].map((kind) => cell(kind, `SECRET${kind}`, ["remove-cell"])),
      ),
    },
  },
  mdbook: {
    command: ["mdbook", "build", "--dest-dir", "out"],
    files: {
      "book.toml": "[book]",
      "src/SUMMARY.md": "# Summary\n\n- [A](./a.md)\n- [B](<b c.md>)\n\n<!-- - [D](d.md) -->",
      "src/a.md": "SHOWNa",
      "src/b c.md": "SHOWNb",
      "src/d.md": "SECRETd",
    },
  },
  carpentries: {
    files: {
      "config.yaml": "episodes: [a.md]\nlearners:",
      "index.md": page("SHOWNhome"),
      "episodes/a.md": page("SHOWNa"),
      "episodes/b.md": page("SECRETb"),
      "learners/c.md": page("SHOWNc"),
    },
  },
  docusaurus: {
    files: {
      "docusaurus.config.js": `export default {presets: [["classic", {docs: {exclude: ["**/{keys,staff}/**"]}}]]}`,
      "docs/index.md": page("SHOWNhome, and [more](linked.md)"),
      "docs/a/staff/b.md": page("SECRETstaff"),
      "docs/unlisted.md": page("SECRETunlisted", "unlisted: true"),
      "docs/_staff/a.md": page("SECRETfolder"),
      "docs/solution.py": "SECRETbeside",
      "static/a.txt": "SHOWNstatic",
      "docs/linked.md": page("SHOWNlinked", "unlisted: true"),
    },
  },
  vitepress: {
    files: {
      ".vitepress/config.js": `export default {srcExclude: ["**/{TODO,notes}.md"]}`,
      "index.md": page("SHOWNhome"),
      "a/notes.md": page("SECRETnotes"),
      "a/marks.csv": "SECRETbeside",
      "public/a.csv": "SHOWNpublic",
    },
  },
  "a list that is computed": {
    files: {
      ".vitepress/config.js": `export default {srcExclude: [...hidden()]}`,
      "index.md": page("SHOWNhome, and [more](a.md)"),
      "a.md": page("SHOWNlinked"),
      "b.md": page("SECRETother"),
    },
  },
  "no generator": {
    files: {
      "site.yaml": "exclude: [keys.txt]",
      "keys.txt": "SECRETkeys",
      "index.md": "SHOWNhome %% SECRETinline %%, `%% SHOWNcode %%` and %%time SHOWNmagic %%bash",
      "more/a.md": "SHOWNa\n\n%%\nSECRETblock\n\n- SECRETlist\n%%\n\n{% comment %}SECRETliquid{% endcomment %}",
      "b.adoc": "= B\n:page-published: false\n\nSECRETasciidoc",
      "c.md.bak": page("SECRETbackup", "draft: true"),
      "more/c.md.orig": page("SECRETmerge", "draft: true"),
      "d.rst": rst(".. include:: d.inc"),
      "d.inc": "SHOWNpart\n\n.. only:: teacher\n\n   SECRETpart\n",
      "c.html": page("SECREThtml", "published: false"),
    },
  },
};

export function wordsIn(texts, start) {
  return [...new Set(texts.join("\n").match(new RegExp(`${start}[a-z]+`, "g")))].sort();
}
