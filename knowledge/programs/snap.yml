title: Snap
docs: https://manpages.debian.org/bookworm/snapd/snap.8.en.html
tool: false
systems: [linux]
roles: [package_manager]

installs:
  - runs: snap install
    check:
      - {command: "snap list {name}", may_be_absent: snap}

commands:
  needs_services: [snap]

success:
  - runs: snap install
    worked: '^\S+ .* installed$'
    already: '^snap "\S+" is already installed'
    names: true
    examples:
      - typed: sudo snap install code --classic
        prints: snap "code" is already installed, see 'snap help refresh'
        is: already
