import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { markdownSite } from "./corpus.js";
import { alternate, CLI, folderWith, report, run } from "./tools.js";

const HUGO_SITE = {
  "hugo.toml": 'baseURL = "/"\ndisableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n',
  "layouts/_default/single.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
  "layouts/_default/list.html": "<!doctype html><title>{{ .Title }}</title>",
};

const ELEVENTY_SITE = {
  "_data/layout.json": '"page.liquid"',
  "_includes/page.liquid": "<!doctype html><title>{{ title }}</title>{{ content }}",
};

/** Times the whole process, each time into a new folder. */
function builder(program, argsFor) {
  const measure = () => {
    measure.out = join(folderWith(), "out");
    // What earlier runs wrote must not reach the disk during this one.
    run("sync", []);
    const started = performance.now();
    run(program, argsFor(measure.out));
    return (performance.now() - started) / 1000;
  };
  return measure;
}

function steplist(count) {
  const sites = folderWith(markdownSite("guide", count));
  return builder(process.execPath, (out) => [CLI, "build", sites, "--out", out]);
}

function megabytesIn(folder) {
  const all = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)));
  return all.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0) / 1e6;
}

export async function build() {
  const source = folderWith({ ...HUGO_SITE, ...markdownSite("content/guide", 1000) });
  const hugo = builder("hugo", (out) => ["--quiet", "--source", source, "--config", "hugo.toml", "--destination", out]);
  const input = folderWith({ ...ELEVENTY_SITE, ...markdownSite("guide", 1000) });
  const eleventy = builder("eleventy", (out) => [`--input=${input}`, `--output=${out}`, "--quiet"]);
  const [own, ...peers] = await alternate(7, steplist(1000), hugo, eleventy);
  const figures = peers.map(
    (peer, at) => `${(own / peer).toFixed(2)}x ${["Hugo", "Eleventy"][at]}'s ${peer.toFixed(2)} s`,
  );
  report(
    "building 1,000 pages",
    `${own.toFixed(2)} s, ${figures.join(", ")}`,
    "at most 1.5x Hugo",
    own / peers[0] <= 1.5,
  );
}

export async function scale() {
  const builders = [steplist(10_000), steplist(1000)];
  const [large, small] = await alternate(3, ...builders);
  const [largeSize, smallSize] = builders.map(({ out }) => megabytesIn(out));
  const figures = `${(large / small).toFixed(1)}x the time of 1,000 (${large.toFixed(1)} s), ${(largeSize / smallSize).toFixed(1)}x the output (${Math.round(largeSize)} MB)`;
  report("building 10,000 pages", figures, "at most 12x", Math.max(large / small, largeSize / smallSize) <= 12);
}
