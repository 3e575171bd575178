import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { classClient, SECRETS } from "../test/support/class.js";
import { alternate, ask, CLI, folderWith, peakMegabytes, report, startServer } from "./tools.js";

const STATIC = fileURLToPath(new URL("static-server.js", import.meta.url));
const LEARNERS = 40;
const MEGABYTES = 500;

/** In megabytes a second. curl is the client, as it takes little of the two cores. */
async function rateOf({ url }) {
  const started = performance.now();
  const fetchOne = async () => {
    const words = ["-sf", "--noproxy", "*", "-o", "/dev/null", "-w", "%{size_download}", `${url}/_downloads/Setup.exe`];
    const curl = spawn("curl", words);
    const [size] = await Promise.all([curl.stdout.toArray(), once(curl, "exit")]);
    if (Number(size.join("")) !== MEGABYTES * 1e6) throw new Error("A download did not come whole.");
  };
  await Promise.all(Array.from({ length: LEARNERS }, fetchOne));
  return (LEARNERS * MEGABYTES * 1000) / (performance.now() - started);
}

/** Asks for a page and polls the class while `work` runs. */
async function whileAsking(server, learner, waits, work) {
  let isOver = false;
  const result = work.finally(() => {
    isOver = true;
  });
  while (!isOver) {
    for (const request of [() => ask(`${server.url}/s/index`), () => learner.send("/me")]) {
      const started = performance.now();
      waits.push((await request()).status === 200 ? performance.now() - started : Infinity);
    }
    await sleep(500);
  }
  return result;
}

export async function downloads() {
  const folder = folderWith();
  const megabyte = randomBytes(1e6);
  for (let count = 0; count < MEGABYTES; count++) appendFileSync(join(folder, "Setup.exe"), megabyte);
  const link = "https://example.org/Setup.exe";
  const sites = folderWith({ "s/index.md": `[Setup](${link})`, "s/site.yml": `downloads: {"${link}": Setup.exe}` });
  const flags = ["--downloads", folder, "--class", "--class-store", folderWith(), "--host", "127.0.0.1"];
  const own = await startServer([CLI, "serve", sites, ...flags], "/s/index", SECRETS);
  const peer = await startServer([STATIC, folder], "/health");
  const learner = await classClient(own.url).join("Learner");
  const waits = [];
  const [rate, peerRate] = await alternate(
    3,
    () => whileAsking(own, learner, waits, rateOf(own)),
    () => rateOf(peer),
  );
  const [memory, peerMemory] = [own, peer].map(({ child }) => peakMegabytes(child));
  await Promise.all([own.stop(), peer.stop()]);

  const work = `${LEARNERS} learners fetch ${MEGABYTES} MB each`;
  const beside = (one, other, unit) =>
    `${(one / other).toFixed(2)}x @fastify/static, ${one.toFixed(0)} ${unit} to ${other.toFixed(0)} ${unit}`;
  report(work, beside(rate, peerRate, "MB/s"), "at least 0.8x", rate / peerRate >= 0.8);
  report(`${work}, peak memory`, beside(memory, peerMemory, "MB"), "under 250 MB", memory < 250);
  const longest = Math.max(...waits);
  report(
    `${work}, the longest of ${waits.length} pages and polls`,
    `${longest.toFixed(0)} ms`,
    "under 1 s",
    longest < 1000,
  );
}
