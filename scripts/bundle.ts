// Builds dist/: the tables of knowledge, the grammars, the command and library, and the browser's assets under hashed names.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import peggy from "peggy";
import { KnowledgeError } from "./knowledge/files.ts";
import { compileKnowledge } from "./knowledge/index.ts";
import { writeModules } from "./knowledge/modules.ts";

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const COMPILED = "src/knowledge/compiled";
try {
  writeModules(COMPILED, compileKnowledge());
} catch (thrown) {
  if (!(thrown instanceof KnowledgeError)) throw thrown;
  console.error(thrown.message);
  process.exit(1);
}
const { CATALOGUES } = await import("../src/knowledge/compiled/strings.js");
const { stringsOfGroup } = await import("../src/strings/index.js");

for (const name of ["preprocessor", "markup"]) {
  const grammarSource = `src/readers/wikitext/${name}.peggy`;
  const parser = peggy.generate(readFileSync(grammarSource, "utf8"), { output: "source", format: "es", grammarSource });
  writeFileSync(grammarSource.replace(".peggy", ".generated.js"), parser);
}

rmSync("dist", { recursive: true, force: true });
const FOR_NODE = {
  outdir: "dist",
  platform: "node",
  format: "esm",
  target: "node20",
  packages: "external",
  bundle: true,
};
await build({
  ...FOR_NODE,
  entryPoints: {
    cli: "src/cli/main.ts",
    index: "src/index.ts",
    "file-writer": "src/authoring/build/file-writer.ts",
    "read-store": "src/features/class/stores/read-store.ts",
  },
  splitting: true,
});
// Split with the rest, these would cut it into more files, and slow every start.
await build({
  ...FOR_NODE,
  entryPoints: {
    mermaid: "src/writers/html/mermaid.ts",
    "rst-reader": "src/readers/rst/index.ts",
    "notebook-reader": "src/readers/notebook/index.ts",
    "asciidoc-reader": "src/readers/asciidoc/index.ts",
    "asciidoc-worker": "src/readers/asciidoc/worker.ts",
  },
});

const BROWSERS = require("../package.json").browserslist.map((one) => one.replace(/(_saf)? >= /, ""));

/** For each language, a script with the reader's words, and one with those of a verdict. */
const STRINGS = Object.entries(CATALOGUES).flatMap(([language, strings]) =>
  Object.entries({ strings: "reader", verdicts: "verdict" }).map(([name, group]) => {
    const source = `dist/strings/${name}_${language.replace("-", "_")}.js`;
    mkdirSync(dirname(source), { recursive: true });
    const words = JSON.stringify(stringsOfGroup(group, strings));
    writeFileSync(source, `window.slStrings = { ...window.slStrings, ...${words} }`);
    return [basename(source), source];
  }),
);

/** Bundles into dist/FOLDER, and lists the hashed names in dist/FOLDER.json. */
async function buildAssets(folder, entryPoints, format) {
  const { metafile } = await build({
    entryPoints: Object.entries(entryPoints).map(([name, source]) => ({ in: source, out: name.replace(/\.\w+$/, "") })),
    outdir: `dist/${folder}`,
    entryNames: "[name]-[hash]",
    loader: { ".svg": "copy", ".woff2": "dataurl" },
    format,
    target: BROWSERS,
    legalComments: "eof",
    bundle: true,
    minify: true,
    metafile: true,
  });
  const files = Object.keys(metafile.outputs).map((path) => basename(path));
  const names = Object.fromEntries(files.map((file) => [file.replace(/-\w+\./, "."), file]));
  writeFileSync(`dist/${folder}.json`, JSON.stringify(names));
}

await buildAssets(
  "assets",
  {
    "reader.js": "src/browser/reader/index.ts",
    "quoting.js": "src/browser/quoting/index.ts",
    "search.js": "src/browser/search/index.ts",
    "matcher.js": "src/browser/matcher/index.ts",
    "checkup.js": "src/browser/checkup/index.ts",
    "paper.js": "src/browser/paper/index.ts",
    "paper.css": "public/paper.css",
    "carry.js": "src/browser/carry/index.ts",
    "slides.js": "src/browser/slides/index.ts",
    "reload.js": "src/browser/reload/index.ts",
    "review.js": "src/browser/review/index.ts",
    "review.css": "public/review.css",
    "page.css": "public/page.css",
    "checkup.css": "public/checkup.css",
    "formulas.css": "public/formulas.css",
    "deck.css": "public/deck.css",
    "icon.svg": "public/icon.svg",
    ...Object.fromEntries(STRINGS),
  },
  "iife",
);
rmSync("dist/strings", { recursive: true });
await buildAssets(
  "class-assets",
  {
    "learner.js": "src/browser/classroom/learner.ts",
    "board.js": "src/browser/classroom/board.ts",
    "screen.js": "src/browser/classroom/screen.ts",
    "roster.js": "src/browser/classroom/roster.ts",
    "start.js": "src/browser/classroom/start.ts",
    "learner.css": "public/class/learner.css",
    "class.css": "public/class/class.css",
  },
  "esm",
);

// highlight.js knows a grammar's aliases only once it is loaded, and loading all of them takes too long at run time.
const highlighter = require("highlight.js");
const withEmbedded = (name, found = new Set()) => {
  if (found.has(name) || !highlighter.listLanguages().includes(name)) return found;
  found.add(name);
  const source = readFileSync(require.resolve(`highlight.js/lib/languages/${name}`), "utf8");
  for (const [, list] of source.matchAll(/subLanguage: (\[[^\]]*\]|\S+)/g)) {
    for (const embedded of list.match(/[\w-]+/g) ?? []) withEmbedded(embedded, found);
  }
  return found;
};
const grammars = highlighter.listLanguages().filter((name) => name !== "plaintext");
const aliases = grammars.flatMap((name) => (highlighter.getLanguage(name).aliases ?? []).map((alias) => [alias, name]));
// highlight.js reads "shell" as a session with prompts, where authors mean a script.
const spellings = [...aliases, ...grammars.map((name) => [name, name]), ["shell", "bash"]];
writeFileSync("dist/languages.json", JSON.stringify(spellings.map(([as, name]) => [as, [...withEmbedded(name)]])));

if (process.argv.includes("--with-types")) {
  const compiler = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
  execFileSync(process.execPath, [compiler], { stdio: "inherit" });
  cpSync(COMPILED, "dist/types/knowledge/compiled", { recursive: true, filter: (path) => !path.endsWith(".js") });
}
