title: pacman
tool: false
other_programs: [yay, paru]
systems: [linux]
roles: [package_manager, for_root]

installs:
  - runs: (pacman|yay|paru) (-S|-Sy|-Su|-Syu|-Syy|-Syyu|-Suy)
    check:
      - {command: "pacman -Q {name}", may_be_absent: pacman}
family: apt
