import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { freePort } from "../support/programs.js";
import { fence, remedyIn, verifyAll } from "../support/verify.js";

const typed = (text) => fence(`$ ${text}`, "console");

test.each([
  ["its author's home", typed("cd /Users/kim/work"), typed("cd /usr/kim/work")],
  ["only offers it", `For example:\n\n${typed("cat a.txt")}`, `Now:\n\n${typed("cat a.txt")}`],
  ["only offers it", "Run `cat a.txt` or `cat b.txt`.", "Run `cat a.txt` now."],
  ["the machine or the moment", typed("pwd\n/srv/site"), typed("echo /opt/app\n/srv/site")],
  ["words its help", typed("cat --help\nUsage: dog"), typed("cat --hop\nUsage: dog")],
])("a failure is cannot tell where the page gives cause: %s", (reason, doubtful, plain) => {
  const run = verifyAll(doubtful, ["--timeout", "2"]);
  expect(run).toMatchObject({ status: 1, statuses: ["cannot tell"], stdout: expect.stringContaining(reason) });
  expect(verifyAll(plain, ["--timeout", "2"])).toMatchObject({ status: 1, statuses: ["failed"] });
});

test("a command that works only in a folder that the text names is no pass", () => {
  const page = (words) => `${typed("mkdir -p work/data && echo 1 > work/data/a.txt")}${words}\n\n${typed("cat a.txt")}`;
  const run = verifyAll(page("Go to the `data` folder."));
  expect(run.statuses).toEqual(["passed", "cannot tell"]);
  expect(run.stdout).toContain("it works only in data");
  expect(verifyAll(page("Go to the `work` folder.")).statuses).toEqual(["passed", "failed"]);
});

test("what the text warns against is not run, unless the warning has a condition", () => {
  const after = (words) => verifyAll(`${words}\n\n${typed("echo ran >> $LOG")}`, ["--allow-empty"]);
  expect(after("Never run this:")).toMatchObject({ statuses: ["skipped"], log: "" });
  expect(after("Do not run this as root:")).toMatchObject({ statuses: ["passed"], log: "ran\n" });
});

test("a file that a sentence leaves to the reader excuses only what needs it", () => {
  const words = "Write a poem in your editor, and save it as `poem.txt`.\n\n";
  const run = verifyAll(words + typed("cat poem.txt") + typed("cat prose.txt"));
  expect(run.statuses.slice(-2)).toEqual(["cannot tell", "failed"]);
});

test("a failure that has nothing to do with an earlier one is not said to follow from it", () => {
  const run = verifyAll(typed("mkdir no/such") + typed("echo one\ntwo"), ["--keep-going"]);
  expect(run.statuses).toEqual(["failed", "failed"]);
  expect(run.stdout).not.toContain("may follow");
});

test("a folder of a guide is verified to its own end", () => {
  const cwd = folderWith({
    "SUMMARY.md": "- [A](a/README.md)\n- [More](a/more.md)\n- [B](b/README.md)",
    "README.md": "# Guide",
    "a/README.md": typed("echo first"),
    "a/more.md": typed("echo second"),
    "b/README.md": typed("echo third"),
  });
  const { stdout } = steplist(["verify", "a", "--all", "--yes"], { cwd });
  expect(stdout.match(/(?<=^passed +echo )\w+/gm)).toEqual(["first", "second"]);
});

test("a spinner that wipes itself leaves no output", () => {
  expect(verifyAll(typed(`${String.raw`printf '⠙\033[1G\033[0Kready\n'`}\nready`)).statuses).toEqual(["passed"]);
});

const SERVER = `require("http").createServer((_, reply) => reply.end("hello")).listen(process.env.PORT, "127.0.0.1", () => console.log("\\x1b[1mLocal\\x1b[0m: http://localhost:" + process.env.PORT))`;
const project = (script) =>
  typed(`mkdir app && echo '{"scripts": {"start": "node a.js"}}' > app/package.json`) +
  fence(`cat > app/a.js <<'END'\n${script}\nEND`);

test("a server is left running once it listens, and is stopped before it is started again", async () => {
  const asks = typed(
    `node -e 'fetch("http://127.0.0.1:" + process.env.PORT).then((a) => a.text()).then(console.log)'\nhello`,
  );
  const run = verifyAll(project(SERVER) + typed("cd app && npm start") + asks + typed("npm start") + asks, [], {
    PORT: String(await freePort()),
  });
  expect(run.statuses, run.stdout).toEqual(Array(6).fill("passed"));
});

test.each([
  [0, "passed"],
  [3, "failed"],
])("what looks like a server, and ends with %i, has %s", (code, status) => {
  expect(verifyAll(project(`process.exit(${code})`) + typed("cd app && npm start")).statuses.at(-1)).toBe(status);
});

test.each([
  ["Ok to proceed? (y) ", "passed"],
  ["Enter a file (/root/.ssh/id): ", "failed"],
  ["Overwrite? [y/N] ", "failed"],
])("a question's default is taken, where it is harmless: %s", (question, status) => {
  expect(verifyAll(typed(`read -p "${question}" answer`)).statuses).toEqual([status]);
});

test("of one block's package managers, only the first is taken", () => {
  const run = verifyAll(fence("# npm\nnpm --version\n\n# yarn\nyarn --version"));
  expect(run.statuses).toEqual(["passed", "skipped"]);
  expect(verifyAll(fence("# check npm\nnpm --version\n# check yarn\nyarn --no-such")).statuses).toEqual(["failed"]);
});

test("what needs the reader's account or value is skipped, and the plan marks what names another host", () => {
  const commands = [
    "git init -q",
    "git remote add origin https://example.org/a.git",
    "git push",
    "ssh -T git@example.org",
    "gh auth login",
    'echo "<your-name>"',
  ];
  const run = verifyAll(commands.map(typed).join(""));
  expect(run.statuses).toEqual(["passed", "passed", "skipped", "skipped", "skipped", "skipped"]);
  expect(run.stdout).toContain("a.git  (reaches example.org)");
});

test("a file that is left to the reader does not excuse a mistyped program, and a run with no pass fails", () => {
  const page = (command) => `Create a file called \`hello.sh\`.\n\n${typed(command)}`;
  expect(verifyAll(page("bsah hello.sh"))).toMatchObject({ status: 1, statuses: ["failed"] });
  expect(verifyAll(page("bash hello.sh"))).toMatchObject({ status: 1, statuses: ["cannot tell"] });
});

test("a tool that is assumed is one finding, and a setup gives it", () => {
  const page = typed("flyctl version") + typed("flyctl help");
  const run = verifyAll(page, ["--keep-going"]);
  expect([run.statuses, /has no flyctl.*--setup/.test(run.stdout)]).toEqual([["failed", "skipped"], true]);
  const setup = "flyctl() { true; }";
  expect(verifyAll(page, ["--setup", setup]).status).toBe(0);
  expect(verifyAll({ "s/s.md": page, "s/site.yml": `setup: "${setup}"` }).status).toBe(0);
});

test.each(["s: {ehco ran: {manual: true}}", "t: text", "s: text"])("with the outline %j, nothing runs", (outline) => {
  const run = verifyAll({ "s/s.md": typed("echo ran >> $LOG"), "s/site.yml": `outline: {${outline}}` });
  expect(run).toMatchObject({ status: 1, log: "" });
});

test("a server that no table knows is left running too", async () => {
  const asks = typed(
    `node -e 'fetch("http://127.0.0.1:" + process.env.PORT).then((a) => a.text()).then(console.log)'\nhello`,
  );
  const run = verifyAll(project(SERVER) + typed("node app/a.js") + asks, [], { PORT: String(await freePort()) });
  expect(run.statuses, run.stdout).toEqual(Array(4).fill("passed"));
});

test("a menu gets the Enter key", () => {
  const menu = String.raw`process.stdin.setRawMode(true).once("data", (key) => process.exit(key[0] - 13)); console.log("? Which?\n\x1b[36m❯ One\x1b[0m\n  Two")`;
  expect(verifyAll(typed(`node -e '${menu}'`)).statuses).toEqual(["passed"]);
});

test("after a cd that fails, nothing more counts until one that names a whole path", () => {
  const commands = ["cd nowhere", "cat a.txt", "cd ~/Desktop", "cat b.txt"];
  const run = verifyAll(commands.map(typed).join(""), ["--keep-going"]);
  expect(run.statuses).toEqual(["failed", "skipped", "passed", "failed"]);
});

test("output that stands under a command with no prompt is not run", () => {
  expect(verifyAll(fence("echo one\n\n[tool] done\nasset main.js")).statuses).toEqual(["passed", "skipped"]);
});

const TWICE = `# Page\n\n## One\n\n${typed("echo a >> $LOG")}## Two\n\n${typed("echo a >> $LOG\n$ echo b >> $LOG")}`;

test.each([
  ["Two: text", "a\n"],
  ["One: reference", "a\nb\n"],
  ["echo a >> $LOG (1): {manual: true}", "a\nb\n"],
  ["echo a >> $LOG (2): {manual: true}", "a\n"],
])("site.yml leaves out what %j names, and no more", (line, log) => {
  expect(verifyAll({ "s/s.md": TWICE, "s/site.yml": `outline:\n  s:\n    ${line}` })).toMatchObject({ status: 0, log });
});

test("the remedy for one of two like blocks names it, and runs it without comparing", () => {
  const page = typed("echo one\none") + typed("echo one\ntwo");
  const remedy = remedyIn(verifyAll(page));
  expect(remedy).toContain("echo one (2): { compare: false }");
  expect(verifyAll({ "s/s.md": page, "s/site.yml": remedy }).statuses).toEqual(["passed", "passed"]);
});

test("on GitHub, a cannot tell is a warning at its line", () => {
  const run = verifyAll(typed("true") + typed("cd /Users/kim"), [], { GITHUB_ACTIONS: "true" });
  expect(run.output).toMatch(/^::warning file=.*s\.md,line=5\b/m);
});

test("the same error again is not one more failure", () => {
  const fails = (name) => typed(`node -e 'throw new Error("the settings are not valid")' ${name}`);
  expect(verifyAll(fails("one") + fails("two"), ["--keep-going"]).statuses).toEqual(["failed", "skipped"]);
});

test("a question that only the reader can answer is skipped, and the shell goes on", () => {
  const run = verifyAll(typed("PET=cat") + typed('read -p "Email address: " a') + typed("echo $PET\ncat"));
  expect(run.statuses).toEqual(["passed", "skipped", "passed"]);
});

test("a login shell can start another, and files are still written", () => {
  const again = fence("exec bash -l", "console");
  const run = verifyAll(
    `${again}${again}${fence("Hi", "text title=a.txt write=replace")}${fence("cat a.txt", "console")}`,
  );
  expect(run).toMatchObject({ status: 0, statuses: ["passed", "passed", "passed", "passed"] });
});
