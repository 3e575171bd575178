import { expect, test } from "vitest";
import { AGENTS, describeInBrowser, isShown, textOf, tick, visit } from "../support/browser.js";

const fence = (command) => `\n\`\`\`sh\n${command}\n\`\`\`\n`;
const GUIDE = {
  "s/site.yml": "contents: [index, one, mac, two]",
  "s/index.md": "# Welcome",
  "s/one.md": `# One\n## A\nDuration: 5:00\n${fence("pwd")}## B\nDuration: 10:00\n${fence("ls")}`,
  "s/mac.md": `---\nos: mac\n---\n# Apple\n## M\nDuration: 30:00\n${fence("sw_vers")}`,
  "s/two.md": `# Two\n## C\nDuration: 20:00\n${fence("id")}`,
};

describeInBrowser("a calm page", () => {
  test("a step has four controls, and its one box opens after Copy", async () => {
    const { tab } = await visit(
      { "s/s.step": 'step("A") { console "git --version"; result "git version 2" }' },
      "/s/s",
    );
    expect(await tab.locator(".sl-step :is(input, button, summary, textarea):visible").count()).toBe(4);
    await tab.getByRole("button", { name: "Copy" }).click();
    await tab.getByRole("textbox").fill("bash: git: command not found");
    await textOf(tab.locator(".sl-check")).toContain("not installed");
  });

  test("a paste about a command with no result is not held to another's result", async () => {
    const page = 'step("A") { console "git --version"; result "git version 2"; console "mkdir code" }';
    const { tab } = await visit({ "s/s.step": page }, "/s/s");
    await tab.getByRole("button", { name: "Copy" }).last().click();
    await tab.getByRole("textbox").fill("me@box:~$ mkdir code\nme@box:~$");
    await textOf(tab.locator(".sl-check").getByRole("status")).toContain("worked");
  });

  test("one button starts and continues, progress is of the reader's whole way, and the end says so", async () => {
    const { tab } = await visit(GUIDE, "/s/");
    await tab.getByRole("link", { name: "Start", exact: true }).click();
    await textOf(tab.locator(".sl-overall")).toMatch(/0 of 2 pages.*35 min/);
    await tick(tab, "Step 1").check();
    await textOf(tab.locator(".sl-overall")).toMatch(/0 of 2 pages.*30 min/);
    await tick(tab, "Step 2").check();
    await tab.goto("/s/");
    await tab.getByRole("link", { name: /^Continue.*Two/ }).click();
    await textOf(tab.locator(".sl-overall")).toMatch(/1 of 2 pages.*20 min/);
    await textOf(tab.locator(".sl-end")).toContain("last page");
    await tick(tab, "Step 1").check();
    await textOf(tab.locator(".sl-end")).toContain("You are done");
  });

  test("the last page does not say done while an earlier one is open", async () => {
    const { tab } = await visit(GUIDE, "/s/two");
    await tick(tab, "Step 1").check();
    await textOf(tab.locator(".sl-overall")).toContain("1 of 2 pages");
    expect(await tab.locator(".sl-end").innerText()).not.toContain("You are done");
  });

  test("a guide whose first page is only a list has Start too", async () => {
    const { tab } = await visit({ "s/a.md": `## A${fence("ls")}`, "s/b.md": `## B${fence("ls")}` }, "/s/");
    expect(await tab.locator(".sl-start a").getAttribute("href")).toMatch(/\/s\/a$/);
  });

  test("the terminal is explained on one page only", async () => {
    const { tab } = await visit(GUIDE, "/s/one");
    await isShown(tab.getByText("What is a terminal?")).toBe(true);
    await tab.goto("/s/two");
    await tab.locator(".sl-copy").waitFor();
    expect(await tab.getByText("What is a terminal?").count()).toBe(0);
  });

  test("the paper page has this reader's pages only", async () => {
    const { tab } = await visit(GUIDE, "/s/_print");
    const commands = async () => (await tab.locator("article").innerText()).match(/pwd|ls|sw_vers|id\b/g);
    expect(await commands()).toEqual(["pwd", "ls", "id"]);
    await tab.getByLabel("Your system").selectOption("mac");
    expect(await commands()).toEqual(["pwd", "ls", "sw_vers", "id"]);
  });

  test("the dark switch lasts, and goes back", async () => {
    const { tab } = await visit(GUIDE, "/s/one");
    const ground = () => tab.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await ground();
    await tab.getByRole("button", { name: "Dark" }).click();
    await tab.goto("/s/two");
    expect(await ground()).not.toBe(light);
    await tab.getByRole("button", { name: "Dark" }).click();
    expect(await ground()).toBe(light);
  });

  test("a step with no name has its first words, and Up next does not go back to a step whose parts are done", async () => {
    const page = 'step { message "Open the lid. Then wait."; step "a"; step "b" }\nstep "Last"';
    const { tab } = await visit({ "s/s.step": page }, "/s/s");
    await textOf(tab.locator(".sl-head h2").first()).toMatch(/^Step 1: Open the lid/);
    for (const name of [": a", ": b"]) await tick(tab, name).check();
    await textOf(tab.locator(".sl-next > .sl-head")).toContain("Last");
  });

  test("on the sample, Git in PowerShell is not green, as the page wants Ubuntu", async () => {
    const { tab } = await visit("sites", "/installfest/configure_git", { userAgent: AGENTS.windows });
    await textOf(tab.locator(".sl-terminal").first()).toContain("Ubuntu");
    const result = tab.locator(".sl-result").first();
    const [command, output] = [
      await result.locator("pre").getAttribute("data-command"),
      await result.locator("pre").innerText(),
    ];
    await result.getByText("Check your output").click();
    await result.getByRole("textbox").fill(`PS C:\\Users\\me> ${command ?? "git --version"}\n${output}`);
    await textOf(result.getByRole("status")).toContain("typed in PowerShell");
  });
});
