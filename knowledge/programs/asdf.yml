title: asdf
docs: https://github.com/asdf-vm/asdf/blob/HEAD/docs/manage/core.md
installers: [asdf-vm/asdf.git]
systems: [mac, linux]
roles: [package_manager]
job: Ruby versions

installs:
  - {runs: asdf install, takes: tools-with-versions}
