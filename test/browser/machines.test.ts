import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AGENTS, describeInBrowser, isShown, textOf, tick, ticks, visit } from "../support/browser.js";

const sh = (text) => `\`\`\`sh\n${text}\n\`\`\`\n`;
const sections = (...titles) => titles.map((title, at) => `### ${title}\n${sh(`run-${at}`)}`).join("");
const guide = (...titles) => `## Get it\n${sections(...titles)}## Check\n${sh("check")}`;
const shown = async (tab) => (await tab.locator("article").innerText()).match(/(?<=run-)\d/g)?.join("");
const choices = (tab) => tab.locator(".sl-system select:visible option").allInnerTexts();

/** Pages, with what that release kept in the browser after some ticks. */
const RELEASED = JSON.parse(readFileSync(new URL("fixtures/records-3392c4f.json", import.meta.url), "utf8"));

describeInBrowser("machines", () => {
  test("a guide that sends Windows to WSL shows it the Linux parts, until the reader says otherwise", async () => {
    const files = {
      "s/s.md": `On Windows, install WSL and follow the Linux instructions.\n\n${guide("macOS", "Linux")}`,
    };
    const { tab } = await visit(files, "/s/s", { userAgent: AGENTS.windows });
    expect(await shown(tab)).toBe("1");
    await tab.getByLabel("Your system").selectOption("native");
    expect(await shown(tab)).toBeUndefined();
    await tab.goto("/s/s?os=wsl");
    expect(await shown(tab)).toBe("1");
  });

  test("both chips show, with how to find out, until one is known", async () => {
    const files = { "s/s.md": guide("macOS (Apple Silicon)", "macOS (Intel)", "Windows") };
    const { tab } = await visit(files, "/s/s", { userAgent: AGENTS.mac });
    expect(await shown(tab)).toBe("01");
    await textOf(tab.locator(".sl-find-out")).toContain("About This Mac");
    await tab.goto("/s/s?arch=intel");
    expect(await shown(tab)).toBe("1");
    await isShown(tab.locator(".sl-find-out")).toBe(false);
    await isShown(tab.getByLabel("Chip")).toBe(true);
    await tab.getByLabel("Your system").selectOption("windows");
    await isShown(tab.getByLabel("Chip")).toBe(false);
  });

  test("a page can be read and ticked before the whole guide is known, and the header's question follows", async () => {
    const { tab } = await visit({ "s/s.md": guide("macOS", "Windows"), "t/t.md": "Hello" }, "/t/t");
    let answer;
    const mayAnswer = new Promise((resolve) => {
      answer = resolve;
    });
    await tab.route("**/s/_guide.js*", (route) => mayAnswer.then(() => route.continue()));
    await tab.goto("/s/s?os=mac", { waitUntil: "domcontentloaded" });
    await tick(tab, "Check").check();
    expect([await shown(tab), await choices(tab)]).toEqual(["0", []]);
    answer();
    await expect.poll(() => choices(tab)).toContain("Windows");
    expect(await tick(tab, "Check").isChecked()).toBe(true);
  });

  test("picking Fedora once holds for the whole site", async () => {
    const files = { "s/s.md": guide("Ubuntu", "Fedora"), "s/t.md": guide("CentOS or Fedora", "Arch Linux", "Debian") };
    const { tab } = await visit(files, "/s/s");
    expect(await shown(tab)).toBe("01");
    await tab.getByRole("button", { name: /: Fedora/ }).click();
    await tab.goto("/s/t");
    expect(await shown(tab)).toBe("0");
  });

  test("the header offers only what the guide tells apart", async () => {
    const { tab } = await visit({ "s/s.md": guide("macOS", "Windows"), "t/t.md": guide("First", "Second") }, "/s/s");
    expect(await choices(tab)).toEqual(["macOS", "Windows", "Linux", "All systems"]);
    await tab.goto("/t/t");
    expect(await choices(tab)).toEqual([]);
  });

  test("a page that two systems' pages link to is in the contents of both", async () => {
    const files = {
      "s/s.md": "[Mac](macos-setup.md) or [Windows](windows-setup.md)",
      "s/macos-setup.md": "Then [Git](git.md)",
      "s/windows-setup.md": "Then [Git](git.md)",
      "s/git.md": "# Git",
    };
    const { tab } = await visit(files);
    for (const os of ["mac", "windows"]) {
      await tab.goto(`/s/s?os=${os}`);
      expect(await tab.locator(".sl-contents a:visible").allInnerTexts()).toContain("Git");
    }
  });

  test("an optional step can be ticked, and does not count", async () => {
    const { tab } = await visit({ "s/s.md": sections("Install", "Add a theme (optional)", "Check") }, "/s/s");
    await tick(tab, "theme").check();
    await textOf(tab.locator(".sl-meter span")).toBe("0 of 2 steps done");
    await tick(tab, "Install").check();
    await tick(tab, "Check").check();
    await textOf(tab.locator(".sl-meter span")).toBe("2 of 2 steps done");
  });

  test.each([
    ["nested", "11101"],
    ["closing", "11"],
    ["systems", "10"],
  ])("the last release's ticks on the page %j stay with their sections", async (name, expected) => {
    const { page, record } = RELEASED[name];
    const { tab } = await visit({ "s/s.md": page }, "/s/s");
    await tab.evaluate((text) => localStorage.setItem("steplist:v1:progress:/s/s", text), JSON.stringify(record));
    await tab.reload();
    expect(await ticks(tab)).toBe(expected);
  });

  test("output that cannot be checked without the network says so, and is checked once it is back", async () => {
    const { tab } = await visit({ "s/s.step": 'console "echo hi"; result "hi"' });
    await tab.route(/matcher/, (route) => route.abort());
    await tab.goto("/s/s");
    await tab.getByText("Check your output").click();
    await tab.locator(".sl-check textarea").fill("hi");
    await textOf(tab.locator(".sl-check")).toContain("could not be checked");
    await tab.unroute(/matcher/);
    await tab.locator(".sl-check textarea").fill("hi\n");
    await textOf(tab.locator(".sl-check")).toContain("That matches");
  });
});
