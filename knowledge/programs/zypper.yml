title: Zypper
tool: false
systems: [linux]
roles: [package_manager, for_root]

installs:
  - runs: zypper (install|in)
    options_with_value: [-t]
    check:
      - {command: "rpm -q --whatprovides {name}", may_be_absent: rpm}
family: apt
