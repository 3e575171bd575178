title: rbenv
docs: https://manpages.debian.org/bookworm/rbenv/rbenv.1.en.html
installers: [rbenv/rbenv(-installer|.git)]
systems: [mac, linux]
roles: [package_manager]
job: Ruby versions
version: {also: [-v]}

installs:
  - {runs: rbenv install, only: ruby}

commands:
  prints_nothing: [rbenv rehash, rbenv (global|local) <word>]

success:
  - runs: (rbenv|pyenv) install<options> <name>
    worked: '^(?:==> )?Installed \S+ to '
    already: '^(?:rbenv|pyenv): \S+ already exists'
    examples:
      - typed: rbenv install 3.4.1
        prints: ==> Installed ruby-3.4.1 to /home/al/.rbenv/versions/3.4.1
        is: worked
      - typed: pyenv install 3.12.8
        prints: "pyenv: /home/al/.pyenv/versions/3.12.8 already exists"
        is: already

family: ruby

errors:
  - name: no such Ruby
    sign: "ruby-build: definition not found"
    example: {output: "ruby-build: definition not found: 3.4.7", on: mac}
    cause: ruby-build does not know that version, probably because it is older than that Ruby.
    fix: "Check the number. Then update it: with `brew upgrade ruby-build`, or with `git pull` in `~/.rbenv/plugins/ruby-build`."
  - name: no ruby-build
    sign: "rbenv: no such command .install"
    example: "rbenv: no such command `install'"
    cause: "`rbenv install` comes from ruby-build, which is missing."
    fix: "Go back to the step that installs it. With Homebrew, that is `brew install ruby-build`."
