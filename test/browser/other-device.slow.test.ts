import { expect, test } from "vitest";
import { describeInBrowser, isShown, newTab, textOf, tick, ticks, visit } from "../support/browser.js";
import { sections } from "../support/pages.js";

describeInBrowser("continuing on another device", () => {
  test("a long guide's ticks fit a QR code, and the other device keeps its pick", async () => {
    const pages = Array.from({ length: 30 }, (_, n) => `page_number_${n}`);
    const steps = (name) => sections(...Array.from({ length: 8 }, (_, n) => `## Do ${name} ${n}`));
    const choice = "## Editor\n### Option 1: Tea\nA.\n### Option 2: Milk\nB.\n";
    const files = Object.fromEntries(pages.map((name) => [`s/${name}.md`, steps(name) + choice]));
    const { tab } = await visit(files, "/s/page_number_0");
    await tab.getByRole("button", { name: "Pick this: Option 1" }).click();
    for (const name of pages) {
      await tab.goto(`/s/${name}`);
      await tick(tab, "Step 2").check();
    }
    await tab.getByRole("button", { name: "Continue on another device" }).click();
    await isShown(tab.locator("dialog").getByRole("img")).toBe(true);
    const link = await tab.locator("dialog pre").textContent();
    const other = await newTab(new URL(link).origin);
    await other.goto("/s/page_number_3");
    await other.getByRole("button", { name: "Pick this: Option 2" }).click();
    await tick(other, "Step 1").check();
    await other.goto(link);
    await other.goto("/s/page_number_3");
    expect(await ticks(other)).toBe("110000000");
    await textOf(other.locator(".sl-taken > .sl-head > :first-child")).toBe("Option 2: Milk");
  });
});
