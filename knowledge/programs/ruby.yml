title: Ruby
docs: https://manpages.debian.org/bookworm/ruby3.1/ruby3.1.1.en.html
devcontainer: ghcr.io/devcontainers/features/ruby:2
other_programs: [irb, rake]
packages: ["ruby<version>[-full]", rubyinstallerteam.ruby*]
installers: [rubyinstaller.org, oneclick/rubyinstaller, ruby-lang.org/<word>/downloads]
roles: [language]
version: {also: [-v], file: .ruby-version}

commands:
  opens_console: ["(irb|pry)[ --simple-prompt]<end>"]

speaks:
  pattern: '(?i)ruby|\bgem|bundle|rails|\.rb:'
  example: "app.rb:1:in 'main': undefined method"

errors:
  - name: wrong Ruby
    sign: ['Your Ruby version is \S+ but your Gemfile', requires Ruby version]
    example:
      output: Your Ruby version is 2.6.10, but your Gemfile specified 3.3.0
      on: mac
    cause: Your Ruby is not the version that this needs.
    fix: Install the version that the message names with your version manager, switch to it, and open a new terminal.
    run: ruby --version

error_lines:
  - pattern: ['\((?:\w+::)*\w+Error\)$', ^(?:rake|(?:bin/)?rails) aborted!]
    example: ["a.rb:1: divided by 0 (ZeroDivisionError)", rake aborted!]
