// What a helper at the learner's shoulder would say, where the paste is no plain success and no plain error.
import { expect, test } from "vitest";
import { nameOfFailure } from "../../src/verdict/known-errors.js";
import { judgePaste } from "../../src/verdict/paste.js";
import { serve } from "../support/pages.js";

const P = "al@box:~/shop$ ";

function said(command, example, pasted, more = {}) {
  const wanted = example && { expected: [{ parts: [example], isExample: true }], ...more };
  const { status, failure, tooNew } = judgePaste(wanted, pasted, { command, system: "linux" }).verdict;
  return [status, failure ? nameOfFailure(failure) : tooNew].filter(Boolean).join(": ");
}

test.each([
  ["git log", "commit 1a2b3c4", `${P}git log\ncommit 9f8e7d6\n:`, "unsure: in a pager"],
  ["git log", "commit 1a2b3c4", `${P}git log\ncommit 9f8e7d6\n${P}`, "matches"],
  ["sudo apt install jq", undefined, "Need to get 1 MB.\nDo you want to continue? [Y/n] ", "unsure: asks yes or no"],
  [
    "ssh-keygen",
    "Enter passphrase (empty for no passphrase):",
    "Enter passphrase (empty for no passphrase): ",
    "matches",
  ],
  ["ssh-keygen", undefined, "/home/al/.ssh/id_rsa already exists.\nOverwrite (y/n)? ", "unsure: asks to replace a key"],
  ['git commit -m "A"', undefined, `${P}git commit -m "A\n> `, "unsure: waits for the rest of a command"],
  ["node", undefined, `${P}node\nWelcome to Node.js v22.1.0.\n> `, "unsure"],
])("a terminal that may be waiting, after %s with %j: %j", (command, example, pasted, expected) => {
  expect(said(command, example, pasted)).toBe(expected);
});

test.each([
  ["mkdir a", `${P}mkdir a\n${P}mkdir a\nmkdir: cannot create directory ‘a’: File exists\n${P}`, "matches"],
  ["mkdir a", `${P}mkdir a\nmkdir: cannot create directory ‘a’: File exists\n${P}`, "differs: folder already there"],
  ["cd a", `${P}cd a\n${P}cd a\nbash: cd: a: No such file or directory\n${P}`, "differs: no such file"],
  [
    "sudo ls /",
    `${P}sudo ls /\n[sudo] password for al:\nSorry, try again.\n[sudo] password for al:\nbin\n${P}`,
    "unsure",
  ],
  ["sudo ls /", `[sudo] password for al:\nSorry, try again.\n[sudo] password for al:\n${P}`, "differs: wrong password"],
  [
    "pip install black",
    "WARNING: The script black is installed in '/a/bin' which is not on PATH.\nSuccessfully installed black-25.1.0",
    "matches",
  ],
  [
    "pip install black",
    "WARNING: The script black is installed in '/a/bin' which is not on PATH.\nERROR: Something new went wrong",
    "differs",
  ],
])("a failure that may have been got past, in %s: %j", (command, pasted, expected) => {
  expect(said(command, undefined, pasted)).toBe(expected);
});

test.each([
  ["cc a.c", "a.c:1:10: fatal error: b.h: No such file or directory", "differs"],
  ["wibble up", "wibble: /dev/kvm: Permission denied", "differs"],
  ["wibble up", "Error: /dev/kvm: Permission denied\nPlease run `wibble setup` once.", "differs: its own advice"],
  ["wibble up", "Started.\nTo stop it, please run `wibble down`.", "unsure"],
  ["wibble up", "Error: no.\nPlease run with --verbose to see more.", "differs"],
  ["wibble up", "Error: no.\nIf you meant to cross compile, use `--host'.", "differs"],
  ["wibble up", "Usage: wibble [options]", "differs: usage text"],
  ["wibble --help", "Usage: wibble [options]", "unsure"],
  ["./gradlew build", "FAILURE: Build failed with an exception.", "differs"],
  ["black .", `(.venv) ${P}black .\nbash: black: command not found`, "differs: not found in an environment"],
  ["black .", `(base) ${P}black .\nbash: black: command not found`, "differs: not found"],
])("advice is given only for its own cause, after %s: %j", (command, pasted, expected) => {
  expect(said(command, undefined, pasted)).toBe(expected);
});

test.each([
  ["java -version", 'openjdk version "21.0.1"', 'java version "21.0.4" 2024-07-16 LTS', {}, "matches"],
  ["java --version", "java 21.0.1", "openjdk 17.0.2 2022-01-18", { atLeast: "21" }, "differs"],
  ["pwd", "/home/ada/shop", "/mnt/c/Users/al/shop", {}, "unsure: Windows' folders in WSL"],
  ["pwd", "/mnt/c/Users/ada", "/mnt/c/Users/al", {}, "matches"],
  ["ruby -v", "ruby 3.3.1", "ruby 3.3.9 (2025-07-24)", { atMost: "3.3" }, "matches"],
  ["ruby -v", "ruby 3.3.1", "ruby 3.4.1 (2024-12-25)", { atMost: "3.3" }, "differs: 3.4.1"],
])("%s, shown as %j, and printing %j", (command, example, pasted, more, expected) => {
  expect(said(command, example, pasted, more)).toBe(expected);
});

test.each([
  ["md", "```sh\nruby -v\n```\n\n```output\nruby 3.3.1\n```"],
  ["step", 'console "ruby -v"\nfuzzy_result "ruby 3.{FUZZY}3.1{/FUZZY}"'],
])("at_most in site.yml reaches the result of a .%s page", async (format, text) => {
  const { get } = serve({ [`s/a.${format}`]: text, "s/site.yml": 'tools: {ruby: {at_most: "3.3"}}' });
  expect((await get("/s/a")).body).toContain('data-at-most="3.3"');
});
