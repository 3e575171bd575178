title: The usual commands of macOS and Linux
docs: https://manpages.debian.org/bookworm/coreutils/ls.1.en.html
tool: false
programs:
  - cat
  - cp
  - echo
  - grep
  - id
  - ln
  - ls
  - mkdir
  - mount
  - mv
  - pwd
  - rm
  - rmdir
  - sed
  - tar
  - touch
  - uname
  - unzip
  - which

questions:
  - runs:
      pattern: 'which (?<tool>[A-Za-z][\w+-]*(?:\.\d+)*(?:\.exe)?)'
      example: which python3.12
    asks: place
  - {runs: openssl version, asks: version}

commands:
  prints_nothing:
    - runs: (mkdir|touch|chmod|chown|cp|mv|rm|rmdir|ln) <word>
      without: [-<letters>(v|i)<letters>, --verbose, --help, --version, "-"]
  posix_only: [chmod, touch, which, (ls|rm) -<word>]
  ignores_contents: [ls, pwd, mv, cp, rm, mkdir, touch, chmod, echo]
  opens_viewer: [man, info, less, more, top, htop]
  opens_window: [open, xdg-open, wslview, firefox, google-chrome]
  opens_console: ["bc[ -q]<end>"]
  opens_editor: [crontab -e]
  uses_real_home: [crontab, defaults]
  lists_files:
    - {runs: [ls, ll, find], without: ['\|*', -exec]}
  lists: ["[print]env<end>"]
  names_account:
    - "[<word> [auth:]]whoami<end>"
    - id -un<end>
    - logname<end>
    - hostname<end>
    - echo ["]$USER["]<end>
  describes_machine:
    - uname
    - arch
    - sw_vers
    - lsb_release
    - df
    - free
    - nproc
    - uptime
    - date
    - id
    - groups
    - history
    - ps
    - (cat|grep) *os-release*
    - echo ["]$(SHELL|PATH|0)*
  gives_answer: [pwd, which <word>]
