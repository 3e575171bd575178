title: Sublime Text
names: ["sublime[ text]"]
packages: [sublime-text]
roles: [editor]
app: {mac: Sublime Text, windows: Sublime Text*}

commands:
  opens_editor: ["subl[.exe]"]
