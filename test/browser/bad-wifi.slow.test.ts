import { renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { AGENTS, describeInBrowser, isShown, newTab, textOf, tick, ticks, visit } from "../support/browser.js";
import { folderWith } from "../support/folders.js";
import { noisePng } from "../support/png.js";
import { steplist } from "../support/processes.js";

const loadedImages = (tab) =>
  tab.locator("article img").evaluateAll((images) => images.filter(({ naturalWidth }) => naturalWidth).length);

describeInBrowser("with little or no network", () => {
  test("a portable build is followed from a disk, wherever it was copied", async () => {
    const cwd = folderWith({
      "sites/s/s.md":
        "## Look\n![A picture](img/a.png)\n```console\necho hi\n```\n```output\nhi\n```\n## Go on\n[Deeper](/s/deep/er.md#last)",
      "sites/s/deep/er.md": "# Deeper\n## Last\nRare words",
      "sites/s/img/a.png": noisePng(4, 4),
    });
    expect(steplist(["build", "--portable"], { cwd }).status).toBe(0);
    renameSync(join(cwd, "out"), join(cwd, "USB stick é"));
    const tab = await newTab(undefined, { permissions: ["clipboard-read", "clipboard-write"] });
    const failed = [];
    tab.on("requestfailed", (request) => failed.push(request.url()));
    await tab.goto(pathToFileURL(join(cwd, "USB stick é/index.html")).href);

    await tick(tab, "Look").check();
    await tab.getByRole("button", { name: "Copy" }).click();
    expect([await tab.evaluate(() => navigator.clipboard.readText()), await loadedImages(tab)]).toEqual(["echo hi", 1]);
    await tab.locator(".sl-check textarea").fill("hi");
    await textOf(tab.locator(".sl-check")).toContain("That matches");
    await tab.locator("article").getByRole("link", { name: "Deeper" }).click();
    await textOf(tab.locator(".sl-contents .sl-badge:visible")).toBe("1/2");
    await tab.keyboard.press("/");
    await tab.keyboard.type("echo");
    await tab.getByRole("dialog").getByRole("link").click();
    await expect.poll(() => ticks(tab)).toBe("10");
    expect([new URL(tab.url()).hash, failed]).toEqual(["#look", []]);
  });

  test("nothing moves when a slow script and images arrive, far images wait, and all print", async () => {
    const numbers = Array.from({ length: 12 }, (_, number) => number);
    const parts = numbers.map((number) => `## Part ${number}\n\`\`\`sh\nrun\n\`\`\`\n![Window](${number}.png)\n`);
    const images = numbers.map((number) => [`s/${number}.png`, noisePng(700, 900)]);
    const { tab } = await visit({ "s/s.md": parts.join("\n"), ...Object.fromEntries(images) });
    await tab.route(/\.(js|png)$/, (route) => setTimeout(() => route.continue(), 400));
    await tab.addInitScript(`window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: "layout-shift" })`);
    await tab.goto("/s/s", { waitUntil: "networkidle" });
    expect(await tab.evaluate("shift")).toBeLessThan(0.01);
    expect(await loadedImages(tab)).toBeLessThan(6);
    await tab.pdf();
    await expect.poll(() => loadedImages(tab)).toBe(12);
  });

  test("an iPad is not taken for a Mac, one way is no choice, and a title is whole at 360 px", async () => {
    const files = {
      "s/site.yml": "title: The Autumn Ruby Installfest",
      "s/s.step": 'link "on_mac", os: :mac\nlink "on_linux", os: :linux',
      "s/on_mac.step": "",
      "s/on_linux.step": "",
      "other/other.md": "",
    };
    const { tab } = await visit(files, undefined, { userAgent: AGENTS.mac, viewport: { width: 360, height: 700 } });
    await tab.addInitScript('Object.defineProperty(navigator, "maxTouchPoints", { value: 5 })');
    await tab.goto("/s/s");
    expect(await tab.getByLabel("Your system").inputValue()).toBe("all");
    const overflow = (title) => [title.scrollWidth - title.clientWidth, title.scrollHeight - title.clientHeight < 5];
    expect(await tab.locator(".sl-site").evaluate(overflow)).toEqual([0, true]);
    await tab.setViewportSize({ width: 1300, height: 700 });
    await isShown(tab.getByText("Follow only one")).toBe(true);
    await tab.getByLabel("Your system").selectOption("mac");
    await isShown(tab.getByText("Follow only one")).toBe(false);
  });
});
