import { once } from "node:events";
import { createServer } from "node:tls";
import { describe, expect, onTestFinished, test } from "vitest";
import { RedisStore } from "../../src/features/class/stores/redis.js";
import { CLASS_GUIDE } from "../support/class.js";
import { everyone, MINUTE, names, openClass, useClassClock, wait } from "../support/open-class.js";
import { hasRedis, startRedis } from "../support/redis.js";

useClassClock();

test("rediss:// sends the server's name", async () => {
  const heard = [];
  const server = createServer({
    SNICallback(name, done) {
      heard.push(name);
      done(new Error("There is no certificate."));
    },
  }).listen(0, "localhost");
  onTestFinished(() => server.close());
  await once(server, "listening");
  await expect(new RedisStore(`rediss://localhost:${server.address().port}`, "").changesSince()).rejects.toThrow();
  expect(heard).toEqual(["localhost"]);
});

describe.skipIf(!hasRedis)("when Redis comes back empty", () => {
  async function twoInstances() {
    const redis = await startRedis();
    const logged = [];
    const open = () => openClass(CLASS_GUIDE, { classStore: redis.url, log: (_, words) => logged.push(words) });
    const [ahead, behind] = [await open(), await open()];
    const early = await behind.learner("Early");
    wait(2 * MINUTE);
    const late = await ahead.learner("Late");
    early.target = ahead.app;
    await early.ask();
    const forget = async () => {
      await redis.stop();
      await redis.start();
      wait(1000);
    };
    return { ahead, behind, late, open, forget, logged };
  }

  test("and the instance that is behind reaches it first, the other adds what it holds", async () => {
    const { ahead, behind, late, forget, logged } = await twoInstances();
    await forget();
    late.target = behind.app;
    expect(await late.send("/me")).toMatchObject({ status: 503, cookies: [] });
    await behind.learner("New");
    for (const { helper } of [ahead, behind]) {
      expect(names(await everyone(helper))).toEqual(["Early", "Late", "New"]);
      expect(names((await helper.board()).queue)).toEqual(["Early"]);
    }
    expect((await late.view()).name).toBe("Late");
    expect(logged.filter((words) => /had lost \d+ of its records/.test(words))).toHaveLength(2);
  });

  test("and a new instance begins a class on it, the old class goes on, with whoever joined meanwhile", async () => {
    const { ahead, open, forget } = await twoInstances();
    await forget();
    const fresh = await open();
    await fresh.learner("New");
    for (const { helper } of [ahead, fresh]) expect(names(await everyone(helper))).toEqual(["Early", "Late", "New"]);
  });

  test("a class that was ended does not come back from an instance that missed its end", async () => {
    const { ahead, behind, forget } = await twoInstances();
    await ahead.helper.send("/end", {});
    await ahead.learner("Next week");
    await forget();
    await behind.helper.board();
    for (const { helper } of [ahead, behind]) expect(names(await everyone(helper))).toEqual(["Next week"]);
  });
});
