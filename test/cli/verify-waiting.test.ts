import { describe, expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { freePort } from "../support/programs.js";
import { fence, verifyAll } from "../support/verify.js";

const node = (script) => `node -e '${script}'`;
const server = (port, more = "") =>
  node(
    `http.createServer((q, r) => q.url == "/die" ? process.exit(3) : r.end("hi")).listen(${port}, "127.0.0.1"); ${more}`,
  );
const get = (port, path = "") =>
  node(`fetch("http://127.0.0.1:${port}/${path}").then(() => {}, () => process.exit(${path ? 0 : 1}))`);
/** One that the system would not hand out, as a guide's server has. */
const lowPort = async () => 10_000 + ((await freePort()) % 20_000);

describe.skipIf(process.platform !== "linux")("by what its processes do", () => {
  test.each([
    ["read -p 'Favourite colour > ' colour", 'waits for an answer to "Favourite colour >"'],
    [node('readline.createInterface(process.stdin, process.stdout).question("Shoe size ", () => {})'), "Shoe size"],
    ["cat > notes", "waits for input"],
  ])("%s is a question", (command, reason) => {
    expect(verifyAll(fence(command) + fence("true"), ["--keep-going"])).toMatchObject({
      statuses: ["failed", "passed"],
      stdout: expect.stringContaining(reason),
    });
  });

  test("a slow command with an open line is none, and a form's blank fields stay blank", () => {
    const form = `read -p 'name: (a) ' a; read -p 'description: ' b; echo "[$a][$b]" > $LOG`;
    expect(verifyAll(fence("printf 'Working: '; sleep 4") + fence(form))).toMatchObject({ status: 0, log: "[][]\n" });
  });

  test("any program that listens is left running, and fails the run if it dies", async () => {
    const port = await lowPort();
    const run = verifyAll([server(port), get(port), get(port, "die"), "true"].map((one) => fence(one)).join(""));
    expect(run).toMatchObject({ status: 1, stdout: expect.stringContaining("exited with status 3 later in the run") });
    expect(run.statuses.slice(0, 2)).toEqual(["passed", "passed"]);
  });

  test("a server that the guide stops has not died", async () => {
    const port = await lowPort();
    const page =
      fence(server(port, 'fs.writeFileSync("id", String(process.pid))')) + fence("kill $(cat id)") + fence("true");
    expect(verifyAll(page)).toMatchObject({ status: 0, statuses: ["passed", "passed", "passed"] });
  });
});

test("a text after an editor is the file's", () => {
  const page = `${fence("nano a.txt")}Type this into the file:\n\n${fence("echo wrong >> $LOG", "text")}${fence("cat a.txt > $LOG")}`;
  expect(verifyAll(page)).toMatchObject({ status: 0, log: "echo wrong >> $LOG\n" });
});

test.each([
  ["Or, if you are on a Mac like me", "echo tried > $LOG"],
  ["Alternatively", "brew --version; echo tried > $LOG"],
  ["Alternatively", "venv\\Scripts\\activate; echo tried > $LOG"],
])("another system's way is never tried: %s, %s", (words, command) => {
  const run = verifyAll(`${fence("false")}${words}:\n\n${fence(command)}`, ["--os", "linux"]);
  expect(run).toMatchObject({ status: 1, log: "", statuses: ["failed", "skipped"] });
});

test("what is not run is listed: both ways that failed, and what only a person can do", () => {
  const page = `${fence("false")}Or:\n\n${fence("false too")}Download [the kit](https://example.org/kit.zip). Then type this:\n\n${fence("Hello, you", "text")}`;
  const { stdout, statuses } = verifyAll(page);
  expect([statuses.slice(0, 2), stdout]).toEqual([
    ["skipped", "failed"],
    expect.stringMatching(/Not run:\n.*kit\.zip/),
  ]);
  const cwd = folderWith({ "s.md": fence("true", "console") + fence("echo implied") });
  expect(steplist(["verify", "s.md", "--yes"], { cwd }).stdout).toMatch(/Not run:\n.*s\.md:5:1: echo implied/);
});

test("numbered pages keep their order, whatever links back", () => {
  const page = (number, more = "") => [`g/0${number}-p.md`, `# P${number}\n${fence(`echo ${number} >> $LOG`)}${more}`];
  const pages = [
    page(2),
    page(3, "See [later](06-p.md)."),
    page(4),
    page(5, "Go back to [two](02-p.md)."),
    page(6, "- [Three](03-p.md)"),
  ];
  const cwd = folderWith(Object.fromEntries(pages));
  expect(
    steplist(["verify", "g", "--all", "--yes"], { cwd, env: { LOG: "/dev/null" } })
      .stdout.match(/(?<=^passed +echo )\d/gm)
      .join(""),
  ).toBe("23456");
});
