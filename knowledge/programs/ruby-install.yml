title: ruby-install
systems: [mac, linux]

installs:
  - {runs: "ruby-install[ ruby]", like: rbenv}
family: ruby
