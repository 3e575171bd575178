import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";
import { fence, verifyAll } from "../support/verify.js";

const typed = (text) => fence(`$ ${text}`, "console");
const file = (name, text) => `**${name}**\n\n${fence(text, "js")}`;

describe("files", () => {
  const SHELLS = [["bash"], ...(isInstalled("pwsh") ? [["pwsh"]] : [])];

  test.each(SHELLS)("in %s, each version is written, and a path may start with the reader's folder", (shell) => {
    const page = [
      fence("mkdir app\ncd app"),
      file("app/src/a.js", "console.log('one');"),
      typed("node src/a.js\none"),
      `Add this at the end of \`src/a.js\`:\n\n${fence("console.log('two');", "js")}`,
      typed("node src/a.js\none\ntwo"),
    ];
    const run = verifyAll(page.join(""), ["--shell", shell]);
    expect(run.statuses, run.stdout).toEqual(page.map(() => "passed"));
  });

  test.each(SHELLS)("in %s, nothing is written outside the temporary home", (shell) => {
    const outside = folderWith();
    const link = `node -e "fs.symlinkSync('${outside}', 'out')"`;
    const names = [`${outside}/a.js`, "out/b.js", `new/../../../../../../..${outside}/c.js`];
    const run = verifyAll(typed(link) + names.map((name) => file(name, "start();")).join(""), ["--shell", shell]);
    expect(run.statuses).toEqual(["passed", "skipped", "skipped", "skipped"]);
    expect(["a.js", "b.js", "c.js"].filter((name) => existsSync(join(outside, name)))).toEqual([]);
  });

  test("a new terminal reads what was added to its start-up file", () => {
    const page = `Add this to \`~/.bashrc\`:\n\n${fence("export PET=cat")}Open a new terminal.\n\n${typed("echo $PET\ncat")}`;
    expect(verifyAll(page).statuses).toEqual(["passed", "passed"]);
  });

  test("what needs a fragment is skipped with the reason, until the whole file is shown", () => {
    const page = [file("a.js", "// ...\nstart();"), typed("node a.js"), typed("ls b.js")];
    const whole = [`Create \`a.js\`:\n\n${fence("process.exit(3);", "js")}`, typed("node a.js")];
    const run = verifyAll([...page, ...whole].join(""), ["--keep-going"]);
    expect(run.statuses).toEqual(["skipped", "skipped", "failed", "passed", "failed"]);
    expect(run.stdout).toContain("it needs a.js, of which s/s.md:3:1 shows only a part");
  });

  test("a part of a file that a command made does not take its place", () => {
    const run = verifyAll(
      typed("printf 'one();\\ntwo();\\n' > a.js") + file("a.js", "three();") + typed("cp a.js $LOG"),
    );
    expect(run).toMatchObject({ statuses: ["passed", "skipped", "passed"], log: "one();\ntwo();\n" });
  });

  test("without --all, none is written", () => {
    const cwd = folderWith({ "s.md": file("a.js", "start();") + typed("test ! -e a.js") });
    expect(steplist(["verify", "s.md", "--yes"], { cwd }).status).toBe(0);
  });
});

describe("fixes", () => {
  const FIX = fence("mkdir made && echo fix >> $LOG");

  test.each([
    ["any error", `If you get an error, run:\n\n${FIX}`],
    ["a quoted error", `If you get the error \`No such file\`, run:\n\n${FIX}`],
    ["a shown error", `If you see this error:\n\n${fence("ls: cannot access 'made'", "")}To fix it, run:\n\n${FIX}`],
  ])("one for %s is run only after that, and the command is tried again", (_, fix) => {
    expect(verifyAll(fence("ls made") + fix)).toMatchObject({ statuses: ["passed", "passed"], log: "fix\n" });
    expect(verifyAll(fence("ls") + fix)).toMatchObject({ statuses: ["passed", "skipped"], log: "" });
  });

  test("one for another error is not run", () => {
    const run = verifyAll(`${fence("ls made")}If you get the error \`Permission denied\`, run:\n\n${FIX}`);
    expect(run).toMatchObject({ statuses: ["failed", "skipped"], log: "" });
  });

  test("one that does not help leaves the failure", () => {
    const run = verifyAll(`${fence("ls other")}If you get an error, run:\n\n${FIX}`);
    expect(run).toMatchObject({ status: 1, statuses: ["passed", "failed"] });
  });

  test("a StepFile's known error gets its fix", () => {
    const run = verifyAll({
      "s/s.step": 'console "ls made"\nif_you_see "No such file" do\n  console "mkdir made"\nend',
    });
    expect(run).toMatchObject({ status: 0, statuses: ["passed", "passed"] });
  });

  test("another way is taken only if the first fails", () => {
    const other = `Or with cat:\n\n${fence("echo other >> $LOG")}`;
    expect(verifyAll(fence("true") + other)).toMatchObject({ status: 0, log: "" });
    expect(verifyAll(fence("false") + other)).toMatchObject({ status: 0, log: "other\n" });
  });
});

describe("the check-up at the end of a way", () => {
  // This brew installs a stand-in for the one package that it is asked for.
  const brew = `brew() { mkdir -p ~/bin; printf '#!/bin/sh\\necho 9.1.0' > ~/bin/$2; chmod +x ~/bin/$2; }`;
  const verified = (addsToPath, flags = [], settings = "tools: [flyctl]") => {
    const page = `# Install\n\n## Install flyctl\n\n${fence("brew install flyctl")}${fence(addsToPath)}`;
    const cwd = folderWith({ "g/index.md": page, "g/site.yml": settings });
    return steplist(["verify", "g", "--all", "--yes", "--setup", brew, ...flags], { cwd });
  };

  test("passes where a new terminal finds what the guide installed", () => {
    const run = verified(`echo 'export PATH=~/bin:$PATH' >> ~/.bashrc`);
    expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/^passed +\(check-up: flyctl\)/m) });
  });

  test("fails at the install where only the first terminal does", () => {
    const run = verified("export PATH=~/bin:$PATH");
    expect(run.status).toBe(1);
    expect(run.stdout).toMatch(
      /^failed +\(check-up: flyctl\)\n +g\/index\.md:5:.*\n.*a new terminal does not find it/m,
    );
  });

  test("cannot tell, where nobody has confirmed the list", () => {
    const run = verified("export PATH=~/bin:$PATH", [], "title: Unconfirmed");
    expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/^cannot tell +\(check-up: flyctl\)/m) });
  });

  test("is no part of half a way", () => {
    expect(verified("true", ["--from", "Install flyctl"]).stdout).not.toContain("check-up");
  });
});

describe("a folder of a guide", () => {
  // The folder that is verified is the guide's `s`.
  const verified = (pages) => {
    const files = pages.map((name) => [`s/${name}.md`, `# ${name}\n\n${fence(`echo ${name} >> "$LOG"`)}`]);
    return verifyAll({ "s/site.yml": "title: G", "s/s/a.png": "", ...Object.fromEntries(files) });
  };

  test.each([
    [["index", "a/one", "s/one", "s/two", "t/one"], "s/one\ns/two\n"],
    [["index", "s/index", "s/two", "t/one"], "s/index\ns/two\n"],
    [["s/one", "s/two", "t/one"], "s/one\ns/two\n"],
  ])("among %j, runs its own pages alone", (pages, log) => expect(verified(pages).log).toBe(log));

  test("runs nothing where it has no page", () => {
    expect(verified(["index"])).toMatchObject({ log: "", stderr: expect.stringContaining("has no first page") });
  });
});
