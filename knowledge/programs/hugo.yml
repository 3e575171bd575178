title: Hugo
docs: https://manpages.debian.org/bookworm/hugo/hugo.1.en.html
devcontainer: ghcr.io/devcontainers/features/hugo:1
packages: [hugo-extended, "hugo.hugo[.extended]"]
version: {ask: version}

commands:
  keeps_running: [hugo server]
