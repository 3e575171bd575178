import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { openFile } from "../../src/features/class/stores/embedded-file.js";
import { CLASS_GUIDE, SECRETS } from "../support/class.js";
import { folderWith } from "../support/folders.js";
import {
  at,
  everyone,
  failure,
  HOUR,
  MINUTE,
  names,
  openClass,
  reportRows,
  useClassClock,
  wait,
} from "../support/open-class.js";
import { serve } from "../support/pages.js";

useClassClock();

test("those who never tick still give the room its usual time", async () => {
  const { helper, learner, steps } = await openClass();
  const [first, second] = await steps();
  const [slow, ...quick] = await Promise.all(["Slow", "A", "B", "C"].map(learner));
  for (const one of [slow, ...quick]) await one.tell(at(first));
  wait(40_000);
  for (const one of quick) await one.tell(at(second));
  for (let minute = 0; minute < 4; minute++) {
    wait(MINUTE);
    await slow.view();
  }
  expect((await helper.board()).quiet.first).toMatchObject([{ name: "Slow", sign: { usualSeconds: 40 } }]);
});

test("finished ends with an untick on any page or a request, but not with another guide, and can come back", async () => {
  const { helper, learner, steps } = await openClass({ ...CLASS_GUIDE, "t/t.step": 'step "More"' });
  const [first, second] = await steps();
  const ending = at(undefined, await steps("/s/last"), { page: "/s/last" });
  const one = await learner("One");
  const finishedAfter = async (...events) => {
    await one.tell(...events);
    wait(2000);
    return (await helper.board()).finished.count;
  };
  expect([
    await finishedAfter(at(undefined, [first, second]), ending),
    await finishedAfter(at(first, [second])),
    await finishedAfter(at(undefined, [first, second])),
    await finishedAfter({ kind: "ask", note: "", output: "" }),
    await finishedAfter({ kind: "cancel" }),
    await finishedAfter(at((await steps("/t/t"))[0], [], { page: "/t/t" })),
    await finishedAfter(ending),
  ]).toEqual([1, 0, 1, 0, 1, 1, 1]);
  await finishedAfter(failure(first), failure(first));
  expect(names((await helper.board()).quiet)).toEqual(["One"]);
});

test.each([
  ["was shut", false],
  ["polled all night", true],
])("a second day has none of yesterday's requests or times, for a laptop that %s", async (_, polls) => {
  const { helper, learner, steps } = await openClass();
  const [first, second] = await steps();
  const one = await learner("One");
  await one.tell(at(first), failure(first), failure(first));
  await one.ask({ step: first });
  for (let minute = 0; minute < 4 * 60; minute++) {
    wait(MINUTE);
    if (polls) await one.view();
  }
  expect(await helper.board()).toMatchObject({
    queue: { count: 0 },
    quiet: { count: 0 },
    away: { count: 1 },
    steps: [],
  });
  await one.tell(at(first));
  wait(20_000);
  await one.tell(at(second));
  expect(await helper.board()).toMatchObject({ queue: { count: 0 }, quiet: { count: 0 }, away: { count: 0 } });
  expect((await helper.send("/report.csv")).text).toContain("Step 1: Install,mac,1,20,2,1");
});

test("seven days count from when someone was last seen, for their cookies too", async () => {
  const { learner, steps } = await openClass();
  const one = await learner("One");
  for (const visit of [one.view, one.view, async () => (await one.tell(at((await steps())[0]))).json]) {
    wait(6 * 24 * HOUR);
    expect((await visit()).name).toBe("One");
  }
  expect((await one.ask()).cookies).toEqual(Array(2).fill(expect.stringContaining("Max-Age=604800")));
  wait(7 * 24 * HOUR);
  expect((await one.send("/me")).status).toBe(410);
});

test("a learner's own code makes a second browser the same learner, once, whatever its clock says", async () => {
  const { helper, learner, visitor, steps } = await openClass();
  const [first, second] = await steps();
  const one = await learner("One");
  await one.ask({ step: first, id: 5_000_000 });
  const offer = async (ticks) => (await one.send("/handoff", { page: "/s/last", ticks })).json.code;
  const code = await offer("old");
  expect(await offer("abc-_")).toBe(code);

  const other = visitor();
  expect((await other.send(`/continue?code=${code}`)).cookies).toEqual([]);
  expect((await other.send("/continue", { code: code.toLowerCase() })).text).toContain("url=/s/last#sl-ticks=abc-_");
  expect(await other.view()).toEqual({ name: "One", request: { place: 1 } });
  await other.tell(at(second, [], { system: "linux" }));
  expect(await helper.board()).toMatchObject({ learners: 1, steps: [{ systems: { linux: 1 } }] });
  expect((await visitor().send("/continue", { code })).status).toBe(403);

  // It also works in place of the class's code, and not after twelve hours.
  expect((await (await visitor().join("Again", await offer(""))).view()).name).toBe("One");
  const late = await offer("");
  wait(12 * HOUR);
  expect((await visitor().send("/continue", { code: late })).status).toBe(403);
  expect((await one.send("/handoff", { ticks: '"><b>' })).status).toBe(400);
  await other.tell({ kind: "leave" });
  expect([(await one.send("/me")).status, (await helper.board()).learners]).toEqual([410, 0]);
});

async function withSecondBrowser(first, second) {
  const { code } = (await first.send("/handoff", { page: "/s/s", ticks: "" })).json;
  await second.send("/continue", { code });
  return second;
}

test.each([undefined, "linux"])(
  "a request has its own browser's system and step, beside a phone on %s",
  async (system) => {
    const { helper, learner, visitor, steps } = await openClass();
    const [first, second] = await steps();
    const laptop = await learner("One");
    await laptop.tell(at(first, [], { system: "windows" }));
    const phone = await withSecondBrowser(laptop, visitor());
    await phone.tell(at(second, [], { system }));
    await laptop.ask({ page: "/nowhere" });
    expect((await everyone(helper)).first).toMatchObject([{ system: "windows", stop: { step: "Step 1: Install" } }]);
    await phone.tell(at(undefined, [], { system }));
    expect((await helper.board()).queue.first).toMatchObject([
      { system: "windows", stop: { step: "Step 1: Install" } },
    ]);
    expect(await reportRows(helper)).toContainEqual(expect.stringMatching(/^Step 1: Install,windows,1,.*,1$/));
  },
);

test("someone who joins on a second browser and then enters their code is one learner, with their request", async () => {
  const { helper, learner, steps } = await openClass();
  const [step] = await steps();
  const [first, second] = [await learner("One"), await learner("One again")];
  await first.tell(at(step));
  await second.tell(at(step), failure(step));
  await second.ask({ step });
  const unanswered = second.copy();
  await withSecondBrowser(first, second);
  expect(await helper.board()).toMatchObject({ learners: 1, queue: { first: [{ name: "One" }] } });
  expect([(await second.view()).name, (await unanswered.view()).name]).toEqual(["One", "One"]);
  expect(await reportRows(helper)).toEqual(["Step 1: Install,mac,1,,1,1"]);
});

test("a learner who lends one of two browsers stays in the class", async () => {
  const { helper, learner, visitor } = await openClass();
  const [lender, borrower] = [await learner("Lender"), await learner("Borrower")];
  await withSecondBrowser(borrower, await withSecondBrowser(lender, visitor()));
  expect(names(await everyone(helper))).toEqual(["Borrower", "Lender"]);
});

test.each(["first", "second"])("someone who leaves and joins again in their %s browser counts once", async (which) => {
  const { helper, learner, visitor, steps } = await openClass();
  const [step] = await steps();
  const first = await learner("One");
  const browser = which === "first" ? first : await withSecondBrowser(first, visitor());
  await browser.tell(at(step), failure(step), { kind: "leave" });
  expect((await browser.send("/me")).status).toBe(410);
  await browser.join("One");
  await browser.tell(at(step));
  expect(await reportRows(helper)).toEqual(["Step 1: Install,mac,1,,1,0"]);
});

test("a server waits for a class that is slow to open", async () => {
  const { app } = serve(CLASS_GUIDE);
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  app.register(async () => {
    await vi.advanceTimersByTimeAsync(0);
    await vi.advanceTimersByTimeAsync(MINUTE);
  });
  await expect(app.ready()).resolves.toBe(app);
});

test.each([
  ["/s/last", "/s/last"],
  ["//elsewhere.test", "/"],
])("joining from %s leads to %s", async (from, location) => {
  const { visitor } = await openClass();
  const { headers } = await visitor().send("", { code: SECRETS.STEPLIST_CLASS_CODE, name: "Late", from });
  expect(headers.location).toBe(location);
});

test("a helper takes someone who has not asked, and another takes over", async () => {
  const { helper, learner, steps } = await openClass();
  const [step] = await steps();
  const one = await learner("One");
  await one.tell(at(step), failure(step), failure(step));
  const [{ id }] = (await helper.board()).quiet.first;
  expect((await helper.act("offer", id, "A")).json).toMatchObject({
    queue: { count: 0 },
    quiet: { first: [{ claim: { name: "A" } }] },
  });
  expect((await helper.act("offer", id, "B")).status).toBe(409);
  await helper.act("takeover", id, "B");
  expect([(await one.view()).request, (await helper.act("solve", id, "A")).status]).toEqual([{ helper: "B" }, 409]);
  await helper.act("release", id, "B");
  expect([(await one.view()).request, (await helper.board()).quiet.count]).toEqual([undefined, 1]);
  await helper.act("offer", id, "A");
  await one.ask({ step });
  expect(await helper.board()).toMatchObject({ queue: { first: [{ claim: { name: "A" } }] }, quiet: { count: 0 } });
  expect((await helper.act("solve", id, "A")).json).toMatchObject({ queue: { count: 0 }, quiet: { count: 0 } });
});

test("everyone is listed with their step and check-up, and can be renamed, muted and removed", async () => {
  const { helper, learner, steps } = await openClass();
  const [step] = await steps();
  const [rude] = await Promise.all(["Rude", "Calm"].map(learner));
  await rude.tell(at(step), { kind: "checkup", site: "/s", status: "differs", lacking: ["git"] });
  await rude.ask({ step });
  expect((await everyone(helper)).first).toMatchObject([
    { name: "Calm" },
    { name: "Rude", stop: { step: "Step 1: Install" }, checkup: { lacking: ["git"] } },
  ]);
  const [{ id }] = (await everyone(helper, "?find=OF+rude")).first;
  await helper.send("/rename", { learner: id, to: "Polite" });
  await helper.send("/mute", { learner: id });
  await rude.join("Rude");
  await rude.tell(failure(step), failure(step));
  expect((await rude.ask({ step })).json).toEqual({ name: "Polite", isMuted: true });
  expect(await helper.board()).toMatchObject({ queue: { count: 0 }, quiet: { count: 0 } });
  await helper.send("/unmute", { learner: id });
  expect((await rude.ask({ step })).json.request).toEqual({ place: 1 });
  await helper.send("/remove", { learner: id });
  expect([names(await everyone(helper)), (await rude.send("/me")).status]).toEqual([["Calm"], 410]);
  expect((await helper.send("/mute", { learner: id })).status).toBe(409);
});

test("the projector's key opens the projector and nothing else", async () => {
  const { helper, visitor } = await openClass();
  const [, key] = /screen\?key=(\w+)/.exec((await helper.send("/helpers")).text);
  await helper.send("/announce", { text: "Pizza" });
  const projector = visitor();
  await projector.send(`/screen?key=${key}`);
  expect([(await projector.send("/screen")).status, (await projector.send("/progress")).json.announcement]).toEqual([
    200,
    "Pizza",
  ]);
  for (const path of ["/helpers", `/helpers?key=${key}`, "/board", "/everyone", "/report", "/report.csv"])
    expect((await projector.send(path)).status).toBe(403);
  expect((await projector.send("/end", {})).status).toBe(403);
});

test("helpers' pages and refusals are in the guide's language, with its own strings", async () => {
  const settings = "language: de\nstrings: {board_queue: Schlange}";
  const { helper, learner } = await openClass({ ...CLASS_GUIDE, "s/site.yml": settings });
  await learner("One");
  const texts = await Promise.all(
    ["/helpers", "/screen", "/report"].map(async (path) => (await helper.send(path)).text),
  );
  expect(texts).toEqual(
    [/<h2>Schlange/, /<h1>Am Kurs teilnehmen/, /<th>Erreicht/].map((words) => expect.stringMatching(words)),
  );
  expect((await helper.act("claim", "nobody", "A")).text).toContain("Diese Anfrage");
});

test("two names in one store are two classes, also for a browser that is in both", async () => {
  const classStore = folderWith();
  const rooms = [
    await openClass(CLASS_GUIDE, { classStore }),
    await openClass(CLASS_GUIDE, { classStore, className: "Room 2" }),
  ];
  const browser = await rooms[0].learner("First");
  browser.target = rooms[1].app;
  expect((await browser.send("/me")).status).toBe(410);
  await browser.join("Second");
  for (const [index, name] of ["First", "Second"].entries()) {
    browser.target = rooms[index].app;
    expect([(await browser.view()).name, names(await everyone(rooms[index].helper))]).toEqual([name, [name]]);
  }
});

test.each(["/", "/s/s", "/_class/nothing"])("a post to %s gets our 404, with our headers", async (url) => {
  const { app } = await openClass();
  expect(await app.inject({ method: "POST", url, payload: "a=b" })).toMatchObject({
    statusCode: 404,
    body: "Nothing here takes this kind of request.\n",
    headers: { "x-content-type-options": "nosniff", "content-security-policy": expect.stringContaining("script-src") },
  });
});

test.each(["3392c4f", "298d9e1"])("a store that %s wrote opens whole, and its cookies still count", async (release) => {
  const released = JSON.parse(readFileSync(new URL(`fixtures/store-${release}.json`, import.meta.url), "utf8"));
  const classStore = folderWith();
  const database = openFile(join(classStore, "class.mdb"));
  for (const [key, value] of released.entries) database.putSync(key, value);
  await database.close();
  vi.setSystemTime(released.time);
  // One class had its secrets from the environment, and the other made its own.
  if (released.code !== SECRETS.STEPLIST_CLASS_CODE) for (const name of Object.keys(SECRETS)) vi.stubEnv(name, "");
  const { visitor } = await openClass(CLASS_GUIDE, { classStore });
  const asHelper = (path) => visitor().send(path, undefined, { cookie: released.helperCookie });
  expect((await asHelper("/board")).json).toMatchObject({
    code: released.code,
    queue: { first: [{ name: "Asker", note: "It fails", stop: { step: "Step 2: Check" } }] },
    finished: { first: [{ name: "Done" }] },
  });
  expect((await asHelper("/report.csv")).text).toBe(released.csv);
  expect((await visitor().send("/me", [], { cookie: released.cookie })).json).toMatchObject({
    request: { helper: "A" },
    announcement: { text: "Pizza" },
  });
});
