import { expect, test } from "vitest";
import { KNOWLEDGE } from "../../scripts/knowledge/files.ts";
import { readPrograms } from "../../scripts/knowledge/programs.ts";
import { SUCCESS_SIGNS } from "../../src/knowledge/compiled/commands.js";
import { terminalFor } from "../../src/machine/terminals.js";
import { terminalBehaviour } from "../../src/shell/behaviour.js";
import { callsOf } from "../../src/shell/commands.js";
import { usualSpelling } from "../../src/shell/spelling.js";
import { failuresIn, nameOfFailure } from "../../src/verdict/known-errors.js";
import { judgePaste } from "../../src/verdict/paste.js";

const example = (text) => ({ expected: [{ parts: [text], isExample: true }] });
const judge = (command, wanted, pasted, more = {}) =>
  judgePaste(typeof wanted === "string" ? example(wanted) : wanted, pasted, { command, ...more }).verdict;

const WRITTEN_SUCCESSES = readPrograms(KNOWLEDGE).flatMap(({ success }) => success.flatMap(({ examples }) => examples));
const SUCCESSES = [
  ...WRITTEN_SUCCESSES.map(({ is, typed, prints }) => [is, typed, prints]),
  [
    "running",
    "npm run dev",
    "Port 5173 is in use, trying another one...\n  VITE v6.0.5  ready in 120 ms\n  ➜  Local:   http://localhost:5174/\n  ➜  press h + enter to show help",
  ],
  [
    "running",
    "python manage.py runserver",
    "You have 18 unapplied migration(s).\nStarting development server at http://127.0.0.1:8000/\nQuit the server with CONTROL-C.\nNot Found: /favicon.ico",
  ],
  ["running", "flask --app shop run --debug", "* Running on http://127.0.0.1:5000\nPress CTRL+C to quit\n^C"],
  ["running", "rails s", "=> Booting Puma\n* Listening on http://127.0.0.1:3000"],
  [
    "running",
    "postgres -D data",
    'LOG:  could not bind IPv6 address "::1": Address already in use\nLOG:  database system is ready to accept connections',
  ],
  ["running", "jupyter lab", "[I ServerApp] Jupyter Server 2.14.2 is running at:"],
];

test.each(SUCCESSES)("%s: %s", (success, command, output) => {
  for (const wanted of [undefined, "Something else"])
    expect(judge(command, wanted, output)).toMatchObject({ status: "matches", success });
  if (success !== "running") expect(judge(command, output, `${output}\nSegmentation fault`).status).toBe("differs");
});

test("each row of signs is the one that judges its examples", () => {
  const calls = SUCCESSES.flatMap(([, command]) => callsOf(command).map(usualSpelling));
  const used = calls.map((call) => SUCCESS_SIGNS.find(({ runs }) => runs.test(call)));
  expect(SUCCESS_SIGNS.filter((row) => !used.includes(row))).toEqual([]);
});

test("no row of errors fires on a success, whatever was typed, unless a try failed in it", () => {
  const fired = SUCCESSES.flatMap(([, , output]) => failuresIn(output).map(nameOfFailure));
  expect(fired.sort()).toEqual(["download was cut", "port is taken", "tools already there"]);
});

const P = "al@box:~/a$ ";
const REMOTES = (owner) =>
  `origin https://github.com/${owner}/shop.git (fetch)\nupstream https://github.com/club/shop.git (fetch)`;

test.each([
  [
    "mended",
    "node -v",
    "v22.1.0",
    `${P}node -v\nbash: node: command not found\n${P}. ~/.bashrc\n${P}node -v\nv22.3.0\n${P}`,
    "matches",
  ],
  [
    "broken again",
    "node -v",
    "v22.1.0",
    `${P}node -v\nv22.3.0\n${P}zsh\nbox% node -v\nzsh: command not found: node`,
    "differs",
  ],
  [
    "another command after it",
    "node -v",
    "v22.1.0",
    `${P}node -v\nv22.3.0\n${P}gti\nbash: gti: command not found`,
    "matches",
  ],
  [
    "a prompt of any style",
    "node -v",
    "v22.1.0",
    "a on main ❯ node -v\nzsh: command not found: node\na on main ❯ node -v\nv22.3.0",
    "matches",
  ],
  [
    "mended by its other name",
    "python -V",
    "Python 3.12.1",
    `${P}python -V\nbash: python: command not found\n${P}python3 -V\nPython 3.12.3`,
    "matches",
  ],
  [
    "mended with sudo",
    "apt install jq",
    "Done",
    `${P}apt install jq\nE: are you root?\n${P}sudo apt install jq\nSetting up jq (1.7) ...`,
    "matches",
  ],
  [
    "the option's other name",
    "node -v",
    "v22.1.0",
    `${P}node -v\nbash: node: command not found\n${P}node --version\nv22.3.0`,
    "matches",
  ],
  [
    "a password at the second try",
    "sudo apt install jq",
    "Done",
    "Sorry, try again.\nSetting up jq (1.7) ...",
    "matches",
  ],
  [
    "another server's banner",
    "rails s",
    "Listening",
    "A server is already running on http://localhost:3000",
    "differs",
  ],
  [
    "a prompt with its folder",
    "node -v",
    "v22.1.0",
    "➜  ~ node -v\nv22.3.0\n➜  shop gti\nzsh: command not found: gti",
    "matches",
  ],
  [
    "a migration that was never made",
    "python manage.py migrate",
    "Applying a.0001... OK",
    "No migrations to apply.\nYour models have changes that are not yet reflected in a migration",
    "unsure",
  ],
  ["mistyped", "node -v", "v22.1.0", `${P}ls\nv22.1.0\n${P}ndoe -v\nbash: ndoe: command not found`, "differs"],
  [
    "an earlier command that worked",
    "git commit -m a\ngit branch",
    "* main",
    `${P}git commit -m a\n[main 1a2b3c4] a\n${P}git branch\n* main`,
    "matches",
  ],
  [
    "an earlier command that failed",
    "git commit -m a\ngit branch",
    "* main",
    `${P}git commit -m a\nAuthor identity unknown\n${P}git branch\n* main`,
    "differs",
  ],
  [
    "only a prompt",
    "git config user.email",
    { expected: [{ pattern: "\\S+@\\S+", flags: "", written: "/@/" }] },
    `${P}git config user.email\n${P}`,
    "differs",
  ],
  [
    "a crash beside a pattern",
    "ruby -v",
    { expected: [{ pattern: "ruby 3", flags: "", written: "/ruby 3/" }] },
    "ruby 3.4.1\nAbort trap: 6",
    "differs",
  ],
  [
    "a crash in a fuzzy part",
    "ruby -v",
    { expected: [{ parts: ["ruby 3.", "4", ""] }] },
    "ruby 3.4.1\nBus error",
    "differs",
  ],
  [
    "a variable as it was typed",
    "ruby -e 'puts %q(Ruby #{RUBY_VERSION})'",
    { expected: [{ parts: ["Ruby ", "3.4", ""] }] },
    "Ruby #{RUBY_VERSION}",
    "differs",
  ],
  ["a fork", "git remote -v", REMOTES("YOUR-USERNAME"), REMOTES("al"), "matches"],
  ["no fork", "git remote -v", REMOTES("YOUR-USERNAME"), REMOTES("club"), "differs"],
  [
    "another package",
    "pip install requests",
    "Successfully installed requests-2.1.0",
    "Successfully installed requests-oauthlib-2.0.0",
    "unsure",
  ],
  [
    "another package, by what was typed",
    "npm i express",
    "added 5 packages",
    `${P}npm i is-odd\nadded 2 packages`,
    "unsure",
  ],
  ["nothing but sudo's question", "sudo chmod +x a", undefined, `[sudo] password for al:\n${P}`, "matches"],
  ["sudo's question, with no prompt after it", "sudo chmod +x a", undefined, "[sudo] password for al:", "unsure"],
  ["nothing, from another command", "cd a", undefined, `${P}cd b\n${P}`, "unsure"],
  [
    "nothing, with the reader's own value",
    'git config user.name "Jo Doe"',
    undefined,
    `${P}git config user.name Al\n${P}`,
    "matches",
  ],
  ["Git's branches beside a commit", "git log --oneline", "1a2b3c4 Start", "5d6e7f8 (HEAD -> main) Start", "matches"],
  ["another version", "nvm install 22", "Now using node v22.1.0", "Now using node v18.20.0 (npm v10.1.0)", "unsure"],
  [
    "one package of two",
    "brew install jq wget",
    "Done",
    "Warning: jq 1.7 is already installed and up-to-date.",
    "unsure",
  ],
  [
    "another file's packages",
    "pip install -r r.txt",
    "Successfully installed Django-5.1",
    "Successfully installed rich-14.0.0",
    "unsure",
  ],
  [
    "another folder",
    "git init",
    "Initialized empty Git repository in /a/shop/.git/",
    "Initialized empty Git repository in /a/.git/",
    "unsure",
  ],
  ["a push with nothing in it", "git push", "1a2b3c4..5d6e7f8 main -> main", "Everything up-to-date", "unsure"],
  [
    "an update that reached nobody",
    "apt update",
    "Done",
    "Err:1 http://example.org stable\nReading package lists... Done",
    "unsure",
  ],
  [
    "a server that fell over",
    "npm start",
    "Listening on port 3000",
    "Listening on port 3000\nError: listen EADDRINUSE",
    "differs",
  ],
  [
    "a slight rewording",
    "git status",
    "nothing to commit, working directory clean",
    "nothing to commit, working tree clean",
    "matches",
  ],
  [
    "another meaning",
    "a status",
    "The service is running on this laptop",
    "The service is paused on this laptop",
    "unsure",
  ],
  ["a negation", "a status", "The key was added to the agent", "The key was not added to the agent", "unsure"],
  [
    "SSH's question",
    "ssh -T git@github.com",
    "Hi al! You've successfully authenticated",
    "The authenticity of host 'github.com (192.0.2.1)' can't be established.",
    "unsure",
  ],
  ["nothing, as it should be", "mkdir a && cd a", undefined, `${P}mkdir a && cd a\nal@box:~/a/a$`, "matches"],
  [
    "something, where nothing should be",
    "cd a",
    undefined,
    `${P}cd a\nbash: cd: a: No such file or directory`,
    "differs",
  ],
  [
    "a later error, with no result to meet",
    "cd a",
    undefined,
    `${P}cd a\n${P}gti\nbash: gti: command not found`,
    "differs",
  ],
])("%s", (_, command, wanted, pasted, status) => {
  expect(judge(command, wanted, pasted).status).toBe(status);
});

test("the guide's own repository is known from the page's links too", () => {
  const [shown, pasted] = ["YOUR-USERNAME", "club"].map((owner) => REMOTES(owner).split("\n")[0]);
  expect(judge("git remote -v", shown, pasted, { links: "https://github.com/club/shop" }).notFork).toBe("club/shop");
});

test.each([
  ["git --version", "shell", "PS C:\\Users\\Al> ", { got: "powershell", wanted: "wsl" }],
  ["git --version", "shell", "al@box MINGW64 ~\n$ ", { got: "gitbash", wanted: "wsl" }],
  ["git --version", "shell", "al@box:/mnt/c$ ", undefined],
  ["git --version", "powershell", "al@box:~$ ", { got: "wsl", wanted: "powershell" }],
  ["git.exe --version", "shell", "PS C:\\Users\\Al> ", undefined],
  ["wsl --version", "shell", "PS C:\\Users\\Al> ", undefined],
])("a WSL reader's %s for %s, after %j", (command, program, prompt, wrong) => {
  const terminal = terminalFor(command, program, { system: "windows", wsl: "wsl" });
  const verdict = judge(command, "version 2.1.0", `${prompt}${command}\nversion 2.1.0`, { program, terminal });
  expect([verdict.status, verdict.terminal]).toEqual([wrong ? "differs" : "matches", wrong]);
});

test("a block for two terminals names none", () => {
  expect(terminalFor("wsl --install\nsudo apt update", "shell", { system: "windows", wsl: "wsl" })).toBeUndefined();
});

test.each([
  ["mkdir a\ncd a", "prints_nothing"],
  ['git config --global user.name "Al"', "prints_nothing"],
  ["echo 'a' >> ~/.zshrc", "prints_nothing"],
  ["git config --global user.name", undefined],
  ["cp -v a b", undefined],
  ["cd", undefined],
  ["cd a && ls", undefined],
  ["cd a\npython3 manage.py runserver", "keeps_terminal"],
  ["docker compose up -d", undefined],
  ["redis-server &", undefined],
  ["npx vite build", undefined],
])("%j: %s", (text, habit) => {
  expect(terminalBehaviour(callsOf(text), text)).toBe(habit);
});
