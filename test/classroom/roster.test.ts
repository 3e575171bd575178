import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { parsePage, toHtml } from "../../src/index.js";
import { CLASS_GUIDE } from "../support/class.js";
import { folderWith, writeFiles } from "../support/folders.js";
import { at, HOUR, names, openClass, useClassClock, wait } from "../support/open-class.js";
import { words } from "../support/pages.js";
import { steplist } from "../support/processes.js";
import { hasRedis, startRedis } from "../support/redis.js";

useClassClock();

const DAY = 24 * HOUR;
const dated = (date) => ({ ...CLASS_GUIDE, "s/site.yml": `tools: [git]\nevent: {date: ${date}}` });
const LIST = "Name,Email\nAnn Lee,ann@a.org\nBo,bo@b.org";
const checkup = (status, more) => ({
  kind: "checkup",
  site: "/s",
  status,
  lacking: status === "differs" ? ["git"] : [],
  ...more,
});
const statuses = async (helper) => (await helper.people()).map(({ status }) => status);

/** Three weeks before 6 March 2099, with Ann on her link. */
async function early(options, files = dated("2099-03-06")) {
  vi.setSystemTime(new Date("2099-02-13T12:00"));
  const room = await openClass(files, options);
  await room.helper.add(LIST);
  const [{ id, link }] = await room.helper.people();
  return { ...room, id, link, ann: await room.visitor().follow(link) };
}

test("a link that is only fetched starts nobody, and one that is opened makes one person of every device", async () => {
  const { helper, visitor, link, get } = await early();
  const { pathname, search } = new URL((await helper.people())[1].link);
  expect([(await get(pathname + search)).statusCode, await statuses(helper)]).toEqual([
    200,
    ["under way", "not started"],
  ]);
  const phone = await visitor().follow(link);
  await phone.follow(link);
  expect([(await phone.view()).name, (await helper.board()).learners]).toEqual(["Ann Lee", 1]);
});

test("adding again keeps links, and someone who joined by the code and then opens theirs counts once", async () => {
  const { helper, learner } = await early();
  const before = await helper.people();
  expect(await helper.add(LIST.toUpperCase())).toMatchObject({ read: 2, added: 0 });
  const bo = await learner("B");
  expect((await helper.people()).map(({ link }) => link)).toEqual([before[0].link, "", before[1].link]);
  await bo.follow(before[1].link);
  expect(await statuses(helper)).toEqual(["under way", "under way"]);
});

test("two people who share a laptop stay two", async () => {
  const { helper, ann } = await early();
  await ann.tell(checkup("matches"));
  await ann.follow((await helper.people())[1].link);
  expect([(await ann.view()).name, await statuses(helper)]).toEqual(["Bo", ["ready", "under way"]]);
});

test("a replaced link stops, with its browsers, and the progress stays", async () => {
  const { helper, visitor, ann, id, link } = await early();
  await ann.tell(checkup("differs"));
  await helper.send("/replace", { learner: id });
  const [now] = await helper.people();
  expect([(await ann.send("/me")).status, await (await visitor().follow(link)).view()]).toEqual([410, undefined]);
  expect([now.status, (await (await visitor().follow(now.link)).view()).name]).toEqual(["not ready", "Ann Lee"]);
});

test("the CSV is for a mail merge, and runs no formula", async () => {
  const { helper, ann } = await early();
  await helper.add("Name,Email\n=HYPERLINK(1),x@c.org");
  await ann.tell(checkup("differs"));
  const rows = (await helper.send("/roster.csv")).text.replace(/http\S+=\w{32}/g, "LINK").split("\r\n");
  expect(rows).toEqual([
    "\ufeffname,email,status,lacking,link",
    "'=HYPERLINK(1),x@c.org,not started,,LINK",
    "Ann Lee,ann@a.org,not ready,Git,LINK",
    "Bo,bo@b.org,not started,,LINK",
    "",
  ]);
});

test.each([
  ["UTF-16", Buffer.from("\ufeffName\tEmail\r\nZoë\tz@c.org\r\n", "utf16le"), 200],
  ["Windows-1252", Buffer.from("Name;Email\rZoë;z@c.org\r", "latin1"), 200],
  ["a workbook", Buffer.from("PK\x03\x04\0\0"), 400],
])("a file in %s is read, or refused with what to do", async (_, payload, status) => {
  const { app, helper } = await early();
  const cookie = [...helper.jar].map((pair) => pair.join("=")).join("; ");
  const headers = { cookie, "content-type": "application/octet-stream" };
  const { statusCode, body } = await app.inject({ method: "POST", url: "/_class/roster", headers, payload });
  expect([statusCode, status === 200 ? (await helper.people())[2].name : body]).toEqual([
    status,
    expect.stringMatching(/^Zoë$|as CSV/),
  ]);
});

test("addresses need the helpers' key, and go with Remove and End class", async () => {
  const classStore = folderWith();
  const logged = [];
  const { helper, ann, id, visitor } = await early({ classStore, log: (...line) => logged.push(line) });
  const projector = visitor();
  await projector.send(/\/screen\?key=\w+/.exec((await helper.send("/helpers")).text)[0]);
  for (const outsider of [ann, projector]) {
    for (const path of ["/roster", "/people", "/roster.csv"]) expect((await outsider.send(path)).status).toBe(403);
    expect((await outsider.send("/roster", { list: LIST })).status).toBe(403);
  }
  const shown = [
    await ann.send("/me"),
    await ann.send(""),
    await projector.send("/progress"),
    await helper.send("/report"),
  ];
  expect(JSON.stringify([shown, logged])).not.toContain("ann@a.org");
  await helper.act("remove", id);
  expect((await helper.people()).map(({ email }) => email)).toEqual(["bo@b.org"]);
  await helper.send("/end", {});
  expect(await helper.people()).toEqual([]);
  expect(readFileSync(join(classStore, "class.mdb"), "latin1")).not.toContain("bo@b.org");
});

test("records and cookies last until seven days after the date, as the join page says", async () => {
  const { helper, ann, visitor } = await early();
  const { text } = await visitor().send("");
  expect([text.includes("kept until Friday, 13 March 2099"), text.includes('name="seat"')]).toEqual([true, false]);
  expect(Number(/Max-Age=(\d+)/.exec((await ann.tell(checkup("matches"))).cookies[0])[1])).toBeGreaterThan(28 * 86_400);
  vi.setSystemTime(new Date("2099-03-13T23:00"));
  expect(await statuses(helper)).toEqual(["ready", "not started"]);
  wait(2 * HOUR);
  expect(await helper.people()).toEqual([]);
});

test("records follow an event that is moved, and last year's date deletes nothing", async () => {
  const classStore = folderWith();
  const { sites } = await early({ classStore });
  writeFiles(sites, dated("2099-05-01"));
  await (await openClass(sites, { classStore })).helper.people();
  const { helper, learner } = await openClass(sites, { classStore });
  vi.setSystemTime(new Date("2099-04-20T12:00"));
  expect(await statuses(helper)).toEqual(["under way", "not started"]);
  vi.setSystemTime(new Date("2100-04-20T12:00"));
  expect((await (await learner("Cy")).view()).name).toBe("Cy");
});

test("from home there is no line, a request waits for days, and both can write", async () => {
  const { helper, ann, id } = await early();
  await ann.ask({ note: "It hangs" });
  wait(9 * DAY);
  await ann.tell(checkup("unsure"));
  expect((await ann.view()).request).toEqual({ isFromHome: true });
  for (const _ of "twice") await helper.send("/answer", { learner: id, name: "Di", text: "Restart it" });
  expect((await helper.board()).unclaimed).toBe(0);
  await ann.ask({ note: "Still", isReply: true });
  expect((await helper.board()).unclaimed).toBe(1);
  await helper.act("solve", id, "Di");
  wait(DAY);
  expect((await ann.view()).messages.map(({ helper, text }) => `${helper} ${text}`)).toEqual([
    "undefined It hangs",
    "Di Restart it",
    "undefined Still",
  ]);
});

test("on the day they are asked where they sit, and the homework's tools are no longer enough", async () => {
  const { helper, ann } = await early();
  await ann.tell(checkup("matches", { isHomework: true }));
  expect(await statuses(helper)).toEqual(["ready", "not started"]);
  vi.setSystemTime(new Date("2099-03-06T09:00"));
  expect([(await ann.view()).needsSeat, await statuses(helper)]).toEqual([true, ["under way", "not started"]]);
  await ann.ask({ seat: "table 2" });
  expect([(await ann.view()).request, (await helper.board()).queue.first[0].seat]).toEqual([{ place: 1 }, "table 2"]);
});

test("nobody is both finished and not ready", async () => {
  const { helper, ann, steps } = await early();
  await ann.tell(checkup("differs"), at(undefined, await steps("/s/last"), { page: "/s/last" }));
  expect(names((await helper.board()).finished)).toEqual([]);
  await ann.tell(checkup("matches"));
  expect(names((await helper.board()).finished)).toEqual(["Ann Lee"]);
});

test.each([
  ["homework: lsat, date: 2099-03-06", /site\.yml:2.*no such page.*last/s],
  ["homework: last", /site\.yml:2.*has no date/s],
])("check refuses an event with %s", (event, message) => {
  const folder = folderWith({ ...CLASS_GUIDE, "s/site.yml": `tools: [git]\nevent: {${event}}` });
  expect(steplist(["check", folder])).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
});

describe("what mended it", () => {
  const denied = (login) =>
    `${login}@laptop ~ % npm i -g a\nnpm error Error: EACCES: permission denied, mkdir '/Users/${login}/.npm/v${login.length}'`;
  const unescaped = (html) => html.replace(/&(lt|gt|amp|quot|#39);/g, (entity) => words(entity));

  test("is shown with the same error only, and stays in the report with no name", async () => {
    const { helper, learner, steps } = await openClass();
    const [step] = await steps();
    const outputs = { Ann: denied("alee"), Bo: denied("bobby"), Cy: "zsh: command not found: npm" };
    for (const [name, output] of Object.entries(outputs)) {
      wait(1000);
      await (await learner(name)).ask({ step, output });
    }
    const [{ id }] = (await helper.board()).queue.first;
    await helper.send("/solve", { learner: id, helper: "Di", name: "Di", fix: "Ann's <b>cache</b> was root's" });
    expect((await helper.board()).queue.first.map(({ fixes }) => fixes)).toEqual([
      ["…'s <b>cache</b> was root's"],
      undefined,
    ]);
    await helper.send("/end", {});
    const { text } = await helper.send("/report");
    expect([
      /Step 1: Install.*EACCES: permission denied, mkdir/s.test(text),
      /Ann|alee|Di\b|<b>cache/.test(text),
    ]).toEqual([true, false]);
  });

  test.each([
    ["step", 'step("A") { console "a" }'],
    ["md", "## A\n```sh\na\n```"],
    ["mw", "== A ==\n{{console|a}}"],
  ])("is a block that a .%s page takes as it is", async (format, page) => {
    const { helper, learner } = await openClass({ [`s/s.${format}`]: page });
    await (await learner("Ann")).ask({ output: "fatal: can't lock a=b|c in /home/ann/x" });
    const [{ id }] = (await helper.board()).queue.first;
    await helper.send("/solve", { learner: id, helper: "Di", name: "Di", fix: "Don't use <b> or {{x}} | #{y}" });
    const block = unescaped(/<pre[^>]*>(.*)<\/pre>/s.exec((await helper.send("/report")).text)[1]);
    const pasted = parsePage(block, { format });
    expect([pasted.diagnostics, words(toHtml(pasted)).replaceAll("’", "'")]).toEqual([
      [],
      "If you see “fatal: can't lock a=b|c in /home” Don't use <b> or {{x}} | #{y}",
    ]);
  });
});

test.each(["embedded", ...(hasRedis ? ["Redis"] : [])])(
  "two instances on one %s store have one roster",
  async (kind) => {
    const classStore = kind === "Redis" ? (await startRedis()).url : folderWith();
    const [one, other] = [
      await openClass(dated("2099-03-06"), { classStore }),
      await openClass(dated("2099-03-06"), { classStore }),
    ];
    const outcomes = await Promise.all([one.helper.add(LIST), other.helper.add(LIST)]);
    const { link } = (await one.helper.people()).find(({ name }) => name === "Bo");
    await (await other.visitor().follow(link)).tell(checkup("matches"));
    expect([outcomes[0].added + outcomes[1].added, (await statuses(one.helper)).sort()]).toEqual([
      2,
      ["not started", "ready"],
    ]);
  },
);
