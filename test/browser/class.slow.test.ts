import { expect, test } from "vitest";
import { AGENTS, axeFindings, describeInBrowser, isShown, LAN_HOST, textOf, tick } from "../support/browser.js";
import { askForHelp, CODE, corner, KEY, openClass, paste, press, section } from "../support/class-browsers.js";

describeInBrowser("a class", () => {
  test("the board shows who is ready, and what the others lack", async () => {
    const { learner, helper } = await openClass();
    for (const [name, version] of [
      ["Ready", "2.40"],
      ["Old", "2.10"],
      ["Older", "1.9"],
    ]) {
      const tab = await learner(name);
      await tab.goto("/g/s/_checkup");
      await tab.locator("article textarea").fill(`### git --version\ngit version ${version}\n### exit 0`);
    }
    await learner("Late");
    await section(await helper("First"), "checkup").toMatch(
      /1 ready\s+2\s+Not ready: git\s+Old .*Older.*1\s+Ready\s+Ready .*Not run yet: 1/s,
    );
  });

  test("three learners, two helpers and the projector go through an evening", { timeout: 180_000 }, async () => {
    const { open, learner, helper } = await openClass();
    const asker = await learner("<i>Asker</i>", { userAgent: AGENTS.mac });
    const quiet = await learner("Quiet", { userAgent: AGENTS.windows }, "/_class");
    const quick = await learner("Quick");
    const first = await helper("First");
    const second = await helper("Second");
    const screen = await open(`/_class/screen?key=${KEY}`, { colorScheme: "dark" });
    expect(first.url() + screen.url()).not.toContain(KEY);

    await asker.getByLabel("Your email").fill("own@mail.test");
    await paste(asker, "no account for own@mail.test");
    await press(asker, "I'm stuck");
    await textOf(asker.getByRole("dialog")).toMatch(/Step 1: Install.*no account for you@example.com/s);
    await asker.getByLabel("Note").fill("<img src=x> own@mail.test fails");
    await asker.getByLabel("Send this output too").check();
    expect(await axeFindings(asker)).toEqual([]);
    await press(asker, "Ask for help");
    await corner(asker).toContain("number 1 in line");
    await askForHelp(asker);
    await paste(quiet, "private output");
    await paste(quiet, "private output again");
    for (const title of ["Install", "Check"]) await tick(quick, title).check();
    await quick.getByRole("link", { name: "Next Last" }).click();
    await tick(quick, "Celebrate").check();

    await section(first, "queue").toMatch(
      /Queue 1.*<i>Asker<\/i>.*table 3 · macOS.*Step 1: Install.*<img src=x> you@example.com fails/s,
    );
    await section(first, "quiet").toMatch(/Quiet.*Windows.*failed 2 times/s);
    await section(first, "problems").toContain("2 people are stuck on one step");
    await section(first, "room").toContain("macOS 1 · Windows 1");
    await section(first, "finished").toContain("Quick");
    expect(await first.content()).toMatch(/^(?!.*(own@mail|private output)).*no account for/s);
    await textOf(screen.locator("main")).toMatch(
      new RegExp(`${LAN_HOST}:\\d+/g/_class.*${CODE}.*3\\s+joined.*1\\s+in the queue.*1\\s+finished`, "s"),
    );
    expect(await screen.content()).not.toMatch(/Asker|Quiet|Quick/);
    for (const tab of [first, screen, asker, await open("/_class")]) expect(await axeFindings(tab)).toEqual([]);

    // The second helper has not heard of the first one's claim when they tap.
    await section(second, "queue").toContain("I'll go");
    await second.route("**/board", (route) => route.abort());
    await press(first, "I'll go");
    await corner(asker).toContain("First is coming");
    await section(second, "connection").toContain("Out of date");
    await press(second, "I'll go");
    await section(second, "notice").toContain("First is already going");
    await second.unroute("**/board");
    await section(second, "connection").toBe("Live");
    await section(second, "queue").toContain("First is going");
    await press(first, "Hand back");
    await corner(asker).toContain("number 1 in line");
    await press(first, "I'll go");
    await corner(asker).toContain("First is coming");
    await press(second, "Take over");
    await section(first, "notice").toBe("Second is now helping <i>Asker</i>.");
    await corner(asker).toContain("Second is coming");
    await press(second, "Solved");
    await corner(asker).not.toContain("coming");

    await first.getByLabel("Announcement").fill("The wifi password changed");
    await press(first, "Announce");
    await corner(quiet).toContain("The wifi password changed");
    quick.once("dialog", (dialog) => dialog.dismiss());
    await press(quick, "Leave");
    await corner(quick).toContain("The wifi password changed");
    quick.once("dialog", (dialog) => dialog.accept());
    await press(quick, "Leave");
    await section(first, "room").toContain("The room 2");
    await first.reload();
    first.once("dialog", (dialog) => dialog.accept());
    await press(first, "End class");
    await textOf(first.locator("main")).toMatch(/The class that ended.*Step 1: Install\s+macOS\s+1\s+–\s+1\s+1/s);
    expect(await axeFindings(first)).toEqual([]);
    await corner(quiet).toContain("The class has ended");
  });

  test("what could not be sent is said so, and is sent later, from another page too", async () => {
    const { learner, helper } = await openClass();
    const board = await helper("Helper");
    const tab = await learner("Learner");
    await tab.route("**/me", (route) => route.abort());
    await tick(tab, "Install").check();
    await askForHelp(tab);
    await corner(tab).toContain("has not got through");
    await tab.goto("/g/s/last");
    await corner(tab).toContain("has not got through");
    await tab.unroute("**/me");
    await section(board, "queue").toContain("Step 2: Check");
    await press(tab, "Cancel");
    await section(board, "queue").toContain("Nobody is waiting");
  });

  test("someone who has not joined loads and sends nothing", async () => {
    const tab = await (await openClass()).open("/s/last");
    const requests = [];
    tab.on("request", (request) => requests.push(request.url()));
    await tab.goto("/g/s/s");
    await tick(tab, "Install").check();
    await tab.waitForLoadState("networkidle");
    await isShown(tab.getByText("I'm stuck")).toBe(false);
    expect([requests.filter((url) => url.includes("_class")), await tab.context().cookies()]).toEqual([[], []]);
  });
});
