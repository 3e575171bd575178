title: Flatpak
docs: https://manpages.debian.org/bookworm/flatpak/flatpak.1.en.html
tool: false
systems: [linux]
roles: [package_manager]

installs:
  - {runs: "flatpak install[ flathub]"}
