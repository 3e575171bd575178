import { expect, test } from "vitest";
import { nameFingerprint } from "../../src/document/fingerprints.js";
import { AGENTS, describeInBrowser, isShown, textOf, tick, ticks, visit } from "../support/browser.js";
import { sections } from "../support/pages.js";

const LS = "\n```sh\nls\n```\n";
const meter = (tab) => textOf(tab.locator(".sl-meter span"));
const next = (tab) => tab.locator("a[rel=next]");
const upNext = (tab) => textOf(tab.locator(".sl-step.sl-next > .sl-head > :first-child"));
const FORKED = {
  "s/index.md": "- [macOS](a.md)\n- [Ubuntu](b.md)\n- [Fedora](c.md)\n\n[The app](d.md)",
  "s/a.md": `# Apples\n${sections("## Install Git")}`,
  "s/b.md": `# Bees\n${sections("## Install Git")}`,
  "s/c.md": "# Hats",
  "s/d.md": "# The app",
};

describeInBrowser("a reader's way", () => {
  test("asks in place of Next, and keeps the answer", async () => {
    const { tab } = await visit(FORKED, "/s/index");
    expect([await next(tab).count(), await tab.locator(".sl-fork a").count()]).toEqual([0, 2]);
    await tab.locator(".sl-fork a", { hasText: "Hats" }).click();
    await textOf(next(tab)).toBe("Next\nThe app");
    await next(tab).click();
    await textOf(tab.locator("a[rel=prev]")).toBe("Previous\nHats");
    await tab.goto("/s/index");
    await textOf(next(tab)).toBe("Next\nHats");
    await tab.getByLabel("Your system").selectOption("mac");
    await textOf(next(tab)).toBe("Next\nApples");
  });

  test("names the pages that Next passes on a guess, for this reader", async () => {
    const files = {
      "s/site.yml": "contents: [index, a, b, c]",
      "s/index.md": "# I",
      "s/a.md": "# macOS",
      "s/b.md": "# Windows",
      "s/c.md": "# C",
    };
    const { tab } = await visit(files, "/s/index?os=windows");
    const passed = () => expect.poll(() => tab.locator(".sl-passed a:visible").allInnerTexts());
    await passed().toEqual(["macOS"]);
    await tab.getByLabel("Your system").selectOption("linux");
    await passed().toEqual(["macOS", "Windows"]);
    await tab.getByLabel("Your system").selectOption("mac");
    await expect.poll(() => tab.locator(".sl-passed").isVisible()).toBe(false);
  });

  test.each([
    ["", true],
    ["<!-- option -->\n", false],
  ])("picking an option with the mark %j leaves its rival open: %s", async (mark, isOpen) => {
    const page = `## Get it\n${sections(`### Option 1\n${mark}`, `### Option 2\n${mark}`)}`;
    const { tab } = await visit({ "s/a.md": page }, "/s/a");
    await tab.getByRole("button", { name: "Pick this: Option 1" }).click();
    expect(await tab.locator("article pre").last().isVisible()).toBe(isOpen);
  });

  test("search puts it first, marks what is for others, and takes a question", async () => {
    const { tab } = await visit(FORKED, "/s/d", { userAgent: AGENTS.linux });
    await tab.keyboard.press("/");
    await tab.keyboard.type("how do I install git?");
    await expect
      .poll(() => tab.locator("dialog a b").allTextContents())
      .toEqual(["Bees › Step 1: Install Git", "Apples › Step 1: Install Git For macOS"]);
  });

  test("search takes Arabic letters for Persian ones", async () => {
    const { tab } = await visit({ "s/a.md": "یک کتاب" }, "/s/a");
    await tab.keyboard.press("/");
    await tab.keyboard.type("كتاب يك");
    await textOf(tab.locator("dialog a b")).toBe("A");
  });

  test("a step can be skipped, a page reset, and both undone", async () => {
    const { tab } = await visit({ "s/a.md": sections("## A", "## B", "## C") }, "/s/a");
    await tab.getByRole("button", { name: "Skip: Step 1: A" }).click();
    await tick(tab, "Step 3").check();
    await tab.reload();
    await upNext(tab).toBe("Step 2: B");
    await meter(tab).toBe("1 of 3 steps done · 1 skipped");
    await tab.getByRole("button", { name: "Reset this page" }).click();
    await meter(tab).toBe("0 of 3 steps done");
    await tab.getByRole("button", { name: "Undo", exact: true }).click();
    await textOf(tab.locator(".sl-skipped .sl-state")).toBe("Skipped");
    await tab.getByRole("button", { name: "Undo: Step 1: A" }).click();
    await upNext(tab).toBe("Step 1: A");
    expect(await ticks(tab)).toBe("001");
  });

  test("ticking all the sub-steps ticks their step, unless it has work of its own", async () => {
    const page = `## A\n${sections("### B", "### C", "## D", "### E", "### F")}`;
    const { tab } = await visit({ "s/a.md": page }, "/s/a");
    for (const name of ["1.1", "1.2", "2.1", "2.2"]) await tick(tab, `Step ${name}`).check();
    expect(await ticks(tab)).toBe("111011");
  });

  test("a command in a sentence has Copy, and a box for its errors", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const { tab } = await visit({ "s/a.md": "In a terminal, run `brew install go`." }, "/s/a", { permissions });
    await tab.getByRole("button", { name: "Copy: brew install go" }).click();
    await expect.poll(() => tab.evaluate(() => navigator.clipboard.readText())).toBe("brew install go");
    await isShown(tab.locator(".sl-step").getByRole("textbox")).toBe(true);
  });

  test.each([
    ["a lone sub-step's tick goes to its step", [0, 1, 0], 1, "010"],
    ["a finished page stays so with a step more", [1, 1, 1], 3, "111"],
  ])("in a record of the last release, %s", async (_, marks, done, expected) => {
    const page = `${LS}## Git\n${sections("### Installing Git", "## Run")}`;
    const { tab } = await visit({ "s/a.md": page }, "/s/a");
    const outer = nameFingerprint("Git", "");
    const names = [outer, nameFingerprint("Installing Git", outer), nameFingerprint("Run", "")];
    const steps = [...names.map((name, at) => [name, at ? `b${at}` : "", marks[at]]), ["page", "", 0]];
    const record = JSON.stringify({ steps, done, total: 3, outline: 2 });
    await tab.evaluate((text) => localStorage.setItem("steplist:v1:progress:/s/a", text), record);
    await tab.reload();
    expect(await ticks(tab)).toBe(expected);
  });

  test("a tick and an untick in one language leave the other's own ticks", async () => {
    const steps = (...pairs) => pairs.map(([title, command]) => `## ${title}\n\`\`\`sh\n${command}\n\`\`\`\n`).join("");
    const files = {
      "s/site.yml": "languages: [en, es]",
      "s/index.md": `# Tools\n${steps(["One", "ls"], ["Two", "pwd"])}`,
      "s/es/index.md": `# Útiles\n${steps(["Más", "cd"], ["Otra", "id"], ["Uno", "ls"], ["Dos", "pwd"])}`,
    };
    const { tab } = await visit(files, "/s/es/index");
    for (const title of ["Más", "Otra"]) await tick(tab, title).check();
    const inSpanishAfter = async (...changes) => {
      await tab.goto("/s/index");
      for (const isTicked of changes) await tick(tab, "Step 1").setChecked(isTicked);
      await tab.goto("/s/es/index");
      return ticks(tab);
    };
    expect([await inSpanishAfter(true, false), await inSpanishAfter(true), await inSpanishAfter(false)]).toEqual([
      "1100",
      "1110",
      "1100",
    ]);
  });

  test("another language has the step, the ticks and Continue", async () => {
    const long = "Words.\n\n".repeat(40);
    const page = (a, b, c, more = "") =>
      `## ${a}${LS}${long}${more}## ${b}\n\`\`\`sh\npwd\n\`\`\`\n${long}## ${c}\n\`\`\`sh\nid\n\`\`\`\n${long}`;
    const files = {
      "s/site.yml": "languages: [en, es]",
      "s/index.md": "[Tools](tools.md)",
      "s/tools.md": `# Tools\n${page("One", "Two", "Three")}`,
      "s/es/index.md": "[Útiles](tools.md)",
      "s/es/tools.md": `# Útiles\n${page("Uno", "Dos", "Tres", "## Más\n```sh\ncd\n```\n")}`,
    };
    const { tab } = await visit(files, "/s/tools");
    await tick(tab, "Step 1").check();
    await tick(tab, "Step 2").check();
    await tab.locator("#three").evaluate((step) => step.scrollIntoView({ behavior: "instant" }));
    // Playwright's own click would scroll first.
    await tab.locator(".sl-languages a[lang=es]").dispatchEvent("click");
    await expect.poll(() => ticks(tab)).toBe("1010");
    await expect
      .poll(() => tab.locator("#tres").evaluate((step) => step.getBoundingClientRect().top))
      .toBeLessThan(300);
    await tab.goto("/s/es");
    expect(await tab.locator(".sl-start a").getAttribute("href")).toBe("/s/es/tools#at-three");
  });
});
