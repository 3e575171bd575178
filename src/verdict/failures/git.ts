import { spokenBy } from "./failure.js";

export const GIT = spokenBy("git", {
  "no identity": {
    sign: /Please tell me who you are|Author identity unknown|empty ident name|unable to auto-detect email/,
    cause: "Git does not know your name and email yet.",
    fix: 'Run `git config --global user.name "…"` and `git config --global user.email "…"`, with your own in the quotes. Then commit again.',
  },
  "no repository": {
    sign: /not a git repository/,
    cause: "This folder is not a Git repository.",
    fix: "See which folder you are in, and `cd` into your project. Only for a new project, run `git init` there.",
    run: "pwd",
  },
  "clone already there": {
    sign: /destination path .{1,200} already exists and is not an empty/,
    cause: "A folder of that name is already here, probably from an earlier clone.",
    fix: "If so, `cd` into it and go on. Otherwise clone in another folder.",
  },
  "remote already there": {
    sign: /remote (?<remote>[\w-]+) already exists/,
    cause: "This repository already has a remote called `{remote}`.",
    fix: "See where it leads. To change that, repeat the command with `set-url` in place of `add`.",
    run: "git remote -v",
  },
  "no remote": {
    sign: /does not appear to be a git repository|No configured push destination/,
    cause: "Git has no address to use for this remote.",
    fix: "List the remotes. If yours is missing, go back to the step with `git remote add`.",
    run: "git remote -v",
  },
  "nothing to push": {
    sign: /src refspec \S+ does not match any/,
    cause: "There is no branch of that name with a commit in it.",
    fix: "Make a commit first. If you have one, see whether your branch is called `main` or `master`, and push that.",
    run: "git status",
  },
  "no upstream": {
    sign: /has no upstream branch/,
    cause: "This branch has not been pushed before, so Git does not know where it goes.",
    fix: "Push it to `origin`, and Git will remember.",
    run: "git push -u origin HEAD",
  },
  "remote is ahead": {
    sign: /\[rejected\] \S+ -> (?<branch>\w[\w./-]*) \((?:fetch first|non-fast-forward)\)/,
    cause: "The remote has commits that you do not have yet.",
    fix: "Pull them in, then push again. Do not force the push.",
    run: "git pull --no-rebase --no-edit origin {branch}",
  },
  "divergent branches": {
    sign: /Need to specify how to reconcile divergent branches/,
    cause: "You and the remote both have new commits, and Git asks how to join them.",
    fix: "Tell Git to merge them, then repeat your command.",
    run: "git config pull.rebase false",
  },
  "unrelated histories": {
    sign: /refusing to merge unrelated histories/,
    cause: "Your repository and the remote were started separately, as when a host adds a README.",
    fix: "If the remote is the right one, repeat the command with `--allow-unrelated-histories` at its end.",
  },
  "someone else's folder": {
    sign: /detected dubious ownership/,
    cause: "This repository belongs to another account on the laptop.",
    fix: "If you trust it, run the `safe.directory` command that Git printed. Do not use `sudo` with Git.",
  },
  "index is locked": {
    sign: /Unable to create .{1,200}index\.lock.: File exists/,
    cause: "Another Git command is still running here, or one crashed.",
    fix: "Close any editor that Git opened. If none is open, delete the file `.git/index.lock`.",
  },
  "password refused": {
    sign: /password authentication (?:was removed|is not supported)|Authentication failed for 'http|Invalid username or (?:password|token)/i,
    cause: "The host refused your login: GitHub does not take an account's password from Git.",
    fix: "Paste a personal access token where it asks for the password, or use the repository's SSH address.",
  },
  "repository not found": {
    sign: /Repository not found|repository .{1,200} not found/,
    cause: "There is no repository at that address, or it is private and you are not signed in to it.",
    fix: "Open the repository in your browser, and copy its address from there. Check that it has your own username.",
  },
  "no right to push": {
    sign: /Permission to \S+ denied to/,
    cause: "Your account may not push to this repository.",
    fix: "Check that the address is that of your own fork, and that you are signed in as yourself.",
    run: "git remote -v",
  },
  "private email": {
    sign: /GH007/,
    cause: "Your commit has an email address that you told GitHub to keep private.",
    fix: "Set `user.email` to the no-reply address in GitHub's email settings, then run `git commit --amend --reset-author --no-edit`.",
  },
  "push was rejected": {
    sign: /Updates were rejected because the (?:remote contains|tip of)/,
    cause: "The remote has commits that you do not have yet.",
    fix: "Pull them in with `git pull --no-rebase`, then the remote's name and your branch's. Then push again, without force.",
  },
  "no branch to pull": {
    sign: /There is no tracking information for the current branch/,
    cause: "Git does not know which branch of the remote goes with yours.",
    fix: "Name it, as in `git pull origin main`.",
  },
  "merge conflict": {
    sign: /Automatic merge failed; fix conflicts/,
    cause: "You and someone else changed the same lines, so there is a conflict.",
    fix: "Edit each file that Git names, keeping the lines that you want and removing the marks. Then `git add` them, and commit.",
    run: "git status",
  },
  "no such path in Git": {
    sign: /pathspec .{1,200} did not match any file/,
    cause: "Git found no file or branch of that name.",
    fix: "Check its spelling, and that you are in the right folder. A commit's message needs straight double quotes around it.",
    run: "git status",
  },
});
