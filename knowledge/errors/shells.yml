# What shells and version managers say.

errors:
  - name: version not installed
    sign: "(?<manager>rbenv|pyenv|nodenv): version .(?<version>[\\w.-]+)' is not installed"
    example:
      output: "rbenv: version `3.3.0' is not installed (set by /a/.ruby-version)"
      on: mac
    cause: This folder asks for version {version}, which {manager} does not have yet.
    fix: Install it. That can take ten minutes.
    run: "{manager} install {version}"
  - name: script from Windows
    sign:
      - '\^M: bad interpreter'
      - 'bad interpreter: \S*\^M'
      - \$'\\r'
      - 'env: .{1,20}\\r'
      - 'command not found: \^M'
    example: "a.sh: line 2: $'\\r': command not found"
    cause: The script was saved with Windows line endings.
    fix: Open it in your editor, change its line endings from CRLF to LF, and save it.
  - name: script not executable
    sign: '(?i)sh\S*:(?: \S+ \d+:| \d+:)? (?<file>(?!\S*/activate)(?:\.|bin)/[\w./-]+) ?: {{denied}}'
    not_on: windows
    example: {output: "bash: ./a.sh: Permiso denegado", on: linux}
    cause: "`{file}` is not marked as a program that may be run."
    fix: Mark it so, then run it again.
    run: chmod +x {file}
  - name: script not executable, in zsh
    sign: 'zsh\S*: permission denied: (?<file>(?!\S*/activate)(?:\.|bin)/[\w./-]+)'
    example: "zsh:1: permission denied: ./a.sh"
    cause: "`{file}` is not marked as a program that may be run."
    fix: Mark it so, then run it again.
    run: chmod +x {file}
  - name: activate run by itself
    sign: ["(?i)bin/activate: {{denied}}", 'permission denied: \S*bin/activate']
    example: "bash: line 1: .venv/bin/activate: Permission denied"
    cause: "`activate` must be read into this terminal, and cannot be run by itself."
    fix: Type `source` and a space in front of it.
  - name: source in sh
    missing: source
    shell: posix
    example: "dash: 1: source: not found"
    cause: This shell is a plain `sh`, or `sudo` was put in front of `source`.
    fix: Leave out any `sudo`. Then type `bash`, press Enter and try again.
  - name: startup file missing
    sign: '(?:\.(?:bashrc|zshrc|bash_profile|zprofile): No such file|no such file or directory: \S*\.(?:bashrc|zshrc|bash_profile|zprofile))'
    example: "zsh:source:1: no such file or directory: /home/al/.bashrc"
    cause: That startup file does not exist, perhaps because your shell uses another.
    fix: "See which shell you have: zsh reads `~/.zshrc`, and bash `~/.bashrc`. Use that name in this step."
    run: echo $SHELL
  - name: wrong chip
    sign: [(?i)Exec format error, Bad CPU type in executable]
    example:
      output: "bash: ./node: cannot execute binary file: Exec format error"
      on: linux
    cause: This program was built for another kind of chip or system.
    fix: "Download the one for your chip. This command says which you have: `arm64` and `aarch64` are Apple Silicon or ARM."
    run: uname -m
  - name: folder already there
    sign:
      - "mkdir: .{1,200}File exists"
      - An item with the specified name .{1,200} already exists
      - subdirectory or file .{1,200} already exists
    example: "mkdir: cannot create directory ‘a’: File exists"
    cause: That folder is already there, probably from an earlier try.
    fix: If it is the one that you made, go on with the next command.
