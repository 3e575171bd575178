import { expect, test } from "vitest";
import { axeFindings, describeInBrowser, isShown, textOf, tick, ticks, visit } from "../support/browser.js";
import { writeFiles } from "../support/folders.js";
import { noisePng } from "../support/png.js";

const FOLDS = `# Set up

## Install Git

### macOS

Open the orchard.

### Linux

Feed the penguin.

## Pick a colour

=== "Red"

    Poppies

=== "Blue"

    Cornflowers

\`\`\`sh
git --version
\`\`\`
`;
const WORDS = ["orchard", "penguin", "Poppies", "Cornflowers"];
const wordsShown = (tab) => Promise.all(WORDS.map((word) => tab.getByText(word).isVisible()));

describeInBrowser("the finished page", () => {
  // A link to a piece of text finds it as Find does, and a test cannot open the browser's own bar.
  test.each([
    ["orchard", [true, true, true, false]],
    ["Cornflowers", [false, true, false, true]],
  ])("finding %s opens what hides it", async (word, shown) => {
    const { tab } = await visit({ "s/s.md": FOLDS, "s/other.md": "Other" }, "/s/s");
    expect(await wordsShown(tab)).toEqual([false, true, true, false]);
    await tab.goto(`/s/s#:~:text=${word}`);
    await expect.poll(() => wordsShown(tab)).toEqual(shown);
    expect(await tab.getByRole("tab", { selected: true }).innerText()).toBe(shown[3] ? "Blue" : "Red");
  });

  test("if the script fails after it has folded, every instruction shows", async () => {
    const { tab } = await visit({ "s/s.md": FOLDS });
    await tab.addInitScript(() => {
      addEventListener("error", (event) => event.preventDefault());
      performance.getEntriesByType = undefined;
    });
    await tab.goto("/s/s");
    expect([await tab.locator("[hidden=until-found]").count(), await wordsShown(tab)]).toEqual([
      2,
      [true, true, true, true],
    ]);
  });

  test("a screenshot opens at full size, by click or keyboard, and an icon or a linked one does not", async () => {
    const page = "![A window](big.png) ![An icon](small.png) [![Linked](big.png)](s.md)";
    const files = { "s/s.md": page, "s/big.png": noisePng(1600, 500), "s/small.png": noisePng(24, 24) };
    const { tab } = await visit(files, "/s/s", { viewport: { width: 640, height: 800 } });
    const opener = tab.locator("article").getByRole("button");
    const enlarged = tab.getByRole("dialog").getByRole("img");
    for (const open of [() => opener.click(), () => opener.press("Enter"), () => opener.press("Space")]) {
      await open();
      await tab.getByRole("dialog").getByRole("button", { name: "Show at full size" }).click();
      await expect.poll(async () => (await enlarged.boundingBox()).width).toBe(1600);
      expect(await axeFindings(tab)).toEqual([]);
      await tab.keyboard.press("Escape");
      await isShown(enlarged).toBe(false);
      expect(await tab.locator(":focus").getAttribute("alt")).toBe("A window");
    }
  });

  test("on paper, links show their addresses, and a wide table fits", async () => {
    const row = (cell) => `|${Array(9).fill(cell).join("|")}|`;
    const table = [row("head"), row("-"), row("`a-very-long-name-of-a-package`")].join("\n");
    const page = `[Ruby](https://ruby.test/get) https://bare.test/ [Up](#top)\n\n${table}`;
    const { tab } = await visit({ "s/s.md": page }, "/s/s", { viewport: { width: 700, height: 900 } });
    await tab.emulateMedia({ media: "print" });
    const after = (links) => links.map((link) => getComputedStyle(link, "::after").content);
    expect(await tab.locator("article p a").evaluateAll(after)).toEqual(['" (https://ruby.test/get)"', "none", "none"]);
    const { x, width } = await tab.locator("td").last().boundingBox();
    expect(x + width).toBeLessThanOrEqual(700);
  });

  test.each([
    ["site.yml", { "s/site.yml": "redirects: {old: new}" }, ""],
    ["front matter", {}, "---\nredirect_from: /old\n---\n"],
  ])("a renamed page keeps its ticks, by a redirect in %s", async (_, files, front) => {
    const steps = "## Install A\n\n`git init`\n\n## Install B\n\n`git status`";
    const before = await visit({ "s/s.md": "Hi", "s/old.md": steps }, "/s/old");
    await tick(before.tab, "Install B").check();
    const stored = await before.tab.evaluate(() => Object.entries(localStorage));
    const { tab } = await visit({ "s/s.md": "Hi", "s/new.md": front + steps, ...files }, "/s/s");
    await tab.evaluate((entries) => entries.map((entry) => localStorage.setItem(...entry)), stored);
    await tab.goto("/s/new");
    expect(await ticks(tab)).toBe("01");
    await tick(tab, "Install B").uncheck();
    await tab.reload();
    expect(await ticks(tab)).toBe("00");
  });

  test.each([
    ["ثبّت Git ثم افتح Terminal واكتب الأمر", "rtl"],
    ["התקינו את Git ואז פתחו את הטרמינל", "rtl"],
    ["The word שלום means hello in Hebrew", "ltr"],
  ])("with no language declared, %s reads %s, and its command from the left", async (words, direction) => {
    const { tab } = await visit({ "s/s.md": `${words}\n\n\`\`\`sh\ngit --version\n\`\`\`` }, "/s/s");
    const directionOf = (selector) => tab.locator(selector).evaluate((element) => getComputedStyle(element).direction);
    expect([await directionOf("article .sl-body > p:visible"), await directionOf("article pre")]).toEqual([
      direction,
      "ltr",
    ]);
  });

  test("a placeholder is marked, and Copy says to replace it, until it is made a field", async () => {
    const page = "```sh\ngit clone https://git.test/<your-username>/a.git\n```\n\n```sh\nsort <in.txt >out.txt\n```";
    const { tab, sites } = await visit({ "s/s.md": page }, "/s/s");
    expect(await tab.locator("mark").allInnerTexts()).toEqual(["<your-username>"]);
    await tab.getByRole("button", { name: "Copy" }).last().click();
    expect(await tab.getByRole("alert").count()).toBe(0);
    await tab.getByRole("button", { name: "Copy" }).first().click();
    await textOf(tab.getByRole("alert")).toMatch(/replace <your-username>/i);
    writeFiles(sites, { "s/site.yml": "fields: {user: {label: User, replaces: <your-username>}}" });
    await expect.poll(() => tab.reload().then(() => tab.locator(".sl-field").count())).toBe(1);
    expect(await tab.locator(".sl-blank").count()).toBe(0);
  });
});
