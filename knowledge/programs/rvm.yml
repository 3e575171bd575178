title: RVM
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/rvm.md
installers: [get.rvm.io]
systems: [mac, linux]
roles: [package_manager]
job: Ruby versions
version: {also: [-v]}

installs:
  - {runs: rvm install, like: rbenv}
family: ruby
