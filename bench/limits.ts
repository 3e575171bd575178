import { guidePage, markdownPage } from "./corpus.js";
import { alternate, ask, CLI, folderWith, report, startServer } from "./tools.js";

const denseDiagram = (links) =>
  `\`\`\`mermaid\ngraph TD\n${Array.from({ length: links }, (_, n) => `n${n % 13} -->|link ${n}| n${(n * 5) % 14}\n`).join("")}\`\`\`\n`;

const HOSTILE = [
  ["step", `${"step do\n".repeat(5000)}${"end\n".repeat(5000)}`],
  ["step", 'insert "page"'],
  ["step", "def f\n f\n f\nend\nf"],
  [
    "step",
    `${Array.from({ length: 60 }, (_, n) => `def f${n}; f${n + 1}; f${n + 1}; end`).join("\n")}\ndef f60; end\nf0`,
  ],
  ["step", `s = "ab"\n${"s = s + s\n".repeat(60)}text s`],
  ...["md", "mw", "rst", "adoc"].flatMap((format) =>
    ["[[", "{{", "''", ">"].map((bit) => [format, bit.repeat(50_000)]),
  ),
  ...["*a ", "`a ", "|a ", "a-", "* ", ".. note:: ", "+-"].map((bit) => ["rst", bit.repeat(50_000)]),
  ...[":::{note}\n", "{a}`"].map((bit) => ["md", bit.repeat(50_000)]),
  ["rst", ".. include:: page.rst"],
  ["rst", `|a0|\n\n${Array.from({ length: 60 }, (_, n) => `.. |a${n}| replace:: |a${n + 1}| |a${n + 1}|`).join("\n")}`],
  ["adoc", "include::page.adoc[]"],
  ["adoc", `:a: ab\n${":a: {a}{a}\n".repeat(60)}\n{a}`],
  ["adoc", "====\n=====\n".repeat(2500)],
  ["adoc", "xref:a[".repeat(10_000)],
  ["adoc", "Some *bold* words.\n\n".repeat(85_000)],
  ["md", denseDiagram(95).repeat(4)],
  ["md", denseDiagram(60).repeat(4)],
];

export async function limits() {
  const files = HOSTILE.map(([format, source], index) => [`s${index}/page.${format}`, source]);
  const server = await startServer([CLI, "serve", folderWith(Object.fromEntries(files))], "/health");

  const times = [];
  for (const index of HOSTILE.keys()) {
    const started = performance.now();
    await ask(`${server.url}/s${index}/page`);
    times.push(Math.round(performance.now() - started));
  }
  await server.stop();
  const slowest = Math.max(...times);
  const slow = HOSTILE.flatMap(([format, source], index) =>
    times[index] < 1000 ? [] : `; ${format} ${JSON.stringify(source.slice(0, 12))} ${times[index]} ms`,
  );
  const others = Math.max(...times.filter((time) => time < 1000));
  report(`the slowest of ${HOSTILE.length} hostile pages`, `${others} ms${slow.join("")}`, "under 1 s", slowest < 1000);
}

const SAMPLES = {
  step: guidePage(6),
  md: markdownPage(0, 1).replace(/^---.*?---/s, ""),
  mw: "== Part ==\nSome '''bold''' and [[a page|linked]] words.\n* one\n** two {{console|ls}}\n{|\n| a || <b>b</b>\n|}\n".repeat(
    12,
  ),
  rst: "Part\n----\n\nSome **bold** and `linked <https://a.test>`__ words.\n\n* one\n* two::\n\n    git status\n\n.. note:: More\n\n".repeat(
    12,
  ),
  adoc: "== Part\n\nSome *bold* and https://a.test[linked] words.\n\n* one\n* two\n\n[source,sh]\n----\nls\n----\n\nNOTE: More\n\n".repeat(
    12,
  ),
  mwparse: '## Part\n\n> Some **bold**, /slanted/ and "quoted" words -- and more.\n\n'.repeat(20),
};

export async function growth() {
  const { parsePage, toHtml } = await import("../dist/index.js");
  const ratios = [];
  for (const [format, sample] of Object.entries(SAMPLES)) {
    const measure = (kilobytes) => () => {
      const source = sample.repeat((kilobytes * 1000) / sample.length);
      const started = performance.now();
      // The same amount in all, or the small page would leave its garbage for the large one to collect.
      const times = 500 / kilobytes;
      for (let count = 0; count < times; count++) toHtml(parsePage(source, { format }));
      return (performance.now() - started) / times;
    };
    const [large, small] = await alternate(5, measure(250), measure(25));
    ratios.push([format, large / small]);
  }
  const figures = ratios.map(([format, ratio]) => `${format} ${ratio.toFixed(1)}x`).join(", ");
  report(
    "250 KB against 25 KB",
    figures,
    "about 10x, so under 15x",
    ratios.every(([, ratio]) => ratio < 15),
  );
}
