import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createSearch } from "../../src/browser/search/engine.js";
import { allGuides } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { empty, folderWith } from "../support/folders.js";
import { article, serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";

const LAYOUTS = {
  "a folder of sites": [(name) => `en/g/${name}`, (name) => `es/g/${name}`],
  "a folder beside en": [(name) => `g/en/${name}`, (name) => `g/es/${name}`],
  "a folder under the top": [(name) => `g/${name}`, (name) => `g/es/${name}`],
  "a suffix": [(name) => `g/${name}`, (name) => `g/${name}.es`],
};

describe.each(Object.entries(LAYOUTS))("with %s for each language", (_, [en, es]) => {
  const files = {
    [`${en("index")}.md`]: "[a](a.md) [b](b.md)",
    [`${en("a")}.md`]: '# Ay\n\n```sh\necho "hello" # greet\nnvm install 22\n```',
    [`${en("b")}.md`]: "# Bee\n\nEnglish [a](a.md) ![x](x.png)",
    [`${en("a").replace(/a$/, "x.png")}`]: "",
    [`${es("index")}.md`]: "[a](a.md) [b](b.md)",
    [`${es("a")}.md`]: '# Uno\n\n```sh\necho "hola" # saluda\nnvm install 18\n```',
  };

  test("a translation has its own strings, Next link, search and links to its other languages", async () => {
    const { get } = serve(files);
    const { body } = await get(`/${es("a")}`);
    expect(body).toContain('<html lang="es">');
    expect(body).toContain(`rel="next" href="/${es("b")}"><span>Siguiente`);
    expect(body).toContain(`<link rel="alternate" hreflang="en" href="/${en("a")}">`);
    expect(body).toContain(`href="/${en("a")}" lang="en" hreflang="en">English</a>`);
    expect(body).not.toMatch(/Copied|>Ay</);
    const index = (await get(JSON.parse(/id="sl-data">(.*?)</.exec(body)[1]).search.index)).json();
    expect(index.map(([title]) => title)).toEqual(["G", "Uno", "Bee"]);
  });

  test("a page that is not translated shows the original, with a notice", async () => {
    const { body } = await serve(files).get(`/${es("b")}`);
    expect(body).toMatch(/aún no está traducida.*<main id="sl-main" lang="en"/s);
    expect(article(body)).toContain(
      `English <a href="/${es("a")}">a</a> <img src="/${en("a").replace(/a$/, "x.png")}"`,
    );
  });

  test("/ takes the browser's language, or the one chosen before, and ?locale= works anywhere", async () => {
    const { get } = serve(files);
    const languageAt = async (path, headers) =>
      /<html lang="(\w+)"/.exec((await get((await get(path, headers)).headers.location)).body)[1];
    const spanish = { "accept-language": "de;q=0.9, es-MX" };
    await get(`/${en("a")}`);
    expect([
      await languageAt("/"),
      await languageAt("/", spanish),
      await languageAt("/", { ...spanish, cookie: "steplist_language=en" }),
      await languageAt("/", { host: "es.example.org" }),
      await languageAt(`/${en("a")}?locale=es`),
    ]).toEqual(["en", "es", "en", "es", "es"]);
  });

  test("check finds the stale command and says how much is translated, and build writes every page", () => {
    const sites = folderWith(files);
    const { stdout } = steplist(["check", sites]);
    expect(stdout.match(/^\S+: warning.*/gm)).toEqual([
      expect.stringContaining(`${es("a")}.md:5:1: warning: This command differs`),
    ]);
    expect(stdout).toMatch(/has: nvm install 22.*es: 2 of 3 pages translated/s);
    const out = join(folderWith(), "out");
    expect(steplist(["build", sites, "--out", out]).status).toBe(0);
    expect(readFileSync(join(out, es("b"), "index.html"), "utf8")).toContain("aún no está traducida");
    expect(readFileSync(join(out, "index.html"), "utf8")).toContain('hreflang="es"');
  });
});

test("an address that names no language leads to the default one, or to the one that is asked for", async () => {
  const { where } = serve(empty("en/g/a.step", "es/g/a.step", "zh-tw/only/a.step"));
  expect(await where(["/g/a", "/g/a?locale=es", "/only/a", "/zh-tw/g/a"])).toEqual([
    "/en/g/a",
    "/es/g/a?locale=es",
    "/zh-tw/only/a",
    200,
  ]);
  expect(await where(["/g/a"], { host: "es.example.org" })).toEqual(["/es/g/a"]);
});

test.each([
  [empty("g/index.md", "g/a.md", "g/os/index.md", "g/os/a.md", "g/ci/a.md", "g/a.mac.md", "g/a.sh.md"), "en"],
  [empty("es/es.step", "installfest/es.step"), "en en"],
  [empty("g/a.md", "g/it/policy.md"), "en"],
  [{ "g/site.yml": "languages: [fr, it]", ...empty("g/a.md", "g/it/other.md") }, "fr it"],
  [{ "g/LANGS.md": "* [E](en/)\n* [P](pt_BR/)\n* [gone](ja/)", ...empty("g/en/a.md", "g/pt_BR/b.md") }, "en pt-BR"],
])("the languages of %j are %s", (files, expected) => {
  const project = openProject(folderWith(files));
  expect(
    allGuides(project)
      .map(({ language }) => language)
      .join(" "),
  ).toBe(expected);
});

test("the list of sites and a missing page are in the reader's language", async () => {
  const { get } = serve(empty("a/a.md", "b/b.md"));
  expect((await get("/", { "accept-language": "ar" })).body).toMatch(/<html lang="ar" dir="rtl">.*<h1>الأدلة/s);
  expect((await get("/gone", { "accept-language": "de-AT" })).body).toContain("Seite nicht gefunden");
});

test.each([
  ["C#", "sharp"],
  ["c++", "plus"],
  ["&&", "and"],
  ["nodejs", "joined dotted"],
  ["Node.js", "dotted joined"],
  ["--global", "flag word"],
  ["apt get", "apt"],
  ["aptget", "apt"],
  ["clon", "clone"],
])("searching for %s finds %s", async (query, expected) => {
  const texts = {
    clone: "Clone it",
    sharp: "Use C#.",
    plus: "Use (C++)",
    and: "a && b",
    dotted: "Get Node.js.",
    joined: "pkg nodejs",
    word: "global global",
    flag: "git --global",
    apt: "apt-get",
  };
  const search = await createSearch(Object.entries(texts).map(([href, text]) => ["", href, [["", "", text]]]));
  expect(
    search(query)
      .map(({ href }) => href)
      .join(" "),
  ).toBe(expected);
});

test("where a translation has fewer headings, its steps pair up by command, and then by level and order", async () => {
  const run = (command) => `\`\`\`sh\n${command}\n\`\`\`\n`;
  const { get } = serve({
    "s/site.yml": "languages: [en, es]\noutline: {a: {Sign up: step, Look: step, Why: text}}",
    "s/a.md": `# T\n## Start\n${run("git init")}### Why\nWords.\n## Sign up\nA.\n## Send\n${run("pip3 install a")}## Look\nB.`,
    "s/es/a.md": `# T\n## Uno\n${run("git init")}## Dos\nA.\n## Tres\n${run("pip install a")}## Cuatro\nB.`,
  });
  const names = Array.from((await get("/s/es/a")).body.matchAll(/data-twin="(.*?)"/g), ([, name]) => name);
  expect(names).toEqual(["start", "sign-up", "send", "look"]);
});
