title: pnpm
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/pnpm.md
packages: [pnpm.pnpm]
installers: [get.pnpm.io]
roles: [package_manager]
job: JavaScript packages
version: {also: [-v]}

installs:
  - {runs: pnpm (add|install|i), like: npm}

commands:
  keeps_running: ["pnpm [run ][<word>:](dev|serve|start|preview|watch)"]
  fetches_packages: [pnpm (ci|create|init <letter>*)]
  ignores_contents:
    - {runs: pnpm (i|install|add)<options> <word>, without: [.*]}

success:
  - runs: (pnpm|yarn)[ global]( install| i| add|<end>)
    worked: ['^(?:\W+ )?Done in \d', "^➤ YN0000: .*Done"]
    already: Already up.to.date
    examples:
      - typed: pnpm add vite
        prints: |-
          Packages: +9
          Done in 1.2s using pnpm v10.0.0
        is: worked

family: node

errors:
  - name: pnpm is not set up
    sign: ERR_PNPM_NO_GLOBAL_BIN_DIR
    example:
      output: ERR_PNPM_NO_GLOBAL_BIN_DIR  Unable to find the global bin directory
      on: mac
    cause: pnpm has no folder for global programs yet.
    fix: Run this once, then open a new terminal and try again.
    run: pnpm setup

error_lines:
  - {pattern: '\bERR_PNPM_', example: ERR_PNPM_OUTDATED_LOCKFILE}
