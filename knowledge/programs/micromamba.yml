title: Micromamba
docs: https://github.com/mamba-org/mamba/blob/HEAD/docs/source/user_guide/micromamba.rst
installers: [micro.mamba.pm]

installs:
  - {runs: micromamba (install|create), like: conda}

commands:
  enters_environment: [micromamba activate <name><end>]
family: conda
