import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { axeFindings, describeInBrowser, newTab, textOf, ticks, visit } from "../support/browser.js";
import { filesIn, folderWith } from "../support/folders.js";
import { typeInto } from "../support/interactive-shell.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";

const fence = (text, info = "sh") => `\n\`\`\`${info}\n${text}\n\`\`\`\n`;
/** A map confirms what the pages suggest. */
const CONFIRMED = "tools: {emacs: false}\n";
const GUIDE = {
  "g/site.yml": CONFIRMED,
  "g/index.md": `# Start\n## Install alpha${fence("cargo install alpha")}## Install the others${fence("cargo install beta gamma")}\n[Next](check.md)`,
  "g/check.md": [
    "# Check",
    `## Check alpha${fence("$ alpha --version\nalpha 2.1.0", "console")}`,
    `## Check beta${fence("beta --version")}${fence("beta 3.0", "output at_least=3")}`,
    `## Check gamma${fence("which gamma")}`,
    `## Check delta${fence("delta --version")}${fence("delta 5.2.0", "output")}`,
  ].join("\n"),
};

/** A folder of programs, each of which prints its line. */
function tools(lines) {
  const folder = folderWith(
    Object.fromEntries(Object.entries(lines).map(([name, line]) => [name, `#!/bin/sh\n${line}\n`])),
  );
  for (const name of Object.keys(lines)) chmodSync(join(folder, name), 0o755);
  return folder;
}

const SOME = { alpha: "cat; echo alpha 2.4.0 >&2", beta: "printf 'beta 2.9'", delta: "echo delta 5.1.0" };
const ALL = { ...SOME, beta: "echo beta 3.1", gamma: "true", delta: "echo delta 6.0.0" };

/** What the terminal shows after the copied command, as far as it goes into a file. */
async function run(shell, script, programs) {
  const PATH = `${tools(programs)}:${process.env.PATH}`;
  if (shell !== "pwsh")
    return Buffer.from(filesIn(await typeInto(shell, `PATH='${PATH}'\n${script} > out`)).out, "latin1").toString();
  const env = { PATH, HOME: folderWith(), POWERSHELL_TELEMETRY_OPTOUT: "1" };
  return execFileSync("pwsh", ["-NoProfile", "-Command", script], { env, encoding: "utf8", input: "" });
}

async function copied(tab) {
  await tab.getByRole("button", { name: "Copy", exact: true }).first().click();
  return tab.evaluate(() => navigator.clipboard.readText());
}

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const rows = (tab) =>
  tab
    .locator("li[data-tool]")
    .evaluateAll((all) => all.map((li) => `${li.querySelector("b").textContent} ${li.className}`));
const headline = (tab) => textOf(tab.locator("article").getByRole("status"));
const commands = async (tab) =>
  (await tab.locator("article pre").first().textContent()).match(/(?<=^checkup ['{] ?).*?(?= ?['}]$)/gm);
const answers = (pairs) =>
  [
    "### start",
    ...Object.entries(pairs).map(
      ([command, output]) => `### ${command}\n${output}\n### exit ${/not found/.test(output) ? 127 : 0}`,
    ),
    "### end",
  ].join("\n");

describeInBrowser("the check-up", () => {
  test.each(["bash", "zsh", "pwsh"].filter(isInstalled))(
    "finds tools that are there, missing and too old, in %s",
    async (shell) => {
      const { tab } = await visit(GUIDE, `/g/_checkup?os=${shell === "pwsh" ? "windows" : "mac"}`, CLIPBOARD);
      const script = await copied(tab);
      const output = await run(shell, script, SOME);
      await tab.locator("textarea").fill(`${script.replace(/^/gm, "> ")}\n${output}$ `);
      expect(await rows(tab)).toEqual(["beta sl-wrong", "gamma sl-wrong", "delta sl-unsure", "alpha sl-right"]);
      await headline(tab).toBe("Your laptop is not ready yet. Still to fix: beta, gamma.");
      await textOf(tab.locator("[data-tool=beta]")).toContain("Version 2.9 is too old");
      await textOf(tab.locator("[data-tool=gamma]")).toContain("“gamma” is not installed");
      expect(await tab.locator("[data-tool=gamma] a").last().getAttribute("href")).toBe("/g/index#install-the-others");

      const whole = await run(shell, script, ALL);
      await tab.locator("textarea").fill(whole);
      await headline(tab).toBe("Your laptop is ready.");
      for (const cut of [whole.slice(0, whole.indexOf("delta 6")), whole.slice(whole.indexOf("beta 3"))]) {
        await tab.locator("textarea").fill(cut);
        await headline(tab).toContain("cut off");
      }
    },
  );

  test("is linked, ticks what passed, gives a summary, and is accessible", async () => {
    const { tab } = await visit(GUIDE, "/g/check", CLIPBOARD);
    expect(await tab.getByRole("link", { name: "Is my laptop ready?" }).count()).toBe(2);
    await tab.locator(".sl-pager").getByRole("link", { name: "Is my laptop ready?" }).click();
    const paste = {
      "alpha --version": "alpha 2.1.0",
      "beta --version": "beta 3.0",
      "command -v gamma": "gamma: not found",
      "delta --version": "delta 5.2.0",
    };
    await tab.locator("textarea").fill(answers(paste));
    expect(await axeFindings(tab)).toEqual([]);
    await tab.getByRole("button", { name: "Copy a summary" }).click();
    expect(await tab.evaluate(() => navigator.clipboard.readText())).toMatch(
      /Linux\n.*gamma\.\n\nalpha: OK, alpha 2\.1\.0\n/,
    );
    await tab.getByRole("button", { name: "Tick the steps that passed" }).click();
    await tab.goto("/g/check");
    expect(await ticks(tab)).toBe("1101");
    await tab.goto("/g/index");
    expect(await ticks(tab)).toBe("10");
  });

  test("runs only what reads, for this reader's machine and picks", async () => {
    const page = [
      `## Install things${fence("rm -v a\n./setup.sh --version\nsudo a --version\nb --version; rm c\nreboot --version\ngit config user.name Al\nnode -v")}`,
      `${fence("c --version", "sh checkup=false")}${fence("d --version")}${fence("e status", "sh checkup: true")}${fence("f status")}${fence("sudo g", "sh checkup")}`,
      `## Install more\n### macOS${fence("mac --version")}### Linux${fence("linux --version")}`,
      `## Install Python\n### With conda${fence("conda --version")}### With uv${fence("uv --version")}`,
      `## Troubleshooting${fence("h --version")}`,
    ];
    const settings = "outline:\n  g:\n    d --version: {checkup: false}\n    f status: {checkup: true}";
    const { tab } = await visit(
      { "g/g.md": page.join("\n"), "g/site.yml": CONFIRMED + settings },
      "/g/_checkup?os=mac",
    );
    const always = ["node --version", "e status", "f status", "mac --version", "python3 --version", "python --version"];
    expect(await commands(tab)).toEqual(["laptop", ...always, "conda --version", "uv --version"]);
    const fine = Object.fromEntries(always.map((command) => [command, "1.0"]));
    await tab
      .locator("textarea")
      .fill(answers({ ...fine, "conda --version": "conda: command not found", "uv --version": "uv 1.0" }));
    await headline(tab).toBe("Your laptop is ready.");
    await tab
      .locator("textarea")
      .fill(
        answers({ ...fine, "conda --version": "conda: command not found", "uv --version": "uv: command not found" }),
      );
    await headline(tab).toContain("cannot tell");

    await tab.goto("/g/g");
    await tab.getByRole("button", { name: /Pick this: .*uv/ }).click();
    await tab.goto("/g/_checkup");
    expect(await commands(tab)).toEqual(["laptop", ...always, "uv --version"]);
  });

  test("says ready only once what it cannot check is vouched for, and keeps the paste after Back", async () => {
    const page = `# Set up\n## Install Git\nGet it.\n## Install the rest${fence("go install example.org/wibble@latest")}`;
    const { tab } = await visit({ "g/g.md": page, "g/site.yml": CONFIRMED }, "/g/g?os=mac");
    await tab.getByRole("link", { name: "Run the check-up" }).click();
    await tab.locator("textarea").fill(answers({ "git --version": "git version 2.47.1" }));
    await headline(tab).toContain("cannot tell");
    await tab.getByRole("button", { name: "I have this: wibble" }).click();
    await headline(tab).toBe("Your laptop is ready.");
    await tab.locator("article li a").first().click();
    await tab.goBack();
    await tab.reload();
    await headline(tab).toBe("Your laptop is ready.");
    expect(await tab.getByText("Not checked: wibble.").count()).toBe(1);
  });

  test("looks at the laptop, answers the header's questions, and leads one that is too small to the fallback", async () => {
    const files = {
      "g/g.md": `## Install Git\n### Apple Silicon${fence("brew install git")}### Intel Mac${fence("brew install git")}`,
      "g/cloud.md": "# In the cloud",
      "g/site.yml": `${CONFIRMED}needs: {disk: 10 GB, memory: 8 GB, admin: true}\nfallback: cloud`,
    };
    const { tab } = await visit(files, "/g/_checkup?os=mac");
    const laptop =
      "system=Darwin 24.1.0\nchip=x86_64 1\nname=15.1\ndisk=4000000000\nmemory=8589934592\nadmin=1\nshell=zsh";
    await tab.locator("textarea").fill(answers({ laptop, "git --version": "zsh: command not found: git" }));
    expect(await rows(tab)).toEqual([
      "Free disk sl-wrong",
      "Git sl-wrong",
      "Memory sl-right",
      "Administrator sl-right",
    ]);
    expect(await tab.getByLabel("Chip").inputValue()).toBe("arm");
    expect(await tab.locator(".sl-fallback a, li.sl-wrong > p > a").allTextContents()).toEqual([
      "In the cloud",
      "G › Install Git",
    ]);
  });

  test("a tool that is not found leads to the step that installs it, by whether that is ticked", async () => {
    const files = {
      "g/index.md": `# Setup\n## Install jq${fence("brew install jq")}[Next](use.md)`,
      "g/use.md": `## Use it${fence("jq . a.json")}`,
      "g/site.yml": "fallback: https://example.org/cloud",
    };
    const { tab } = await visit(files, "/g/use?os=mac");
    const adviceOn = async (paste) => {
      await tab.goto("/g/use");
      await tab.getByText("Check your output").click();
      await tab.locator("textarea").fill(paste);
      return tab.locator(".sl-check");
    };
    await textOf(await adviceOn("zsh: command not found: jq")).toContain("do that step now: Setup › Install jq");
    await tab.locator(".sl-check a").click();
    await tab.locator("article .sl-tick").check();
    await textOf(await adviceOn("zsh: command not found: jq")).toContain("Open a new terminal");
    await textOf(await adviceOn("error: the wibble fell over")).toContain("another way: https://example.org/cloud");
  });

  test("with a list that nobody has confirmed, it says what it found, and gives no verdict", async () => {
    const { tab } = await visit(
      { "g/g.md": `# Set up\n## Get them${fence("brew install git jq")}` },
      "/g/_checkup?os=mac",
    );
    for (const [jq, line] of [
      ["jq-1.7", "Found: Git, jq. "],
      ["jq: command not found", "Found: Git. Not found: jq. "],
    ]) {
      await tab.locator("textarea").fill(answers({ "git --version": "git version 2.47.1", "jq --version": jq }));
      await headline(tab).toBe(
        `${line}Nobody has confirmed this list, so you may need other tools, or not all of these.`,
      );
      expect(await tab.locator(".sl-headline-matches, .sl-headline-differs").count()).toBe(0);
    }
    await textOf(tab.locator("li.sl-wrong")).toMatch(
      /jq\s+Not found\s+The guide mentions it here:\s+Set up › Get them/,
    );
  });

  test("whoever is no administrator is offered the fallback, and fixes serve a page with no result", async () => {
    const files = {
      "g/g.md": `# Set up\n## Get it${fence("sudo apt install jq")}`,
      "g/_troubleshooting.md": "::: if-you-see E: wibbled\nUnwibble it.\n:::",
      "g/site.yml": "tools: [jq]\nfallback: https://example.org/cloud",
    };
    const { tab } = await visit(files, "/g/g?os=linux");
    await tab.getByText("Check your output").click();
    await tab.locator("textarea").fill("al is not in the sudoers file.");
    await tab.locator(".sl-fallback").waitFor();
    await tab.locator("textarea").fill("E: wibbled");
    await tab.getByText("Unwibble it.").waitFor();
    await tab.goto("/g/_checkup?os=mac");
    await tab
      .locator("textarea")
      .fill(answers({ laptop: "system=Darwin 24\nadmin=0", "jq --version": "jq: not found" }));
    await tab.locator(".sl-fallback").waitFor();
  });

  test("a guide with nothing to check has no link to it", async () => {
    const { tab } = await visit({ "g/g.md": `## Install${fence("make")}` }, "/g/g");
    expect(await tab.getByRole("link", { name: "Is my laptop ready?" }).count()).toBe(0);
  });

  test("works in a portable build", async () => {
    const folder = folderWith(GUIDE);
    const out = join(folderWith(), "out");
    await steplist(["build", folder, "--portable", "--out", out]);
    const tab = await newTab();
    await tab.goto(pathToFileURL(join(out, "g/check/index.html")).href);
    await tab.locator(".sl-contents").getByRole("link", { name: "Is my laptop ready?" }).click();
    await tab.locator("textarea").fill(answers({ "alpha --version": "alpha 2.1.0" }));
    await tab.getByRole("button", { name: "Tick the steps that passed" }).click();
    await tab.getByText("Passed: 1").click();
    await tab.getByRole("link", { name: "Install alpha" }).click();
    expect(await ticks(tab)).toBe("10");
  });
});
