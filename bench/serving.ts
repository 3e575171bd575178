import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { guidePage, markdownSite } from "./corpus.js";
import { alternate, ask, BARE, CLI, folderWith, LIBRARY, peakMegabytes, report, run, startServer } from "./tools.js";

function requestsPerSecond(url, seconds) {
  const output = run("wrk", ["-t1", "-c32", `-d${seconds}s`, url]);
  if (/Non-2xx|Socket errors/.test(output)) throw new Error(output);
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(output)[1]);
}

export async function warm() {
  const sites = folderWith({ "s/s.step": guidePage(21) });
  const command = await startServer([CLI, "serve", sites], "/s/s");
  const library = await startServer([LIBRARY, sites], "/s/s");
  const bare = await startServer([BARE, join(folderWith({ page: command.body }), "page")], "/page");
  const urls = [`${bare.url}/page`, `${command.url}/s/s`, `${library.url}/s/s`];
  for (const url of urls) requestsPerSecond(url, 2);
  const [peer, ...own] = await alternate(7, ...urls.map((url) => () => requestsPerSecond(url, 3)));
  await Promise.all([command.stop(), library.stop(), bare.stop()]);
  for (const [index, way] of ["the command", "createApp"].entries()) {
    const ratio = own[index] / peer;
    const figures = `${ratio.toFixed(2)}x bare Fastify, ${Math.round(own[index])}/s to ${Math.round(peer)}/s`;
    report(
      `a warm ${Math.round(command.body.length / 1000)} KB page, by ${way}`,
      figures,
      "at least 0.85x",
      ratio >= 0.85,
    );
  }
}

/** The address of each page, from the folder's own list of plain-text pages. */
async function pagesOf({ url }) {
  const index = (await ask(`${url}/llms.txt`)).body.toString();
  return Array.from(index.matchAll(/^- \[.*\]\((\S+)\.txt\)/gm), ([, path]) => path);
}

async function startOn(sites, most) {
  const ours = await startServer([CLI, "serve", sites], "/health");
  const bare = await startServer([BARE, "README.md"], "/page");
  const paths = await pagesOf(ours);
  for (const path of paths) if ((await ask(ours.url + path)).status !== 200) throw new Error(`${path} did not render.`);
  const used = peakMegabytes(ours.child);
  const bareUsed = peakMegabytes(bare.child);
  await Promise.all([ours.stop(), bare.stop()]);

  const firstPage = (args, path) => async () => {
    const server = await startServer(args, path);
    await server.stop();
    return server.milliseconds;
  };
  const first = paths.find((path) => /install/.test(path)) ?? paths[0];
  const [own, peer] = await alternate(
    7,
    firstPage([CLI, "serve", sites], first),
    firstPage([BARE, "README.md"], "/page"),
  );
  const times = `${(own / peer).toFixed(2)}x bare Fastify, ${Math.round(own)} ms to ${Math.round(peer)} ms`;
  report(`start to ${first} of ${sites}`, times, `at most ${most}x`, own / peer <= most);
  const sizes = `${(used / bareUsed).toFixed(2)}x bare Fastify, ${Math.round(used)} MB to ${Math.round(bareUsed)} MB`;
  report(`peak memory after all ${paths.length} pages`, sizes, "under 150 MB", used < 150);
}

export async function start() {
  const shared = "../shared/conformance";
  if (!existsSync(shared)) return startOn("sites", 2.5);
  await startOn(`${shared}/guides/2023/sites`, 2.5);
  await startOn(`${shared}/markdown/sites`, 3);
}

export async function edit() {
  const { createApp } = await import("../dist/index.js");
  const sites = folderWith(markdownSite("s", 1000));
  const app = createApp({ sites });
  const timeUntil = async (words) => {
    const started = performance.now();
    while (!(await app.inject("/s/page_500")).body.includes(words)) await sleep(1);
    return performance.now() - started;
  };
  const cold = await timeUntil("Part 1");
  await sleep(3000);
  let edits = 0;
  const [again] = await alternate(5, async () => {
    await sleep(600);
    await app.inject("/s/page_500");
    const file = join(sites, "s/page_500.md");
    writeFileSync(file, `${readFileSync(file)}\nEdit ${++edits}\n`);
    return timeUntil(`Edit ${edits}`);
  });
  await app.close();
  report(
    "an edit in 1,000 pages",
    `${(again / cold).toFixed(2)}x reading them all, shown in ${Math.round(again)} ms to ${Math.round(cold)} ms`,
    "within 1 s",
    again < 1000,
  );
}
