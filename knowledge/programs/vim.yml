title: Vim
other_programs: [vi]
roles: [editor]

commands:
  opens_editor: [vi, "vim[.exe]"]
  opens_viewer: [vimtutor]
