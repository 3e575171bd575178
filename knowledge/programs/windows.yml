title: The commands of cmd and Windows
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/windows/cls.md
tool: false
programs: [cls, copy, del, dir, ipconfig, md, move, rd, setx, ver, where]

questions:
  - runs:
      pattern: 'where(?:\.exe)? (?<tool>[A-Za-z][\w+-]*(?:\.\d+)*(?:\.exe)?)'
      example: where.exe git
    asks: place

commands:
  opens_editor: ["notepad[.exe]"]
  opens_window: ["explorer[.exe]"]
  uses_real_home: [setx]
  lists_files:
    - {runs: [dir], without: ['\|*']}
  names_account: ['echo ["]%USERNAME%["]<end>']
  gives_answer: ["where[.exe] <word>"]
