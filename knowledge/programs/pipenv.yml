title: Pipenv
roles: [package_manager]
job: Python projects

installs:
  - {runs: pipenv install, into: project, takes: libraries}

commands:
  runs_another: [pipenv run]
  enters_environment: [pipenv shell]
