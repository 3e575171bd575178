import { expect, test } from "vitest";
import { describeInBrowser, isShown, newTab, textOf, tick, ticks, visit } from "../support/browser.js";
import { writeFiles } from "../support/folders.js";

const tabs = (...labels) =>
  `:::: tabs\n${labels.map((label) => `::: tab ${label}\nuse ${label}\n:::\n`).join("")}::::\n`;
const LS = "```sh\nls\n```\n";

describeInBrowser("a Markdown guide", () => {
  test("has tabs that follow the ARIA pattern, and a pick carries through the site", async () => {
    const { tab, url } = await visit(
      {
        "s/a.md": tabs("npm", "Yarn") + tabs("Yarn", "npm") + tabs("x", "y"),
        "s/b.step": 'option("npm") { text "n" }\noption("yarn") { text "y" }',
      },
      "/s/a",
    );
    const shown = () => expect.poll(() => tab.getByRole("tabpanel").allInnerTexts());
    await shown().toEqual(["use npm", "use Yarn", "use x"]);
    await tab.getByRole("tab", { name: "npm" }).first().focus();
    await tab.keyboard.press("ArrowRight");
    await shown().toEqual(["use Yarn", "use Yarn", "use x"]);
    expect(await tab.locator(":focus").getAttribute("aria-selected")).toBe("true");

    await tab.goto("/s/b");
    await textOf(tab.locator(".sl-taken h2")).toContain("yarn");
    await tab.getByRole("button", { name: /Pick this.*npm/ }).click();
    await tab.goto("/s/a");
    await shown().toEqual(["use npm", "use npm", "use x"]);

    await tab.emulateMedia({ media: "print" });
    await textOf(tab.locator("article")).toMatch(/^npm\s+use npm\s+Yarn\s+use Yarn/);
    const plain = await newTab(url, { javaScriptEnabled: false });
    await plain.goto("/s/a");
    await textOf(plain.locator("article")).toMatch(/^npm\s+use npm\s+Yarn\s+use Yarn/);
  });

  test("folds other systems' tabs, sections and pages", async () => {
    const { tab } = await visit(
      {
        "s/site.yml": "contents: [a, on/macos, on/linux, end]",
        "s/a.md": `${tabs("Windows", "macOS and Linux")}\n### Mac OS X\nfor mac\n### Ubuntu\nfor ubuntu\n### Terminal windows\nfor all`,
        "s/on/macos.md": "",
        "s/on/linux.md": "",
        "s/end.md": "",
      },
      "/s/a",
    );
    for (const [words, isThere] of [
      ["use Windows", false],
      ["use macOS and Linux", true],
      ["for mac", false],
      ["for ubuntu", true],
      ["for all", true],
    ]) {
      await isShown(tab.getByText(words, { exact: true })).toBe(isThere);
    }
    await tab.locator('[rel="next"]').click();
    await textOf(tab.locator("h1")).toBe("Linux");
    await tab.goto("/s/on/macos");
    await textOf(tab.locator('[rel="next"]')).toContain("End");
  });

  test("checks output against a transcript, as an example", async () => {
    const { tab } = await visit({ "s/a.md": "```\n$ python3 --version\nPython 3.14.3\n```" }, "/s/a");
    await tab.getByText("Check your output").click();
    await tab.locator("article textarea").fill("me@box:~$ python3 --version\nPython 3.14.0\nme@box:~$");
    await textOf(tab.locator(".sl-check [role=status]")).toContain("That matches");
    await tab.locator("article textarea").fill("Pithon");
    await textOf(tab.locator(".sl-check [role=status]")).toContain("differs");
  });

  test("that was finished is still finished when it gains steps", async () => {
    const { tab, sites } = await visit({ "s/a.md": "## A\n## B\n" }, "/s/a");
    await tick(tab, "I have finished").check();
    writeFiles(sites, { "s/a.md": `## A\n${LS}## B\n${LS}` });
    await expect.poll(async () => (await tab.reload()) && ticks(tab)).toBe("11");
    await tick(tab, "Step 2").uncheck();
    await tab.reload();
    expect(await ticks(tab)).toBe("10");
  });

  test("carries ticks over to a translation, though it has other steps, and remembers the language that was chosen", async () => {
    const files = {
      "s/index.md": `## A\n${LS}## B\n${LS}`,
      "s/fa/index.md": `## الف\nبا \`ls -l\` ببینید\n${LS}## ب\n${LS}`,
      "s/es/index.md": `## A\n${LS}## B\n## C\n${LS}`,
    };
    const { tab } = await visit(files, "/");
    await tick(tab, "Step 2").check();
    await tab.locator(".sl-languages summary").click();
    await tab.getByRole("link", { name: "فارسی" }).click();
    await expect.poll(() => ticks(tab)).toBe("01");
    const looks = (selector) =>
      tab
        .locator(selector)
        .first()
        .evaluate((one) => `${getComputedStyle(one).direction} ${one.translate}`);
    expect([await looks("article"), await looks("article p code"), await looks("article pre")]).toEqual([
      "rtl true",
      "ltr false",
      "ltr false",
    ]);
    await tab.goto("/");
    expect(tab.url()).toMatch(/\/s\/fa$/);
    await tab.goto("/s/es");
    expect(await ticks(tab)).toBe("010");
  });

  test("gives a wiki's indented block with a link its Copy button", async () => {
    const { tab } = await visit({ "s/a.mw": " get [https://a.org it] '''now'''" }, "/s/a");
    await isShown(tab.getByRole("button", { name: "Copy" })).toBe(true);
  });
});
