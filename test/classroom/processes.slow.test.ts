import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLASS_GUIDE, classClient, SECRETS } from "../support/class.js";
import { folderWith } from "../support/folders.js";
import { start } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";
import { hasRedis, startRedis } from "../support/redis.js";

const startClass = (sites, env, ...flags) => start(["serve", sites, "--class", "--port", "0", ...flags], { env });
const LOOPBACK = ["--host", "127.0.0.1"];
const crowd = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

test("--class alone listens for the room, prints its links and a QR code, and logs no key", async () => {
  const data = folderWith();
  const server = await startClass(folderWith(CLASS_GUIDE), { XDG_DATA_HOME: data, HOME: data }, "--log-requests");
  await expect
    .poll(() => server.output)
    .toMatch(/Listening for the room.*\/_class\?code=\w{8}.*\/_class\/helpers\?key=.*█/s);
  const [, key] = /key=(\w+)/.exec(server.output);
  server.output = "";
  expect(await (await classClient(server.url).enter(key)).board()).toMatchObject({ learners: 0 });
  await expect.poll(() => server.output).toMatch(/_class\/helpers 303.*_class\/board 200/s);
  expect(server.output).not.toContain(key);
  expect(readdirSync(data, { recursive: true })).toContainEqual(
    expect.stringMatching(/steplist\/classes\/.*class\.mdb$/),
  );
});

test("kill -9 in mid-class loses nothing that was acknowledged, and nobody joins again", async () => {
  const sites = folderWith(CLASS_GUIDE);
  const env = { STEPLIST_CLASS_STORE: folderWith() };
  const before = await startClass(sites, env, ...LOOPBACK);
  await expect.poll(() => before.output).toContain("key=");
  const [code, key] = ["code", "key"].map((name) => new RegExp(`${name}=(\\w+)`).exec(before.output)[1]);
  const helper = await classClient(before.url).enter(key);
  const learners = await crowd(60, (index) => classClient(before.url).join(`L${index}`, code));
  const acknowledged = [];
  const asking = async (learner, index) => {
    await new Promise((resolve) => setTimeout(resolve, index * 2));
    if ((await learner.ask()).status === 200 && acknowledged.push(`L${index}`) === 20) before.child.kill("SIGKILL");
  };
  await Promise.allSettled(learners.map(asking));
  await before.exited;

  const after = await startClass(sites, env, ...LOOPBACK);
  for (const client of [helper, ...learners]) client.target = after.url;
  const board = await helper.board();
  expect([board.code, board.learners, (await learners[59].view()).name]).toEqual([code, 60, "L59"]);
  expect(board.queue.first.map(({ name }) => name)).toEqual(expect.arrayContaining(acknowledged));
});

test.skipIf(!hasRedis)("two instances on one Redis agree, and 100 claims at once give one winner", async () => {
  const sites = folderWith(CLASS_GUIDE);
  const env = { STEPLIST_CLASS_KEY: SECRETS.STEPLIST_CLASS_KEY, STEPLIST_CLASS_STORE: (await startRedis()).url };
  const servers = await crowd(2, () => startClass(sites, env, ...LOOPBACK));
  const helpers = await crowd(2, (index) => classClient(servers[index].url).enter());
  const learner = await classClient(servers[0].url).join("One", (await helpers[1].board()).code);
  learner.target = servers[1].url;
  await learner.ask();
  await expect.poll(async () => (await helpers[0].board()).queue.count).toBe(1);
  const [{ id }] = (await helpers[0].board()).queue.first;
  const claims = await crowd(100, (index) => helpers[index % 2].act("claim", id, `H${index}`));
  const winner = `H${claims.findIndex(({ status }) => status === 200)}`;
  expect(claims.filter(({ text }) => text === `${winner} is already going.\n`)).toHaveLength(99);
  expect((await learner.view()).request).toEqual({ helper: winner });
  await helpers[0].send("/end", {});
  expect((await learner.send("/me")).status).toBe(410);
});

test.skipIf(!hasRedis)(
  "while Redis is down or silent the guide is served, and the class recovers by itself",
  async () => {
    const redis = await startRedis();
    await redis.stop();
    const server = await startClass(
      folderWith(CLASS_GUIDE),
      { ...SECRETS, STEPLIST_CLASS_STORE: redis.url },
      ...LOOPBACK,
    );
    const learner = classClient(server.url);
    const statuses = async () => [(await fetch(`${server.url}/s/s`)).status, (await learner.send("/me")).status];
    expect(await statuses()).toEqual([200, 503]);
    await redis.start();
    await expect.poll(() => server.output).toContain("Learners join at");
    await (await learner.join("One")).ask();

    redis.signal("SIGSTOP");
    expect(await statuses()).toEqual([200, 503]);
    await redis.stop();
    expect(await statuses()).toEqual([200, 503]);
    await redis.start();
    expect(await learner.view()).toEqual({ name: "One", request: { place: 1 } });
  },
);

test.skipIf(!isInstalled("prlimit"))(
  "with a full disk the guide is served, helpers are told why, and the class recovers",
  async () => {
    const store = folderWith();
    const server = await startClass(folderWith(CLASS_GUIDE), { ...SECRETS, STEPLIST_CLASS_STORE: store }, ...LOOPBACK);
    const helper = await classClient(server.url).enter();
    const learners = await crowd(30, (index) => classClient(server.url).join(`L${index}`));
    const limitFiles = (size) => execFileSync("prlimit", ["--pid", server.child.pid, `--fsize=${size}:unlimited`]);
    limitFiles(statSync(join(store, "class.mdb")).size);
    const asks = await crowd(30, (index) => learners[index].ask({ output: "x".repeat(4000) }));
    const kept = asks.filter(({ status }) => status === 200).length;
    expect(asks.filter(({ status, text }) => status === 503 && !text.includes(store))).toHaveLength(30 - kept);
    await new Promise((resolve) => setTimeout(resolve, 3500));
    expect(await helper.send("/board")).toMatchObject({
      status: 503,
      text: expect.stringMatching(/class.mdb cannot be written.*full/),
    });
    expect((await fetch(`${server.url}/s/s`)).status).toBe(200);

    limitFiles("unlimited");
    await expect.poll(async () => (await helper.send("/board")).status, { timeout: 10_000 }).toBe(200);
    await crowd(30, (index) => learners[index].ask());
    await expect.poll(async () => (await helper.board()).queue.count).toBe(30);
  },
);

test("a second server on one embedded store says so, unless it has a name", async () => {
  const sites = folderWith(CLASS_GUIDE);
  const env = { STEPLIST_CLASS_STORE: folderWith() };
  const servers = [];
  for (const flags of [[], [], ["--class-name", "Upstairs"]])
    servers.push(await startClass(sites, env, ...LOOPBACK, ...flags));
  await expect.poll(() => servers.every(({ output }) => output.includes("?code="))).toBe(true);
  expect(servers.map(({ output }) => /Another server.*--class-name/.test(output))).toEqual([false, true, false]);
  const [first, second, named] = servers.map(({ output }) => /\?code=(\w+)/.exec(output)[1]);
  expect([second === first, named === first]).toEqual([true, false]);
});

test.skipIf(!hasRedis)(
  "what an older snapshot of Redis lacks is put back, and what it has too many of is not",
  async () => {
    const redis = await startRedis();
    const sites = folderWith(CLASS_GUIDE);
    const env = { ...SECRETS, STEPLIST_CLASS_STORE: redis.url };
    const servers = await crowd(2, () => startClass(sites, env, ...LOOPBACK));
    const helpers = await crowd(2, (index) => classClient(servers[index].url).enter());
    const namesOn = async (helper) => (await helper.send("/everyone")).json.first.map(({ name }) => name);
    const goBack = async () => {
      await redis.stop();
      await redis.start();
    };
    const [, leaver] = await crowd(2, (index) => classClient(servers[0].url).join(["Early", "Leaver"][index]));
    redis.snapshot();
    await leaver.tell({ kind: "leave" });
    const late = await classClient(servers[0].url).join("Late");
    await late.ask();
    await goBack();
    // The instance that heard of none of this writes first, and often.
    for (let round = 0; round < 9; round++) await helpers[1].send("/announce", { text: `${round}` });
    expect(await late.view()).toMatchObject({ name: "Late", request: { place: 1 }, announcement: { text: "8" } });
    expect(await namesOn(helpers[1])).toEqual(["Early", "Late"]);

    await helpers[0].send("/end", {});
    await classClient(servers[0].url).join("Next week");
    await goBack();
    expect([await namesOn(helpers[0]), await namesOn(helpers[1])]).toEqual([["Next week"], ["Next week"]]);
  },
);
