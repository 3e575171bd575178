title: nodenv
docs: https://github.com/nodenv/nodenv/blob/HEAD/README.md
tool: false

installs:
  - {runs: nodenv install, like: nvm}

commands:
  prints_nothing: [nodenv rehash, nodenv (global|local) <word>]
