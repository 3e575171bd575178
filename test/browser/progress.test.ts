import { expect, test } from "vitest";
import { alignSteps } from "../../src/browser/reader/progress-record.js";
import { describeInBrowser, isShown, textOf, tick, ticks, visit } from "../support/browser.js";
import { writeFiles } from "../support/folders.js";

const step = (name, body = name) => `step("${name}") { message "${body} body" }\n`;
const THREE = {
  "s/s.step": `${step("A") + step("B") + step("C")}next_step "b"`,
  "s/b.step": `prerequisites "s"\n${step("D")}`,
};
const meter = (tab) => textOf(tab.locator(".sl-meter span"));

test.each([
  ["a renamed step", "a1* b2", "x1 b2", "10"],
  ["a reworded step with a new one above", "a1* b2", "c3 a9 b2", "010"],
  ["identical steps", "a1 a1*", "a1 a1 a1", "010"],
  ["a new step of the same name above", "a1*", "a2 a1", "01"],
  ["swapped steps", "a1* b2", "b2 a1", "01"],
  ["a removed step", "a1* b2", "b2", "0"],
])("marks follow %s", (_, before, after, expected) => {
  const stored = before.split(" ").map(([name, body, mark]) => [name, body, mark ? 1 : 0]);
  expect(
    alignSteps(
      stored,
      after.split(" ").map((one) => [...one]),
    )
      .map((step) => step?.[2] ?? 0)
      .join(""),
  ).toBe(expected);
});

describeInBrowser("progress", () => {
  test("a tick shows by word and colour, moves the next step, and lasts", async () => {
    const { tab } = await visit(THREE, "/s/s");
    await tick(tab, "Mark as done: Step 1: A").check();
    await tab.reload();
    await meter(tab).toBe("1 of 3 steps done");
    expect(await tab.locator(".sl-state").allInnerTexts()).toEqual(["Done", "Up next", ""]);
    const colours = await tab
      .locator(".sl-head input")
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).borderColor));
    expect(new Set(colours).size).toBe(3);
    await tab.getByRole("button", { name: "Fold done steps" }).click();
    expect([await tab.getByText("A body").isVisible(), await tab.getByText("B body").isVisible()]).toEqual([
      false,
      true,
    ]);
    await tab.getByRole("button", { name: "Reset this page" }).click();
    expect(await ticks(tab)).toBe("000");
  });

  test("shows in the contents, in prerequisites and in other tabs, and can be resumed and reset", async () => {
    const { tab } = await visit(THREE, "/s/s");
    const twin = await tab.context().newPage();
    const other = await tab.context().newPage();
    await twin.goto("/s/s");
    await tick(tab, "A").first().check();
    await expect.poll(() => ticks(twin)).toBe("100");
    await other.goto("/s/b");
    await textOf(other.locator(".sl-contents .sl-badge").first()).toBe("1/3");
    await textOf(other.locator(".sl-prerequisites .sl-badge")).toBe("Not done yet");
    expect(await other.getByRole("link", { name: "Continue where you left off" }).getAttribute("href")).toBe(
      "/s/s#step2",
    );
    for (const name of ["2: B", "3: C"]) await tick(twin, name).check();
    await textOf(other.locator(".sl-prerequisites .sl-badge")).toBe("Done");
    other.on("dialog", (dialog) => dialog.accept());
    await other.getByRole("button", { name: "Reset all progress" }).click();
    await expect.poll(() => ticks(tab)).toBe("000");
  });

  test("survives edits, and identical steps keep their own ticks", async () => {
    const { tab, sites, text } = await visit({ "s/s.step": step("A") + step("Same") + step("Same") }, "/s/s");
    for (const name of ["1: A", "3: Same"]) await tick(tab, name).check();
    writeFiles(sites, { "s/s.step": step("New") + step("A", "Reworded") + step("Same") + step("Same") });
    await expect.poll(() => text("/s/s")).toContain("Reworded");
    await tab.reload();
    expect(await ticks(tab)).toBe("0101");
  });

  test("opens what format 1 stored", async () => {
    const { tab } = await visit(THREE, "/s/b");
    await tab.evaluate(() =>
      localStorage.setItem(
        "steplist:v1:progress:/s/s",
        '{"steps":[["l8pz10","kjjpzc",0],["m2os3x","13d1df9",1],["lsp6ey","79rk52",0],["page","",0]],"done":1,"total":3}',
      ),
    );
    await tab.goto("/s/s");
    expect(await ticks(tab)).toBe("010");
  });

  test("counts only the option that is taken", async () => {
    const page = `choice { option("One") { ${step("A")} }; option("Two") { ${step("B") + step("C")} } }`;
    const { tab } = await visit({ "s/s.step": page }, "/s/s");
    await meter(tab).toBe("0 of 1 step done");
    await tab.getByRole("button", { name: "Pick this: Option 2" }).click();
    await meter(tab).toBe("0 of 3 steps done");
    await isShown(tab.getByText("A body")).toBe(false);
    await tab.getByRole("button", { name: "Show" }).click();
    await tick(tab, "1: A").check();
    await meter(tab).toBe("2 of 2 steps done");
    await isShown(tab.getByText("B body")).toBe(false);
  });

  test("works, and says that it is not saving, when storage is blocked", async () => {
    const { tab } = await visit(THREE);
    await tab.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new Error("blocked");
        },
      }),
    );
    await tab.goto("/s/s");
    await tick(tab, "1: A").check();
    await meter(tab).toBe("1 of 3 steps done");
    await isShown(tab.getByText("not saving")).toBe(true);
  });

  test.each([
    "{",
    "7",
    '{"steps":[null],"done":1,"total":1}',
    '{"steps":[[]],"done":0,"total":0,"href":"javascript:1","title":"x","toString":1}',
  ])("works when storage holds %s", async (junk) => {
    const { tab } = await visit(THREE, "/s/s");
    await tab.evaluate((value) => {
      for (const key of ["progress:/s/s", "progress:/s/b", "resume:/s", "back:/s/s", "system", "fold"])
        localStorage.setItem(`steplist:v1:${key}`, value);
    }, junk);
    await tab.reload();
    await tick(tab, "1: A").check();
    await meter(tab).toBe("1 of 3 steps done");
    expect(await tab.locator('[href^="javascript"]').count()).toBe(0);
  });
});
