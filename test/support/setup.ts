import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserPath } from "./find-browser.js";

import { isInstalled } from "./programs.js";

const OPTIONAL_PROGRAMS = [
  "zsh",
  "fish",
  "pwsh",
  "setsid",
  "redis-server",
  "git",
  "actionlint",
  "pgrep",
  ...(process.env.SLOW_TESTS
    ? ["mkdocs", "jekyll", "hugo", "mmdebstrap", "asciidoctor", "rst2html", "firefox-esr"]
    : []),
];

export default function setup() {
  if (!browserPath && process.env.REQUIRE_BROWSER) throw new Error("REQUIRE_BROWSER is set, but there is no Chromium.");
  // The tests run the built command, and even the sources need the generated grammars.
  execFileSync(process.execPath, ["scripts/build.js", "--with-types"], { stdio: "inherit" });
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "steplist-tests-")));
  process.env.TEST_SCRATCH = scratch;
  // Each Node.js that a test starts would parse these first, and only the slow tests reach a registry.
  if (!process.env.SLOW_TESTS) delete process.env.NODE_EXTRA_CA_CERTS;
  return () => {
    rmSync(scratch, { recursive: true, force: true });
    if (!process.env.SLOW_TESTS)
      console.log("Skipped the *.slow.test.ts files, which deploy or take long in a browser. SLOW_TESTS=1 runs them.");
    for (const program of OPTIONAL_PROGRAMS.filter((name) => !isInstalled(name)))
      console.log(`Skipped the tests that need ${program}: it is not on the PATH.`);
    if (!browserPath)
      console.log("\nSkipped the browser tests: no Chromium is on the PATH, and $CHROMIUM names none.\n");
  };
}
