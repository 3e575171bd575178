import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith } from "./support/folders.js";
import { loadUntilRefused } from "./support/load.js";
import { CLI, start } from "./support/processes.js";

const NOBODY = 65534;
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--prefer-offline", "--no-audit", "--no-fund");

function commitAll(folder) {
  run(folder, "git", "init", "-q");
  run(folder, "git", "add", "-A");
  run(folder, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "All");
}

// These install packages, so they need a registry.
describe("as a host runs it", { timeout: 600_000 }, () => {
  let repository;
  beforeAll(() => {
    repository = folderWith();
    const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
    for (const file of files.filter((path) => path && existsSync(path))) cpSync(file, join(repository, file));
    commitAll(repository);
  });

  test("clone, install, build, prune, read-only, PORT, load and SIGTERM", async () => {
    const cwd = folderWith();
    run(cwd, "git", "clone", "-q", repository, ".");
    npm(cwd, "ci");
    npm(cwd, "run", "build");
    npm(cwd, "prune", "--omit=dev");
    expect(["esbuild", "typescript", "peggy"].filter((name) => existsSync(join(cwd, "node_modules", name)))).toEqual(
      [],
    );
    // Root may write anywhere, so another user runs it, with a copy of Node.js that this user can reach.
    cpSync(process.execPath, join(cwd, "node"));
    chmodSync(process.env.TEST_SCRATCH, 0o711);
    run(cwd, "chmod", "-R", "a+rX,a-w", ".");
    try {
      const [, ...args] = /^web: (.*)/.exec(readFileSync("Procfile", "utf8"))[1].split(" ");
      const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
      const server = await start(args, {
        command: [join(cwd, "node")],
        cwd,
        env: { PORT: "0", NODE_ENV: "production" },
        ...user,
      });
      for (const path of ["/examples/code", "/installfest/practice.zip", "/examples/wiki_markup.txt"])
        expect((await fetch(server.url + path)).status).toBe(200);
      const tally = await loadUntilRefused(`${server.url}/installfest/configure_git`, () =>
        server.child.kill("SIGTERM"),
      );
      expect([tally.failed, tally.answered >= 500, await server.exited]).toEqual([[], true, [0, null]]);
    } finally {
      run(cwd, "chmod", "-R", "u+w", ".");
    }
  });

  test("after init --deploy in a repository with its own .gitignore, a fresh clone serves by its Procfile", async () => {
    const authors = folderWith({ "sites/s/s.step": 'step "Hello"', ".gitignore": "*.tgz\n" });
    run(authors, process.execPath, CLI, "init", "sites", "--deploy");
    run(authors, process.execPath, CLI, "init", "sites", "--deploy", "--class");
    npm(authors, "install");
    commitAll(authors);
    const cwd = folderWith();
    run(cwd, "git", "clone", "-q", authors, ".");
    expect(existsSync(join(cwd, "node_modules"))).toBe(false);
    npm(cwd, "ci", "--omit=dev");
    const [, command] = /^web: (.*)/.exec(readFileSync(join(cwd, "Procfile"), "utf8"));
    const env = { PORT: "0", NODE_ENV: "production", STEPLIST_CLASS_STORE: folderWith() };
    const { url } = await start([], { command: ["sh", "-c", `exec ${command}`], cwd, env });
    expect(await (await fetch(url)).text()).toContain("Step 1:");
    expect(await (await fetch(`${url}/_class`)).text()).toContain("Join the class");

    expect(run(cwd, "node_modules/.bin/steplist", "check", "node_modules/steplist/docs")).toContain("0 errors");

    // The installed copy can pack itself too.
    const other = folderWith({ "README.md": "# Another" });
    run(other, join(cwd, "node_modules/.bin/steplist"), "init", ".", "--deploy");
    npm(other, "install", "--omit=dev");
    expect(run(other, "npm", "run", "check")).toContain("1 page checked");
  });

  test.each(["npm pack", "a git URL"])(
    "installed elsewhere from %s, the command and the library work",
    async (source) => {
      const cwd = folderWith({
        "package.json": "{}",
        "use.mts":
          'import { parsePage, toText } from "steplist";\nexport const text: string = toText(parsePage("a", { format: "md" }));',
      });
      if (source === "npm pack") {
        npm(repository, "ci");
        npm(repository, "pack", "--pack-destination", cwd);
      }
      const { version } = JSON.parse(readFileSync("package.json", "utf8"));
      npm(cwd, "install", source === "npm pack" ? `./steplist-${version}.tgz` : `git+file://${repository}`);
      const command = [join(cwd, "node_modules/.bin/steplist")];
      run(cwd, ...command, "init");
      const { url } = await start(["serve", "--port", "0"], { command, cwd });
      expect(await (await fetch(url)).text()).toContain("Make a folder");
      const script =
        'import { parsePage, toText } from "steplist"; console.log(toText(parsePage("**a**", { format: "mwparse" })))';
      expect(run(cwd, process.execPath, "--input-type=module", "-e", script).trim()).toBe("*a*");
      run(
        cwd,
        resolve("node_modules/.bin/tsc"),
        "--noEmit",
        "--strict",
        "--skipLibCheck",
        "--module",
        "nodenext",
        "use.mts",
      );
    },
  );
});
