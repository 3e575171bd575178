import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CLASS_LIMITS } from "../src/features/class/limits.js";
import { freePort } from "../test/support/programs.js";
import { guidePage } from "./corpus.js";
import { BARE, CLI, folderWith, peakMegabytes, report, startServer } from "./tools.js";

const SECONDS = 30;
const HELPERS = 20;
const LEARNER_POLL_MS = 3000;
const HELPER_POLL_MS = 2000;
/** A new step every 15 seconds is several times a real learner's pace. */
const POLLS_A_MOVE = 5;
const SECRETS = { STEPLIST_CLASS_CODE: "BENCH234", STEPLIST_CLASS_KEY: "bench-key" };

/** One browser, with its own connection, cookies and ETag. The peer gets the same requests, all at one path. */
function browser(url, tally, fixedPath) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const headers = { "content-type": "application/json" };
  const etags = new Map();
  tally.agents.push(agent);
  return async (path, body) => {
    const started = performance.now();
    headers["if-none-match"] = etags.get(path) ?? "";
    const sent = request(url + (fixedPath ?? `/_class${path}`), { agent, headers, method: body ? "POST" : "GET" });
    try {
      const [response] = await once(sent.end(body && JSON.stringify(body)), "response");
      const bytes = Buffer.concat(await response.toArray());
      const { etag, "set-cookie": cookies } = response.headers;
      if (cookies) headers.cookie = cookies.map((cookie) => cookie.split(";")[0]).join("; ");
      if (etag) etags.set(path, etag);
      // A helper who is beaten to a request gets 409.
      if (response.statusCode >= 400 && response.statusCode !== 409) tally.lost++;
      tally.times.push(performance.now() - started);
      return response.statusCode === 200 ? bytes : undefined;
    } catch {
      tally.lost++;
      return undefined;
    }
  };
}

/** Keeps to its times however slow the answers are, and starts at its own share of the interval. */
async function repeat(everyMs, share, work) {
  const started = performance.now() + everyMs * share;
  for (let round = 0; round < (SECONDS * 1000) / everyMs; round++) {
    await sleep(started + round * everyMs - performance.now());
    await work(round);
  }
}

/** One in three ticks. The others move on by copying or scrolling, and one in 50 goes on to another device. */
function learn(firstBrowser, index, count, steps, tally) {
  let send = firstBrowser;
  let place = 0;
  const ticks = index % 3 === 0;
  const reached = new Set();
  tally.reached.push(reached);
  return repeat(LEARNER_POLL_MS, index / count, async (round) => {
    const event = { id: round + 1, ago: 0, page: "/s/s" };
    if (index % 50 === 1 && round === Math.floor(index / 50) % 10) {
      const handoff = await send("/handoff", { page: "/s/s", ticks: "t".repeat(2000) });
      send = tally.newBrowser();
      return send("/continue", JSON.parse(handoff?.toString() ?? "{}"));
    }
    const asks = index % 20 === 0 && round === (index / 20) % 10;
    if (!asks && (round + index) % POLLS_A_MOVE !== 0) return send("/me");
    if (!asks) place += 1 + (index % 4);
    const done = ticks && !asks ? steps.slice(0, place) : [];
    // Until they say where they are, their system is not known, and that has a row of its own.
    for (const step of [...done, steps[place]]) reached.add(place === 0 ? "unknown" : step);
    const said = asks
      ? { kind: "ask", note: "It says not found", output: "error\n".repeat(30) }
      : { kind: "at", system: "mac", done };
    return send("/me", [{ ...event, step: steps[place], ...said }]);
  });
}

/** One in five has "Everyone" open, and renames and mutes from it. */
function help(send, index) {
  const helper = { helper: `${index}`, name: `Helper ${index}` };
  const read = (bytes) => JSON.parse(bytes?.toString() ?? "{}");
  let learner = "none";
  return repeat(HELPER_POLL_MS, index / HELPERS, async (round) => {
    const board = await send("/board");
    const everyone = index % 5 === 0 ? await send("/everyone") : undefined;
    if (everyone && round % 5 === 1) {
      const listed = read(everyone).first?.find(({ seat }) => seat % 20 === 7)?.id ?? "none";
      await send(round % 2 ? "/mute" : "/rename", { learner: listed, to: "A new name" });
    }
    if (round % 5 === 3 && index % 2) await send("/takeover", { ...helper, learner });
    if (round % 5 === 4) await send("/solve", { ...helper, learner });
    if (round % 5 !== 2) return;
    learner = read(board).queue?.first.find(({ claim }) => !claim)?.id ?? "none";
    await send("/claim", { ...helper, learner });
  });
}

function cpuSeconds({ pid }) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

async function load(server, count, steps, fixedPath) {
  const tally = {
    times: [],
    lost: 0,
    agents: [],
    reached: [],
    newBrowser: () => browser(server.url, tally, fixedPath),
  };
  const browsers = (length) => Array.from({ length }, tally.newBrowser);
  const learners = browsers(count);
  const helpers = browsers(HELPERS);
  for (let at = 0; at < count; at += 20) {
    const form = (index) => ({
      code: SECRETS.STEPLIST_CLASS_CODE,
      name: `Learner ${at + index}`,
      seat: `${at + index}`,
    });
    await Promise.all(learners.slice(at, at + 20).map((send, index) => send("", form(index))));
  }
  for (const send of helpers) await send(`/helpers?key=${SECRETS.STEPLIST_CLASS_KEY}`);
  tally.times = [];
  const cpuBefore = cpuSeconds(server.child);
  await Promise.all([...learners.map((send, index) => learn(send, index, count, steps, tally)), ...helpers.map(help)]);
  const cpu = cpuSeconds(server.child) - cpuBefore;
  const times = tally.times.toSorted((a, b) => a - b);

  if (!fixedPath) {
    // The report's sum shows any step or tick that was not kept.
    const rows = (await helpers[0]("/report.csv")).toString().trim().split("\r\n").slice(1);
    const reached = rows.reduce((sum, row) => sum + Number(row.split(",").at(-4)), 0);
    tally.lost += Math.abs(tally.reached.reduce((sum, { size }) => sum + size, 0) - reached);
  }
  const megabytes = peakMegabytes(server.child);
  for (const agent of tally.agents) agent.destroy();
  await server.stop();
  return { slow: times[Math.floor(times.length * 0.99)], requests: times.length, lost: tally.lost, cpu, megabytes };
}

async function withRedis(work) {
  const port = await freePort();
  const redis = spawn("redis-server", ["--port", port, "--bind", "127.0.0.1", "--appendonly", "yes"], {
    cwd: folderWith(),
  });
  await new Promise((resolve, reject) => {
    redis.on("error", () => reject(new Error("The benchmark needs redis-server on the PATH.")));
    redis.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve());
  });
  return work(`redis://127.0.0.1:${port}`).finally(() => redis.kill("SIGKILL"));
}

const STORES = { embedded: (work) => work(folderWith()), Redis: withRedis };

const measure = (count) => async (store) => {
  const sites = folderWith({ "s/s.step": guidePage(21) });
  const args = [CLI, "serve", sites, "--class", "--class-store", store, "--host", "127.0.0.1"];
  const server = await startServer(args, "/s/s", SECRETS);
  const found = server.body.toString().matchAll(/data-name="(\w+)" data-body="(\w+)"/g);
  const steps = Array.from(found, (prints) => prints.slice(1));
  return { ...(await load(server, count, steps)), steps };
};

async function measurePeer(count, steps) {
  const bare = await startServer([BARE, join(folderWith({ page: '{"name":"Learner"}' }), "page")], "/page");
  return load(bare, count, steps, "/page");
}

/** The most learners, in thousands, of whose requests 99 in 100 are answered within 100 ms. */
export async function capacity() {
  for (const [name, withStore] of Object.entries(STORES)) {
    let held = { count: 0, slow: 0, steps: [] };
    for (let count = 2000; count <= CLASS_LIMITS.learners; count += 1000) {
      const own = await withStore(measure(count));
      if (own.slow >= 100 || own.lost > 0) break;
      held = { ...own, count };
    }
    const peer = await measurePeer(held.count, held.steps);
    const figure = `${held.count} learners, at ${held.slow.toFixed(0)} ms, ${(held.slow / peer.slow).toFixed(1)}x bare Fastify`;
    report(`the largest class under 100 ms, ${name} store`, figure, "at least 2,000", held.count >= 2000);
  }
}

async function liveClass() {
  for (const [name, withStore] of Object.entries(STORES)) {
    const small = await withStore(measure(200));
    const own = await withStore(measure(2000));
    const peer = await measurePeer(2000, own.steps);
    const beside = (figure, unit) =>
      `${(own[figure] / peer[figure]).toFixed(2)}x bare Fastify, ${own[figure].toFixed(1)} ${unit} to ${peer[figure].toFixed(1)} ${unit}`;
    const work = `a class of 2,000, ${name} store`;
    report(`${work}, ${own.requests} requests`, `${own.lost + small.lost} lost`, "none", own.lost + small.lost === 0);
    report(`${work}, 99th percentile`, beside("slow", "ms"), "under 100 ms", own.slow < 100);
    report(`${work}, peak memory`, beside("megabytes", "MB"), "under 200 MB", own.megabytes < 200);
    report(
      `${work}, processor time`,
      `${(own.cpu / small.cpu).toFixed(1)}x that of 200; ${beside("cpu", "s")}`,
      "at most 10x",
      own.cpu / small.cpu <= 10,
    );
  }
}

/** 1,000 people are added, open their links and run the check-up, while an organiser watches the roster. */
async function enrol(server, fixedPath) {
  const tally = { times: [], lost: 0, agents: [] };
  const organiser = browser(server.url, tally, fixedPath);
  const list = Array.from({ length: 1000 }, (_, at) => `Learner ${at},learner${at}@example.org`).join("\n");
  await organiser(`/helpers?key=${SECRETS.STEPLIST_CLASS_KEY}`);
  await organiser("/roster", { list: `Name,Email\n${list}` });
  const adding = tally.times.at(-1);
  const read = async () => JSON.parse((await organiser("/people")) ?? "{}").rows ?? [];
  const links = (await read()).map(({ link }) => link.split("=")[1]);
  const outcome = { id: 1, ago: 0, kind: "checkup", site: "/s", status: "matches", lacking: [] };
  tally.times = [];
  for (let at = 0; at < 1000; at += 20) {
    const start = async (_, index) => {
      const send = browser(server.url, tally, fixedPath);
      await send("/start", { link: links[at + index] });
      await send("/me", [outcome]);
    };
    await Promise.all([...Array.from({ length: 20 }, start), read()]);
  }
  const table = (await organiser("/roster.csv"))?.toString() ?? "";
  const times = tally.times.toSorted((a, b) => a - b);
  for (const agent of tally.agents) agent.destroy();
  await server.stop();
  return { adding, slow: times[Math.floor(times.length * 0.99)], lost: 1001 - table.split(",ready,").length };
}

export async function roster() {
  const sites = folderWith({ "s/s.step": guidePage(21), "s/site.yml": "tools: [git]\nevent: {date: 2999-01-01}" });
  const bare = await startServer([BARE, join(folderWith({ page: "{}" }), "page")], "/page");
  const peer = await enrol(bare, "/page");
  for (const [name, withStore] of Object.entries(STORES)) {
    const { adding, slow, lost } = await withStore(async (store) => {
      const args = [CLI, "serve", sites, "--class", "--class-store", store, "--host", "127.0.0.1"];
      return enrol(await startServer(args, "/s/s", SECRETS));
    });
    const work = `a roster of 1,000, ${name} store`;
    const beside = (own, theirs) => `${(own / theirs).toFixed(1)}x bare Fastify, ${own.toFixed(0)} ms`;
    report(`${work}, who became ready`, `${lost} lost`, "none", lost === 0);
    report(`${work}, adding the list`, beside(adding, peer.adding), "under 1 s", adding < 1000);
    report(`${work}, 99th percentile`, beside(slow, peer.slow), "under 100 ms", slow < 100);
  }
}

export { liveClass as class };
