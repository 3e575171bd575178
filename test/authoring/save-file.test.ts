import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ANSWERS_PATH } from "../../src/features/review/routes.js";
import { saveFile } from "../../src/files/save-file.js";
import { filesIn, folderWith } from "../support/folders.js";
import { CLI, start, steplistBeside } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";

/** As on a full disk, a write stops short, and only the next one fails. */
const ON_FULL_DISK = ["prlimit", "--fsize=2000", process.execPath, CLI];
const LONG = "# Words\n".repeat(400);

test("a saved file keeps its mode, and a link to it stays a link", () => {
  const folder = folderWith({ a: "old" });
  chmodSync(join(folder, "a"), 0o640);
  symlinkSync("a", join(folder, "link"));
  saveFile(join(folder, "link"), "new");
  expect(filesIn(folder)).toEqual({ a: "new", link: "new" });
  expect([statSync(join(folder, "a")).mode & 0o777, lstatSync(join(folder, "link")).isSymbolicLink()]).toEqual([
    0o640,
    true,
  ]);
});

test.skipIf(!isInstalled("prlimit"))("on a full disk the review leaves site.yml whole, and says so", async () => {
  const files = {
    "s/answers.md": "Secret",
    "s/index.md": "## Get it\nWords.",
    "s/site.yml": `${LONG}exclude: answers.md\n`,
  };
  const sites = folderWith(files);
  const { url } = await start(["dev", sites, "--port", "0"], { command: ON_FULL_DISK });
  const corrections = [{ setting: "outline", page: "index", key: "Get it", value: "step" }];
  const response = await fetch(url + ANSWERS_PATH, {
    method: "POST",
    headers: { origin: url, "content-type": "application/json" },
    body: JSON.stringify({ guide: "/s/_review", corrections }),
  });
  expect(await response.text()).toMatch(/site.yml was left as it was: the disk is full/);
  expect(filesIn(sites)).toEqual(files);
});

test.skipIf(!isInstalled("prlimit"))("on a full disk convert leaves the page that it would replace", async () => {
  const files = { "a.md": LONG, "a.step": "message 'Mine'" };
  const folder = folderWith(files);
  const { status, output } = await steplistBeside(["convert", join(folder, "a.md"), "--to", "step", "--force"], {
    command: ON_FULL_DISK,
  });
  expect([status, output]).toEqual([2, expect.stringMatching(/a.step was left as it was: the disk is full/)]);
  expect(filesIn(folder)).toEqual(files);
});
