title: Chocolatey
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/windows/choco.md
other_programs: [chocolatey]
names: [chocolatey]
installers: [chocolatey.org/install.ps1]
systems: [windows]
roles: [package_manager]
job: Windows packages

installs:
  - runs: choco[latey] install
    options_with_value: [--version, --params, --source, --installargs]
    check:
      - {command: choco list, asks: listing}

success:
  - runs: choco install
    worked: '^The install of \S+ was successful'
    already: '^(?:- )?\S+ .*v\d\S* already installed'
    names: true
    examples:
      - typed: choco install git
        prints: The install of git was successful.
        is: worked

commands:
  never_prose: [choco install]
