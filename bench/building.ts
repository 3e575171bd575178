import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { contentsOf, markdownSite } from "./corpus.js";
import { alternate, CLI, folderWith, report, run } from "./tools.js";

const HUGO_SITE = {
  "hugo.toml": 'baseURL = "/"\ndisableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n',
  "layouts/_default/single.html": "<!doctype html><title>{{ .Title }}</title>{{ .Content }}",
  "layouts/_default/list.html": "<!doctype html><title>{{ .Title }}</title>",
};

/** What Steplist writes too: a layout with contents and Next, plain text, a source view and a search index. */
const FULL_HUGO_SITE = {
  "hugo.toml": `${HUGO_SITE["hugo.toml"]}
[outputFormats.Text]
mediaType = "text/plain"
isPlainText = true
[outputFormats.Source]
mediaType = "text/html"
baseName = "src"
isHTML = true
[outputs]
page = ["HTML", "Text", "Source"]
home = ["HTML", "JSON"]
`,
  "layouts/partials/top.html": `<!doctype html><title>{{ .Title }}</title><nav><ul>
{{ $at := int (strings.TrimPrefix "Page " .Title) }}
{{ range first 15 (after (int (math.Max 0 (sub $at 7))) site.RegularPages) }}<li><a href="{{ .RelPermalink }}">{{ .Title }}</a></li>{{ end }}
</ul></nav><h1>{{ .Title }}</h1>`,
  "layouts/_default/single.html": `{{ partial "top.html" . }}{{ .Content }}{{ .TableOfContents }}
{{ with .Prev }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}{{ with .Next }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}`,
  "layouts/_default/single.source.html": '{{ partial "top.html" . }}<pre>{{ .RawContent }}</pre>',
  "layouts/_default/single.text.txt": "{{ .Title }}\n\n{{ .Plain | htmlUnescape }}",
  "layouts/_default/list.html": HUGO_SITE["layouts/_default/list.html"],
  "layouts/index.json":
    "[{{ range $at, $page := site.RegularPages }}{{ if $at }},{{ end }}{{ slice .Title .RelPermalink .Plain | jsonify }}{{ end }}]",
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
  const sites = folderWith({ ...markdownSite("guide", count), "guide/site.yml": contentsOf(count) });
  return builder(process.execPath, (out) => [CLI, "build", sites, "--out", out]);
}

function megabytesIn(folder) {
  const all = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)));
  return all.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0) / 1e6;
}

function hugo(site) {
  const source = folderWith({ ...site, ...markdownSite("content/guide", 1000) });
  return builder("hugo", (out) => ["--quiet", "--source", source, "--config", "hugo.toml", "--destination", out]);
}

export async function build() {
  const input = folderWith({ ...ELEVENTY_SITE, ...markdownSite("guide", 1000) });
  const eleventy = builder("eleventy", (out) => [`--input=${input}`, `--output=${out}`, "--quiet"]);
  const [own, full, bare, other] = await alternate(7, steplist(1000), hugo(FULL_HUGO_SITE), hugo(HUGO_SITE), eleventy);
  const against = (peer, name) => `${(own / peer).toFixed(2)}x ${name}, ${own.toFixed(2)} s to ${peer.toFixed(2)} s`;
  report("building 1,000 pages", against(full, "a Hugo that does our job"), "at most 1.25x", own / full <= 1.25);
  report(
    "the same",
    `${against(bare, "a bare Hugo")}; ${against(other, "a bare Eleventy")}`,
    "at most 2x Hugo",
    own / bare <= 2,
  );
}

export async function scale() {
  const builders = [steplist(10_000), steplist(1000)];
  const [large, small] = await alternate(3, ...builders);
  const [largeSize, smallSize] = builders.map(({ out }) => megabytesIn(out));
  const figures = `${(large / small).toFixed(1)}x the time of 1,000 (${large.toFixed(1)} s), ${(largeSize / smallSize).toFixed(1)}x the output (${Math.round(largeSize)} MB)`;
  report("building 10,000 pages", figures, "at most 12x", Math.max(large / small, largeSize / smallSize) <= 12);
}
