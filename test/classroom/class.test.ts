import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { CLASS_LIMITS } from "../../src/features/class/limits.js";
import { CLASS_GUIDE, SECRETS } from "../support/class.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { at, MINUTE, names, openClass, useClassClock, wait } from "../support/open-class.js";
import { serve } from "../support/pages.js";

useClassClock();

test("with no class there is no route, cookie or script more, and with one all get the same page", async () => {
  const plain = serve(CLASS_GUIDE);
  const page = await plain.get("/s/s");
  expect([page.headers["set-cookie"], page.body.includes("_class")]).toEqual([undefined, false]);
  expect(await plain.where(["/_class", "/_class/helpers", "/_class/me"])).toEqual([404, 404, 404]);
  const { get } = await openClass();
  expect((await get("/s/s", { cookie: "steplist_class=1" })).body).toBe((await get("/s/s")).body);
});

test("the queue is by wait, asking twice is one request, and a forgotten claim is asked about before it returns", async () => {
  const { helper, learner, steps } = await openClass();
  const [step] = await steps();
  const one = await learner("One");
  const two = await learner("Two");
  await two.ask({ step, note: "first" });
  wait(1000);
  await one.ask({ step });
  await two.ask({ step });
  const { queue, problems } = await helper.board();
  expect(queue.first).toMatchObject([
    { name: "Two", note: "first", stop: { step: "Step 1: Install", href: "/s/s#step1" } },
    { name: "One" },
  ]);
  expect(problems).toMatchObject([{ people: { count: 2 } }]);
  expect((await one.view()).request).toEqual({ place: 2 });

  const { id } = queue.first[0];
  await helper.act("claim", id, "A");
  expect(await helper.act("claim", id, "B")).toMatchObject({ status: 409, text: "A is already going.\n" });
  expect([(await two.view()).request, (await one.view()).request]).toEqual([{ helper: "A" }, { place: 1 }]);
  const card = async () => (await helper.board()).queue.first[0];
  wait(11 * MINUTE);
  expect((await card()).claim).toEqual({ helper: "A", name: "A", isDue: true });
  await helper.act("claim", id, "A");
  wait(9 * MINUTE);
  expect([(await card()).claim.isDue, (await two.view()).request]).toEqual([false, { helper: "A" }]);
  wait(7 * MINUTE);
  expect([(await card()).claim, (await card()).lapsed]).toEqual([undefined, "A"]);
  expect((await two.view()).request).toEqual({ place: 1 });
  await helper.act("solve", id, "B");
  await one.tell({ kind: "cancel" });
  expect((await helper.board()).queue.count).toBe(0);
});

test("finds who failed a check twice or is far slower than the room, but not who is away", async () => {
  const { helper, learner, steps } = await openClass();
  const [first, second] = await steps();
  const [failing, slow, asleep, ...quick] = await Promise.all(
    ["Failing", "Slow", "Asleep", "A", "B", "C"].map(learner),
  );
  for (const one of [slow, asleep, ...quick]) await one.tell(at(first));
  wait(30_000);
  for (const one of quick) await one.tell(at(second, [first]));
  const fail = (check) => ({ kind: "check", step: second, check, hasPassed: false });
  await failing.tell(at(second), fail(0), fail(1));
  expect((await helper.board()).quiet.count).toBe(0);
  await failing.tell(fail(1));
  for (let minute = 0; minute < 3; minute++) {
    wait(MINUTE);
    for (const one of [failing, slow, ...quick]) await one.view();
  }
  const board = await helper.board();
  expect(Object.fromEntries(board.quiet.first.map(({ name, sign }) => [name, sign]))).toMatchObject({
    Failing: { fails: 2 },
    Slow: { usualSeconds: 30 },
  });
  expect([board.quiet.count, names(board.away)]).toEqual([2, ["Asleep"]]);
  expect(board.steps.map(({ systems }) => systems)).toEqual([{ mac: 1 }, { mac: 4 }]);

  await asleep.view();
  await failing.tell({ ...fail(1), hasPassed: true });
  expect(await helper.board()).toMatchObject({ quiet: { first: [{ name: "Slow" }] }, away: { count: 0 } });
});

test("an event that is sent twice counts once, and the report outlasts the class, with no names", async () => {
  vi.stubEnv("STEPLIST_CLASS_CODE", "");
  const { helper, visitor, steps } = await openClass({
    ...CLASS_GUIDE,
    "s/last.step": 'page title: "=1+1"\nstep("End, \\"now\\"")',
  });
  const { code } = await helper.board();
  const one = await visitor().join("Private", code.toLowerCase());
  const [first, second] = await steps();
  const [end] = await steps("/s/last");
  const failure = { id: 2, kind: "check", step: first, check: 0, hasPassed: false };
  await one.tell(at(first), failure, failure);
  await one.ask({ step: first, note: "Private" });
  await one.tell({ kind: "cancel" });
  wait(42_000);
  await one.tell(at(undefined, [first, second]), at(undefined, [end], { page: "/s/last" }));
  expect(names((await helper.board()).finished)).toEqual(["Private"]);

  const after = (await helper.send("/end", {})).json;
  expect([after.code === code, after.learners, after.queue.count, (await one.send("/me")).status]).toEqual([
    false,
    0,
    0,
    410,
  ]);
  const rows = (await helper.send("/report.csv")).text.split("\r\n").map((row) => row.replace(/^.*?,/, ""));
  expect(rows.slice(1, -1)).toEqual([
    "S,Step 1: Install,mac,1,42,1,1",
    "S,Step 2: Check,mac,1,,0,0",
    `'=1+1,"Step 1: End, ""now""",mac,1,,0,0`,
  ]);
  expect((await helper.send("/report")).text).toMatch(/^(?!.*Private).*1 joined, and 1 finished/s);
});

test("leaving deletes a record, and so do seven days", async () => {
  const { helper, learner } = await openClass();
  const [leaver, stayer] = await Promise.all(["Leaver", "Stayer"].map(learner));
  await Promise.all([leaver.ask(), stayer.ask()]);
  await leaver.tell({ kind: "leave" });
  expect(JSON.stringify(await helper.board())).toMatch(/^(?!.*Leaver).*Stayer/);
  wait(7 * 24 * 60 * MINUTE);
  expect([(await helper.board()).queue.count, (await stayer.send("/me")).status]).toEqual([0, 410]);
});

test("an edit keeps everyone's place, and languages count on the same step", async () => {
  const page = (...titles) => titles.map((title) => `## ${title}\n\`\`\`sh\nrun ${title.length}\n\`\`\`\n`).join("");
  const files = {
    "s/site.yml": "languages: [en, es]",
    "s/index.md": page("One", "Second"),
    "s/es/index.md": page("Uno", "Dos"),
  };
  const { helper, learner, steps, sites, text } = await openClass(files);
  await (await learner("En")).tell(at((await steps("/s/index"))[1], [], { page: "/s/index" }));
  await (await learner("Es")).tell(at((await steps("/s/es"))[1], [], { page: "/s/es" }));
  expect((await helper.board()).steps).toMatchObject([{ stop: { step: "Step 2: Second" }, systems: { mac: 2 } }]);
  writeFiles(sites, { "s/index.md": page("A new one", "One", "Rename") });
  await expect.poll(() => text("/s/index")).toContain("Rename");
  wait(2000);
  expect((await helper.board()).steps).toMatchObject([{ stop: { step: "Step 3: Rename" }, systems: { mac: 2 } }]);
});

test("the key becomes a cookie, and without it nothing can be read or done", async () => {
  const { visitor, learner, helper } = await openClass(CLASS_GUIDE, { base: "/guides" });
  const { headers, cookies } = await visitor().send(`/screen?key=${SECRETS.STEPLIST_CLASS_KEY}`);
  expect(headers.location).toBe("/guides/_class/screen");
  expect(cookies).toEqual([expect.stringMatching(/^(?!.*(Secure|the-helpers-key)).*Path=\/guides\/_class; HttpOnly/)]);
  const one = await learner("Private");
  await one.ask();
  for (const path of [
    "/helpers",
    "/helpers?key=wrong",
    "/board",
    "/everyone",
    "/screen",
    "/progress",
    "/report",
    "/report.csv",
  ])
    expect((await one.send(path)).status).toBe(403);
  for (const path of ["/claim", "/takeover", "/solve", "/remove", "/rename", "/mute", "/announce", "/end"])
    expect((await one.send(path, {})).status).toBe(403);
  expect((await helper.send("/progress")).text).toMatch(/^(?!.*Private).*"waiting":1/);
});

test.each([
  [{ origin: "http://elsewhere.test" }, 403],
  [{ origin: "null" }, 403],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ origin: "http://room.test:9292" }, 200],
])("a post with %j gets %i", async (headers, status) => {
  const { helper } = await openClass();
  expect((await helper.send("/announce", { text: "x" }, { host: "room.test:9292", ...headers })).status).toBe(status);
});

test("a poll with its ETag gets 304 until something changes", async () => {
  const { helper, learner } = await openClass();
  const one = await learner("One");
  const poll = async (client, path, etag) => client.send(path, undefined, etag && { "if-none-match": etag });
  const polls = [
    [one, "/me"],
    [helper, "/board"],
  ];
  const etags = await Promise.all(polls.map(async (asked) => (await poll(...asked)).headers.etag));
  const statuses = () => Promise.all(polls.map(async (asked, index) => (await poll(...asked, etags[index])).status));
  wait(5000);
  expect(await statuses()).toEqual([304, 304]);
  await helper.send("/announce", { text: "New wifi" });
  expect(await statuses()).toEqual([200, 200]);
});

test("limits hold one learner or guesser, and never the room", async () => {
  const { visitor, learner } = await openClass();
  const guesses = await Promise.all(Array.from({ length: 40 }, () => visitor().send("", { code: "WRONG", name: "x" })));
  expect(new Set(guesses.map(({ status }) => status))).toEqual(new Set([403, 429]));
  const [noisy, calm] = await Promise.all(["Noisy", "Calm"].map(learner));
  const polls = await Promise.all(Array.from({ length: 160 }, () => noisy.send("/me")));
  expect([polls.at(-1).status, (await calm.send("/me")).status]).toEqual([429, 200]);
  expect((await (await visitor().enter()).board()).learners).toBe(2);
});

test("what is too long, malformed or one too many is refused in words", async () => {
  const { visitor, learner } = await openClass();
  const joining = (name) => visitor().send("", { code: SECRETS.STEPLIST_CLASS_CODE, name });
  expect(await joining("<b>".repeat(20))).toMatchObject({
    status: 400,
    text: expect.stringMatching(/^(?!.*<b>).*40 characters/s),
  });
  const one = await learner("One");
  expect(await one.ask({ note: "x".repeat(501) })).toMatchObject({
    status: 400,
    text: expect.stringContaining("500 characters"),
  });
  expect((await one.tell({ kind: "dance" })).status).toBe(400);
  const most = vi.spyOn(CLASS_LIMITS, "learners", "get").mockReturnValue(1);
  expect(await joining("Two")).toMatchObject({ status: 409, text: expect.stringContaining("full") });
  most.mockRestore();
});

test("a store inside what is served is refused", async () => {
  const sites = folderWith(CLASS_GUIDE);
  await expect(serve(sites, { class: true, classStore: join(sites, "s/data") }).app.ready()).rejects.toThrow(
    "which is served",
  );
});

test("a step that the last release knew is found, though it is now an option or has become several", async () => {
  const released = JSON.parse(
    readFileSync(new URL("../browser/fixtures/records-3392c4f.json", import.meta.url), "utf8"),
  );
  const pages = Object.entries(released).map(([name, { page }]) => [`s/${name}.md`, page]);
  const { helper, learner } = await openClass(Object.fromEntries(pages));
  for (const [name, { record }] of Object.entries(released)) {
    await (await learner(name)).ask({ page: `/s/${name}`, step: record.steps[0].slice(0, 2) });
    wait(1000);
  }
  expect((await helper.board()).queue.first.map(({ stop }) => stop.href)).toEqual([
    "/s/nested#install-git",
    "/s/closing#get-python",
    "/s/systems#macos",
  ]);
});
