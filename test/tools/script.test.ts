import { execFileSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { judgeTools } from "../../src/features/checkup/judge.js";
import { judgeLaptop, laptopIn } from "../../src/features/checkup/laptop.js";
import { statusOfAll } from "../../src/features/checkup/outcome.js";
import { answersIn, checkupScript, LAPTOP, STAND_IN, TOO_SLOW } from "../../src/features/checkup/script.js";
import { PACKAGE_CHECKS } from "../../src/knowledge/compiled/tools.js";
import { TOOLS } from "../../src/knowledge/tools.js";
import { folderWith } from "../support/folders.js";
import { isInstalled } from "../support/programs.js";

const probesOfTool = (name) => TOOLS.get(name).probes;

/** What each command answers, with these programs first on the PATH. */
function run(shell, commands, programs = {}, seconds = undefined) {
  const bin = folderWith(
    Object.fromEntries(Object.entries(programs).map(([name, line]) => [name, `#!/bin/sh\n${line}\n`])),
  );
  for (const name of Object.keys(programs)) chmodSync(join(bin, name), 0o755);
  const env = { PATH: `${bin}:${process.env.PATH}`, HOME: folderWith(), POWERSHELL_TELEMETRY_OPTOUT: "1" };
  const script = checkupScript(commands, shell === "pwsh" ? "powershell" : "posix", seconds);
  const args = shell === "pwsh" ? ["-NoProfile", "-Command", script] : ["-c", script];
  return answersIn(execFileSync(shell, args, { env, encoding: "utf8", input: "", timeout: 40_000 }), [
    ...commands,
    LAPTOP,
  ]).answers;
}

function verdictOn(name, answer, versions = {}) {
  const ways = probesOfTool(name).slice(0, 1);
  const [row] = judgeTools(
    [{ name, need: "required", ways, also: [], mentions: [], oldPrefix: TOOLS.get(name).oldPrefix, ...versions }],
    () => answer,
    {},
  );
  return [row.status, row.cause ?? row.tooOld ?? row.tooNew].filter(Boolean).join(" ");
}

test.each(["bash", "zsh", "pwsh"].filter(isInstalled))(
  "in %s, a program that never ends is stopped, and the rest are asked",
  (shell) => {
    const [slow, quick, laptop] = run(
      shell,
      ["slow -v", "quick -v"],
      { slow: shell === "pwsh" ? "exec sleep 60" : "sleep 60 | cat", quick: "echo 1.0" },
      3,
    );
    expect([slow.output, quick]).toMatchObject([expect.stringContaining(TOO_SLOW), { output: "1.0", status: 0 }]);
    expect(laptopIn(laptop.output).disk).toBeGreaterThan(0);
  },
);

test.skipIf(!existsSync("/usr/bin/git")).each(["bash", "zsh"].filter(isInstalled))(
  "in %s, a Mac's stand-in for git is not started",
  (shell) => {
    const gitWith = (tools) =>
      run(shell, ["/usr/bin/git --version"], { uname: "echo Darwin", "xcode-select": tools })[0].output;
    expect([gitWith("exit 2"), gitWith("echo /Library")]).toEqual([STAND_IN, expect.stringMatching(/^git version/)]);
  },
);

test("each tool that is on this machine passes by its own row", () => {
  const names = ["node", "git", "bash", "python", "perl", "make", "gcc", "curl", "ssh", "ruby", "java", "hugo", "zsh"];
  const present = names.filter((name) => isInstalled(probesOfTool(name)[0].command.split(" ")[0]));
  const answers = run(
    "bash",
    present.map((name) => probesOfTool(name)[0].command),
  );
  expect(present).toContain("node");
  expect(present.map((name, at) => `${name} ${verdictOn(name, answers[at], { atLeast: "0.1" })}`)).toEqual(
    present.map((name) => `${name} matches`),
  );
});

test.skipIf(!isInstalled("pwsh"))(
  "in PowerShell, a check that does not parse fails alone, and variables are put back",
  () => {
    const commands = ["[ -d a ] && (", "quick -v # it's ‘fine’", "$env:PYTHON_MANAGER_AUTOMATIC_INSTALL"];
    const [broken, ...others] = run("pwsh", commands, { quick: "echo 1.0" });
    expect([broken.status > 0, ...others.slice(0, 2)]).toMatchObject([
      true,
      { output: "1.0", status: 0 },
      { output: "false", status: 0 },
    ]);
    const script = `$before = "$env:PATH"; ${checkupScript(["conda list"], "powershell")}; "left:$env:WSL_UTF8 $($before -eq $env:PATH)"`;
    expect(execFileSync("pwsh", ["-NoProfile", "-Command", script], { encoding: "utf8" })).toContain("left: True");
  },
);

test.skipIf(!isInstalled("pwsh"))("PowerShell finds a conda that is off the PATH", () => {
  const HOME = folderWith({ "miniforge3/Scripts/conda": "#!/bin/sh\necho conda 25.1.0\n" });
  chmodSync(join(HOME, "miniforge3/Scripts/conda"), 0o755);
  const args = ["-NoProfile", "-Command", checkupScript(["conda --version"], "powershell")];
  const output = execFileSync("pwsh", args, { encoding: "utf8", env: { PATH: process.env.PATH, HOME } });
  expect(answersIn(output, ["conda --version"]).answers).toMatchObject([{ output: "conda 25.1.0", status: 0 }]);
});

test.skipIf(!isInstalled("pwsh"))("PowerShell's constrained language mode is told from a paste that is cut off", () => {
  const script = checkupScript(["git --version"], "powershell");
  const locking = "$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'; Invoke-Expression $env:SCRIPT";
  const env = { ...process.env, SCRIPT: script };
  const output = execFileSync("pwsh", ["-NoProfile", "-Command", locking], { encoding: "utf8", env });
  expect([answersIn(`${script}\n${output}`, []).isLocked, answersIn(script, []).isLocked]).toEqual([true, false]);
});

test.skipIf(!isInstalled("dpkg-query"))("a package passes only if dpkg has it installed", () => {
  const [probe] = PACKAGE_CHECKS.apt.usual;
  const status = ["Package: have3\nStatus: install ok installed", "Package: gone3\nStatus: deinstall ok config-files"];
  const rest = "\nMaintainer: A\nArchitecture: all\nVersion: 1:2.0-1\nDepends: named3\nDescription: a\n\n";
  const admin = folderWith({ status: status.map((one) => one + rest).join("") });
  const names = ["have3", "gone3", "named3"];
  const answers = run(
    "bash",
    names.map((name) => `DPKG_ADMINDIR=${admin} ${probe.command.replace("{name}", name)}`),
  );
  const rowOf = (name, at) =>
    judgeTools([{ name, need: "required", ways: [probe], also: [] }], () => answers[at], {})[0];
  expect(names.map((name, at) => rowOf(name, at).status)).toEqual(["matches", "differs", "differs"]);
});

test("every row can be asked about somewhere", () => {
  expect([TOOLS.size > 100, [...TOOLS.keys()].filter((name) => probesOfTool(name).length === 0)]).toEqual([true, []]);
});

test.each([
  ["ruby", "ruby 3.3.9 (2025-07-24)", 0, { atLeast: "3.2", atMost: "3.3" }, "matches"],
  ["ruby", "ruby 2.6.10p210", 0, { atLeast: "3.2" }, "differs 2.6.10"],
  ["ruby", "ruby 3.4.1", 0, { atMost: "3.3" }, "differs 3.4.1"],
  ["java", 'openjdk version "1.8.0_392"', 0, { atLeast: "8" }, "matches"],
  ["elixir", "Erlang/OTP 27 [erts-15.1]\n\nElixir 1.17.3", 0, { atLeast: "1.18" }, "differs 1.17.3"],
  [
    "python",
    "Python was not found; run without arguments to install from the Microsoft Store",
    9009,
    {},
    "differs stand-in",
  ],
  ["git", "bash: git: command not found", 127, {}, "differs absent"],
  ["git", "bash: git: command not found", 127, { isDoubtful: true }, "unsure absent"],
  ["mysql", "mysql  Ver 14.14 Distrib 5.7.44, for Linux", 0, { atLeast: "8" }, "differs 5.7.44"],
  ["mysql", "mysql  Ver 8.4.3 for macos14 on arm64", 0, { atLeast: "8" }, "matches"],
  [
    "jupyter",
    "jupyter_core     : 5.7.2\njupyterlab       : not installed\nnotebook         : not installed",
    0,
    {},
    "differs absent",
  ],
  ["jupyter", "IPython          : 8.31.0\njupyterlab       : 3.6.7", 0, { atLeast: "4" }, "differs 3.6.7"],
  ["wsl", "Default Version: 2", 0, {}, "differs absent"],
  ["wsl", "Default Distribution: Ubuntu\nDefault Version: 2", 0, {}, "matches"],
  ["Xcode", "/Applications/Xcode.app", 0, {}, "matches"],
  ["Xcode", "/Applications/Xcode.app", 0, { atLeast: "16" }, "unsure unversioned"],
  ["docker", TOO_SLOW, 137, {}, "unsure slow"],
])("%s answering %j with %i, given %j: %s", (name, output, status, versions, expected) => {
  expect(verdictOn(name, { output, status }, versions)).toBe(expected);
});

test.each([
  [
    "system=Linux 6.6.87.2-microsoft-standard-WSL2\nchip=x86_64 \nname=Ubuntu 24.04 / ubuntu debian\nmemory=4000000000\nadmin=1",
    { system: "windows", wsl: "wsl", distribution: "debian", chip: "intel" },
    "unsure unsure matches",
  ],
  [
    "system=Win32NT\nname=Microsoft Windows 11 Home 10.0.26100\nchip=arm64\nmemory=8318000000\nvirtual=0\nadmin=0",
    { system: "windows", chip: "arm" },
    "matches differs differs",
  ],
  [
    "system=Linux 6.11\nchip=aarch64 \nname=Fedora Linux 41 / fedora \nmemory=4000000000\nadmin=0",
    { system: "linux", distribution: "fedora", chip: "arm" },
    "differs unsure unsure",
  ],
])("a laptop that says %j", (output, machine, verdicts) => {
  const facts = laptopIn(output);
  expect(facts.machine).toEqual(machine);
  expect(
    judgeLaptop(facts, { memory: 8e9, admin: true, virtualisation: true })
      .map(([, status]) => status)
      .join(" "),
  ).toBe(verdicts);
});

test.each([
  [[], "unsure"],
  [[{ status: "differs", isSpare: true }], "unsure"],
  [[{ status: "matches" }, { status: "differs", isSpare: true }], "matches"],
  [[{ status: "matches" }, { status: "unsure" }], "unsure"],
])("a laptop with the rows %j is %s", (rows, status) => {
  expect(statusOfAll(rows)).toBe(status);
});

test("a tool that cannot be asked about does not pass", () => {
  const rows = judgeTools([{ name: "Slack", need: "required", ways: [], also: [], mentions: [] }], () => undefined, {});
  expect([rows[0].cause, statusOfAll(rows)]).toEqual(["unchecked", "unsure"]);
});
