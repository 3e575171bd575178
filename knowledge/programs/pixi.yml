title: Pixi
packages: [prefix-dev.pixi]
installers: [pixi.sh/install]
roles: [package_manager]
job: Python projects

installs:
  - {runs: pixi add, into: project, takes: libraries}
