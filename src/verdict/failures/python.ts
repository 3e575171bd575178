import { spokenBy } from "./failure.js";

export const PYTHON = spokenBy("python", {
  "the Store's python": {
    sign: /WindowsApps\/python3?(?:\.exe)?: Permission denied|Python was not found; run without arguments|Microsoft Store.{1,200}(?:App execution aliases|Alias de ejecución|alias d.exécution|App-Ausführungsaliase|Aliases de execução)/i,
    cause: "Windows answered with its shortcut to the Store, and not with a real Python.",
    fix: "If you have installed Python, type `py` in place of `python`, or turn off Python's entries under “App execution aliases” in Settings.",
    run: "py --version",
  },
  "python is py": {
    missing: /^python3?$/,
    systems: ["windows"],
    cause: "Python is not installed, or is not on the PATH under this name.",
    fix: "Open a new terminal, and type `py` in place of `{name}`. If that fails too, run Python's installer and tick “Add python.exe to PATH”.",
    run: "py --version",
  },
  "python is python3": {
    missing: /^(?:python|py)$/,
    shell: "posix",
    cause: "On macOS and Linux, Python is usually called `python3`.",
    fix: "Type `python3` wherever the guide has `{name}`. If that is missing too, install Python first.",
    run: "python3 --version",
  },
  "pip on Windows": {
    missing: /^pip3?$/,
    systems: ["windows"],
    cause: "`{name}` is not on this terminal's PATH.",
    fix: "Activate your virtual environment, if you have one. Otherwise type `py -m pip` in its place.",
    run: "py -m pip --version",
  },
  "pip is pip3": {
    missing: /^pip3?$/,
    cause: "`{name}` is not on this terminal's PATH.",
    fix: "Activate your virtual environment, if you have one. Otherwise type `python3 -m pip` in its place, or try `pip3`.",
    run: "python3 -m pip --version",
  },
  "managed by the system": {
    sign: /externally.managed.environment/,
    cause: "This Python belongs to your system, which does not let pip change it.",
    fix: "Make a virtual environment (venv) in your project's folder, activate it, and repeat the command. Do not use `sudo`.",
    run: "python3 -m venv .venv && source .venv/bin/activate",
  },
  "no venv module": {
    sign: /ensurepip is not available|No module named '?(?:ensurepip|venv)\b/,
    cause: "On Ubuntu and Debian, virtual environments come in a package of their own.",
    fix: "Install it, then make the environment again.",
    run: "sudo apt install python3-venv",
  },
  "no pip module": {
    sign: /No module named '?pip\b/,
    cause: "This Python came without pip.",
    fix: "Add it with `python3 -m ensurepip --upgrade`. On Ubuntu and Debian, use `sudo apt install python3-pip`.",
  },
  "no module": {
    sign: /No module named |Couldn't import Django/,
    cause: "This Python does not have a package that is needed.",
    fix: "Activate your virtual environment, as each new terminal needs that. If it is active, repeat the step that installs the packages with pip or conda.",
  },
  "no environment here": {
    sign: /bin\/activate: No such file|no such file or directory: \S*bin\/activate/,
    cause: "There is no virtual environment of that name in this folder.",
    fix: "`cd` to the folder where you made it, and check its name. On Windows, its `bin` folder is called `Scripts`.",
  },
  "no such script": {
    sign: /can't open file .{1,300}\[Errno 2\]|Could not open requirements file/,
    cause: "That file is not in the folder that you are in.",
    fix: "List what is here, and `cd` into the folder that has it. Check that your editor saved it under that name.",
    run: "ls",
  },
  "no such distribution": {
    sign: /No matching distribution found|Could not find a version that satisfies|requires a different Python/,
    cause: "pip found no such package for your version of Python.",
    fix: "Check the package's spelling, and that your Python is the version that the guide names.",
  },
  "scripts not on the PATH": {
    sign: /installed in .{1,200} which is not on PATH/,
    cause: "It was installed, but into a folder where your terminal does not look.",
    fix: "Add the folder that the warning names to your PATH, or install it again inside a virtual environment.",
  },
  "name not defined": {
    sign: /NameError: name '(?<word>\w+)' is not defined/,
    cause: "Python does not know the name `{word}`.",
    fix: "Check its spelling and its capitals, and that you ran the line that defines or imports it. Text needs quotes around it.",
  },
  "wrong indentation": {
    sign: /IndentationError: |TabError: /,
    cause: "A line starts with too many spaces, or too few.",
    fix: "Indent it as the guide does, with four spaces for each level and no tabs.",
  },
  "no uv project": {
    sign: /No `pyproject\.toml` found in current directory/,
    cause: "This folder has no `pyproject.toml`, so it is not your project's folder.",
    fix: "`cd` into the project. Only for a new project, run `uv init` first.",
    run: "pwd",
  },
  "no environment for uv": {
    sign: /No virtual environment found/,
    cause: "uv installs into a virtual environment, and this folder has none.",
    fix: "In your project's folder, make one, and repeat the command.",
    run: "uv venv",
  },
  "no Python for uv": {
    sign: /No interpreter found for Python [=>]*(?<version>\d[\d.]*\d)/,
    cause: "uv found no Python {version} on this laptop.",
    fix: "Check that number against the guide. If it is right, let uv fetch it, and try again.",
    run: "uv python install {version}",
  },
  "no solution for uv": {
    sign: /No solution found when resolving/,
    cause: "uv found no package of that name, or none that fits your other packages and your Python.",
    fix: "Check the package's spelling, and use the versions that the guide names. The lines after “Because” say what does not fit.",
  },
});
