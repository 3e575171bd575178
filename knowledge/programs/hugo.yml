title: Hugo
packages: [hugo-extended, "hugo.hugo[.extended]"]
version: {ask: version}

commands:
  keeps_running: [hugo server]
