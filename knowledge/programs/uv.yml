title: uv
docs: https://github.com/astral-sh/uv/blob/HEAD/docs/concepts/python-versions.md
devcontainer: ghcr.io/devcontainers-extra/features/uv:1
other_programs: [uvx]
packages: [astral-sh.uv]
installers: [astral.sh/uv/*install]
roles: [package_manager, has_subcommands]
job: Python projects
version: {also: [-V]}

installs:
  - runs: uv tool install
    options_with_value: [-p, --python, --with, --from]
    check:
      - {command: uv tool list, asks: listing}
  - {runs: uv pip install, like: pip}
  - runs: uv add
    options_with_value: [--group]
    into: project
    takes: libraries
  # It makes only `python3.12`, and no `python3`.
  - runs: uv python install
    only: python
    check:
      - {command: "python{version} --version", asks: version}
      - {command: "uv python find --show-version {version}", asks: version}

commands:
  runs_another: [uv run]
  fetches_packages: [uv sync]

success:
  - runs: uv (add|sync|pip install|tool install)
    worked: '^Installed \d+ (?:package|executable)'
    already: ['^(?:Audited|Checked) \d+ package', '^`\S+` is already installed']
    names: '^(?:\+ |Audited |Checked )'
    examples:
      - typed: uv add rich
        prints: |-
          Resolved 5 packages in 9ms
          Installed 4 packages in 20ms
           + mdurl==0.1.2
           + rich==14.0.0
        is: worked
      - typed: uv sync
        prints: |-
          Resolved 5 packages in 1ms
          Audited 4 packages in 0.02ms
        is: already
  - runs: uv python install
    worked: '^Installed (?:Python |\d+ versions)'
    already: is already installed
    examples:
      - typed: uv python install 3.13
        prints: Installed Python 3.13.1 in 2.1s
        is: worked
  - runs: uv init
    worked: "^Initialized project "
    examples:
      - typed: uv init
        prints: Initialized project `shop`
        is: worked
  - runs: uv venv
    worked: "^Activate with: "
    examples:
      - typed: uv venv
        prints: |-
          Creating virtual environment at: .venv
          Activate with: source .venv/bin/activate
        is: worked
  - runs: <word> *astral.sh/uv/*
    worked: ^everything's installed!
    examples:
      - typed: curl -LsSf https://astral.sh/uv/install.sh | sh
        prints: everything's installed!
        is: worked

family: python

errors:
  - name: no uv project
    sign: 'No `pyproject\.toml` found in current directory'
    example:
      output: "error: No `pyproject.toml` found in current directory or any parent directory"
      on: mac
    cause: This folder has no `pyproject.toml`, so it is not your project's folder.
    fix: "`cd` into the project. Only for a new project, run `uv init` first."
    run: pwd
  - name: no environment for uv
    sign: No virtual environment found
    example:
      output: "error: No virtual environment found; run `uv venv` to create an environment"
      on: mac
    cause: uv installs into a virtual environment, and this folder has none.
    fix: In your project's folder, make one, and repeat the command.
    run: uv venv
  - name: no Python for uv
    sign: 'No interpreter found for Python [=>]*(?<version>\d[\d.]*\d)'
    example:
      output: "error: No interpreter found for Python 3.99 in managed installations or search path"
      on: linux
    cause: uv found no Python {version} on this laptop.
    fix: Check that number against the guide. If it is right, let uv fetch it, and try again.
    run: uv python install {version}
  - name: no solution for uv
    sign: No solution found when resolving
    example:
      output: "× No solution found when resolving dependencies:"
      on: mac
    cause: uv found no package of that name, or none that fits your other packages and your Python.
    fix: Check the package's spelling, and use the versions that the guide names. The lines after “Because” say what does not fit.
