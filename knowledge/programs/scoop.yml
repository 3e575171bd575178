title: Scoop
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/windows/scoop.md
installers: [get.scoop.sh]
systems: [windows]
roles: [package_manager]
job: Windows packages
version: {ask: false}

installs:
  - {runs: scoop install, check: [{command: "scoop prefix {name}"}]}

success:
  - runs: scoop install
    worked: ^'\S+' \(\S+\) was installed successfully
    already: "'\\S+' \\(\\S+\\) is already installed"
    names: true
    examples:
      - typed: scoop install git
        prints: "'git' (2.47.1) was installed successfully!"
        is: worked
