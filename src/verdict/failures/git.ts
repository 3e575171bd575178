import type { Failures } from "./failure.js";

export const GIT: Failures = {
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
    sign: /\[rejected\].{1,200}\((?:fetch first|non-fast-forward)\)|Updates were rejected because/,
    cause: "The remote has commits that you do not have yet.",
    fix: "Pull them in, then push again. Do not force the push.",
    run: "git pull --no-rebase",
  },
  "divergent branches": {
    sign: /Need to specify how to reconcile divergent branches/,
    cause: "You and the remote both have new commits, and Git asks how to join them.",
    fix: "Pull again, and ask for a merge.",
    run: "git pull --no-rebase",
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
    sign: /password authentication (?:was removed|is not supported)|Authentication failed for|Invalid username or (?:password|token)/i,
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
  "key is too open": {
    sign: /UNPROTECTED PRIVATE KEY FILE|Permissions \d+ for .{1,200} are too open/,
    cause: "Other accounts can read your private key, so SSH will not use it.",
    fix: "Run `chmod 600`, with a space and the key's path after it.",
  },
  "key refused": {
    sign: /Permission denied \(publickey/,
    cause: "The server does not know your SSH key.",
    fix: "Add the text of your `.pub` file to your account's SSH keys on that site. If this command lists no such file, make a key with `ssh-keygen` first.",
    run: "ls ~/.ssh",
  },
  "host key changed": {
    sign: /REMOTE HOST IDENTIFICATION HAS CHANGED/,
    cause: "The server's key is not the one that your laptop remembers.",
    fix: "Compare the fingerprint with the one that the site publishes. Only if they agree, forget the old key with `ssh-keygen -R` and the host's name.",
  },
  "host not accepted": {
    sign: /Host key verification failed/,
    cause: "SSH asked whether to trust this server, and did not get a yes.",
    fix: "Run the command again, check the fingerprint, and type the whole word `yes`.",
  },
  "ssh is blocked": {
    sign: /connect to host (?:github|gitlab|bitbucket)\.\w+ port 22/,
    cause: "This network seems to block SSH, on port 22.",
    fix: "Use the repository's HTTPS address, or another network such as your phone's hotspot.",
  },
  "no agent": {
    sign: /Could not open a connection to your authentication agent/,
    cause: "No SSH agent is running for this terminal.",
    fix: "Start one, then run `ssh-add` again.",
    run: 'eval "$(ssh-agent -s)"',
  },
  "no agent on Windows": {
    sign: /Error connecting to agent: No such file|unable to start ssh-agent service/,
    systems: ["windows"],
    cause: "The SSH agent of Windows is switched off.",
    fix: "Run this in a PowerShell that you opened with “Run as administrator”.",
    run: "Set-Service ssh-agent -StartupType Manual; Start-Service ssh-agent",
  },
  "private key shown": {
    sign: /BEGIN (?:OPENSSH|RSA|EC) PRIVATE KEY/,
    cause: "That is your private key, which nobody else should ever see.",
    fix: "Do not send it anywhere. The file to share has the same name, with `.pub` at its end.",
  },
  "new host": {
    sign: /authenticity of host .{1,200} can't be established/,
    isNotice: true,
    cause: "This is no error: SSH has not met this server before.",
    fix: "Compare the fingerprint with the one that the site publishes, then type `yes` and press Enter.",
  },
};
