import type { Failures } from "./failure.js";

export const PYTHON: Failures = {
  "the Store's python": {
    sign: /Python was not found; run without arguments|Microsoft Store.{1,200}(?:App execution aliases|Alias de ejecución|alias d.exécution|App-Ausführungsaliase|Aliases de execução)/i,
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
  "no certificates": {
    sign: /CERTIFICATE_VERIFY_FAILED/,
    systems: ["mac"],
    cause: "Python from python.org has no certificates on a Mac until you install them.",
    fix: "Open Python's folder in Applications, and double-click “Install Certificates.command”. On a work network, ask a helper about its proxy.",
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
  "no conda": {
    missing: /^(?:conda|mamba)$/,
    cause: "conda is not installed, or has not been set up for this terminal.",
    fix: "On Windows, use the Anaconda Prompt or Miniforge Prompt in the Start menu. Elsewhere, open a new terminal; if it is still missing, run `bin/conda init` in the folder that you installed it to.",
  },
  "conda is not set up": {
    sign: /Run 'conda init' before|not been properly configured to use 'conda activate'/,
    cause: "conda has not been set up for this shell.",
    fix: "Run this once, then close the terminal and open a new one.",
    run: "conda init --all",
  },
  "no conda environment": {
    sign: /EnvironmentNameNotFound|Could not find conda environment|EnvironmentLocationNotFound/,
    cause: "conda has no environment of that name.",
    fix: "List those that it has. If yours is missing, repeat the step that creates it.",
    run: "conda env list",
  },
  "no conda package": {
    sign: /PackagesNotFoundError|ResolvePackageNotFound/,
    cause: "conda's channels have no such package for your laptop.",
    fix: "Check the spelling. Many packages are only on conda-forge: add `-c conda-forge` to the command.",
  },
  "conda's terms": {
    sign: /CondaToS\w+Error/,
    cause: "Anaconda's own channels ask you to accept their terms first.",
    fix: "Read the terms and, if you agree, run the `conda tos accept` commands that it printed.",
  },
};
