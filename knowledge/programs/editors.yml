title: Editors that the check-up does not ask about
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/linux/gedit.md
tool: false
programs: []
names:
  - vs[ ]codium
  - atom
  - gedit
  - kate
  - geany
  - macvim
  - gvim
  - notepad[++]
  - textmate
  - bbedit
  - zed
  - brackets
  - thonny
  - rubymine
  - eclipse
  - netbeans
roles: [editor]

commands:
  opens_editor: [micro, gedit, kate, atom, mate]
