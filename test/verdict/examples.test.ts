import { expect, test } from "vitest";
import { matchResult } from "../../src/verdict/result-match.js";

const judge = (command, example, output, isPasted = true) =>
  matchResult({ expected: [{ parts: [example], isExample: true }] }, output, { command, isPasted });

const KEY = `AAAAC3NzaC1lZDI1NTE5AAAAI${"k".repeat(43)}`;
const LONG = "total 8\ndrwxr-xr-x  2 jo  staff  64 Mar  4 09:15 data\n-rwxr-xr-x  1 jo  staff  20 Mar  4  2024 run.sh";

/** A command and its example, then pastes that match (+), that differ (-), and of which we cannot tell (?). */
const CASES = [
  [
    "python3 --version",
    "Python 3.12.4",
    "+Python 3.12.1",
    "+Python 3.13.0rc1",
    "?Python 3.11.9",
    "?Python 2.7.18",
    "-zsh: command not found: python3",
    "-$ python3 --version\n$",
  ],
  ["python3 -V", "Python 3.x.x", "+Python 3.9.6", "-Python 2.7.18"],
  ["node -v", "v22.x", "+v22.11.0", "-v18.19.1", "?v24.0.0"],
  ["node -v", "v22.1.0", "+me@box:~$ node -v\nv24.3.0\nme@box:~$", "?v20.19.0"],
  ["node -v\nnpm -v", "v22.1.0\n10.7.0", "+v22.2.0\n10.9.0", "?v22.2.0\n6.14.4", "-v22.2.0"],
  ["git --version", "git version 2.39.5 (Apple Git-154)", "+git version 2.47.1.windows.1", "?git version 2.25.1"],
  [
    "ruby -v",
    "ruby 3.3.0 (2023-12-25 revision 5124f9ac75) [arm64-darwin23]",
    "+ruby 3.4.1p0 (2024-12-25) +YJIT +PRISM [x86_64-linux]",
    "?ruby 2.6.10p210 (2022-04-12 revision 67958) [universal.arm64e-darwin23]",
  ],
  [
    "go version",
    "go version go1.22.0 darwin/arm64",
    "+go version go1.23.4 linux/amd64",
    "?go version go1.18.1 linux/amd64",
  ],
  [
    "java -version",
    'openjdk version "21.0.1" 2023-10-17\nOpenJDK Runtime Environment (build 21.0.1+12)',
    '+openjdk version "23" 2024-09-17\nOpenJDK Runtime Environment Temurin-23+37',
    '?openjdk version "1.8.0_392"',
  ],
  ["docker --version", "Docker version 27.0.3, build 7d4bcd8", "+Docker version 28.2.2, build e6534b4"],
  [
    "psql --version",
    "psql (PostgreSQL) 16.2",
    "+psql (PostgreSQL) 16.4 (Ubuntu 16.4-0ubuntu0.24.04.2)",
    "?psql (PostgreSQL) 14.9",
  ],
  ["gcc --version", "gcc (Ubuntu 11.4.0-1ubuntu1) 11.4.0\nCopyright", "?Apple clang version 15.0.0"],
  [
    "cargo -V",
    "cargo x.y.z (abcabcabc yyyy-mm-dd)",
    "+cargo 1.80.0 (376290515 2024-07-16)",
    "-error: rustup could not choose a version of cargo to run",
  ],
  [
    "pip --version",
    "pip 24.0 from /home/jo/app/.venv/lib/python3.12/site-packages/pip (python 3.12)",
    "+pip 24.2 from /Users/al/app/.venv/lib/python3.13/site-packages/pip (python 3.13)",
    "-pip 24.0 from /usr/lib/python3/dist-packages/pip (python 3.12)",
  ],
  [
    "pwd",
    "/Users/jo/code/app",
    "+C:\\Users\\Al Li\\code\\app",
    "+/c/Users/al/code/app",
    "+/mnt/c/Users/al/code/app",
    "+\nPath\n----\nC:\\Users\\al\\code\\app\n",
    "-/home/al/code",
    "-/home/al/code/app/app",
    "-/home/al/Desktop/code/app",
  ],
  ["pwd", "/home/<your-username>/app", "+/Users/al/app", "-/Users/al"],
  ["pwd", "C:\\Users\\Name\\Desktop", "+C:\\Users\\al\\OneDrive\\Desktop", "-C:\\WINDOWS\\system32"],
  ["which python", "/path/to/app/.venv/bin/python", "+/srv/app/.venv/bin/python", "-/usr/bin/python"],
  [
    "which node",
    "~/.nvm/versions/node/v22.1.0/bin/node",
    "+/home/al/.nvm/versions/node/v22.9.0/bin/node",
    "?/home/al/.nvm/versions/node/v16.0.0/bin/node",
    "-/usr/local/bin/node",
  ],
  ["whoami", "jo", "+laptop\\al", "?root", "-whoami: cannot find name for user ID 501"],
  ["git config user.name", "Jo Doe", "+Al van Li", "?Jo Doe", "-Your Name", "-$ git config user.name\n$"],
  ["git config user.name", "<your-name>", "+Al", "-<your-name>", "-fatal: bad config line 1"],
  ["git config user.email", "you@example.com", "+al@uni.edu", "-you@example.com", "-Al Li"],
  [
    "git config --list",
    "user.name=Jo Doe\nuser.email=jo@a.org\ninit.defaultbranch=main",
    "+core.editor=nano\ninit.defaultbranch=main\nuser.email=al@b.org\nuser.name=Al",
    "-user.name=Al\ninit.defaultbranch=main",
  ],
  [
    "pip list",
    "Package Version\n------- -------\nDjango  5.1",
    "+Package  Version\n-------- -------\nasgiref 3.8.1\nDjango   5.1.4\n\n[notice] A new release of pip is available",
    "?Package Version\n------- -------\nDjango 3.2",
    "-Package Version\n------- -------\npip 24.0",
  ],
  [
    "ssh -T git@github.com",
    "Hi jo! You've successfully authenticated, but GitHub does not\nprovide shell access.",
    "+Warning: Permanently added 'github.com' (ED25519) to the list of known hosts.\nHi al-1! You've successfully authenticated, but GitHub does not provide shell access.",
    "-git@github.com: Permission denied (publickey).",
  ],
  [
    "git remote -v",
    "origin git@github.com:YOUR-USERNAME/app.git (fetch)",
    "+origin\tgit@github.com:al/app.git (fetch)",
    "-origin\tgit@github.com:YOUR-USERNAME/app.git (fetch)",
    "-origin\tgit@github.com:al/other.git (fetch)",
  ],
  ["git remote -v", "upstream https://github.com/org/app (fetch)", "?upstream https://github.com/al/app (fetch)"],
  [
    "cat ~/.ssh/id_ed25519.pub",
    "ssh-ed25519 AAAAC3Nz... you@example.com",
    `+ssh-ed25519 ${KEY} al@laptop`,
    "?ssh-ed25519 AAAAC3Nz",
    "------BEGIN OPENSSH PRIVATE KEY-----",
  ],
  [
    "git commit -m First",
    "[main (root-commit) f22b25e] First\n 1 file changed, 1 insertion(+)",
    "+[main (root-commit) 0a1b2c3] First\n 1 file changed, 1 insertion(+)",
    "+[master (root-commit) 0a1b2c3] First\n 1 file changed, 1 insertion(+)",
    "?nothing to commit",
  ],
  [
    "git log",
    "commit f22b25e3233b4645dabd0d81e651fe074bd8e73b\nAuthor: Jo Doe <jo@a.org>\nDate:   Thu Aug 22 09:51:46 2013 -0400",
    `+commit ${"1a".repeat(20)}\nAuthor: Al <al@b.org>\nDate:   Mon Dec 21 23:01:59 2026 +0100`,
  ],
  [
    "git clone x",
    "Cloning into 'app'...\nReceiving objects: 100% (5/5), done.",
    "+Cloning into 'app'...\nremote: Enumerating objects: 9, done.\nResolving deltas: 100% (2/2), done.",
    "-Cloning into 'app'...\nfatal: something new",
  ],
  [
    "git status",
    "On branch main\nnothing to commit, working tree clean",
    "?On branch main\nUntracked files:\n  a.txt",
    "?On branch main\nYour branch is ahead of 'origin/main' by 1 commit.\nnothing to commit, working tree clean",
  ],
  [
    "npm install",
    "added 57 packages in 2s\nfound 0 vulnerabilities",
    "+npm warn deprecated a@1\nadded 64 packages in 15s\n\n3 packages are looking for funding\n  run `npm fund` for details\nfound 0 vulnerabilities\nnpm notice New version",
  ],
  ["npm test", "5 passed, 0 failed", "?3 passed, 2 failed"],
  ["python a.py", "3.14", "?3.99", "+3.14"],
  ["python a.py", "The area is 3.14", "?The area is 3.99"],
  ["python a.py", "Hello, World!", "?Hello, Wrold!", "?Hello, World!\nHello, World!"],
  [
    "ls",
    "data/  notes.txt",
    "+notes.txt\ndata",
    "+    Directory: C:\\Users\\al\n\nMode   LastWriteTime  Length Name\n----   -------------  ------ ----\nd-----  3/4/2025   9:15 AM   data\n-a----  3/4/2025   9:15 AM   12 notes.txt",
    "-notes.txt",
    "-data notes.txt.txt",
    "?data notes.txt old",
  ],
  [
    "ls -l",
    LONG,
    "+total 12\n-rwxr-xr-x 1 al al 21 21 déc. 23:01 run.sh\ndrwxrwxr-x 2 al al 4096 Dec 21 23:01 data",
    `?${LONG.replace("-rwx", "-rw-")}`,
  ],
  ["ls", "Desktop\nMusic\n...", "+Desktop Documents Music", "?Escritorio Música"],
  ["ls ~", "Applications Desktop Library", "?Desktop", "-Applications Library"],
  ["ls -s", "total 8\n4 a.txt 4 b.txt", "+total 16\n8 a.txt 8 b.txt", "-total 4\n4 a.txt"],
  ["find . -type f", "./a.txt\n./b/c.txt", "+./b/c.txt\n./a.txt", "-./a.txt"],
  ["mkdir a", "$", "+", "-mkdir: cannot create directory 'a': File exists"],
  ["date", "Tue Mar  4 09:15:02 UTC 2025", "+Mon Dec 21 11:01:59 PM CET 2026", "+Mon 21 Dec 2026 23:01:59 +03"],
  ["uname -m", "arm64", "?x86_64"],
  ["make", "a\n...\nDone in 1.2s", "+a\nb\nc\nDone in 340ms", "-a\nerror: b\nDone in 1s", "?a\nb"],
  ["make", "...", "?whatever", "-fatal: no"],
  [
    "cd a",
    "-bash: cd: a: No such file or directory",
    "+bash: line 10: cd: a: No such file or directory",
    "?cd: no such file or directory: a",
    "?ok",
  ],
];
const STATUSES = { "+": "matches", "-": "differs", "?": "unsure" };

test.each(
  CASES.flatMap(([command, example, ...pastes]) =>
    pastes.map((paste) => [command, paste.slice(1), STATUSES[paste[0]], example]),
  ),
)("after %j, %j: %s", (command, paste, status, example) => {
  expect(judge(command, example, paste).status).toBe(status);
});

test("an older version is named with the example's", () => {
  expect(judge("python3 -V", "Python 3.12.4", "Python 3.8.10").older).toEqual({ got: "3.8.10", shown: "3.12.4" });
});

test("a stand-in may come back to verify, which types it as it is", () => {
  expect(judge("git config user.name", "Your Name", "Your Name", false).status).toBe("matches");
});

test("an error from before the command is not held against it", () => {
  expect(judge("node -v", "v22.1.0", "$ nod\nbash: nod: command not found\n$ node -v\nv22.1.0").status).toBe("matches");
});

test("an error does not pass for a field that has no value", () => {
  const fields = [{ name: "name", replaces: ["Your Name"] }];
  const verdictOn = (output) => matchResult({ expected: [{ parts: ["Your Name"] }] }, output, { fields }).status;
  expect([verdictOn("Al"), verdictOn("fatal: not in a git directory")]).toEqual(["matches", "differs"]);
});
