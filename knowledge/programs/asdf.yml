title: asdf
installers: [asdf-vm/asdf.git]
systems: [mac, linux]
roles: [package_manager]
job: Ruby versions

installs:
  - {runs: asdf install, takes: tools-with-versions}
