title: Micromamba
installers: [micro.mamba.pm]

installs:
  - {runs: micromamba (install|create), like: conda}

commands:
  enters_environment: [micromamba activate <name><end>]
family: conda
