import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { axeFindings, describeInBrowser, LAN_HOST, newTab, textOf } from "../support/browser.js";
import { press } from "../support/class-browsers.js";
import { folderWith } from "../support/folders.js";
import { start } from "../support/processes.js";

const sh = (command) => `\`\`\`sh\n${command}\n\`\`\`\n`;
const FILLER = "Some words.\n\n".repeat(50);
const GUIDE = {
  "s/index.md": `# Install\n## Tools\n${sh("brew install pipx poetry")}${FILLER}## Name\n${sh("greet <your-name>")}${FILLER}`,
  "s/more.md": `# More\n## On macOS\n${sh("brew install git")}## On Linux\n${sh("apt install git")}`,
};

async function openDev(path) {
  const sites = folderWith(GUIDE);
  const { url } = await start(["dev", sites, "--port", "0"]);
  const tab = await newTab(url);
  await tab.goto(path);
  const file = join(sites, "s/site.yml");
  /** Does something that writes, and waits for the page to come back with it. */
  const answering = async (act) => {
    await Promise.all([tab.waitForEvent("load"), act()]);
    await tab.locator(".rv-notice p").waitFor();
  };
  return { url, tab, answering, settings: () => existsSync(file) && readFileSync(file, "utf8") };
}

describeInBrowser("the review", () => {
  test("the tools are confirmed, and confirming again changes nothing", async () => {
    const { tab, answering, settings, url } = await openDev("/s/_review");
    expect(await axeFindings(tab)).toEqual([]);
    await tab.getByRole("checkbox", { name: "git" }).uncheck();
    for (const tool of ["pipx", "poetry"]) await tab.getByLabel(`Need for ${tool}`).selectOption("A");
    for (const tool of ["pipx", "poetry"]) await tab.getByLabel(`Machines for ${tool}`).selectOption("");
    await tab.getByLabel("Another tool", { exact: true }).fill("node");
    await tab.getByLabel("Least version of another tool").first().fill("22");
    await answering(() => press(tab, "Confirm"));
    expect(settings()).toBe("tools:\n  - one_of: [pipx, poetry]\n  - node: {at_least: 22}\n  - git: false\n");
    await tab.getByRole("heading", { name: "Who reads which page" }).waitFor();

    await tab.getByRole("link", { name: "1. Tools ✓" }).click();
    await tab.getByRole("heading", { name: "What must a laptop have?" }).waitFor();
    await press(tab, "Confirm");
    await textOf(tab.locator(".rv-notice")).toContain("says so already");

    const stranger = await newTab(url.replace("127.0.0.1", LAN_HOST));
    await stranger.goto("/s/_review");
    await stranger.getByText("To answer, open this page at localhost").waitFor();
    expect(await stranger.locator(".rv-review button:enabled:not([data-move])").count()).toBe(0);
  });

  test("pages are put in order and given a role, and two presses make two steps a choice", async () => {
    const { tab, answering, settings } = await openDev("/s/_review#pages");
    await tab.getByRole("checkbox", { name: "List More" }).check();
    await press(tab, "Move More up");
    await press(tab, "Move More down");
    await tab.locator("#pages").getByRole("link", { name: "More" }).dragTo(tab.locator("#pages li").first());
    await tab.getByLabel("Role of More").selectOption("optional");
    expect(await axeFindings(tab)).toEqual([]);
    await answering(() => press(tab, "Confirm"));
    expect(settings()).toBe("contents:\n  - more\n  - index\noutline:\n  more: optional\n");
    await answering(() => press(tab, "Undo"));
    expect(settings()).toBe(false);

    for (const title of ["Tools", "Name"]) await answering(() => press(tab, `Option: ${title}`));
    expect(await axeFindings(tab)).toEqual([]);
    await tab.goto("/s/index");
    expect(await tab.locator(".sl-alternatives-set > .sl-kind-option").count()).toBe(2);
  });

  test("another system's step is still open after an answer in it", async () => {
    const { tab, answering } = await openDev("/s/more?os=linux");
    await tab.locator("article [aria-expanded=false]").first().click();
    const chip = tab.getByRole("button", { name: "correct brew" });
    await chip.click();
    await tab.getByRole("checkbox", { name: "macOS", exact: true }).check();
    await answering(() => press(tab, "Only for these"));
    expect(await chip.isVisible()).toBe(true);
  });

  test("a page is corrected where it stands, by keyboard, and keeps its place and focus", async () => {
    const { tab, answering, settings } = await openDev("/s/index");
    const chip = tab.getByRole("button", { name: "correct Name" });
    await chip.press("Enter");
    const top = (await chip.boundingBox()).y;
    expect(await axeFindings(tab)).toEqual([]);
    await tab.keyboard.press("Tab");
    await answering(() => tab.keyboard.press("Enter"));
    expect(settings()).toContain("Name: optional");
    expect(Math.abs((await chip.boundingBox()).y - top)).toBeLessThan(2);
    expect(await tab.evaluate("document.activeElement.textContent")).toBe("Optional");
    await answering(() => tab.keyboard.press("Control+z"));
    expect(settings()).toBe(false);

    await tab.getByRole("button", { name: "correct greet" }).click();
    await answering(() => press(tab, "Make it a field"));
    await tab.getByRole("textbox", { name: "Your name" }).waitFor();
    await tab.getByRole("button", { name: "correct brew" }).click();
    await tab.getByRole("checkbox", { name: "macOS", exact: true }).check();
    await answering(() => press(tab, "Only for these"));
    await tab.getByRole("button", { name: "correct Install" }).click();
    await answering(() => press(tab, "Make it text, with no steps"));
    expect(settings()).toMatch(/replaces: <your-name>.*poetry: \{os: mac\}\n +_page: text/s);
    expect(await tab.locator(".sl-step").count()).toBe(0);
  });
});
