title: RubyGems
docs: https://manpages.debian.org/bookworm/ruby3.1/gem3.1.1.en.html
names: [rubygems]
packages: [rubygems]
roles: [ambiguous_name, package_manager, has_subcommands]
comes_with: ruby
version: {also: [-v]}

installs:
  - runs: gem install
    options_with_value: [-v, -n, --version, --source, --bindir]
    takes: libraries
    check:
      - {command: "gem list --exact {name}", asks: listing}

commands:
  lists: ["[* ]gem list"]
  never_prose: [gem install]

success:
  - runs: gem install
    worked: "^Successfully installed "
    names: true
    examples:
      - typed: gem install rails
        prints: |-
          Successfully installed rack-3.1.8
          Successfully installed rails-8.0.1
          2 gems installed
        is: worked

family: ruby

errors:
  - name: the system's Ruby
    sign:
      - Gem::FilePermissionError
      - Bundler::PermissionError
      - 'have write permissions for the \S*(?:Ruby|gems)'
    example:
      output: "ERROR:  While executing gem ... (Gem::FilePermissionError)"
      on: mac
    cause: This terminal is using the system's own Ruby, which you may not add gems to.
    fix: "Open a new terminal, and see which Ruby it finds: it should be that of your version manager, such as rbenv or mise. Do not use `sudo`."
    run: which ruby
  - name: gem does not compile
    sign: Failed to build gem native extension
    example: {output: "ERROR: Failed to build gem native extension.", on: mac}
    cause: This gem has to be compiled, and a compiler or a library is missing.
    fix: On a Mac, run `xcode-select --install`. On Ubuntu, install `build-essential` and `ruby-dev`, and the `-dev` package of any library that the message names.
  - name: a Mac's own Ruby
    sign: 'Operation not permitted.{0,20} - /(?:usr/bin|System)/'
    example: {output: "ERROR: While executing gem ... (Errno::EPERM)\nOperation not permitted - /usr/bin/bundle", on: mac}
    cause: This terminal is using the Mac's own Ruby, which not even `sudo` may change.
    fix: Install a Ruby of your own as the guide says, with Homebrew or a version manager such as rbenv. Then open a new terminal, and check that it finds that one.
    run: which ruby
