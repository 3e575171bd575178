title: Pipenv
docs: https://manpages.debian.org/bookworm/pipenv/pipenv.1.en.html
roles: [package_manager]
job: Python projects

installs:
  - {runs: pipenv install, into: project, takes: libraries}

commands:
  runs_another: [pipenv run]
  enters_environment: [pipenv shell]
