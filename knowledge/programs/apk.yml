title: Alpine Package Keeper
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/linux/apk.md
tool: false
systems: [linux]
roles: [package_manager, for_root]

installs:
  - runs: apk add
    check:
      - {command: "apk info -e {name}", may_be_absent: apk}
