title: nano
roles: [editor]

commands:
  opens_editor: [nano, pico]
