import { expect, onTestFinished, test, vi } from "vitest";
import { AGENTS, axeFindings, describeInBrowser, isShown, textOf, tick, ticks, visit } from "../support/browser.js";
import { classClient } from "../support/class.js";
import { askForHelp, CODE, corner, KEY, openClass, press, section } from "../support/class-browsers.js";

const FILLER = 'message "Some words to read."\n'.repeat(14);
const longStep = (name) => `step("${name}") { console "run ${name}"; result "fine"\n${FILLER} }`;
const LONG_GUIDE = {
  "s/s.step": `${["One", "Two", "Three", "Four"].map(longStep).join("\n")}\nnext_step "last"`,
  "s/last.step": 'option("Tea") { step "Boil" }\noption("Juice") { step "Pour" }',
};
const CARRY = "Continue on another device";

const stepOf = (tab, name) => tab.locator(".sl-step", { hasText: `run ${name}` });
const chosenStep = (tab) => textOf(tab.locator(".cl-dialog option:checked"));
const callers = (app, ...names) => Promise.all(names.map((name) => classClient(app, "/g/_class").join(name)));

describeInBrowser("a class in a real room", () => {
  test("a learner is where they last copied, pasted, ticked or stayed, and can say otherwise", async () => {
    const { learner, helper } = await openClass(LONG_GUIDE);
    const board = await helper("Helper");
    const tab = await learner("Learner");
    await section(board, "room").toContain("Step 1: One");
    await stepOf(tab, "Three").getByRole("button", { name: "Copy" }).click();
    await section(board, "room").toContain("Step 3: Three");
    await stepOf(tab, "Two").getByText("Check your output").click();
    await stepOf(tab, "Two").locator("textarea").fill("not fine");
    await section(board, "room").toContain("Step 2: Two");
    await tick(tab, "Three").check();
    await section(board, "room").toContain("Step 4: Four");

    await tab.evaluate("scrollTo(0, 0)");
    await tab.waitForTimeout(4000);
    await section(board, "room").toContain("Step 4: Four");
    await expect.poll(() => board.locator("#room").innerText(), { timeout: 15_000 }).toContain("Step 1: One");
    await press(tab, "I'm stuck");
    await chosenStep(tab).toBe("Step 1: One");
    await tab.getByLabel("You are at").selectOption("Step 2: Two");
    await tab.getByLabel("Note").fill(`START ${"long ".repeat(200)} ghp_${"a1".repeat(18)} the error`);
    await textOf(tab.getByRole("dialog")).toContain("only its last 500 characters");
    const sent = tab.waitForRequest((request) => request.postData()?.includes('"ask"'));
    await press(tab, "Ask for help");
    expect((await sent).postData()).not.toMatch(/ghp_|START/);
    await section(board, "queue").toMatch(/Step 2: Two.*….*long +•••••• the error/s);
  });

  test("a latecomer joins from a page, and goes on in another browser as the same learner", async () => {
    const { open, helper } = await openClass(LONG_GUIDE);
    const first = await open("/s/last", { userAgent: AGENTS.windows });
    await first.getByRole("link", { name: "Join the class" }).click();
    await first.getByLabel("Code").fill(CODE);
    await first.getByLabel("Name").fill("Late");
    await press(first, "Join");
    await corner(first).toContain("I'm stuck");
    expect([new URL(first.url()).pathname, await first.getByText("Join the class").isVisible()]).toEqual([
      "/g/s/last",
      false,
    ]);
    await first.goto("/g/s/s");
    await tick(first, "1: One").check();
    await askForHelp(first);
    await press(first, CARRY);
    const code = await first.locator(".sl-own-code").innerText();
    expect(await axeFindings(first)).toEqual([]);

    const second = await open("/_class/continue");
    await second.getByLabel("Code").fill(code);
    await press(second, "Continue");
    await corner(second).toContain("number 1 in line");
    await expect.poll(() => ticks(second)).toBe("1000");
    await section(await helper("Helper"), "room").toMatch(/The room 1.*Step 2: Two.*Linux 1/s);
  });

  test.each([0, 9500])("scrolling to the foot for a code, and looking for %i ms, moves nobody", async (looking) => {
    const { learner, helper } = await openClass(LONG_GUIDE);
    const board = await helper("Helper");
    const tab = await learner("Learner");
    await tab.evaluate("scrollTo({ top: 1e6, behavior: 'instant' })");
    await tab.waitForTimeout(looking);
    await press(tab, CARRY);
    await tab.waitForTimeout(12_000 - looking);
    await section(board, "room").toContain("Step 1: One");
  });

  test("with no class, a link adds ticks and picks to another browser's, and the server hears nothing", async () => {
    const { tab: first, url } = await visit(LONG_GUIDE, "/s/last");
    await first.getByRole("button", { name: "Pick this: Option 2" }).click();
    await first.goto("/s/s");
    await tick(first, "Two").check();
    const requests = [];
    first.on("request", (request) => requests.push(request.url()));
    await press(first, CARRY);
    const link = await first.locator("dialog pre").innerText();
    expect(requests).toEqual([expect.stringMatching(/carry-\w+\.js$/)]);

    const { tab: second } = await visit(LONG_GUIDE, `${url}/s/s`);
    await tick(second, "Four").check();
    await second.goto(link.slice(0, -30));
    await isShown(second.getByText("That link is cut off")).toBe(true);
    await second.goto(link);
    await expect.poll(() => ticks(second)).toBe("0101");
    expect(second.url()).toBe(`${url}/s/s`);
    await second.goto(`${url}/s/last`);
    await textOf(second.locator(".sl-taken h2")).toContain("Juice");
  });

  test("a request is counted and sounded, and no card moves while others come, are claimed and go", async () => {
    const { app, helper } = await openClass();
    const board = await helper("Helper");
    await board.evaluate("window.buzzes = 0; navigator.vibrate = () => ++buzzes > 0");
    const [first, second, third] = await callers(app, "First", "Second", "Third");
    const other = await classClient(app, "/g/_class").enter();
    await first.ask();
    await expect.poll(() => board.title()).toMatch(/^\(1\) Helpers/);
    expect(await board.evaluate("buzzes")).toBe(0);
    await board.getByLabel("Sound and vibration").check();
    await second.ask();
    await expect.poll(() => board.evaluate("buzzes")).toBe(2);

    const aim = board.locator("#queue li", { hasText: "Second" }).getByRole("button").first();
    const { y } = await aim.boundingBox();
    const [{ id }] = (await other.board()).queue.first;
    for (const [change, shown] of [
      [() => third.ask(), "Third"],
      [() => other.act("claim", id, "Other"), "Other is going"],
      [() => other.act("solve", id, "Other"), "No longer listed"],
      [() => aim.tap(), "Solved"],
    ]) {
      await change();
      await section(board, "queue").toContain(shown);
      expect((await aim.boundingBox()).y).toBe(y);
    }
    expect([await board.evaluate("buzzes"), await axeFindings(board)]).toEqual([3, []]);
  });

  test("a second tap does not land on the button that has taken the first one's place", async () => {
    const { app, helper } = await openClass();
    const board = await helper("Helper");
    const [one] = await callers(app, "One");
    await one.ask();
    const go = board.getByRole("button", { name: "I'll go" });
    const { x, y } = await go.boundingBox();
    await go.tap();
    await board.getByRole("button", { name: "Solved" }).waitFor();
    await board.touchscreen.tap(x + 20, y + 20);
    await board.waitForTimeout(1000);
    expect((await one.view()).request).toEqual({ helper: "Helper" });
  });

  test("a helper is asked about a long claim, and renames, mutes and removes from Everyone", async () => {
    const { learner, helper } = await openClass();
    const board = await helper("Helper");
    const tab = await learner("Rude");
    await askForHelp(tab);
    await press(board, "I'll go");
    await corner(tab).toContain("Helper is coming");
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 11 * 60_000, shouldAdvanceTime: true });
    onTestFinished(() => vi.useRealTimers());
    await section(board, "questions").toContain("Are you still with Rude?");
    await press(board, "Still here");
    await section(board, "questions").toBe("");

    await board.getByRole("heading", { name: "Everyone 1" }).click();
    await section(board, "everyone").toMatch(/Rude.*Step 1: Install.*Check-up: Not run yet/s);
    board.on("dialog", (dialog) => dialog.accept("Polite"));
    await press(board, "Rename");
    await textOf(tab.locator(".cl-member")).toContain("as Polite");
    await press(board, "Mute");
    await corner(tab).toMatch(/^A helper has paused your requests[^']*$/);
    expect(await axeFindings(board)).toEqual([]);
    await press(board, "Remove");
    await corner(tab).toContain("you are no longer in it");
    await isShown(tab.getByRole("link", { name: "Join the class" })).toBe(true);
  });

  test("an announcement's link and command can be used, and the rest stays text", async () => {
    const { open, learner, helper } = await openClass();
    const board = await helper("Helper");
    const tab = await learner("Learner");
    await board.getByLabel("Announcement").fill("<b>Get</b> http://mirror.test/a?b=1, then `$ ls --all`. javascript:x");
    await press(board, "Announce");
    await corner(tab).toMatch(/<b>Get<\/b>.*javascript:x/s);
    const announced = tab.locator(".cl-announcement");
    expect(await announced.getByRole("link").getAttribute("href")).toBe("http://mirror.test/a?b=1");
    await press(announced, "Copy");
    await press(tab, "I'm stuck");
    await tab.getByLabel("Note").press("Control+V");
    expect(await tab.getByLabel("Note").inputValue()).toBe("ls --all");
    await section(await open(`/_class/screen?key=${KEY}`), "announced").toContain("then ls --all.");
  });
});
