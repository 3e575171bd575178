# Where a program that failed says what to do, and no row knows better. This comes before the general rows.

rank: own-words

errors:
  - name: its own advice
    sign:
      - >-
        (?i)^(?!if )(?![^\n]*(?:--(?:help|verbose|debug|stacktrace|info|scan|full-index|break)|more (?:info|detail)|\blog\b|\breport|\bhelp\b|--force))(?<words>[^\n]{0,200}\b(?:(?:please|try|should|need to|must) (?:re-?)?(?:run|running|use|using|install|installing)\b|(?:run|use) [`']|did you mean|to fix (?:this|it)|most similar command)[^\n]{0,200}?(?:(?:[:?]|\bis)\n+[^\n]{1,200})?)$
    example:
      - "git: 'stauts' is not a git command. See 'git --help'.\n\nThe most similar command is\n\tstatus"
      - "error: no toolchain is set. Please run `wibble default stable` first"
      - "Error: cannot write /opt/a: Permission denied\nTo fix this, run:\n  wibble repair"
    cause: It failed, and its own message says what to try.
    fix: “{words}”
