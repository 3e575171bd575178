title: pacman
docs: https://manpages.debian.org/bookworm/pacman-package-manager/pacman.8.en.html
# MSYS2 has it.
also_on: [windows]
tool: false
other_programs: [yay, paru]
systems: [linux]
roles: [package_manager, for_root]

installs:
  - runs: (pacman|yay|paru) (-S|-Sy|-Su|-Syu|-Syy|-Syyu|-Suy)
    check:
      - {command: "pacman -Q {name}", may_be_absent: pacman}
family: apt
