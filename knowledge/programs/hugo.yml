title: Hugo
docs: https://manpages.debian.org/bookworm/hugo/hugo.1.en.html
packages: [hugo-extended, "hugo.hugo[.extended]"]
version: {ask: version}

commands:
  keeps_running: [hugo server]
