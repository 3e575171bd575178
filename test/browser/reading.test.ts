import { expect, test } from "vitest";
import { AGENTS, describeInBrowser, isShown, LAN_HOST, textOf, tick, ticks, visit } from "../support/browser.js";

const SYSTEMS = {
  "s/s.step": `step("Apple", os: :mac) { message "mac words"; details("More") { h3 "Deep" } }
    console "win-command", os: :windows
    link "tux", os: :linux`,
  "s/tux.step": "page os: :linux",
};
const shownParts = async (tab) => (await tab.locator("article").innerText()).match(/mac words|win-command|Tux/g);

describeInBrowser("reading", () => {
  test.each([
    ["mac", ["mac words"]],
    ["windows", ["win-command"]],
    ["linux", ["Tux"]],
    ["phone", ["mac words", "win-command", "Tux"]],
  ])("a %s shows %j, and a sign of the rest", async (agent, parts) => {
    const { tab } = await visit(SYSTEMS, "/s/s", { userAgent: AGENTS[agent] });
    expect(await shownParts(tab)).toEqual(parts);
    expect(await tab.locator("article").innerText()).toMatch(/(?=.*macOS|.*Apple)(?=.*Windows)(?=.*Linux)/s);
  });

  test("?os= and the switch set the system, which is remembered and folds the contents", async () => {
    const { tab } = await visit(SYSTEMS, "/s/tux?os=windows");
    await textOf(tab.locator(".sl-notice:visible")).toContain("This page is for Linux");
    await tab.goto("/s/s");
    expect(await shownParts(tab)).toEqual(["win-command"]);
    await tab.getByLabel("Your system").selectOption("mac");
    await tab.reload();
    expect(await shownParts(tab)).toEqual(["mac words"]);
    const entry = tab.locator(".sl-contents").getByText("Tux");
    await isShown(entry).toBe(false);
    await tab.getByRole("button", { name: "Show 1 for other systems" }).click();
    await isShown(entry).toBe(true);
  });

  test("a link to something folded opens it, and so does printing", async () => {
    const { tab } = await visit(SYSTEMS, "/s/s#deep");
    await isShown(tab.locator("#deep")).toBe(true);
    await tab.goto("/s/s");
    await tab.emulateMedia({ media: "print" });
    expect(await shownParts(tab)).toHaveLength(3);
    await isShown(tab.locator("#deep")).toBe(true);
  });

  test("without JavaScript, every system's instructions and the contents are there", async () => {
    const { tab } = await visit(SYSTEMS, "/s/s", { javaScriptEnabled: false, viewport: { width: 360, height: 700 } });
    expect(await shownParts(tab)).toHaveLength(3);
    expect([await tab.locator(".sl-contents").isVisible(), await tab.locator("button, input").count()]).toEqual([
      true,
      0,
    ]);
  });

  test.each(["127.0.0.1", LAN_HOST])("on %s, Copy takes exactly the command", async (host) => {
    const page = 'console "cat <<E\\n\\n  a\\nE\\nls \\\\\\n  -l\\n"\nconsole "$ pwd\\n/home"\nresult(/x/)';
    const { tab, url } = await visit({ "s/s.step": page });
    await tab.goto(`${url.replace("127.0.0.1", host)}/s/s`);
    expect(await tab.evaluate(() => isSecureContext)).toBe(host !== LAN_HOST);
    const prompts = await tab
      .locator("pre")
      .first()
      .locator("code > span")
      .evaluateAll((all) => all.map((line) => getComputedStyle(line, "::before").content.includes("$")));
    expect(prompts).toEqual([true, false, false, false, true, false]);
    for (const [index, copied] of ["cat <<E\n\n  a\nE\nls \\\n  -l", "pwd"].entries()) {
      await tab.locator(".sl-copy").nth(index).click();
      await textOf(tab.locator(".sl-copy").nth(index)).toBe("Copied");
      await tab.getByRole("textbox").first().fill("");
      await tab.keyboard.press("ControlOrMeta+V");
      expect(await tab.getByRole("textbox").first().inputValue()).toBe(copied);
    }
  });

  test("help on the terminal is for the reader's system, and sudo has its own", async () => {
    const { tab } = await visit({ "s/s.step": 'sudo "ls"' }, "/s/s?os=mac");
    for (const question of ["What is a terminal?", "What is sudo?"]) await tab.getByText(question).click();
    expect((await tab.locator("article").innerText()).match(/administrator|On \w+/g)).toEqual([
      "On macOS",
      "administrator",
    ]);
  });

  test("pasted output is checked at once, and goes nowhere", async () => {
    const { tab } = await visit(
      {
        "s/s.step":
          'console "go"\nfuzzy_result "one\\nv{FUZZY}1{/FUZZY}"\nresult(/\\A\\h+\\z/)\nresult "x", literal: false',
      },
      "/s/s",
    );
    const requests = [];
    tab.on("request", (request) => !request.url().endsWith(".svg") && requests.push(request.url()));
    expect(await tab.locator("textarea").evaluateAll((all) => all.map((box) => box.checkVisibility()))).toEqual([
      false,
      true,
    ]);
    await tab.getByText("Check your output").first().click();
    const box = tab.getByRole("textbox").first();
    const status = tab.getByRole("status").first();
    await box.fill("me@box:~$ go\none\n<b>2</b>");
    await textOf(status).toContain("Line 2 differs. Expected “v…”, but you have “<b>2</b>”.");
    await box.fill("me@box:~$ go\none\nv22\nme@box:~$");
    await textOf(status).toContain("That matches");
    expect(requests.map((url) => /_steplist\/(\w+)-/.exec(url)?.[1])).toEqual(["verdicts_en", "matcher"]);
    expect(await tab.evaluate(() => JSON.stringify(localStorage))).not.toContain("v22");
  });

  test("Back returns to the very step, by storage or by an old address", async () => {
    const { tab } = await visit({ "s/s.step": 'step; step { link "b" }', "s/b.md": "b" }, "/s/s");
    const back = tab.getByRole("link", { name: "Back to S" });
    await tab.locator("article a").click();
    await tab.waitForURL("/s/b");
    await back.click();
    await tab.waitForURL("/s/s#step2");
    for (const address of ["/s/b?back=s#step1", "/s/b?back=s%23step1"]) {
      await tab.goto(address);
      expect(await back.getAttribute("href")).toBe("/s/s#step1");
    }
    for (const elsewhere of ["//evil.test", "https://evil.test", "javascript:alert(1)"]) {
      await tab.goto(`/s/b?back=${elsewhere}`);
      expect(await tab.locator('.sl-back:not([href^="/s/"])').count()).toBe(0);
    }
  });

  test.each(["cafe", "CAFÉ", "安装", "rbenv-doc", "instaling"])(
    "searching for %s by keyboard lands on the step",
    async (query) => {
      const page =
        'step "Other"\nstep("Installing", os: :mac) { message "Un café。请先安装工具"; console "rbenv-doctor" }';
      const { tab } = await visit({ "s/s.md": "home", "s/b.step": page }, "/s/s");
      await tab.keyboard.press("/");
      await tab.keyboard.insertText(query);
      await tab.keyboard.press("Enter");
      await tab.waitForURL("/s/b#step2");
      await isShown(tab.getByText("rbenv-doctor")).toBe(true);
    },
  );

  test("a deck is slides, and only a deck loads them", async () => {
    const { tab } = await visit({ "s/s.md": "", "s/d.deck.md": "!SLIDE\n# One\n<!SLIDE>\n# Two" }, "/s/s");
    expect(await tab.locator('script[src*="slides"]').count()).toBe(0);
    await tab.goto("/s/d");
    await textOf(tab.locator(".reveal.ready section.present")).toBe("One");
    await tab.keyboard.press("ArrowRight");
    await textOf(tab.locator(".reveal section.present")).toBe("Two");
  });

  test("the script speaks the site's language, with its overrides", async () => {
    const { tab } = await visit(
      { "s/s.step": 'step { console "ls" }', "s/site.yml": "language: es-MX\nstrings: {copy: '</script>'}" },
      "/s/s",
    );
    await tick(tab, "Marcar como hecho: Paso 1").check();
    await textOf(tab.locator(".sl-copy")).toBe("</script>");
  });

  test("works by keyboard on a phone, with no motion if asked", async () => {
    const { tab } = await visit({ "s/s.step": 'step "A"\nnext_step "b"', "s/b.md": "" }, "/s/s", {
      viewport: { width: 360, height: 700 },
      reducedMotion: "reduce",
    });
    for (const key of ["Tab", "Enter", "Tab", "Space"]) await tab.keyboard.press(key);
    expect([
      await ticks(tab),
      await tab.evaluate(() => getComputedStyle(document.activeElement).transitionDuration),
    ]).toEqual(["1", "0s"]);
    await tab.locator(".sl-menu").focus();
    for (const key of ["Enter", "Tab", "Enter"]) await tab.keyboard.press(key);
    await tab.waitForURL("/s/b");
  });

  test("the policy lets the site's own script run, and no inline one", async () => {
    const page = '<script>document.title = "inline"</script>\n<script src="own.js"></script>';
    const { tab } = await visit({ "s/s.md": page, "s/own.js": 'document.title += " own"' }, "/s/s");
    expect(await tab.title()).toBe("S own");
  });
});
