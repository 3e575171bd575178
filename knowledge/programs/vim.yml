title: Vim
docs: https://manpages.debian.org/bookworm/vim-common/vim.1.en.html
other_programs: [vi]
roles: [editor]

commands:
  opens_editor: [vi, "vim[.exe]"]
  opens_viewer: [vimtutor]

errors:
  - name: in Vim
    kind: waiting
    sign: ['^~$', '^-- (?:INSERT|REPLACE|VISUAL)\b', '^".*" (?:\[\w+[ \w]*\] ?)*(?:\d+L, \d+[BC]|\[New)', '^E\d+: ', 'Type :qa', '\[unix\] \(\d\d:\d\d ']
    example: ["~\n\"~/a/.git/COMMIT_EDITMSG\" 11L, 231B", "~\n-- INSERT --", "E37: No write since last change (add ! to override)"]
    cause: "Nothing is wrong: you are inside Vim, a text editor."
    fix: To write, press `i` first. To save and leave, press Esc, type `:wq` and press Enter. To leave without saving, type `:q!` in its place.
