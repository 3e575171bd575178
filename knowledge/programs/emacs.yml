title: Emacs
docs: https://manpages.debian.org/bookworm/emacs-common/emacs.emacs.1.en.html
roles: [editor]
app: {mac: Emacs, windows: Emacs}

commands:
  opens_editor: [emacs]
