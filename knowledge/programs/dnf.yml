title: DNF
docs: https://manpages.debian.org/bookworm/dnf/dnf.8.en.html
tool: false
programs: [dnf, yum]
other_programs: [microdnf, rpm]
systems: [linux]
roles: [package_manager, has_subcommands, for_root]

installs:
  - runs: (dnf|yum|microdnf) [group[ ]]install
    check:
      - {command: "rpm -q --whatprovides {name}", may_be_absent: rpm}

commands:
  ignores_contents: [dnf]

success:
  - runs: (dnf|yum)<options> install
    worked: ^Complete!
    already: '^Package \S+ is already installed'
    names: ['-\d', '\.(?:x86_64|aarch64|noarch)', '\d\.fc\d']
    examples:
      - typed: sudo dnf install git
        prints: |-
          Installed:
            git-2.47.1-1.fc41.x86_64
          Complete!
        is: worked
family: apt
