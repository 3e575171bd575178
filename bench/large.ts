import { setTimeout as sleep } from "node:timers/promises";
import { contentsOf, markdownPage, markdownSite } from "./corpus.js";
import { alternate, ask, BARE, CLI, folderWith, peakMegabytes, report, startServer } from "./tools.js";

const PAGES = 1000;

/** The longest that any of `urls` took to answer, asked over and over until `work` is done. */
async function longestWait(urls, work) {
  let isDone = false;
  let longest = 0;
  work.finally(() => {
    isDone = true;
  });
  while (!isDone) {
    for (const url of urls) {
      const started = performance.now();
      await ask(url);
      longest = Math.max(longest, performance.now() - started);
    }
    await sleep(10);
  }
  if ((await work).status !== 200) throw new Error("The slow request failed.");
  return longest;
}

export async function large() {
  const links = (number) =>
    Array.from({ length: 30 }, (_, at) => `[See](page_${(number + at * 31) % PAGES}.md)`).join(" ");
  const text = (number) =>
    markdownPage(number, PAGES) +
    markdownPage(number, PAGES)
      .replace(/^---.*?---/s, "")
      .repeat(9) +
    links(number);
  const pages = Array.from({ length: PAGES }, (_, number) => [`large/page_${number}.md`, text(number)]);
  const sites = folderWith({
    ...Object.fromEntries(pages),
    ...markdownSite("small", 2),
    "large/site.yml": contentsOf(PAGES),
    "large/all.zip-manifest": ".",
  });
  const bare = await startServer([BARE, "README.md"], "/page");
  const peerWait = await longestWait([`${bare.url}/page`], sleep(3000, { status: 200 }));
  const peerMemory = peakMegabytes(bare.child);
  await bare.stop();

  const firstPage = (folder, path) => async () => {
    const server = await startServer(["--max-old-space-size=256", CLI, "serve", folder], path);
    await server.stop();
    return server.milliseconds;
  };
  const one = folderWith(markdownSite("s", 1));
  const unlisted = folderWith(Object.fromEntries(pages));
  const starts = [
    firstPage(one, "/s/page_0"),
    firstPage(sites, "/large/page_500"),
    firstPage(unlisted, "/large/page_500"),
  ];
  const [peer, own, byLinks] = await alternate(5, ...starts);
  const times = (ours) =>
    `${(ours / peer).toFixed(1)}x a one-page site's, ${Math.round(ours)} ms to ${Math.round(peer)} ms`;
  report("start to the first of 1,000 pages of 30 KB, under a 256 MB heap", times(own), "at most 3x", own / peer <= 3);
  report("the same, ordered only by their links", times(byLinks), "at most 15x", byLinks / peer <= 15);

  for (const flags of [[], ["--max-old-space-size=256"]]) {
    const { url, child, stop } = await startServer([...flags, CLI, "serve", sites], "/small/page_0");
    const heap = flags.length > 0 ? ", under a 256 MB heap" : "";
    const meanwhile = async (work, path, most = 250) => {
      const started = performance.now();
      const wait = await longestWait([`${url}/health`, `${url}/small/page_0`], ask(url + path));
      const took = `${((performance.now() - started) / 1000).toFixed(1)} s`;
      const figures = `${Math.round(wait)} ms, ${(wait / peerWait).toFixed(1)}x an idle Fastify's, in ${took}`;
      report(`the longest wait while ${work}${heap}`, figures, `under ${most} ms`, wait < most);
    };
    await meanwhile("the first of 1,000 pages of 30 KB is made", "/large/page_500", 100);
    await meanwhile("they are all read for their machines and tools", "/large/_guide.js");
    const used = peakMegabytes(child);
    report(
      `peak memory${heap}`,
      `${Math.round(used)} MB, ${(used / peerMemory).toFixed(2)}x bare Fastify`,
      "under 300 MB",
      used < 300,
    );
    await meanwhile("they are zipped", "/large/all.zip");
    await meanwhile("their search index is made", "/large/_search.json");
    await stop();
  }
}
