title: Bash
docs: https://manpages.debian.org/bookworm/bash/bash.1.en.html
devcontainer: true
other_programs: [sh, cd, eval, exit, export, source]
roles: [common]

questions:
  - runs:
      pattern: 'command -v (?<tool>[A-Za-z][\w+-]*(?:\.\d+)*(?:\.exe)?)'
      example: command -v git
    asks: place

commands:
  prints_nothing:
    - {runs: cd <word>, without: ["-", --help]}
    - (export|alias) <word>=*
    - unset
    - (source|.) *(.bashrc|.zshrc|.bash_profile|.zprofile|.profile|/env)<end>
  runs_script: [bash, sh, eval]
  closes_terminal: [(exit|logout)<end>]
  stops_others: [kill, pkill, killall, "fuser *-k*", "* (kill|stop|down|shutdown|restart)"]
  posix_only: [export, source, ., eval, alias, for, fi, done]
  ignores_contents: [cd]
  gives_answer: [cd<end>, command -v <word>, type <word>]
