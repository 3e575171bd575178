title: Mamba
docs: https://github.com/mamba-org/mamba/blob/HEAD/docs/source/user_guide/mamba.rst
roles: [package_manager]

installs:
  - {runs: mamba (install|create), like: conda}

commands:
  prints_nothing: ["mamba [de]activate"]
  fetches_packages: [mamba env (create|update)]
  enters_environment: [mamba activate <name><end>]
family: conda
