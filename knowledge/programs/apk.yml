title: Alpine Package Keeper
tool: false
systems: [linux]
roles: [package_manager, for_root]

installs:
  - runs: apk add
    check:
      - {command: "apk info -e {name}", may_be_absent: apk}
