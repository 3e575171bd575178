title: Volta
packages: [volta.volta]
installers: [get.volta.sh]
roles: [package_manager]
job: Node.js versions

installs:
  - {runs: volta install, takes: tools-with-versions}
