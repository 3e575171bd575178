title: npm
docs: https://manpages.debian.org/bookworm/npm/npm.1.en.html
other_programs: [npx]
roles: [package_manager, has_subcommands]
job: JavaScript packages
comes_with: node
version: {also: [-v]}
environment: {npm_config_update_notifier: "false"}

questions:
  - {runs: npx -v, asks: version}

installs:
  - runs: npm (install|i|add)
    options_with_value: [--prefix, --registry, --filter, --tag]
    global_options: [-g, --global, --location=global, global]
    check:
      - {command: "npm ls --global --depth=0 {name}", asks: listing}

commands:
  runs_another: ["npx[ -y| --yes]"]
  prints_nothing: [npm config set <word>]
  keeps_running: ["npm [run ][<word>:](dev|serve|start|preview|watch)"]
  fetches_packages: [npm (ci|create|init <letter>*), npx <word>]
  needs_account: [npm (login|publish)]
  lists: ["[* ]npm (list|ls)"]
  ignores_contents:
    - {runs: npm (i|install|add)<options> <word>, without: [.*]}
  never_prose: [npm install]

success:
  - runs: npm (install|i|ci|add)
    worked: '^(?:added|changed|removed) \d+ packages?\b'
    already: '^up to date\b'
    examples:
      - typed: npm i -g yarn
        prints: |-
          npm warn deprecated a@1.0.0: gone

          changed 1 package in 1s
        is: worked
      - typed: npm install
        prints: |-
          up to date, audited 9 packages in 1s

          2 high severity vulnerabilities
        is: already
  - runs: npm init( -*|<end>)
    worked: '^Wrote to .*package\.json'
    examples:
      - typed: npm init -y
        prints: "Wrote to /home/al/a/package.json:"
        is: worked
  - runs: [(npm|pnpm|yarn|bun) (create|init) <word>, create-<word>]
    worked: '^\W*(?:Done\. Now run|Success! Created |Liftoff confirmed)'
    examples:
      - typed: npm create vite@latest
        prints: "└  Done. Now run:"
        is: worked

family: node

errors:
  - name: no package.json
    sign: (?:ENOENT|Could not read|n[o']t find|\bNo ).{0,300}package\.json
    example: "npm error enoent Could not read package.json: Error: ENOENT: no such file or directory, open '/home/al/package.json'"
    cause: This folder has no `package.json`, so it is not your project's folder.
    fix: See which folder you are in, `cd` into the project, and try again.
    run: pwd
  - name: npm cannot write
    sign: EACCES.{0,200}(?:lib/node_modules|/usr/(?:local/)?bin)
    example:
      output: "npm error Error: EACCES: permission denied, mkdir '/usr/local/lib/node_modules/a'"
      on: mac
    cause: npm may not write to the system's folder for global packages.
    fix: Install Node.js with a version manager such as nvm, or give npm a prefix of your own with `npm config set prefix ~/.local`. Do not use `sudo`.
  - name: npm's cache is root's
    sign: cache folder contains root-owned files
    example:
      output: |-
        npm error code EACCES
        npm error Your cache folder contains root-owned files
      on: mac
    cause: An earlier `sudo npm` left files in your npm folder that you may not change.
    fix: Take them back, and try again without `sudo`.
    run: sudo chown -R "$(id -u):$(id -g)" ~/.npm
  - name: no such npm script
    sign: ["(?i)Missing script: ", 'Command "[\w:-]+" not found', Script not found "]
    example: 'npm error Missing script: "dev"'
    cause: This project's `package.json` has no script of that name.
    fix: Check that you are in the right folder, and list the scripts that it has.
    run: "{program} run"
  - name: versions conflict
    sign: (?:ERR!|error) (?:code )?ERESOLVE
    example: {output: npm ERR! code ERESOLVE, on: mac}
    cause: Two packages ask for different versions of a third.
    fix: Use the versions that the guide names. Failing that, add `--legacy-peer-deps` to the command, and tell a helper.
  - name: no such npm package
    sign: [(?:ERR!|error) (?:code E404|404 ), ERR_PNPM_FETCH_404]
    example: {output: npm error code E404, on: mac}
    cause: The registry has no package of that name.
    fix: Check the spelling, with any `@` in front of it.
  - name: packages not installed
    sign: [Cannot find (?:module|package) ', ERR_MODULE_NOT_FOUND]
    example: "Error: Cannot find module 'express'"
    cause: A package that the project needs is not installed.
    fix: In the project's folder, install its packages, and try again.
    run: "{program} install"
  - name: script's program not installed
    missing:
      pattern: '(?!(?:npm|npx|node|yarn|pnpm|cd|git)$)[\w-]+'
      example: vite
    after: (npm|yarn|pnpm) (run|start|dev|test|build)
    example: {output: "sh: 1: nothing-here: not found", after: npm start}
    cause: The project's script needs `{name}`, and its packages are not installed yet.
    fix: In the project's folder, install them, and try again.
    run: "{program} install"
  - name: no folder for npm
    sign: ENOENT.{0,60}lstat '.*AppData\\Roaming\\npm'
    example: {output: "npm ERR! enoent ENOENT: no such file or directory, lstat 'C:\\Users\\al\\AppData\\Roaming\\npm'", on: windows}
    cause: This version of Node.js did not make the folder for npm's global packages.
    fix: Installing any global package makes it. Do that, and try again.
    run: npm install -g npm

error_lines:
  - pattern: ['^(?:[\w./-]+: )?npm (?:ERR!|error)', '\bELIFECYCLE\b']
    example: [npm error code EOTHER, ELIFECYCLE Command failed.]

noise:
  - pattern: '(?i)^(?:npm (?:notice|warn|fund)|run `npm fund`|\d+ packages? (?:is|are) looking for funding)'
    example: 3 packages are looking for funding
