title: WinGet
docs: https://github.com/microsoft/winget-cli/blob/HEAD/doc/windows/package-manager/winget/index.md
systems: [windows]
roles: [package_manager]

installs:
  - runs: winget (install|add)
    options_with_value:
      - -s
      - -v
      - -l
      - --source
      - --scope
      - --version
      - --location
      - --override
      - --architecture

success:
  - runs: winget install
    worked: ^Successfully installed
    already: ^No (?:available upgrade found|newer package versions are available)
    names: "^Found "
    examples:
      - typed: winget install --id Git.Git
        prints: |-
          Found Git [Git.Git] Version 2.47.1
          Successfully installed
        is: worked

errors:
  - name: no winget
    missing: winget
    shell: windows
    example:
      output: "'winget' is not recognized as an internal or external command,"
      on: windows
    cause: "`winget` comes with App Installer, which is missing or out of date."
    fix: Install or update App Installer in the Microsoft Store, then open a new terminal.

error_lines:
  - pattern: ^Installer failed
    example: "Installer failed with exit code: 1603"

commands:
  never_prose: [winget install]
