title: Go
docs: https://manpages.debian.org/bookworm/golang-go/go-version.1.en.html
devcontainer: ghcr.io/devcontainers/features/go:1
names: [golang]
packages: ["golang[-go|.go]"]
installers: [(go.dev|golang.org)/(dl|doc/install)]
roles: [language, service, everyday_word]
version: {ask: version}

installs:
  - {runs: go install}
