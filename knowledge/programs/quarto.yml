title: Quarto
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/quarto.md
devcontainer: ghcr.io/rocker-org/devcontainer-features/quarto-cli:1
names: [quarto cli]
packages: [posit.quarto]
installers: [quarto.org/docs/(get-started|download)]

commands:
  keeps_running: [quarto preview]
