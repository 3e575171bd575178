title: Git
docs: https://manpages.debian.org/bookworm/git-man/git.1.en.html
devcontainer: true
row_titles: {Your name in Git: user.name, Your email in Git: user.email}
names: [git for windows, git bash]
packages: [git.(git|install), git-(all|core)]
installers: [git-scm.com/(download|install), gitforwindows.org, git-for-windows]
roles: [service, has_subcommands]
version: {also: [-v, version]}

questions:
  - runs:
      pattern: 'git config (?:--global )?(?:--get |get )?(?:--global )?(?<tool>(?:user|core|init|pull|push|merge|diff|commit|color)\.[A-Za-z]+)'
      example: git config --global user.name
    asks: setting

commands:
  prints_nothing:
    - {runs: git add <word>, without: [-p, -i, -n, -v]}
    - git remote (add|set-url|remove|rm) <word>
    - git branch (-M|-m) <word>
    - git mv <word>
    - pattern: 'git config (?:(?:--(?:global|local|system|add|replace-all)|set) )*[\w-]+\.\S+ \S+'
      example: git config --global user.name Ada
  downloads: [git clone]
  needs_account: [git clone *git@<word>]
  ignores_contents: [git]
  names_reader: ["git config<options>[ get]<options> user.name<end>"]
  lists: [git config<options> (--list|-l|list)]
  gives_answer: [git config, git remote]
  never_prose: [git (clone|config)]

success:
  - runs: git init
    worked: '^Initialized empty Git repository in (?!\S*[/\\](?:Users|home)[/\\][^/\\]+[/\\]\.git)'
    already: '^Reinitialized existing Git repository in (?!\S*[/\\](?:Users|home)[/\\][^/\\]+[/\\]\.git)'
    same: 'repository in .*?([^/\\]+)[/\\]\.git'
    examples:
      - typed: git init
        prints: Reinitialized existing Git repository in /home/al/shop/.git/
        is: already
  - runs: git clone
    worked: '^(?:(?:Receiving|Unpacking) objects: 100% .*done\.|done\.)$'
    same: ^Cloning into '(.*)'
    examples:
      - typed: git clone https://example.org/a.git
        prints: |-
          Cloning into 'a'...
          Receiving objects: 100% (3/3), done.
        is: worked
  - runs: git commit
    worked: '^\[\S+ (?:\(root-commit\) )?[\da-f]{7,}\] '
    same: '^\[(\S+) '
    examples:
      - typed: git add . && git commit -m "Fix failed test"
        prints: |-
          [main 1a2b3c4] Fix failed test
           2 files changed
        is: worked
  - runs: git push
    worked: '^(?:\* \[new (?:branch|tag)\]|(?:\+ )?[\da-f]{7,}\.{2,3}[\da-f]{7,}) \S+ -> '
    already: '^[Bb]ranch \S+ set up to track '
    same: ' -> (\S+)'
    examples:
      - typed: git push
        prints: |-
          To example.org:al/a.git
             1a2b3c4..5d6e7f8  main -> main
        is: worked
  - runs: git pull
    worked: ^(?:Fast-forward$|Merge made by |Successfully rebased)
    already: ^Already up.to.date
    examples:
      - {typed: git pull, prints: Already up to date., is: already}
  - runs: git (checkout|switch) [-b |-c ]<name><end>
    worked: ^Switched to (?:a new )?branch '\S+'
    already: ^Already on '\S+'
    examples:
      - typed: git checkout -b try
        prints: Switched to a new branch 'try'
        is: worked
  - runs: git (merge|rebase) <letter>*
    worked: ^(?:Fast-forward$|Merge made by |Successfully rebased)
    examples:
      - typed: git merge try
        prints: |-
          Updating 1a2b3c4..5d6e7f8
          Fast-forward
        is: worked
  - runs: git stash[ push]<end>
    worked: "^Saved working directory "
    examples:
      - typed: git stash
        prints: "Saved working directory and index state WIP on main: 1a2b3c4 Start"
        is: worked

uses: [ssh]
speaks:
  pattern: '^(?:fatal|remote|hint): |\bgit\b|\[rejected\]'
  example: "fatal: not a git repository"

errors:
  - name: no identity
    sign:
      - Please tell me who you are
      - Author identity unknown
      - empty ident name
      - unable to auto-detect email
    example: Author identity unknown
    cause: Git does not know your name and email yet.
    fix: Run `git config --global user.name "…"` and `git config --global user.email "…"`, with your own in the quotes. Then commit again.
  - name: no repository
    sign: not a git repository
    example: "fatal: not a git repository (or any of the parent directories): .git"
    cause: This folder is not a Git repository.
    fix: See which folder you are in, and `cd` into your project. Only for a new project, run `git init` there.
    run: pwd
  - name: clone already there
    sign: destination path .{1,200} already exists and is not an empty
    example: "fatal: destination path '../a' already exists and is not an empty directory."
    cause: A folder of that name is already here, probably from an earlier clone.
    fix: If so, `cd` into it and go on. Otherwise clone in another folder.
  - name: remote already there
    sign: 'remote (?<remote>[\w-]+) already exists'
    example: "error: remote origin already exists."
    cause: This repository already has a remote called `{remote}`.
    fix: See where it leads. To change that, repeat the command with `set-url` in place of `add`.
    run: git remote -v
  - name: no remote
    sign: [does not appear to be a git repository, No configured push destination]
    example: "fatal: 'origin' does not appear to be a git repository"
    cause: Git has no address to use for this remote.
    fix: List the remotes. If yours is missing, go back to the step with `git remote add`.
    run: git remote -v
  - name: nothing to push
    sign: 'src refspec \S+ does not match any'
    example: "error: src refspec master does not match any"
    cause: There is no branch of that name with a commit in it.
    fix: Make a commit first. If you have one, see whether your branch is called `main` or `master`, and push that.
    run: git status
  - name: no upstream
    sign: has no upstream branch
    example: "fatal: The current branch new has no upstream branch."
    cause: This branch has not been pushed before, so Git does not know where it goes.
    fix: Push it to `origin`, and Git will remember.
    run: git push -u origin HEAD
  - name: remote is ahead
    sign: '\[rejected\] \S+ -> (?<branch>\w[\w./-]*) \((?:fetch first|non-fast-forward)\)'
    example: "! [rejected]        main -> main (fetch first)"
    cause: The remote has commits that you do not have yet.
    fix: Pull them in, then push again. Do not force the push.
    run: git pull --no-rebase --no-edit origin {branch}
  - name: divergent branches
    sign: Need to specify how to reconcile divergent branches
    example: "fatal: Need to specify how to reconcile divergent branches."
    cause: You and the remote both have new commits, and Git asks how to join them.
    fix: Tell Git to merge them, then repeat your command.
    run: git config pull.rebase false
  - name: unrelated histories
    sign: refusing to merge unrelated histories
    example: "fatal: refusing to merge unrelated histories"
    cause: Your repository and the remote were started separately, as when a host adds a README.
    fix: If the remote is the right one, repeat the command with `--allow-unrelated-histories` at its end.
  - name: someone else's folder
    sign: detected dubious ownership
    example:
      output: "fatal: detected dubious ownership in repository at '/a'"
      on: linux
    cause: This repository belongs to another account on the laptop.
    fix: If you trust it, run the `safe.directory` command that Git printed. Do not use `sudo` with Git.
  - name: index is locked
    sign: 'Unable to create .{1,200}index\.lock.: File exists'
    example: "fatal: Unable to create '/home/al/a/.git/index.lock': File exists."
    cause: Another Git command is still running here, or one crashed.
    fix: Close any editor that Git opened. If none is open, delete the file `.git/index.lock`.
  - name: password refused
    sign:
      - (?i)password authentication (?:was removed|is not supported)
      - Authentication failed for 'http
      - Invalid username or (?:password|token)
    example:
      output: "remote: Invalid username or token. Password authentication is not supported for Git operations."
      on: mac
    cause: "The host refused your login: GitHub does not take an account's password from Git."
    fix: Paste a personal access token where it asks for the password, or use the repository's SSH address.
  - name: repository not found
    sign: [Repository not found, "repository .{1,200} not found"]
    example: {output: "ERROR: Repository not found.", on: mac}
    cause: There is no repository at that address, or it is private and you are not signed in to it.
    fix: Open the repository in your browser, and copy its address from there. Check that it has your own username.
  - name: no right to push
    sign: 'Permission to \S+ denied to'
    example: {output: "remote: Permission to org/app.git denied to al.", on: mac}
    cause: Your account may not push to this repository.
    fix: Check that the address is that of your own fork, and that you are signed in as yourself.
    run: git remote -v
  - name: private email
    sign: GH007
    example:
      output: "remote: error: GH007: Your push would publish a private email address."
      on: mac
    cause: Your commit has an email address that you told GitHub to keep private.
    fix: Set `user.email` to the no-reply address in GitHub's email settings, then run `git commit --amend --reset-author --no-edit`.
  - name: push was rejected
    sign: Updates were rejected because the (?:remote contains|tip of)
    example:
      output: "hint: Updates were rejected because the remote contains work that you do not"
      on: mac
    cause: The remote has commits that you do not have yet.
    fix: Pull them in with `git pull --no-rebase`, then the remote's name and your branch's. Then push again, without force.
  - name: no branch to pull
    sign: There is no tracking information for the current branch
    example: There is no tracking information for the current branch.
    cause: Git does not know which branch of the remote goes with yours.
    fix: Name it, as in `git pull origin main`.
  - name: merge conflict
    sign: Automatic merge failed; fix conflicts
    example: Automatic merge failed; fix conflicts and then commit the result.
    cause: You and someone else changed the same lines, so there is a conflict.
    fix: Edit each file that Git names, keeping the lines that you want and removing the marks. Then `git add` them, and commit.
    run: git status
  - name: no such path in Git
    sign: pathspec .{1,200} did not match any file
    example: "fatal: pathspec 'nothing-here' did not match any files"
    cause: Git found no file or branch of that name.
    fix: Check its spelling, and that you are in the right folder. A commit's message needs straight double quotes around it.
    run: git status
  - name: nothing staged
    sign: [no changes added to commit, nothing added to commit but untracked]
    after: git commit
    example: {output: 'no changes added to commit (use "git add" and/or "git commit -a")', after: git commit -m a}
    cause: Nothing was committed, because your changes have not been staged.
    fix: Stage each file with `git add` and its name, then commit again.
    run: git status
  - name: nothing to commit
    kind: notice
    sign: nothing to commit
    after: git commit
    example: {output: "nothing to commit, working tree clean", after: git commit -m a}
    cause: Git saw no change to commit.
    fix: If you have committed already, go on. Otherwise save your file in the editor, and check that it is in this folder.
    run: git log --oneline -3
  - name: empty message
    sign: Aborting commit due to empty commit message
    example: Aborting commit due to empty commit message.
    cause: Nothing was committed, because the message was empty or was not saved.
    fix: Commit again with the message in the command, as in `git commit -m "Describe your change"`.
  - name: changes in the way
    sign: local changes to the following files would be overwritten
    example: "error: Your local changes to the following files would be overwritten by merge:"
    cause: You have changes that are not committed, and this would overwrite them.
    fix: Commit them first, with `git add` and `git commit`. Then repeat the command.
    run: git status
  - name: asks for a token
    kind: waiting
    sign: "^Password for 'https://.*':$"
    example: "Password for 'https://al@github.com':"
    cause: Git is waiting for your login at that site. Nothing shows while you type or paste it.
    fix: GitHub takes a personal access token here, and not your account's password. Paste it and press Enter.
  - name: waits for its editor
    kind: waiting
    sign: Waiting for your editor to close the file\.\.\.$
    example: "hint: Waiting for your editor to close the file..."
    cause: Git has opened a file in your editor, and is waiting.
    fix: Switch to the editor, write your message, save it, and close that file's tab.

error_lines:
  - pattern: '^! \[(?:remote )?rejected\]'
    example: "! [remote rejected] main -> main (protected branch)"

noise:
  - {pattern: '^\(use "git ', example: (use "git add" to track)}
  - pattern: ^(?:Your branch is up.to.date with |Initial commit$|No commits yet$)
    example: No commits yet
  - pattern:
      - "^(?:remote: )?(?:Enumerating|Counting|Compressing|Receiving|Writing|Unpacking) objects"
      - '^(?:remote: )?(?:Resolving deltas|Updating files|Delta compression|Total \d+ \(delta)'
    example: ["remote: Counting objects: 3, done.", Total 3 (delta 0)]
