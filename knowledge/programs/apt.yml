title: APT
docs: https://manpages.debian.org/bookworm/apt/apt.8.en.html
tool: false
programs: [apt, apt-get]
other_programs: [aptitude, apt-cache, apt-key, add-apt-repository, dpkg]
spellings: {apt: [apt-get]}
systems: [linux]
roles: [package_manager, has_subcommands, for_root]

installs:
  - runs: apt[itude] install
    options_with_value: [-t, -o]
    check:
      # It also knows packages that were removed, or that others only mention.
      - command: dpkg-query -W -f '${db:Status-Status} ${Version}' {name}
        asks: version
        read: {pattern: '^installed (?:\d+:)?(\d[\d.]*)', example: "installed 1:2.39.5-0+deb12u2"}
        may_be_absent: dpkg-query

commands:
  ignores_contents: [apt]
  never_prose: ["apt[-get] install"]

success:
  - runs: apt<options> install
    worked: '^Setting up \S+ \('
    already: '^\S+ is already the newest version'
    names: true
    examples:
      - typed: sudo apt-get -y install git curl
        prints: |-
          curl is already the newest version (8.5.0-2).
          Setting up git (1:2.43.0-1) ...
        is: worked
  - runs: apt<options> update
    worked:
      - '^Reading package lists\.\.\. Done'
      - ^All packages are up to date
      - '^\d+ packages? can be upgraded'
    examples:
      - typed: sudo apt update
        prints: |-
          Hit:1 http://example.org noble InRelease
          Reading package lists... Done
        is: worked

speaks:
  pattern: '^(?:E|W|Err:\d+):? |\b(?:apt|dpkg)\b'
  example: "E: Unable to locate package gti"

errors:
  - name: apt needs sudo
    sign:
      - 'are you root\?'
      - 'Could not open lock file .{1,80}\(13'
      - (?:requires|run with) superuser privilege
      - unless you are root
    example:
      output: "E: Could not open lock file /var/lib/dpkg/lock-frontend - open (13: Permission denied)"
      on: linux
    cause: Only an administrator may install packages.
    fix: Run the same command with `sudo` and a space in front of it.
  - name: apt is busy
    sign: [Could not get lock, Waiting for cache lock, unable to lock database]
    example:
      output: "Waiting for cache lock: Could not get lock /var/lib/dpkg/lock-frontend."
      on: wsl
    cause: Another program is installing packages, probably the automatic updates.
    fix: Wait a few minutes and try again. Do not delete the lock file.
  - name: install was interrupted
    sign: dpkg was interrupted
    example:
      output: "E: dpkg was interrupted, you must manually run 'sudo dpkg --configure -a' to correct the problem."
      on: linux
    cause: An earlier install was stopped half way.
    fix: Let it finish, then try again.
    run: sudo dpkg --configure -a
  - name: no such package
    sign: [Unable to locate package, has no installation candidate]
    example: "E: Unable to locate package nothing-here"
    cause: apt's list of packages is out of date, or this Linux has no package of that name.
    fix: Fetch the list again, check the spelling, and repeat the command.
    run: sudo apt update
  - name: stale package list
    sign: ['Failed to fetch \S+ 404', Unable to fetch some archives]
    example:
      output: "E: Failed to fetch http://example.org/a.deb  404  Not Found"
      on: linux
    cause: apt asked for files that its server no longer has, or could not reach it.
    fix: Check that you are online, fetch the list of packages again, and repeat the command.
    run: sudo apt update
  - name: broken dependencies
    sign: ["[Uu]nmet dependencies", dependency problems prevent configuration]
    example:
      output: "The following packages have unmet dependencies:"
      on: linux
    cause: A package needs others that are missing or do not fit.
    fix: Let apt mend that. Read what it wants to remove before you say yes.
    run: sudo apt --fix-broken install
  - name: source has no key
    sign: [NO_PUBKEY, EXPKEYSIG]
    example:
      output: "the public key is not available: NO_PUBKEY 23F3D4EA75716059"
      on: linux
    cause: A source of packages was added without its current signing key.
    fix: Repeat the step that adds that source's key, from its makers' instructions.
  - name: source has no release
    sign: does not have a Release file
    example:
      output: "E: The repository 'http://example.org noble Release' does not have a Release file."
      on: linux
    cause: A source of packages has nothing for your version of Linux.
    fix: "Remove that source's file from `/etc/apt/sources.list.d`. If it is the system's own, your version is too old: ask a helper."

noise:
  - pattern: '^(?:Reading (?:package lists|state information)|Building dependency tree|(?:Get|Hit|Ign):\d|Fetched \d)'
    example: Reading package lists... Done
