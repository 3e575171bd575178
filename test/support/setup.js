import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserPath } from "./find-browser.js";

export default function setup() {
  if (!browserPath && process.env.REQUIRE_BROWSER) throw new Error("REQUIRE_BROWSER is set, but there is no Chromium.");
  // The tests run the built command, and even the sources need the generated grammars.
  execFileSync(process.execPath, ["scripts/build.js", "--with-types"], { stdio: "inherit" });
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "steplist-tests-")));
  process.env.TEST_SCRATCH = scratch;
  return () => {
    rmSync(scratch, { recursive: true, force: true });
    if (!browserPath)
      console.log("\nSkipped the browser tests: no Chromium is on the PATH, and $CHROMIUM names none.\n");
  };
}
