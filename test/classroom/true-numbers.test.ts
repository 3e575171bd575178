import { expect, test } from "vitest";
import { CLASS_GUIDE, SECRETS } from "../support/class.js";
import {
  at,
  everyone,
  failure,
  MINUTE,
  names,
  openClass,
  reportRows,
  useClassClock,
  wait,
} from "../support/open-class.js";

useClassClock();

test("the report keeps the counts of who left or was removed, and nothing keeps their name", async () => {
  const { helper, learner, steps } = await openClass();
  const [first] = await steps();
  const [leaver, removed] = await Promise.all(["Leaver", "Removed"].map(learner));
  for (const one of [leaver, removed]) await one.tell(at(first), { kind: "ask", step: first, note: "", output: "" });
  await leaver.tell({ kind: "leave" });
  const [{ id }] = (await everyone(helper)).first;
  await helper.send("/remove", { learner: id });
  expect(await reportRows(helper)).toEqual(["Step 1: Install,mac,2,,0,2"]);
  expect([(await everyone(helper)).count, (await helper.act("offer", id, "A")).status]).toEqual([0, 409]);
  expect((await helper.send("/report")).text).toContain("2 joined");
});

test("each step counts under the system that the learner had on it", async () => {
  const { helper, learner, steps } = await openClass();
  const [first, second] = await steps();
  const one = await learner("One");
  await one.tell(at(first), failure(first));
  wait(20_000);
  await one.tell(at(second, [first]));
  wait(5000);
  await one.tell(at(second, [first], { system: "linux" }), failure(second));
  wait(40_000);
  await one.tell(at(undefined, [first, second], { system: "linux" }));
  expect(await reportRows(helper)).toEqual([
    "Step 1: Install,mac,1,20,1,0",
    "Step 2: Check,linux,1,40,1,0",
    "Step 2: Check,mac,1,,0,0",
  ]);
});

test("someone who finished on a second browser stays finished while the first is still open", async () => {
  const { helper, learner, visitor, steps } = await openClass();
  const [first, second] = await steps();
  const [last] = await steps("/s/last");
  const one = await learner("One");
  await one.tell(at(second, [first]));
  const other = await visitor().join("", (await one.send("/handoff", { ticks: "" })).json.code);
  await other.tell(at(undefined, [first, second]), at(undefined, [last], { page: "/s/last" }));
  await one.tell(at(second, [first]), at(last, [], { page: "/s/last" }));
  expect(names((await helper.board()).finished)).toEqual(["One"]);
});

test("a form that is sent twice makes one learner, and burns no code", async () => {
  const { helper, visitor } = await openClass();
  const one = visitor();
  await one.send("");
  const unanswered = one.copy();
  await Promise.all([one.join("One"), unanswered.join("One")]);
  expect(names(await everyone(helper))).toEqual(["One"]);

  const { code } = (await one.send("/handoff", { ticks: "abc" })).json;
  const other = visitor();
  await other.copy().send("/continue", { code });
  expect((await other.send("/continue", { code })).text).toContain("#sl-ticks=abc");
  expect((await other.view()).name).toBe("One");
  const again = [await other.send("/continue", { code }), await visitor().send("/continue", { code })];
  expect(again.map(({ status }) => status)).toEqual([303, 403]);

  // The next person at this laptop is someone else.
  await one.tell({ kind: "leave" });
  await one.send("");
  await one.join("Two");
  expect((await helper.send("/report")).text).toContain("2 joined");
});

test("two with one name and seat are marked, until one of them changes seat", async () => {
  const { helper, visitor } = await openClass();
  const joining = (one, name, seat) => one.send("", { code: SECRETS.STEPLIST_CLASS_CODE, name, seat });
  const [first, second, third] = [visitor(), visitor(), visitor()];
  await Promise.all([joining(first, "Twice", "t3"), joining(second, "twice", "T3"), joining(third, "Twice", "t4")]);
  const marked = async () => (await everyone(helper)).first.filter(({ hasDouble }) => hasDouble).length;
  expect(await marked()).toBe(2);
  await joining(second, "twice", "t5");
  expect([await marked(), (await everyone(helper)).count]).toEqual([0, 3]);
});

test("who cancels and asks again is at the back, and their old card solves nothing", async () => {
  const { helper, learner } = await openClass();
  const [one, two] = await Promise.all(["One", "Two"].map(learner));
  for (const asker of [one, two]) {
    await asker.ask();
    wait(1000);
  }
  const [{ id, askedAt }] = (await helper.board()).queue.first;
  await one.tell({ kind: "cancel" }, { kind: "ask", note: "", output: "" });
  const stale = await helper.send("/solve", { learner: id, askedAt: `${askedAt}`, helper: "A", name: "A" });
  expect([stale.status, names((await helper.board()).queue)]).toEqual([409, ["Two", "One"]]);
});

test.each([
  ["_troubleshooting.md", "## `not found`\nOpen a new terminal."],
  ["troubleshooting.md", "# Troubleshooting\nOpen a new terminal."],
])("someone who is slow and opens %s is still flagged, and asks, at their step", async (file, text) => {
  const { helper, learner, steps } = await openClass({
    "s/index.md": "## Install\n```sh\nrun a\n```\n## Check\n```sh\nrun bb\n```",
    [`s/${file}`]: text,
  });
  const [first, second] = await steps("/s/index");
  const on = { page: "/s/index" };
  const [slow, ...quick] = await Promise.all(["Slow", "A", "B", "C"].map(learner));
  for (const one of [slow, ...quick]) await one.tell(at(first, [], on));
  wait(10_000);
  for (const one of quick) await one.tell(at(second, [], on));
  for (let minute = 0; minute < 3; minute++) {
    wait(MINUTE);
    await slow.view();
  }
  const page = `/s/${file.replace(".md", "")}`;
  await slow.tell(at(undefined, [], { page }));
  const flagged = { first: [{ name: "Slow", stop: { step: "Step 1: Install" } }] };
  expect((await helper.board()).quiet).toMatchObject(flagged);
  await slow.ask({ page });
  expect((await helper.board()).queue).toMatchObject(flagged);
});

test("a request from the check-up says so, with what is lacking", async () => {
  const { helper, learner, steps } = await openClass();
  const one = await learner("One");
  await one.tell(at((await steps())[0]), { kind: "checkup", site: "/s", status: "differs", lacking: ["git"] });
  await one.ask({ page: "/s/_checkup" });
  expect((await helper.board()).queue.first).toMatchObject([
    { stop: { page: "Check-up", href: "/s/_checkup", isCheckup: true }, checkup: { lacking: ["git"] } },
  ]);
});

const HERE = { kind: "here" };
test.each([
  ["worked with no network", false, [], "240"],
  ["did so, and a poll got through first", true, [], "240"],
  ["said when the network went", false, [{ ...HERE, ago: 597_000 }], "240"],
  ["slept for three minutes of it", false, [{ ...HERE, ago: 7 * MINUTE }], "60"],
  ["slept so, and a poll got through first", true, [{ ...HERE, ago: 7 * MINUTE }], "60"],
])("steps keep their times for someone who %s", async (_, polls, said, seconds) => {
  const { helper, learner, steps } = await openClass();
  const [first, second] = await steps();
  const one = await learner("One");
  await one.tell(at(first));
  wait(10 * MINUTE);
  if (polls) await one.view();
  await one.tell(...said, at(second, [first], { ago: 6 * MINUTE }), at(undefined, [first, second], { ago: MINUTE }));
  expect(await reportRows(helper)).toEqual([`Step 1: Install,mac,1,${seconds},0,0`, "Step 2: Check,mac,1,300,0,0"]);
});

test("a learner is told the wait once there is one to go by, and that their request was solved", async () => {
  const { helper, learner } = await openClass();
  const [one, two, three] = await Promise.all(["One", "Two", "Three"].map(learner));
  for (const asker of [one, two, three]) {
    await asker.ask();
    wait(1000);
  }
  expect((await three.view()).waitSeconds).toBeUndefined();
  wait(3 * MINUTE);
  const [{ id }] = (await helper.board()).queue.first;
  await helper.act("claim", id, "A");
  wait(20 * MINUTE);
  await helper.act("solve", id, "A");
  expect(await three.view()).toMatchObject({ request: { place: 2 }, waitSeconds: 360 });
  expect((await one.view()).solvedAt).toBe(Date.now());
  await one.tell({ kind: "ask", note: "", output: "" }, { kind: "cancel" });
  expect((await one.view()).solvedAt).toBeUndefined();
});

test("a blank announcement is refused, and the last one stays", async () => {
  const { helper } = await openClass(CLASS_GUIDE);
  await helper.send("/announce", { text: "Pizza" });
  expect((await helper.send("/announce", { text: " \u00a0" })).status).toBe(400);
  expect((await helper.board()).announcement).toBe("Pizza");
  expect((await helper.send("/announce", { text: "" })).json.announcement).toBeUndefined();
});

test("a browser's word that a laptop is ready counts only where the tools are confirmed", async () => {
  const { learner, helper } = await openClass({ ...CLASS_GUIDE, "s/site.yml": "title: Guessed" });
  await (await learner("One")).tell({ kind: "checkup", site: "/s", status: "matches", lacking: [] });
  await (await learner("Two")).tell({ kind: "checkup", site: "/s", status: "differs", lacking: ["git"] });
  expect((await helper.board()).checkup).toMatchObject({
    ready: { count: 0 },
    unsure: { count: 2 },
    lacking: [{ tool: "git", isNeeded: false }],
  });
});
