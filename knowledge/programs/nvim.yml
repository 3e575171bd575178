title: Neovim
names: [neovim]
packages: [neovim]
roles: [editor]

commands:
  opens_editor: [nvim]
