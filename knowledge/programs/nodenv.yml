title: nodenv
tool: false

installs:
  - {runs: nodenv install, like: nvm}

commands:
  prints_nothing: [nodenv rehash, nodenv (global|local) <word>]
