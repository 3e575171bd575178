title: Homebrew
docs: https://github.com/Homebrew/brew/blob/HEAD/docs/Manpage.md
names: [homebrew]
installers: [homebrew/install/]
systems: [mac, linux]
roles: [package_manager, has_subcommands]
version: {also: [-v]}
environment: {HOMEBREW_NO_AUTO_UPDATE: "1"}

installs:
  - runs: brew [cask ][re]install
    check:
      - command: brew list --versions {name} || brew list --cask --versions {name}
        shells: [posix]

commands:
  lists: ["[* ]brew (list|ls)"]
  ignores_contents: [brew]
  never_prose: [brew install]

success:
  - runs: brew [re]install
    worked: '^(?:🍺 )?(?:/\S+/Cellar/\S+: [\d,]+ files|\S+ was successfully installed)'
    already: "^Warning: (?:\\S+ \\S+ is already installed and up-to-date|Cask '\\S+' is already installed|Not upgrading \\S+ the latest version is already installed)"
    names: true
    examples:
      - typed: brew install postgresql@15
        prints: |-
          ==> Summary
          🍺  /opt/homebrew/Cellar/postgresql@15/15.10: 3,701 files, 61.9MB
        is: worked
      - typed: brew install --cask iterm2
        prints: 🍺  iterm2 was successfully installed!
        is: worked
  - runs: brew update<end>
    worked: '^Updated \d+ taps?'
    already: ^Already up-to-date
    examples:
      - {typed: brew update, prints: Already up-to-date., is: already}
  - runs: brew services [re]start <name>
    worked: 'Successfully started `\S+'
    already: '^Service `\S+` already started'
    examples:
      - typed: brew services start redis
        prints: "==> Successfully started `redis` (label: homebrew.mxcl.redis)"
        is: worked
  - runs: <word> *Homebrew/install/*
    worked: ^==> Installation successful!
    examples:
      - typed: /bin/bash -c "$(curl -fsSL https://example.org/Homebrew/install/HEAD/install.sh)"
        prints: |-
          Warning: /opt/homebrew/bin is not in your PATH.
          ==> Installation successful!
        is: worked

speaks:
  pattern: (?i)brew|Cellar|formula
  example: 'Error: No available formula with the name "gti".'

errors:
  - name: brew as root
    sign: [Running Homebrew as root, Don't run this as root]
    example:
      output: "Error: Running Homebrew as root is extremely dangerous and no longer supported."
      on: mac
    cause: Homebrew refuses to run with `sudo`.
    fix: Run the same command without `sudo`.
  - name: brew cannot write
    sign:
      - directories are not writable by your user
      - '/(?:homebrew|Cellar)\S* is not writable'
    example:
      output: |-
        Error: The following directories are not writable by your user:
        /usr/local/share/zsh
      on: mac
    cause: Some of Homebrew's folders belong to another account.
    fix: Run the `chown` command that Homebrew printed, then try again. Do not put `sudo` in front of `brew`.
  - name: no such formula
    sign: [No available formula, No formulae (?:or casks )?found]
    example:
      output: 'Warning: No available formula with the name "gti".'
      on: mac
    cause: Homebrew knows no package of that name.
    fix: Check the spelling, fetch its newest list, and try again.
    run: brew update
  - name: brew is busy
    sign: ["Another active Homebrew.{0,20}process", process has already locked]
    example:
      output: "Error: Another active Homebrew update process is already in progress."
      on: mac
    cause: Homebrew is already at work in another terminal.
    fix: Wait until that has finished, then try again.
  - name: brew under Rosetta
    sign:
      - Cannot install under Rosetta 2
      - Cannot install in Homebrew on ARM processor in Intel
    example:
      output: "Error: Cannot install under Rosetta 2 in ARM default prefix (/opt/homebrew)!"
      on: mac
    cause: An Intel terminal or an Intel Homebrew is in use on an Apple Silicon Mac.
    fix: Untick “Open using Rosetta” in your terminal app's Get Info window, and open it again. Homebrew should be the one in `/opt/homebrew`.
  - name: brew not on the PATH
    missing: brew
    systems: [mac]
    example: {output: "-bash: brew: command not found", on: mac}
    cause: Homebrew is not installed, or the “Next steps” at the end of its installer were not run.
    fix: Those steps add a `brew shellenv` line to your shell's startup file. On Apple Silicon, this does the same for the terminal that you are in.
    run: eval "$(/opt/homebrew/bin/brew shellenv)"
  - name: brew elsewhere
    missing: brew
    systems: [linux, windows]
    example:
      output: "'brew' is not recognized as an internal or external command,"
      on: windows
    cause: "`brew` is Homebrew, which is mostly for Macs, and this terminal does not have it."
    fix: Look for this step's instructions for your own system. If you did install it on Linux, run the `brew shellenv` lines that its installer printed.

noise:
  - pattern: ^==> (?:Downloading|Fetching|Pouring|Auto-updat)
    example: ==> Pouring jq--1.7.1.arm64_sonoma.bottle.tar.gz
