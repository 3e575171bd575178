import { expect, test } from "vitest";
import { describeInBrowser, textOf, tick } from "../support/browser.js";
import { classClient } from "../support/class.js";
import { askForHelp, CODE, corner, KEY, openClass, press, section } from "../support/class-browsers.js";

const PHONE = { viewport: { width: 360, height: 740 } };

async function isInView(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const window = locator.page().viewportSize();
  return x >= 0 && y >= 0 && x + width <= window.width && y + height <= window.height;
}

describeInBrowser("a class's pages", () => {
  test("a long announcement wraps, links without its brackets, and leaves the code on the projector", async () => {
    const { app, learner, open } = await openClass();
    const helper = await classClient(app, "/g/_class").enter();
    const tab = await learner("Learner", PHONE);
    const screen = await open(`/_class/screen?key=${KEY}`, { viewport: { width: 1024, height: 600 } });
    const links = "(see https://example.com/a) or https://example.com/Bash_(shell).";
    await helper.send("/announce", { text: `\`${"npm-install".repeat(8)}\` ${links} ${"More words. ".repeat(12)}` });
    await corner(tab).toContain("npm-install");
    await section(screen, "announced").toContain("npm-install");
    const needed = [tab.locator(".cl-stuck"), tab.locator(".cl-announcement > button"), screen.getByText(CODE)];
    expect(await Promise.all(needed.map(isInView))).toEqual([true, true, true]);
    expect(await tab.locator(".cl-announcement a").allInnerTexts()).toEqual([
      "https://example.com/a",
      "https://example.com/Bash_(shell)",
    ]);
  });

  test("a new request goes to the back, a second Enter solves nothing, and a solved one is shown", async () => {
    const { app, learner, helper } = await openClass();
    const board = await helper("Helper");
    const tab = await learner("First");
    await askForHelp(tab);
    await section(board, "queue").toContain("First");
    await (await classClient(app, "/g/_class").join("Second")).ask();
    await section(board, "queue").toContain("Second");
    await press(tab, "Cancel");
    await askForHelp(tab);
    const waiting = board.locator("#queue li:not(.cl-gone)");
    await expect.poll(() => waiting.locator("h3").allInnerTexts()).toEqual(["Second", "First"]);

    await waiting.last().getByRole("button").press("Enter");
    await corner(tab).toContain("Helper is coming");
    await board.keyboard.press("Enter");
    board.once("dialog", (dialog) => dialog.accept("Renamed"));
    await press(board, "Change your name");
    await corner(tab).toContain("Renamed is coming");
    await press(board, "Solved");
    await corner(tab).toContain("marked your request as solved");
    await tab.locator(".cl-request button").click();
    await tab.reload();
    await textOf(tab.locator(".cl-member")).toContain("as First");
    await corner(tab).not.toContain("solved");
  });

  test("a learner changes seat, asks from the check-up, and the report fits a phone", async () => {
    const { learner, helper } = await openClass();
    const board = await helper("Helper");
    const tab = await learner("Learner");
    await tick(tab, "Install").check();
    await tab.getByRole("link", { name: "Change name or seat" }).click();
    await tab.getByLabel("Seat").fill("window");
    await press(tab, "Save");
    await tab.waitForURL("**/g/s/s");
    await tab.goto("/g/s/_checkup");
    await askForHelp(tab);
    await section(board, "queue").toMatch(/window.*Is my laptop ready\?.*Check-up: Not run yet/s);
    await board.goto("/g/_class/report");
    const overflow = await board.locator(".cl-table").evaluate((box) => box.scrollWidth - box.clientWidth);
    expect(overflow).toBe(0);
  });

  test("a browser that loses the network says when, once it is back", async () => {
    const tab = await (await openClass()).learner("Learner");
    await tab.context().setOffline(true);
    await tab.waitForEvent("requestfailed", (request) => request.method() === "POST");
    const sent = tab.waitForResponse((response) => response.request().postData()?.includes('"here"'));
    await tab.context().setOffline(false);
    expect((await sent).status()).toBe(200);
  });
});
