import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { allPages } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { AGENTS, axeFindings, describeInBrowser, textOf, visit } from "../support/browser.js";

const PAGES = allPages(openProject("sites")).map(({ path }) => path);
const OWN_PAGES = [
  "/installfest/instal",
  "/installfest/_contents",
  "/examples/code/src",
  "/workshop/_print",
  "/workshop/_checkup",
];

const violations = async (tab) => (await axeFindings(tab)).map((found) => `${tab.url()} ${found}`);

describeInBrowser("the shipped sites", () => {
  test.each([
    ["mac", "set_up_macos"],
    ["windows", "set_up_windows"],
    ["linux", "set_up_linux"],
  ])("a reader on %s follows the guide from start to finish", async (system, setUp) => {
    const { tab } = await visit("sites", "/", { userAgent: AGENTS[system] });
    const visited = [];
    for (;;) {
      visited.push(new URL(tab.url()).pathname.split("/").at(-1));
      for (const field of await tab.locator(".sl-field-box input").all()) await field.fill("own@mail.test");
      const pick = tab.getByRole("button", { name: /^Pick this/ });
      if (await pick.count()) await pick.first().click();
      for (const result of await tab.locator(".sl-result:visible").all()) {
        await result.locator(".sl-check").evaluate((details) => details.setAttribute("open", ""));
        await result.getByRole("textbox").fill(await result.locator("pre").first().innerText());
        await textOf(result.getByRole("status")).toContain("That matches");
      }
      const next = tab.locator(".sl-next > .sl-head > .sl-tick");
      while (await next.count()) await next.click();

      await textOf(tab.locator(".sl-meter span")).toMatch(/^(\d+) of \1 /);
      // A Windows reader sees Linux's option too, after their own.
      const options = tab.locator(".sl-kind-option .sl-signpost a:visible");
      const onward = (await options.count()) ? options.first() : tab.locator(".sl-signpost a:visible").last();
      if (!(await onward.count())) break;
      await Promise.all([tab.waitForEvent("load"), onward.click()]);
    }
    expect(visited.join(" ")).toBe(
      `installfest choose_your_system ${setUp} configure_git create_an_ssh_key install_ruby install_rails choose_an_editor create_a_rails_app`,
    );
    expect(await tab.locator(".sl-contents .sl-badge.sl-done").count()).toBe(9);
    await textOf(tab.locator(".sl-box-yay")).toContain("Congratulations");
  });

  test.each([
    ["light", 1300],
    ["dark", 360],
  ])(
    "axe finds nothing in %s at %i px, and nothing scrolls sideways or comes from elsewhere",
    { timeout: 300_000 },
    async (colorScheme, width) => {
      const { tab, url } = await visit("sites", undefined, {
        colorScheme,
        viewport: { width, height: 800 },
        reducedMotion: "reduce",
      });
      const found = [];
      tab.on("request", (request) => request.url().startsWith(url) || found.push(request.url()));
      for (const path of [...PAGES, ...OWN_PAGES]) {
        await tab.goto(path);
        await tab.evaluate(() => document.querySelector("article .sl-tick")?.click());
        found.push(...(await violations(tab)));
        if (await tab.evaluate(() => document.documentElement.scrollWidth > innerWidth))
          found.push(`${path} scrolls sideways`);
      }
      await tab.keyboard.press("/");
      await tab.keyboard.type("echo");
      await tab.locator("dialog a").first().waitFor();
      expect([...found, ...(await violations(tab))]).toEqual([]);
    },
  );

  test("an ordinary page loads at most 18.1 KB of script, with its words, and 9.3 KB of CSS, gzipped", async () => {
    const { tab } = await visit("sites");
    const responses = [];
    tab.on("response", (response) => responses.push(response));
    await tab.goto("/installfest/choose_an_editor", { waitUntil: "networkidle" });
    const sizes = {};
    for (const response of responses.filter((one) => /script|stylesheet/.test(one.request().resourceType())))
      sizes[response.url().match(/(\w+)(-\w+)?\.\w+$/)[1]] = gzipSync(await response.body()).length;
    expect(Object.keys(sizes).sort()).toEqual(["_guide", "page", "reader", "strings_en"]);
    expect([sizes.reader + sizes.strings_en <= 18_100, sizes.page <= 9_300]).toEqual([true, true]);
  });
});
