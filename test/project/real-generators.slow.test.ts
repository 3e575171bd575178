import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, folderWith } from "../support/folders.js";
import { GENERATED_SITES } from "../support/generators.js";
import { HIDING_SITES, wordsIn } from "../support/hiding-sites.js";
import { isInstalled } from "../support/programs.js";

const BUILD_ARGUMENTS = {
  mkdocs: (out) => ["build", "--quiet", "--site-dir", out],
  jekyll: (out) => ["build", "--quiet", "--destination", out],
  hugo: (out) => ["--quiet", "--destination", out],
};

for (const [program, argumentsFor] of Object.entries(BUILD_ARGUMENTS)) {
  test.skipIf(!isInstalled(program))(`${program} itself gives its sample the addresses that we expect`, () => {
    const { files, addresses } = GENERATED_SITES[program];
    const out = join(folderWith(), "out");
    execFileSync(program, argumentsFor(out), { cwd: folderWith(files) });
    const written = Object.entries(filesIn(out));
    const pages = written.flatMap(([path, text]) => {
      const name = path.endsWith(".html") && /<p>Words of (.*)\./.exec(text)?.[1];
      return name ? [[`/${path.replace(/index\.html$/, "")}`, name]] : [];
    });
    expect(Object.fromEntries(pages)).toEqual(addresses);
    expect(written.filter(([, text]) => text.includes("SECRET"))).toEqual([]);
  });
}

for (const [name, { command: [program, ...words] = [], files }] of Object.entries(HIDING_SITES)) {
  test.skipIf(!program || !isInstalled(program))(
    `${name} itself shows and hides the words that we expect`,
    { timeout: 120_000 },
    () => {
      const cwd = join(
        folderWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [`in/${path}`, text]))),
        "in",
      );
      execFileSync(program, words, { cwd, stdio: "pipe" });
      // Sphinx also copies each page's source, and keeps its own trees.
      const pages = Object.entries(filesIn(join(cwd, "out"))).flatMap(([path, text]) =>
        /_sources|doctrees|jupyter_execute/.test(path) ? [] : text,
      );
      expect(wordsIn(pages, "(?:SHOWN|SECRET)")).toEqual(wordsIn(Object.values(files), "SHOWN"));
    },
  );
}
