title: Python
docs: https://manpages.debian.org/bookworm/python3.11-minimal/python3.11.1.en.html
devcontainer: ghcr.io/devcontainers/features/python:1
programs: [python3, python]
windows_programs: [python, py]
spellings: {python: [python<digit><version>, py, python -3<version>]}
names: ["python[ ]3"]
packages: ["python<version>[-full]", python.python.3<version>]
installers: [python.org/(downloads|ftp)]
roles: [language]
version: {also: [-V], file: .python-version}
# The install manager would otherwise fetch a Python when it is asked for its version.
environment: {PYTHON_MANAGER_AUTOMATIC_INSTALL: "false"}

questions:
  - runs:
      pattern: '(?:python[\d.]*|py) -m (?<tool>pip|django|pytest|flask|jupyter) --version'
      example: python3 -m pip --version
    asks: version

installs:
  - {runs: python install, only: python}

commands:
  prints_nothing:
    - {runs: python -m venv <word>, without: [-h, --help]}
    - activate<end>
    - Activate.ps1<end>
    - (source|.) *activate<end>
    - deactivate
  keeps_running: [python -m http.server]
  opens_console: ["[i]python[ -i| -q| --quiet| --simple-prompt]<end>"]
  enters_environment: ['*(/|\\)(A|a)ctivate[.<word>]<end>']
  leaves_environment: [deactivate<end>]
  gives_version: [python<version><end>, py<end>, "*__version__*"]

speaks:
  pattern: '(?i)python|\bpip|Traceback|No module named|ensurepip'
  example: "Traceback (most recent call last):"

errors:
  - name: the Store's python
    sign:
      - '(?i)WindowsApps/python3?(?:\.exe)?: Permission denied'
      - Python was not found; run without arguments
      - Microsoft Store.{1,200}(?:App execution aliases|Alias de ejecución|alias d.exécution|App-Ausführungsaliase|Aliases de execução)
    example:
      - output: Python was not found; run without arguments to install from the Microsoft Store
        on: windows
      - output: "bash: /c/Users/Al/AppData/Local/Microsoft/WindowsApps/python3: Permission denied"
        on: windows
    cause: Windows answered with its shortcut to the Store, and not with a real Python.
    fix: If you have installed Python, open a new terminal and type `py` in place of `python`. If that is not found either, install Python first.
    run: py --version
  - name: python is py
    missing: python[3]
    systems: [windows]
    example:
      output: "python3 : The term 'python3' is not recognized as the name of a cmdlet"
      on: windows
    cause: Python is not installed, or is not on the PATH under this name.
    fix: Open a new terminal, and type `py` in place of `{name}`. If that fails too, run Python's installer and tick “Add python.exe to PATH”.
    run: py --version
  - name: python is python3
    missing: [python, py]
    shell: posix
    example: {output: "Command 'python' not found, did you mean:", on: wsl}
    cause: On macOS and Linux, Python is usually called `python3`.
    fix: Type `python3` wherever the guide has `{name}`. If that is missing too, install Python first.
    run: python3 --version
  - name: no venv module
    sign: [ensurepip is not available, No module named '?(?:ensurepip|venv)\b]
    example:
      output: |-
        The virtual environment was not created successfully because ensurepip is not
        available.
      on: linux
    cause: On Ubuntu and Debian, virtual environments come in a package of their own.
    fix: Install it, then make the environment again.
    run: sudo apt install python3-venv
  - name: no module
    sign: ["No module named ", Couldn't import Django]
    example: "ModuleNotFoundError: No module named 'nothing_here'"
    cause: This Python does not have a package that is needed.
    fix: Activate your virtual environment, as each new terminal needs that. If it is active, repeat the step that installs the packages with pip or conda.
  - name: no environment here
    sign: ["bin/activate: No such file", 'no such file or directory: \S*bin/activate']
    example: "bash: line 1: .venv/bin/activate: No such file or directory"
    cause: There is no virtual environment of that name in this folder.
    fix: "`cd` to the folder where you made it, and check its name. On Windows, its `bin` folder is called `Scripts`."
  - name: no such script
    sign: ["can't open file .{1,300}\\[Errno 2\\]", Could not open requirements file]
    example: "python3: can't open file '/home/al/manage.py': [Errno 2] No such file or directory"
    cause: That file is not in the folder that you are in.
    fix: List what is here, and `cd` into the folder that has it. Check that your editor saved it under that name.
    run: ls
  - name: name not defined
    sign: "NameError: name '(?<word>\\w+)' is not defined"
    example: {output: "NameError: name 'nmae' is not defined", on: linux}
    cause: Python does not know the name `{word}`.
    fix: Check its spelling and its capitals, and that you ran the line that defines or imports it. Text needs quotes around it.
  - name: wrong indentation
    sign: ["IndentationError: ", "TabError: "]
    example:
      output: "IndentationError: expected an indented block after 'if' statement on line 1"
      on: linux
    cause: A line starts with too many spaces, or too few.
    fix: Indent it as the guide does, with four spaces for each level and no tabs.
  - name: Unix's activate in Windows
    missing: "*"
    shell: windows
    after: [activate, "(source|.) *bin/activate"]
    example:
      - {output: "'.venv' is not recognized as an internal or external command,", on: windows, after: .venv/bin/activate}
      - {output: "source : The term 'source' is not recognized as the name of a cmdlet", on: windows, after: source .venv/bin/activate}
    cause: That is how macOS and Linux start a virtual environment, and this terminal is PowerShell or cmd.
    fix: On Windows, leave out `source`, write `Scripts` for `bin`, and use backslashes, as in `.venv\Scripts\activate` with your own folder's name.
  - name: backslashes in bash
    missing: "*Scripts(A|a)ctivate*"
    shell: posix
    example: {output: "bash: .venvScriptsactivate: command not found", on: windows}
    cause: That is how PowerShell starts a virtual environment, and this terminal is bash or zsh.
    fix: In Git Bash, type `source .venv/Scripts/activate`, with your own folder's name. On a Mac, on Linux or in WSL, write `bin` for `Scripts`.
  - name: no environment here, in PowerShell
    sign: ["The module '\\.?\\w*env\\w*' could not be loaded", 'Scripts\\[Aa]ctivate(?:\.\w+)?'' is not recognized']
    example:
      - {output: ".venv\\Scripts\\activate : The module '.venv' could not be loaded.", on: windows}
      - {output: "The term '.\\venv\\Scripts\\Activate.ps1' is not recognized as the name of a cmdlet", on: windows}
    cause: There is no virtual environment of that name in this folder.
    fix: "`cd` to the folder where you made it, and check its name with `ls`. If you have not made it yet, go back to the step with `-m venv`."

error_lines:
  - pattern: '^(?:[\w./-]+: )?Traceback \('
    example: "Traceback (most recent call last):"
