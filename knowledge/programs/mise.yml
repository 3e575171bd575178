title: mise
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/mise.md
packages: [jdx.mise]
installers: [mise.run, mise.jdx.dev/install]
roles: [package_manager]
job: Ruby versions

installs:
  - {runs: mise (install|use), takes: tools-with-versions}
