title: SDKMAN!
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/sdk.md
tool: false
programs: [sdk]
names: [sdkman]
roles: [ambiguous_name, package_manager]

installs:
  - {runs: sdk install, takes: tools-with-versions}
