import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fetchFile } from "../../src/features/downloads/fetching/fetch-file.js";
import { fileNameFor } from "../../src/features/downloads/fetching/file-names.js";
import { DownloadFolder, lockFolder } from "../../src/features/downloads/fetching/folder.js";
import { planDownloads } from "../../src/features/downloads/fetching/index.js";
import { openProject } from "../../src/project/load.js";
import { file, fileHost, sha256 } from "../support/file-host.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { article, serve, words } from "../support/pages.js";
import { CLI, steplist, steplistBeside } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";

const BYTES = "\0binary".repeat(3000);
const recordIn = (out) => JSON.parse(readFileSync(join(out, ".steplist-downloads.json"), "utf8"));
const guideLinking = (...urls) => ({
  "s/index.md": `## Get it\n${urls.map((url) => `[Installer](${url})`).join("\n\n")}`,
});

async function fetching(out, url) {
  const unlock = await lockFolder(out, () => {});
  return fetchFile(new DownloadFolder(out), url, () => {}).finally(unlock);
}

test.each([
  ["[It](https://h.org/Setup.exe)", "file https://h.org/Setup.exe windows"],
  ["[It](https://h.org/go.darwin-arm64.tar.gz#top)", "file https://h.org/go.darwin-arm64.tar.gz#top mac+arm"],
  ["## macOS\n[It](https://h.org/ubuntu-linux-24.iso)\n## Windows\nNo.", "file https://h.org/ubuntu-linux-24.iso mac"],
  ["[It](https://h.org/Miniforge3-Linux-x86_64.sh)", "file https://h.org/Miniforge3-Linux-x86_64.sh linux"],
  ["```sh\ncurl -fLO https://h.org/kubectl\n```", "file https://h.org/kubectl"],
  ["[Data](https://ndownloader.figshare.com/files/1)", "file https://ndownloader.figshare.com/files/1"],
  ["Download it [here](https://h.org/a). See [why](https://h.org/b).", "page https://h.org/a"],
  ["[Download the editor](https://h.org/)", "page https://h.org/"],
  ["```sh\ncurl -fsSL https://h.org/i.sh | sh\n```", "command https://h.org/i.sh"],
  ["```sh\nwget https://h.org/$VERSION/a.zip\n```", "command https://h.org/$VERSION/a.zip"],
  ["```sh\nsudo apt-get install -y git make\n```", "packages apt git make linux"],
  ["```sh\nbundle install\n```", "packages bundle"],
  ["[A file's page](https://github.com/a/b/blob/main/a.zip), [a host](https://hosts.sh), [ours](a.zip)", ""],
  ["```sh\ncurl http://localhost:3000/\n```", ""],
])("%j is listed as %j", (text, listed) => {
  const planned = planDownloads(openProject(folderWith({ "s/index.md": text })));
  const rows = planned.map(({ kind, what, names, systems = [] }) => [kind, what, ...names, ...systems].join(" "));
  expect(rows.join()).toBe(listed);
});

test.each([
  ['attachment; filename="../../.bashrc"', "bashrc"],
  ['attachment; filename="..\\..\\C:evil.exe"', "C_evil.exe"],
  ["attachment; filename*=UTF-8''%2e%2e%2fcaf%C3%A9%E2%80%AE.zip", "café_.zip"],
  ['attachment; filename=".."', "a b.zip"],
  ["attachment; filename=NUL.txt", "_NUL.txt"],
  [undefined, "a b.zip"],
])("the header %j names a file %j", (header, name) => {
  expect(fileNameFor(header, ["https://h.org/get.php?id=1", "https://h.org/..%2F/a%20b.zip"])).toBe(name);
});

test("listing asks nobody, and fetching records what came, names what did not, and goes on", async () => {
  const host = await fileHost({
    "/latest.exe": (_, response) => response.writeHead(302, { location: "/real" }).end(),
    "/real": file(BYTES, { headers: { "content-disposition": 'attachment; filename="../Setup 2.exe"' } }),
    "/login.dmg": file("<!DOCTYPE html><p>Sign in", { headers: { "content-type": "application/octet-stream" } }),
    "/a/App.zip": file("\0one", { headers: { "content-type": "text/html", "content-encoding": "gzip" } }),
    "/b/app.zip": file("\0two"),
  });
  const paths = ["/dead.pkg", "/login.dmg", "/latest.exe", "/a/App.zip", "/b/app.zip"];
  const sites = folderWith(guideLinking(...paths.map((path) => host.url + path)));
  const out = join(folderWith(), "out");
  const listing = await steplistBeside(["downloads", sites]);
  expect([listing.output, host.heard]).toEqual([expect.stringMatching(/latest.exe\s+For Windows\s+.*index.md:6/), []]);

  const { status, output } = await steplistBeside(["downloads", sites, "--out", out]);
  expect([status, output]).toEqual([1, expect.stringMatching(/dead.pkg: the link is dead.*login.dmg: a web page/s)]);
  expect(recordIn(out)).toMatchObject({
    version: 1,
    files: [
      { url: `${host.url}/latest.exe`, file: "Setup 2.exe", size: BYTES.length, sha256: sha256(BYTES) },
      { file: "App.zip", size: 4 },
      { file: "2/app.zip" },
    ],
  });
  expect([readdirSync(join(out, "..")), readdirSync(join(out, ".steplist-parts"))]).toEqual([["out"], []]);
});

test("a file is resumed, skipped, mended and replaced, and an earlier copy outlasts its link", async () => {
  const routes = { "/a.zip": file(BYTES, { cutAt: 5000 }) };
  const { url, heard } = await fileHost(routes);
  const out = folderWith();
  const round = async (route) => {
    routes["/a.zip"] = route;
    heard.length = 0;
    const { state } = await fetching(out, `${url}/a.zip`);
    return [state, heard.at(-1).slice(-3), recordIn(out).files[0]?.sha256];
  };
  expect(await round(file(BYTES, { cutAt: 5000 }))).toEqual(["failed", "206", undefined]);
  expect(readdirSync(out).filter((name) => !name.startsWith("."))).toEqual([]);
  expect(await round(file(BYTES))).toEqual(["fetched", "206", sha256(BYTES)]);
  expect(await round(file(BYTES))).toEqual(["unchanged", "304", sha256(BYTES)]);
  writeFileSync(join(out, "a.zip"), BYTES.toUpperCase());
  expect(await round(file(BYTES))).toEqual(["fetched", "200", sha256(BYTES)]);
  expect(await round(file(`${BYTES}2`, { cutAt: 9 }))).toEqual(["failed", "206", sha256(BYTES)]);
  expect(await round(file(`3${BYTES}`))).toEqual(["fetched", "200", sha256(`3${BYTES}`)]);
  expect(await round(undefined)).toEqual(["failed", "404", sha256(`3${BYTES}`)]);
  expect(readFileSync(join(out, "a.zip"), "utf8")).toBe(`3${BYTES}`);
});

test("two runs at once take turns, and the file is fetched once and whole", async () => {
  const slow = (request, response) => setTimeout(file(BYTES), 1500, request, response);
  const { url } = await fileHost({ "/a.zip": slow });
  const [sites, out] = [folderWith(guideLinking(`${url}/a.zip`)), folderWith()];
  const runs = await Promise.all([1, 2].map(() => steplistBeside(["downloads", sites, "--out", out])));
  expect(runs.map(({ output }) => /^(fetched|unchanged|failed)/m.exec(output)[1]).sort()).toEqual([
    "fetched",
    "unchanged",
  ]);
  expect(readFileSync(join(out, "a.zip"), "utf8")).toBe(BYTES);
});

test("the lock of a run that was killed is taken over", async () => {
  const out = folderWith();
  const path = join(out, ".steplist-parts/lock");
  mkdirSync(path, { recursive: true });
  const waits = [];
  const unlock = await lockFolder(out, () => {
    waits.push("waiting");
    utimesSync(path, 1, 1);
  });
  await unlock();
  expect([waits, existsSync(path)]).toEqual([["waiting"], false]);
});

test("a busy host keeps the part, and is asked again for the rest", async () => {
  const busy = (_, response) => response.writeHead(503, { "retry-after": "0.01" }).end();
  const answers = [file(BYTES, { cutAt: 5000 }), busy, busy, busy, busy, file(BYTES)];
  const { url, heard } = await fileHost({ "/a.zip": (...asked) => answers.shift()(...asked) });
  const out = folderWith();
  expect((await fetching(out, `${url}/a.zip`)).why).toMatch(/answers 503. Run this again/);
  expect((await fetching(out, `${url}/a.zip`)).file.sha256).toBe(sha256(BYTES));
  expect(heard.slice(-2)).toEqual(["/a.zip 503", "/a.zip 206"]);
});

test.each([
  ["a.exe", gzipSync(BYTES), "gzip", "a compressed answer"],
  ["a.exe", brotliCompressSync(BYTES), "br", "a compressed answer"],
  ["a.tar.gz", gzipSync(gzipSync(BYTES)), "gzip", "a compressed answer"],
  ["a.tar.gz", gzipSync(BYTES), "gzip", undefined],
  ["a.dmg", '{"reason": "quota"}', "identity", "an error in JSON"],
  ["kubectl", '{"message": "Not Found"}', "identity", "an error in JSON"],
  ["a.json", '{"message": "Hello"}', "identity", undefined],
])("answer %# for %s is told from the file", async (name, body, encoding, impostor) => {
  const { url } = await fileHost({ [`/${name}`]: file(body, { headers: { "content-encoding": encoding } }) });
  const { state, why } = await fetching(folderWith(), `${url}/${name}`);
  expect([state, why?.split(" came")[0]]).toEqual([impostor ? "failed" : "fetched", impostor]);
});

test("a file that was put there by hand is never replaced", async () => {
  const { url } = await fileHost({ "/a.zip": file(BYTES) });
  const out = folderWith({ "a.zip": "mine" });
  expect((await fetching(out, `${url}/a.zip`)).file.file).toBe("2/a.zip");
  expect(readFileSync(join(out, "a.zip"), "utf8")).toBe("mine");
});

test("the user's proxy is asked", async () => {
  const proxy = await fileHost({ "http://127.0.0.1:9/a.zip": file(BYTES) });
  const [sites, out] = [folderWith(guideLinking("http://127.0.0.1:9/a.zip")), folderWith()];
  const env = { http_proxy: proxy.url, no_proxy: "", NO_PROXY: "" };
  expect((await steplistBeside(["downloads", sites, "--out", out], { env })).output).toContain("a.zip (21 kB)");
});

test.skipIf(!isInstalled("prlimit"))("a full disk is named, and the next file still comes", async () => {
  const { url } = await fileHost({ "/big.zip": file(BYTES), "/small.zip": file("\0") });
  const [sites, out] = [folderWith(guideLinking(`${url}/big.zip`, `${url}/small.zip`)), folderWith()];
  const command = ["prlimit", "--fsize=9000", process.execPath, CLI];
  const { output } = await steplistBeside(["downloads", sites, "--out", out], { command });
  expect(output).toMatch(/big.zip: the disk is full.*fetched +small.zip/s);
  expect(recordIn(out).files).toHaveLength(1);
});

/** Format 1, as it is on organisers' disks. */
function filledFolder() {
  const files = [{ url: "https://h.org/Setup.exe", file: "Setup 1.exe", size: BYTES.length, sha256: sha256(BYTES) }];
  const stale = { url: "https://h.org/old.zip", file: "old.zip", size: 3, sha256: sha256("old") };
  return folderWith({
    ".steplist-downloads.json": JSON.stringify({ version: 1, files: [...files, stale] }),
    "Setup 1.exe": BYTES,
    "old.zip": "old",
    "Editor.dmg": "by hand",
    "private.txt": "not named",
  });
}

const GUIDE = {
  "s/site.yml": "downloads:\n  https://h.org/editor/:\n    mac: Editor.dmg\n    linux: later.deb",
  "s/index.md":
    "## Get\n[Setup](https://h.org/Setup.exe) [Editor](https://h.org/editor#get)\n```sh\nwget https://h.org/Setup.exe\n```",
};

test("a link gets a copy beside it, which is sent with ranges, and listed with its checksum", async () => {
  const downloads = filledFolder();
  const { get, text, where } = serve(GUIDE, { downloads, base: "/g" });
  const page = article((await get("/g/s/index")).body);
  expect(words(page)).toMatch(
    /Setup From this room \(Setup 1.exe, 21 kB\) Editor From this room \(Editor.dmg, 7 bytes\).*\(Setup 1.exe, 21 kB\)/,
  );
  expect(page).toMatch(/href="https:..h.org.Setup.exe".*href="\/g\/_downloads\/Setup%201.exe"/);
  expect(page).toMatch(/download="Editor.dmg"[^>]* data-os="mac"/);
  expect(await get("/g/_downloads/Setup%201.exe", { range: "bytes=1-6" })).toMatchObject({
    statusCode: 206,
    body: "binary",
    headers: { "content-disposition": "attachment" },
  });
  const listing = (await get("/g/s/_downloads")).body;
  expect(listing).toMatch(new RegExp(`data-os="mac".*${sha256("by hand")}.*data-os="windows".*${sha256(BYTES)}`, "s"));
  expect(await where(["/g/_downloads/private.txt", "/g/_downloads/.steplist-downloads.json"])).toEqual([404, 404]);
  expect(await serve(GUIDE).where(["/s/_downloads"])).toEqual([404]);

  truncateSync(join(downloads, "Setup 1.exe"), 10);
  writeFiles(downloads, { "later.deb": "new" });
  await expect.poll(() => text("/g/s/index")).toMatch(/Setup Editor From.*Editor.dmg.*later.deb/);
  expect(await where(["/g/_downloads/Setup%201.exe"])).toEqual([404]);
});

test("a portable build holds the files that its guide links to, once", () => {
  const out = folderWith();
  steplist(["build", folderWith(GUIDE), "--portable", "--downloads", filledFolder(), "--out", out]);
  expect(readdirSync(join(out, "_downloads")).sort()).toEqual(["Editor.dmg", "Setup 1.exe"]);
  expect(readFileSync(join(out, "s/_downloads/index.html"), "utf8")).toContain('href="../../_downloads/Setup%201.exe"');
});

test.each([
  ["{", /steplist-downloads.json.*damaged.*Delete it/s],
  ['{"version": 2}', /format 2.*Upgrade/s],
  [JSON.stringify({ version: 1, files: [{ url: "u", file: "../x", size: 1, sha256: sha256("") }] }), /damaged/],
])("the record %s is refused in words", (record, message) => {
  const out = folderWith({ ".steplist-downloads.json": record });
  expect(steplist(["serve", folderWith(GUIDE), "--downloads", out]).stderr).toMatch(message);
});
