title: pip
docs: https://manpages.debian.org/bookworm/python3-pip/pip3.1.en.html
programs: [pip3, pip]
windows_programs: [pip, py -m pip]
spellings: {pip: [pip<digit><version>, python -m pip]}
registry: pypi
packages: ["python[3]-pip", pip3]
roles: [package_manager, has_subcommands]
comes_with: python
version: {also: [-V]}

installs:
  - runs: pip install
    options_with_value:
      - -r
      - -c
      - -e
      - -i
      - -t
      - -f
      - --requirement
      - --constraint
      - --editable
      - --index-url
      - --extra-index-url
      - --target
      - --python
      - --find-links
    into: environment
    takes: libraries
    check:
      - {command: "python3 -m pip show {name}", shells: [posix]}
      - {command: "python -m pip show {name}", shells: [posix]}
      - command: python -m pip show {name}
        shells: [powershell, gitbash]
      - {command: "py -m pip show {name}", shells: [powershell, gitbash]}
    check_in_environment: {command: "conda list --name {environment}", asks: listing}

commands:
  lists: ["[* ]pip[3] (list|freeze)"]
  ignores_contents:
    - {runs: pip install<options> <word>, without: [.*, "*.txt"]}
  never_prose: ["pip[3] install"]

success:
  - runs: pip install
    worked: "^Successfully installed "
    already: '^Requirement already satisfied: \S+'
    names: true
    examples:
      - typed: pip install flask
        prints: |-
          Collecting flask
          Successfully installed Flask-3.1.0 blinker-1.9.0
        is: worked
      - typed: python3 -m pip install --upgrade pip
        prints: |-
          WARNING: Retrying (Retry(total=4)) after connection broken by 'ReadTimeoutError'
          Successfully installed pip-25.0
        is: worked
      - typed: py -m pip install flask==3.1.0
        prints: 'Requirement already satisfied: flask==3.1.0 in c:\v\lib (3.1.0)'
        is: already
  - runs: pip show <name><end>
    worked: '^Name: \S+$'
    examples:
      - typed: pip show flask
        prints: |-
          Name: Flask
          Version: 3.1.0
        is: worked

family: python

errors:
  - name: pip on Windows
    missing: pip[3]
    systems: [windows]
    example:
      output: "'pip' is not recognized as an internal or external command,"
      on: windows
    cause: "`{name}` is not on this terminal's PATH."
    fix: Activate your virtual environment, if you have one. Otherwise type `py -m pip` in its place.
    run: py -m pip --version
  - name: pip is pip3
    missing: pip[3]
    example: {output: "zsh: command not found: pip", on: mac}
    cause: "`{name}` is not on this terminal's PATH."
    fix: Activate your virtual environment, if you have one. Otherwise type `python3 -m pip` in its place, or try `pip3`.
    run: python3 -m pip --version
  - name: managed by the system
    sign: externally.managed.environment
    example: {output: "error: externally-managed-environment", on: mac}
    cause: This Python belongs to your system, which does not let pip change it.
    fix: Make a virtual environment (venv) in your project's folder, activate it, and repeat the command. Do not use `sudo`.
    run: python3 -m venv .venv && source .venv/bin/activate
  - name: no pip module
    sign: No module named '?pip\b
    example: "/usr/bin/python3: No module named pip"
    cause: This Python came without pip.
    fix: Add it with `python3 -m ensurepip --upgrade`. On Ubuntu and Debian, use `sudo apt install python3-pip`.
  - name: no such distribution
    sign:
      - No matching distribution found
      - Could not find a version that satisfies
      - requires a different Python
    example: {output: "ERROR: No matching distribution found for djano", on: mac}
    cause: pip found no such package for your version of Python.
    fix: Check the package's spelling, and that your Python is the version that the guide names.
  - name: scripts not on the PATH
    sign: installed in .{1,200} which is not on PATH
    kind: notice
    example:
      output: "WARNING: The script flask is installed in '/home/al/.local/bin' which is not on PATH."
      on: linux
    cause: It was installed, but into a folder where your terminal does not look.
    fix: Add the folder that the warning names to your PATH, or install it again inside a virtual environment.
  - name: a package's program is missing
    missing: [flask, django-admin, pytest, uvicorn, gunicorn, mkdocs, streamlit, "jupyter[-lab|-notebook]", ipython, sphinx-<word>]
    example: "bash: flask: command not found"
    cause: "`{name}` comes with a Python package, which this terminal does not find."
    fix: If the guide made a virtual environment or a conda environment, activate it here, as each new terminal needs that. Then, if it is still missing, repeat the step that installs it.
  - name: pip cannot write
    sign: 'Could not install packages due to an \w+Error: \[(?:Errno 13|WinError 5)\]'
    example: "ERROR: Could not install packages due to an OSError: [Errno 13] Permission denied: '/usr/lib/python3'"
    cause: pip may not write to this Python's folder.
    fix: Activate the guide's virtual environment, and repeat the command. If the guide has none, add `--user` after `install`. Do not use `sudo`.

noise:
  - pattern: "^(?:Collecting|Using cached|Installing collected packages|Obtaining|Defaulting to user installation) "
    example: Collecting flask
  - pattern: (?i)^You should consider upgrading
    example: You should consider upgrading via the pip command.
