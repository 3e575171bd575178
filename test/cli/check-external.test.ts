import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { CLI } from "../support/processes.js";
import { freePort } from "../support/programs.js";

/** `answer` gives a status, and perhaps headers. */
async function host(answer) {
  const seen = { requests: [], open: 0, mostOpen: 0 };
  const server = createServer(async ({ method, url }, response) => {
    seen.requests.push({ line: `${method} ${url}`, at: Date.now() });
    seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
    const answered = [await answer(url, method, seen.requests.length)].flat();
    seen.open--;
    response.writeHead(...answered).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, seen, lines: () => seen.requests.map(({ line }) => line) };
}

/** It must not block, as the host is in this process. */
function check(page, flags = ["--external"], home = folderWith()) {
  const env = { HOME: home, XDG_CACHE_HOME: home };
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [CLI, "check", folderWith({ "s/s.md": page }), "--json", ...flags],
      { env },
      (failure, out) =>
        resolve({ status: failure?.code ?? 0, found: JSON.parse(out).map(({ line, code }) => `${line} ${code}`) }),
    ),
  );
}

const links = (url, ...paths) => paths.map((path) => `[it](${url}${path})`).join("\n");

test("it tells dead from could-not-tell, at the end of any redirects", async () => {
  const redirects = { "/moved": "/200", "/lost": "/404", "/loop": "/loop" };
  const { url } = await host((path) =>
    redirects[path] ? [302, { location: redirects[path] }] : Number(path.slice(1)),
  );
  const page = links(url, "/200", "/moved", "/404", "/410", "/lost", "/403", "/500", "/loop");
  expect(await check(`${page}\n[off](http://127.0.0.1:${await freePort()}/)`)).toEqual({
    status: 1,
    found: [...[3, 4, 5].map((line) => `${line} dead-link`), ...[6, 7, 8, 9].map((line) => `${line} unsure-link`)],
  });
  expect((await check(links(url, "/403"))).status).toBe(0);
});

test("without the flag, it asks for nothing", async () => {
  const { url, lines } = await host(() => 404);
  expect([await check(links(url, "/a"), []), lines()]).toEqual([{ status: 0, found: [] }, []]);
});

test.each([403, 404, 405, 501])("where HEAD gets %i, it uses GET", async (status) => {
  const { url, lines } = await host((_, method) => (method === "HEAD" ? status : 200));
  expect([(await check(links(url, "/a#one", "/a#two"))).found, lines()]).toEqual([[], ["HEAD /a", "GET /a"]]);
});

test("it asks a host for three at a time", async () => {
  const { url, seen } = await host(() => new Promise((resolve) => setTimeout(resolve, 100, 200)));
  await check(links(url, ...Array.from({ length: 12 }, (_, index) => `/${index}`)));
  expect(seen.requests).toHaveLength(12);
  expect([2, 3]).toContain(seen.mostOpen);
});

test("it keeps Retry-After, and does not wait for an hour", async () => {
  const soon = await host((_, __, count) => (count === 1 ? [429, { "retry-after": "2" }] : 200));
  const late = await host(() => [503, { "retry-after": new Date(Date.now() + 3_600_000).toUTCString() }]);
  expect((await check(`${links(soon.url, "/a")}\n${links(late.url, "/a")}`)).found).toEqual(["2 unsure-link"]);
  expect(soon.seen.requests[1].at - soon.seen.requests[0].at).toBeGreaterThanOrEqual(2000);
  expect(late.lines()).toEqual(["HEAD /a"]);
});

test("it remembers good links for a day, and dead ones not at all", async () => {
  const { url, lines } = await host((path) => (path === "/good" ? 200 : 404));
  const home = folderWith();
  const timesAsked = async () => {
    await check(links(url, "/good", "/dead"), ["--external"], home);
    return ["HEAD /good", "HEAD /dead"].map((one) => lines().filter((line) => line === one).length);
  };
  expect([await timesAsked(), await timesAsked()]).toEqual([
    [1, 1],
    [1, 2],
  ]);
  const file = join(home, process.platform === "darwin" ? "Library/Caches" : "", "steplist/good-links.json");
  writeFileSync(file, readFileSync(file, "utf8").replace(/:\d+/, `:${Date.now() - 25 * 3_600_000}`));
  expect(await timesAsked()).toEqual([2, 3]);
});

test("it tries pictures and what commands download, but not what they send or must fill in", async () => {
  const { url, lines } = await host(() => 200);
  const commands = [`curl -fsSL ${url}/get.sh | sh`, `curl -X POST ${url}/send`, `wget ${url}/$VERSION.zip`];
  await check(`![A shot](${url}/a.png)\n\n\`\`\`sh\n${commands.join("\n")}\n\`\`\``);
  expect(lines().sort()).toEqual(["HEAD /a.png", "HEAD /get.sh"]);
});

test("a redirect in UTF-8, one that only HEAD gets, and a repository with no page are good", async () => {
  const { url } = await host((path, method) => {
    if (path === "/accent") return [302, { location: Buffer.from("/café").toString("latin1") }];
    if (path === "/head") return method === "HEAD" ? [302, { location: "/gone" }] : 200;
    return ["/caf%C3%A9", "/a.git/info/refs?service=git-upload-pack"].includes(path) ? 200 : 404;
  });
  const clone = (name) => `\n\n\`\`\`sh\ngit clone ${url}/${name}\n\`\`\``;
  const { found } = await check(links(url, "/accent", "/head") + clone("a.git") + clone("b.git"));
  expect(found).toEqual(["8 dead-link"]);
});
