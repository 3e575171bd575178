import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { fill } from "../../src/strings/fill.js";
import { knownFailure, nameOfFailure } from "../../src/verdict/known-errors.js";
import { isErrorLine } from "../../src/verdict/line-kinds.js";
import { withoutSecrets } from "../../src/verdict/secrets.js";
import { folderWith } from "../support/folders.js";
import { isInstalled } from "../support/programs.js";

const rowFor = (...given) => {
  const failure = knownFailure(...given);
  return failure && nameOfFailure(failure);
};

const IDENTITY = "git config --global user.name A; git config --global user.email a@b.c";
const REPOSITORY = `${IDENTITY}; git init -qb main a; cd a; git commit -qm 1 --allow-empty`;
const TWO_CLONES = `${REPOSITORY}; git clone -q --bare . ../r; git clone -q ../r ../b; git commit -qm 2 --allow-empty; git push -q ../r main; cd ../b; git commit -qm 3 --allow-empty`;
const SERVER = "require('net').createServer().listen";

/** The row, the programs that it takes, what causes the error, and what is prepared first. The first program is the shell. */
const CAUSED = [
  ["prompt typed", "bash", "$ ls"],
  ["prompt typed", "zsh", "$ ls"],
  ["not found", "sh", "nothing-here"],
  ["not found", "bash", "nothing-here"],
  ["not found", "zsh", "nothing-here"],
  ["not found", "fish", "nothing-here"],
  ["not found", "pwsh", "nothing-here"],
  ["nvm not loaded", "bash", "nvm use"],
  ["source in sh", "dash", "source a"],
  ["source in PowerShell", "pwsh", "source ~/.bashrc"],
  ["export in PowerShell", "pwsh", "export A=1"],
  ["placeholder at the end", "bash", "echo <name>"],
  ["placeholder at the end", "pwsh", "echo <name>"],
  ["placeholder read as a file", "bash", "echo <name> a"],
  ["placeholder read as a file", "zsh", "echo <name> a"],
  ["open quote", "bash", 'echo "a'],
  ["open quote", "pwsh", `iex 'echo "a'`],
  ["pattern with no match", "zsh", "echo a[dev]"],
  ["space in a folder's name", "zsh", "cd My Folder"],
  ["space in a folder's name", "pwsh", "cd My Folder"],
  ["no such file", "bash", "cd nowhere"],
  ["no such file", "pwsh", "cd nowhere"],
  ["script not executable", "bash", "./a.sh", "touch a.sh"],
  ["script not executable, in zsh", "zsh", "./a.sh", "touch a.sh"],
  ["script from Windows", "bash", "bash a.sh", "printf 'true\\r\\n\\r\\n' > a.sh"],
  ["activate run by itself", "bash", ".venv/bin/activate", "mkdir -p .venv/bin; touch .venv/bin/activate"],
  ["no environment here", "bash", "source .venv/bin/activate"],
  ["startup file missing", "zsh", "source ~/.bashrc"],
  ["folder already there", "bash", "mkdir a", "mkdir a"],
  ["not the archive", "bash gzip", "gzip -d a.gz", "echo '<html>' > a.gz"],
  ["no such package", "bash apt-get", "apt-get -s install nothing-here"],
  ["no identity", "bash git", "git -c user.useConfigOnly=true commit -m 1 --allow-empty", "git init -q"],
  ["no repository", "bash git", "git status"],
  ["clone already there", "bash git", "git clone . ../a", REPOSITORY],
  ["remote already there", "bash git", "git remote add origin x", TWO_CLONES],
  ["no remote", "bash git", "git push origin main", REPOSITORY],
  ["nothing to push", "bash git", "git push origin master", TWO_CLONES],
  ["no upstream", "bash git", "git push", `${TWO_CLONES}; git switch -qc new`],
  ["remote is ahead", "bash git", "git push", TWO_CLONES],
  ["divergent branches", "bash git", "git pull", TWO_CLONES],
  [
    "unrelated histories",
    "bash git",
    "git merge main",
    `${REPOSITORY}; git switch -q --orphan o; git commit -qm 2 --allow-empty`,
  ],
  ["no branch to pull", "bash git", "git pull", `${TWO_CLONES}; git switch -qc new`],
  ["no such path in Git", "bash git", "git add nothing-here", REPOSITORY],
  [
    "merge conflict",
    "bash git",
    "git merge o",
    `${REPOSITORY}; git switch -qc o; echo 1 > f; git add f; git commit -qm 2; git switch -q main; echo 2 > f; git add f; git commit -qm 3`,
  ],
  ["no R package", "bash Rscript", "Rscript -e 'library(nothing.here)'"],
  ["no such R function", "bash Rscript", "Rscript -e 'nothing()'"],
  ["no such R object", "bash Rscript", "Rscript -e 'print(nothing)'"],
  ["no main class", "bash java", "java Nothing"],
  ["class and file differ", "bash javac", "javac A.java", "echo 'public class B {}' > A.java"],
  ["Java is too old", "bash javac", "javac --release 99 A.java", "touch A.java"],
  ["no uv project", "bash uv", "uv add --offline a"],
  ["no environment for uv", "bash uv", "uv pip install --offline a"],
  ["index is locked", "bash git", "git add .", `${REPOSITORY}; touch a .git/index.lock`],
  ["key is too open", "bash ssh-keygen", "ssh-keygen -yf k", "ssh-keygen -qt ed25519 -N '' -f k; chmod 644 k"],
  ["private key shown", "bash ssh-keygen", "cat k", "ssh-keygen -qt ed25519 -N '' -f k"],
  ["no agent", "bash ssh-add", "ssh-add -l"],
  ["inside Python", "bash python3", "echo 'git status' | python3 -i"],
  ["no module", "bash python3", "python3 -c 'import nothing_here'"],
  ["no pip module", "bash python3", "python3 -S -m pip"],
  ["no such script", "bash python3", "python3 manage.py"],
  ["no such table", "bash python3", `python3 -c 'import sqlite3; sqlite3.connect("a").execute("select * from b")'`],
  ["no package.json", "bash npm", "npm start --prefix ."],
  ["no such npm script", "bash npm", "npm run dev", "echo {} > package.json"],
  [
    "script's program not installed",
    "bash npm",
    "npm start",
    `echo '{"scripts": {"start": "nothing-here"}}' > package.json`,
  ],
  ["wrong Node", "bash npm", "npm install --offline", `echo '{"engines": {"node": "99"}}' > package.json`],
  ["no such JavaScript file", "bash", "node app.js"],
  ["packages not installed", "bash", `node -e 'require("express")'`],
  [
    "port is taken",
    "bash",
    `node -e "const a = ${SERVER}(0, '127.0.0.1', () => ${SERVER}(a.address().port, '127.0.0.1'))"`,
  ],
  [
    "nothing is listening",
    "bash",
    `node -e "const a = ${SERVER}(0, '127.0.0.1', () => { const { port } = a.address(); a.close(() => require('net').connect(port, '127.0.0.1')) })"`,
  ],
  ["PostgreSQL is off", "bash psql", 'psql -h "$PWD"'],
  ["Redis is off", "bash redis-cli", "redis-cli -s ./none ping"],
  ["Docker is off, on Linux", "bash docker", 'docker -H "unix://$PWD/none" ps'],
  ["no Gemfile", "bash bundle", "bundle install"],
  ["gems not installed", "bash bundle", "bundle exec ruby -e 1", `echo 'gem "nothing-here"' > Gemfile`],
  ["wrong Ruby", "bash bundle", "bundle exec ruby -e 1", `echo 'ruby "9.0.0"' > Gemfile`],
];

test.each(CAUSED.filter(([, programs]) => programs.split(" ").every(isInstalled)))(
  "%s, from the real %s",
  (name, programs, command, prepared) => {
    const cwd = folderWith();
    const { PATH, PYENV_ROOT } = process.env;
    const env = {
      PATH,
      PYENV_ROOT,
      HOME: cwd,
      LANG: "C.UTF-8",
      POWERSHELL_TELEMETRY_OPTOUT: "1",
      npm_config_update_notifier: "false",
    };
    const script = prepared ? `${prepared}; ${command}` : command;
    const { stdout, stderr } = spawnSync(programs.split(" ")[0], ["-c", script], { cwd, env, encoding: "utf8" });
    expect(rowFor(stdout + stderr, { command, system: "linux" }), stdout + stderr).toBe(name);
  },
);

const NO_UPSTREAM = `${TWO_CLONES}; git branch -q --unset-upstream`;
const LOCAL_PACKAGE = `mkdir ../p; echo '{"name": "p", "version": "1.0.0"}' > ../p/package.json; touch ../p/index.js; echo '{"dependencies": {"p": "file:../p"}}' > package.json`;

/** The row, its program, the command that fails until the row's own has run, and what is prepared first. */
const MENDED = [
  ["remote is ahead", "git", "git push origin main", NO_UPSTREAM],
  ["divergent branches", "git", "git pull --no-edit origin main", NO_UPSTREAM],
  ["no upstream", "git", "git push", `${TWO_CLONES}; git switch -qc new`],
  ["script not executable", "bash", "./a.sh", "echo true > a.sh"],
  ["packages not installed", "npm", `node -e 'require("p")'`, `mkdir b; cd b; ${LOCAL_PACKAGE}`],
  ["no environment for uv", "uv", "uv pip install --offline -r /dev/null", "true"],
];

test.each(MENDED.filter(([, program]) => isInstalled(program)))(
  "the fix for %s mends it",
  (name, _, command, prepared) => {
    const home = folderWith();
    const env = { PATH: process.env.PATH, HOME: home, npm_config_offline: "true" };
    const run = (script) =>
      spawnSync("bash", ["-c", `cd b 2>/dev/null; ${script}`], { cwd: home, env, encoding: "utf8" });
    run(prepared);
    const failure = knownFailure(run(command).stderr, { command });
    expect([nameOfFailure(failure), run(`${fill(failure.row.run, failure.blanks)} && ${command}`).status]).toEqual([
      name,
      0,
    ]);
  },
);

test.each([
  ["psql -U al", 'FATAL:  password authentication failed for user "al"', "database refuses the login"],
  ["rails db:create", 'PG::ConnectionBad: FATAL:  role "al" does not exist', "no such role"],
  ["npm install", "Repository not found", undefined],
  ["npm install", "npm error command git clone\nnpm error ERROR: Repository not found", "repository not found"],
  ["./setup.sh", "Repository not found", "repository not found"],
  ["npm run dev", "Port 5173 is in use, trying another one...", undefined],
  ["print(a)", ">>> print(a)\nNameError: name 'a' is not defined", "name not defined"],
  ["ls", ">>> ls\nNameError: name 'ls' is not defined", "inside Python"],
])("after %j, %j is the row %s", (command, output, name) => {
  expect(rowFor(output, { command })).toBe(name);
});

test("pnpm's errors get pnpm's commands", () => {
  const { row, blanks } = knownFailure("sh: 1: vite: not found", { command: "pnpm dev" });
  expect(fill(row.run, blanks)).toBe("pnpm install");
});

test.each([
  ["checking for libfoo... not found", false],
  ["Error reporting is on", false],
  ["errors: 0", false],
  ["Failed: 0, Passed: 5", false],
  ["error.log  main.py", false],
  ["fatal: something new", true],
  ["npm error code EOTHER", true],
  ["ZeroDivisionError: division by zero", true],
  ["error[E0425]: cannot find value", true],
  ["E: Sub-process returned an error code", true],
])("%j is no known error, and calls itself one: %s", (line, isError) => {
  expect([knownFailure(line), isErrorLine(line)]).toEqual([undefined, isError]);
});

test("a name from the output goes into a command only if it is a plain word", () => {
  expect(rowFor("bash: ./a;b.sh: Permission denied")).toBe("permission denied");
});

test.each([
  [`token ghp_${"a1".repeat(18)} end`, "token •••••• end"],
  ["https://al:hunter2@example.org/a", "https://al:••••••@example.org/a"],
  ["export API_KEY='a b'; ls", "export API_KEY=••••••; ls"],
  ['{"password": "hunter2"}', '{"password": ••••••}'],
  ["Authorization: Bearer abcdefgh123", "Authorization: Bearer ••••••"],
  ["-----BEGIN OPENSSH PRIVATE KEY-----\nb3Bl\nbnNz", "-----BEGIN OPENSSH PRIVATE KEY-----••••••"],
  ["my password is hunter2", "my password is ••••••"],
  ["AWS Secret Access Key [None]: abc/def", "AWS Secret Access Key [None]: ••••••"],
  ["curl -s -u me:hunter2 https://a.test", "curl -s -u me:•••••• https://a.test"],
  ["mysql -u root -phunter2 shop", "mysql -u root -p•••••• shop"],
  ["mysql -u root -p shop", "mysql -u root -p shop"],
  ["git@example.org: the password is wrong", "git@example.org: the password is wrong"],
])("%j is masked as %j", (text, masked) => {
  expect(withoutSecrets(text)).toBe(masked);
});
