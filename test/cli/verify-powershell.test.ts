import { describe, expect, test } from "vitest";
import { isInstalled } from "../support/programs.js";
import { fence, verifyAll } from "../support/verify.js";

const PWSH = ["--os", "windows", "--shell", "pwsh"];
const block = (text, options = "") => fence(text, `powershell ${options}`.trim());

describe.runIf(isInstalled("pwsh"))("verify in PowerShell", { timeout: 90_000 }, () => {
  test("one session keeps its variables, functions and folder, in a temporary home", () => {
    const page = [
      block('$word = "héllo"\n$env:SIDE = "left"\nfunction Twice($n) {\n  $n * 2\n}\nmkdir work\nSet-Location work'),
      block('PS> "$word $env:SIDE $(Twice 21) $(Split-Path -Leaf $PWD)"\nhéllo left 42 work'),
      block("PS> Get-ChildItem ~ -Name\nDesktop\nDocuments\nDownloads\nwork"),
      block("PS> Write-Host got\nwanted"),
    ];
    expect(verifyAll(page.join(""), PWSH).statuses).toEqual(["passed", "passed", "passed", "failed"]);
  });

  test("a program's exit code and a cmdlet's error fail, and what was dealt with does not", () => {
    const cases = {
      "node -e 'process.exit(3)'": "failed",
      "Get-Date": "passed",
      "Get-Item nothing\nGet-Date": "failed",
      "Get-Item none; Get-Date": "failed",
      'throw "no"': "failed",
      "No-SuchCommand": "failed",
      "if (": "failed",
      "node -e 'process.exit(4)' | node -e 0": "failed",
      "yes | Select-Object -First 1": "passed",
      "Get-Item nothing -ErrorAction SilentlyContinue": "passed",
      "try { Get-Item nothing -ErrorAction Stop } catch { 'none' }": "passed",
      "node -e 'console.error(1)'": "passed",
    };
    const run = verifyAll(
      Object.keys(cases)
        .map((text) => block(text))
        .join(""),
      [...PWSH, "--keep-going"],
    );
    expect(run.statuses).toEqual(Object.values(cases));
    expect(run.stdout).toContain("exited with status 3");
  });

  test("a timeout stops the command, and not the session", () => {
    const page = [
      block("$kept = 7"),
      block("Start-Sleep 60", "timeout=1"),
      block("node -e 'setInterval(Date, 99)'", "timeout=1"),
      block("PS> $kept\n7"),
    ];
    const run = verifyAll(page.join(""), [...PWSH, "--keep-going"]);
    expect(run.statuses).toEqual(["passed", "failed", "failed", "passed"]);
    expect(run.stdout).toContain("timed out after 1 s");
  });

  test("fields, files, answers and a server", () => {
    const value = `it's "$HOME" \`x`;
    const page = [
      fence("Your Name", 'text title="a/b.txt" write=replace'),
      block('Set-Content $env:LOG "Your Name"\nGet-Content a/b.txt | Add-Content $env:LOG'),
      block('Read-Host "Who" | Add-Content $env:LOG', 'answers={"Who" => "me"}'),
      block("'up'; Start-Sleep 60", "until=up"),
    ];
    const files = { "s/s.md": page.join(""), "s/site.yml": "fields:\n  name: {replaces: Your Name}" };
    expect(verifyAll(files, [...PWSH, "--set", `name=${value}`])).toMatchObject({
      status: 0,
      log: `${value}\n${value}\nme\n`,
    });
  });

  test("a command for any shell runs, and one for a POSIX shell or cmd is skipped", () => {
    const page = fence("node \\\n  --version") + fence("export A=1") + fence("dir /b", "cmd");
    expect(verifyAll(page, PWSH).statuses).toEqual(["passed", "skipped", "skipped"]);
  });
});

test("a PowerShell that is not there is misuse", () => {
  const run = verifyAll(block("Get-Date"), ["--shell", "/nowhere/pwsh"]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("Install PowerShell") });
});
