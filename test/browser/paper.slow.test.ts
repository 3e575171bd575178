import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { describeInBrowser, textOf, visit } from "../support/browser.js";
import { folderWith } from "../support/folders.js";
import { isInstalled } from "../support/programs.js";

const picture = (words, width = 600, height = 200) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><text y="50" font-size="30">${words}</text></svg>`;

async function printed(tab) {
  const path = join(folderWith(), "page.pdf");
  await tab.pdf({ path });
  return execFileSync("pdftotext", ["-layout", path, "-"], { encoding: "utf8" });
}

describeInBrowser("paper, formulas, slides and pictures", () => {
  test.skipIf(!isInstalled("pdftotext"))(
    "a PDF has folded parts in whole lines, and pictures that had not loaded",
    async () => {
      const page = `step("Go") { console "brew it", os: :mac\n${'message "Words."\n'.repeat(150)}
      message "![a](far.svg)"\nstep("Mac", os: :mac) { message "![b](folded.svg)" } }`;
      const files = { "s/s.step": page, "s/far.svg": picture("FARAWAY"), "s/folded.svg": picture("FOLDED") };
      const { tab } = await visit(files);
      await tab.route("**/*.svg", (route) => sleep(300).then(() => route.continue()));
      await tab.goto("/s/s");
      expect(await printed(tab)).toMatch(/Type this in the terminal:.*brew it.*FARAWAY.*FOLDED/s);
    },
  );

  test("formulas have their lines and their alignment, and only their pages load the styles", async () => {
    const text = "$\\overline{abc}$\n\n$$\\begin{aligned} a &= b \\\\ x + y + z &= c \\end{aligned}$$";
    const { tab, get } = await visit({ "s/s.md": text, "s/plain.md": "Words." }, "/s/s");
    const drawsLine = (element) => getComputedStyle(element).borderTopWidth !== "0px";
    expect(await tab.locator(".tml-overline").evaluate(drawsLine)).toBe(true);
    const signs = await tab.locator("mtable mo", { hasText: "=" }).all();
    const [first, second] = await Promise.all(signs.map((sign) => sign.boundingBox()));
    const letter = await tab.locator("mtable mi").first().boundingBox();
    expect([Math.abs(first.x - second.x) < 1, first.x - letter.x < 25]).toEqual([true, true]);
    expect((await get("/s/plain")).body).not.toContain("formulas");
  });

  test("slides have formulas and boxes, no box for errors, and an overview to pick from", async () => {
    const deck = "!SLIDE\n$x^2$\n\n> [!NOTE]\n> Mind\n\n```sh\nmake\n```\n!SLIDE\n## Two\n!SLIDE\n## Three";
    const { tab } = await visit({ "s/s.deck.md": deck }, "/s/s");
    await tab.locator(".reveal.ready").waitFor();
    const counts = await Promise.all(["math", ".sl-box", ".sl-check"].map((one) => tab.locator(one).count()));
    expect(counts).toEqual([1, 1, 0]);
    await tab.keyboard.press("Escape");
    await tab.locator(".overview section").last().click();
    await textOf(tab.locator(".reveal:not(.overview) section.present")).toBe("Three");
  });

  test("a zoomed picture first fits the screen, and then has its full size", async () => {
    const { tab } = await visit({ "s/s.md": "![Big](big.svg)", "s/big.svg": picture("Big", 3000, 2000) }, "/s/s");
    await tab.locator("article img").click();
    const zoomed = tab.locator(".sl-zoom img");
    const { y, height } = await zoomed.boundingBox();
    expect(y + height).toBeLessThan(tab.viewportSize().height);
    await zoomed.click();
    expect((await zoomed.boundingBox()).width).toBe(3000);
  });
});
