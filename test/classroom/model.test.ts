// The class's rules against a plain model, over a network that repeats, drops and reorders requests.
import fc from "fast-check";
import { expect, test } from "vitest";
import { CLASS_GUIDE } from "../support/class.js";
import {
  at,
  everyone,
  failure,
  HOUR,
  names,
  openClass,
  reportRows,
  useClassClock,
  wait,
} from "../support/open-class.js";

useClassClock();

const NAMES = ["A", "B", "C"];
const TITLES = ["Step 1: Install", "Step 2: Check"];

/** Each thing that a learner did counts once, in the order that they did it, from when it first arrives. */
class Model {
  people = NAMES.map((name) => ({ name, heard: 0, system: "unknown", counts: new Map(), messages: [] }));
  queue = [];

  countsOf(person, step) {
    const key = `${TITLES[step]},${person.system}`;
    person.counts.set(key, person.counts.get(key) ?? { fails: 0, requests: 0 });
    return person.counts.get(key);
  }

  answer(person, text) {
    if (person.isGone) return;
    if (person.messages.length === 0 && person.note) person.messages.push(person.note);
    person.messages.push(text);
  }

  solve(person) {
    if (this.queue.includes(person)) person.fails = 0;
    this.end(person);
  }

  statusOf(person) {
    if (person.isGone) return "not started";
    if (this.queue.includes(person) || (person.fails >= 2 && person.checkup !== "ready")) return "stuck";
    return person.checkup ?? "under way";
  }

  end(person) {
    person.note = undefined;
    this.queue = this.queue.filter((one) => one !== person);
  }

  drop(person) {
    person.isGone = true;
    this.end(person);
  }

  hear(person, deeds) {
    for (const { id, kind, step, system } of deeds) {
      if (person.isGone || id <= person.heard) continue;
      person.heard = id;
      if (kind === "move") person.system = system;
      if (kind === "move") this.countsOf(person, step);
      if (kind === "fail") this.countsOf(person, step).fails++;
      if (kind === "cancel") this.end(person);
      if (kind === "leave") this.drop(person);
      if (kind === "checkup") person.checkup = step ? "ready" : "not ready";
      if (kind === "feedback") person.rating = step ? "Well" : "Badly";
      if (kind === "reply" && person.messages.length > 0) person.messages.push(`reply ${id}`);
      if (kind === "reply") person.note = `reply ${id}`;
      // After a night, yesterday's failures say nothing.
      if (Date.now() - person.activeAt > 3 * HOUR) person.fails = 0;
      person.activeAt = Date.now();
      if (kind === "fail") person.fails = person.failedAt === step ? person.fails + 1 : 1;
      if (kind === "fail") person.failedAt = step;
      if (!/ask|reply/.test(kind) || this.queue.includes(person)) continue;
      this.countsOf(person, step).requests++;
      this.queue.push(person);
    }
  }

  rows() {
    const all = this.people.flatMap(({ counts }) => [...counts]);
    return [...new Set(all.map(([key]) => key))].sort().map((key) => {
      const own = all.filter(([one]) => one === key).map(([, counts]) => counts);
      const sum = (what) => own.reduce((total, counts) => total + counts[what], 0);
      return [key, own.length, sum("fails"), sum("requests")].join();
    });
  }
}

const moves = fc.array(
  fc.record({
    kind: fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom("move", "fail", "ask", "ask", "cancel", "reply", "checkup", "feedback") },
      { weight: 10, arbitrary: fc.constantFrom("arrive", "arrive", "unanswered", "repeat", "lose") },
      { weight: 2, arbitrary: fc.constantFrom("solve", "solve", "solve", "leave", "remove") },
      { weight: 2, arbitrary: fc.constantFrom("answer", "answer", "add") },
    ),
    who: fc.nat(NAMES.length - 1),
    step: fc.nat(1),
    system: fc.constantFrom("mac", "linux"),
    which: fc.nat(),
  }),
  { minLength: 30, maxLength: 60 },
);

test.each([
  ["on the day", "", 1500],
  ["for weeks before it", "event: {date: 2999-01-01}", 9 * HOUR],
])("the queue, the roster and the report are the model's %s, whatever the network does", async (_, event, pause) => {
  const files = { ...CLASS_GUIDE, "s/site.yml": `tools: [git]\n${event}` };
  const { helper, visitor, steps } = await openClass(files);
  const list = (people) => people.map(({ name }) => `${name},${name}@example.org`).join("\n");
  const prints = await steps();
  const eventOf = ({ id, kind, step, system }) => {
    const events = {
      move: at(prints[step], [], { system }),
      fail: failure(prints[step]),
      ask: { kind, step: prints[step], note: "", output: "" },
      reply: { kind: "ask", step: prints[step], note: `reply ${id}`, output: "", isReply: true },
      checkup: { kind, site: "/s", status: step ? "matches" : "differs", lacking: step ? [] : ["git"] },
      feedback: { kind, rating: step ? "well" : "badly", line: "" },
    };
    return { id, ...(events[kind] ?? { kind }) };
  };

  const play = async (played) => {
    const since = new Date().toISOString();
    wait(1000);
    await helper.send("/end", {});
    const model = new Model();
    await helper.add(list(model.people));
    const listed = await helper.people();
    const browsers = await Promise.all(listed.map(({ link }) => visitor().follow(link)));
    const ids = listed.map(({ id }) => id);
    const outboxes = NAMES.map(() => []);
    const underWay = [];
    for (const [index, { kind, who, which, ...deed }] of played.entries()) {
      wait(pause);
      const person = model.people[who];
      if (kind === "solve" || kind === "remove") {
        await helper.act(kind, ids[who], "Helper");
        model[kind === "solve" ? "solve" : "drop"](person);
        person.isRemoved ||= kind === "remove";
      } else if (kind === "add") {
        await helper.add(list([person]));
        person.isRemoved = false;
      } else if (kind === "answer") {
        await helper.send("/answer", { learner: ids[who], name: "Helper", text: `answer ${index}` });
        model.answer(person, `answer ${index}`);
      } else if (/^(move|fail|ask|reply|checkup|feedback|cancel|leave)$/.test(kind)) {
        outboxes[who].push({ ...deed, kind, id: index + 1 });
        underWay.push({ from: who, deeds: [...outboxes[who]] });
      } else if (underWay.length > 0) {
        const [sent] = underWay.splice(which % underWay.length, 1);
        if (kind === "repeat") underWay.push(sent);
        if (kind === "lose") continue;
        await browsers[sent.from].copy().tell(...sent.deeds.map(eventOf));
        model.hear(model.people[sent.from], sent.deeds);
        if (kind === "arrive") outboxes[sent.from] = outboxes[sent.from].filter((one) => !sent.deeds.includes(one));
      }
    }
    const untimed = (await reportRows(helper, since)).map((row) => row.split(",").toSpliced(3, 1).join());
    expect(untimed).toEqual(model.rows());
    expect(names((await helper.board()).queue)).toEqual(model.queue.map(({ name }) => name));
    expect(names(await everyone(helper))).toEqual(model.people.filter((one) => !one.isGone).map(({ name }) => name));
    expect((await helper.people()).map(({ name, status }) => `${name} ${status}`).sort()).toEqual(
      model.people.filter((one) => !one.isRemoved).map((one) => `${one.name} ${model.statusOf(one)}`),
    );
    for (const [who, { isGone, messages }] of model.people.entries())
      if (!isGone) expect((await browsers[who].view()).messages?.map(({ text }) => text) ?? []).toEqual(messages);
    const [latest] = (await helper.send("/report")).text.split("<h2>").slice(1);
    for (const rating of ["Well", "Badly"])
      expect(Number(new RegExp(`${rating}: (\\d)`).exec(latest)?.[1] ?? 0)).toBe(
        model.people.filter((one) => one.rating === rating).length,
      );
  };
  await fc.assert(fc.asyncProperty(moves, play), { seed: 32, numRuns: 40 });
});
