# A Mac's own errors.

errors:
  - name: apt on a Mac
    missing: [apt, apt-get, dnf, yum, pacman, winget, choco]
    systems: [mac]
    example: {output: "sudo: apt-get: command not found", on: mac}
    cause: "`{name}` installs programs on another system, and a Mac does not have it."
    fix: Look for this step's instructions for macOS, which probably use Homebrew's `brew install`.
  - name: no Rosetta
    sign: (?i)Bad CPU type in executable
    systems: [mac]
    example: {output: "zsh: bad CPU type in executable: node", on: mac}
    cause: This program was built for another chip than your Mac's.
    fix: Download the one for your chip. If there is only an Intel one, an Apple Silicon Mac can run it with Rosetta.
    run: softwareupdate --install-rosetta
  - name: blocked by Gatekeeper
    sign:
      - developer cannot be verified
      - Apple (?:cannot check it for|could not verify .{1,80} is free of) mal
    example:
      output: “tool” cannot be opened because the developer cannot be verified.
      on: mac
    cause: macOS blocks downloads that Apple has not checked.
    fix: If it came from its makers' own site, choose Open Anyway under Privacy & Security in System Settings.
  - name: Java's apt on a Mac
    sign: 'Unable to locate (?:a Java Runtime that supports apt|an executable at \S+/bin/apt)'
    example:
      output: The operation couldn’t be completed. Unable to locate a Java Runtime that supports apt.
      on: mac
    cause: "`apt` installs programs on Linux. On a Mac, that name belongs to an old tool of Java's, which you do not need."
    fix: Look for this step's instructions for macOS, which probably use Homebrew's `brew install`.
