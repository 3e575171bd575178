title: pipx
docs: https://manpages.debian.org/bookworm/pipx/pipx.1.en.html
packages: [python-pipx, py<digit><version>-pipx]
roles: [package_manager]
job: Python projects

installs:
  - runs: pipx install
    options_with_value: [--python, --suffix]
    check:
      - {command: pipx list --short, asks: listing}

success:
  - runs: pipx install
    worked: '^installed package \S+ \S+'
    already: ^'\S+' already seems to be installed
    names: true
    examples:
      - typed: pipx install black
        prints: installed package black 25.1.0, installed using Python 3.12.3
        is: worked
  - runs: pipx ensurepath
    worked: "^Success! Added "
    already: [is already in PATH, has been (?:been )?added to PATH]
    examples:
      - typed: pipx ensurepath
        prints: /home/al/.local/bin is already in PATH.
        is: already
family: python
