title: conda
docs: https://github.com/conda/conda/blob/HEAD/docs/source/user-guide/install/windows.rst
devcontainer: ghcr.io/rocker-org/devcontainer-features/miniforge:2
names: ["(ana|mini)conda[3]", "miniforge[3]", mambaforge]
packages: ["[anaconda.](ana|mini)conda[3]", "[condaforge.]miniforge[3]"]
installers:
  - repo.(anaconda.com|continuum.io)
  - anaconda.com/(download|products)
  - conda-forge/miniforge
  - conda-forge.org/download
roles: [package_manager, has_subcommands]
version: {also: [-V]}
# Its installers leave it off the PATH.
windows_folders:
  - $HOME/anaconda3/Scripts
  - $env:LOCALAPPDATA/anaconda3/Scripts
  - $env:ProgramData/anaconda3/Scripts
  - $HOME/miniconda3/Scripts
  - $env:LOCALAPPDATA/miniconda3/Scripts
  - $env:ProgramData/miniconda3/Scripts
  - $HOME/miniforge3/Scripts
  - $env:LOCALAPPDATA/miniforge3/Scripts
  - $env:ProgramData/miniforge3/Scripts

installs:
  - runs: conda (install|create)
    options_with_value: [-c, -n, -p, -f, --channel, --name, --prefix, --file]
    into: named-environment
    check:
      - {command: conda list, asks: listing}
    check_in_environment: {command: "conda list --name {environment}", asks: listing}

commands:
  prints_nothing: ["conda [de]activate"]
  fetches_packages: [conda env (create|update)]
  enters_environment: [(conda|source) activate <name><end>]
  leaves_environment: [conda deactivate<end>]
  lists: ["[* ]conda [env ]list"]
  never_prose: [conda install]

success:
  - runs: (conda|mamba|micromamba) [env ](install|create|update)
    worked:
      - ^Executing transaction:.* done
      - ^Transaction finished
      - ^# To activate this environment
    already: All requested packages already installed
    examples:
      - typed: conda install numpy
        prints: "# All requested packages already installed."
        is: already

speaks:
  pattern: (?i)conda|mamba
  example: "CondaError: Run 'conda init' before 'conda activate'"

errors:
  - name: no conda
    missing: [conda, mamba]
    example: {output: "zsh: command not found: conda", on: mac}
    cause: conda is not installed, or has not been set up for this terminal.
    fix: On Windows, use the Anaconda Prompt or Miniforge Prompt in the Start menu. Elsewhere, open a new terminal; if it is still missing, run `bin/conda init` in the folder that you installed it to.
  - name: conda is not set up
    sign: [Run 'conda init' before, not been properly configured to use 'conda activate']
    example:
      output: "CondaError: Run 'conda init' before 'conda activate'"
      on: mac
    cause: conda has not been set up for this shell.
    fix: Run this once, then close the terminal and open a new one.
    run: conda init --all
  - name: no conda environment
    sign:
      - EnvironmentNameNotFound
      - Could not find conda environment
      - EnvironmentLocationNotFound
    example:
      output: "EnvironmentNameNotFound: Could not find conda environment: lab"
      on: mac
    cause: conda has no environment of that name.
    fix: List those that it has. If yours is missing, repeat the step that creates it.
    run: conda env list
  - name: no conda package
    sign: [PackagesNotFoundError, ResolvePackageNotFound]
    example:
      output: "PackagesNotFoundError: The following packages are not available from current channels:"
      on: mac
    cause: conda's channels have no such package for your laptop.
    fix: "Check the spelling. Many packages are only on conda-forge: add `-c conda-forge` to the command."
  - name: conda's terms
    sign: 'CondaToS\w+Error'
    example:
      output: "CondaToSNonInteractiveError: Terms of Service have not been accepted"
      on: mac
    cause: Anaconda's own channels ask you to accept their terms first.
    fix: Read the terms and, if you agree, run the `conda tos accept` commands that it printed.
