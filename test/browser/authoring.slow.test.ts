import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeInBrowser, isShown, newTab, textOf, tick } from "../support/browser.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { start, steplist } from "../support/processes.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Knows nothing but files, index.html and 404.html, as GitHub Pages does. */
async function plainFileHost(root, notFoundPage) {
  const server = createServer((request, response) => {
    const path = join(root, decodeURIComponent(new URL(request.url, "http://x").pathname));
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "index.html") : path;
    const sent = existsSync(file) ? file : join(root, notFoundPage);
    response
      .writeHead(sent === file ? 200 : 404, { "content-type": TYPES[extname(sent)] ?? "application/octet-stream" })
      .end(readFileSync(sent));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

describeInBrowser("authoring", () => {
  test("a built site works from a plain file host, under a sub-path", async () => {
    const root = folderWith();
    expect(steplist(["build", "--out", join(root, "sub"), "--base", "/sub/"]).status).toBe(0);
    const tab = await newTab(await plainFileHost(root, "sub/404.html"));
    await tab.goto("/sub/?os=mac");
    await tick(tab, "Step 1").check();
    await tab.locator("article").getByRole("link", { name: "Terminal Basics" }).click();
    await textOf(tab.locator(".sl-contents .sl-badge").first()).toBe("1/3");
    await tab.getByRole("link", { name: "Back to" }).click();
    await tab.waitForURL("/sub/#step3");

    await tab.getByRole("button", { name: "Search" }).click();
    await tab.keyboard.type("download it");
    await tab.locator("dialog a", { hasText: "Write a program" }).click();
    const zip = await tab.request.get(await tab.getByRole("link", { name: "download it" }).getAttribute("href"));
    expect((await zip.text()).slice(0, 2)).toBe("PK");
    await tab.goto("/sub/installfest/welcome/");
    await isShown(tab.locator(".reveal.ready")).toBe(true);
    await tab.goto("/sub/no/such/page");
    await textOf(tab.locator("h1")).toBe("Page not found");
    await tab.getByRole("link", { name: "Install Rails" }).click();
    await textOf(tab.locator("h1")).toBe("Install Rails");
  });

  test("dev reloads at the same place, and shows findings in the page and the terminal", async () => {
    const page = (ending) => ({ "s/s.step": `${'step { message "text" }\n'.repeat(60)}${ending}` });
    const sites = folderWith(page('todo "first"'));
    const server = await start(["dev", sites, "--port", "0"]);
    await expect.poll(() => server.output).toContain("TODO: first");
    const tab = await newTab(server.url);
    await tab.goto("/s/s");
    await textOf(tab.locator(".sl-finding")).toContain("s/s.step:61:1");
    await tab.evaluate(() => scrollTo(0, 1500));

    writeFiles(sites, page("nope"));
    await tab.getByText('Unknown directive "nope"').waitFor();
    expect(server.output).toContain("[unknown-directive]");
    writeFiles(sites, page('text "mended"'));
    await tab.getByText("mended").waitFor();
    await expect.poll(() => tab.evaluate(() => scrollY)).toBe(1500);
  });
});
