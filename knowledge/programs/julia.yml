title: Julia
docs: https://github.com/tldr-pages/tldr/blob/HEAD/pages/common/julia.md
packages: [juliaup, "julialang.julia[up]"]
installers: [install.julialang.org, julialang.org/downloads]
roles: [language]

commands:
  opens_console: ["julia[ -i| -q| --quiet]<end>"]
