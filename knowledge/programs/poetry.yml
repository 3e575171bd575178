title: Poetry
docs: https://github.com/python-poetry/poetry/blob/HEAD/docs/cli.md
installers: [install.python-poetry.org]
roles: [package_manager]
job: Python projects
version: {also: [-V]}

installs:
  - runs: poetry add
    options_with_value: [--group]
    into: project
    takes: libraries

commands:
  runs_another: [poetry run]
  fetches_packages: [poetry install]
  enters_environment: [poetry shell]
family: python
