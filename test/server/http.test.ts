import { randomBytes } from "node:crypto";
import { utimesSync } from "node:fs";
import { get as httpGet } from "node:http";
import { join } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openProject } from "../../src/project/load.js";
import { Renderer } from "../../src/render/renderer.js";
import { ResponseCache } from "../../src/server/response-cache.js";
import { finish } from "../../src/work.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { serve } from "../support/pages.js";
import { start } from "../support/processes.js";

const FILES = { "s/s.md": "Hello", "s/a.png": "png", "s/bad.step": "nope", "site.yml": "redirects: {old: s}" };

test("pages come in the best coding that is accepted", async () => {
  const { get } = serve(FILES);
  const plain = await get("/s/s");
  const [brotli, gzip, refused] = await Promise.all(
    ["gzip, br", "br;q=0, gzip", "gzip;q=0"].map((value) => get("/s/s", { "accept-encoding": value })),
  );
  expect([brotliDecompressSync(brotli.rawPayload), gunzipSync(gzip.rawPayload), refused.body].map(String)).toEqual(
    Array(3).fill(plain.body),
  );
  expect([brotli.headers["content-encoding"], plain.headers.vary]).toEqual(["br", "Accept-Encoding"]);
});

test.each(["/s/s", "/s/a.png"])(
  "%s has the same ETag on every instance, and answers If-None-Match and HEAD",
  async (url) => {
    const one = serve(FILES);
    const two = serve(FILES);
    utimesSync(join(two.sites, "s/a.png"), 1, 1);
    const { headers, rawPayload } = await one.get(url);
    expect(await two.get(url, { "if-none-match": `"x", ${headers.etag}` })).toMatchObject({
      statusCode: 304,
      body: "",
    });
    expect((await two.get(url, { "if-none-match": '"x"' })).statusCode).toBe(200);
    const head = await two.app.inject({ method: "HEAD", url });
    expect([head.body, head.headers.etag, Number(head.headers["content-length"])]).toEqual([
      "",
      headers.etag,
      rawPayload.length,
    ]);
  },
);

test("the command's shortcut for cached pages answers as the app does, and sees edits", async () => {
  const { get, sites } = serve(FILES);
  const { url } = await start(["serve", sites, "--port", "0"]);
  const { headers, body } = await get("/s/s", { "accept-encoding": "identity" });
  const ask = (more) => fetch(`${url}/s/s`, { headers: { "accept-encoding": "identity", ...more } });
  for (const response of [await ask(), await ask()]) {
    expect({ ...Object.fromEntries(response.headers), date: headers.date }).toMatchObject(headers);
    expect(await response.text()).toBe(body);
  }
  expect((await ask({ "if-none-match": headers.etag })).status).toBe(304);
  writeFiles(sites, { "s/s.md": "Edited" });
  await expect.poll(async () => (await ask()).text()).toContain("Edited");
});

test("our assets have hashed names and never expire", async () => {
  const { get } = serve(FILES);
  const assets = (await get("/s/s")).body.match(/\/_steplist\/\w+-\w{8}\.\w+/g);
  expect(assets).toHaveLength(8);
  for (const url of assets) expect((await get(url)).headers["cache-control"]).toContain("immutable");
});

test.each(["/s/s", "/s/a.png", "/s/bad", "/nope", "/s", "/%E0"])("%s has the security headers", async (url) => {
  expect((await serve(FILES).get(url)).headers).toMatchObject({
    "content-security-policy": "script-src 'self'; object-src 'none'; base-uri 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "strict-origin",
  });
});

test("a setting widens the policy", async () => {
  const { get } = serve({
    ...FILES,
    "site.yml": "content_security_policy:\n  script-src: [https://a.org, https://b.org]",
  });
  expect((await get("/s/s")).headers["content-security-policy"]).toContain(
    "script-src 'self' https://a.org https://b.org;",
  );
});

test("nothing in a request becomes markup, a header or a redirect elsewhere", async () => {
  const { app } = serve(FILES);
  await app.listen({ port: 0, host: "127.0.0.1" });
  const paths = [
    "//evil.test/",
    "//evil.test/%2e%2e",
    "/\\evil.test/",
    "/%2Fevil.test/",
    "/old//evil.test",
    "/old/../../\\evil.test",
    "/old/%0d%0aX-Evil:%201",
    "/s?<evil>",
    "/s/<evil>",
    "/%3Cevil%3E",
    "/%",
    "/s/s/?%0d%0aX-Evil:1",
  ];
  for (const path of paths) {
    const response = await new Promise((done) =>
      httpGet(
        { host: "127.0.0.1", port: app.server.address().port, path, agent: false, headers: { host: "<evil>.test" } },
        done,
      ),
    );
    expect(response.statusCode, path).toBeLessThan(500);
    expect(response.headers.location ?? "/s", path).toMatch(/^\/[^/\\][^<>]*$/);
    expect(response.headers["x-evil"]).toBeUndefined();
    expect((await response.toArray()).join("")).not.toContain("<evil>");
  }
});

test("pages and failures are cached once, and endless addresses not at all", () => {
  const cache = new ResponseCache(new Renderer(openProject(folderWith(FILES))), () => {});
  const answer = (path) => finish(cache.answer(path, {}));
  expect(answer("/s/bad")).toBe(answer("/s/bad"));
  expect(answer("/s/%73")).toBe(answer("/s/s"));
  for (let count = 1; count < 200; count++)
    for (const path of [`/s/x${count}`, `/s${"/".repeat(count)}s`, `/old/${count}`]) answer(path);
  expect([...cache.kept.keys()].sort()).toEqual(["/s/bad", "/s/s"]);
});

test("the cache keeps to its size, and what it dropped is made again", () => {
  const names = ["a", "b", "c", "d"];
  const project = openProject(
    folderWith(Object.fromEntries(names.map((name) => [`s/${name}.md`, name.repeat(100_000)]))),
  );
  const cache = new ResponseCache(new Renderer(project), () => {}, 250_000);
  const answers = names.map((name) => finish(cache.answer(`/s/${name}`, {})));
  expect(names.map((name) => cache.known(`/s/${name}`))).toEqual([undefined, undefined, answers[2], answers[3]]);
  expect(finish(cache.answer("/s/a", {})).size).toBe(answers[0].size);
});

test.each([
  ["a guide is first read", "/big/p0"],
  ["a zip is made", "/s/kit.zip"],
])("other requests are answered while %s", async (_, slow) => {
  const pages = Array.from({ length: 300 }, (_, number) => [`big/p${number}.md`, "## Step\n\n`a` *b*\n\n".repeat(100)]);
  const zipped = { "s/kit.zip-manifest": "data", "s/data/a.bin": randomBytes(10_000_000) };
  const { get } = serve({ ...FILES, ...zipped, ...Object.fromEntries(pages) });
  await get("/s/s");
  let isDone = false;
  const waiting = get(slow).finally(() => {
    isDone = true;
  });
  const statuses = [];
  while (!isDone) for (const url of ["/health", "/s/s", "/s/a.png"]) statuses.push((await get(url)).statusCode);
  expect([(await waiting).statusCode, statuses.length > 9, new Set(statuses)]).toEqual([200, true, new Set([200])]);
});
