title: MacPorts
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/osx/port.md
names: [macports]
systems: [mac]
roles: [ambiguous_name, package_manager]
version: {ask: version}

installs:
  - runs: port install
    check:
      - {command: "port -q installed {name}", asks: listing}
