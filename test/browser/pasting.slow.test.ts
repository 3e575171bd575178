import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { AGENTS, axeFindings, describeInBrowser, isShown, textOf, visit } from "../support/browser.js";
import { filesIn } from "../support/folders.js";
import { typeInto } from "../support/interactive-shell.js";
import { isInstalled } from "../support/programs.js";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const SETTINGS = `fields:
  name: {label: Your name, replaces: Your Name}
  email: {label: Your email, replaces: [you@example.com], pattern: '\\S+@\\S+'}
  token: {label: Token, replaces: <token>, secret: true}`;

async function copy(tab, index = 0) {
  await tab.evaluate(() => navigator.clipboard.writeText("nothing"));
  await tab.locator(".sl-copy").nth(index).click();
  return tab.evaluate(() => navigator.clipboard.readText());
}

async function paste(tab, text, index = 0) {
  const check = tab.locator(".sl-check").nth(index);
  await check.evaluate((details) => details.setAttribute("open", ""));
  await check.locator("textarea").fill(text);
  await textOf(check.getByRole("status")).not.toBe("");
  return check.getByRole("status").innerText();
}

describeInBrowser("pasting", () => {
  test("a WSL reader is told which terminal a command is for, before and after typing it elsewhere", async () => {
    const page = "## Git\n```sh\ngit --version\n```\n```output\ngit version 2.43.0\n```";
    const files = { "s/s.md": page, "s/b.md": "```powershell\nGet-Date\n```" };
    const { tab } = await visit(files, "/s/s?os=wsl");
    expect(await tab.locator("article").textContent()).toContain("type Ubuntu");
    await textOf(tab.locator(".sl-terminal")).toContain("Ubuntu");
    expect(await paste(tab, "PS C:\\> git --version\ngit version 2.47.1")).toMatch(
      /^That was typed in PowerShell.*Ubuntu/,
    );
    await tab.goto(new URL("b", tab.url()).href);
    await textOf(tab.locator(".sl-terminal")).toContain("PowerShell");
  });

  test("a page says what prints nothing and what keeps running, and R's console has a box", async () => {
    const page = "## A\n```sh\nmkdir a\n```\n## B\n```sh\nnpm run dev\n```\n## Load it\n```r\nlibrary(a)\n```";
    const { tab } = await visit({ "s/s.md": `---\nsteps: 2\n---\n${page}` }, "/s/s");
    await textOf(tab.locator("article")).toMatch(/prints nothing when it works.*Ctrl\+C stops it/s);
    expect(await paste(tab, "al@box:~$ mkdir a\nal@box:~$")).toContain("it worked");
    expect(await paste(tab, "> library(a)\nError in library(a) : there is no package called ‘a’", 2)).toContain(
      "not installed",
    );
  });

  test.each(["bash", "zsh"].filter(isInstalled))("what Copy took does in %s what the page says", async (shell) => {
    const page = [
      "```sh\n# Let's begin\nmkdir demo # any name\n```",
      '```console\n$ echo "Your Name" > a\nsome output\n(venv) $ echo \'Your Name\' Your Name \\\n> "# kept" > b\n```',
      "```bash\ncat > c <<END\n# Your Name\nEND\n```",
    ];
    const { tab } = await visit({ "s/s.md": page.join("\n"), "s/site.yml": SETTINGS }, "/s/s", CLIPBOARD);
    const name = `it's "$HOME"!`;
    await tab.getByLabel("Your name").fill(name);
    const folder = await typeInto(shell, [await copy(tab, 0), await copy(tab, 1), await copy(tab, 2)].join("\n"));
    expect(readdirSync(folder).sort()).toEqual(["a", "b", "c", "demo"]);
    expect(filesIn(folder)).toEqual({ a: `${name}\n`, b: `${name} ${name} # kept\n`, c: `# ${name}\n` });
  });

  test("a field is asked for once, and fills commands, files and results in the whole site", async () => {
    const files = {
      "s/site.yml": SETTINGS,
      "s/s.step":
        'console "win you@example.com", os: :windows\nconsole "set you@example.com"\nconsole "get you@example.com"',
      "s/b.step": `type_in_file "a.rb", 'mail = "you@example.com"'\nconsole "get"\nresult "you@example.com"`,
    };
    const { tab } = await visit(files, "/s/s", CLIPBOARD);
    await tab.goto("/s/b");
    expect(await paste(tab, "no address")).not.toContain("That matches");
    expect(await paste(tab, "cat: me@box: Permission denied")).toContain("do not have permission");
    await tab.goto("/s/s");
    const box = tab.getByLabel("Your email");
    expect(await tab.locator(".sl-field-box + .sl-command code").allInnerTexts()).toEqual(["set you@example.com"]);
    expect(await copy(tab, 2)).toBe("nothing");
    expect(await box.evaluate((input) => input === document.activeElement)).toBe(true);
    await box.fill("no at sign");
    expect(await copy(tab, 2)).toBe("nothing");
    await textOf(tab.locator(".sl-field-box")).toContain("does not look right");
    await box.fill("<b>@x");
    expect(await copy(tab, 2)).toBe("get '<b>@x'");

    await tab.goto("/s/b");
    expect(await tab.locator("mark.sl-filled").allInnerTexts()).toEqual(["<b>@x", "<b>@x"]);
    expect(await copy(tab)).toBe('mail = "<b>@x"');
    expect(await paste(tab, "<b>@x")).toContain("That matches");
    expect(await paste(tab, "you@example.com")).toContain("still says “you@example.com”");
  });

  test("a secret is copied, but neither shown nor stored", async () => {
    const { tab } = await visit({ "s/site.yml": SETTINGS, "s/s.step": 'console "login <token>"' }, "/s/s", CLIPBOARD);
    await tab.getByLabel("Token").fill("hunter2");
    expect(await copy(tab)).toBe("login hunter2");
    expect(await tab.getByLabel("Token").getAttribute("type")).toBe("password");
    expect(
      await tab.evaluate(() => document.body.innerHTML + JSON.stringify([localStorage, sessionStorage])),
    ).not.toContain("hunter2");
  });

  test("a paste opens the fix of its step, page or site, and otherwise gets plain words", async () => {
    const files = {
      "s/s.step": `step("A") { console "a"; result "v2.40", at_least: "2.30"; if_you_see("in step") { message "Step fix" } }
        step("B") { console "b"; if_you_see("other") { message "Other fix" } }
        if_you_see(/on \\w+ page/) { message "Page fix" }`,
      "s/_troubleshooting.md": "::: if-you-see quota exceeded\nSite fix\n```sh\nrm big\n```\n:::",
    };
    const { tab } = await visit(files, "/s/s", { userAgent: AGENTS.windows });
    const shown = async () =>
      (await tab.locator("article").innerText()).match(/\w+ fix\b(?! for)/g)?.filter((one) => one !== "a fix") ?? [];
    expect(await paste(tab, "in step", 1)).toContain("cannot tell");
    expect(await shown()).toEqual([]);
    expect(await paste(tab, "error in step")).toContain("known problem");
    expect(await shown()).toEqual(["Step fix"]);
    await paste(tab, "on this page", 1);
    await paste(tab, "Disk quota exceeded");
    expect(await shown()).toEqual(["Site fix", "Step fix", "Page fix"]);
    await isShown(tab.locator(".sl-check .sl-fix .sl-copy")).toBe(true);
    expect(await paste(tab, "v2.9.5")).toBe("Version 2.9.5 is too old. You need 2.30 or newer.");
    expect(await paste(tab, "'a' is not recognized as an internal or external command")).toContain(
      "open a new terminal",
    );
    expect(await paste(tab, "mkdir: Permission denied")).toContain("Run as administrator");

    await tab.getByRole("button", { name: "Search" }).click();
    await tab.getByRole("searchbox").fill("quota exceeded");
    await tab.getByRole("dialog").getByRole("link").first().click();
    await textOf(tab.locator("article")).toContain("Site fix");
  });

  test("only a match is green, and the matcher waits for the first paste", async () => {
    const { tab } = await visit({ "s/s.md": "```console\n$ python3 -V\nPython 3.12.1\n```" });
    const scripts = [];
    tab.on("request", (request) => scripts.push(...(request.url().match(/\w+(?=-\w+\.js)/) ?? [])));
    await tab.goto("/s/s", { waitUntil: "networkidle" });
    expect(scripts).toEqual(["strings_en", "reader"]);
    const verdictOn = async (text) => [
      await paste(tab, text),
      await tab.locator(".sl-check [role=status]").getAttribute("class"),
    ];
    expect(await verdictOn("Python 3.13.0")).toEqual(["That matches. Carry on!", "sl-right"]);
    expect(await verdictOn("Python 3.6.9")).toEqual([
      expect.stringMatching(/3\.6\.9.*3\.12\.1.*no minimum/),
      "sl-unsure",
    ]);
    expect(await verdictOn("Pithon")).toEqual([expect.stringContaining("try again"), "sl-wrong"]);
  });

  test("a step whose command shows no result ends with one box, which gives a fix or a report", async () => {
    const page = "## Install\n```sh\n./a.sh\n```\n```sh\nlogin <token>\n```\nWait.\n## Check\n```console\n$ a\nok\n```";
    const { tab } = await visit({ "s/s.md": page, "s/site.yml": SETTINGS }, "/s/s", CLIPBOARD);
    expect(await tab.locator(".sl-check > summary").allInnerTexts()).toEqual([
      "Check your output",
      "Check your output",
    ]);
    await textOf(tab.locator("#install")).toMatch(/Wait\.\s+Check your output$/);
    await paste(tab, "bash: ./a.sh: Permission denied");
    expect(await copy(tab, 2)).toBe("chmod +x ./a.sh");
    await tab.getByLabel("Token").fill("hunter2");
    await paste(tab, `fatal: hunter2 and ghp_${"a".repeat(30)} are odd`);
    expect(await copy(tab, 2)).toBe(
      "S › Step 1: Install\nLinux\n\n$ ./a.sh\n$ login <token>\n\nfatal: <token> and •••••• are odd",
    );
    expect(await axeFindings(tab)).toEqual([]);
  });

  test("each command of a block is copied by itself, and as the reader's shell needs it", async () => {
    const block = "```sh\n# Begin\nsudo a\n\nb \\\n  Your Name/x\n```";
    const page = `${block}\n## Windows\n${block}\n## Linux\nNothing.`;
    const { tab } = await visit({ "s/s.md": page, "s/site.yml": SETTINGS }, "/s/s", CLIPBOARD);
    const copiedByKeys = async (index, tabs) => {
      await tab.locator(".sl-copy").nth(index).focus();
      for (let count = 0; count < tabs; count++) await tab.keyboard.press("Tab");
      await tab.keyboard.press("Enter");
      return tab.evaluate(() => navigator.clipboard.readText());
    };
    expect(await copiedByKeys(0, 1)).toBe("sudo a");
    await tab.getByLabel("Your name").fill("O'Neil");
    expect(await copiedByKeys(0, 2)).toBe("b \\\n  'O'\\''Neil'/x");
    await tab.goto("/s/s?os=windows");
    expect(await copiedByKeys(1, 0)).toBe("sudo a\nb O`'Neil/x");
  });

  test("on a phone no token is broken, a long result is whole, and a folded command takes its caption along", async () => {
    const page = `console "git config --global --replace-all core.editor --wait"\nresult "${"long ".repeat(40)}"\nconsole_with_message "On Windows:", "dir", os: :windows`;
    const { tab } = await visit({ "s/s.step": page }, "/s/s", { viewport: { width: 360, height: 700 } });
    expect(
      await tab.locator(".sl-word").evaluateAll((words) => words.map((word) => word.getClientRects().length)),
    ).toEqual([1, 1, 1]);
    expect(await tab.locator(".sl-result pre").evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
    await textOf(tab.locator("article")).not.toContain("On Windows:");
  });
});
