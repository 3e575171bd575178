title: Neovim
docs: https://manpages.debian.org/bookworm/neovim-runtime/nvim.1.en.html
names: [neovim]
packages: [neovim]
roles: [editor]

commands:
  opens_editor: [nvim]
