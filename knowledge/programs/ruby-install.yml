title: ruby-install
docs: https://github.com/postmodern/ruby-install/blob/HEAD/doc/man/ruby-install.1.md
systems: [mac, linux]

installs:
  - {runs: "ruby-install[ ruby]", like: rbenv}
family: ruby
