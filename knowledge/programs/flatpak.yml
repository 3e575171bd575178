title: Flatpak
tool: false
systems: [linux]
roles: [package_manager]

installs:
  - {runs: "flatpak install[ flathub]"}
