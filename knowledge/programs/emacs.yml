title: Emacs
roles: [editor]
app: {mac: Emacs, windows: Emacs}

commands:
  opens_editor: [emacs]
