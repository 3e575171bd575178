// The class's rules against a plain model, over a network that repeats, drops and reorders requests.
import fc from "fast-check";
import { expect, test } from "vitest";
import { at, everyone, failure, names, openClass, reportRows, useClassClock, wait } from "../support/open-class.js";

useClassClock();

const NAMES = ["A", "B", "C"];
const TITLES = ["Step 1: Install", "Step 2: Check"];

/** Each thing that a learner did counts once, in the order that they did it, from when it first arrives. */
class Model {
  people = NAMES.map((name) => ({ name, heard: 0, system: "unknown", counts: new Map() }));
  queue = [];

  countsOf(person, step) {
    const key = `${TITLES[step]},${person.system}`;
    person.counts.set(key, person.counts.get(key) ?? { fails: 0, requests: 0 });
    return person.counts.get(key);
  }

  end(person) {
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
      if (kind !== "ask" || this.queue.includes(person)) continue;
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
      { weight: 8, arbitrary: fc.constantFrom("move", "fail", "ask", "ask", "cancel") },
      { weight: 10, arbitrary: fc.constantFrom("arrive", "arrive", "unanswered", "repeat", "lose") },
      { weight: 2, arbitrary: fc.constantFrom("solve", "solve", "solve", "leave", "remove") },
    ),
    who: fc.nat(NAMES.length - 1),
    step: fc.nat(1),
    system: fc.constantFrom("mac", "linux"),
    which: fc.nat(),
  }),
  { minLength: 30, maxLength: 60 },
);

test("the queue, the room and the report are the model's, whatever the network does", async () => {
  const { helper, learner, steps } = await openClass();
  const prints = await steps();
  const eventOf = ({ id, kind, step, system }) => {
    const events = {
      move: at(prints[step], [], { system }),
      fail: failure(prints[step]),
      ask: { kind, step: prints[step], note: "", output: "" },
    };
    return { id, ...(events[kind] ?? { kind }) };
  };

  const play = async (played) => {
    const since = new Date().toISOString();
    wait(1000);
    await helper.send("/end", {});
    const model = new Model();
    const browsers = await Promise.all(NAMES.map(learner));
    const ids = (await everyone(helper)).first.map(({ id }) => id);
    const outboxes = NAMES.map(() => []);
    const underWay = [];
    for (const [index, { kind, who, which, ...deed }] of played.entries()) {
      wait(1500);
      const person = model.people[who];
      if (kind === "solve" || kind === "remove") {
        await helper.act(kind, ids[who], "Helper");
        model[kind === "solve" ? "end" : "drop"](person);
      } else if (/^(move|fail|ask|cancel|leave)$/.test(kind)) {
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
  };
  await fc.assert(fc.asyncProperty(moves, play), { seed: 32, numRuns: 40 });
});
