title: Volta
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/volta.md
packages: [volta.volta]
installers: [get.volta.sh]
roles: [package_manager]
job: Node.js versions

installs:
  - {runs: volta install, takes: tools-with-versions}
