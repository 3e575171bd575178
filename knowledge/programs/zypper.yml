title: Zypper
docs: https://manpages.debian.org/bookworm/zypper/zypper.8.en.html
tool: false
systems: [linux]
roles: [package_manager, for_root]

installs:
  - runs: zypper (install|in)
    options_with_value: [-t]
    check:
      - {command: "rpm -q --whatprovides {name}", may_be_absent: rpm}
family: apt
