title: Rails Installfest
description: Set up Git, Ruby, Rails, an editor and an SSH key on your own laptop.
numbering: dotted
windows: wsl
tools:
  - xcode-select
  - wsl
  - {one_of: [brew, port], for: mac}
  - gcc: {for: linux}
  - make: {for: linux}
  - curl
  - git
  - ssh
  - user.email: {title: Your email in Git}
  - init.defaultBranch: {title: Git's first branch}
  - mise
  - ruby: {at_least: "3.4"}
  - rails: {at_least: "8.1"}
  # Only Fedora needs these, and only to build Ruby.
  - g++: false
  - perl-FindBin: false
needs: {disk: 10 GB, admin: true}
fields:
  name: {label: Your name, replaces: Your Name}
  email: {label: Your email, replaces: you@example.com, pattern: '\S+@\S+'}
