title: Quarto
names: [quarto cli]
packages: [posit.quarto]
installers: [quarto.org/docs/(get-started|download)]

commands:
  keeps_running: [quarto preview]
