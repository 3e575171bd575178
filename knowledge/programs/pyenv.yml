title: pyenv
docs: https://github.com/pyenv/pyenv/blob/HEAD/COMMANDS.md
packages: [pyenv-win]
installers: [pyenv.run, pyenv-installer]
roles: [package_manager]

installs:
  - {runs: pyenv install, only: python}

commands:
  prints_nothing: [pyenv rehash, pyenv (global|local) <word>]
