title: Sublime Text
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/subl.md
names: ["sublime[ text]"]
packages: [sublime-text]
roles: [editor]
app: {mac: Sublime Text, windows: Sublime Text*}

commands:
  opens_editor: ["subl[.exe]"]
