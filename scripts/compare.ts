// npm run compare [-- COMMIT [COMMIT]]: shows what a change does to real guides. docs/architecture.md has the method.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { guideFolders } from "./guide-folders.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const KEPT = join(tmpdir(), "steplist-compare");
const PARTS = ["pages", "outline", "plan", "check"];
const MOST_NAMED = 8;

function run(program: string, args: string[], cwd = ROOT): Buffer {
  return execFileSync(program, args, { cwd, maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "inherit"] });
}

function snapshot(checkout: string, name: string): string {
  const folder = join(KEPT, name);
  const unfinished = mkdtempSync(join(KEPT, "unfinished-"));
  // The sample guides may use what only their own commit knows.
  const folders = [join(checkout, "sites"), ...guideFolders().slice(1)];
  run(process.execPath, ["scripts/build.js"], checkout);
  run(process.execPath, ["--import", "tsx", "scripts/snapshot.ts", checkout, unfinished, ...folders]);
  rmSync(folder, { recursive: true, force: true });
  renameSync(unfinished, folder);
  return folder;
}

/** A commit's snapshot never changes, so it is made once. */
function snapshotOfCommit(revision: string): string {
  const commit = run("git", ["rev-parse", "--verify", `${revision}^{commit}`])
    .toString()
    .trim();
  if (existsSync(join(KEPT, commit))) return join(KEPT, commit);
  const checkout = mkdtempSync(join(KEPT, "checkout-"));
  try {
    execFileSync("tar", ["-x", "-C", checkout], { input: run("git", ["archive", commit]) });
    const hasSamePackages =
      spawnSync("git", ["diff", "--quiet", commit, "package-lock.json"], { cwd: ROOT }).status === 0;
    if (hasSamePackages) symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"));
    else run("npm", ["ci", "--ignore-scripts"], checkout);
    return snapshot(checkout, commit);
  } finally {
    rmSync(checkout, { recursive: true, force: true });
  }
}

const [first = "HEAD", second] = process.argv.slice(2);
mkdirSync(KEPT, { recursive: true });
const before = snapshotOfCommit(first);
const after = second ? snapshotOfCommit(second) : snapshot(ROOT, "working-tree");
for (const part of PARTS) {
  const folders = [join(before, part), join(after, part)];
  const patch = join(KEPT, `${part}.diff`);
  const diff = (...options: string[]): string =>
    spawnSync("git", ["diff", "--no-index", "--no-renames", ...options, ...folders], { encoding: "utf8" }).stdout;
  const changed = diff("--numstat", "-z").match(/\d+\t\d+\t\0[^\0]*\0[^\0]*/g) ?? [];
  const total = readdirSync(join(after, part), { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
  diff(`--output=${patch}`);
  console.log(
    `${part}: ${changed.length} of ${total.length} files differ${changed.length > 0 ? `. See ${patch}` : ""}`,
  );
  for (const row of changed.slice(0, MOST_NAMED)) {
    const [added, removed, ...paths] = row.split(/[\t\0]+/);
    const path = paths.find((one) => one !== "/dev/null") ?? "";
    console.log(`  +${added} -${removed} ${path.slice(path.indexOf(`/${part}/`) + part.length + 2)}`);
  }
  if (changed.length > 0) process.exitCode = 1;
}
