import { expect, test } from "vitest";
import { axeFindings, describeInBrowser, textOf, visit } from "../support/browser.js";
import { askForHelp, corner, KEY, openClass, press, section } from "../support/class-browsers.js";

const guide = (date) => ({
  "s/site.yml": `tools: [git, jq]\nevent: {date: ${date}, contact: help+a@example.org, homework: git}\ncontents: [index, git, jq]`,
  "s/index.md": "# Set up",
  "s/git.md": "# Git\n## Install Git\n```sh\nsudo apt install git\n```",
  "s/jq.md": "# Later\n## Install jq\n```sh\nsudo apt install jq\n```",
});
const ONLY_GIT = "### start\n### git --version\ngit version 2.47.1\n### exit 0\n### end";
const cells = (tab, column) => expect.poll(() => tab.locator(`tbody tr > :nth-child(${column})`).allInnerTexts());

describeInBrowser("before the day", () => {
  test("an organiser adds people, one gets ready with a helper's answer, and the rest get a reminder", async () => {
    const { open, helper } = await openClass(guide("2099-03-06"));
    const roster = await open(`/_class/roster?key=${KEY}`);
    await roster.getByLabel("Paste names").fill("Name,Email\nAnn,ann@a.org\nCy,none");
    const file = { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Bö;bo@b.org", "latin1") };
    await roster.getByLabel("choose a CSV").setInputFiles(file);
    await press(roster, "Add");
    await section(roster, "outcome").toMatch(
      /People read: 1.*Line 3 has no usable email address.*Cy, none.*People read: 1/s,
    );
    await cells(roster, 1).toEqual(["Ann", "Bö"]);

    const link = await roster.evaluate(async () => /http\S+/.exec(await (await fetch("roster.csv")).text())[0]);
    const ann = await open(link.slice(link.indexOf("/_class")));
    await ann.getByRole("link", { name: "Start", exact: true }).click();
    await textOf(ann.locator(".sl-homework")).toContain("You can stop here");
    await askForHelp(ann);
    await corner(ann).toContain("The answer will show here");
    await cells(roster, 3).toEqual(["Stuck", "Not started"]);

    const board = await helper("Di");
    await board.getByLabel("Your answer").fill("See https://example.org/fix. <b>Then</b> again");
    await press(board, "Send");
    expect(await ann.locator(".cl-thread a").getAttribute("href")).toBe("https://example.org/fix");
    await board.getByLabel("What mended it?").fill("A restart");
    await ann.getByLabel("Your answer").fill("It worked");
    await press(ann, "Send");
    await section(board, "queue").toMatch(/<b>Then<\/b> again.*Ann: It worked/s);
    for (const tab of [ann, board, roster]) expect(await axeFindings(tab)).toEqual([]);
    await press(board, "Solved");

    await ann.locator("main ~ * .sl-offer a, .sl-offer a").last().click();
    await ann.locator(".sl-checkup textarea").fill(ONLY_GIT);
    await cells(roster, 3).toEqual(["Ready", "Not started"]);
    await press(roster, "Name");
    await cells(roster, 1).toEqual(["Bö", "Ann"]);
    await press(roster, "Not started 1");
    await press(roster, "Copy addresses");
    await roster.getByLabel("Paste names").focus();
    await roster.keyboard.press("ControlOrMeta+V");
    expect(await roster.getByLabel("Paste names").inputValue()).toBe("bo@b.org");

    await ann.goto("/g/s/jq");
    await press(ann, "So-so");
    await ann.getByLabel("Anything to add?").fill("Slow wifi");
    await ann.keyboard.press("Enter");
    await expect
      .poll(() => roster.goto("/g/_class/report").then(() => roster.locator("main").innerText()))
      .toMatch(/A restart.*So-so: 1\s+Slow wifi/s);
  });

  test("with no class the summary can be mailed, and on the day the homework's end is gone", async () => {
    const { tab } = await visit(guide("2099-03-06"), "/s/_checkup");
    await tab.locator("textarea").fill(ONLY_GIT);
    const mail = new URL(await tab.getByRole("link", { name: "Email it" }).getAttribute("href"));
    expect([mail.pathname, mail.search]).toEqual([
      "help+a@example.org",
      expect.stringContaining("Your%20laptop%20is%20ready.%0D%0A"),
    ]);
    await tab.clock.setFixedTime(new Date("2099-03-06T09:00"));
    await tab.reload();
    expect(await tab.locator(".sl-checkup pre").first().textContent()).toContain("jq --version");
    await tab.goto("/s/git");
    expect(await tab.locator(".sl-homework").count()).toBe(0);
  });
});
