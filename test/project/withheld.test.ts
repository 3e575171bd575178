import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { FileStore } from "../../src/files/file-store.js";
import { ignoreJudge } from "../../src/files/ignore-files.js";
import { empty, folderWith, under, writeFiles } from "../support/folders.js";
import { serve } from "../support/pages.js";
import { start, steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";
import { built } from "../support/published.js";

const REPOSITORY = {
  ".gitignore": "# Ours\r\n*.env\r\n!sample.env\r\n/solutions/\r\nmade/\r\n",
  "site.yml": "title: Kit\ninclude: [made/slides.pdf]",
  "index.md": '![chart](made/chart.png) [Flags](made/flags.md)\n\n<video poster="made/poster.png"></video>',
  "files/.gitignore": "key.pem",
  "kit.zip-manifest": "files",
  "wip.md": "---\ndraft: true\n---\nSECRET ![plan](made/plan.png)",
  "made/flags.md": "![table](table.png)",
  ...empty(
    "sample.env",
    "key.pem",
    "files/app.rb",
    "made/chart.png",
    "made/poster.png",
    "made/table.png",
    "made/slides.pdf",
  ),
  ...Object.fromEntries(
    ["prod.env", "files/key.pem", "solutions/one.md", "made/plan.png"].map((path) => [path, "SECRET"]),
  ),
};
const SERVED = [
  "sample.env",
  "key.pem",
  "made/chart.png",
  "made/poster.png",
  "made/flags",
  "made/table.png",
  "made/slides.pdf",
];
const WITHHELD = [
  "prod.env",
  "PROD.env",
  "files/key.pem",
  "solutions",
  "solutions/one",
  "solutions/one.md",
  "solutions/one/src",
  "solutions/one.txt",
  "made/plan.png",
  "wip",
];

describe.each([
  ["a guide's own folder", "", REPOSITORY],
  ["a sites folder", "kit/", under("kit", REPOSITORY)],
])("in %s", (_, top, files) => {
  test("what git ignores is withheld, unless a published page needs it or site.yml includes it", async () => {
    const { get, where, sites } = serve(files);
    expect(await where(SERVED.map((path) => `/${top}${path}`))).toEqual(SERVED.map(() => 200));
    expect(await where(WITHHELD.map((path) => `/${top}${path}`))).toEqual(WITHHELD.map(() => 404));
    for (const path of ["_search.json", "llms.txt", "_contents", "solutions/on"])
      expect((await get(`/${top}${path}`)).body).not.toMatch(/SECRET|\/one|wip/);
    expect(Object.keys(unzipSync((await get(`/${top}kit.zip`)).rawPayload))).toEqual(["kit/app.rb"]);
    for (const build of [built(sites), built(sites, "--portable")]) {
      expect(Object.keys(build).filter((path) => /solutions|wip/.test(path) || build[path].includes("SECRET"))).toEqual(
        [],
      );
      expect(SERVED.filter((path) => (build[top + path] ?? build[`${top}${path}/index.html`]) === undefined)).toEqual(
        [],
      );
    }
  });

  test("check counts them, and --withheld gives each one's reason", () => {
    const folder = folderWith(files);
    expect(steplist(["check", folder]).stdout).toMatch(/key.pem is left out, because of .*5 files are withheld/s);
    const listed = steplist(["check", folder, "--withheld", "--json"]);
    expect(JSON.parse(listed.stdout)).toBeInstanceOf(Array);
    expect(listed.stderr.replaceAll(top, "")).toContain(`files/key.pem: "key.pem" in files/.gitignore:1
made/plan.png: "made/" in .gitignore:5
prod.env: "*.env" in .gitignore:2
solutions/one.md: "/solutions/" in .gitignore:4
wip.md: draft: true in its front matter
5 files are withheld.`);
  });
});

test("only the ignore files inside the folder that was named count", async () => {
  const root = folderWith({ ".gitignore": "*", "g/index.md": "```console\necho hi\n```", "g/a.txt": "" });
  expect(await serve(join(root, "g")).where(["/index", "/a.txt"])).toEqual([200, 200]);
  expect(steplist(["verify", join(root, "g"), "--yes"]).stdout).toContain("1 passed");
});

test("a checkout's own ignore file reaches its sites and its public folder, and an ignored guide is in no list", async () => {
  const { where, get } = serve({
    ".gitignore": "*.pem\nsites/next/",
    "sites/s/s.md": "![a](/shown.pem)",
    "sites/next/site.yml": "title: SECRET",
    ...empty("public/a.pem", "public/shown.pem", "sites/s/a.pem", "sites/next/next.md", "sites/t/t.md"),
  });
  expect(await where(["/a.pem", "/s/a.pem", "/next", "/shown.pem"])).toEqual([404, 404, 404, 200]);
  for (const path of ["/", "/s/s", "/llms.txt"]) expect((await get(path)).body).not.toContain("SECRET");
});

test("a running server follows its ignore files and its links", async () => {
  const { where, sites } = serve({ "index.md": "", "a.csv": "" });
  const after = (files, status) => writeFiles(sites, files) && expect.poll(() => where(["/a.csv"])).toEqual([status]);
  await after({}, 200);
  await after({ ".gitignore": "*.csv" }, 404);
  await after({ "index.md": "[data](a.csv)" }, 200);
  await after({ "index.md": "" }, 404);
  await after({ ".gitignore": "*.tsv" }, 200);
});

test.each([
  ["in UTF-16", Buffer.from("\ufeffa.csv\r\n", "utf16le")],
  ["with a line that PowerShell added", Buffer.concat([Buffer.from("*.log\n"), Buffer.from("a.csv\r\n", "utf16le")])],
])("an ignore file %s still counts", async (_, bytes) => {
  expect(await serve({ ".gitignore": bytes, ...empty("index.md", "a.csv") }).where(["/a.csv"])).toEqual([404]);
});

test("a draft stays one when the rest of its front matter is broken", async () => {
  const { where } = serve({ "index.md": "", "a.md": "---\ntitle: a: b\ndraft: true\n---\n" });
  expect(await where(["/a", "/a/src"])).toEqual([404, 404]);
});

test("dev shows drafts and marks them, and still withholds what git ignores", async () => {
  const { url } = await start(["dev", folderWith(REPOSITORY), "--port", "0"]);
  const page = await (await fetch(`${url}/wip`)).text();
  expect(page).toMatch(/Draft\..*because of draft: true in its front matter.*Wip <span class="sl-draft-mark"/s);
  expect([(await fetch(`${url}/made/plan.png`)).status, (await fetch(`${url}/prod.env`)).status]).toEqual([200, 404]);
});

test("a link to a draft says why it leads nowhere, and a draft that is named by itself can be verified", () => {
  const cwd = folderWith({ "index.md": "[a](a.md)", "a.md": "---\ndraft: true\n---\n```console\necho hi\n```" });
  expect(steplist(["check", "."], { cwd }).stdout).toContain("a.md is withheld: draft: true in its front matter");
  expect(steplist(["verify", "a.md", "--yes"], { cwd }).stdout).toContain("1 passed");
});

test.skipIf(!isInstalled("git"))("nested ignore files name the same files as git does", () => {
  const folders = ["", "a/", "a/b/", "[c]/", "[c]/a/"];
  const paths = folders.flatMap((folder) => ["x.md", "X.md", "y.env", "out/x.md"].map((name) => folder + name));
  const patterns = [
    "a",
    "b/",
    "/x.md",
    "*.env",
    "out/",
    "out/*",
    "**/x.md",
    "a/b",
    "*",
    "*/",
    "[xy].*",
    "x.md ",
    "b/**",
  ];
  const line = fc.tuple(fc.constantFrom("", "!"), fc.constantFrom(...patterns)).map((parts) => parts.join(""));
  const root = folderWith(empty(...paths));
  execFileSync("git", ["init", "--quiet"], { cwd: root });
  const property = fc.property(fc.tuple(...folders.map(() => fc.array(line, { maxLength: 3 }))), (rules) => {
    writeFiles(root, Object.fromEntries(folders.map((folder, at) => [`${folder}.gitignore`, rules[at].join("\n")])));
    const kept = execFileSync("git", ["ls-files", "-oz", "--exclude-per-directory=.gitignore"], {
      cwd: root,
      encoding: "utf8",
    });
    expect(paths.filter(ignoreJudge(new FileStore(root)))).toEqual(
      paths.filter((path) => !kept.split("\0").includes(path)),
    );
  });
  fc.assert(property, { seed: 16, numRuns: 150 });
});

test("settings that cannot be read are never passed over in silence", async () => {
  const lines = [];
  const files = { "a/site.yml": "exclude: [x.csv", "b/_config.yml": "exclude: [x.csv", ...empty("a/x.csv", "b/b.md") };
  expect(await serve(files, { log: (_, line) => lines.push(line) }).where(["/a/x.csv", "/b/b"])).toEqual([500, 200]);
  expect(lines.join()).toMatch(/_config.yml.*only what the contents list or a published page links to/);
});
