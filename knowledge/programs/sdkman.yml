title: SDKMAN!
tool: false
programs: [sdk]
names: [sdkman]
roles: [ambiguous_name, package_manager]

installs:
  - {runs: sdk install, takes: tools-with-versions}
