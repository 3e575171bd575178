title: Pixi
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/pixi.md
packages: [prefix-dev.pixi]
installers: [pixi.sh/install]
roles: [package_manager]
job: Python projects

installs:
  - {runs: pixi add, into: project, takes: libraries}
