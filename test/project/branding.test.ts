import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { colord, extend } from "colord";
import a11y from "colord/plugins/a11y";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { accentStyle } from "../../src/render/accent.js";
import { empty, filesIn, folderWith } from "../support/folders.js";
import { serve } from "../support/pages.js";
import { steplist } from "../support/processes.js";
import { built } from "../support/published.js";

const LOOK = `logo: logo.svg
favicon: icon.png
accent: "#7a1fa2"
stylesheet: extra.css
head: _head.html
footer: "[Conduct](https://example.org/conduct)"
url: https://example.org/day/
image: card.png
event: {date: 2027-03-06, place: Room <4>, contact: help@example.org}
`;
const FILES = { ...empty("logo.svg", "icon.png", "extra.css", "card.png"), "_head.html": '<meta name="ours">' };
const GUIDES = { "a/index.md": "# A\n[B](b.md)", "a/b.md": "# B\n```sh\ngit --version\n```", "z/z.md": "# Z" };
const BRANDED = { ...GUIDES, ...FILES, "site.yml": LOOK };
const SIGNS = [
  /logo\.svg/,
  /icon\.png/,
  /--accent-on-dark/,
  /extra\.css/,
  /name="ours"/,
  />Conduct</,
  /Room &lt;4&gt;/,
];
const lacking = (page) => SIGNS.filter((sign) => !sign.test(page));

test("the folder's look holds on every page that is served", async () => {
  const { get } = serve(BRANDED, { class: true });
  for (const path of ["/", "/a/b", "/a/_checkup", "/a/_print", "/a/_contents", "/a/nothing", "/nothing", "/_class"])
    expect([path, lacking((await get(path)).body)]).toEqual([path, []]);
  for (const file of ["/logo.svg", "/extra.css"]) expect((await get(file)).statusCode).toBe(200);
});

test.each([[[]], [["--portable"]]])("and on every page of a build with %j", (flags) => {
  const files = built(folderWith(BRANDED), ...flags);
  const pages = Object.entries(files).filter(([path, text]) => path.endsWith(".html") && !/http-equiv/.test(text));
  expect([pages.length > 6, pages.filter(([, text]) => lacking(text)[0]).map(([path]) => path)]).toEqual([true, []]);
  expect(Object.keys(FILES).filter((name) => name in files)).toEqual(["logo.svg", "icon.png", "extra.css", "card.png"]);
});

test("a guide's own settings win, and stay in that guide", async () => {
  const { get } = serve({ ...BRANDED, "a/site.yml": "logo: own.svg\nevent: {place: Hall}", "a/own.svg": "" });
  expect((await get("/a/b")).body).toMatch(/src="\/a\/own\.svg".*6 March 2027 · Hall/s);
  expect((await get("/z/z")).body).toContain('src="/logo.svg"');
});

test.each([
  ["logo: lgo.svg", /site\.yml:2.*"logo" is "lgo.svg", but there is no such file.*logo\.svg/s],
  ["accent: purpel", /site\.yml:2.*must be a colour/s],
  ["event: {date: 6 March}", /site\.yml:2.*year-month-day/s],
  ["url: example.org", /site\.yml:2.*web address/s],
  ['footer: "[Rules](rules.md)"', /site\.yml:2.*rules\.md/s],
])("%s is an error at its line", (setting, message) => {
  const { status, stdout } = steplist([
    "check",
    folderWith({ ...GUIDES, "a/logo.svg": "", "a/site.yml": `title: A\n${setting}` }),
  ]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(message)]);
});

test.each(["#ff0", "#000", "white", "#7a1fa2", "red", "rgba(0, 128, 0, 0.1)"])(
  "%s can be read in both schemes",
  (accent) => {
    extend([a11y]);
    const [light, dark] = accentStyle(accent).match(/#\w{6}/g);
    const [onLight, onDark] = readFileSync("public/styles/base.css", "utf8").match(/(?<=--paper: )#\w+/g);
    expect(Math.min(colord(light).contrast(onLight), colord(dark).contrast(onDark))).toBeGreaterThanOrEqual(4.5);
  },
);

test("url gives canonical links, previews and a sitemap, and a built front page is the page itself", async () => {
  const files = built(
    folderWith({ ...FILES, "site.yml": LOOK, "index.md": "# A & B", "b.md": "# B", "_c.md": "" }),
    "--base",
    "/day",
  );
  expect(files["index.html"]).not.toContain("http-equiv");
  expect(files["index.html"]).toContain('<meta property="og:image" content="https://example.org/day/card.png">');
  expect(files["b/index.html"]).toContain('<link rel="canonical" href="https://example.org/day/b/">');
  expect(files["sitemap.xml"].match(/(?<=<loc>)[^<]+/g).sort()).toEqual([
    "https://example.org/day/b/",
    "https://example.org/day/index/",
  ]);
  const plain = serve(GUIDES);
  expect([(await plain.get("/sitemap.xml")).statusCode, /og:|canonical/.test((await plain.get("/a/b")).body)]).toEqual([
    404,
    false,
  ]);
});

test.each([
  ["mkdocs.yml", "site_name: A\ntheme: {name: material, logo: img/l.svg, favicon: img/f.png}", "docs/img"],
  [
    "docusaurus.config.js",
    "export default {title: 'A', favicon: 'img/f.png', themeConfig: {navbar: {logo: {src: 'img/l.svg'}}}}",
    "static/img",
  ],
])("%s gives its logo and favicon", async (name, settings, folder) => {
  const server = serve({ [name]: settings, "docs/a.md": "# A", ...empty(`${folder}/l.svg`, `${folder}/f.png`) });
  const found = (await server.get("/_contents")).body.match(/[^"]+(l\.svg|f\.png)/g);
  expect(await server.where(found)).toEqual([200, 200]);
});

test("the schema takes what Steplist takes, refuses what it refuses, and describes every setting", () => {
  const schema = JSON.parse(steplist(["schema"]).stdout);
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const good = [LOOK, ...["installfest", "workshop"].map((name) => readFileSync(`sites/${name}/site.yml`, "utf8"))];
  const bad = ["colour: red", "guess: 3", "event: {day: 1}", "numbering: roman"];
  expect([...good, ...bad].map((text) => isValid(parse(text)))).toEqual([
    ...good.map(() => true),
    ...bad.map(() => false),
  ]);
  expect(Object.entries(schema.properties).filter(([, { description }]) => !description)).toEqual([]);
});

test("init tells editors where the schema is", () => {
  const folder = join(folderWith(), "new");
  steplist(["init", folder, "--tools", "git"]);
  const files = filesIn(folder);
  const settings = Object.keys(files).find((path) => path.endsWith("site.yml"));
  const [, named] = /^# yaml-language-server: \$schema=(.+)/.exec(files[settings]);
  expect(JSON.parse(files[join(settings, "..", named)]).properties).toHaveProperty("accent");
});
