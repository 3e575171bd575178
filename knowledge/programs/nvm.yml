title: nvm
docs: https://github.com/nvm-sh/nvm/blob/HEAD/README.md
windows_programs: [nvm version]
packages: [coreybutler.nvmforwindows]
installers: [(nvm-sh|creationix)/nvm/*install, nvm-windows/releases]
roles: [package_manager]
job: Node.js versions
version: {also: [-v]}

installs:
  - {runs: nvm install, only: node}

success:
  - runs: (nvm|fnm) (install|use)
    worked: '^(?:Now using node|Using Node) v[\d.]+'
    already: '^v[\d.]+ is already installed'
    names: true
    examples:
      - typed: nvm install 22
        prints: |-
          v22.12.0 is already installed.
          Now using node v22.12.0 (npm v10.9.0)
        is: worked
  - runs: <word> *nvm-sh/nvm/*
    worked: ^=> Close and reopen your terminal to start using nvm
    examples:
      - typed: curl -o- https://example.org/nvm-sh/nvm/v0.40.1/install.sh | bash
        prints: "=> Close and reopen your terminal to start using nvm or run the following to use it now:"
        is: worked

family: node

errors:
  - name: nvm not loaded
    missing: nvm
    shell: posix
    example: "bash: line 1: nvm: command not found"
    cause: nvm is loaded when a terminal starts, and this one has not loaded it.
    fix: Close the terminal and open a new one. If it is still missing, run `touch ~/.zshrc` (or `~/.bashrc`, for bash), and install nvm again.
  - name: no such Node
    sign: version .{1,40} is not yet installed
    example: {output: 'N/A: version "v22" is not yet installed.', on: mac}
    cause: nvm does not have that version of Node.js yet.
    fix: Repeat the command with `install` in place of `use`.
